//! Objects: what they are, and how they sit in the text.

use super::*;

#[derive(Debug, Clone, PartialEq)]
pub struct Object {
    pub id: ElementId,
    pub placement: Placement,
    /// Its stored id, if a link leads to it.
    pub instance: Option<InstanceId>,
    /// The counter from which it takes a number (번호 종류), whether or not a caption shows it.
    pub category: Option<Counter>,
    pub caption: Option<Caption>,
    /// The author's description, for readers who cannot see it.
    pub description: String,
    pub kind: ObjectKind,
}

#[derive(Debug, Clone, PartialEq)]
pub enum ObjectKind {
    Table(Table),
    /// A picture, shape, group, OLE object, chart or video.
    Shape(Shape),
    Equation(Equation),
    Form(Form),
    /// An object of a kind that the reader does not know, by its stored name.
    Unknown(String),
}

/// An object's size and position.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct Placement {
    /// Without the margins and the caption.
    pub size: Extent,
    /// When not absolute, `size.width` is in 1/100 percent of this.
    pub width_base: SizeBase,
    pub height_base: SizeBase,
    /// Its size is locked (크기 고정, `protect`).
    pub size_locked: bool,
    pub margins: Sides<Hu>,
    /// It stands in the line like a character (글자처럼 취급).
    pub inline: bool,
    /// Percent line spacing is taken from its height.
    pub affects_spacing: bool,
    pub horizontal_base: HorizontalBase,
    pub horizontal_align: HorizontalAlign,
    pub vertical_base: VerticalBase,
    /// Inside and outside are top and bottom.
    pub vertical_align: VerticalAlign,
    pub offset: Xy,
    /// It stays within the body area (쪽 영역 안으로 제한, `flowWithText`).
    pub keep_in_page: bool,
    pub allow_overlap: bool,
    /// It stays on the same page as its anchor.
    pub keep_with_anchor: bool,
    pub wrap: Wrap,
    pub wrap_side: WrapSide,
    pub z_order: i32,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum SizeBase {
    #[default]
    Absolute,
    Paper,
    Body,
    Column,
    Paragraph,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum HorizontalBase {
    Paper,
    Body,
    #[default]
    Column,
    Paragraph,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum VerticalBase {
    Paper,
    Body,
    #[default]
    Paragraph,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum HorizontalAlign {
    #[default]
    Left,
    Centre,
    Right,
    Inside,
    Outside,
}

/// How text gives way to a floating object.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Wrap {
    Square,
    Tight,
    Through,
    #[default]
    TopAndBottom,
    Behind,
    InFront,
}

impl Wrap {
    /// Whether text gives way to the object.
    pub fn takes_room(self) -> bool {
        !matches!(self, Self::Behind | Self::InFront)
    }
}

/// The sides of an object that text may flow along.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum WrapSide {
    #[default]
    Both,
    Left,
    Right,
    Larger,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Caption {
    pub id: ElementId,
    pub side: CaptionSide,
    /// The width of a caption at the left or right.
    pub width: Hu,
    pub gap: Hu,
    /// A caption above or below also spans the object's margins.
    pub span_margins: bool,
    pub text: TextList,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum CaptionSide {
    Left,
    Right,
    Top,
    #[default]
    Bottom,
}

impl CaptionSide {
    pub fn is_above_or_below(self) -> bool {
        matches!(self, Self::Top | Self::Bottom)
    }
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Equation {
    pub script: String,
    pub size: Hu,
    pub color: Color,
    /// The baseline, in percent of the object's height from its top.
    pub baseline: i16,
}

/// A form control.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Form {
    pub kind: FormKind,
    /// The caption, or the text entered or chosen.
    pub text: String,
    pub checked: bool,
    pub char_shape: Id<CharShape>,
    pub color: Color,
    /// `None` is transparent.
    pub background: Option<Color>,
    pub border: FormBorder,
    pub enabled: bool,
    pub printable: bool,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum FormKind {
    #[default]
    Button,
    CheckBox,
    RadioButton,
    ComboBox,
    Edit,
    ListBox,
    ScrollBar,
}

/// The frame of a form control, in the styles of classic Windows.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum FormBorder {
    #[default]
    None,
    Flat,
    ThinRaised,
    ThinSunken,
    Raised,
    Sunken,
    Etched,
    Bump,
}

//! What a paragraph holds besides text and objects.

use super::*;

#[derive(Debug, Clone, PartialEq)]
pub enum Control {
    /// The columns from this paragraph on.
    Columns(Columns),
    Header(Running),
    Footer(Running),
    Footnote(Note),
    Endnote(Note),
    /// Shows the value of a counter.
    AutoNumber(AutoNumber),
    /// Sets a counter.
    NewNumber {
        counter: Counter,
        value: u32,
    },
    /// Hides parts of this page.
    Hide(Hidden),
    /// Makes this page's number odd or even.
    PageParity(PageSide),
    /// Prints page numbers from this page on.
    PageNumber(PageNumber),
    Bookmark(String),
    FieldStart(Field),
    /// Ends the innermost open field, which may have begun in an earlier paragraph.
    FieldEnd,
    Overlap(Overlap),
    Ruby(Ruby),
}

/// A header or a footer.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Running {
    pub side: PageSide,
    pub text: TextList,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum PageSide {
    #[default]
    Both,
    Even,
    Odd,
}

/// A footnote or an endnote. Its text shows its number through an [`AutoNumber`].
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Note {
    pub id: ElementId,
    /// The number as last laid out.
    pub number: u32,
    /// The style of the mark in the body.
    pub style: NumberStyle,
    pub text: TextList,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AutoNumber {
    pub counter: Counter,
    /// The number as last laid out.
    pub stored: u32,
    pub style: NumberStyle,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Counter {
    Page,
    Footnote,
    Endnote,
    Picture,
    Table,
    Equation,
    TotalPages,
}

/// The parts of a page that are left out.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Hidden {
    pub header: bool,
    pub footer: bool,
    pub master_page: bool,
    pub border: bool,
    pub fill: bool,
    pub page_number: bool,
}

#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct PageNumber {
    /// `None` turns page numbers off.
    pub position: Option<PageNumberPosition>,
    pub style: NumberStyle,
    /// Written on both sides, as in `- 1 -`.
    pub dash: Option<char>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PageNumberPosition {
    pub top: bool,
    pub align: HorizontalAlign,
}

/// A field. Its result is the ordinary text up to the matching [`Control::FieldEnd`].
#[derive(Debug, Clone, PartialEq)]
pub enum Field {
    /// A link to an address, as the document wrote it, unescaped.
    Link(String),
    /// A link to a bookmark of this document.
    InternalLink(String),
    /// A click-here field (누름틀) that is filled in, with its name.
    Input(String),
    /// A click-here field that nobody filled in, with its name. Any text in it is only the prompt.
    Prompt(String),
    /// A bookmark that spans text.
    Bookmark(String),
    Other,
}

impl Field {
    /// The name of a click-here field, which may be empty.
    pub fn input_name(&self) -> Option<&str> {
        match self {
            Self::Input(name) | Self::Prompt(name) => Some(name),
            _ => None,
        }
    }
}

/// Characters drawn on top of each other (글자 겹침).
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Overlap {
    /// The characters, without the frame.
    pub text: String,
    pub frame: OverlapFrame,
    /// The stored step of the inner characters' size; negative is smaller.
    pub size_step: i8,
    /// The characters stand side by side inside the frame.
    pub spread: bool,
    pub char_shapes: Vec<Option<Id<CharShape>>>,
}

/// The frame around overlapped characters, in stored order.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum OverlapFrame {
    #[default]
    None,
    Circle,
    FilledCircle,
    Square,
    FilledSquare,
    Triangle,
    FilledTriangle,
    Sun,
    Diamond,
    FilledDiamond,
    RoundedSquare,
    EmptyCycle,
    ThinCycle,
    ThickCycle,
}

impl OverlapFrame {
    /// The character that draws the frame.
    pub fn sign(self) -> Option<char> {
        Some(match self {
            Self::None => return None,
            Self::Circle => '○',
            Self::FilledCircle => '●',
            Self::Square => '□',
            Self::FilledSquare => '■',
            Self::Triangle => '△',
            Self::FilledTriangle => '▲',
            Self::Sun => '☼',
            Self::Diamond => '◇',
            Self::FilledDiamond => '◆',
            Self::RoundedSquare => '▢',
            Self::EmptyCycle => '♲',
            Self::ThinCycle => '♺',
            Self::ThickCycle => '♻',
        })
    }

    /// Whether the frame is solid, so that the characters in it are white.
    pub fn is_filled(self) -> bool {
        matches!(
            self,
            Self::FilledCircle | Self::FilledSquare | Self::FilledTriangle | Self::FilledDiamond
        )
    }
}

/// Text with a small annotation (덧말).
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Ruby {
    pub base: String,
    pub annotation: String,
    pub below: bool,
    /// The annotation's size in percent; 0 is Hancom's default.
    pub size_ratio: u32,
    pub style: Option<Id<Style>>,
    pub align: Align,
}

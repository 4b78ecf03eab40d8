//! How characters, paragraphs and boxes look.

use super::{Hu, Rgb, coded, pt, setters};

coded! {
    /// The alignment of a paragraph.
    Align {
        Justify = "JUSTIFY", Left = "LEFT", Right = "RIGHT", Centre = "CENTER",
        Distribute = "DISTRIBUTE", Split = "DISTRIBUTE_SPACE",
    }
}

coded! {
    /// A vertical alignment.
    VAlign { Top = "TOP", Centre = "CENTER", Bottom = "BOTTOM" }
}

coded! {
    /// What a line spacing's value means.
    Spacing { Percent = "PERCENT", Fixed = "FIXED", Gap = "BETWEEN_LINES", AtLeast = "AT_LEAST" }
}

coded! {
    /// How text lines up at a tab stop.
    Tab { Left = "LEFT", Right = "RIGHT", Centre = "CENTER", Decimal = "DECIMAL" }
}

coded! {
    /// The pattern of a line, named for how it looks.
    Stroke {
        None = "NONE", Solid = "SOLID", Dashed = "DOT", Dotted = "DASH", DashDot = "DASH_DOT",
        DashDotDot = "DASH_DOT_DOT", LongDash = "LONG_DASH", RoundDots = "CIRCLE",
        Double = "DOUBLE_SLIM", ThinThick = "SLIM_THICK", ThickThin = "THICK_SLIM",
        ThinThickThin = "SLIM_THICK_SLIM", Wave = "WAVE", DoubleWave = "DOUBLEWAVE",
    }
}

impl Stroke {
    /// Every kind that draws something.
    pub const VISIBLE: [Self; 13] = {
        use Stroke::*;
        [
            Solid,
            Dashed,
            Dotted,
            DashDot,
            DashDotDot,
            LongDash,
            RoundDots,
            Double,
            ThinThick,
            ThickThin,
            ThinThickThin,
            Wave,
            DoubleWave,
        ]
    };
}

coded! {
    /// A way to write a number.
    Numeral {
        Digit = "DIGIT", CircledDigit = "CIRCLED_DIGIT", UpperRoman = "ROMAN_CAPITAL",
        LowerRoman = "ROMAN_SMALL", UpperLatin = "LATIN_CAPITAL", LowerLatin = "LATIN_SMALL",
        CircledUpperLatin = "CIRCLED_LATIN_CAPITAL", CircledLowerLatin = "CIRCLED_LATIN_SMALL",
        Hangul = "HANGUL_SYLLABLE", CircledHangul = "CIRCLED_HANGUL_SYLLABLE", Jamo = "HANGUL_JAMO",
    }
}

/// A border, a separator or the outline of a shape.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pen {
    pub stroke: Stroke,
    /// Borders can only have the widths that the editor offers: 0.1, 0.12, 0.15, 0.2…
    pub millimetres: f64,
    pub color: Rgb,
}

/// A solid line.
pub const fn pen(millimetres: f64, color: Rgb) -> Pen {
    Pen { stroke: Stroke::Solid, millimetres, color }
}

impl Pen {
    pub const NONE: Self = Self { stroke: Stroke::None, ..pen(0.1, 0) };
    pub const THIN: Self = pen(0.12, 0);

    setters! { pub this; stroke(stroke: Stroke) => this.stroke = stroke; }
}

/// A background.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub enum Fill {
    #[default]
    None,
    Solid(Rgb),
    /// From one colour to another; an angle of 0 runs down, and 90 to the right.
    Gradient(Rgb, Rgb, i32),
}

impl From<Rgb> for Fill {
    fn from(color: Rgb) -> Self {
        Self::Solid(color)
    }
}

/// The borders and background of a cell, a paragraph or a page.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frame {
    /// Left, right, top, bottom.
    pub borders: [Pen; 4],
    pub fill: Fill,
    pub slash: bool,
    pub backslash: bool,
}

/// The same border on every side, and no background.
pub const fn frame(pen: Pen) -> Frame {
    Frame { borders: [pen; 4], fill: Fill::None, slash: false, backslash: false }
}

impl Frame {
    pub const NONE: Self = frame(Pen::NONE);

    setters! { pub this;
        left(pen: Pen) => this.borders[0] = pen;
        right(pen: Pen) => this.borders[1] = pen;
        top(pen: Pen) => this.borders[2] = pen;
        bottom(pen: Pen) => this.borders[3] = pen;
        fill(fill: impl Into<Fill>) => this.fill = fill.into();
        diagonals(slash: bool, backslash: bool) => (this.slash, this.backslash) = (slash, backslash);
    }
}

/// A character shape. What a piece of text leaves unset, it takes from its paragraph.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct Look {
    pub(super) font: Option<&'static str>,
    pub(super) size: Option<Hu>,
    pub(super) color: Option<Rgb>,
    pub(super) shade: Option<Rgb>,
    pub(super) ratio: Option<u8>,
    pub(super) tracking: Option<i8>,
    pub(super) bold: bool,
    pub(super) italic: bool,
    pub(super) underline: bool,
    pub(super) strikeout: bool,
    pub(super) superscript: bool,
    pub(super) subscript: bool,
    pub(super) edit: Option<(&'static str, &'static str)>,
}

impl Look {
    /// This look, completed from `base`.
    pub(super) fn over(self, base: Self) -> Self {
        Self {
            font: self.font.or(base.font),
            size: self.size.or(base.size),
            color: self.color.or(base.color),
            shade: self.shade.or(base.shade),
            ratio: self.ratio.or(base.ratio),
            tracking: self.tracking.or(base.tracking),
            bold: self.bold || base.bold,
            italic: self.italic || base.italic,
            underline: self.underline || base.underline,
            strikeout: self.strikeout || base.strikeout,
            superscript: self.superscript || base.superscript,
            subscript: self.subscript || base.subscript,
            edit: self.edit.or(base.edit),
        }
    }

    /// The font, size, colour, width ratio and letter spacing; by default 함초롬바탕 at 10 pt.
    pub(super) fn basics(self) -> (&'static str, Hu, Rgb, u8, i8) {
        (
            self.font.unwrap_or("함초롬바탕"),
            self.size.unwrap_or(pt(10.0)),
            self.color.unwrap_or(0),
            self.ratio.unwrap_or(100),
            self.tracking.unwrap_or(0),
        )
    }
}

/// Text or a paragraph, whose characters can be styled.
pub trait Styled: Sized {
    fn look(&mut self) -> &mut Look;

    setters! { this;
        font(name: &'static str) => this.look().font = Some(name);
        size(points: f64) => this.look().size = Some(pt(points));
        color(color: Rgb) => this.look().color = Some(color);
        shade(color: Rgb) => this.look().shade = Some(color);
        /// The width of characters, in percent.
        ratio(percent: u8) => this.look().ratio = Some(percent);
        /// Letter spacing, in percent.
        tracking(percent: i8) => this.look().tracking = Some(percent);
        bold() => this.look().bold = true;
        italic() => this.look().italic = true;
        underline() => this.look().underline = true;
        strikeout() => this.look().strikeout = true;
        superscript() => this.look().superscript = true;
        subscript() => this.look().subscript = true;
        /// Replaces text in the XML of this character shape. HWPX only.
        edited(from: &'static str, to: &'static str) => this.look().edit = Some((from, to));
    }
}

/// The template and numeral of each level of a numbering, such as `("^1.", Numeral::Digit)`.
pub type Levels = &'static [(&'static str, Numeral)];

/// The editor's own numbering, which outline paragraphs use: 1. 가. 1) 가) (1) (가) ①
pub const OUTLINE: Levels = &[
    ("^1.", Numeral::Digit),
    ("^2.", Numeral::Hangul),
    ("^3)", Numeral::Digit),
    ("^4)", Numeral::Hangul),
    ("(^5)", Numeral::Digit),
    ("(^6)", Numeral::Hangul),
    ("^7", Numeral::CircledDigit),
];

/// What stands before a paragraph's text. Levels count from 0.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Head {
    None,
    Outline(u8),
    Number(Levels, u8),
    Bullet(char),
}

/// Tab stops, each with its leader.
pub(super) type Stops = Vec<(Hu, Tab, Stroke)>;

/// A paragraph shape.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Format {
    pub align: Align,
    /// Indent, left, right, before, after.
    pub margins: [Hu; 5],
    pub spacing: (Spacing, i32),
    pub font_line_height: bool,
    pub right_to_left: bool,
    pub condense: u8,
    pub keep_words: bool,
    /// Widow control, keep with next, keep lines together, page break before.
    pub keeps: [bool; 4],
    pub stops: Stops,
    pub head: Head,
    pub frame: Frame,
    pub padding: Hu,
    pub connect: bool,
}

impl Default for Format {
    fn default() -> Self {
        Self {
            align: Align::Justify,
            margins: [0; 5],
            spacing: (Spacing::Percent, 160),
            font_line_height: false,
            right_to_left: false,
            condense: 0,
            keep_words: false,
            keeps: [false; 4],
            stops: Vec::new(),
            head: Head::None,
            frame: Frame::NONE,
            padding: 0,
            connect: false,
        }
    }
}

//! Paragraph shapes and tab stops.

use super::*;

/// How a paragraph is set.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct ParaShape {
    pub align: Align,
    pub reading_direction: ReadingDirection,
    pub margin_left: Length,
    pub margin_right: Length,
    /// Positive: the first line is indented. Negative: all later lines are.
    pub indent: Length,
    pub space_before: Length,
    pub space_after: Length,
    pub line_spacing: LineSpacing,
    pub line_align: LineAlign,
    /// The line's height comes from the font, not from the character size.
    pub font_line_height: bool,
    pub korean_break: KoreanBreak,
    pub latin_break: LatinBreak,
    /// By how many percent spaces may shrink to fit more on a line.
    pub condense: u8,
    /// The paragraph is squeezed onto one line.
    pub single_line: bool,
    pub snap_to_grid: bool,
    pub space_hangul_latin: bool,
    pub space_hangul_digit: bool,
    pub widow_orphan: bool,
    pub keep_with_next: bool,
    pub keep_lines: bool,
    pub page_break_before: bool,
    pub suppress_line_numbers: bool,
    /// Its check bullet is ticked.
    pub checked: bool,
    pub tabs: Id<TabSet>,
    pub head: Option<Head>,
    pub border: ParaBorder,
}

/// The edge at which a paragraph's lines begin (문단 방향).
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum ReadingDirection {
    #[default]
    LeftToRight,
    RightToLeft,
}

/// A length in a paragraph shape.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Length {
    Absolute(Hu),
    /// The stored amount of HWPX's `CHAR` unit.
    Chars(i32),
}

impl Default for Length {
    fn default() -> Self {
        Self::Absolute(Hu::ZERO)
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    #[default]
    Justify,
    Left,
    Right,
    Centre,
    /// Every line is stretched between all its characters (배분).
    Distribute,
    /// Every line is stretched at its spaces (나눔).
    Split,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LineSpacing {
    Percent(i32),
    Fixed(Length),
    /// Only the gap between lines is given.
    Gap(Length),
    AtLeast(Length),
}

impl Default for LineSpacing {
    fn default() -> Self {
        Self::Percent(160)
    }
}

/// How characters of different sizes line up.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum LineAlign {
    #[default]
    Baseline,
    Top,
    Centre,
    Bottom,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum KoreanBreak {
    Word,
    #[default]
    Syllable,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum LatinBreak {
    #[default]
    Word,
    Hyphen,
    Letter,
}

/// What stands before a paragraph's text. Levels count from zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Head {
    /// Numbered by the section's outline numbering.
    Outline {
        level: u8,
    },
    Number {
        numbering: Id<Numbering>,
        level: u8,
    },
    Bullet(Id<Bullet>),
}

/// The box around a paragraph.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct ParaBorder {
    pub border_fill: Option<Id<BorderFill>>,
    pub padding: Sides<Hu>,
    /// Neighbouring paragraphs with the same border share one box.
    pub connect: bool,
    /// The box leaves out the paragraph's margins (문단 여백 무시) instead of spanning the column.
    pub within_margins: bool,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct TabSet {
    pub stops: Vec<TabStop>,
    /// An automatic stop at the hanging indent.
    pub auto_left: bool,
    /// An automatic right-aligned stop at the paragraph's right edge.
    pub auto_right: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TabStop {
    pub position: Length,
    pub align: TabAlign,
    pub leader: Option<LineKind>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum TabAlign {
    #[default]
    Left,
    Right,
    Centre,
    Decimal,
}

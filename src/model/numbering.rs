//! Paragraph numbers, bullets and the ways to write a number.

use super::*;

/// A scheme of paragraph numbers.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Numbering {
    /// The stored start of the whole scheme; 0 continues the list before it.
    pub start: u32,
    /// Up to ten levels, outermost first.
    pub levels: Vec<NumberLevel>,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct NumberLevel {
    pub layout: HeadLayout,
    /// Literal text, in which `^1`, `^2`… stand for the counters of those levels.
    pub template: String,
    pub format: NumberFormat,
    pub start: u32,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Bullet {
    pub layout: HeadLayout,
    pub symbol: char,
    /// The symbol of a ticked check bullet.
    pub checked_symbol: Option<char>,
    /// A picture that stands in for the symbol.
    pub image: Option<ImageRef>,
}

/// How a number or bullet sits before the text.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct HeadLayout {
    /// Left, centre or right, within the head's width.
    pub align: Align,
    /// The head is as wide as its own text (`useInstWidth`).
    pub natural_width: bool,
    /// Later lines start where the first line's text does.
    pub auto_indent: bool,
    pub extra_width: Hu,
    pub gap: HeadGap,
    /// Without one, the head takes its look from the paragraph.
    pub char_shape: Option<Id<CharShape>>,
}

/// The distance from a head to the text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum HeadGap {
    /// Of the character size.
    Percent(i32),
    Absolute(Hu),
}

impl Default for HeadGap {
    fn default() -> Self {
        Self::Percent(50)
    }
}

/// A way to write a number, in stored order.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum NumberFormat {
    #[default]
    Digit,
    CircledDigit,
    UpperRoman,
    LowerRoman,
    UpperLatin,
    LowerLatin,
    CircledUpperLatin,
    CircledLowerLatin,
    /// 가, 나, 다
    HangulSyllable,
    CircledHangulSyllable,
    /// ㄱ, ㄴ, ㄷ
    HangulJamo,
    CircledHangulJamo,
    /// 일, 이, 삼
    HangulNumeral,
    /// 一, 二, 三
    Ideograph,
    CircledIdeograph,
    /// 갑, 을, 병
    HangulStem,
    /// 甲, 乙, 丙
    HanjaStem,
    /// *, †, ‡, § in turn.
    Symbols,
    /// The document's own character, repeated.
    Custom(char),
}

/// A number format with the characters around it.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct NumberStyle {
    pub format: NumberFormat,
    pub prefix: Option<char>,
    pub suffix: Option<char>,
    pub superscript: bool,
}

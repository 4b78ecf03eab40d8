//! Fonts and character shapes.

use std::ops::{Index, IndexMut};

use super::*;

/// The classes of characters that each have their own font, in stored order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Script {
    Hangul,
    Latin,
    Hanja,
    Japanese,
    Other,
    Symbol,
    User,
}

impl Script {
    pub const ALL: [Self; 7] = [
        Self::Hangul,
        Self::Latin,
        Self::Hanja,
        Self::Japanese,
        Self::Other,
        Self::Symbol,
        Self::User,
    ];
}

/// One value for each [`Script`].
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct PerScript<T>(pub [T; 7]);

impl<T> Index<Script> for PerScript<T> {
    type Output = T;
    fn index(&self, script: Script) -> &T {
        &self.0[script as usize]
    }
}

impl<T> IndexMut<Script> for PerScript<T> {
    fn index_mut(&mut self, script: Script) -> &mut T {
        &mut self.0[script as usize]
    }
}

/// A font as the document names it.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct FontFace {
    pub name: String,
    pub technology: FontTechnology,
    /// The font that the document suggests when this one is missing.
    pub substitute: Option<String>,
    /// The ten PANOSE digits: family, serif style, weight, proportion and so on.
    pub panose: Option<[u8; 10]>,
    /// The font file, when the document carries it.
    pub embedded: Option<Blob>,
}

/// Fonts of the same name differ between the two technologies.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub enum FontTechnology {
    #[default]
    Unknown,
    TrueType,
    /// Hancom's own format.
    Hft,
}

/// How characters look.
#[derive(Debug, Clone, PartialEq)]
pub struct CharShape {
    pub font: PerScript<Id<FontFace>>,
    /// Width in percent (장평).
    pub width_ratio: PerScript<u8>,
    /// Extra advance, in percent of the character's own (자간).
    pub letter_spacing: PerScript<i8>,
    /// Size in percent of `size`.
    pub relative_size: PerScript<u8>,
    /// Shift of the baseline in percent of the size; negative raises.
    pub offset: PerScript<i8>,
    pub size: Hu,
    pub bold: bool,
    pub italic: bool,
    pub color: Color,
    pub shade: Option<Color>,
    pub underline: Option<TextLine>,
    pub overline: Option<TextLine>,
    pub strikeout: Option<TextLine>,
    /// Hollow letters, with an outline of this kind.
    pub outline: Option<LineKind>,
    pub shadow: Option<TextShadow>,
    pub relief: Option<Relief>,
    pub position: ScriptPosition,
    /// The combining mark drawn over or under each character (강조점).
    pub emphasis: Option<char>,
    /// Spaces take the font's own width, not half an em.
    pub font_space: bool,
    pub kerning: bool,
    pub border_fill: Option<Id<BorderFill>>,
}

impl Default for CharShape {
    fn default() -> Self {
        Self {
            font: PerScript::default(),
            width_ratio: PerScript([100; 7]),
            letter_spacing: PerScript::default(),
            relative_size: PerScript([100; 7]),
            offset: PerScript::default(),
            size: Hu(1000),
            bold: false,
            italic: false,
            color: Color::BLACK,
            shade: None,
            underline: None,
            overline: None,
            strikeout: None,
            outline: None,
            shadow: None,
            relief: None,
            position: ScriptPosition::Normal,
            emphasis: None,
            font_space: false,
            kerning: false,
            border_fill: None,
        }
    }
}

/// A line under, over or through text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TextLine {
    pub kind: LineKind,
    pub color: Color,
}

/// The shadow of text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TextShadow {
    /// The shadow joins the letter instead of lying apart from it.
    pub continuous: bool,
    pub color: Color,
    /// Offsets in percent of the size.
    pub dx: i8,
    pub dy: i8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relief {
    Emboss,
    Engrave,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum ScriptPosition {
    #[default]
    Normal,
    Superscript,
    Subscript,
}

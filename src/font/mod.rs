//! From the font that a document names to glyphs that we have.
//!
//! Widths come from the named font, shapes from the face that stands in for it.

mod advances;
mod bidi;
mod book;
mod bundled;
mod candidate;
mod classify;
mod cluster;
mod emoji;
mod face;
mod file;
mod fit;
mod installed;
mod likeness;
mod matching;
mod name;
mod named;
mod private_use;
mod script;
mod set;
mod shaping;
mod source;
mod syllables;
mod widths;

pub use advances::{Advances, Basis, Estimate, FALLBACK_FONTS, WidthClass};
pub use bidi::{Levels, is_right_to_left, mirrored};
pub use book::{FontBook, UsedFont};
pub use cluster::{is_invisible, leading_cluster};
pub use face::Face;
pub use private_use::{BOXED_NUMBERS, readable};
pub use script::{follows_vertical_line, is_full_width, is_upright_in_vertical_text, script_of};
pub use set::{FontError, Fonts, FontsBuilder};
pub use shaping::Shaped;

/// A named font in one style, within a [`FontBook`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FontId(u32);

/// A face within a [`FontBook`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FaceId(u32);

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FontStyle {
    pub bold: bool,
    pub italic: bool,
}

/// How well the advances of a named font are known.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Widths {
    /// They come from the font itself, or from a table of its own.
    Known,
    /// They were estimated from the lines that the document stores.
    Estimated,
    /// They are another font's.
    Guessed,
}

/// A glyph that we have, fitted into the advance of the font that was named. Lengths are ems.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Fitted {
    pub face: FaceId,
    /// Zero when no font has the character.
    pub id: u16,
    /// The named font's advance.
    pub advance: f32,
    /// The factor on the glyph's size.
    pub scale: f32,
    /// A further factor on its width.
    pub scale_x: f32,
    pub dx: f32,
    pub dy: f32,
    /// The width of a stroke that makes the glyph bolder, or zero.
    pub embolden: f32,
    /// The glyph is sheared to stand for an italic.
    pub slant: bool,
}

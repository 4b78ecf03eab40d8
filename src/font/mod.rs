//! From the font that a document names to glyphs that we have.
//!
//! Widths come from the named font, shapes from the face that stands in for it.

use crate::model::{FontFace, Script};

/// The fonts that pages are drawn with. Build it once and share it between threads.
#[derive(Debug, Clone, Default)]
pub struct Fonts {}

/// One font file's face. Cheap to clone; compares and hashes by identity.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Face {}

/// The bytes of a font file.
pub type FontData = std::sync::Arc<dyn AsRef<[u8]> + Send + Sync>;

impl Face {
    /// The font file and the face's position in it.
    pub fn data(&self) -> (FontData, u32) {
        todo!()
    }

    /// A glyph's outline in ems, with `y` growing downwards.
    pub fn outline(&self, _glyph: u16) -> kurbo::BezPath {
        todo!()
    }

    /// A glyph's own advance, in ems.
    pub fn advance(&self, _glyph: u16) -> f32 {
        todo!()
    }

    /// The glyph of the space.
    pub fn space(&self) -> Option<u16> {
        todo!()
    }
}

/// A named font in one style, within a [`FontBook`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FontId(u32);

/// A face within a [`FontBook`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FaceId(u16);

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FontStyle {
    pub bold: bool,
    pub italic: bool,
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

/// The fonts of one document, with their caches.
pub struct FontBook {}

impl FontBook {
    pub fn new(_fonts: &Fonts) -> Self {
        todo!()
    }

    /// The font that sets the characters of `script` for which a document names `face`.
    pub fn font(&self, _face: &FontFace, _script: Script, _style: FontStyle) -> FontId {
        todo!()
    }

    /// The glyph for one character, from a fallback if need be.
    pub fn glyph(&self, _font: FontId, _c: char) -> Fitted {
        todo!()
    }

    pub fn face(&self, _id: FaceId) -> Face {
        todo!()
    }

    /// Whether `id` stands for `face`.
    pub fn is_face(&self, _id: FaceId, _face: &Face) -> bool {
        todo!()
    }
}

/// The class whose font Hancom sets a character in.
pub fn script_of(_c: char) -> Script {
    todo!()
}

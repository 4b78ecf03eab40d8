//! The root of the model.

use std::collections::BTreeSet;

use super::*;

/// A whole document.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Document {
    pub summary: Summary,
    /// The fonts of each script; a [`CharShape`] names one from each list.
    pub fonts: PerScript<Catalog<FontFace>>,
    pub char_shapes: Catalog<CharShape>,
    pub para_shapes: Catalog<ParaShape>,
    pub border_fills: Catalog<BorderFill>,
    pub tab_sets: Catalog<TabSet>,
    pub numberings: Catalog<Numbering>,
    pub bullets: Catalog<Bullet>,
    pub styles: Catalog<Style>,
    pub blobs: Catalog<Blob>,
    pub ole_objects: Catalog<OleObject>,
    pub first_numbers: FirstNumbers,
    pub compatibility: Compatibility,
    /// The document's own line-breaking bans, if it has any.
    pub forbidden: Option<ForbiddenChars>,
    pub sections: Vec<Section>,
}

/// The program whose layout a document asks for (호환 문서).
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Compatibility {
    #[default]
    Current,
    Hwp2007,
    Word,
}

/// The document's description of itself. Empty strings are absent values.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Summary {
    pub title: String,
    pub subject: String,
    pub author: String,
    pub keywords: String,
    pub created: Option<Timestamp>,
    pub modified: Option<Timestamp>,
}

/// Seconds since 1970-01-01 00:00 UTC.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Timestamp(pub i64);

/// A named character shape, for text that has none of its own, such as ruby and page numbers.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Style {
    pub name: String,
    pub char_shape: Id<CharShape>,
}

/// Where each of the document's counters starts.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FirstNumbers {
    pub page: u32,
    pub footnote: u32,
    pub endnote: u32,
    pub picture: u32,
    pub table: u32,
    pub equation: u32,
}

impl Default for FirstNumbers {
    fn default() -> Self {
        Self { page: 1, footnote: 1, endnote: 1, picture: 1, table: 1, equation: 1 }
    }
}

/// Characters that may not start or end a line.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct ForbiddenChars {
    pub line_start: BTreeSet<char>,
    pub line_end: BTreeSet<char>,
}

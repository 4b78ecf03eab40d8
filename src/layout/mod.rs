//! From the model to pages.

use crate::font::FontBook;
use crate::model::Document;
use crate::page::Page;
use crate::warning::Warning;

/// How to lay a document out.
#[derive(Debug, Default, Clone, Copy)]
pub struct Settings {
    /// Ignore the lines that the document stores.
    pub reflow: bool,
    /// Stop after this many pages.
    pub page_limit: Option<usize>,
}

/// A document's pages, and what they do not show.
#[derive(Debug)]
pub struct Layout {
    pub pages: Vec<Page>,
    pub warnings: Vec<Warning>,
}

/// Lays a document out.
pub fn layout(_document: &Document, _fonts: &FontBook, _settings: Settings) -> Layout {
    todo!()
}

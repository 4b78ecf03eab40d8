//! What every part of layout needs to know.

use std::cell::Cell;

use super::Settings;
use super::counters::Labels;
use super::inline::CharStyles;
use super::object::{Assets, Chains};
use crate::font::FontBook;
use crate::model::{BorderFill, Document, Id, Section};

/// The document being laid out, and the page being made.
pub struct Context<'a> {
    pub document: &'a Document,
    pub fonts: &'a FontBook,
    pub settings: Settings,
    pub labels: Labels<'a>,
    pub styles: CharStyles,
    pub assets: Assets,
    pub chains: Chains<'a>,
    /// The section that the current page belongs to.
    pub section: Cell<&'a Section>,
    /// The number of the current page.
    pub page_number: Cell<u32>,
    /// The number of pages in the document, once that is known.
    pub total_pages: Cell<u32>,
}

impl<'a> Context<'a> {
    /// The context for the first page of `section`.
    pub fn new(
        document: &'a Document,
        section: &'a Section,
        fonts: &'a FontBook,
        settings: Settings,
    ) -> Self {
        Self {
            document,
            fonts,
            settings,
            labels: Labels::new(document),
            styles: CharStyles::new(document),
            chains: Chains::default(),
            assets: Assets::default(),
            section: Cell::new(section),
            page_number: Cell::new(1),
            total_pages: Cell::new(1),
        }
    }

    /// The borders and fill that an optional id names.
    pub fn border_fill(&self, id: Option<Id<BorderFill>>) -> Option<&'a BorderFill> {
        self.document.border_fills.get(id?)
    }

    /// Whether the current page is the left one of a spread.
    pub fn on_even_page(&self) -> bool {
        self.page_number.get().is_multiple_of(2)
    }
}

//! What every part of layout needs to know.

use std::cell::{Cell, RefCell};

use super::Settings;
use super::counters::Labels;
use super::inline::CharStyles;
use super::object::{Assets, Chains};
use super::work::Work;
use crate::font::FontBook;
use crate::limits::Limit;
use crate::model::*;
use crate::page::Group;

/// The document being laid out, and the page being made.
pub struct Context<'a> {
    pub document: &'a Document,
    pub fonts: &'a FontBook,
    pub settings: Settings,
    pub work: Work,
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
    /// How many of the section's footnotes earlier pages refer to.
    pub earlier_footnotes: Cell<u32>,
    /// The floats of cells and boxes that were drawn for the page itself, which takes them in.
    pub pinned: RefCell<Vec<(Wrap, Group)>>,
    /// How many searches are under way, one within another.
    searches: Cell<u8>,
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
            work: Work::new(settings.limits.get(Limit::LayoutSteps)),
            labels: Labels::new(document),
            styles: CharStyles::new(document),
            chains: Chains::default(),
            assets: Assets::default(),
            section: Cell::new(section),
            page_number: Cell::new(1),
            total_pages: Cell::new(1),
            earlier_footnotes: Cell::new(0),
            pinned: RefCell::default(),
            searches: Cell::new(0),
        }
    }

    /// The borders and fill that an optional id names.
    pub fn border_fill(&self, id: Option<Id<BorderFill>>) -> Option<&'a BorderFill> {
        self.document.border_fills.get(id?)
    }

    /// The number of a note, or of an automatic number that does not count pages.
    pub fn number(&self, control: &Control) -> Option<u32> {
        let counted = self.labels.number(control)?;
        let is_footnote = matches!(
            control,
            Control::Footnote(_)
                | Control::AutoNumber(AutoNumber { counter: Counter::Footnote, .. })
        );
        let restarts =
            is_footnote && self.section.get().footnotes.numbering == NoteNumbering::PerPage;
        Some(if restarts {
            counted.saturating_sub(self.earlier_footnotes.get()).max(1)
        } else {
            counted
        })
    }

    /// Leave to lay the same content out many times in search of a size. It is refused
    /// deep within other searches, where the work would multiply without bound.
    pub fn search(&self) -> Option<Search<'_>> {
        const DEEPEST: u8 = 2;
        let depth = self.searches.get();
        (depth < DEEPEST).then(|| {
            self.searches.set(depth + 1);
            Search(&self.searches)
        })
    }

    /// Whether the current page is the left one of a spread.
    pub fn on_even_page(&self) -> bool {
        self.page_number.get().is_multiple_of(2)
    }
}

/// A search that is under way, until it is dropped.
pub struct Search<'c>(&'c Cell<u8>);

impl Drop for Search<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

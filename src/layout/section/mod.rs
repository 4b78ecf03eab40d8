//! Sections: from a flow of paragraphs to numbered pages.
//!
//! A page comes about in three steps, and each is taken only if it is needed:
//!
//! 1. [`Drafts`] fills the body of one page after another. Every page up to the last wanted one
//!    needs this, because it decides where the next begins.
//! 2. [`Draft::finish`] lays out the page's header, footer and master pages.
//! 3. [`FinishedPage::paint`](page::FinishedPage::paint) turns it into the page list.

mod backdrop;
mod draft;
mod furniture;
mod label;
mod line_numbers;
mod page;

pub use draft::Draft;
#[cfg(feature = "audit")]
pub use page::FinishedPage;

use self::draft::PageStart;
use self::furniture::Furniture;
use super::context::{Engine, PageState};
use super::flow::{Cursor, Paragraphs};
use crate::model::PageSide;
use crate::work::Limited;

/// The pages of a document in order, with their bodies filled.
pub struct Drafts<'a> {
    engine: &'a Engine<'a>,
    total_pages: u32,
    /// The index of the next section to begin.
    next_section: usize,
    /// Where the current section goes on, unless it is finished.
    start: Option<PageStart<'a>>,
    /// What carries on from page to page, and from section to section.
    next_number: u32,
    next_line_number: Option<u32>,
    furniture: Furniture<'a>,
}

impl<'a> Drafts<'a> {
    /// The pages from the first. If any text shows the total number of pages, they are all laid
    /// out once beforehand to count them.
    pub fn new(engine: &'a Engine<'a>) -> Limited<Self> {
        /// Text that shows the total shows this for a document that is longer. This is our bound.
        const MOST_PAGES: usize = 99_999;
        if !engine.labels.needs_total_pages {
            return Ok(Self::assuming_total(engine, 1));
        }
        let mut counted = Self::assuming_total(engine, 1).take(MOST_PAGES);
        Ok(Self::assuming_total(
            engine,
            counted.try_fold(0, |count, draft| draft.map(|_| count + 1))?,
        ))
    }

    fn assuming_total(engine: &'a Engine<'a>, total_pages: u32) -> Self {
        Self {
            engine,
            total_pages,
            next_section: 0,
            start: None,
            next_number: engine.document.first_numbers.page.max(1),
            next_line_number: None,
            furniture: Furniture::default(),
        }
    }

    /// The start of the next section's first page, if there is another section.
    fn begin_section(&mut self) -> Option<PageStart<'a>> {
        let section = self.engine.document.sections.get(self.next_section)?;
        let endnotes = self.engine.labels.endnotes_after(self.next_section);
        self.next_section += 1;
        // A section that must begin on an odd or even page skips a number. No blank page is added.
        let number =
            with_parity(section.starts.page.unwrap_or(self.next_number), section.starts.side);
        Some(PageStart {
            paragraphs: Paragraphs::of(&section.paragraphs).followed_by(endnotes),
            cursor: Cursor::default(),
            page: PageState { number, total_pages: self.total_pages, ..PageState::first(section) },
            position: 1,
        })
    }

    fn draft(&mut self, start: PageStart<'a>) -> Limited<Draft<'a>> {
        let (mut draft, next) = Draft::new(self.engine, start, self.furniture)?;
        self.start = next;
        self.furniture = draft.furniture;
        self.next_number = draft.ctx.page.number.saturating_add(1);
        self.next_line_number = line_numbers::count(&mut draft, self.next_line_number);
        Ok(draft)
    }
}

impl<'a> Iterator for Drafts<'a> {
    type Item = Limited<Draft<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.start.take().or_else(|| self.begin_section())?;
        Some(self.draft(start))
    }
}

/// The first number from `number` that is on `side`.
fn with_parity(number: u32, side: PageSide) -> u32 {
    number.saturating_add(u32::from(!is_on(side, number)))
}

/// Whether the page with `number` is on `side`.
fn is_on(side: PageSide, number: u32) -> bool {
    match side {
        PageSide::Both => true,
        PageSide::Even => number.is_multiple_of(2),
        PageSide::Odd => !number.is_multiple_of(2),
    }
}

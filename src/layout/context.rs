//! What layout needs to know: about the whole document, and about the page being made.
//!
//! A function that takes an [`Engine`] gives the same result on every page; painting is such
//! work. A function that takes a [`Context`] may also depend on the page. Neither is ever changed,
//! except that the engine counts its work and fills its caches.

use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

use super::Settings;
use super::counters::Labels;
use super::escaping::EscapingFloats;
use super::headings::Headings;
use super::linked_boxes::LinkedBoxes;
use super::sheet::{Bands, Sheet};
use super::stored::Allowance;
use super::styles::Styles;
use crate::draw::Drawer;
use crate::font::FontBook;
use crate::limits::Limit;
use crate::model::{BorderFill, Document, Id, NoteNumbering, Section};
use crate::work::Work;

/// All that is fixed for the whole document.
pub struct Engine<'a> {
    pub document: &'a Document,
    pub fonts: &'a FontBook,
    pub settings: &'a Settings,
    pub work: Rc<Work>,
    pub drawer: Drawer<'a>,
    pub labels: Labels<'a>,
    pub headings: Headings<'a>,
    pub styles: Styles<'a>,
    pub linked_boxes: LinkedBoxes<'a>,
    pub escaping_floats: EscapingFloats<'a>,
    /// How well our widths suit the stored lines, once that had to be found out.
    pub allowance: OnceCell<Allowance>,
}

impl<'a> Engine<'a> {
    pub fn new(document: &'a Document, fonts: &'a FontBook, settings: &'a Settings) -> Self {
        let work = Rc::new(Work::new(settings.limits.get(Limit::LayoutSteps)));
        let labels = Labels::new(document);
        Self {
            document,
            fonts,
            settings,
            drawer: Drawer::new(document, fonts, settings.limits, Rc::clone(&work)),
            work,
            headings: Headings::new(document, &labels),
            labels,
            styles: Styles::new(document, fonts),
            linked_boxes: LinkedBoxes::new(document),
            escaping_floats: EscapingFloats::new(document),
            allowance: OnceCell::new(),
        }
    }

    /// The borders and fill that an optional id names.
    pub fn border_fill(&self, id: Option<Id<BorderFill>>) -> Option<&'a BorderFill> {
        self.document.border_fills.get(id?)
    }
}

/// What differs from page to page.
#[derive(Clone, Copy)]
pub struct PageState<'a> {
    pub section: &'a Section,
    /// The number that is printed on the page.
    pub number: u32,
    /// The number of pages in the document, for text that shows it.
    pub total_pages: u32,
    /// How many of the section's footnotes earlier pages refer to.
    pub earlier_footnotes: u32,
    pub bands: Bands,
}

impl<'a> PageState<'a> {
    /// The first page of a document that has nothing but `section`.
    pub fn first(section: &'a Section) -> Self {
        let bands = Bands::of(&section.paper);
        Self { section, number: 1, total_pages: 1, earlier_footnotes: 0, bands }
    }

    /// Whether the page is the left one of a spread.
    pub fn is_even(&self) -> bool {
        self.number.is_multiple_of(2)
    }

    pub fn sheet(&self) -> Sheet {
        Sheet::new(&self.section.paper, self.number, self.bands)
    }

    /// Whether each page numbers its footnotes from 1.
    pub fn restarts_footnotes(&self) -> bool {
        self.section.footnotes.numbering == NoteNumbering::PerPage
    }

    /// The number on this page of the footnote that is the section's `counted`th.
    pub fn footnote_number(&self, counted: u32) -> u32 {
        if self.restarts_footnotes() {
            counted.saturating_sub(self.earlier_footnotes).max(1)
        } else {
            counted
        }
    }
}

/// The engine at work on one page. It dereferences to the [`Engine`].
#[derive(Clone, Copy)]
pub struct Context<'a> {
    engine: &'a Engine<'a>,
    pub page: PageState<'a>,
    /// How many searches this layout is part of, one within another.
    search_depth: u8,
}

impl<'a> Context<'a> {
    pub fn new(engine: &'a Engine<'a>, page: PageState<'a>) -> Self {
        Self { engine, page, search_depth: 0 }
    }

    /// The context in which to search for a size by laying the same content out several times,
    /// as balancing columns does.
    ///
    /// A search within a search multiplies their costs, so there is none deeper than two. The
    /// caller then makes do with its first result. This is our bound.
    pub fn for_search(&self) -> Option<Self> {
        const DEEPEST: u8 = 2;
        (self.search_depth < DEEPEST)
            .then_some(Self { search_depth: self.search_depth + 1, ..*self })
    }
}

impl<'a> Deref for Context<'a> {
    type Target = Engine<'a>;

    fn deref(&self) -> &Engine<'a> {
        self.engine
    }
}

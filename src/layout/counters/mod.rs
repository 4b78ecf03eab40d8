//! Everything that depends on what came earlier in the document: paragraph
//! numbers, note and caption numbers, and open fields.
//!
//! They are settled in one pass before layout, which can then set any paragraph
//! at any time, and more than once.

mod format;
mod lists;

use rustc_hash::{FxHashMap, FxHashSet};

pub use format::{decorated, format_number};
use lists::{BUILT_IN_OUTLINE, Lists};

use crate::model::{
    Content, Control, Counter, Document, ElementId, Field, FirstNumbers, Head, NoteNumbering,
    NotePlacement, NoteSettings, NumberLevel, Object, Paragraph, Run, Section, TextPos,
};

/// The results of the pass, by the node that they belong to.
#[derive(Default)]
pub struct Labels<'a> {
    heads: FxHashMap<ElementId, (&'a NumberLevel, String)>,
    /// By the paragraph and the place in it.
    numbers: FxHashMap<(ElementId, TextPos), u32>,
    open_fields: FxHashMap<ElementId, Vec<&'a Field>>,
    /// The paragraphs that show the page's number, in their own text or at any depth within.
    with_page_number: FxHashSet<ElementId>,
    /// For each section, the endnotes that follow it.
    endnotes: Vec<Vec<EndnoteParagraph<'a>>>,
    /// The endnote that each of their paragraphs is in.
    endnote_of: FxHashMap<ElementId, ElementId>,
    /// Some text shows the total number of pages.
    pub needs_total_pages: bool,
}

/// A paragraph of the endnotes that follow a section.
pub struct EndnoteParagraph<'a> {
    pub paragraph: &'a Paragraph,
    /// It is the first of its note.
    pub opens: Option<NoteStart>,
}

/// Which of the endnotes after a section begins.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoteStart {
    /// It has the separator above it.
    First,
    Later,
}

impl<'a> Labels<'a> {
    pub fn new(document: &'a Document) -> Self {
        let mut counting = Counting {
            labels: Self::default(),
            lists: Lists::default(),
            next: document.first_numbers,
            note: None,
            captioned: None,
            endnotes: Vec::new(),
            page_numbers: 0,
        };
        for (position, section) in (1..).zip(&document.sections) {
            counting.section(document, section);
            let places_notes = section.endnotes.placement == NotePlacement::EndOfSection
                || position == document.sections.len();
            let notes =
                if places_notes { std::mem::take(&mut counting.endnotes) } else { Vec::new() };
            counting.labels.endnotes.push(notes);
        }
        counting.labels
    }

    /// A numbered paragraph's level and the text of its number.
    pub fn head(&self, paragraph: &Paragraph) -> Option<(&'a NumberLevel, &str)> {
        self.heads.get(&paragraph.id).map(|(level, text)| (*level, text.as_str()))
    }

    /// The number of the note or automatic number that is `run` of `paragraph`.
    pub fn number(&self, paragraph: &Paragraph, run: &Run) -> Option<u32> {
        self.numbers.get(&(paragraph.id, run.start)).copied()
    }

    /// The fields that began in earlier paragraphs and are still open, outermost first.
    pub fn open_fields(&self, paragraph: &Paragraph) -> &[&'a Field] {
        self.open_fields.get(&paragraph.id).map_or(&[], Vec::as_slice)
    }

    /// Whether the paragraph, or any text within it, shows the number of its page.
    pub fn shows_page_number(&self, paragraph: &Paragraph) -> bool {
        self.with_page_number.contains(&paragraph.id)
    }

    /// The endnote that `paragraph` is one of the paragraphs of.
    pub fn endnote_of(&self, paragraph: &Paragraph) -> Option<ElementId> {
        self.endnote_of.get(&paragraph.id).copied()
    }

    /// The endnotes that follow the section with this index.
    pub fn endnotes_after(&self, section: usize) -> &[EndnoteParagraph<'a>] {
        &self.endnotes[section]
    }
}

/// The state of the pass.
struct Counting<'a> {
    labels: Labels<'a>,
    lists: Lists,
    /// The number that each counter gives next.
    next: FirstNumbers,
    /// The number of the note being read.
    note: Option<u32>,
    /// The counter and the number of the object whose caption is being read.
    captioned: Option<(Counter, u32)>,
    /// The endnotes that no section has placed yet.
    endnotes: Vec<EndnoteParagraph<'a>>,
    /// How many page numbers have been met.
    page_numbers: usize,
}

/// Fields nested deeper than this are not carried into the next paragraph.
const MOST_OPEN_FIELDS: usize = 16;

impl<'a> Counting<'a> {
    fn section(&mut self, document: &'a Document, section: &'a Section) {
        let restart = |notes: &NoteSettings| {
            (notes.numbering != NoteNumbering::Continuous).then_some(notes.start.max(1))
        };
        let next = &mut self.next;
        next.picture = section.starts.picture.unwrap_or(next.picture);
        next.table = section.starts.table.unwrap_or(next.table);
        next.equation = section.starts.equation.unwrap_or(next.equation);
        next.footnote = restart(&section.footnotes).unwrap_or(next.footnote);
        next.endnote = restart(&section.endnotes).unwrap_or(next.endnote);
        self.list(document, section, &section.paragraphs);
        for master in &section.master_pages {
            self.list(document, section, &master.text.paragraphs);
        }
    }

    fn list(&mut self, document: &'a Document, section: &Section, paragraphs: &'a [Paragraph]) {
        let mut fields = Vec::new();
        for paragraph in paragraphs {
            fields.truncate(MOST_OPEN_FIELDS);
            if !fields.is_empty() {
                self.labels.open_fields.insert(paragraph.id, fields.clone());
            }
            self.head(document, section, paragraph);
            let page_numbers = self.page_numbers;
            for run in &paragraph.runs {
                let outer_note = self.note;
                match &run.content {
                    Content::Control(control) => {
                        let number = self.control(control, &mut fields);
                        self.labels
                            .numbers
                            .extend(number.map(|own| ((paragraph.id, run.start), own)));
                    }
                    Content::Object(object) => {
                        self.object(document, section, object);
                        continue;
                    }
                    _ => continue,
                }
                run.for_each_list(&mut |list| self.list(document, section, &list.paragraphs));
                self.note = outer_note;
            }
            if self.page_numbers > page_numbers {
                self.labels.with_page_number.insert(paragraph.id);
            }
        }
    }

    /// Numbers an object and what it holds. An object takes a number even if no caption shows
    /// it, so the first caption of a document may well read "Table 3" (measured).
    fn object(&mut self, document: &'a Document, section: &Section, object: &'a Object) {
        let outer = self.captioned;
        let own = object.category.and_then(|counter| Some((counter, self.take(counter)?)));
        // The caption is the first list.
        let mut shown = own.filter(|_| object.caption.is_some());
        object.for_each_list(&mut |list| {
            self.captioned = shown.take();
            self.list(document, section, &list.paragraphs);
        });
        self.captioned = outer;
    }

    fn head(&mut self, document: &'a Document, section: &Section, paragraph: &Paragraph) {
        let defined = |id| Some((Some(id), document.numberings.get(id)?));
        let (scheme, level) = match document.para_shapes[paragraph.shape].head {
            Some(Head::Number { numbering, level }) => (defined(numbering), level),
            Some(Head::Outline { level }) => {
                let own = section.outline_numbering.and_then(defined);
                (own.or(Some((None, &*BUILT_IN_OUTLINE))), level)
            }
            Some(Head::Bullet(_)) | None => return,
        };
        if let Some((id, numbering)) = scheme
            && let Some(text) = self.lists.next(id, numbering, level)
            && let Some(level) = numbering.levels.get(usize::from(level))
        {
            self.labels.heads.insert(paragraph.id, (level, text));
        }
    }

    /// Takes in a control, and returns the number that it shows.
    fn control(&mut self, control: &'a Control, fields: &mut Vec<&'a Field>) -> Option<u32> {
        let mut number = None;
        match control {
            Control::FieldStart(field) => fields.push(field),
            Control::FieldEnd => drop(fields.pop()),
            Control::Footnote(_) => {
                number = self.take(Counter::Footnote);
                self.note = number;
            }
            Control::Endnote(note) => {
                number = self.take(Counter::Endnote);
                self.note = number;
                let mut opens = Some(if self.endnotes.is_empty() {
                    NoteStart::First
                } else {
                    NoteStart::Later
                });
                let paragraphs = note.text.paragraphs.iter();
                self.labels.endnote_of.extend(paragraphs.clone().map(|own| (own.id, note.id)));
                self.endnotes.extend(
                    paragraphs.map(|paragraph| EndnoteParagraph { paragraph, opens: opens.take() }),
                );
            }
            Control::AutoNumber(auto) => match auto.counter {
                Counter::Footnote | Counter::Endnote => number = self.note,
                Counter::Page => self.page_numbers += 1,
                Counter::TotalPages => self.labels.needs_total_pages = true,
                counter => {
                    let own = self.captioned.filter(|(own, _)| *own == counter);
                    number = own.map(|(_, number)| number).or_else(|| self.take(counter));
                }
            },
            Control::NewNumber { counter, value } => {
                // In a caption, the new number replaces the one that the object took.
                self.captioned.take_if(|(own, _)| own == counter);
                if let Some(next) = self.counter(*counter) {
                    *next = *value;
                }
            }
            _ => {}
        }
        number
    }

    /// Gives out a counter's next number.
    fn take(&mut self, counter: Counter) -> Option<u32> {
        let next = self.counter(counter)?;
        Some(std::mem::replace(next, next.saturating_add(1)))
    }

    /// The next number of a counter that does not depend on pagination.
    fn counter(&mut self, counter: Counter) -> Option<&mut u32> {
        match counter {
            Counter::Footnote => Some(&mut self.next.footnote),
            Counter::Endnote => Some(&mut self.next.endnote),
            Counter::Picture => Some(&mut self.next.picture),
            Counter::Table => Some(&mut self.next.table),
            Counter::Equation => Some(&mut self.next.equation),
            Counter::Page | Counter::TotalPages => None,
        }
    }
}

//! Everything that depends on what came earlier in the document: paragraph
//! numbers, note and caption numbers, and open fields.
//!
//! They are settled in one pass before layout, which can then set any paragraph
//! at any time, and more than once.

mod format;
mod lists;

use rustc_hash::FxHashMap;

pub use format::{decorated, format_number};
use lists::Lists;

use crate::model::*;
use crate::page::ElementId;

/// The results of the pass, by the node that they belong to.
#[derive(Default)]
pub struct Labels<'a> {
    heads: FxHashMap<ElementId, (&'a NumberLevel, String)>,
    numbers: FxHashMap<ElementId, u32>,
    open_fields: FxHashMap<ElementId, Vec<&'a Field>>,
    /// The endnotes of each section.
    pub endnotes: Vec<Vec<&'a Note>>,
    /// Some text shows the total number of pages.
    pub needs_total_pages: bool,
}

impl<'a> Labels<'a> {
    pub fn new(document: &'a Document) -> Self {
        let mut counting = Counting {
            labels: Self::default(),
            lists: Lists::default(),
            next: document.first_numbers,
            note: None,
        };
        for section in &document.sections {
            counting.section(document, section);
        }
        counting.labels
    }

    /// A numbered paragraph's level and the text of its number.
    pub fn head(&self, paragraph: &Paragraph) -> Option<(&'a NumberLevel, &str)> {
        self.heads.get(&ElementId::of(paragraph)).map(|(level, text)| (*level, text.as_str()))
    }

    /// The number of a note or an automatic number.
    pub fn number(&self, control: &Control) -> Option<u32> {
        self.numbers.get(&ElementId::of(control)).copied()
    }

    /// The fields that began in earlier paragraphs and are still open, outermost first.
    pub fn open_fields(&self, paragraph: &Paragraph) -> &[&'a Field] {
        self.open_fields.get(&ElementId::of(paragraph)).map_or(&[], Vec::as_slice)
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
        self.labels.endnotes.push(Vec::new());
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
                self.labels.open_fields.insert(ElementId::of(paragraph), fields.clone());
            }
            self.head(document, section, paragraph);
            for run in &paragraph.runs {
                let outer_note = self.note;
                match &run.content {
                    Content::Control(control) => self.control(control, &mut fields),
                    Content::Object(_) => {}
                    _ => continue,
                }
                run.for_each_list(&mut |list| self.list(document, section, &list.paragraphs));
                self.note = outer_note;
            }
        }
    }

    fn head(&mut self, document: &'a Document, section: &Section, paragraph: &Paragraph) {
        let (id, level) = match document.para_shapes[paragraph.shape].head {
            Some(Head::Number { numbering, level }) => (numbering, level),
            Some(Head::Outline { level }) => (section.outline_numbering.unwrap_or_default(), level),
            Some(Head::Bullet(_)) | None => return,
        };
        let numbering = &document.numberings[id];
        if let Some(text) = self.lists.next(id, numbering, level)
            && let Some(level) = numbering.levels.get(usize::from(level))
        {
            self.labels.heads.insert(ElementId::of(paragraph), (level, text));
        }
    }

    fn control(&mut self, control: &'a Control, fields: &mut Vec<&'a Field>) {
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
                if let Some(notes) = self.labels.endnotes.last_mut() {
                    notes.push(note);
                }
            }
            Control::AutoNumber(auto) => match auto.counter {
                Counter::Footnote | Counter::Endnote => number = self.note,
                Counter::TotalPages => self.labels.needs_total_pages = true,
                counter => number = self.take(counter),
            },
            Control::NewNumber { counter, value } => {
                if let Some(next) = self.counter(*counter) {
                    *next = *value;
                }
            }
            _ => {}
        }
        if let Some(number) = number {
            self.labels.numbers.insert(ElementId::of(control), number);
        }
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

//! The body as a sequence of lines and objects, among which headings are sought.

use super::look::{Look, Looks, short_text};
use super::marker::Marker;
use crate::model::{Break, Document, Object, ObjectKind, Paragraph};

/// A banner has at most this many cells, most of them stripes and gaps.
const CELLS_OF_A_BANNER: usize = 15;
/// A box with so many paragraphs or fewer may be the box of a title.
const LINES_OF_A_TITLE_BOX: usize = 3;
/// A table of one column with so many paragraphs in a cell frames whole pages of the body.
const PARAGRAPHS_OF_A_PAGE_FRAME: usize = 20;

/// A paragraph with text, or an object.
pub struct Entry<'a> {
    /// The paragraph that could be a heading. Tables and pictures have none.
    pub paragraph: Option<(&'a Paragraph, Look)>,
    pub place: Place,
    /// The author began a new page since the entry before it.
    pub opens_page: bool,
}

pub enum Place {
    Body,
    /// Alone in a box, or beside this number in a box.
    Banner(Option<(Marker, String)>),
    /// In a box with a few other lines.
    SmallBox,
}

pub fn entries<'a>(document: &'a Document, looks: &Looks) -> Vec<Entry<'a>> {
    let mut gatherer = Gatherer { looks, entries: Vec::new(), opens_page: true };
    for section in &document.sections {
        gatherer.opens_page = true;
        gatherer.body(&section.paragraphs);
    }
    gatherer.entries
}

struct Gatherer<'l, 'a> {
    looks: &'l Looks<'l>,
    entries: Vec<Entry<'a>>,
    opens_page: bool,
}

impl<'a> Gatherer<'_, 'a> {
    fn push(&mut self, paragraph: Option<(&'a Paragraph, Look)>, place: Place) {
        self.entries.push(Entry {
            paragraph,
            place,
            opens_page: std::mem::take(&mut self.opens_page),
        });
    }

    fn body(&mut self, paragraphs: &'a [Paragraph]) {
        for paragraph in paragraphs {
            self.opens_page |= paragraph.break_before == Some(Break::Page);
            paragraph.objects().for_each(|object| self.object(object));
            if let Some(look) = self.looks.of(paragraph) {
                self.push(Some((paragraph, look)), Place::Body);
            }
        }
    }

    fn object(&mut self, object: &'a Object) {
        let cells =
            if let ObjectKind::Table(table) = &object.kind { &table.cells[..] } else { &[] };
        if cells.iter().all(|cell| cell.column == 0)
            && cells.iter().any(|cell| cell.text.paragraphs.len() >= PARAGRAPHS_OF_A_PAGE_FRAME)
        {
            return cells.iter().for_each(|cell| self.body(&cell.text.paragraphs));
        }
        if object.caption.is_some() || cells.len() > CELLS_OF_A_BANNER {
            return self.push(None, Place::Body);
        }
        let (mut texts, mut holds_objects) = (Vec::new(), false);
        object.for_each_list(&mut |list| {
            holds_objects |= list.paragraphs.iter().any(|own| own.objects().next().is_some());
            let shown = list.paragraphs.iter().filter_map(|own| Some((own, self.looks.of(own)?)));
            texts.extend(shown.take(LINES_OF_A_TITLE_BOX + 1));
        });
        let number = |paragraph| {
            short_text(paragraph).and_then(|text| Some((Marker::whole(&text)?, text.into_owned())))
        };
        match texts[..] {
            _ if holds_objects || texts.is_empty() || texts.len() > LINES_OF_A_TITLE_BOX => {
                self.push(None, Place::Body)
            }
            [title] => self.push(Some(title), Place::Banner(None)),
            [(first, _), title] if number(first).is_some() => {
                self.push(Some(title), Place::Banner(number(first)))
            }
            _ => texts.into_iter().for_each(|line| self.push(Some(line), Place::SmallBox)),
        }
    }
}

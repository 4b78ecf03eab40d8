//! The ids of a document's paragraphs, objects, cells, captions and notes.

use super::{Content, Control, Document, Object, ObjectKind, Paragraph};

/// The identity of a paragraph, object, cell, caption or note.
///
/// Ids count up in reading order, so a document has the same ones in every run and in every file
/// format. Readers leave them at their default, and [`Document::assign_ids`] gives them out.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ElementId(u32);

/// The number that a file gives a paragraph or an object, by which a link can name it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct InstanceId(pub u32);

impl InstanceId {
    /// The id that an internal link to `name` leads to, unless that is a bookmark's name.
    pub fn named(name: &str) -> Option<Self> {
        name.strip_prefix('#')?.parse().ok().map(Self)
    }

    /// What an internal link calls it.
    pub fn name(self) -> String {
        format!("#{}", self.0)
    }
}

impl Document {
    /// Gives every element its id.
    pub fn assign_ids(&mut self) {
        let mut ids = Ids { last: 0 };
        for section in &mut self.sections {
            ids.paragraphs(&mut section.paragraphs);
            for master in &mut section.master_pages {
                ids.paragraphs(&mut master.text.paragraphs);
            }
        }
    }
}

/// The ids that have been given out.
struct Ids {
    last: u32,
}

impl Ids {
    fn next(&mut self) -> ElementId {
        self.last = self.last.saturating_add(1);
        ElementId(self.last)
    }

    fn paragraphs(&mut self, paragraphs: &mut [Paragraph]) {
        for paragraph in paragraphs {
            paragraph.id = self.next();
            for run in &mut paragraph.runs {
                match &mut run.content {
                    Content::Object(object) => self.object(object),
                    Content::Control(control) => {
                        if let Control::Footnote(note) | Control::Endnote(note) = &mut **control {
                            note.id = self.next();
                        }
                    }
                    Content::Text(_) | Content::Tab | Content::LineBreak => {}
                }
                run.for_each_list_mut(&mut |list| self.paragraphs(&mut list.paragraphs));
            }
        }
    }

    fn object(&mut self, object: &mut Object) {
        object.id = self.next();
        if let Some(caption) = &mut object.caption {
            caption.id = self.next();
        }
        if let ObjectKind::Table(table) = &mut object.kind {
            table.cells.iter_mut().for_each(|cell| cell.id = self.next());
        }
    }
}

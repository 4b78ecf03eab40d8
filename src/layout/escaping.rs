//! Floats that escape the cell which holds their anchor.
//!
//! A float in a cell is normally restricted to it. One that is not, and that text gives way to, is
//! treated by Hancom as a float of the paragraph that holds the table: its offsets count from that
//! paragraph, and the table itself gives way to it. Inferred from one document, whose author turned
//! the setting off to see what it does.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Document, ElementId, Object, ObjectKind, Paragraph, Placement, VerticalBase};

/// The escaping floats of the tables that stand in a document's body.
#[derive(Default)]
pub struct EscapingFloats<'a> {
    by_table: FxHashMap<ElementId, Vec<&'a Object>>,
    all: FxHashSet<ElementId>,
}

impl<'a> EscapingFloats<'a> {
    pub fn new(document: &'a Document) -> Self {
        let mut found = Self::default();
        for holder in document.sections.iter().flat_map(|section| objects(&section.paragraphs)) {
            let ObjectKind::Table(table) = &holder.kind else { continue };
            for object in table.cells.iter().flat_map(|cell| objects(&cell.text.paragraphs)) {
                let Placement { inline, keep_in_page, wrap, vertical_base, .. } = object.placement;
                let is_drawing = matches!(object.kind, ObjectKind::Shape(_));
                if is_drawing
                    && !inline
                    && !keep_in_page
                    && wrap.takes_room()
                    && vertical_base == VerticalBase::Paragraph
                {
                    found.by_table.entry(holder.id).or_default().push(object);
                    found.all.insert(object.id);
                }
            }
        }
        found
    }

    /// The floats that escape the cells of `table`.
    pub fn of(&self, table: &Object) -> &[&'a Object] {
        self.by_table.get(&table.id).map_or(&[], Vec::as_slice)
    }

    pub fn contains(&self, object: &Object) -> bool {
        self.all.contains(&object.id)
    }
}

fn objects(paragraphs: &[Paragraph]) -> impl Iterator<Item = &Object> {
    paragraphs.iter().flat_map(Paragraph::objects)
}

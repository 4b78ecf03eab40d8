//! The chains of linked text boxes (글상자 연결), in which text runs on from one box to the next.

use rustc_hash::FxHashMap;

use crate::geometry::Area;
use crate::model::{
    BoxId, Content, Document, Extent, ObjectKind, Paragraph, Shape, ShapeKind, TextBox,
};

/// A text box with the size of its text area.
pub type SizedBox<'a> = (&'a TextBox, Extent);

/// The boxes that pass their text on, by the box that each leads to.
pub struct LinkedBoxes<'a>(FxHashMap<BoxId, SizedBox<'a>>);

impl<'a> LinkedBoxes<'a> {
    pub fn new(document: &'a Document) -> Self {
        let mut links = Self(FxHashMap::default());
        for section in &document.sections {
            links.search(&section.paragraphs);
        }
        links
    }

    fn search(&mut self, paragraphs: &'a [Paragraph]) {
        for run in paragraphs.iter().flat_map(|paragraph| &paragraph.runs) {
            if let Content::Object(object) = &run.content
                && let ObjectKind::Shape(Shape { kind: ShapeKind::Figure(figure), .. }) =
                    &object.kind
                && let Some(text @ TextBox { next: Some(next), .. }) = &figure.text
            {
                self.0.insert(
                    *next,
                    (text, Area::of(object.placement.size).inset(text.padding).size()),
                );
            }
            run.for_each_list(&mut |list| self.search(&list.paragraphs));
        }
    }

    /// The chain from its first box up to and including `last`.
    pub fn chain_to(&self, last: SizedBox<'a>) -> Vec<SizedBox<'a>> {
        let earlier = |(later, _): &SizedBox| self.0.get(&later.id?).copied();
        // No chain has more links than there are, so a circle of boxes ends too.
        let mut chain: Vec<_> =
            std::iter::successors(Some(last), earlier).take(self.0.len() + 1).collect();
        chain.reverse();
        chain
    }
}

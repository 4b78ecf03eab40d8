//! The bound on how much work one document's layout may be.
//!
//! Size alone is no bound: a header is set again on every page, and each line
//! looks at every float. So whatever can multiply is counted, in steps, and
//! gives up once they are spent. The pages are then thrown away.

use std::cell::Cell;

use crate::page::{Affine, Frame, Geometry, Item};

/// A kind of work, and its cost in steps. A step is about four nanoseconds, or else
/// a byte that is kept, whichever makes more.
#[derive(Debug, Clone, Copy)]
pub enum Task {
    /// Looking at one entry of a list.
    Glance = 1,
    /// Reading a byte of XML, or fitting a character into a line.
    Byte = 3,
    /// Measuring a character, or copying something that waits.
    Character = 16,
    /// Placing and drawing a character.
    Letter = 36,
    /// Adding a segment to a path.
    Segment = 60,
    /// Beginning a line, a paragraph, a column or an object, or setting a byte of an equation.
    Block = 100,
    /// Adding an item to a page.
    Item = 200,
    /// Finding, shaping or outlining a glyph.
    Glyph = 800,
}

/// The steps that are left.
pub struct Work(Cell<u64>);

impl Work {
    pub fn new(limit: u64) -> Self {
        Self(Cell::new(limit.saturating_add(1)))
    }

    /// Counts `count` tasks.
    #[inline]
    pub fn spend(&self, task: Task, count: usize) {
        self.0.set(self.0.get().saturating_sub((task as u64).saturating_mul(count as u64)));
    }

    /// Counts `count` tasks, and says whether they are within the limit.
    #[inline]
    #[must_use]
    pub fn allows(&self, task: Task, count: usize) -> bool {
        self.spend(task, count);
        !self.is_spent()
    }

    #[inline]
    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }

    /// Runs `draw`, unless the steps are spent, and counts what it adds to `frame`.
    #[inline]
    pub fn draw(&self, frame: &mut Frame, draw: impl FnOnce(&mut Frame)) {
        let before = frame.items.len();
        if !self.is_spent() {
            draw(frame);
        }
        for item in &frame.items[before..] {
            self.count(item);
            if let Item::Group(group) = item {
                group.frame.walk(Affine::IDENTITY, &mut |item, _| self.count(item));
            }
        }
    }

    fn count(&self, item: &Item) {
        self.spend(Task::Item, 1);
        self.spend(Task::Segment, segments(item));
        if let Item::Text(run) = item {
            // Glyphs without text are drawn as outlines.
            self.spend(
                if run.text.is_empty() { Task::Glyph } else { Task::Letter },
                run.glyphs.len(),
            );
        }
    }
}

/// How many segments the path or the clip of an item has.
pub fn segments(item: &Item) -> usize {
    let geometry = match item {
        Item::Shape(shape) => Some(&shape.geometry),
        Item::Group(group) => group.clip.as_ref().map(|clip| &clip.geometry),
        _ => None,
    };
    if let Some(Geometry::Path(path)) = geometry { path.elements().len() } else { 0 }
}

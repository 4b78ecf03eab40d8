//! Where a column must end, and where it may.

use super::column::{Column, Filled, Filling, Stop};
use super::{Cursor, columns};
use crate::layout::inline::{Composed, Line};
use crate::layout::work::Task;
use crate::model::{Break, Hu, Paragraph};

/// The state of a column, to go back to.
#[derive(Clone)]
pub struct Checkpoint<'a> {
    items: usize,
    obstacles: usize,
    bottom: Hu,
    cursor: Cursor<'a>,
}

/// "Hide empty lines" drops at most this many at the start of a page.
const MOST_HIDDEN_LINES: usize = 2;

impl<'a> Filling<'_, 'a> {
    /// Stops where the author asked for a new page, column or set of columns.
    pub fn forced_break(&self, source: &Paragraph) -> Result<(), Stop> {
        let Column { ctx, story, region, opens_region, may_break, .. } = self.column;
        let is_empty = self.state.items.is_empty();
        let wants_page = source.break_before == Some(Break::Page)
            || ctx.document.para_shapes[source.shape].page_break_before;
        if wants_page && region.is_body() && !(is_empty && opens_region) {
            Err(Stop::Page)
        } else if columns::change_at(story, &self.state.cursor).is_some() {
            Err(Stop::NewColumns)
        } else if source.break_before == Some(Break::Column) && may_break && !is_empty {
            Err(Stop::Column)
        } else {
            Ok(())
        }
    }

    /// Whether a paragraph that does not fit is dropped instead of opening a page.
    pub fn hides(&mut self, paragraph: &Composed) -> bool {
        let Column { ctx, region, .. } = self.column;
        let hides = region.is_body()
            && ctx.section.get().hide_empty_lines
            && paragraph.source.runs.is_empty()
            && paragraph.is_blank()
            && self.state.cursor.floats.is_empty()
            && self.hidden_lines < MOST_HIDDEN_LINES;
        self.hidden_lines += usize::from(hides);
        hides
    }

    /// Notes that the column may end before the cursor's paragraph, unless the
    /// one above keeps with it.
    pub fn offer_break_before_paragraph(&mut self) {
        if !self.last_line().is_some_and(|above| above.paragraph.shape.keep_with_next) {
            self.allow_break();
        }
    }

    /// Notes that the column may end before `line`, if its paragraph's rules agree.
    pub fn offer_break_before_line(&mut self, paragraph: &Composed, line: &Line) {
        // A paragraph that keeps with the next one goes to the next column whole.
        let is_last_resort = paragraph.shape.keep_with_next && self.last_break.is_some();
        if may_split(paragraph, line) && !is_last_resort {
            self.allow_break();
        }
    }

    /// Ends the column before `line`, or as little earlier as the paragraphs' rules ask.
    pub fn end_before(&mut self, paragraph: &Composed, line: &Line) -> Stop {
        if let Some(checkpoint) = self.last_break.take().filter(|_| !may_split(paragraph, line)) {
            self.restore(checkpoint);
        }
        Stop::Column
    }

    fn allow_break(&mut self) {
        if !self.column.region.is_endless() {
            self.last_break = self.checkpoint();
        }
    }

    /// The column as it is now, unless it is empty: going back there would gain nothing.
    pub fn checkpoint(&self) -> Option<Checkpoint<'a>> {
        let Filled { items, obstacles, bottom, cursor, .. } = &self.state;
        self.column.ctx.work.spend(Task::Character, cursor.waiting());
        (!items.is_empty()).then(|| Checkpoint {
            items: items.len(),
            obstacles: obstacles.len(),
            bottom: *bottom,
            cursor: cursor.clone(),
        })
    }

    pub fn restore(&mut self, checkpoint: Checkpoint<'a>) {
        self.state.items.truncate(checkpoint.items);
        self.state.obstacles.truncate(checkpoint.obstacles);
        self.state.bottom = checkpoint.bottom;
        self.state.cursor = checkpoint.cursor;
    }
}

/// Whether a paragraph may be split before `line`.
fn may_split(paragraph: &Composed, line: &Line) -> bool {
    let shape = paragraph.shape;
    let strands = shape.widow_orphan && (line.start.number == 1 || line.is_last());
    !(line.is_first() || shape.keep_lines || strands)
}

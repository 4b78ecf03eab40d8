//! Filling one column with lines.

use std::rc::Rc;

use super::borders::BoxEnds;
use super::breaks::Checkpoint;
use super::obstacles::Obstacle;
use super::story::Lead;
use super::{Cursor, Placed, PlacedLine, Region, Story, Within, notes};
use crate::layout::context::Context;
use crate::layout::geometry::Area;
use crate::layout::inline::{Composed, Line, LineStart, Setting};
use crate::layout::object::Bases;
use crate::layout::work::Task;
use crate::model::*;

/// A column that is about to be filled.
#[derive(Clone, Copy)]
pub struct Column<'c, 'a> {
    pub ctx: &'c Context<'a>,
    pub story: Story<'c, 'a>,
    pub region: &'c Region<'c>,
    /// In the region's coordinates.
    pub area: Area,
    /// Nothing stands in the region yet.
    pub opens_region: bool,
    /// Something is placed even if it does not fit.
    pub must_advance: bool,
    /// Another column follows, so that breaks take effect.
    pub may_break: bool,
}

/// Why a column ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    /// The story has no more paragraphs.
    End,
    /// The column is full, or the author broke it.
    Column,
    Page,
    /// The next paragraph begins other columns.
    NewColumns,
}

/// A filled column.
pub struct Filled<'a> {
    pub items: Vec<Placed<'a>>,
    /// The region's obstacles, with this column's added.
    pub obstacles: Vec<Obstacle>,
    /// The bottom of the last line, or of the lowest float that takes room.
    pub bottom: Hu,
    /// Where another line would begin.
    pub next_top: Hu,
    pub cursor: Cursor<'a>,
    pub stop: Stop,
}

/// A column being filled.
pub struct Filling<'c, 'a> {
    pub column: Column<'c, 'a>,
    pub state: Filled<'a>,
    /// The last place at which the paragraphs' rules allow the column to end.
    pub last_break: Option<Checkpoint<'a>>,
    /// How many empty lines were dropped at the column's end.
    pub hidden_lines: usize,
}

impl<'a> Filled<'a> {
    /// A column whose top is at `top`, with nothing in it.
    pub fn empty(top: Hu, cursor: Cursor<'a>, obstacles: &[Obstacle]) -> Self {
        Self {
            items: Vec::new(),
            obstacles: obstacles.to_vec(),
            bottom: top,
            next_top: top,
            cursor,
            stop: Stop::End,
        }
    }

    /// These columns and the one beside them, as one.
    pub fn followed_by(mut self, mut next: Self) -> Self {
        self.items.append(&mut next.items);
        Self { items: self.items, bottom: self.bottom.max(next.bottom), ..next }
    }
}

impl<'a> Column<'_, 'a> {
    /// Fills the column from `cursor`, around `obstacles`.
    pub fn fill(self, cursor: Cursor<'a>, obstacles: &[Obstacle]) -> Filled<'a> {
        let runs = self.story.get(cursor.paragraph).map_or(0, |(first, _)| first.runs.len());
        self.ctx.work.spend(Task::Byte, obstacles.len() + runs);
        self.ctx.work.spend(Task::Character, cursor.waiting());
        self.ctx.work.spend(Task::Block, 1);
        let state = Filled::empty(self.area.top, cursor, obstacles);
        let mut filling = Filling { column: self, state, last_break: None, hidden_lines: 0 };
        filling.place_waiting_floats();
        while filling.state.cursor.paragraph < self.story.len() {
            if let Err(stop) = filling.paragraph() {
                return Filled { stop, ..filling.state };
            }
        }
        filling.state
    }

    /// What objects are placed against, with the column in the paragraph's place.
    pub fn bases(&self, kept: bool) -> Bases {
        let (paper, body) = self.region.paper_and_body(kept);
        Bases { paper, body, column: self.area, paragraph: self.area }
    }
}

impl<'a> Filling<'_, 'a> {
    /// Whether the next thing must be placed even if it does not fit.
    pub fn is_forced(&self) -> bool {
        // The line above the endnotes is drawn again with them, so it is no progress.
        let is_rule = |item: &Placed| matches!(item, Placed::Rule { .. });
        self.column.must_advance && self.state.items.iter().all(is_rule)
    }

    /// The lowest line so far.
    pub fn last_line(&self) -> Option<&PlacedLine<'a>> {
        self.state.items.iter().rev().find_map(Placed::as_line)
    }

    /// Places the rest of the cursor's paragraph.
    fn paragraph(&mut self) -> Result<(), Stop> {
        let mut at = match self.state.cursor.within.clone() {
            Some(within) => Within { paragraph: self.fitted(within.paragraph), ..within },
            None => self.begin_paragraph()?,
        };
        while let Some(next) = self.line(&mut at)? {
            at.line = next;
            self.state.cursor.within = Some(at.clone());
        }
        self.state.next_top += at.paragraph.spacing.after;
        self.state.cursor.paragraph += 1;
        self.state.cursor.within = None;
        Ok(())
    }

    /// Honours the breaks before the cursor's paragraph, and composes it.
    fn begin_paragraph(&mut self) -> Result<Within<'a>, Stop> {
        let (source, lead) = self.column.story.get(self.state.cursor.paragraph).ok_or(Stop::End)?;
        self.forced_break(source)?;
        self.offer_break_before_paragraph();
        self.lead(lead);
        let paragraph = self.compose(source);
        self.state.next_top += paragraph.spacing.before;
        Ok(Within { paragraph, line: LineStart::default(), floats: 0 })
    }

    /// Places one line with the floats that it anchors, and returns where the next begins.
    fn line(&mut self, at: &mut Within<'a>) -> Result<Option<LineStart>, Stop> {
        if !self.column.ctx.work.allows(Task::Block, 1) {
            return Err(Stop::End);
        }
        let paragraph = at.paragraph.clone();
        let (mut computed, mut line) = self.fit_line(&paragraph, at.line, false);
        let due = self.floats_due(&paragraph, &line, computed);
        if at.floats < due && !self.overflows(computed, &line) {
            let before = self.checkpoint();
            let together = self.place_floats(&paragraph, at.floats..due, computed, line.is_first());
            if let Some(before) = before.filter(|_| !together) {
                self.restore(before);
                return Err(self.end_before(&paragraph, &line));
            }
            // The floats are placed for good: the paragraph resumes after them.
            at.floats = due;
            self.state.cursor.within = Some(at.clone());
            self.last_break = None;
            self.state.next_top = computed;
            (computed, line) = self.fit_line(&paragraph, at.line, true);
        }
        let top = if at.floats < due { computed } else { self.corrected(computed, &line)? };
        if self.overflows(top, &line) {
            return if self.hides(&paragraph) {
                Ok(None)
            } else {
                Err(self.end_before(&paragraph, &line))
            };
        }
        self.offer_break_before_line(&paragraph, &line);
        // A line that floats have narrowed may be the last no longer, or have become it.
        let next = line.next;
        let late = if next.is_none() { at.floats..paragraph.floats.len() } else { 0..0 };
        self.push_line(paragraph.clone(), top, top - computed, line);
        self.place_floats(&paragraph, late, top, false);
        Ok(next)
    }

    fn compose(&self, source: &'a Paragraph) -> Rc<Composed<'a>> {
        let Column { ctx, region, .. } = self.column;
        let setting = Setting {
            bases: self.column.bases(false),
            wrap: region.wrap,
            direction: region.direction,
            gridded: region.is_body(),
        };
        Rc::new(Composed::new(ctx, source, setting))
    }

    /// A paragraph that began in an earlier column, composed again if this one differs
    /// in width or gives its footnotes other numbers.
    fn fitted(&self, paragraph: Rc<Composed<'a>>) -> Rc<Composed<'a>> {
        let renumbers = self.column.ctx.section.get().footnotes.numbering == NoteNumbering::PerPage
            && paragraph
                .controls
                .iter()
                .any(|(_, control)| matches!(control, Control::Footnote(_)));
        if paragraph.column_width == self.column.area.width() && !renumbers {
            return paragraph;
        }
        let again = self.compose(paragraph.source);
        if again.has_stored_lines() == paragraph.has_stored_lines() { again } else { paragraph }
    }

    /// Leaves the room above an endnote.
    fn lead(&mut self, lead: Lead) {
        let settings = &self.column.ctx.section.get().endnotes;
        let state = &mut self.state;
        match lead {
            Lead::Nothing => {}
            Lead::NoteGap if state.items.is_empty() => {}
            Lead::NoteGap => state.next_top = state.bottom + settings.between_notes,
            Lead::Separator => {
                let y = state.bottom + settings.above_separator;
                state.items.extend(notes::separator(settings, self.column.area.span(), y));
                state.next_top = y + settings.below_separator;
            }
        }
    }

    fn push_line(&mut self, paragraph: Rc<Composed<'a>>, top: Hu, correction: Hu, line: Line) {
        let Column { ctx, story, area, .. } = self.column;
        let state = &mut self.state;
        state.bottom = state.bottom.max(top + line.height);
        state.next_top = top + line.height + line.spacing;
        let index = state.cursor.paragraph;
        let ends = BoxEnds::of(ctx, story, index);
        state.items.push(Placed::Line(PlacedLine {
            paragraph,
            column: area.span(),
            top,
            correction,
            in_note: story.is_endnote(index),
            box_ends: BoxEnds {
                top: ends.top && line.is_first(),
                bottom: ends.bottom && line.is_last(),
            },
            line,
        }));
    }
}

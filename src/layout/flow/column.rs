//! Filling one column with lines.

use std::rc::Rc;

use super::evidence::{self, Evidence};
use super::obstacles::{self, Obstacle, Room, Spans};
use super::story::Lead;
use super::{Cursor, Placed, PlacedLine, Region, Story, columns, notes};
use crate::layout::context::Context;
use crate::layout::geometry::Area;
use crate::layout::inline::{Composed, Line, LineStart, Setting};
use crate::layout::object::Bases;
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
    last_break: Option<Checkpoint<'a>>,
    /// How many empty lines were dropped at the column's end.
    hidden_lines: usize,
}

/// The state of a column, to go back to.
#[derive(Clone)]
struct Checkpoint<'a> {
    items: usize,
    obstacles: usize,
    bottom: Hu,
    cursor: Cursor<'a>,
}

/// "Hide empty lines" drops at most this many at the start of a page.
const MOST_HIDDEN_LINES: usize = 2;

impl<'a> Column<'_, 'a> {
    /// Fills the column from `cursor`, around `obstacles`.
    pub fn fill(self, cursor: Cursor<'a>, obstacles: &[Obstacle]) -> Filled<'a> {
        let state = Filled {
            items: Vec::new(),
            obstacles: obstacles.to_vec(),
            bottom: self.area.top,
            next_top: self.area.top,
            cursor,
            stop: Stop::End,
        };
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
    pub fn bases(&self) -> Bases {
        let (paper, body) = self.region.paper_and_body();
        Bases { paper, body, column: self.area, paragraph: self.area }
    }
}

impl<'a> Filling<'_, 'a> {
    /// Whether the next thing must be placed even if it does not fit.
    pub fn is_forced(&self) -> bool {
        self.column.must_advance && self.state.items.is_empty()
    }

    /// Places the rest of the cursor's paragraph.
    fn paragraph(&mut self) -> Result<(), Stop> {
        let (paragraph, mut start) = match self.state.cursor.within.clone() {
            Some((paragraph, start)) => (self.fitted(paragraph), start),
            None => (self.begin_paragraph()?, LineStart::default()),
        };
        let before_paragraph =
            self.last_break.as_ref().filter(|_| paragraph.shape.keep_with_next).cloned();
        loop {
            let (computed, line) = self.fit_line(&paragraph, start);
            let top = self.corrected(computed, &line)?;
            if self.overflows(top, &line) {
                if !self.hides(&paragraph) {
                    return Err(self.end_at_last_break(&paragraph, &line));
                }
                break;
            }
            if self.may_end_before(&paragraph, &line) && !line.is_first() {
                self.allow_break();
            }
            let next = line.next;
            self.push_line(&paragraph, top, top - computed, line);
            let Some(next) = next else { break };
            start = next;
            self.state.cursor.within = Some((paragraph.clone(), start));
        }
        if before_paragraph.is_some() {
            // A paragraph that keeps with the next goes to the next column whole.
            self.last_break = before_paragraph;
        }
        self.state.next_top += paragraph.spacing.after;
        self.state.cursor.paragraph += 1;
        self.state.cursor.within = None;
        Ok(())
    }

    /// Honours the breaks before the cursor's paragraph, composes it and places its floats.
    fn begin_paragraph(&mut self) -> Result<Rc<Composed<'a>>, Stop> {
        let (source, lead) = self.column.story.get(self.state.cursor.paragraph).ok_or(Stop::End)?;
        self.forced_break(source)?;
        if !self.keeps_with_previous() {
            self.allow_break();
        }
        self.lead(lead);

        let paragraph = self.compose(source);
        self.state.next_top += paragraph.spacing.before;
        if !paragraph.floats.is_empty() {
            let (top, line) = self.fit_line(&paragraph, LineStart::default());
            if self.overflows(top, &line) {
                return Err(self.end_at_last_break(&paragraph, &line));
            }
            self.state.next_top = top;
            let before = self.checkpoint();
            if !self.place_floats(&paragraph, top) && before.items > 0 {
                self.restore(before);
                return Err(self.end_at_last_break(&paragraph, &line));
            }
            // The floats are placed for good: the paragraph resumes after them.
            self.state.cursor.within = Some((paragraph.clone(), LineStart::default()));
            self.last_break = None;
        }
        Ok(paragraph)
    }

    fn compose(&self, source: &'a Paragraph) -> Rc<Composed<'a>> {
        let Column { ctx, region, .. } = self.column;
        let setting = Setting {
            bases: self.column.bases(),
            wrap: region.wrap,
            direction: region.direction,
            gridded: matches!(region.frame, super::Surroundings::Body { .. }),
        };
        Rc::new(Composed::new(ctx, source, setting))
    }

    /// A paragraph that began in an earlier column, composed again if this one differs in width.
    fn fitted(&self, paragraph: Rc<Composed<'a>>) -> Rc<Composed<'a>> {
        if paragraph.column_width == self.column.area.width() {
            return paragraph;
        }
        let again = self.compose(paragraph.source);
        if again.has_stored_lines() == paragraph.has_stored_lines() { again } else { paragraph }
    }

    /// Stops where the author asked for a new page, column or set of columns.
    fn forced_break(&self, source: &Paragraph) -> Result<(), Stop> {
        let Column { ctx, story, region, opens_region, may_break, .. } = self.column;
        let cursor = &self.state.cursor;
        let is_empty = self.state.items.is_empty();
        let wants_page = source.break_before == Some(Break::Page)
            || ctx.document.para_shapes[source.shape].page_break_before;
        if wants_page && region.is_body() && !(is_empty && opens_region) {
            Err(Stop::Page)
        } else if columns::change_at(story, cursor).is_some() {
            Err(Stop::NewColumns)
        } else if source.break_before == Some(Break::Column) && may_break && !is_empty {
            Err(Stop::Column)
        } else {
            Ok(())
        }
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
                let y = state.next_top + settings.above_separator;
                state.items.extend(notes::separator(settings, self.column.area.span(), y));
                state.next_top = y + settings.below_separator;
            }
        }
    }

    /// The line that begins at `start`, and the first top at which floats leave room for it.
    fn fit_line(&self, paragraph: &Composed<'a>, start: LineStart) -> (Hu, Line) {
        let Column { ctx, area, .. } = self.column;
        let mut top = self.state.next_top;
        let mut line = paragraph.line(ctx, start, &[paragraph.span]);
        // A blank anchor needs no width, so its own floats do not push it down.
        let anchors =
            self.state.cursor.within.is_some() && stays_beside_its_float(paragraph, &line);
        loop {
            let band = area.span().between(top, top + line.height);
            let text = paragraph.span.shifted(area.left);
            let Room::Narrowed { spans, until } =
                obstacles::room(&self.state.obstacles, band, text)
            else {
                return (top, line);
            };
            let spans: Spans = spans.iter().map(|span| span.shifted(-area.left)).collect();
            let widest = spans.iter().map(|span| span.width()).max();
            let objects = line.own(&paragraph.objects);
            let leading = objects.first().filter(|(at, _)| *at == start.atom);
            let needed =
                leading.map_or(Hu::ZERO, |(_, object)| object.size.width.min(text.width()));
            if widest.is_some_and(|widest| widest >= needed) {
                if !paragraph.has_stored_lines() {
                    line = paragraph.line(ctx, start, &spans);
                }
                return (top, line);
            } else if anchors {
                return (top, line);
            }
            top = until;
        }
    }

    /// The top of `line` in the light of its stored position, unless that ends the column.
    fn corrected(&self, computed: Hu, line: &Line) -> Result<Hu, Stop> {
        let Column { story, area, region, may_break, .. } = self.column;
        let index = self.state.cursor.paragraph;
        let opens_note =
            line.is_first() && story.get(index).is_some_and(|(_, lead)| lead != Lead::Nothing);
        let above = self
            .state
            .items
            .iter()
            .rev()
            .find_map(Placed::as_line)
            // After a float that goes on, positions may count from the top of any later page.
            .filter(|_| !opens_note && self.state.cursor.floats.is_empty());
        let evidence = match above {
            Some(above) => evidence::weigh(above, line, area),
            None if index == 0 && line.is_first() && region.is_body() => {
                evidence::weigh_first(line, area)
            }
            None => Evidence::None,
        };
        match evidence {
            Evidence::At(top) if top >= computed || !self.is_blocked(top, line) => Ok(top),
            Evidence::NextColumn if may_break => Err(Stop::Column),
            _ => Ok(computed),
        }
    }

    /// Whether a float leaves no room at all for `line` at `top`.
    fn is_blocked(&self, top: Hu, line: &Line) -> bool {
        let span = self.column.area.span();
        let room =
            obstacles::room(&self.state.obstacles, span.between(top, top + line.height), span);
        matches!(room, Room::Narrowed { spans, .. } if spans.is_empty())
    }

    fn overflows(&self, top: Hu, line: &Line) -> bool {
        top + line.height > self.column.area.bottom
            && !self.column.region.is_endless()
            && !self.is_forced()
    }

    /// Whether a paragraph that does not fit is dropped instead of opening a page.
    fn hides(&mut self, paragraph: &Composed) -> bool {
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

    fn push_line(&mut self, paragraph: &Rc<Composed<'a>>, top: Hu, _correction: Hu, line: Line) {
        let state = &mut self.state;
        state.bottom = state.bottom.max(top + line.height);
        state.next_top = top + line.height + line.spacing;
        let column = self.column.area.span();
        let in_note = self.column.story.is_endnote(state.cursor.paragraph);
        let placed = PlacedLine {
            paragraph: paragraph.clone(),
            line,
            column,
            top,
            in_note,
            #[cfg(feature = "audit")]
            correction: _correction,
        };
        state.items.push(Placed::Line(placed));
    }

    /// Whether the paragraph before the cursor's asks to stay with it.
    fn keeps_with_previous(&self) -> bool {
        let last = self.state.items.iter().rev().find_map(Placed::as_line);
        last.is_some_and(|last| last.paragraph.shape.keep_with_next)
    }

    /// Whether the paragraph's own rules let the column end before `line`.
    fn may_end_before(&self, paragraph: &Composed, line: &Line) -> bool {
        let shape = paragraph.shape;
        let strands = shape.widow_orphan && (line.start.number == 1 || line.is_last());
        !(shape.keep_lines || strands)
    }

    /// Notes that the column may end here.
    fn allow_break(&mut self) {
        if !self.state.items.is_empty() && !self.column.region.is_endless() {
            self.last_break = Some(self.checkpoint());
        }
    }

    /// Ends the column before `line`, or as little earlier as the paragraphs' rules ask.
    fn end_at_last_break(&mut self, paragraph: &Composed, line: &Line) -> Stop {
        let allowed_here = !line.is_first() && self.may_end_before(paragraph, line);
        if let Some(checkpoint) = self.last_break.take().filter(|_| !allowed_here) {
            self.restore(checkpoint);
        }
        Stop::Column
    }

    fn checkpoint(&self) -> Checkpoint<'a> {
        let Filled { items, obstacles, bottom, cursor, .. } = &self.state;
        Checkpoint {
            items: items.len(),
            obstacles: obstacles.len(),
            bottom: *bottom,
            cursor: cursor.clone(),
        }
    }

    fn restore(&mut self, checkpoint: Checkpoint<'a>) {
        self.state.items.truncate(checkpoint.items);
        self.state.obstacles.truncate(checkpoint.obstacles);
        self.state.bottom = checkpoint.bottom;
        self.state.cursor = checkpoint.cursor;
    }
}

/// Whether a blank anchor line stays at its paragraph's top, with no width, when
/// its own float leaves it no room. Otherwise it goes below the float like text.
fn stays_beside_its_float(paragraph: &Composed, line: &Line) -> bool {
    let mut taking_room = paragraph
        .floats
        .iter()
        .map(|(_, object)| object.placement)
        .filter(|own| own.wrap.takes_room());
    let is_alone =
        taking_room.next().is_some_and(|own| !own.allow_overlap) && taking_room.next().is_none();
    let is_blank = paragraph.is_blank()
        || (!line.is_first() && line.pieces.iter().all(|piece| piece.atoms.is_empty()));
    is_blank && (is_alone || line.stored.is_some_and(|stored| stored.width == Hu::ZERO))
}

//! Filling one column with lines.
//!
//! [`ColumnFiller`] is a state machine that takes one line at a time through these steps:
//!
//! 1. Find the first height at which the floats so far leave the line room, and break it there.
//! 2. Place the floats that the line anchors, and fit the line again, as they may be in its way.
//! 3. Ask [`stored`] whether the document knows better where the line goes.
//! 4. If the line is too low for the column, end the column. Widow control and "keep with next"
//!    may ask for an earlier end, so the filler remembers the last place that they allow.
//! 5. Otherwise place the line.

use std::rc::Rc;

use super::borders::BoxEnds;
use super::floats::{AnchorLine, FloatPlacer};
use super::obstacles::{Obstacles, Room, Spans};
use super::{
    Cursor, Paragraphs, Placed, PlacedLine, Progress, Region, Surroundings, Within, multicolumn,
    notes,
};
use crate::geometry::Area;
use crate::layout::context::Context;
use crate::layout::counters::NoteStart;
use crate::layout::inline::{Composed, Line, LineStart, Setting};
use crate::layout::object::Bases;
use crate::layout::stored::{self, Doubt, Evidence};
use crate::model::{
    Break, ColumnKind, Compatibility, Control, Hu, Paragraph, Placement, VerticalBase,
};
use crate::work::{Limited, OutOfSteps, Task};

/// "Hide empty lines" (빈 줄 감추기) drops at most this many lines that would open a page, as
/// Hancom's manual says.
const MOST_HIDDEN_LINES: usize = 2;

/// A column that is about to be filled.
#[derive(Clone, Copy)]
pub struct Column<'c, 'a> {
    pub ctx: &'c Context<'a>,
    pub paragraphs: Paragraphs<'a>,
    pub region: &'c Region<'c>,
    /// In the region's coordinates.
    pub area: Area,
    /// Nothing stands in the region yet.
    pub opens_region: bool,
    pub progress: Progress,
    /// Another column follows, so that column breaks take effect.
    pub may_break: bool,
    /// It is one of columns that are being evened out as the document stores them.
    pub is_balancing: bool,
}

/// Why a column ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    /// There are no more paragraphs.
    End,
    /// The column is full, or the author broke it.
    Column,
    /// The author broke the page.
    Page,
    /// The next paragraph begins another set of columns.
    NewColumns,
}

/// What a column holds, so far or in the end.
pub struct Filled<'a> {
    pub items: Vec<Placed<'a>>,
    /// The region's obstacles, with this column's added.
    pub obstacles: Obstacles,
    /// The bottom of the last line, or of the lowest float that takes room.
    pub bottom: Hu,
    pub cursor: Cursor<'a>,
    pub stop: Stop,
}

impl<'a> Filled<'a> {
    /// A column whose top is at `top`, with nothing in it.
    pub fn empty(top: Hu, cursor: Cursor<'a>, obstacles: &Obstacles) -> Self {
        Self {
            items: Vec::new(),
            obstacles: obstacles.clone(),
            bottom: top,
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
    pub fn fill(self, cursor: Cursor<'a>, obstacles: &Obstacles) -> Limited<Filled<'a>> {
        // The runs of the first paragraph are searched for a column definition in every column.
        let runs = self.paragraphs.get(cursor.paragraph).map_or(0, |first| first.runs.len());
        self.ctx.work.spend([
            (Task::Block, 1),
            (Task::CarriedItem, 2 * cursor.carried()),
            (Task::Comparison, 3 * (obstacles.len() + runs)),
        ])?;
        let mut filler = ColumnFiller {
            column: self,
            filled: Filled::empty(self.area.top, cursor, obstacles),
            next_top: self.area.top,
            last_break: None,
            hidden_lines: 0,
        };
        match filler.run() {
            Ok(()) => Ok(filler.filled),
            Err(Interrupt::Stop(stop)) => Ok(Filled { stop, ..filler.filled }),
            Err(Interrupt::OutOfSteps) => Err(OutOfSteps),
        }
    }

    /// What a `float`, or else an inline object, is sized and placed against. The column stands in
    /// for the paragraph, which the caller knows.
    pub fn bases(&self, float: Option<&Placement>) -> Bases {
        let (paper, body) = self.region.paper_and_body(float);
        Bases {
            paper,
            body,
            column: self.area,
            paragraph: self.area,
            in_body: self.region.is_body(),
        }
    }

    /// Whether the next thing after `filled` must be placed even if it does not fit.
    pub fn progress_after(&self, filled: &Filled) -> Progress {
        // The line above the endnotes is drawn again with them, so it is no progress.
        let is_empty = filled.items.iter().all(|item| matches!(item, Placed::Rule { .. }));
        self.progress.only_if(is_empty)
    }
}

/// A column being filled.
struct ColumnFiller<'c, 'a> {
    column: Column<'c, 'a>,
    filled: Filled<'a>,
    /// Where the next line begins, unless a float is in its way.
    next_top: Hu,
    /// The last place at which the paragraphs' rules allow the column to end.
    last_break: Option<Checkpoint<'a>>,
    /// How many empty lines were dropped at the column's end.
    hidden_lines: usize,
}

/// The state of a column, to go back to.
struct Checkpoint<'a> {
    items: usize,
    obstacles: usize,
    bottom: Hu,
    cursor: Cursor<'a>,
}

/// What ends the filling of a column before the paragraphs do.
enum Interrupt {
    Stop(Stop),
    OutOfSteps,
}

impl From<Stop> for Interrupt {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl From<OutOfSteps> for Interrupt {
    fn from(_: OutOfSteps) -> Self {
        Self::OutOfSteps
    }
}

/// Whether the floats that a line anchors are among the obstacles that it is fitted around.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OwnFloats {
    NotPlaced,
    JustPlaced,
}

/// The main loop.
impl<'c, 'a> ColumnFiller<'c, 'a> {
    fn run(&mut self) -> Result<(), Interrupt> {
        self.floats().place_waiting()?;
        while let Some(source) = self.column.paragraphs.get(self.filled.cursor.paragraph) {
            let mut at = match self.filled.cursor.within.clone() {
                Some(within) => Within { paragraph: self.resumed(within.paragraph)?, ..within },
                None => self.begin_paragraph(source)?,
            };
            while let Some(next) = self.place_line(&mut at)? {
                at.line = next;
                self.filled.cursor.within = Some(at.clone());
            }
            self.next_top += at.paragraph.spacing.after;
            self.filled.cursor.paragraph += 1;
            self.filled.cursor.within = None;
        }
        Ok(())
    }

    /// Honours the breaks before the cursor's paragraph, and composes it.
    fn begin_paragraph(&mut self, source: &'a Paragraph) -> Result<Within<'a>, Interrupt> {
        self.stop_at_author_break(source)?;
        self.offer_break_before_paragraph();
        if let Some(start) = self.column.paragraphs.note_start(self.filled.cursor.paragraph) {
            self.open_endnote(start);
        }
        let mut paragraph = self.compose(source)?;
        // Unlike Word, Hancom adds the space before a paragraph to the space after the one above,
        // and keeps it at the top of a page or cell. Measured from stored lines.
        self.next_top += paragraph.spacing.before;
        if paragraph.has_stored_lines() {
            let Column { ctx, area, .. } = self.column;
            let obstacles = self.filled.obstacles.all(&ctx.work)?;
            ctx.work.spend([(Task::Comparison, obstacles.len() * source.lines.len())])?;
            let top = match obstacles {
                [] => self.next_top,
                _ => self.fit_line(&paragraph, LineStart::default(), OwnFloats::NotPlaced)?.0,
            };
            if !stored::suit_their_room(&paragraph, area, top, obstacles) {
                paragraph.doubt_stored_lines(Doubt::OtherRoom);
            }
        }
        Ok(Within { paragraph: Rc::new(paragraph), line: LineStart::default(), floats: 0 })
    }

    /// Places one line with the floats that it anchors, and returns where the next begins.
    fn place_line(&mut self, at: &mut Within<'a>) -> Result<Option<LineStart>, Interrupt> {
        // Each checkpoint copies what waits.
        let carried = 2 * self.filled.cursor.carried();
        self.column.ctx.work.spend([(Task::Block, 1), (Task::CarriedItem, carried)])?;
        let paragraph = at.paragraph.clone();
        let (mut computed, mut line) = self.fit_line(&paragraph, at.line, OwnFloats::NotPlaced)?;

        // A line that is too low takes its floats with it to the next column.
        let due = self.floats_due(&paragraph, &line, computed)?;
        if at.floats < due && !self.overflows(computed, &line) {
            let before = self.checkpoint();
            let space_before = if line.is_first() { paragraph.spacing.before } else { Hu::ZERO };
            let anchor = AnchorLine { top: computed, space_before };
            let stay_together = self.floats().place(&paragraph, at.floats..due, anchor)?;
            if let Some(before) = before.filter(|_| !stay_together) {
                self.restore(before);
                return Err(self.end_before(&paragraph, &line).into());
            }
            // The floats are placed for good, even if they now push their own line into the next
            // column. So the column may no longer end above them, and the paragraph resumes after
            // them.
            at.floats = due;
            self.filled.cursor.within = Some(at.clone());
            self.last_break = None;
            self.next_top = computed;
            (computed, line) = self.fit_line(&paragraph, at.line, OwnFloats::JustPlaced)?;
        }

        let top =
            if at.floats < due { computed } else { self.corrected(&paragraph, computed, &line)? };
        if self.overflows(top, &line) {
            return if self.hides(&paragraph) {
                Ok(None)
            } else {
                Err(self.end_before(&paragraph, &line).into())
            };
        }
        self.offer_break_before_line(&paragraph, &line);
        // Fitting the line again may have made it the paragraph's last. It then owes the floats
        // that seemed to belong to a later one.
        let next = line.next;
        let owed = if next.is_none() { at.floats..paragraph.floats.len() } else { 0..0 };
        self.push_line(paragraph.clone(), top, top - computed, line);
        self.floats().place(&paragraph, owed, AnchorLine { top, space_before: Hu::ZERO })?;
        Ok(next)
    }

    fn compose(&self, source: &'a Paragraph) -> Limited<Composed<'a>> {
        let Column { ctx, region, .. } = self.column;
        let setting = Setting {
            bases: self.column.bases(None),
            wrap: region.wrap,
            direction: region.direction,
            // In Word's layout the grid holds in cells too. Inferred from one document.
            gridded: region.is_body()
                || (ctx.document.compatibility == Compatibility::Word
                    && matches!(region.surroundings, Surroundings::Container { .. })),
        };
        Composed::new(ctx, source, setting)
    }

    /// A paragraph that began in an earlier column. It is composed again if this column has another
    /// width, or if it shows numbers that depend on the page.
    fn resumed(&self, paragraph: Rc<Composed<'a>>) -> Limited<Rc<Composed<'a>>> {
        let Column { ctx, area, .. } = self.column;
        let has_footnotes =
            || paragraph.controls.iter().any(|(_, own)| matches!(own, Control::Footnote(_)));
        let has_other_numbers = ctx.labels.shows_page_number(paragraph.source)
            || (ctx.page.restarts_footnotes() && has_footnotes());
        if paragraph.column_width == area.width() && !has_other_numbers {
            return Ok(paragraph);
        }
        // The cursor counts stored lines or fresh ones, so it cannot change from one to the other.
        let mut again = self.compose(paragraph.source)?;
        if let Some(doubt) = paragraph.doubt() {
            again.doubt_stored_lines(doubt);
        }
        Ok(if again.has_stored_lines() == paragraph.has_stored_lines() {
            Rc::new(again)
        } else {
            paragraph
        })
    }

    /// Leaves the room above an endnote. It counts from the bottom of the last line, without that
    /// line's spacing. Measured from Hancom's PDFs.
    fn open_endnote(&mut self, start: NoteStart) {
        let settings = &self.column.ctx.page.section.endnotes;
        match start {
            NoteStart::Later if self.filled.items.is_empty() => {}
            NoteStart::Later => self.next_top = self.filled.bottom + settings.between_notes,
            NoteStart::First => {
                let y = self.filled.bottom + settings.above_separator;
                self.filled.items.extend(notes::separator(settings, self.column.area.span(), y));
                self.next_top = y + settings.below_separator;
            }
        }
    }

    fn push_line(&mut self, paragraph: Rc<Composed<'a>>, top: Hu, correction: Hu, line: Line) {
        let Column { ctx, paragraphs, area, .. } = self.column;
        self.filled.bottom = self.filled.bottom.max(top + line.height);
        self.next_top = top + line.height + line.spacing;
        let index = self.filled.cursor.paragraph;
        let ends = BoxEnds::of(ctx, paragraphs, index);
        self.filled.items.push(Placed::Line(PlacedLine {
            paragraph,
            column: area.span(),
            column_top: area.top,
            top,
            correction,
            in_note: paragraphs.is_endnote(index),
            box_ends: BoxEnds {
                top: ends.top && line.is_first(),
                bottom: ends.bottom && line.is_last(),
            },
            line,
        }));
    }

    fn floats(&mut self) -> FloatPlacer<'_, 'c, 'a> {
        FloatPlacer { column: self.column, filled: &mut self.filled }
    }

    /// The lowest line so far.
    fn last_line(&self) -> Option<&PlacedLine<'a>> {
        self.filled.items.iter().rev().find_map(Placed::as_line)
    }
}

/// Finding the place of the next line.
impl<'a> ColumnFiller<'_, 'a> {
    /// The line that begins at `start`, and the first top at which floats leave room for it.
    ///
    /// The line is first broken at the paragraph's full width, which gives its height. It then
    /// moves down past the floats at that height until a stretch beside them is wide enough, and
    /// is broken again to fit there.
    fn fit_line(
        &self,
        paragraph: &Composed<'a>,
        start: LineStart,
        own: OwnFloats,
    ) -> Limited<(Hu, Line)> {
        let Column { ctx, area, .. } = self.column;
        let text = paragraph.span.shifted(area.left);
        let line = paragraph.line(ctx, start, &[paragraph.span])?;
        // Text can break to suit any stretch, but an object that opens the line cannot. Without
        // this, an inline table would stay beside a float and lie over it.
        let leading = line.own(&paragraph.objects).first().filter(|(at, _)| *at == start.atom);
        let needed = leading.map_or(Hu::ZERO, |(_, object)| object.size.width.min(text.width()));
        let mut top = self.next_top;
        loop {
            let strip = area.span().between(top, top + line.height);
            let Room::Narrowed { spans, until } =
                self.filled.obstacles.room(&ctx.work, strip, text)?
            else {
                return Ok((top, line));
            };
            if spans.iter().any(|span| span.width() >= needed) {
                // Stored lines are narrowed already.
                if paragraph.has_stored_lines() {
                    return Ok((top, line));
                }
                let spans: Spans = spans.iter().map(|span| span.shifted(-area.left)).collect();
                return Ok((top, paragraph.line(ctx, start, &spans)?));
            } else if own == OwnFloats::JustPlaced
                && stays_beside_its_float(self.column.ctx, paragraph, &line)
            {
                return Ok((top, line));
            }
            top = until;
        }
    }

    /// How many of a paragraph's floats belong to `line` at `top`, or to lines above it.
    fn floats_due(&self, paragraph: &Composed, line: &Line, top: Hu) -> Limited<usize> {
        let due = paragraph.floats_due(line);
        let Column { ctx, area, .. } = self.column;
        let has_pushed = stored::float_pushed_its_anchor(ctx, paragraph, line)?
            && matches!(self.room_at(top, line, area)?, Room::Clear);
        Ok(due + usize::from(has_pushed))
    }

    /// The top of `line` in the light of its stored position, unless that ends the column.
    fn corrected(&self, paragraph: &Composed, computed: Hu, line: &Line) -> Result<Hu, Interrupt> {
        let Column { ctx, paragraphs, area, may_break, is_balancing, .. } = self.column;
        let cursor = &self.filled.cursor;
        // An endnote's positions count from its own top. After a float that goes on, they may count
        // from the top of any later page.
        let opens_endnote = line.is_first() && paragraphs.note_start(cursor.paragraph).is_some();
        if opens_endnote || !cursor.floats.is_empty() {
            return Ok(computed);
        }
        let place = stored::Place {
            paragraph,
            column: area,
            top: computed,
            above: self.last_line(),
            obstacles: self.filled.obstacles.all(&ctx.work)?,
            is_balancing,
        };
        match stored::weigh(&place, line) {
            // No stored position may lift a line into a float that the engine has placed.
            Evidence::At(top) if top >= computed || !self.room_at(top, line, area)?.is_none() => {
                Ok(top)
            }
            Evidence::NextColumn if may_break => Err(Stop::Column.into()),
            _ => Ok(computed),
        }
    }

    /// What the floats leave of the whole width of `column` for `line` at `top`.
    fn room_at(&self, top: Hu, line: &Line, column: Area) -> Limited<Room> {
        let strip = column.span().between(top, top + line.height);
        self.filled.obstacles.room(&self.column.ctx.work, strip, column.span())
    }

    /// Whether `line` at `top` has to wait for the next column. The spacing below a line need not
    /// fit. Measured from stored lines.
    fn overflows(&self, top: Hu, line: &Line) -> bool {
        top + line.height > self.column.area.bottom
            && !self.column.region.is_endless()
            && !self.column.progress_after(&self.filled).is_required()
    }
}

/// Where the column must end, and where it may.
impl<'a> ColumnFiller<'_, 'a> {
    /// Stops where the author asked for a new page, column or set of columns. A break that the
    /// start of this column has already satisfied does nothing more.
    fn stop_at_author_break(&self, source: &Paragraph) -> Result<(), Stop> {
        let Column { ctx, paragraphs, region, opens_region, may_break, .. } = self.column;
        let is_empty = self.filled.items.is_empty();
        let wants_page = source.break_before == Some(Break::Page)
            || ctx.document.para_shapes[source.shape].page_break_before;
        if wants_page && region.is_body() && !(is_empty && opens_region) {
            Err(Stop::Page)
        } else if multicolumn::change_at(paragraphs, &self.filled.cursor).is_some() {
            Err(Stop::NewColumns)
        } else if source.break_before == Some(Break::Column) && may_break && !is_empty {
            // Balanced columns (배분 다단) are evened out at a column break, and begin again below.
            // Measured from stored lines.
            let columns = self.filled.cursor.columns.map(|(_, columns)| columns);
            let begins_again =
                columns.is_some_and(|own| own.kind == ColumnKind::Balanced && own.count > 1);
            Err(if begins_again { Stop::NewColumns } else { Stop::Column })
        } else {
            Ok(())
        }
    }

    /// Whether a paragraph that does not fit is dropped instead of opening a page. If a float
    /// waits there will be another page anyway, and the paragraph goes there.
    fn hides(&mut self, paragraph: &Composed) -> bool {
        let Column { ctx, region, .. } = self.column;
        let hides = region.is_body()
            && ctx.page.section.hide_empty_lines
            && paragraph.source.runs.is_empty()
            && paragraph.is_blank()
            && self.filled.cursor.floats.is_empty()
            && self.hidden_lines < MOST_HIDDEN_LINES;
        self.hidden_lines += usize::from(hides);
        hides
    }

    /// Notes that the column may end before the cursor's paragraph, unless the one above keeps
    /// with it.
    fn offer_break_before_paragraph(&mut self) {
        if !self.last_line().is_some_and(|above| above.paragraph.shape.keep_with_next) {
            self.allow_break();
        }
    }

    /// Notes that the column may end before `line`, if its paragraph's rules agree.
    fn offer_break_before_line(&mut self, paragraph: &Composed, line: &Line) {
        // A paragraph that keeps with the next one follows it to the next column whole, and not
        // just with its last line. It is split only if there is no earlier place to end. Inferred.
        let has_better_place = paragraph.shape.keep_with_next && self.last_break.is_some();
        if may_split(paragraph, line) && !has_better_place {
            self.allow_break();
        }
    }

    fn allow_break(&mut self) {
        if !self.column.region.is_endless() {
            self.last_break = self.checkpoint();
        }
    }

    /// Ends the column before `line`, or as little earlier as the paragraphs' rules ask. If they
    /// allow no place at all, they give way, because the next column would be no better.
    fn end_before(&mut self, paragraph: &Composed, line: &Line) -> Stop {
        if let Some(checkpoint) = self.last_break.take().filter(|_| !may_split(paragraph, line)) {
            self.restore(checkpoint);
        }
        Stop::Column
    }

    /// The column as it is now, unless it is empty: going back there would gain nothing.
    fn checkpoint(&self) -> Option<Checkpoint<'a>> {
        let Filled { items, obstacles, bottom, cursor, .. } = &self.filled;
        (!items.is_empty()).then(|| Checkpoint {
            items: items.len(),
            obstacles: obstacles.len(),
            bottom: *bottom,
            cursor: cursor.clone(),
        })
    }

    fn restore(&mut self, checkpoint: Checkpoint<'a>) {
        self.filled.items.truncate(checkpoint.items);
        self.filled.obstacles.truncate(checkpoint.obstacles);
        self.filled.bottom = checkpoint.bottom;
        self.filled.cursor = checkpoint.cursor;
    }
}

/// Whether a paragraph may be split before `line`. Widow and orphan control (외톨이줄 보호) leaves
/// neither its first line nor its last alone.
fn may_split(paragraph: &Composed, line: &Line) -> bool {
    let shape = paragraph.shape;
    let leaves_one_alone = shape.widow_orphan && (line.start.number == 1 || line.is_last());
    !(line.is_first() || shape.keep_lines || leaves_one_alone)
}

/// Whether a line stays where it is, with no width, when its own float leaves it no room.
///
/// Most floating tables hang from an empty paragraph. Hancom leaves that paragraph's line at the
/// top of the table, so that the next paragraph begins right under the table. If the line went
/// below the table like a line of text, every such table would be followed by an empty line.
///
/// The line does go below if the paragraph holds anything else, even a line break or a float in
/// front of the text, if it is indented, or if its float may overlap or is fixed to the page.
/// Measured from 2,300 stored lines, of which four stay although they are indented. In Word's layout
/// it always goes below.
fn stays_beside_its_float(ctx: &Context, paragraph: &Composed, line: &Line) -> bool {
    let is_plain = |placement: Placement| {
        !placement.allow_overlap && placement.vertical_base == VerticalBase::Paragraph
    };
    let stays = matches!(paragraph.floats[..], [(_, only)] if is_plain(only.placement))
        && paragraph.spacing.indent <= Hu::ZERO
        && ctx.document.compatibility != Compatibility::Word;
    paragraph.is_blank() && (stays || stored::has_no_width(line))
}

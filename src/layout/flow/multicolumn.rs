//! Dividing a region into sets of columns (다단).
//!
//! A set runs from one column definition to the next, or to the region's end. A page may have
//! several, one below another: a title across the page, say, and then two columns.

use super::column::{Column, Filled, Stop};
use super::obstacles::Obstacles;
use super::{Cursor, Flowed, Paragraphs, Placed, Progress, Region, Surroundings, notes, parallel};
use crate::geometry::Span;
use crate::layout::context::{Context, PageState};
use crate::layout::inline::NARROWEST_LINE;
use crate::layout::stored;
use crate::model::{
    ColumnKind, ColumnOrder, Columns, Content, Control, Extent, Hu, NotePlacement, Xy,
};
use crate::work::Limited;

/// Fills `region` with one set of columns after another.
pub fn fill<'a>(
    ctx: &Context<'a>,
    paragraphs: Paragraphs<'a>,
    mut cursor: Cursor<'a>,
    region: &Region,
) -> Limited<(Flowed<'a>, Cursor<'a>)> {
    let mut flowed = Flowed::default();
    let mut obstacles = Obstacles::default();
    if let Surroundings::Body { fixed, .. } = region.surroundings {
        obstacles.add(fixed.iter().copied());
    }
    let mut top = Hu::ZERO;
    loop {
        if let Some(columns) = change_at(paragraphs, &cursor) {
            cursor.columns = Some((cursor.paragraph, columns));
        }
        let opens_region = flowed.items.is_empty();
        let set = ColumnSet {
            ctx,
            paragraphs,
            region,
            top,
            opens_region,
            obstacles: &obstacles,
            follows_stored_breaks: false,
        };
        let mut filled = set.fill(cursor)?;
        if opens_region {
            flowed.items = filled.items;
        } else {
            flowed.items.append(&mut filled.items);
        }
        flowed.height = flowed.height.max(filled.bottom);
        (cursor, obstacles) = (filled.cursor, filled.obstacles);
        // Floats that wait belong to the old columns, which therefore go on in the next region.
        if filled.stop != Stop::NewColumns || !cursor.floats.is_empty() {
            return Ok((flowed, cursor));
        }
        top = filled.bottom + ctx.page.section.column_set_gap;
    }
}

/// The columns that the cursor's paragraph begins, unless they are already in force.
pub fn change_at<'a>(paragraphs: Paragraphs<'a>, cursor: &Cursor<'a>) -> Option<&'a Columns> {
    let index = cursor.paragraph;
    let has_begun = cursor.columns.is_some_and(|(begun, _)| begun == index);
    if has_begun || !cursor.parallel.is_empty() { None } else { defined_at(paragraphs, index) }
}

/// The columns that the paragraph at `index` defines. Endnotes define none.
pub fn defined_at(paragraphs: Paragraphs<'_>, index: usize) -> Option<&Columns> {
    if paragraphs.is_endnote(index) {
        return None;
    }
    paragraphs.get(index)?.runs.iter().find_map(|run| match &run.content {
        Content::Control(control) => match &**control {
            Control::Columns(columns) => Some(columns),
            _ => None,
        },
        _ => None,
    })
}

/// A set of columns that is about to be filled.
pub struct ColumnSet<'s, 'a> {
    pub ctx: &'s Context<'a>,
    pub paragraphs: Paragraphs<'a>,
    pub region: &'s Region<'s>,
    pub top: Hu,
    /// Nothing stands in the region yet.
    pub opens_region: bool,
    pub obstacles: &'s Obstacles,
    /// The columns end where the document stores that they do.
    follows_stored_breaks: bool,
}

impl<'s, 'a> ColumnSet<'s, 'a> {
    /// Fills the columns that are in force at `cursor`.
    fn fill(&self, cursor: Cursor<'a>) -> Limited<Filled<'a>> {
        let Some((_, columns)) = cursor.columns.filter(|(_, columns)| columns.count > 1) else {
            return notes::fill(self.whole_width(), cursor, self.obstacles);
        };
        let spans = spans(columns, self.region.size.width, &self.ctx.page);
        let mut filled = match columns.kind {
            ColumnKind::Parallel => parallel::fill(self, &spans, cursor)?,
            kind => self.fill_in_turn(&spans, kind, cursor)?,
        };
        if let Some(line) = columns.separator {
            for pair in spans.windows(2) {
                let x = (pair[0].right.min(pair[1].right) + pair[0].left.max(pair[1].left)) / 2;
                let (from, to) = (Xy::new(x, self.top), Xy::new(x, filled.bottom));
                filled.items.push(Placed::Rule { from, to, line });
            }
        }
        Ok(filled)
    }

    /// The column at `index` of `spans`, down to `bottom`.
    pub fn column(&self, spans: &[Span], index: usize, bottom: Hu) -> Column<'s, 'a> {
        Column {
            ctx: self.ctx,
            paragraphs: self.paragraphs,
            region: self.region,
            area: spans[index].between(self.top, bottom),
            opens_region: self.opens_region && index == 0,
            progress: self.region.progress.only_if(self.opens_region),
            may_break: self.region.is_body() || index + 1 < spans.len(),
            is_balancing: self.follows_stored_breaks,
        }
    }

    /// The whole set as one column.
    fn whole_width(&self) -> Column<'s, 'a> {
        let Extent { width, height } = self.region.size;
        self.column(&[Span { left: Hu::ZERO, right: width }], 0, height)
    }

    /// Fills columns that the text runs through one after another.
    fn fill_in_turn(
        &self,
        spans: &[Span],
        kind: ColumnKind,
        cursor: Cursor<'a>,
    ) -> Limited<Filled<'a>> {
        let filled = if self.note_placement() == NotePlacement::AcrossColumns {
            notes::fill_across(self.whole_width(), cursor.clone(), |bottom, cursor| {
                self.fill_down_to(spans, bottom, cursor)
            })?
        } else {
            self.fill_down_to(spans, self.region.size.height, cursor.clone())?
        };
        // Hancom evens out any columns that others follow, and any in a cell or text box. At the
        // end of a page it does so only for the balanced kind (배분 다단). Measured from stored lines.
        let balances = match filled.stop {
            Stop::NewColumns => true,
            Stop::End | Stop::Page => kind == ColumnKind::Balanced || !self.region.is_body(),
            Stop::Column => false,
        };
        match self.ctx.for_search().filter(|_| balances && can_be_balanced(&filled)) {
            Some(ctx) => ColumnSet { ctx: &ctx, ..*self }.balance(spans, &cursor, filled),
            None => Ok(filled),
        }
    }

    /// Even columns that hold all that `best` does: as Hancom divided them if the document shows
    /// that, and else the shortest, found by halving. Hancom's are not always the shortest.
    fn balance(
        &self,
        spans: &[Span],
        cursor: &Cursor<'a>,
        mut best: Filled<'a>,
    ) -> Limited<Filled<'a>> {
        /// Closer than this, two heights hold the same lines.
        const PRECISION: Hu = Hu(100);
        let holds_all = |tried: &Filled, best: &Filled| {
            tried.stop == best.stop
                && tried.cursor.paragraph == best.cursor.paragraph
                && !tried.cursor.has_waiting()
        };
        let as_stored = ColumnSet { follows_stored_breaks: true, ..*self }.fill_down_to(
            spans,
            self.region.size.height,
            cursor.clone(),
        )?;
        if holds_all(&as_stored, &best) && stored::are_balanced(&as_stored.items) {
            return Ok(as_stored);
        }

        let mut too_short = self.top;
        while best.bottom - too_short > PRECISION {
            let bottom = too_short + (best.bottom - too_short) / 2;
            let size = Extent { height: bottom, ..self.region.size };
            let region = Region { size, progress: Progress::Optional, ..*self.region };
            let tried = ColumnSet { region: &region, ..*self }.fill_down_to(
                spans,
                bottom,
                cursor.clone(),
            )?;
            // A table that is wider than its column would leave the page from a later one, and
            // Hancom keeps it where it is. Inferred from the stored lines of two documents.
            let stays_inside = self.overhang(&tried) <= self.overhang(&best);
            if holds_all(&tried, &best) && tried.bottom <= bottom && stays_inside {
                best = tried;
            } else {
                too_short = bottom;
            }
        }
        Ok(best)
    }

    /// How far the floats of `filled` reach beyond the right edge of the region.
    fn overhang(&self, filled: &Filled) -> Hu {
        let beyond = |item: &Placed| match item {
            Placed::Float(float) => float.area.right - self.region.size.width,
            _ => Hu::ZERO,
        };
        filled.items.iter().map(beyond).fold(Hu::ZERO, Hu::max)
    }

    fn fill_down_to(&self, spans: &[Span], bottom: Hu, cursor: Cursor<'a>) -> Limited<Filled<'a>> {
        let fill = |index: usize, cursor, obstacles: &Obstacles| {
            let column = self.column(spans, index, bottom);
            match self.note_placement() {
                NotePlacement::AcrossColumns => column.fill(cursor, obstacles),
                NotePlacement::RightColumn if index + 1 < spans.len() => {
                    column.fill(cursor, obstacles).map(notes::pass_on)
                }
                _ => notes::fill(column, cursor, obstacles),
            }
        };
        let mut all = fill(0, cursor, self.obstacles)?;
        for index in 1..spans.len() {
            if all.stop != Stop::Column && !all.cursor.has_waiting() {
                break;
            }
            let next = fill(index, std::mem::take(&mut all.cursor), &all.obstacles)?;
            all = all.followed_by(next);
        }
        Ok(all)
    }

    fn note_placement(&self) -> NotePlacement {
        if self.region.is_body() {
            self.ctx.page.section.footnotes.placement
        } else {
            NotePlacement::EachColumn
        }
    }
}

/// Whether filled columns may be shortened. Footnotes and waiting floats need their full height.
fn can_be_balanced(filled: &Filled) -> bool {
    let has_notes = filled.items.iter().any(|item| matches!(item, Placed::Note { .. }));
    !has_notes && !filled.cursor.has_waiting()
}

/// The stretch of each column within `width`, in the order that they are filled.
fn spans(columns: &Columns, width: Hu, page: &PageState) -> Vec<Span> {
    let count = i32::from(columns.count);
    let total: u64 = columns.shares.iter().map(|&(own, gap)| u64::from(own) + u64::from(gap)).sum();
    let share = |part: u32| Hu((f64::from(width.0) * f64::from(part) / total as f64) as i32);
    let equal = ((width - columns.gap * (count - 1)) / count, columns.gap);
    let unequal = total > 0 && columns.shares.len() == count as usize;
    let mut left = Hu::ZERO;
    let mut spans = Vec::new();
    for index in 0..count as usize {
        let (own, gap) = match columns.shares.get(index) {
            Some(&(own, gap)) if unequal => (share(own), share(gap)),
            _ => equal,
        };
        spans.push(Span { left, right: left + own.max(NARROWEST_LINE) });
        left += own + gap;
    }
    if columns.order == ColumnOrder::RightToLeft
        || (columns.order == ColumnOrder::Mirrored && page.is_even())
    {
        for span in &mut spans {
            *span = Span { left: width - span.right, right: width - span.left };
        }
    }
    spans
}

//! Dividing a region into bands of columns.
//!
//! A band runs from one column definition to the next, or to the region's end.

use super::column::{Column, Filled, Stop};
use super::{Cursor, Flowed, Obstacle, Placed, Region, Story, Surroundings, notes};
use crate::layout::context::Context;
use crate::layout::geometry::Span;
use crate::layout::inline::NARROWEST_LINE;
use crate::model::*;

/// The distance from one band to the next: 4 mm.
const BAND_GAP: Hu = Hu(1134);

/// Fills `region` band by band.
pub fn fill<'a>(
    ctx: &Context<'a>,
    story: Story<'_, 'a>,
    mut cursor: Cursor<'a>,
    region: &Region,
) -> (Flowed<'a>, Cursor<'a>) {
    let mut flowed = Flowed::default();
    let mut obstacles = match region.frame {
        Surroundings::Body { fixed, .. } => fixed.to_vec(),
        _ => Vec::new(),
    };
    let mut top = Hu::ZERO;
    loop {
        if let Some(columns) = change_at(story, &cursor) {
            cursor.columns = Some((cursor.paragraph, columns));
        }
        let opens_region = flowed.items.is_empty();
        let band = Band { ctx, story, region, top, opens_region, obstacles: &obstacles };
        let mut filled = band.fill(cursor);
        if opens_region {
            flowed.items = filled.items;
        } else {
            flowed.items.append(&mut filled.items);
        }
        flowed.height = flowed.height.max(filled.bottom);
        (cursor, obstacles) = (filled.cursor, filled.obstacles);
        if filled.stop != Stop::NewColumns || !cursor.floats.is_empty() {
            return (flowed, cursor);
        }
        top = filled.bottom + BAND_GAP;
    }
}

/// The columns that the cursor's paragraph begins, unless they are already in force.
pub fn change_at<'a>(story: Story<'_, 'a>, cursor: &Cursor<'a>) -> Option<&'a Columns> {
    let index = cursor.paragraph;
    if cursor.columns.is_some_and(|(begun, _)| begun == index) || story.is_endnote(index) {
        return None;
    }
    story.get(index)?.0.runs.iter().find_map(|run| match &run.content {
        Content::Control(control) => match &**control {
            Control::Columns(columns) => Some(columns),
            _ => None,
        },
        _ => None,
    })
}

/// A band that is about to be filled.
struct Band<'b, 'a> {
    ctx: &'b Context<'a>,
    story: Story<'b, 'a>,
    region: &'b Region<'b>,
    top: Hu,
    opens_region: bool,
    obstacles: &'b [Obstacle],
}

impl<'a> Band<'_, 'a> {
    fn fill(&self, cursor: Cursor<'a>) -> Filled<'a> {
        let Extent { width, height } = self.region.size;
        let Some((_, columns)) = cursor.columns.filter(|(_, columns)| columns.count > 1) else {
            return self.fill_down_to(&[Span { left: Hu::ZERO, right: width }], height, cursor);
        };
        let spans = spans(columns, width, self.ctx.on_even_page());
        let mut filled = self.fill_down_to(&spans, height, cursor.clone());
        let balances = match filled.stop {
            Stop::NewColumns => columns.kind != ColumnKind::Parallel,
            Stop::End | Stop::Page => {
                columns.kind == ColumnKind::Balanced || !self.region.is_body()
            }
            Stop::Column => false,
        };
        if balances && can_be_balanced(&filled) {
            filled = self.balance(&spans, &cursor, filled);
        }
        if let Some(line) = columns.separator {
            let bottom = filled.bottom;
            for pair in spans.windows(2) {
                let x = (pair[0].right.min(pair[1].right) + pair[0].left.max(pair[1].left)) / 2;
                filled.items.push(Placed::Rule {
                    from: Xy::new(x, self.top),
                    to: Xy::new(x, bottom),
                    line,
                });
            }
        }
        filled
    }

    /// The lowest columns that hold all that `best` does.
    fn balance(&self, spans: &[Span], cursor: &Cursor<'a>, mut best: Filled<'a>) -> Filled<'a> {
        /// Closer than this, two heights hold the same lines.
        const PRECISION: Hu = Hu(100);
        let mut too_low = self.top;
        while best.bottom - too_low > PRECISION {
            let bottom = too_low + (best.bottom - too_low) / 2;
            let size = Extent { height: bottom, ..self.region.size };
            let region = Region { size, must_advance: false, ..*self.region };
            let tried =
                Band { region: &region, ..*self }.fill_down_to(spans, bottom, cursor.clone());
            let holds_all = tried.stop == best.stop
                && tried.cursor.paragraph == best.cursor.paragraph
                && tried.cursor.floats.is_empty()
                && tried.bottom <= bottom;
            if holds_all {
                best = tried;
            } else {
                too_low = bottom;
            }
        }
        best
    }

    /// Fills the columns at `spans` in turn.
    fn fill_down_to(&self, spans: &[Span], bottom: Hu, cursor: Cursor<'a>) -> Filled<'a> {
        let column = |index: usize, opens_region| Column {
            ctx: self.ctx,
            story: self.story,
            region: self.region,
            area: spans[index].between(self.top, bottom),
            opens_region,
            must_advance: self.region.must_advance && self.opens_region,
            may_break: self.region.is_body() || index + 1 < spans.len(),
        };
        let mut all = notes::fill(column(0, self.opens_region), cursor, self.obstacles);
        for index in 1..spans.len() {
            let waits = !all.cursor.floats.is_empty() || !all.cursor.notes.is_empty();
            if all.stop != Stop::Column && !waits {
                break;
            }
            let mut next = notes::fill(column(index, false), all.cursor, &all.obstacles);
            all.items.append(&mut next.items);
            all = Filled {
                items: all.items,
                bottom: all.bottom.max(next.bottom),
                next_top: all.next_top.max(next.next_top),
                ..next
            };
        }
        all
    }
}

/// Whether a band's columns may be shortened. Stored lines that reach a later
/// column are balanced already, and floats and notes hold the columns' height.
fn can_be_balanced(filled: &Filled) -> bool {
    let mut lines = filled.items.iter().filter_map(Placed::as_line);
    let ends = lines.next().zip(lines.next_back());
    let is_stored =
        ends.is_some_and(|(first, last)| last.line.stored.is_some() && first.column != last.column);
    let has_notes = filled.items.iter().any(|item| matches!(item, Placed::Note { .. }));
    !is_stored && !has_notes && filled.cursor.floats.is_empty()
}

/// The stretch of each column within `width`, in the order that they are filled.
fn spans(columns: &Columns, width: Hu, even_page: bool) -> Vec<Span> {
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
        || (columns.order == ColumnOrder::Mirrored && even_page)
    {
        for span in &mut spans {
            *span = Span { left: width - span.right, right: width - span.left };
        }
    }
    spans
}

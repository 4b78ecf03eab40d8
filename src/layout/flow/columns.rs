//! Dividing a region into bands of columns.
//!
//! A band runs from one column definition to the next, or to the region's end.

use super::band::Band;
use super::column::Stop;
use super::{Cursor, Flowed, Region, Story, Surroundings};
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
    let has_begun = cursor.columns.is_some_and(|(begun, _)| begun == index);
    if has_begun || !cursor.strands.is_empty() { None } else { defined_at(story, index) }
}

/// The columns that the paragraph at `index` defines. Endnotes define none.
pub fn defined_at<'a>(story: Story<'_, 'a>, index: usize) -> Option<&'a Columns> {
    if story.is_endnote(index) {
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

/// The stretch of each column within `width`, in the order that they are filled.
pub fn spans(columns: &Columns, width: Hu, even_page: bool) -> Vec<Span> {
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

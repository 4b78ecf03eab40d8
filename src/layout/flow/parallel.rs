//! Parallel columns (평행 다단), which work like the rows of a table.
//!
//! Text moves on to the next column only at a column break. What does not fit goes on in the same
//! column of the next page, and a break in the last column begins a new row below the longest. This
//! is inferred from Hancom's manual; no document with a PDF has such columns.

use super::column::{Column, Filled, Stop};
use super::multicolumn::{self, ColumnSet};
use super::{Cursor, Paragraphs, notes};
use crate::geometry::Span;
use crate::model::Break;
use crate::work::Limited;

/// What is left of one column of a row.
#[derive(Clone)]
pub struct UnfinishedColumn<'a> {
    /// Its position among the columns.
    index: usize,
    cursor: Cursor<'a>,
    /// The index of the first paragraph that is not its own.
    end: usize,
}

/// Fills the row that begins or goes on at `cursor`.
pub fn fill<'a>(
    set: &ColumnSet<'_, 'a>,
    spans: &[Span],
    mut cursor: Cursor<'a>,
) -> Limited<Filled<'a>> {
    let mut columns = std::mem::take(&mut cursor.parallel);
    if columns.is_empty() {
        let first = set.paragraphs.get(cursor.paragraph);
        let wants_page = first.is_some_and(|first| first.break_before == Some(Break::Page));
        if wants_page && set.region.is_body() && !set.opens_region {
            return Ok(Filled {
                stop: Stop::Page,
                ..Filled::empty(set.top, cursor, set.obstacles)
            });
        }
        columns = row(set.paragraphs, &mut cursor, spans.len());
    }
    let mut all = Filled::empty(set.top, Cursor::default(), set.obstacles);
    for own in columns {
        let column = Column {
            paragraphs: set.paragraphs.until(own.end),
            opens_region: set.opens_region,
            ..set.column(spans, own.index, set.region.size.height)
        };
        let filled = notes::fill(column, own.cursor, &all.obstacles)?;
        if !filled.cursor.is_finished(column.paragraphs) {
            cursor.parallel.push(UnfinishedColumn { cursor: filled.cursor.clone(), ..own });
        }
        all = all.followed_by(filled);
    }
    let stop = if !cursor.parallel.is_empty() {
        Stop::Column
    } else if cursor.paragraph < set.paragraphs.len() {
        Stop::NewColumns
    } else {
        Stop::End
    };
    Ok(Filled { cursor, stop, ..all })
}

/// Divides the row that begins at `cursor` among the columns, and moves the cursor past it.
fn row<'a>(
    paragraphs: Paragraphs<'a>,
    cursor: &mut Cursor<'a>,
    count: usize,
) -> Vec<UnfinishedColumn<'a>> {
    let break_at = |index| paragraphs.get(index).and_then(|paragraph| paragraph.break_before);
    let defines_columns = |index| multicolumn::defined_at(paragraphs, index).is_some();
    let mut columns = Vec::new();
    while columns.len() < count {
        let next =
            Cursor { paragraph: cursor.paragraph, columns: cursor.columns, ..Cursor::default() };
        let start = std::mem::replace(cursor, next);
        let is_edge = |&index: &usize| break_at(index).is_some() || defines_columns(index);
        let end = (start.paragraph + 1..paragraphs.len()).find(is_edge).unwrap_or(paragraphs.len());
        columns.push(UnfinishedColumn { index: columns.len(), cursor: start, end });
        cursor.paragraph = end;
        if break_at(end) != Some(Break::Column) || defines_columns(end) {
            break;
        }
    }
    columns
}

//! Parallel columns (평행 다단), which work like the rows of a table.
//!
//! Text moves on to the next column only at a column break. What does not fit
//! goes on in the same column of the next page, and a break in the last column
//! begins a new row below the longest.

use super::band::Band;
use super::column::{Column, Filled, Stop};
use super::{Cursor, Story, columns, notes};
use crate::layout::geometry::Span;
use crate::model::Break;

/// What is left of one column of a row.
#[derive(Clone)]
pub struct Strand<'a> {
    column: usize,
    cursor: Cursor<'a>,
    /// The index of the first paragraph that is not its own.
    end: usize,
}

/// Fills the row that begins or goes on at `cursor`.
pub fn fill<'a>(band: &Band<'_, 'a>, spans: &[Span], mut cursor: Cursor<'a>) -> Filled<'a> {
    let mut strands = std::mem::take(&mut cursor.strands);
    if strands.is_empty() {
        let first = band.story.get(cursor.paragraph);
        let wants_page =
            first.is_some_and(|(paragraph, _)| paragraph.break_before == Some(Break::Page));
        if wants_page && band.region.is_body() && !band.opens_region {
            return Filled { stop: Stop::Page, ..Filled::empty(band.top, cursor, band.obstacles) };
        }
        strands = row(band.story, &mut cursor, spans.len());
    }
    let mut all = Filled::empty(band.top, Cursor::default(), band.obstacles);
    for strand in strands {
        let column = band.column(spans, strand.column, band.region.size.height);
        let column = Column {
            story: band.story.until(strand.end),
            opens_region: band.opens_region,
            ..column
        };
        let filled = notes::fill(column, strand.cursor, &all.obstacles);
        if !filled.cursor.is_finished(column.story) {
            cursor.strands.push(Strand { cursor: filled.cursor.clone(), ..strand });
        }
        all = all.followed_by(filled);
    }
    let stop = match cursor.strands.is_empty() {
        false => Stop::Column,
        true if cursor.paragraph < band.story.len() => Stop::NewColumns,
        true => Stop::End,
    };
    Filled { cursor, stop, ..all }
}

/// Divides the row that begins at `cursor` among the columns, and moves the cursor past it.
fn row<'a>(story: Story<'_, 'a>, cursor: &mut Cursor<'a>, count: usize) -> Vec<Strand<'a>> {
    let break_at = |index| story.get(index).and_then(|(paragraph, _)| paragraph.break_before);
    let mut strands = Vec::new();
    while strands.len() < count {
        let next =
            Cursor { paragraph: cursor.paragraph, columns: cursor.columns, ..Cursor::default() };
        let start = std::mem::replace(cursor, next);
        let is_edge = |&index: &usize| {
            break_at(index).is_some() || columns::defined_at(story, index).is_some()
        };
        let end = (start.paragraph + 1..story.len()).find(is_edge).unwrap_or(story.len());
        strands.push(Strand { column: strands.len(), cursor: start, end });
        cursor.paragraph = end;
        if break_at(end) != Some(Break::Column) || columns::defined_at(story, end).is_some() {
            break;
        }
    }
    strands
}

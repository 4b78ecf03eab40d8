//! Numbers beside the lines of the body.

use super::Draft;
use super::label::Label;
use crate::geometry::ascent;
use crate::layout::flow::PlacedLine;
use crate::model::{Hu, NoteNumbering, Xy};
use crate::page::Frame;

/// The distance of the numbers from the text, where the section leaves it to Hancom.
const AUTOMATIC_DISTANCE: Hu = Hu(2834);

/// Gives `draft` the number of its first line, and returns that of the next page's.
pub fn count(draft: &mut Draft, next: Option<u32>) -> Option<u32> {
    let Some(settings) = draft.ctx.page.section.line_numbers else { return next };
    let restarts = match settings.numbering {
        NoteNumbering::Continuous => false,
        NoteNumbering::PerSection => draft.position == 1,
        NoteNumbering::PerPage => true,
    };
    draft.first_line = next.filter(|_| !restarts).unwrap_or(settings.start.max(1));
    Some(draft.first_line.saturating_add(counted(draft).count() as u32))
}

/// Draws the numbers, each ending at the same distance from its column.
pub fn paint(draft: &Draft, frame: &mut Frame) {
    let ctx = &draft.ctx;
    let Some(settings) = ctx.page.section.line_numbers else { return };
    let distance =
        if settings.distance > Hu::ZERO { settings.distance } else { AUTOMATIC_DISTANCE };
    let shape = ctx.styles.base;
    let body = ctx.page.sheet().body;
    for (index, placed) in (0..).zip(counted(draft)) {
        let number = draft.first_line.saturating_add(index);
        if number.is_multiple_of(settings.every) {
            let label = Label::new(ctx, &number.to_string(), Some(shape));
            let x = body.left + placed.column.left - distance - label.size.width;
            let y = body.top + placed.top + placed.line.baseline - ascent(label.size.height);
            frame.push(label.at(Xy::new(x, y)));
        }
    }
}

/// The lines of the body that have a number.
fn counted<'p, 'a>(draft: &'p Draft<'a>) -> impl Iterator<Item = &'p PlacedLine<'a>> {
    draft.body.lines().filter(|line| !line.paragraph.shape.suppress_line_numbers)
}

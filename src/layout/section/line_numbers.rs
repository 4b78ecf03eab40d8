//! Numbers beside the lines of the body.

use super::label::Label;
use super::page::Draft;
use crate::layout::context::Context;
use crate::layout::flow::PlacedLine;
use crate::layout::inline::ascent;
use crate::model::{Hu, Id, NoteNumbering, Xy};
use crate::page::Frame;

/// The distance of the numbers from the text, where the section leaves it to Hancom.
const AUTOMATIC_DISTANCE: Hu = Hu(2834);

/// Gives `page` the number of its first line, and returns that of the next page's.
pub fn count(page: &mut Draft, next: u32) -> u32 {
    let Some(settings) = page.section.line_numbers else { return next };
    let restarts = match settings.numbering {
        NoteNumbering::Continuous => next == 0,
        NoteNumbering::PerSection => page.position == 1,
        NoteNumbering::PerPage => true,
    };
    page.first_line = if restarts { settings.start.max(1) } else { next };
    page.first_line.saturating_add(counted(page).count() as u32)
}

/// Draws the numbers, each ending at the same distance from its column.
pub fn paint(ctx: &Context, page: &Draft, frame: &mut Frame) {
    let Some(settings) = page.section.line_numbers else { return };
    let distance =
        if settings.distance > Hu::ZERO { settings.distance } else { AUTOMATIC_DISTANCE };
    let shape = &ctx.document.char_shapes[ctx.document.styles[Id::default()].char_shape];
    let body = page.sheet.body;
    for (index, placed) in (0..).zip(counted(page)) {
        let number = page.first_line.saturating_add(index);
        if number.is_multiple_of(settings.every) {
            let label = Label::new(ctx, &number.to_string(), Some(shape));
            let x = body.left + placed.column.left - distance - label.size.width;
            let y = body.top + placed.top + placed.line.baseline - ascent(label.size.height);
            frame.push(label.at(Xy::new(x, y)));
        }
    }
}

/// The lines of the body that have a number.
fn counted<'p, 'a>(page: &'p Draft<'a>) -> impl Iterator<Item = &'p PlacedLine<'a>> {
    page.body.lines().filter(|line| !line.paragraph.shape.suppress_line_numbers)
}

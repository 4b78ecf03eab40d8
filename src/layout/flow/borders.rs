//! The borders and backgrounds of paragraphs.

use super::{Flowed, PlacedLine};
use crate::layout::context::Context;
use crate::layout::paint;
use crate::model::{Hu, Sides};
use crate::page::Frame;

/// Draws the box of each paragraph, or of each run of connected paragraphs.
pub fn paint(ctx: &Context, flowed: &Flowed, frame: &mut Frame) {
    let mut lines = flowed.lines().peekable();
    while let Some(first) = lines.next() {
        let mut last = first;
        while let Some(next) = lines.next_if(|next| shares_box(last, next)) {
            last = next;
        }
        let border = first.paragraph.shape.border;
        let Some(look) = ctx.border_fill(border.border_fill) else { continue };
        let span = if border.ignore_margins {
            first.column
        } else {
            first.paragraph.span.shifted(first.column.left)
        };
        // A background runs on through the spacing into the next paragraph's.
        let joins = lines.peek().is_some_and(|next| {
            next.column == last.column
                && next.paragraph.shape.border.border_fill == border.border_fill
        });
        let spacing =
            if joins && look.borders == Sides::splat(None) { last.line.spacing } else { Hu::ZERO };
        let area = span.between(first.top, last.bottom() + spacing).outset(border.padding);
        paint::fill_rect(ctx, frame, area.rect(), &look.fill);
        paint::border(frame, area.rect(), look.borders);
    }
}

fn shares_box(line: &PlacedLine, next: &PlacedLine) -> bool {
    let (own, other) = (line.paragraph.shape.border, next.paragraph.shape.border);
    let connected = own.connect && own.border_fill == other.border_fill;
    line.column == next.column && (!next.line.is_first() || connected)
}

//! The borders and backgrounds of paragraphs.

use super::{Flowed, PlacedLine, Story};
use crate::layout::context::Context;
use crate::layout::inline::Composed;
use crate::layout::paint;
use crate::model::{Hu, Paragraph};
use crate::page::Frame;

/// Whether a line is at the top of its paragraph's box, and whether at the bottom.
/// A box that goes on in another column is left open there.
#[derive(Debug, Clone, Copy)]
pub struct BoxEnds {
    pub top: bool,
    pub bottom: bool,
}

impl BoxEnds {
    /// The ends of the box that the paragraph at `index` has, with those connected to it.
    pub fn of(ctx: &Context, story: Story, index: usize) -> Self {
        let joins_next = |index: usize| {
            story
                .get(index)
                .zip(story.get(index + 1))
                .is_some_and(|(a, b)| are_connected(ctx, a.0, b.0))
        };
        Self { top: !index.checked_sub(1).is_some_and(joins_next), bottom: !joins_next(index) }
    }
}

fn are_connected(ctx: &Context, above: &Paragraph, below: &Paragraph) -> bool {
    let [above, below] = [above, below].map(|own| ctx.document.para_shapes[own.shape].border);
    above.connect && ctx.border_fill(above.border_fill) == ctx.border_fill(below.border_fill)
}

/// Draws the box of each paragraph, or of each run of connected paragraphs. It
/// takes in the space before them, and if they connect and have no space after,
/// the spacing of their last line.
pub fn paint(ctx: &Context, flowed: &Flowed, frame: &mut Frame) {
    let mut lines = flowed.lines().peekable();
    while let Some(first) = lines.next() {
        let mut last = first;
        while let Some(next) =
            lines.next_if(|next| !last.box_ends.bottom && next.column == last.column)
        {
            last = next;
        }
        ctx.work.draw(frame, |frame| paint_box(ctx, frame, first, last));
    }
}

fn paint_box(ctx: &Context, frame: &mut Frame, first: &PlacedLine, last: &PlacedLine) {
    let border = first.paragraph.shape.border;
    let Some(look) = ctx.border_fill(border.border_fill) else { return };
    let span = if border.within_margins {
        first.paragraph.span.shifted(first.column.left)
    } else {
        first.column
    };
    let before = if first.line.is_first() { first.paragraph.spacing.before } else { Hu::ZERO };
    let Composed { shape, spacing, .. } = &*last.paragraph;
    let reaches_next = last.box_ends.bottom && shape.border.connect && spacing.after == Hu::ZERO;
    let after = if reaches_next { last.line.spacing } else { Hu::ZERO };
    let area = span.between(first.top - before, last.bottom() + after).outset(border.padding);
    let mut sides = look.borders;
    sides.top = sides.top.filter(|_| first.box_ends.top);
    sides.bottom = sides.bottom.filter(|_| last.box_ends.bottom);
    paint::fill_rect(ctx, frame, area.rect(), &look.fill);
    paint::border(frame, area.rect(), sides);
}

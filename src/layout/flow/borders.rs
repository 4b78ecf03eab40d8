//! The borders and backgrounds of paragraphs.
//!
//! They take no room: Hancom draws them around lines that are already placed, and lets their
//! padding reach into whatever is next to them.

use super::{Flowed, Paragraphs, PlacedLine};
use crate::layout::context::Engine;
use crate::layout::inline::Composed;
use crate::model::{Hu, Paragraph};
use crate::page::Frame;
use crate::work::Limited;

/// Whether a line is at the top of its paragraph's box, and whether at the bottom. A box that goes
/// on in another column has neither there, and is left open.
#[derive(Debug, Clone, Copy)]
pub struct BoxEnds {
    pub top: bool,
    pub bottom: bool,
}

impl BoxEnds {
    /// The ends of the box that the paragraph at `index` has, with those connected to it.
    pub fn of(engine: &Engine, paragraphs: Paragraphs, index: usize) -> Self {
        let joins_next = |index: usize| {
            let pair = paragraphs.get(index).zip(paragraphs.get(index + 1));
            pair.is_some_and(|(above, below)| are_connected(engine, above, below))
        };
        Self { top: !index.checked_sub(1).is_some_and(joins_next), bottom: !joins_next(index) }
    }
}

/// Whether two paragraphs share one box (문단 테두리 연결). The upper one's setting decides. Their
/// borders are compared by look and not by id, because documents define the same one many times.
fn are_connected(engine: &Engine, above: &Paragraph, below: &Paragraph) -> bool {
    let [above, below] = [above, below].map(|own| engine.document.para_shapes[own.shape].border);
    above.connect && engine.border_fill(above.border_fill) == engine.border_fill(below.border_fill)
}

/// Paints the box of each paragraph, or of each run of connected paragraphs.
pub fn paint(engine: &Engine, flowed: &Flowed, frame: &mut Frame) -> Limited<()> {
    let mut lines = flowed.lines().peekable();
    while let Some(first) = lines.next() {
        let mut last = first;
        while let Some(next) =
            lines.next_if(|next| !last.box_ends.bottom && next.column == last.column)
        {
            last = next;
        }
        paint_box(engine, frame, first, last)?;
    }
    Ok(())
}

fn paint_box(
    engine: &Engine,
    frame: &mut Frame,
    first: &PlacedLine,
    last: &PlacedLine,
) -> Limited<()> {
    let border = first.paragraph.shape.border;
    let Some(look) = engine.border_fill(border.border_fill) else { return Ok(()) };
    // The box spans the column. With 문단 여백 무시 ("ignore the paragraph's margins") it leaves
    // the margins out, and so is narrower. Measured from Hancom's PDFs.
    let span = if border.within_margins {
        first.paragraph.span.shifted(first.column.left)
    } else {
        first.column
    };
    // It takes in the space before the paragraph, but not the space after. Inferred.
    let before = if first.line.is_first() { first.paragraph.spacing.before } else { Hu::ZERO };
    // It ends at the bottom of the last line. But a box that is set to connect and has no space
    // after reaches down to the next paragraph, even when that has another border. Without this, a
    // white stripe would part two shaded paragraphs. Inferred from two documents.
    let Composed { shape, spacing, .. } = &*last.paragraph;
    let reaches_next = last.box_ends.bottom && shape.border.connect && spacing.after == Hu::ZERO;
    let after = if reaches_next { last.line.spacing } else { Hu::ZERO };

    let area = span.between(first.top - before, last.bottom() + after).outset(border.padding);
    let mut sides = look.borders;
    sides.top = sides.top.filter(|_| first.box_ends.top);
    sides.bottom = sides.bottom.filter(|_| last.box_ends.bottom);
    engine.drawer.fill(frame, area.rect(), &look.fill)?;
    engine.drawer.border(frame, area.rect(), sides)
}

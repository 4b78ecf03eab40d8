//! Vertical writing: the ordinary flow, in a space turned a quarter clockwise.
//!
//! Lines run down the box and follow each other from right to left. Characters and objects that
//! stand upright are turned back where they are painted.

use super::{Flowed, Region, fill_all};
use crate::layout::context::Context;
use crate::layout::inline::NARROWEST_LINE;
use crate::layout::stored;
use crate::model::{Extent, Hu, TextList};
use crate::work::Limited;

/// Lays out all of `list` in a box of `size`.
pub fn fill_box<'a>(ctx: &Context<'a>, list: &'a TextList, size: Extent) -> Limited<Flowed<'a>> {
    let flowed = fill_all(ctx, list, &Region::endless(list, size.height, size.width))?;
    Ok(flowed.aligned(list.align, size.width).turned(size.width))
}

/// The least height, from that of `size` up, at which the lines of `list` fit its width. A cell
/// cannot grow wider, so vertical text makes room for itself by lengthening its lines.
pub fn least_height<'a>(ctx: &Context<'a>, list: &'a TextList, size: Extent) -> Limited<Hu> {
    /// No line is made longer than the longest paper. This is our bound.
    const LONGEST: Hu = Hu(120_000);
    /// Closer than this, two heights hold the same characters.
    const PRECISION: Hu = Hu(100);
    let Some(ctx) = ctx.for_search() else { return Ok(size.height) };
    let fill = |length| fill_all(&ctx, list, &Region::endless(list, length, size.width));
    if let Some(length) =
        stored::line_length(list, |length| fill(size.height.max(length.min(LONGEST))))?
    {
        return Ok(size.height.max(length.min(LONGEST)));
    }

    // Forced line breaks can need more width than there is, however long the lines are.
    let wanted = size.width.max(fill(LONGEST)?.height);
    let (mut short, mut long) = (size.height.max(NARROWEST_LINE), LONGEST);
    if fill(short)?.height <= wanted {
        return Ok(size.height);
    }
    while long - short > PRECISION {
        let middle = short + (long - short) / 2;
        if fill(middle)?.height <= wanted {
            long = middle;
        } else {
            short = middle;
        }
    }
    Ok(long)
}

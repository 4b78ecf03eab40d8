//! Vertical writing: the ordinary flow, in a space turned a quarter clockwise.
//!
//! Lines run down the box and follow each other from right to left. Characters
//! and objects that stand upright are turned back where they are drawn.

use super::{Flowed, Region, fill_all};
use crate::layout::context::Context;
use crate::layout::inline::NARROWEST_LINE;
use crate::model::{Extent, Hu, TextList};

/// Lays out all of `list` in a box of `size`.
pub fn fill_box<'a>(ctx: &Context<'a>, list: &'a TextList, size: Extent) -> Flowed<'a> {
    let flowed = fill_all(ctx, list, &Region::endless(list, size.height, size.width));
    flowed.aligned(list.align, size.width).turned(size.width)
}

/// The least height, from that of `size` up, at which the lines of `list` fit its width.
pub fn least_height<'a>(ctx: &Context<'a>, list: &'a TextList, size: Extent) -> Hu {
    /// No line is made longer than the longest paper.
    const LONGEST: Hu = Hu(120_000);
    /// Closer than this, two heights hold the same characters.
    const PRECISION: Hu = Hu(100);
    let stored = list.paragraphs.iter().flat_map(|paragraph| &paragraph.lines);
    if let Some(longest) = stored.map(|line| line.width).max().filter(|_| !ctx.settings.reflow) {
        return size.height.max(longest.min(LONGEST));
    }
    let Some(_search) = ctx.search() else { return size.height };
    let breadth = |length| fill_all(ctx, list, &Region::endless(list, length, size.width)).height;
    let wanted = size.width.max(breadth(LONGEST));
    let (mut short, mut long) = (size.height.max(NARROWEST_LINE), LONGEST);
    if breadth(short) <= wanted {
        return size.height;
    }
    while long - short > PRECISION {
        let middle = short + (long - short) / 2;
        *(if breadth(middle) <= wanted { &mut long } else { &mut short }) = middle;
    }
    long
}

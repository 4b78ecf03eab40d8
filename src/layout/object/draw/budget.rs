//! The bound on how much a document's shapes and fills may draw.

use std::cell::Cell;

use crate::layout::context::Context;
use crate::layout::work::segments;
use crate::limits::Limit;
use crate::page::{Affine, Frame};
use crate::warning::{Warning, WarningKind};

/// What an item of the page list and a segment of a path count against the elements limit.
const ITEM_COST: u64 = 8;
const SEGMENT_COST: u64 = 2;

/// What has been drawn so far. A few bytes can ask for thousands of tiles, or for another
/// copy of a large metafile, so the size of the file is no bound.
#[derive(Default)]
pub struct Budget(Cell<u64>);

impl Budget {
    /// Adds what `draw` draws, or else a warning if the budget is spent; says which.
    pub fn draw(&self, ctx: &Context, frame: &mut Frame, draw: impl FnOnce(&mut Frame)) -> bool {
        let (spent, limit) = (self.0.get(), ctx.settings.limits.get(Limit::Elements));
        if spent > limit {
            let message =
                format!("shapes and fills past the elements limit of {limit} are not drawn");
            frame.push(Warning::new(WarningKind::Unsupported, message));
            return false;
        }
        let (mut drawn, mut cost) = (Frame::new(), 0);
        draw(&mut drawn);
        drawn.walk(Affine::IDENTITY, &mut |item, _| {
            cost += ITEM_COST + SEGMENT_COST * segments(item) as u64;
        });
        // What `draw` spent on the way is part of this cost.
        self.0.set(spent + cost);
        frame.append(drawn);
        true
    }
}

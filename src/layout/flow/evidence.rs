//! Correcting the engine's positions by those that the document stores.
//!
//! A stored position is believed only as a step from a line on which the engine
//! and the document agree. So an error of ours does not carry on down the page,
//! while positions that are stale or invented lose their say at the first line
//! that gives them away.

use super::PlacedLine;
use crate::layout::geometry::{Area, GRAIN};
use crate::layout::inline::Line;
use crate::model::{Hu, StoredLine};

/// What the document says about a line.
pub enum Evidence {
    None,
    /// Its top is here.
    At(Hu),
    /// It opens the next column.
    NextColumn,
}

/// The evidence for `line`, which follows `above` in `column`.
pub fn weigh(above: &PlacedLine, line: &Line, column: Area) -> Evidence {
    let (Some(step_from), Some(stored)) = (witness(&above.line), witness(line)) else {
        return Evidence::None;
    };
    // An endnote's positions count from its own top, not the column's.
    let origin = above.top - step_from.y;
    if !above.in_note && !agree(origin, column.top) {
        return Evidence::None;
    }
    let top = origin + stored.y;
    if stored.y < step_from.y && step_from.text_height + step_from.spacing > Hu::ZERO {
        Evidence::NextColumn
    } else if stored.y > step_from.y && top + line.height <= column.bottom {
        // A position past the bottom is where Hancom first tried a line that it then moved on.
        Evidence::At(top)
    } else {
        Evidence::None
    }
}

/// The evidence for the first line of a section, before which nothing can have gone wrong.
pub fn weigh_first(line: &Line, column: Area) -> Evidence {
    let top = witness(line).map(|stored| column.top + stored.y);
    let is_far_down =
        |top: &Hu| *top > column.top + line.height && *top + line.height <= column.bottom;
    top.filter(is_far_down).map_or(Evidence::None, Evidence::At)
}

/// The stored line, if it was made for what the line holds now.
fn witness(line: &Line) -> Option<StoredLine> {
    line.stored.filter(|stored| agree(stored.text_height, line.height))
}

fn agree(stored: Hu, computed: Hu) -> bool {
    (stored - computed).abs() <= Hu(GRAIN)
}

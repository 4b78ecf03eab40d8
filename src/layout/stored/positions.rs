//! Correcting the engine's positions by those that the document stores.
//!
//! A stored position is believed only as a step from a line on which the engine and the document
//! agree. So an error of ours does not carry on down the page, while positions that are stale or
//! invented lose their say at the first line that gives them away.

use crate::geometry::{Area, LAYOUT_UNIT};
use crate::layout::flow::PlacedLine;
use crate::layout::inline::Line;
use crate::model::{Hu, StoredLine};

/// Where the engine is about to put a line.
pub struct Place<'p, 'a> {
    pub column: Area,
    /// The line above it in the column.
    pub above: Option<&'p PlacedLine<'a>>,
    /// It is the first line of a section's body.
    pub opens_section: bool,
    pub opens_endnote: bool,
    /// A float before it goes on in the next column.
    pub floats_wait: bool,
}

/// What the document says about a line.
pub enum Evidence {
    None,
    /// Its top is here.
    At(Hu),
    /// It opens the next column.
    NextColumn,
}

/// What the document says about `line`.
pub fn weigh(place: &Place, line: &Line) -> Evidence {
    // An endnote's positions count from its own top. After a float that goes on, they may count
    // from the top of any later page.
    if place.opens_endnote || place.floats_wait {
        return Evidence::None;
    }
    let Some(stored) = matching_stored_line(line) else { return Evidence::None };
    match place.above {
        Some(above) => weigh_step(above, line, stored, place.column),
        None if place.opens_section => weigh_first(line, stored, place.column),
        None => Evidence::None,
    }
}

/// The evidence for `line`, which follows `above` in `column`.
fn weigh_step(above: &PlacedLine, line: &Line, stored: StoredLine, column: Area) -> Evidence {
    let Some(step_from) = matching_stored_line(&above.line) else { return Evidence::None };
    let origin = above.top - step_from.y;
    if !above.in_note && !agree(origin, column.top) {
        return Evidence::None;
    }
    let top = origin + stored.y;
    // Positions begin again in each column, so a step back up is a break. A line spacing so tight
    // that lines do not advance is no such step.
    if stored.y < step_from.y && step_from.text_height + step_from.spacing > Hu::ZERO {
        Evidence::NextColumn
    } else if stored.y > step_from.y && top + line.height <= column.bottom {
        // A position past the bottom is where Hancom first tried a line that it then moved on.
        Evidence::At(top)
    } else {
        Evidence::None
    }
}

/// The evidence for the first line of a section, before which nothing can have gone wrong. If it is
/// stored far down, a float that we place otherwise has pushed it there.
fn weigh_first(line: &Line, stored: StoredLine, column: Area) -> Evidence {
    let top = column.top + stored.y;
    if stored.y > line.height && top + line.height <= column.bottom {
        Evidence::At(top)
    } else {
        Evidence::None
    }
}

/// The stored line, if its height shows that it was made for what the line holds now.
fn matching_stored_line(line: &Line) -> Option<StoredLine> {
    line.stored.map(|stored| stored.0).filter(|stored| agree(stored.text_height, line.height))
}

fn agree(stored: Hu, computed: Hu) -> bool {
    (stored - computed).abs() <= Hu(LAYOUT_UNIT)
}

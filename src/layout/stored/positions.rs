//! Correcting the engine's positions by those that the document stores.
//!
//! A program that deletes, copies or moves paragraphs leaves the positions of the others as they
//! were. Believing those would leave holes and false page breaks. And the engine needs little help:
//! between two plain lines it is exact, and in over a thousand documents that Hancom saved it finds
//! nearly every position by itself. So a stored position counts only where the engine has a reason
//! to be unsure, and only as a step from a line on which both agree.

use crate::geometry::{Area, LAYOUT_UNIT};
use crate::layout::flow::{Obstacle, PlacedLine};
use crate::layout::inline::{Composed, Line};
use crate::model::{Hu, StoredLine};

/// A column is nearly full if a line would leave no more than this below it. Whether such a line fits
/// depends on how Hancom rounded the page's height. Inferred from one document.
const NEARLY_FULL: Hu = Hu(100);

/// Heights that Hancom has scaled, as it does for raised and lowered text, are off by up to this.
const ROUNDING: Hu = Hu(10);

/// Where the engine is about to put a line.
pub struct Place<'p, 'a> {
    pub paragraph: &'p Composed<'a>,
    pub column: Area,
    /// The top that the engine has found.
    pub top: Hu,
    /// The line above it in the column.
    pub above: Option<&'p PlacedLine<'a>>,
    /// The floats that are placed so far.
    pub obstacles: &'p [Obstacle],
    /// The columns are being evened out, so that they may end anywhere.
    pub is_balancing: bool,
}

/// What the document says about a line.
pub enum Evidence {
    None,
    /// Its top is here.
    At(Hu),
    /// It opens the next column.
    NextColumn,
}

/// What the document says about `line`, as far as that is to be believed.
pub fn weigh(place: &Place, line: &Line) -> Evidence {
    let Some(stored) = matching_stored_line(line) else { return Evidence::None };
    let Some(origin) = origin(place) else { return Evidence::None };
    let top = origin + stored.y;
    if place.above.is_some_and(|above| steps_back(above, stored)) {
        let is_nearly_full = place.top + line.height + NEARLY_FULL >= place.column.bottom;
        return if is_nearly_full || place.is_balancing {
            Evidence::NextColumn
        } else {
            Evidence::None
        };
    }
    // A position past the bottom is where Hancom first tried a line that it then moved on.
    let fits = top + line.height <= place.column.bottom;
    if top != place.top && fits && explains(place, line, top) {
        Evidence::At(top)
    } else {
        Evidence::None
    }
}

/// The height that stored positions count from, if the line above shows that they still hold.
fn origin(place: &Place) -> Option<Hu> {
    let Some(above) = place.above else { return Some(place.column.top) };
    let origin = above.top - matching_stored_line(&above.line)?.y;
    // An endnote's positions count from its own top, not the column's.
    (above.in_note || agree(origin, place.column.top)).then_some(origin)
}

/// Whether `stored` lies above the line before it. Positions begin again in each column, so that is
/// a break, unless the line spacing is so tight that lines do not advance.
fn steps_back(above: &PlacedLine, stored: StoredLine) -> bool {
    let Some(before) = matching_stored_line(&above.line) else { return false };
    // Two columns of one line each have the same position.
    let is_no_lower =
        stored.y < before.y || (stored.y == before.y && above.top == above.column_top);
    is_no_lower && before.text_height + before.spacing > Hu::ZERO
}

/// Whether something that the engine is unsure of explains why `line` is stored at `top`.
///
/// An edit moves what follows it by whole lines. So a smaller error is believed next to a float,
/// whose shadow or outline Hancom may measure otherwise, and where heights come from fonts or from a
/// grid. A larger one is believed only if it puts the line right under a float, which no edit does
/// by chance: the engine was then wrong about whether the line fits beside that float.
fn explains(place: &Place, line: &Line, top: Hu) -> bool {
    let error = (top - place.top).abs();
    let is_under_float = |y: Hu| place.obstacles.iter().any(|own| agree(own.area.bottom, y));
    let has_unsure_height =
        |paragraph: &Composed| paragraph.has_font_heights() || paragraph.is_on_line_grid();
    let is_unsure = || {
        is_under_float(place.top)
            || has_unsure_height(place.paragraph)
            || place.above.is_some_and(|above| has_unsure_height(&above.paragraph))
    };
    error <= ROUNDING || (error < line.height && is_unsure()) || is_under_float(top)
}

/// The stored line, if its height shows that it was made for what the line holds now.
fn matching_stored_line(line: &Line) -> Option<StoredLine> {
    line.stored.map(|stored| stored.0).filter(|stored| agree(stored.text_height, line.height))
}

/// Whether two lengths are the same but for rounding.
pub(super) fn agree(stored: Hu, computed: Hu) -> bool {
    (stored - computed).abs() <= Hu(LAYOUT_UNIT)
}

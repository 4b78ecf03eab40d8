//! The diagonals and centre lines of a cell.

use super::line::rule;
use crate::model::{BorderFill, Diagonal, Line};
use crate::page::{Frame, Point, Rect};

/// Draws the lines that cross a cell.
pub fn draw(frame: &mut Frame, rect: Rect, look: &BorderFill) {
    let Some(line) = look.diagonal else { return };
    let Rect { x0, y0, x1, y1 } = rect;
    // Where both diagonals cross, neither fans out.
    let is_cross = look.slash.centre && look.backslash.centre;
    let plain =
        |own: Diagonal| if is_cross { Diagonal { below: false, above: false, ..own } } else { own };
    fan(frame, plain(look.backslash), Point::new(x0, y0), Point::new(x1, y1), line);
    fan(frame, plain(look.slash), Point::new(x1, y0), Point::new(x0, y1), line);
    let centre = rect.center();
    if look.horizontal_centre_line {
        rule(frame, Point::new(x0, centre.y), Point::new(x1, centre.y), line);
    }
    if look.vertical_centre_line {
        rule(frame, Point::new(centre.x, y0), Point::new(centre.x, y1), line);
    }
}

/// Draws the lines from one corner of a cell towards the opposite one.
fn fan(frame: &mut Frame, diagonal: Diagonal, from: Point, to: Point, line: Line) {
    let (from, to) = if diagonal.reversed { (to, from) } else { (from, to) };
    let middle = from.midpoint(to);
    if diagonal.centre && diagonal.crooked {
        let bend = |share: f64| Point::new(from.lerp(to, share).x, middle.y);
        for (from, to) in [(from, bend(0.4)), (bend(0.4), bend(0.6)), (bend(0.6), to)] {
            rule(frame, from, to, line);
        }
        return;
    }
    let ends = [
        (diagonal.centre, to),
        (diagonal.below, Point::new(middle.x, to.y)),
        (diagonal.above, Point::new(to.x, middle.y)),
    ];
    for (_, end) in ends.into_iter().filter(|(drawn, _)| *drawn) {
        rule(frame, from, end, line);
    }
}

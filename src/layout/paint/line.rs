//! Lines of every kind.

use crate::model::{Line, LineKind, Sides};
use crate::page::{Frame, Geometry, Point, Rect, Shape, Stroke};

/// The width in points of a line whose stored width is zero.
const HAIRLINE: f64 = 0.12;

/// The stroke that draws `line` along any path.
pub fn stroke(line: Line) -> Stroke {
    let width = line.width.pt().max(HAIRLINE);
    let pattern: &[f64] = match line.kind {
        LineKind::Dashed => &[6.0, 3.0],
        LineKind::Dotted | LineKind::RoundDots => &[1.4, 2.0],
        LineKind::DashDot => &[10.0, 3.0, 1.4, 3.0],
        LineKind::DashDotDot => &[10.0, 3.0, 1.4, 3.0, 1.4, 3.0],
        LineKind::LongDash => &[16.0, 6.0],
        _ => &[],
    };
    let dashes = pattern.iter().map(|length| (length * width) as f32).collect();
    Stroke { dashes, ..Stroke::new(line.color, width) }
}

/// Draws a straight line.
pub fn rule(frame: &mut Frame, from: Point, to: Point, line: Line) {
    frame.push(Shape::stroked(Geometry::Line(from, to), stroke(line)));
}

/// Draws the sides of `rect`, with closed corners.
pub fn border(frame: &mut Frame, rect: Rect, sides: Sides<Option<Line>>) {
    let half = |line: Option<Line>| line.map_or(0.0, |line| line.width.pt() / 2.0);
    let (left, right) = (rect.x0 - half(sides.left), rect.x1 + half(sides.right));
    let edges = [
        (sides.left, (rect.x0, rect.y0), (rect.x0, rect.y1)),
        (sides.right, (rect.x1, rect.y0), (rect.x1, rect.y1)),
        (sides.top, (left, rect.y0), (right, rect.y0)),
        (sides.bottom, (left, rect.y1), (right, rect.y1)),
    ];
    for (line, from, to) in edges {
        if let Some(line) = line {
            rule(frame, from.into(), to.into(), line);
        }
    }
}

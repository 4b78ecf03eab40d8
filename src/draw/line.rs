//! Lines of every kind.

use super::parallel;
use crate::model::{Line, LineKind, Sides};
use crate::page::{Cap, Color, Frame, Geometry, Point, Rect, Shape, Size, Stroke};

/// Hancom prints at 600 dpi, and makes widths and dashes whole dots of this many points.
const DOT: f64 = 0.12;
/// A wave's height from its middle and its length, in line widths, and the least of each in points.
const WAVE_HEIGHT: (f64, f64) = (1.0, 0.6);
const WAVE_LENGTH: (f64, f64) = (8.0, 3.6);
/// A figure whose width and height add up to more points than this is larger than any page,
/// and its line is solid whatever its kind.
const MAX_PATTERNED: f64 = 30_000.0;

fn in_dots(length: f64) -> f64 {
    (length / DOT).round().max(1.0) * DOT
}

/// The width in points that a line is printed with.
pub fn printed_width(line: Line) -> f64 {
    in_dots(line.width.pt())
}

/// The marks and gaps of a line.
fn dashes(line: Line) -> Vec<f32> {
    let widths = |count: f64| in_dots(count * line.width.pt().max(2.0 * DOT));
    let (dot, dash, long) = (widths(1.4), widths(7.7), widths(15.0));
    let (tight, gap) = (in_dots(1.5 * dot - DOT / 4.0), widths(4.6));
    let pattern: &[f64] = match line.kind {
        LineKind::Dotted => &[dot, tight],
        LineKind::RoundDots => &[DOT / 10.0, widths(2.2)],
        LineKind::Dashed => &[dash, gap],
        LineKind::DashDot => &[long, gap, dot, gap],
        LineKind::DashDotDot => &[long, gap, dot, gap, dot, gap],
        LineKind::LongDash => &[long, gap],
        _ => &[],
    };
    pattern.iter().map(|length| *length as f32).collect()
}

/// The strands of a compound line: where each starts and ends across the line, from its
/// left (a horizontal line's top) at 0 to its right at 1, and how far it is lightened.
fn strands(kind: LineKind) -> &'static [(f64, f64, f32)] {
    match kind {
        LineKind::Double => &[(0.0, 0.25, 0.0), (0.75, 1.0, 0.0)],
        LineKind::ThinThick => &[(0.0, 0.25, 0.0), (0.5, 1.0, 0.0)],
        LineKind::ThickThin => &[(0.0, 0.5, 0.0), (0.75, 1.0, 0.0)],
        LineKind::ThinThickThin => &[(0.0, 0.15, 0.0), (0.3, 0.7, 0.0), (0.85, 1.0, 0.0)],
        LineKind::Thick3d | LineKind::Thin3d => &[(0.0, 0.5, 0.7), (0.5, 1.0, 0.0)],
        LineKind::Thick3dInset | LineKind::Thin3dInset => &[(0.0, 0.5, 0.0), (0.5, 1.0, 0.7)],
        _ => &[],
    }
}

/// Draws `line` along any geometry.
pub fn trace(frame: &mut Frame, geometry: Geometry, line: Line, round_caps: bool) {
    let width = printed_width(line);
    let Size { width: wide, height: high } = geometry.bounds().size();
    let is_within_reach = wide + high < MAX_PATTERNED;
    let line = if is_within_reach { line } else { Line { kind: LineKind::Solid, ..line } };
    let cap = if round_caps || line.kind == LineKind::RoundDots { Cap::Round } else { Cap::Butt };
    let stroke = Stroke { cap, dashes: dashes(line), ..Stroke::new(line.color, width) };
    match (line.kind, strands(line.kind)) {
        (LineKind::Wave | LineKind::DoubleWave, _) => {
            let [height, length] =
                [WAVE_HEIGHT, WAVE_LENGTH].map(|(widths, least)| least.max(widths * width));
            let offsets: &[f64] = if line.kind == LineKind::Wave { &[0.0] } else { &[-1.2, 1.2] };
            for offset in offsets {
                let middle = parallel::offset(&geometry, offset * height);
                frame.push(Shape::stroked(parallel::wave(&middle, height, length), stroke.clone()));
            }
        }
        (_, []) => frame.push(Shape::stroked(geometry, stroke)),
        (_, strands) => {
            // However thin the line, each strand and each gap keeps a dot.
            let width = width.max(4.0 * DOT);
            for &(from, to, lighter) in strands {
                let strand = Stroke::new(
                    line.color.mix(Color::WHITE, lighter),
                    in_dots((to - from) * width),
                );
                let middle = parallel::offset(&geometry, (from + to - 1.0) / 2.0 * width);
                frame.push(Shape::stroked(middle, strand));
            }
        }
    }
}

/// Draws a straight line.
pub fn rule(frame: &mut Frame, from: Point, to: Point, line: Line) {
    // A vertical line's first strand is its left one, as a horizontal line's is its top one.
    let upwards = from.x == to.x && from.y < to.y && !strands(line.kind).is_empty();
    trace(
        frame,
        if upwards { Geometry::Line(to, from) } else { Geometry::Line(from, to) },
        line,
        false,
    );
}

/// Draws the sides of `rect`, with closed corners.
pub fn border(frame: &mut Frame, rect: Rect, sides: Sides<Option<Line>>) {
    if let Some(line) = sides.left
        && sides == Sides::splat(sides.left)
        && !strands(line.kind).is_empty()
    {
        return trace(frame, rect.into(), line, false);
    }
    let half = |line: Option<Line>| line.map_or(0.0, |line| printed_width(line) / 2.0);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Hu;

    #[test]
    fn dotted_lines_have_the_dots_that_hancom_prints() {
        for (millimetres, expected) in
            [(0.1, [2, 3, 4]), (0.12, [3, 4, 6]), (0.15, [4, 5, 7]), (0.2, [5, 7, 10])]
        {
            let line = Line {
                kind: LineKind::Dotted,
                width: Hu::from_mm(millimetres),
                color: Color::BLACK,
            };
            let pattern = dashes(line);
            let lengths = [printed_width(line), pattern[0].into(), pattern[1].into()];
            assert_eq!(lengths.map(|length| (length / DOT).round() as i32), expected);
        }
    }
}

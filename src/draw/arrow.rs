//! Arrowheads.

use kurbo::{ParamCurve, ParamCurveArclen, PathEl, PathSeg};

use super::line::printed_width;
use crate::model::{Arrow, ArrowKind, Outline};
use crate::page::{
    Affine, BezPath, Frame, Geometry, Point, Rect, Shape, Stroke, Vec2, polyline, rounded_rect,
};

/// The sizes of a small, a medium and a large head, in line widths.
const SIZES: [f64; 3] = [3.0, 4.0, 5.5];
/// Heads of thinner lines are as large as for a line of this many points.
const LEAST_WIDTH: f64 = 1.95;
/// The accuracy in points of lengths along a curve.
const ACCURACY: f64 = 0.05;

/// The heads of an open outline, and the outline shortened to meet them.
pub fn attach(geometry: Geometry, outline: Outline) -> (Geometry, Frame) {
    let mut heads = Frame::new();
    if outline.start.is_none() && outline.end.is_none() {
        return (geometry, heads);
    }
    let path = geometry.to_path();
    if path.iter().any(|element| element == PathEl::ClosePath) {
        return (geometry.clone(), heads);
    }
    let mut segments: Vec<PathSeg> =
        path.segments().filter(|segment| segment.start() != segment.end()).collect();
    if let (Some(arrow), Some(first)) = (outline.start, segments.first_mut()) {
        *first = point_at_end(first.reverse(), arrow, outline, &mut heads).reverse();
    }
    if let (Some(arrow), Some(last)) = (outline.end, segments.last_mut()) {
        *last = point_at_end(*last, arrow, outline, &mut heads);
    }
    (BezPath::from_path_segments(segments.into_iter()).into(), heads)
}

/// Draws a head at the end of `segment`, and returns the rest of the segment.
fn point_at_end(segment: PathSeg, arrow: Arrow, outline: Outline, heads: &mut Frame) -> PathSeg {
    let (color, line_width) = (outline.line.color, printed_width(outline.line));
    let [length, width] = [arrow.length, arrow.width]
        .map(|size| SIZES[usize::from(size.min(2))] * line_width.max(LEAST_WIDTH));
    let whole = segment.arclen(ACCURACY);
    let back_by = |distance: f64| segment.inv_arclen((whole - distance).max(0.0), ACCURACY);
    let (tip, way) = (segment.end(), segment.end() - segment.eval(back_by(length)));
    let (head, covered) = head(arrow.kind);
    let head = Affine::scale_non_uniform(length, width)
        .then_rotate(way.angle())
        .then_translate(tip.to_vec2())
        * head;
    let solid = arrow.kind != ArrowKind::Open
        && (arrow.filled || matches!(arrow.kind, ArrowKind::Triangle | ArrowKind::Concave));
    heads.push(if solid {
        Shape::filled(head, color)
    } else {
        Shape::stroked(head, Stroke::new(color, line_width))
    });
    segment.subsegment(0.0..back_by(covered * length))
}

/// A head one unit long and wide for a line that ends at the origin along x, and how much of
/// the line it covers. Pointed heads end with the line; the others are centred on its end.
fn head(kind: ArrowKind) -> (BezPath, f64) {
    let through =
        |points: &[(f64, f64)], closed| polyline(points.iter().copied().map(Point::from), closed);
    match kind {
        ArrowKind::Triangle => (through(&[(0.0, 0.0), (-1.0, 0.5), (-1.0, -0.5)], true), 0.9),
        ArrowKind::Open => (through(&[(-1.0, 0.5), (0.0, 0.0), (-1.0, -0.5)], false), 0.0),
        ArrowKind::Concave => {
            (through(&[(0.0, 0.0), (-1.0, 0.5), (-0.7, 0.0), (-1.0, -0.5)], true), 0.6)
        }
        ArrowKind::Diamond => {
            (through(&[(0.6, 0.0), (0.0, 0.6), (-0.6, 0.0), (0.0, -0.6)], true), 0.58)
        }
        ArrowKind::Circle => {
            (rounded_rect(Rect::new(-0.5, -0.5, 0.5, 0.5), Vec2::splat(0.5)), 0.49)
        }
        ArrowKind::Square => {
            (through(&[(0.5, 0.5), (-0.5, 0.5), (-0.5, -0.5), (0.5, -0.5)], true), 0.49)
        }
    }
}

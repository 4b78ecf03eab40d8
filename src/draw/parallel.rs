//! Paths that run beside a path.

use kurbo::PathEl;

use crate::page::{BezPath, Geometry, Point, Vec2, polyline};

/// How far in points the straight pieces that stand for a curve may stray from it.
const FLATNESS: f64 = 0.05;
/// The most that a corner moves, in offsets.
const MAX_MITRE: f64 = 4.0;
/// A longer path gets longer waves.
const MAX_HALF_WAVES: f64 = 1000.0;

/// Each figure of a geometry as its corners, and whether it is closed.
fn figures(geometry: &Geometry) -> Vec<(Vec<Point>, bool)> {
    let mut figures: Vec<(Vec<Point>, bool)> = Vec::new();
    kurbo::flatten(geometry.to_path().iter(), FLATNESS, |element| {
        match (element, figures.last_mut()) {
            (PathEl::MoveTo(point), _) => figures.push((vec![point], false)),
            (PathEl::LineTo(point), Some((points, _))) if points.last() != Some(&point) => {
                points.push(point)
            }
            (PathEl::ClosePath, Some((points, closed))) => {
                *closed = true;
                if points.len() > 1 && points.first() == points.last() {
                    points.pop();
                }
            }
            _ => {}
        }
    });
    figures
}

/// The unit vector to the right of the way from one point to another.
fn right_of(from: Point, to: Point) -> Vec2 {
    if from == to { Vec2::ZERO } else { (to - from).normalize().turn_90() }
}

/// The geometry that runs `distance` to the right: below a line drawn from left to
/// right, and inside a figure drawn clockwise.
pub fn offset(geometry: &Geometry, distance: f64) -> Geometry {
    if let Geometry::Line(from, to) = *geometry {
        let shift = right_of(from, to) * distance;
        return Geometry::Line(from + shift, to + shift);
    }
    let moved = |(points, closed): (Vec<Point>, bool)| {
        let count = points.len();
        let corner = |index: usize| {
            let at = points[index];
            let before = if index > 0 || closed { points[(index + count - 1) % count] } else { at };
            let after = if index + 1 < count || closed { points[(index + 1) % count] } else { at };
            let (first, second) = (right_of(before, at), right_of(at, after));
            at + (first + second)
                * (distance / (1.0 + first.dot(second)).max(2.0 / MAX_MITRE.powi(2)))
        };
        polyline((0..count).map(corner), closed)
    };
    figures(geometry).into_iter().flat_map(moved).collect::<BezPath>().into()
}

/// A wave along a geometry, which swings `height` to each side and repeats about every `length`.
pub fn wave(geometry: &Geometry, height: f64, length: f64) -> BezPath {
    let mut path = BezPath::new();
    for (mut points, closed) in figures(geometry) {
        points.extend(closed.then_some(points[0]));
        let total: f64 = points.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        let step = total / (2.0 * total / length).round().clamp(1.0, MAX_HALF_WAVES);
        path.move_to(points[0]);
        let (mut last, mut side, mut next, mut walked) = (points[0], -2.0 * height, step, 0.0);
        for pair in points.windows(2) {
            let span = pair[0].distance(pair[1]);
            while next <= walked + span + step / 100.0 && step > 0.0 {
                let point = pair[0].lerp(pair[1], ((next - walked) / span).min(1.0));
                path.quad_to(last.midpoint(point) + right_of(last, point) * side, point);
                (last, side, next) = (point, -side, next + step);
            }
            walked += span;
        }
    }
    path
}

//! Paths, arcs and splines.

use std::f64::consts::TAU;

use kurbo::{Arc, Shape as _};

use super::record::{onto, points};
use crate::page::{Affine, BezPath, FillRule, Point, Rect, polyline};
use crate::parse::bytes::Bytes;

/// Bits of a point's type.
const KIND: u8 = 7;
const START: u8 = 0;
const CURVE: u8 = 3;
const CLOSES: u8 = 0x80;
/// How far a curve may stray from the unit circle that it stands for.
const ARC_TOLERANCE: f64 = 1e-4;

#[derive(Clone)]
pub struct Path {
    pub outline: BezPath,
    pub rule: FillRule,
}

impl Path {
    pub fn read(mut data: Bytes) -> Self {
        let (_version, count, flags) = (data.u32(), data.u32(), data.flags());
        let points = points(&mut data, count, flags);
        let kinds: Vec<u8> = if flags.has(12) {
            let runs = data.0.as_chunks().0.iter();
            let kinds =
                runs.flat_map(|&[run, kind]| std::iter::repeat_n(kind, (run & 0x3F).into()));
            kinds.take(points.len()).collect()
        } else {
            data.take(points.len()).0.to_vec()
        };
        let (mut outline, mut open) = (BezPath::new(), false);
        let mut steps = points.into_iter().zip(kinds);
        while let Some((point, mut kind)) = steps.next() {
            if !open || kind & KIND == START {
                outline.move_to(point);
            } else if kind & KIND == CURVE {
                let (Some(second), Some(end)) = (steps.next(), steps.next()) else { break };
                outline.curve_to(point, second.0, end.0);
                kind = end.1;
            } else {
                outline.line_to(point);
            }
            open = kind & CLOSES == 0;
            if !open {
                outline.close_path();
            }
        }
        Self { outline, rule: fill_rule(flags.has(13)) }
    }
}

pub fn fill_rule(winding: bool) -> FillRule {
    if winding { FillRule::NonZero } else { FillRule::EvenOdd }
}

/// A part of the ellipse in `rect`. The angles are those of rays from its centre, in degrees clockwise.
pub fn arc(rect: Rect, start: f64, sweep: f64) -> BezPath {
    let (start, sweep) = ((start % 360.0).to_radians(), sweep.to_radians().clamp(-TAU, TAU));
    // The angle on the circle that the ellipse is stretched from. It lies in the same quadrant.
    let on_circle = |ray: f64| {
        let angle = (ray.sin() * rect.width().abs()).atan2(ray.cos() * rect.height().abs());
        angle + ((ray - angle) / TAU).round() * TAU
    };
    let (from, to) = (on_circle(start), on_circle(start + sweep));
    let circle = Arc::new((1.0, 1.0), (1.0, 1.0), from, to - from, 0.0);
    onto(rect) * Affine::scale(0.5) * circle.path_elements(ARC_TOLERANCE).collect::<BezPath>()
}

/// An arc with its ends joined to the centre.
pub fn pie(rect: Rect, start: f64, sweep: f64) -> BezPath {
    let mut path = arc(rect, start, sweep);
    if sweep.abs() < 360.0 {
        path.line_to(rect.center());
    }
    path.close_path();
    path
}

/// Some of the segments of a cardinal spline through `points`.
pub fn spline(points: &[Point], tension: f64, closed: bool, first: usize, count: usize) -> BezPath {
    let length = points.len();
    if first >= length {
        return BezPath::new();
    }
    // The index is one too high, so that the point before the first has one.
    let point = |index: usize| {
        points[if closed { (index + length - 1) % length } else { index.clamp(1, length) - 1 }]
    };
    let mut path = polyline([points[first]], false);
    for segment in (first..length - usize::from(!closed)).take(count) {
        let [before, start, end, after] = [0, 1, 2, 3].map(|step| point(segment + step));
        let pull = tension / 3.0;
        path.curve_to(start + (end - before) * pull, end - (after - start) * pull, end);
    }
    if closed {
        path.close_path();
    }
    path
}

//! The outline of each kind of figure.

use std::f64::consts::TAU;

use kurbo::{Arc, Shape as _};

use super::shape::Pose;
use crate::geometry::point;
use crate::model::{ArcClosure, ConnectorRoute, EllipseArc, Geometry, Xy};
use crate::page::{
    self, Affine, BezPath, Point, Rect, Vec2, polyline, quarter_to, rounded_rect, smooth_to,
};

/// How far a curve may stray from the unit circle that it stands for.
const ARC_TOLERANCE: f64 = 1e-4;

/// The outline of a figure in its object's box.
pub fn outline(geometry: &Geometry, pose: Pose) -> page::Geometry {
    let own: page::Geometry = match geometry {
        Geometry::Line { start, end } => page::Geometry::Line(point(*start), point(*end)),
        Geometry::Rectangle { corners, rounding } => {
            return rectangle(corners.map(point), *rounding, pose);
        }
        Geometry::Ellipse { centre, axes, arc } => {
            ellipse(from_unit_circle(*centre, *axes), *arc).into()
        }
        Geometry::Arc { centre, axes, closure } => {
            let (start, end) = (Point::new(1.0, 0.0), Point::new(0.0, 1.0));
            let mut path = polyline([start], false);
            quarter_to(&mut path, start, Point::new(1.0, 1.0), end);
            (from_unit_circle(*centre, *axes) * closed(path, *closure)).into()
        }
        Geometry::Polygon(points) => {
            let ends_meet = points.len() > 2 && points.first() == points.last();
            polyline(
                points[..points.len() - usize::from(ends_meet)].iter().copied().map(point),
                ends_meet,
            )
            .into()
        }
        Geometry::Curve { points, curved } => curve(points, curved).into(),
        Geometry::Connector { points, route } => connector(points, *route).into(),
        Geometry::TextArt(art) => polyline(art.corners.map(point), true).into(),
    };
    own.transformed(pose.matrix)
}

/// A rectangle's corners are rounded after it is scaled, so they stay circular.
fn rectangle(corners: [Point; 4], rounding: u8, pose: Pose) -> page::Geometry {
    let own = polyline(corners, true).bounding_box();
    let is_corner =
        |at: &Point| (at.x == own.x0 || at.x == own.x1) && (at.y == own.y0 || at.y == own.y1);
    let Pose { bounds, turn, .. } = pose.around(corners);
    match rounding {
        _ if !corners.iter().all(is_corner) => (pose.matrix * polyline(corners, true)).into(),
        0 if !own.is_zero_area() => page::Geometry::Rect(own).transformed(pose.matrix),
        _ => {
            let radius = bounds.size().min_side() * f64::from(rounding) / 100.0;
            (turn * rounded_rect(bounds, Vec2::new(radius, radius))).into()
        }
    }
}

/// The map that takes the unit circle to an ellipse, and its axes to the ellipse's.
fn from_unit_circle(centre: Xy, axes: [Xy; 2]) -> Affine {
    let centre = point(centre);
    let [first, second] = axes.map(|end| point(end) - centre);
    Affine::new([first.x, first.y, second.x, second.y, centre.x, centre.y])
}

fn ellipse(from_unit: Affine, arc: Option<EllipseArc>) -> BezPath {
    let Some(arc) = arc.filter(|arc| arc.start != arc.end && from_unit.determinant().is_normal())
    else {
        return from_unit * rounded_rect(Rect::new(-1.0, -1.0, 1.0, 1.0), Vec2::new(1.0, 1.0));
    };
    // It runs anticlockwise on the page from its start to its end.
    let [start, end] =
        [arc.start, arc.end].map(|at| (from_unit.inverse() * point(at)).to_vec2().angle());
    let sign = -from_unit.determinant().signum();
    let sweep = sign * (sign * (end - start)).rem_euclid(TAU);
    from_unit
        * closed(
            Arc::new(Point::ZERO, (1.0, 1.0), start, sweep, 0.0).to_path(ARC_TOLERANCE),
            arc.closure,
        )
}

/// Closes an arc of the unit circle.
fn closed(mut arc: BezPath, closure: ArcClosure) -> BezPath {
    if closure == ArcClosure::Pie {
        arc.line_to(Point::ZERO);
    }
    if closure != ArcClosure::Open {
        arc.close_path();
    }
    arc
}

/// A path through `points`, which is smooth where two curved segments meet.
fn curve(points: &[Xy], curved: &[bool]) -> BezPath {
    let mut path = polyline(points.first().copied().map(point), false);
    let segments = points.len().saturating_sub(1);
    let ends_meet = segments > 1 && points.first() == points.last();
    let is_curved = |segment: &usize| curved.get(*segment).copied().unwrap_or(false);
    for segment in 0..segments {
        let (start, end) = (point(points[segment]), point(points[segment + 1]));
        if !is_curved(&segment) {
            path.line_to(end);
            continue;
        }
        let previous = segment.checked_sub(1).or(ends_meet.then_some(segments - 1));
        let next = Some(segment + 1).filter(|next| *next < segments).or(ends_meet.then_some(0));
        let before = previous.filter(is_curved).map_or(start, |previous| point(points[previous]));
        let after = next.filter(is_curved).map_or(end, |next| point(points[next + 1]));
        smooth_to(&mut path, [before, start, end, after]);
    }
    if ends_meet {
        path.close_path();
    }
    path
}

fn connector(points: &[Xy], route: ConnectorRoute) -> BezPath {
    let mut points: Vec<Point> = points.iter().copied().map(point).collect();
    match (route, &points[..]) {
        (ConnectorRoute::Straight, [start, .., end]) => return polyline([*start, *end], false),
        // Without stored bends, it leaves sideways and arrives upwards or downwards.
        (_, &[start, end]) => points.insert(1, Point::new(end.x, start.y)),
        _ => {}
    }
    if route == ConnectorRoute::Elbow {
        return polyline(points, false);
    }
    // Each bend is rounded off from the middle of one leg to the middle of the next.
    let mut path = polyline(points.first().copied(), false);
    for (index, bend) in points.windows(3).enumerate() {
        let start = if index == 0 { bend[0] } else { bend[0].midpoint(bend[1]) };
        let end = if index + 3 == points.len() { bend[2] } else { bend[1].midpoint(bend[2]) };
        quarter_to(&mut path, start, bend[1], end);
    }
    path
}

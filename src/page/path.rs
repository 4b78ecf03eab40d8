//! Building paths.

use kurbo::PathEl;

use super::{BezPath, Point, Rect, Vec2};

/// How far along its tangents, as a share of the radius, a quarter circle has its control points.
const QUARTER_HANDLE: f64 = 0.552_284_75;

/// Straight lines through some points.
pub fn polyline(points: impl IntoIterator<Item = Point>, closed: bool) -> BezPath {
    let mut points = points.into_iter();
    let Some(first) = points.next() else { return BezPath::new() };
    let lines = points.map(PathEl::LineTo).chain(closed.then_some(PathEl::ClosePath));
    [PathEl::MoveTo(first)].into_iter().chain(lines).collect()
}

/// Continues `path` from `start` to `end` by the quarter ellipse that rounds `corner` off.
pub fn quarter_to(path: &mut BezPath, start: Point, corner: Point, end: Point) {
    path.curve_to(start.lerp(corner, QUARTER_HANDLE), end.lerp(corner, QUARTER_HANDLE), end);
}

/// A rectangle whose corners are quarters of an ellipse; with large `radii`, that ellipse.
pub fn rounded_rect(rect: Rect, radii: Vec2) -> BezPath {
    let Rect { x0, y0, x1, y1 } = rect.abs();
    let (x, y) = (radii.x.abs().min((x1 - x0) / 2.0), radii.y.abs().min((y1 - y0) / 2.0));
    let mut path = BezPath::new();
    path.move_to((x0 + x, y0));
    for corner in [
        [(x1 - x, y0), (x1, y0), (x1, y0 + y)],
        [(x1, y1 - y), (x1, y1), (x1 - x, y1)],
        [(x0 + x, y1), (x0, y1), (x0, y1 - y)],
        [(x0, y0 + y), (x0, y0), (x0 + x, y0)],
    ] {
        let [start, corner, end] = corner.map(Point::from);
        path.line_to(start);
        quarter_to(&mut path, start, corner, end);
    }
    path.close_path();
    path
}

/// Continues `path` from the second of four points to the third by a Catmull-Rom spline.
pub fn smooth_to(path: &mut BezPath, [before, start, end, after]: [Point; 4]) {
    path.curve_to(start + (end - before) / 6.0, end - (after - start) / 6.0, end);
}

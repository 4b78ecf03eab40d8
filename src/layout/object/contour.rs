//! The room that a figure takes when text wraps along its outline.

use kurbo::{PathEl, Point};

use crate::draw;
use crate::geometry::{Area, Span};
use crate::model::{Hu, Object, Wrap};

/// The outline is followed in this many steps from top to bottom.
const SLICES: i32 = 32;

/// The parts of `area` that `object` keeps free of text: all of it, unless text
/// wraps tightly, and then horizontal slices that each hug the outline.
pub fn contour(object: &Object, area: Area) -> Vec<Area> {
    let is_tight =
        matches!(object.placement.wrap, Wrap::Tight | Wrap::Through) && object.caption.is_none();
    let Some(outline) = is_tight.then(|| draw::silhouette(object)).flatten() else {
        return vec![area];
    };
    let margins = object.placement.margins;
    let body = area.inset(margins);
    let mut edges = Vec::new();
    let (mut first, mut last) = (Point::ZERO, Point::ZERO);
    kurbo::flatten(outline, 0.25, |element| match element {
        PathEl::MoveTo(to) => (first, last) = (to, to),
        PathEl::ClosePath => edges.push((last, first)),
        PathEl::LineTo(to) => edges.push((std::mem::replace(&mut last, to), to)),
        _ => {}
    });
    let slice = |index| {
        let (top, bottom) =
            (body.height().scale(index, SLICES), body.height().scale(index + 1, SLICES));
        let crossings =
            edges.iter().flat_map(|&(from, to)| crossing(from, to, top.pt(), bottom.pt()));
        let (left, right) =
            crossings.flatten().map(|x| (x, x)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
        let span = Span { left: Hu::from_pt(left), right: Hu::from_pt(right) }.shifted(body.left);
        Some(span.between(body.top + top, body.top + bottom).outset(margins))
    };
    (0..SLICES).filter_map(slice).collect()
}

/// The `x` at both ends of the part of an edge that lies between two heights.
fn crossing(from: Point, to: Point, top: f64, bottom: f64) -> Option<[f64; 2]> {
    if from.y.max(to.y) < top || from.y.min(to.y) > bottom {
        return None;
    }
    let x_near = |end: Point| {
        let y = end.y.max(top).min(bottom);
        if y == end.y { end.x } else { from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y) }
    };
    Some([x_near(from), x_near(to)])
}

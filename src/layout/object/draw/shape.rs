//! Shapes and groups of shapes.

use super::{picture, placeholder};
use crate::layout::context::Context;
use crate::layout::flow;
use crate::layout::geometry::{Area, point};
use crate::layout::paint;
use crate::model::{Extent, Figure, Geometry, Hu, Shape, ShapeKind, Xy};
use crate::page::{self, Affine, BezPath, Frame, Rect};
use crate::warning::WarningKind;

/// Draws a shape that is not in a group into a box of `size`.
pub fn draw_top_level<'a>(ctx: &Context<'a>, frame: &mut Frame, shape: &'a Shape, size: Extent) {
    match &shape.kind {
        ShapeKind::Picture(own) => picture::draw(ctx, frame, own, Area::of(size).rect()),
        _ => draw(ctx, frame, shape),
    }
}

fn draw<'a>(ctx: &Context<'a>, frame: &mut Frame, shape: &'a Shape) {
    let [a, b, c, d, e, f] = shape.matrix.0;
    let transform = Affine::new([a, d, b, e, c / 100.0, f / 100.0]);
    let bounds = transform.transform_rect_bbox(Area::of(shape.original_size).rect());
    match &shape.kind {
        ShapeKind::Group(members) => members.iter().for_each(|member| draw(ctx, frame, member)),
        ShapeKind::Picture(own) => picture::draw(ctx, frame, own, bounds),
        ShapeKind::Figure(own) => figure(ctx, frame, own, transform, bounds),
        _ => placeholder(frame, bounds, WarningKind::Unsupported, "an object is not drawn".into()),
    }
}

fn figure<'a>(
    ctx: &Context<'a>,
    frame: &mut Frame,
    figure: &'a Figure,
    transform: Affine,
    bounds: Rect,
) {
    let points = match &figure.geometry {
        Geometry::Line { start, end } => vec![*start, *end],
        Geometry::Rectangle { corners, .. } => [&corners[..], &corners[..1]].concat(),
        Geometry::Polygon(points) | Geometry::Connector { points, .. } => points.clone(),
        _ => {
            placeholder(frame, bounds, WarningKind::Unsupported, "a shape is not drawn".into());
            Vec::new()
        }
    };
    if let Geometry::Rectangle { .. } = figure.geometry {
        paint::fill_rect(ctx, frame, bounds, &figure.fill);
    }
    let mut path = BezPath::new();
    for (index, at) in points.into_iter().map(|at| transform * point(at)).enumerate() {
        if index == 0 { path.move_to(at) } else { path.line_to(at) }
    }
    if let Some(outline) = figure.outline.filter(|_| !path.is_empty()) {
        frame.push(page::Shape::stroked(path, paint::stroke(outline.line)));
    }
    if let Some(text) = &figure.text {
        let origin = Xy::new(Hu::from_pt(bounds.x0), Hu::from_pt(bounds.y0));
        let size = Extent::new(Hu::from_pt(bounds.width()), Hu::from_pt(bounds.height()));
        let area = Area::new(origin, size).inset(text.padding);
        flow::fill_box(ctx, &text.text, area.size()).paint(ctx, frame, area.origin());
    }
}

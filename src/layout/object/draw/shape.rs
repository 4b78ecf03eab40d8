//! Shapes and groups of shapes: where each lies, and what draws it.

use super::{embedded, figure, picture, unknown};
use crate::layout::context::Context;
use crate::layout::geometry::{Area, point};
use crate::model::{Object, ObjectKind, Shape, ShapeKind, SizeBase};
use crate::page::{self, Affine, BezPath, Frame, Group, Point, Rect};

/// A matrix that scales or moves by more than this puts its shape far off any page.
const MAX_MATRIX_PART: f64 = 1e7;

/// Where a shape lies in its object's box.
#[derive(Clone, Copy)]
pub struct Pose {
    /// From the shape's own coordinates, in points.
    pub matrix: Affine,
    /// The shape's box once it is scaled, at the origin.
    pub bounds: Rect,
    /// What turns, flips and moves `bounds` into place. It scales nothing.
    pub turn: Affine,
}

impl Pose {
    /// The pose in which `matrix` puts a shape that fills `own`.
    pub fn new(matrix: Affine, own: Rect) -> Self {
        let [a, b, c, d, ..] = matrix.as_coeffs();
        let (x, y) = (a.hypot(b), c.hypot(d));
        let corner = matrix * own.origin();
        let turn = if matrix.determinant().is_normal() {
            Affine::new([a / x, b / x, c / y, d / y, corner.x, corner.y])
        } else {
            Affine::translate(corner.to_vec2())
        };
        Self { matrix, bounds: Rect::new(0.0, 0.0, own.width() * x, own.height() * y), turn }
    }

    /// This pose, for a shape that fills the box around `points`, if that has an area.
    pub fn around(self, points: impl IntoIterator<Item = Point>) -> Self {
        let dots = points.into_iter().map(|point| Rect::from_points(point, point));
        let own = dots.reduce(|all, next| all.union(next)).filter(|own| !own.is_zero_area());
        own.map_or(self, |own| Self::new(self.matrix, own))
    }

    /// Adds what `draw` draws over `bounds`, in its place.
    pub fn draw(self, frame: &mut Frame, draw: impl FnOnce(&mut Frame, Rect)) {
        let mut upright = Frame::new();
        draw(&mut upright, self.bounds);
        frame.push(Group::new(upright).transformed(self.turn));
    }
}

fn pose(shape: &Shape, outer: Affine) -> Pose {
    let [a, b, c, d, e, f] = shape.matrix.0;
    let matrix = outer * Affine::new([a, d, b, e, c / 100.0, f / 100.0]);
    Pose::new(matrix, Area::of(shape.original_size).rect())
}

/// The outline of an object that is a single figure, within its box.
pub fn silhouette(object: &Object) -> Option<BezPath> {
    let ObjectKind::Shape(shape @ Shape { kind: ShapeKind::Figure(figure), .. }) = &object.kind
    else {
        return None;
    };
    let path = super::geometry::outline(&figure.geometry, pose(shape, Affine::IDENTITY))
        .to_path()
        .into_owned();
    let size = kurbo::Shape::bounding_box(&path).size();
    let own = Area::of(object.placement.size).rect().size();
    (path.is_finite() && !path.is_empty() && size.max_side() <= own.max_side() * 2.0)
        .then_some(path)
}

/// Draws the shape of `object` into the box `bounds`.
pub fn draw_top_level<'a>(
    ctx: &Context<'a>,
    frame: &mut Frame,
    object: &Object,
    shape: &'a Shape,
    bounds: Rect,
) {
    let stored = pose(shape, Affine::IDENTITY);
    let is_drawing = matches!(shape.kind, ShapeKind::Figure(_) | ShapeKind::Group(_));
    if !is_drawing && shape.rotation % 360 == 0 {
        // A picture fills its box whatever its matrices say; generators leave them stale.
        let flip = |flipped: bool| if flipped { -1.0 } else { 1.0 };
        let flips =
            Affine::scale_non_uniform(flip(shape.flip_horizontal), flip(shape.flip_vertical));
        return draw_posed(
            ctx,
            frame,
            shape,
            Pose::new(about(bounds.center(), flips), bounds),
            Affine::IDENTITY,
        );
    }

    // A size that is relative to the page or the column overrides the stored one.
    let own = stored.turn.transform_rect_bbox(stored.bounds);
    let stretch = |base: SizeBase, wanted: f64, own: f64| {
        if base != SizeBase::Absolute && own > 0.0 { wanted / own } else { 1.0 }
    };
    let outer = Affine::scale_non_uniform(
        stretch(object.placement.width_base, bounds.width(), own.width()),
        stretch(object.placement.height_base, bounds.height(), own.height()),
    );
    draw(ctx, frame, shape, outer);
}

/// Draws a shape whose stored matrix is followed by `outer`.
fn draw<'a>(ctx: &Context<'a>, frame: &mut Frame, shape: &'a Shape, outer: Affine) {
    let mut pose = pose(shape, outer);
    if let ShapeKind::Picture(picture) = &shape.kind {
        pose = pose.around(picture.corners.map(point));
    }
    if pose.matrix.as_coeffs().iter().all(|part| part.abs() < MAX_MATRIX_PART) {
        draw_posed(ctx, frame, shape, pose, outer);
    }
}

fn draw_posed<'a>(
    ctx: &Context<'a>,
    frame: &mut Frame,
    shape: &'a Shape,
    pose: Pose,
    outer: Affine,
) {
    let draw_kind = |frame: &mut Frame| match &shape.kind {
        ShapeKind::Group(members) => {
            members.iter().for_each(|member| draw(ctx, frame, member, outer))
        }
        ShapeKind::Figure(own) => figure::draw(ctx, frame, shape, own, pose),
        ShapeKind::Picture(own) => {
            pose.draw(frame, |frame, bounds| picture::draw(ctx, frame, own, bounds))
        }
        ShapeKind::Ole(ole) => {
            pose.draw(frame, |frame, bounds| embedded::ole(ctx, frame, ole, bounds))
        }
        ShapeKind::Chart { xml, fallback } => {
            pose.draw(frame, |frame, bounds| {
                embedded::chart(ctx, frame, *xml, fallback.as_ref(), bounds)
            });
        }
        ShapeKind::Video { poster } => {
            pose.draw(frame, |frame, bounds| embedded::video(ctx, frame, *poster, bounds))
        }
        ShapeKind::Unknown(name) => pose.draw(frame, |frame, bounds| unknown(frame, bounds, name)),
    };
    if !ctx.assets.budget.draw(ctx, frame, draw_kind) {
        pose.draw(frame, |frame, bounds| frame.push(page::Shape::placeholder(bounds)));
    }
}

/// `transform` with `centre` as its origin.
pub fn about(centre: Point, transform: Affine) -> Affine {
    transform.pre_translate(-centre.to_vec2()).then_translate(centre.to_vec2())
}

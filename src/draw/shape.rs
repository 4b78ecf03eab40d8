//! Shapes and groups of shapes: where each lies, and what draws it.

use super::Drawer;
use super::{embedded, figure, picture, unknown};
use crate::geometry::{Area, point};
use crate::model::{Extent, Hu, Object, ObjectKind, Shape, ShapeKind, SizeBase, TextBox};
use crate::page::{Affine, BezPath, Frame, Group, Point, Rect, Vec2};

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

/// A shape that is not a group, with its place in its object's box.
pub struct Part<'a> {
    pub shape: &'a Shape,
    pose: Pose,
}

/// The parts of the `shape` of `object`, from back to front, when it fills a box of `size`.
pub fn parts<'a>(object: &Object, shape: &'a Shape, size: Extent) -> Vec<Part<'a>> {
    let bounds = Area::of(size).rect();
    let is_drawing = matches!(shape.kind, ShapeKind::Figure(_) | ShapeKind::Group(_));
    if !is_drawing && shape.rotation % 360 == 0 {
        // A picture fills its box whatever its matrices say; generators leave them stale.
        let flip = |flipped: bool| if flipped { -1.0 } else { 1.0 };
        let flips =
            Affine::scale_non_uniform(flip(shape.flip_horizontal), flip(shape.flip_vertical));
        return vec![Part { shape, pose: Pose::new(about(bounds.center(), flips), bounds) }];
    }

    // A size that is relative to the page or the column overrides the stored one.
    let stored = pose(shape, Affine::IDENTITY);
    let own = stored.turn.transform_rect_bbox(stored.bounds);
    let stretch = |base: SizeBase, wanted: f64, own: f64| {
        if base != SizeBase::Absolute && own > 0.0 { wanted / own } else { 1.0 }
    };
    let outer = Affine::scale_non_uniform(
        stretch(object.placement.width_base, bounds.width(), own.width()),
        stretch(object.placement.height_base, bounds.height(), own.height()),
    );
    let mut parts = Vec::new();
    add_parts(shape, outer, &mut parts);
    parts
}

/// Adds the parts of a shape whose stored matrix is followed by `outer`.
fn add_parts<'a>(shape: &'a Shape, outer: Affine, parts: &mut Vec<Part<'a>>) {
    let mut pose = pose(shape, outer);
    if let ShapeKind::Picture(picture) = &shape.kind {
        pose = pose.around(picture.corners.map(point));
    }
    if !pose.matrix.as_coeffs().iter().all(|part| part.abs() < MAX_MATRIX_PART) {
        return;
    }
    match &shape.kind {
        ShapeKind::Group(members) => {
            members.iter().for_each(|member| add_parts(member, outer, parts))
        }
        _ => parts.push(Part { shape, pose }),
    }
}

impl<'a> Part<'a> {
    /// The upright box around the part, within its object's box.
    pub fn bounds(&self) -> Rect {
        self.pose.turn.transform_rect_bbox(self.pose.bounds)
    }

    /// The part's text, if it has any, with the area that the text fills. That is the figure's
    /// box less its padding, whatever its outline. [`text_transform`](Self::text_transform) takes
    /// the area into the object's box.
    pub fn text_box(&self) -> Option<(&'a TextBox, Area)> {
        let ShapeKind::Figure(figure) = &self.shape.kind else { return None };
        let text = figure.text.as_ref()?;
        let bounds = self.pose.bounds;
        let size = Extent::new(Hu::from_pt(bounds.width()), Hu::from_pt(bounds.height()));
        Some((text, Area::of(size).inset(text.padding)))
    }

    /// What puts the part's text in place. Text turns with its figure, but is never mirrored.
    pub fn text_transform(&self) -> Affine {
        let Self { shape, pose } = self;
        // A matrix may mirror a figure that is not flipped. Its text still runs along its own angle.
        let [a, b, ..] = pose.turn.as_coeffs();
        let own_way = Vec2::from_angle(f64::from(shape.rotation).to_radians());
        let is_upside_down = if shape.flip_horizontal || shape.flip_vertical {
            shape.flip_vertical
        } else {
            pose.turn.determinant() < 0.0 && own_way.dot(Vec2::new(a, b)) > 0.0
        };
        let y_sign = if is_upside_down { -1.0 } else { 1.0 };
        let x_sign = y_sign * pose.turn.determinant().signum();
        pose.turn * about(pose.bounds.center(), Affine::scale_non_uniform(x_sign, y_sign))
    }

    pub(super) fn draw(&self, drawer: &Drawer, frame: &mut Frame) {
        if let ShapeKind::Figure(figure) = &self.shape.kind {
            return figure::draw(drawer, frame, figure, self.pose);
        }
        self.pose.draw(frame, |frame, bounds| match &self.shape.kind {
            ShapeKind::Picture(picture) => picture::draw(drawer, frame, picture, bounds),
            ShapeKind::Ole(ole) => embedded::ole(drawer, frame, ole, bounds),
            ShapeKind::Chart { xml, fallback } => {
                embedded::chart(drawer, frame, *xml, fallback.as_ref(), bounds)
            }
            ShapeKind::Video { poster } => embedded::video(drawer, frame, *poster, bounds),
            ShapeKind::Unknown(name) => unknown(frame, bounds, name),
            ShapeKind::Figure(_) | ShapeKind::Group(_) => {}
        });
    }
}

/// `transform` with `centre` as its origin.
pub fn about(centre: Point, transform: Affine) -> Affine {
    transform.pre_translate(-centre.to_vec2()).then_translate(centre.to_vec2())
}

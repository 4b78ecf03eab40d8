//! Figures: their shadow, fill, outline and text.

use super::geometry::outline;
use super::shape::{Pose, about};
use super::{arrow, text_art};
use crate::layout::context::Context;
use crate::layout::geometry::Area;
use crate::layout::object::fill_text_box;
use crate::layout::paint::{Region, fill_region, printed_width, trace};
use crate::model::{
    Corner, Extent, Figure, Fill, Geometry, Hu, Line, Outline, ShadowKind, Shape, ShapeShadow,
    StrokePosition, TextBox,
};
use crate::page::{self, Affine, FillRule, Frame, Group, Point, Rect, Vec2};

/// How far in points a shadow lies from its figure before its own offset is added.
const SHADOW_DISTANCE: f64 = 6.0;
/// The sizes of the smaller and the larger shadow.
const SHADOW_SCALES: (f64, f64) = (0.75, 1.25);

pub fn draw<'a>(
    ctx: &Context<'a>,
    frame: &mut Frame,
    shape: &Shape,
    figure: &'a Figure,
    pose: Pose,
) {
    let (geometry, rule) = match &figure.geometry {
        Geometry::TextArt(art) => {
            (text_art::prepare(ctx, frame, art, pose).into(), FillRule::NonZero)
        }
        geometry => (outline(geometry, pose), FillRule::EvenOdd),
    };
    let has_area = !matches!(figure.geometry, Geometry::Line { .. } | Geometry::Connector { .. });
    let filled = has_area && figure.fill != Fill::default();
    let region = Region { geometry, rule, bounds: pose.bounds, transform: pose.turn };
    if let Some(shadow) = figure.shadow {
        frame.push(cast(shadow, &region, filled, figure.outline));
    }
    if filled {
        fill_region(ctx, frame, &region, &figure.fill);
    }
    if let Some(outline) = figure.outline {
        stroke(frame, region.geometry, outline);
    }
    if let Some(text) = &figure.text {
        frame.push(text_box(ctx, shape, text, pose));
    }
}

/// Draws an outline, with its arrowheads.
pub fn stroke(frame: &mut Frame, geometry: page::Geometry, outline: Outline) {
    let half = printed_width(outline.line) / 2.0;
    let geometry = match (geometry, outline.position) {
        (page::Geometry::Rect(rect), StrokePosition::Outside) => rect.inset(half).into(),
        (page::Geometry::Rect(rect), StrokePosition::Inside) => rect.inset(-half).into(),
        (geometry, _) => geometry,
    };
    let (shaft, heads) = arrow::attach(geometry, outline);
    trace(frame, shaft, outline.line, outline.round_caps);
    frame.append(heads);
}

/// The shadow of a figure: of its area if it is filled, else of its outline.
fn cast(shadow: ShapeShadow, region: &Region, filled: bool, outline: Option<Outline>) -> Group {
    let geometry =
        region.geometry.clone().transformed(shadow_transform(shadow, region.geometry.bounds()));
    let mut frame = Frame::new();
    if filled {
        frame
            .push(page::Shape { rule: region.rule, ..page::Shape::filled(geometry, shadow.color) });
    } else if let Some(outline) = outline {
        trace(
            &mut frame,
            geometry,
            Line { color: shadow.color, ..outline.line },
            outline.round_caps,
        );
    }
    Group::new(frame)
}

/// From a figure that fills `bounds` to its shadow.
pub fn shadow_transform(shadow: ShapeShadow, bounds: Rect) -> Affine {
    let towards = |corner| match corner {
        Corner::TopLeft => Vec2::new(-1.0, -1.0),
        Corner::TopRight => Vec2::new(1.0, -1.0),
        Corner::BottomLeft => Vec2::new(-1.0, 1.0),
        Corner::BottomRight => Vec2::new(1.0, 1.0),
    };
    // A shadow on the ground starts at the figure's foot.
    let on_ground = |corner, lean: f64| {
        let way = towards(corner);
        about(
            Point::new(bounds.x0, bounds.y1),
            Affine::new([1.0, 0.0, -way.x * lean, -way.y / 2.0, 0.0, 0.0]),
        )
    };
    let scaled = |scale| {
        about(bounds.origin(), Affine::scale(scale))
            .then_translate(towards(Corner::TopLeft) * SHADOW_DISTANCE)
    };
    let transform = match shadow.kind {
        ShadowKind::Offset(corner) => Affine::translate(towards(corner) * SHADOW_DISTANCE),
        ShadowKind::Sheared(corner) => on_ground(corner, 0.5),
        ShadowKind::Perspective(corner) => on_ground(corner, 1.0),
        ShadowKind::Smaller => scaled(SHADOW_SCALES.0),
        ShadowKind::Larger => scaled(SHADOW_SCALES.1),
    };
    transform.then_translate(Vec2::new(shadow.offset.x.pt(), shadow.offset.y.pt()))
}

/// The text of a figure. It fills the figure's box whatever its outline, and turns with it,
/// but is not flipped.
fn text_box<'a>(ctx: &Context<'a>, shape: &Shape, text: &'a TextBox, pose: Pose) -> Group {
    let bounds = pose.bounds;
    let size = Extent::new(Hu::from_pt(bounds.width()), Hu::from_pt(bounds.height()));
    let area = Area::of(size).inset(text.padding);
    let mut frame = Frame::new();
    fill_text_box(ctx, text, area.size()).paint(ctx, &mut frame, area.origin());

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
    Group::new(frame)
        .transformed(pose.turn * about(bounds.center(), Affine::scale_non_uniform(x_sign, y_sign)))
}

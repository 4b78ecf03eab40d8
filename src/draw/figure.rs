//! Figures: their shadow, fill and outline.

use super::fill::{self, Surface};
use super::geometry::outline;
use super::line::{printed_width, trace};
use super::shape::{Pose, about};
use super::{Drawer, arrow, text_art};
use crate::model::{
    Corner, Figure, Fill, Geometry, Line, Outline, ShadowKind, ShapeShadow, StrokePosition,
};
use crate::page::{self, Affine, FillRule, Frame, Group, Point, Rect, Vec2};

/// How far in points a shadow lies from its figure before its own offset is added.
const SHADOW_DISTANCE: f64 = 6.0;
/// The sizes of the smaller and the larger shadow.
const SHADOW_SCALES: (f64, f64) = (0.75, 1.25);

/// Draws a figure in its pose.
pub fn draw(drawer: &Drawer, frame: &mut Frame, figure: &Figure, pose: Pose) {
    let (geometry, rule) = match &figure.geometry {
        Geometry::TextArt(art) => {
            (text_art::prepare(drawer, frame, art, pose).into(), FillRule::NonZero)
        }
        geometry => (outline(geometry, pose), FillRule::EvenOdd),
    };
    let has_area = !matches!(figure.geometry, Geometry::Line { .. } | Geometry::Connector { .. });
    let filled = has_area && figure.fill != Fill::default();
    let surface = Surface { geometry, rule, bounds: pose.bounds, transform: pose.turn };
    if let Some(shadow) = figure.shadow {
        frame.push(cast(shadow, &surface, filled, figure.outline));
    }
    if filled {
        fill::plain_color(frame, &surface, &figure.fill);
        fill::pattern(drawer, frame, &surface, &figure.fill);
    }
    if let Some(outline) = figure.outline {
        stroke(frame, surface.geometry, outline);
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
fn cast(shadow: ShapeShadow, surface: &Surface, filled: bool, outline: Option<Outline>) -> Group {
    let geometry =
        surface.geometry.clone().transformed(shadow_transform(shadow, surface.geometry.bounds()));
    let mut frame = Frame::new();
    if filled {
        frame.push(page::Shape {
            rule: surface.rule,
            ..page::Shape::filled(geometry, shadow.color)
        });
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

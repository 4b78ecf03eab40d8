//! Paths, paints and transforms in krilla's terms.

use krilla::color::{luma, rgb};
use krilla::geom::{PathBuilder, Transform};
use krilla::num::NormalizedF32;
use krilla::paint as pdf;
use krilla::surface::Surface;
use kurbo::{PathEl, Shape as _};

use crate::backend::{MAX_COORDINATE, MITER_LIMIT, is_drawable};
use crate::page::{
    Affine, Cap, Color, FillRule, Geometry, Gradient, GradientKind, Join, Paint, Point, Stroke,
};

/// A page coordinate, to the hundredth of a point that documents are measured in.
pub fn round(length: f64) -> f32 {
    ((length.clamp(-MAX_COORDINATE, MAX_COORDINATE) * 100.0).round() / 100.0) as f32
}

/// Adds a transformed geometry to `path`, rounded if the result is in page coordinates.
pub fn trace(path: &mut PathBuilder, geometry: &Geometry, transform: Affine, on_page: bool) {
    let xy = |point: Point| {
        if on_page { (round(point.x), round(point.y)) } else { (point.x as f32, point.y as f32) }
    };
    let add = |element: PathEl| match transform * element {
        PathEl::MoveTo(p) => path.move_to(xy(p).0, xy(p).1),
        PathEl::LineTo(p) => path.line_to(xy(p).0, xy(p).1),
        PathEl::QuadTo(c, p) => path.quad_to(xy(c).0, xy(c).1, xy(p).0, xy(p).1),
        PathEl::CurveTo(c, d, p) => {
            path.cubic_to(xy(c).0, xy(c).1, xy(d).0, xy(d).1, xy(p).0, xy(p).1);
        }
        PathEl::ClosePath => path.close(),
    };
    match geometry {
        Geometry::Line(from, to) => kurbo::Line::new(*from, *to).path_elements(0.0).for_each(add),
        Geometry::Rect(rect) => rect.abs().path_elements(0.0).for_each(add),
        Geometry::Path(outline) => outline.iter().for_each(add),
    }
}

/// Runs `draw` under a transform, unless that collapses everything.
pub fn transformed(surface: &mut Surface, transform: Affine, draw: impl FnOnce(&mut Surface)) {
    if transform == Affine::IDENTITY {
        draw(surface);
    } else if is_drawable(transform) {
        surface.push_transform(&matrix(transform));
        draw(surface);
        surface.pop();
    }
}

fn matrix(transform: Affine) -> Transform {
    let [a, b, c, d, e, f] = transform.as_coeffs().map(|part| part as f32);
    Transform::from_row(a, b, c, d, e, f)
}

pub fn rule(rule: FillRule) -> pdf::FillRule {
    match rule {
        FillRule::NonZero => pdf::FillRule::NonZero,
        FillRule::EvenOdd => pdf::FillRule::EvenOdd,
    }
}

pub fn solid(color: Color) -> pdf::Fill {
    pdf::Fill { paint: flat(color), opacity: opacity(color), rule: pdf::FillRule::NonZero }
}

/// The fill of a shape whose coordinates `transform` was folded into.
pub fn fill(paint: &Paint, fill_rule: FillRule, transform: Affine) -> pdf::Fill {
    let (paint, opacity) = match paint {
        Paint::Solid(color) => (flat(*color), opacity(*color)),
        Paint::Gradient(blend) => (gradient(blend, transform), NormalizedF32::ONE),
    };
    pdf::Fill { paint, opacity, rule: rule(fill_rule) }
}

pub fn stroke(stroke: &Stroke) -> pdf::Stroke {
    let dashed = stroke.dashes.iter().any(|length| *length > 0.0);
    pdf::Stroke {
        paint: flat(stroke.color),
        opacity: opacity(stroke.color),
        width: stroke.width.max(0.0) as f32,
        miter_limit: MITER_LIMIT,
        line_cap: match stroke.cap {
            Cap::Butt => pdf::LineCap::Butt,
            Cap::Round => pdf::LineCap::Round,
            Cap::Square => pdf::LineCap::Square,
        },
        line_join: match stroke.join {
            Join::Miter => pdf::LineJoin::Miter,
            Join::Round => pdf::LineJoin::Round,
            Join::Bevel => pdf::LineJoin::Bevel,
        },
        dash: dashed.then(|| pdf::StrokeDash { array: stroke.dashes.clone(), offset: 0.0 }),
    }
}

/// Black is written as a grey, which is shorter and prints with one ink.
fn flat(Color { r, g, b, .. }: Color) -> pdf::Paint {
    if (r, g, b) == (0, 0, 0) {
        luma::Color::black().into()
    } else {
        rgb::Color::new(r, g, b).into()
    }
}

fn opacity(color: Color) -> NormalizedF32 {
    NormalizedF32::new(f32::from(color.a) / 255.0).unwrap_or(NormalizedF32::ONE)
}

fn gradient(gradient: &Gradient, transform: Affine) -> pdf::Paint {
    let transform = transform * gradient.transform;
    if gradient.stops.len() < 2 || !is_drawable(transform) {
        return flat(gradient.stops.last().map_or(Color::WHITE, |stop| stop.1));
    }
    let stop = |&(offset, color): &(f32, Color)| pdf::Stop {
        offset: NormalizedF32::new(offset.clamp(0.0, 1.0)).unwrap_or(NormalizedF32::ZERO),
        color: rgb::Color::new(color.r, color.g, color.b).into(),
        opacity: opacity(color),
    };
    let stops = gradient.stops.iter().map(stop).collect();
    let (transform, spread_method, anti_alias) = (matrix(transform), pdf::SpreadMethod::Pad, false);
    match gradient.kind {
        GradientKind::Linear => {
            let (x1, y1, x2, y2) = (0.0, 0.0, 1.0, 0.0);
            pdf::LinearGradient { x1, y1, x2, y2, transform, spread_method, stops, anti_alias }
                .into()
        }
        GradientKind::Radial => {
            let (fx, fy, fr, cx, cy, cr) = (0.0, 0.0, 0.0, 0.0, 0.0, 1.0);
            pdf::RadialGradient {
                fx,
                fy,
                fr,
                cx,
                cy,
                cr,
                transform,
                spread_method,
                stops,
                anti_alias,
            }
            .into()
        }
    }
}

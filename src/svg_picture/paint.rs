//! The colours, gradients and strokes of `usvg`, as those of the page list.

use usvg::{LineCap, LineJoin, Opacity, SpreadMethod};

use super::Reading;
use crate::page::{Affine, Cap, Color, Gradient, GradientKind, Join, Paint, Stroke, Vec2};

pub fn affine(transform: usvg::Transform) -> Affine {
    let usvg::Transform { sx, ky, kx, sy, tx, ty } = transform;
    Affine::new([sx, ky, kx, sy, tx, ty].map(f64::from))
}

fn color(usvg::Color { red, green, blue }: usvg::Color, opacity: f32) -> Color {
    Color::rgb(red, green, blue).with_alpha((opacity * 255.0).round() as u8)
}

/// A colour or a gradient. A pattern is no paint of the page list.
pub fn fill(paint: &usvg::Paint, opacity: Opacity, reading: &Reading) -> Option<Paint> {
    let (base, kind, from_unit): (&usvg::BaseGradient, _, _) = match paint {
        usvg::Paint::Color(own) => return Some(color(*own, opacity.get()).into()),
        usvg::Paint::Pattern(_) => return None,
        usvg::Paint::LinearGradient(own) => {
            let [x, y, dx, dy] =
                [own.x1(), own.y1(), own.x2() - own.x1(), own.y2() - own.y1()].map(f64::from);
            (own, GradientKind::Linear, Affine::new([dx, dy, -dy, dx, x, y]))
        }
        usvg::Paint::RadialGradient(own) => {
            if (own.fx(), own.fy()) != (own.cx(), own.cy()) {
                reading.omit("the focus of a gradient");
            }
            let centre = Vec2::new(own.cx().into(), own.cy().into());
            (own, GradientKind::Radial, Affine::scale(own.r().get().into()).then_translate(centre))
        }
    };
    if base.spread_method() != SpreadMethod::Pad {
        reading.omit("the repetition of a gradient");
    }
    // The stops of our gradients share one alpha.
    let alphas = || base.stops().iter().map(|stop| stop.opacity().get());
    let mean = alphas().sum::<f32>() / base.stops().len() as f32;
    if alphas().any(|alpha| (alpha - mean).abs() > 0.01) {
        reading.omit("the fading of a gradient");
    }
    let stop = |stop: &usvg::Stop| (stop.offset().get(), color(stop.color(), mean * opacity.get()));
    let stops: Vec<_> = base.stops().iter().map(stop).collect();
    let transform = affine(base.transform()) * from_unit;
    // A gradient of no length has its last colour.
    if !transform.determinant().is_normal() {
        return Some(stops.last()?.1.into());
    }
    Some(Paint::Gradient(Box::new(Gradient { kind, transform, stops })))
}

/// One colour for a paint, as lines and text take it.
pub fn solid(paint: &usvg::Paint, opacity: Opacity, reading: &Reading) -> Color {
    let found = fill(paint, opacity, reading);
    if !matches!(found, Some(Paint::Solid(_))) {
        reading.omit("the gradients and patterns of its lines and text");
    }
    match found {
        Some(Paint::Solid(color)) => color,
        Some(Paint::Gradient(gradient)) => {
            let ends = gradient.stops.first().zip(gradient.stops.last());
            ends.map_or(Color::BLACK, |(first, last)| first.1.mix(last.1, 0.5))
        }
        None => Color::BLACK,
    }
}

pub fn stroke(stroke: &usvg::Stroke, reading: &Reading) -> Stroke {
    if stroke.dasharray().is_some() && stroke.dashoffset() != 0.0 {
        reading.omit("the offset of its dashes");
    }
    Stroke {
        color: solid(stroke.paint(), stroke.opacity(), reading),
        width: stroke.width().get().into(),
        cap: match stroke.linecap() {
            LineCap::Butt => Cap::Butt,
            LineCap::Round => Cap::Round,
            LineCap::Square => Cap::Square,
        },
        join: match stroke.linejoin() {
            LineJoin::Miter | LineJoin::MiterClip => Join::Miter,
            LineJoin::Round => Join::Round,
            LineJoin::Bevel => Join::Bevel,
        },
        dashes: stroke.dasharray().unwrap_or_default().into(),
    }
}

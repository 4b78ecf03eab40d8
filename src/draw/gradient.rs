//! Gradients. Hancom paints them as bands of flat colour, from the centre outwards.

use std::f64::consts::PI;

use super::fill::Surface;
use crate::model::{Gradient, GradientKind};
use crate::page::{self, Affine, Color, Frame, Group, Paint, Point, Rect, Shape, Vec2, polyline};

const MAX_STEPS: u32 = 255;
/// Bands whose channels differ by no more than this look smooth, and are written as one blend.
const UNSEEN_STEP: u32 = 3;

/// Paints `gradient` over `surface`.
pub fn paint(frame: &mut Frame, surface: &Surface, gradient: &Gradient) {
    let bounds = surface.bounds;
    let [first, _, ..] = gradient.colors[..] else {
        return gradient.colors.iter().for_each(|color| frame.push(surface.filled(*color)));
    };
    let (x, y) = gradient.centre;
    let centre = bounds.origin()
        + (f64::from(x) * bounds.width() / 100.0, f64::from(y) * bounds.height() / 100.0);
    // A space in which the gradient starts at the origin and runs along x.
    let space = Affine::rotate(f64::from(90 - gradient.angle % 360).to_radians())
        .then_translate(centre.to_vec2());
    let local = space.inverse().transform_rect_bbox(bounds);
    let reach = Vec2::new(local.x1.max(-local.x0), local.y1.max(-local.y0));
    let blend = |kind, unit: Affine, stops| {
        let transform = surface.transform * space * unit;
        surface.filled(Paint::Gradient(Box::new(page::Gradient { kind, transform, stops })))
    };
    let radius =
        corners(bounds).map(|corner| corner.distance(centre)).into_iter().fold(0.0, f64::max);
    let bands = match gradient.kind {
        GradientKind::Linear if local.x0 > -1e-6 => {
            return frame.push(blend(
                page::GradientKind::Linear,
                Affine::scale(reach.x),
                stops(gradient),
            ));
        }
        GradientKind::Linear => {
            let unit = Affine::scale(2.0 * reach.x).then_translate((-reach.x, 0.0).into());
            return frame.push(blend(page::GradientKind::Linear, unit, mirrored(&stops(gradient))));
        }
        GradientKind::Radial => {
            return frame.push(blend(
                page::GradientKind::Radial,
                Affine::scale(radius),
                stops(gradient),
            ));
        }
        GradientKind::Square => stacked(gradient, |edge| {
            let half = reach.x.max(reach.y) * edge;
            Rect::new(-half, -half, half, half).into()
        }),
        GradientKind::Conical => stacked(gradient, |edge| {
            let rim = (-4..=4).map(|step| Vec2::from_angle(edge * PI * f64::from(step) / 4.0));
            polyline(rim.map(|way| (way * 2.0 * radius).to_point()).chain([Point::ZERO]), true)
                .into()
        }),
    };
    let group = surface.clip_upright(Group::new(bands).transformed(space).into());
    frame.push(Group { opacity: f32::from(first.a) / 255.0, ..group });
}

fn corners(Rect { x0, y0, x1, y1 }: Rect) -> [Point; 4] {
    [(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(Point::from)
}

/// The bands as opaque shapes from the outermost in; `within` is the area up to an edge.
fn stacked(gradient: &Gradient, within: impl Fn(f64) -> page::Geometry) -> Frame {
    let shape = |(_, edge, color): (f32, f32, Color)| {
        Shape::filled(within(edge.into()), color.with_alpha(255)).into()
    };
    Frame { items: bands(gradient).rev().map(shape).collect() }
}

fn steps(gradient: &Gradient) -> u32 {
    if gradient.steps < 2 { MAX_STEPS } else { gradient.steps.min(MAX_STEPS) }
}

/// The distance from the centre, from 0 to 1, at which `share` of the bands have passed.
fn distance(gradient: &Gradient, share: f32) -> f32 {
    let middle = f32::from(gradient.step_centre.min(100)) / 100.0;
    if share < 0.5 { 2.0 * share * middle } else { 1.0 - 2.0 * (1.0 - share) * (1.0 - middle) }
}

/// The colour that `share` of the way through the colours has.
fn color_at(colors: &[Color], share: f32) -> Color {
    let place = share * (colors.len() - 1) as f32;
    let index = (place as usize).min(colors.len() - 2);
    colors[index].mix(colors[index + 1], place - index as f32).with_alpha(colors[0].a)
}

/// The inner edge, outer edge and colour of each band.
fn bands(gradient: &Gradient) -> impl DoubleEndedIterator<Item = (f32, f32, Color)> {
    let count = steps(gradient);
    let edge = move |index: u32| distance(gradient, index as f32 / count as f32);
    (0..count).map(move |index| {
        (
            edge(index),
            edge(index + 1),
            color_at(&gradient.colors, index as f32 / (count - 1) as f32),
        )
    })
}

fn stops(gradient: &Gradient) -> Vec<(f32, Color)> {
    let colors = &gradient.colors;
    let change = |pair: &[Color]| {
        let [a, b] = [pair[0], pair[1]];
        u32::from(a.r.abs_diff(b.r).max(a.g.abs_diff(b.g)).max(a.b.abs_diff(b.b)))
    };
    if colors.windows(2).map(change).sum::<u32>() > UNSEEN_STEP * steps(gradient) {
        return bands(gradient)
            .flat_map(|(inner, outer, color)| [(inner, color), (outer, color)])
            .collect();
    }
    // One stop for each colour, and one between, so that the middle is among them.
    let last = 2 * (colors.len() - 1);
    let shares = (0..=last).map(|index| index as f32 / last as f32);
    shares.map(|share| (distance(gradient, share), color_at(colors, share))).collect()
}

/// Stops that run from the middle to both ends.
fn mirrored(stops: &[(f32, Color)]) -> Vec<(f32, Color)> {
    let backwards = stops.iter().rev().map(|&(offset, color)| (0.5 - offset / 2.0, color));
    backwards
        .chain(stops.iter().skip(1).map(|&(offset, color)| (0.5 + offset / 2.0, color)))
        .collect()
}

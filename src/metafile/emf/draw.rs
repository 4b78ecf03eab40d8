//! Records that draw figures and text.

use super::record::*;
use super::state::{object, region};
use super::{at_offset, number, point, rect};
use crate::metafile::device::Device;
use crate::metafile::figure::{ArcKind, COPY_PEN, beziers};
use crate::metafile::objects::{Brush, Object};
use crate::metafile::text::{Font, Text};
use crate::page::{Affine, Color, Gradient, GradientKind, Paint, Point, Rect, Shape, polyline};
use crate::parse::bytes::Bytes;

/// Options of a text record.
const GLYPH_INDICES: u32 = 0x10;
const NO_RECT: u32 = 0x100;
const SMALL_CHARS: u32 = 0x200;
const ADVANCES_IN_PAIRS: u32 = 0x2000;

/// The bytes of the bounding box that many records start with.
const BOUNDS_BYTES: usize = 16;

pub fn play(kind: u32, mut body: Bytes, device: &mut Device) {
    let body = &mut body;
    let short = |body: &mut Bytes| Point::new(body.i16().into(), body.i16().into());
    match kind {
        POLY_BEZIER..=POLY_POLYGON | POLY_DRAW => {
            points(kind, body.at(BOUNDS_BYTES), point, device)
        }
        POLY_BEZIER_16..=POLY_POLYGON_16 => {
            points(kind - POLY_BEZIER_16 + POLY_BEZIER, body.at(BOUNDS_BYTES), short, device);
        }
        POLY_DRAW_16 => points(POLY_DRAW, body.at(BOUNDS_BYTES), short, device),
        LINE_TO => device.line_to([point(body)]),
        RECTANGLE => device.rectangle(rect(body)),
        ELLIPSE => device.ellipse(rect(body)),
        ROUND_RECT => device.round_rectangle(rect(body), point(body).to_vec2()),
        ARC => device.arc(rect(body), point(body), point(body), ArcKind::Open),
        ARC_TO => device.arc(rect(body), point(body), point(body), ArcKind::Continued),
        CHORD => device.arc(rect(body), point(body), point(body), ArcKind::Chord),
        PIE => device.arc(rect(body), point(body), point(body), ArcKind::Pie),
        SET_PIXEL => {
            let pixel = device.area(Rect::from_origin_size(point(body), (1.0, 1.0)));
            device.fill_with(pixel, Some(Brush::Solid(device.color(*body))), COPY_PEN);
        }
        BEGIN_PATH | ABORT_PATH => {
            device.take_path();
            device.in_bracket = kind == BEGIN_PATH;
        }
        END_PATH => device.in_bracket = false,
        WIDEN_PATH => device.widen_path(),
        CLOSE_FIGURE => device.close_figure(),
        FILL_PATH | STROKE_AND_FILL_PATH | STROKE_PATH if !device.path.is_empty() => {
            let (path, rule) = device.take_path();
            let selected = std::mem::replace(&mut device.state.rule, rule);
            device.paint(path, kind != STROKE_PATH, kind != FILL_PATH);
            device.state.rule = selected;
        }
        FILL_REGION | PAINT_REGION => fill_region(kind, body.at(BOUNDS_BYTES + 4), device),
        GRADIENT_FILL => gradient_fill(body.at(BOUNDS_BYTES), device),
        EXT_TEXT_OUT_A | EXT_TEXT_OUT_W | SMALL_TEXT_OUT => {
            let font = &device.state.font;
            let mut text = if kind == SMALL_TEXT_OUT {
                small_text(body, font)
            } else {
                text(kind, *body, font)
            };
            if text.options & GLYPH_INDICES != 0 && !std::mem::take(&mut text.chars).is_empty() {
                device.warn("text that is stored as glyph numbers");
            }
            device.text(&text);
        }
        EXT_FLOOD_FILL => device.warn("a flood fill"),
        FRAME_REGION => device.warn("the frame of a region"),
        INVERT_REGION => device.warn("an inverted region"),
        ANGLE_ARC => device.warn("an arc that is given by its angles"),
        POLY_TEXT_OUT_A | POLY_TEXT_OUT_W => device.warn("a record of several texts"),
        _ => {}
    }
}

/// Plays a record of points, each of which `read` reads.
fn points(kind: u32, mut body: Bytes, read: impl Fn(&mut Bytes) -> Point, device: &mut Device) {
    let count = body.u32();
    if matches!(kind, POLY_POLYLINE | POLY_POLYGON) {
        let closed = kind == POLY_POLYGON;
        body.skip(4);
        let counts = body.list(count, Bytes::u32);
        let figures =
            counts.into_iter().flat_map(|count| polyline(body.list(count, &read), closed));
        return device.figure(figures.collect(), closed);
    }
    let points = body.list(count, &read);
    match (kind, &points[..]) {
        (POLYGON | POLYLINE, _) => {
            device.figure(polyline(points, kind == POLYGON), kind == POLYGON)
        }
        (POLYLINE_TO, _) => device.line_to(points),
        (POLY_BEZIER, [start, rest @ ..]) => device.figure(beziers(*start, rest), false),
        (POLY_BEZIER_TO, _) => device.continue_with(beziers(device.state.position, &points)),
        (POLY_DRAW, _) => poly_draw(&points, body.0, device),
        _ => {}
    }
}

/// Draws points whose `kinds` say of each whether it moves, ends a line or belongs to a curve.
fn poly_draw(points: &[Point], kinds: &[u8], device: &mut Device) {
    const CLOSES: u8 = 1;
    let mut path = polyline([device.state.position], false);
    let mut steps = points.iter().copied().zip(kinds.iter().copied());
    while let Some((point, mut kind)) = steps.next() {
        match kind & !CLOSES {
            2 => path.line_to(point),
            4 => {
                let (Some(second), Some(end)) = (steps.next(), steps.next()) else { break };
                path.curve_to(point, second.0, end.0);
                kind = end.1;
            }
            _ => path.move_to(point),
        }
        if kind & CLOSES != 0 {
            path.close_path();
        }
    }
    device.continue_with(path);
}

fn fill_region(kind: u32, mut body: Bytes, device: &mut Device) {
    let brush = match (kind == FILL_REGION).then(|| object(device, body.u32())).flatten() {
        Some(Object::Brush(brush)) => brush,
        _ => device.state.brush,
    };
    let area = region(body, device).transformed(device.transform());
    device.fill_with(area, brush, device.state.mix);
}

/// Fills rectangles with a blend of their corners' colours, and triangles with the mean of theirs.
fn gradient_fill(mut body: Bytes, device: &mut Device) {
    let (vertex_count, count, mode) = (body.u32(), body.u32(), body.u32());
    let vertices = body.list(vertex_count, |body| {
        let (at, [_, r, _, g, _, b, ..]) = (point(body), body.array::<8>());
        (at, Color::rgb(r, g, b))
    });
    let corners = if mode == 2 { 3 } else { 2 };
    let meshes = body
        .list(count, |body| body.list(corners, |body| vertices.get(body.u32() as usize).copied()));
    for mesh in meshes {
        let shape = match mesh[..] {
            [Some((from, first)), Some((to, last))] => {
                let (x, y) = ((to - from).x, (to - from).y);
                let [a, b, c, d] = if mode == 0 { [x, 0.0, 0.0, y] } else { [0.0, y, x, 0.0] };
                let transform = device.transform() * Affine::new([a, b, c, d, from.x, from.y]);
                let blend = Gradient {
                    kind: GradientKind::Linear,
                    transform,
                    stops: vec![(0.0, first), (1.0, last)],
                };
                Shape::filled(
                    device.area(Rect::from_points(from, to)),
                    Paint::Gradient(Box::new(blend)),
                )
            }
            [Some(a), Some(b), Some(c)] => {
                let triangle = device.transform() * polyline([a.0, b.0, c.0], true);
                Shape::filled(triangle, a.1.mix(b.1, 0.5).mix(c.1, 1.0 / 3.0))
            }
            _ => continue,
        };
        if device.admit() {
            device.push(shape);
        }
    }
}

fn text(kind: u32, body: Bytes, font: &Font) -> Text {
    let fields = &mut body.at(BOUNDS_BYTES + 12);
    let (origin, count, string, options) =
        (point(fields), fields.u32(), fields.u32(), fields.u32());
    let rect = (options & NO_RECT == 0).then(|| rect(fields));
    let advances = at_offset(body, fields.u32()).list(count, |list| {
        let advance = number(list);
        list.skip(if options & ADVANCES_IN_PAIRS == 0 { 0 } else { 4 });
        advance
    });
    let mut string = at_offset(body, string);
    let chars = match kind {
        EXT_TEXT_OUT_A => font.decode(string.take(count as usize).0),
        _ => wide_chars(string, count, font),
    };
    Text { origin, options, rect, chars, advances }
}

fn small_text(body: &mut Bytes, font: &Font) -> Text {
    let (origin, count, options) = (point(body), body.u32(), body.u32());
    body.skip(12);
    let rect = (options & NO_RECT == 0).then(|| rect(body));
    let chars = match options & SMALL_CHARS {
        0 => wide_chars(*body, count, font),
        _ => body.list(count, |body| (font.character(body.u8().into()), 1)),
    };
    Text { origin, options, rect, chars, advances: Vec::new() }
}

fn wide_chars(mut string: Bytes, units: u32, font: &Font) -> Vec<(char, usize)> {
    let chars = string.take((units as usize).saturating_mul(2)).chars();
    chars.map(|c| (font.character(c), c.len_utf16())).collect()
}

//! Brushes.

use super::image::Image;
use super::path::Path;
use super::record::{argb, matrix, onto, point, rect, sized};
use crate::bitmap::Bitmap;
use crate::metafile::clip::bounded;
use crate::metafile::device::Device;
use crate::page::{
    Affine, BezPath, Color, FillRule, Frame, Geometry, Gradient, GradientKind, Group, HatchKind,
    Paint, PlacedImage, Point, Rect, Shape, Size, Vec2, polyline,
};
use crate::parse::bytes::{Bytes, Flags};

/// The most times that a gradient or a texture is repeated in one figure.
const MAX_REPEATS: f64 = 1024.0;
/// The number of bands that a gradient towards the centre of a path is drawn in.
const BANDS: u8 = 64;
/// The percentages of ink in the hatches that are even tints, from style 6 on.
const TINTS: [u8; 12] = [5, 10, 20, 25, 30, 40, 50, 60, 70, 75, 80, 90];
/// A gradient that ends within this share of its length from a figure's edge is not repeated.
const SLACK: f64 = 0.01;

/// Offsets from 0 to 1, ascending, with their colours. There is at least one.
type Stops = Vec<(f32, Color)>;

pub enum Brush {
    Solid(Color),
    Hatched {
        kind: HatchKind,
        /// The distance between its lines, in points.
        spacing: f64,
        ink: Color,
        ground: Color,
    },
    /// `transform` leads from the bitmap's pixels to world coordinates.
    Texture {
        bitmap: Bitmap,
        transform: Affine,
        wrap: Wrap,
    },
    /// `transform` leads from the unit gradient to world coordinates.
    Linear {
        stops: Stops,
        transform: Affine,
        wrap: Wrap,
    },
    /// A gradient from a boundary to a point within it.
    Inward {
        stops: Stops,
        boundary: BezPath,
        center: Point,
        /// The size of the area around the centre that has the last colour, as shares of the boundary's.
        focus: Vec2,
        wrap: Wrap,
    },
}

/// How a brush continues beyond its first tile.
#[derive(Clone, Copy)]
pub struct Wrap {
    repeats: bool,
    mirrors_x: bool,
    mirrors_y: bool,
}

impl Wrap {
    fn read(data: &mut Bytes) -> Self {
        let mode = data.flags();
        Self { repeats: mode.0 != 4, mirrors_x: mode.has(0), mirrors_y: mode.has(1) }
    }
}

impl Brush {
    pub fn read(data: Bytes, device: &mut Device) -> Option<Self> {
        let data = &mut data.at(4);
        let kind = data.u32();
        match kind {
            0 => return Some(Self::Solid(argb(data))),
            1 => return Some(Self::hatch(data.u32(), argb(data), argb(data))),
            _ => {}
        }
        let (flags, wrap) = (data.flags(), Wrap::read(data));
        let transform =
            |data: &mut Bytes| if flags.has(1) { matrix(data) } else { Affine::IDENTITY };
        match kind {
            2 => {
                let transform = transform(data);
                let Image::Bitmap(bitmap) = Image::read(*data, device)? else { return None };
                Some(Self::Texture { bitmap, transform, wrap })
            }
            3 => {
                let (inner, center, count) = (argb(data), point(data), data.u32());
                let outer = data.list(count, argb);
                if outer.iter().any(|color| *color != outer[0]) {
                    device.warn("the change of colour around the edge of a gradient");
                }
                let boundary = if flags.has(0) {
                    Path::read(sized(data)).outline
                } else {
                    let count = data.u32();
                    polyline(data.list(count, point), true)
                };
                let transform = transform(data);
                let stops = stops(data, flags, *outer.first()?, inner);
                // The focus follows the number of its fields, which is always two.
                let focus = if flags.has(6) { point(&mut data.at(4)) } else { Point::ZERO };
                Some(Self::Inward {
                    focus: Vec2::new(focus.x.clamp(0.0, 1.0), focus.y.clamp(0.0, 1.0)),
                    wrap,
                    stops,
                    boundary: transform * boundary,
                    center: transform * center,
                })
            }
            4 => {
                let (area, first, last) = (rect(data), argb(data), argb(data));
                data.skip(8);
                let transform = transform(data) * onto(area);
                Some(Self::Linear { stops: stops(data, flags, first, last), transform, wrap })
            }
            _ => None,
        }
    }

    /// A hatch of lines, or else the mean colour of a pattern that is too fine to see in print.
    fn hatch(style: u32, ink: Color, ground: Color) -> Self {
        let kind = match style {
            0..=5 => HatchKind::ALL[style as usize],
            6..=17 => {
                return Self::Solid(ground.mix(ink, f32::from(TINTS[style as usize - 6]) / 100.0));
            }
            18 | 20 | 22 | 30 => HatchKind::Backslash,
            19 | 21 | 23 | 31 => HatchKind::Slash,
            24 | 26 | 28 | 33 => HatchKind::Vertical,
            25 | 27 | 29 | 32 => HatchKind::Horizontal,
            42 | 48 => HatchKind::Cross,
            43 | 51 => HatchKind::DiagonalCross,
            _ => return Self::Solid(ground.mix(ink, 0.4)),
        };
        // All lines have one width here, so the denser styles have them closer together.
        let spacing = match style {
            20..=23 | 26..=29 => 1.0,
            18 | 19 | 24 | 25 | 48 => 2.0,
            _ => 4.0,
        };
        Self::Hatched { kind, spacing, ink, ground }
    }

    /// One colour that stands for the brush.
    pub fn color(&self) -> Color {
        match self {
            Self::Solid(color) | Self::Hatched { ink: color, .. } => *color,
            Self::Linear { stops, .. } | Self::Inward { stops, .. } => color_at(stops, 0.5),
            Self::Texture { .. } => Color::BLACK,
        }
    }

    /// Fills a figure in points.
    pub fn fill(&self, figure: Geometry, rule: FillRule, device: &mut Device) {
        let shown = figure.bounds().intersect(device.size.to_rect());
        let content = match self {
            Self::Solid(color) if color.a == 0 => return,
            Self::Solid(color) => {
                return device.push(Shape { rule, ..Shape::filled(figure, *color) });
            }
            Self::Hatched { kind, spacing, ink, ground } => {
                let across = (shown.width() + shown.height()) / spacing;
                let mut frame = Frame::from(Shape::filled(shown, *ground));
                if device.afford(across as usize * 4) {
                    frame.push(kind.lines(shown, *spacing, *ink));
                }
                frame
            }
            Self::Linear { stops, transform, wrap } => {
                let paint = linear(stops, device.transform() * *transform, *wrap, shown, device);
                return device.push(Shape { rule, ..Shape::filled(figure, paint) });
            }
            Self::Texture { bitmap, transform, wrap } => {
                tiles(bitmap, device.transform() * *transform, *wrap, shown, device)
            }
            Self::Inward { stops, boundary, center, focus, wrap } => {
                let tile = device.transform().transform_rect_bbox(boundary.control_box());
                let slack = tile.size() * SLACK;
                if wrap.repeats && !tile.inflate(slack.width, slack.height).contains_rect(shown) {
                    device.warn("the repetition of a gradient towards a centre");
                }
                bands(stops, boundary, *center, *focus, device)
            }
        };
        device.push(Group::new(content).clipped_by(bounded(figure), rule));
    }
}

/// Reads the stops of a gradient, which are colours, shares of the `last` colour, or absent.
fn stops(data: &mut Bytes, flags: Flags, first: Color, last: Color) -> Stops {
    let count = if flags.field(2..=4) == 0 { 0 } else { data.u32() };
    let offsets = data.list(count, |data| data.f32().clamp(0.0, 1.0));
    let colors = data.list(count, |data| {
        if flags.has(2) { argb(data) } else { first.mix(last, data.f32().clamp(0.0, 1.0)) }
    });
    let mut stops: Stops = offsets.into_iter().zip(colors).collect();
    stops.sort_by(|a, b| a.0.total_cmp(&b.0));
    if stops.len() < 2 {
        stops = vec![(0.0, first), (1.0, last)];
    }
    if flags.has(7) { gamma_corrected(&stops) } else { stops }
}

/// The same gradient with stops between, whose colours are mixed as amounts of light.
fn gamma_corrected(stops: &Stops) -> Stops {
    const GAMMA: f32 = 2.2;
    /// About how many stops the whole gradient needs to look smooth.
    const STEPS: f32 = 16.0;

    let mut finer = vec![stops[0]];
    for pair in stops.windows(2) {
        let [(start, from), (end, to)] = [pair[0], pair[1]];
        let steps = ((end - start) * STEPS).ceil().max(1.0);
        for share in (1..=steps as u8).map(|step| f32::from(step) / steps) {
            let mix = |from: u8, to: u8| {
                let [from, to] = [from, to].map(|level| f32::from(level).powf(GAMMA));
                (from + (to - from) * share).powf(GAMMA.recip()).round() as u8
            };
            let (r, g, b) = (mix(from.r, to.r), mix(from.g, to.g), mix(from.b, to.b));
            finer.push((start + (end - start) * share, Color { r, g, b, ..from.mix(to, share) }));
        }
    }
    finer
}

fn color_at(stops: &Stops, offset: f32) -> Color {
    let next = stops.partition_point(|stop| stop.0 <= offset);
    let (before, after) = (stops[next.saturating_sub(1)], stops[next.min(stops.len() - 1)]);
    if after.0 <= before.0 {
        return before.1;
    }
    before.1.mix(after.1, (offset - before.0) / (after.0 - before.0))
}

/// A linear gradient that is repeated until it covers the area `shown`.
fn linear(stops: &Stops, transform: Affine, wrap: Wrap, shown: Rect, device: &mut Device) -> Paint {
    let middle = color_at(stops, 0.5);
    let reach = transform.inverse().transform_rect_bbox(shown);
    let first = (reach.x0 + SLACK).floor();
    let count = ((reach.x1 - SLACK).ceil() - first).max(1.0);
    // Stripes that are too many to draw are also too fine to tell apart.
    if !(reach.is_finite() && count <= MAX_REPEATS && device.afford(count as usize * stops.len())) {
        return middle.into();
    }
    if stops.iter().any(|stop| stop.1.a != middle.a) {
        device.warn("the change of transparency along a gradient");
    }
    let mut repeated = Vec::new();
    for tile in (0..count as u16).map(f64::from) {
        let mirrored = wrap.mirrors_x && (first + tile) % 2.0 != 0.0;
        let place = |&(offset, color): &(f32, Color)| {
            let offset = f64::from(if mirrored { 1.0 - offset } else { offset });
            (((tile + offset) / count) as f32, Color { a: middle.a, ..color })
        };
        if mirrored {
            repeated.extend(stops.iter().rev().map(place));
        } else {
            repeated.extend(stops.iter().map(place));
        }
    }
    let transform = transform * onto(Rect::new(first, 0.0, first + count, 1.0));
    Paint::Gradient(Box::new(Gradient { kind: GradientKind::Linear, transform, stops: repeated }))
}

/// Copies of a bitmap that cover the area `shown`.
fn tiles(
    bitmap: &Bitmap,
    transform: Affine,
    wrap: Wrap,
    shown: Rect,
    device: &mut Device,
) -> Frame {
    let rect = Size::new(bitmap.size().0.into(), bitmap.size().1.into()).to_rect();
    let grid = transform * onto(rect);
    let reach = if wrap.repeats {
        grid.inverse().transform_rect_bbox(shown).expand()
    } else {
        Rect::new(0.0, 0.0, 1.0, 1.0)
    };
    let mut frame = Frame::new();
    if !reach.is_finite() || reach.width().max(1.0) * reach.height().max(1.0) > MAX_REPEATS {
        device.warn("a texture of very many tiles");
        return frame;
    }
    device.spend(reach.area() as usize * 16);
    let along = |index: f64, mirrors: bool| {
        if mirrors && index % 2.0 != 0.0 { (index + 1.0, index) } else { (index, index + 1.0) }
    };
    for row in 0..reach.height() as u16 {
        for column in 0..reach.width() as u16 {
            let (x0, x1) = along(reach.x0 + f64::from(column), wrap.mirrors_x);
            let (y0, y1) = along(reach.y0 + f64::from(row), wrap.mirrors_y);
            let place = grid * onto(Rect::new(x0, y0, x1, y1)) * onto(rect).inverse();
            frame.push(
                Group::new(PlacedImage { bitmap: bitmap.clone(), rect }.into()).transformed(place),
            );
        }
    }
    frame
}

/// Ever smaller copies of a boundary, each in the colour of its distance from the edge.
fn bands(
    stops: &Stops,
    boundary: &BezPath,
    center: Point,
    focus: Vec2,
    device: &mut Device,
) -> Frame {
    let mut frame = Frame::new();
    if !device.afford(boundary.elements().len() * usize::from(BANDS) * 2 + stops.len()) {
        return frame;
    }
    let shrunk = |band: u8| {
        let scale = Vec2::new(1.0, 1.0).lerp(focus, f64::from(band) / f64::from(BANDS));
        let about_center = Affine::translate(-center.to_vec2())
            .then_scale_non_uniform(scale.x, scale.y)
            .then_translate(center.to_vec2());
        device.transform() * about_center * boundary
    };
    let translucent = stops.iter().any(|stop| stop.1.a < 255);
    // One more band fills the focus, if there is one.
    for band in 0..BANDS + u8::from(focus.x * focus.y > 0.0) {
        let mut outline = shrunk(band);
        // Opaque bands overlap, which leaves no seams. Translucent ones must not.
        if translucent && band < BANDS {
            outline.extend(shrunk(band + 1));
        }
        let color = color_at(stops, (f32::from(band) + 0.5) / f32::from(BANDS));
        frame.push(Shape {
            rule: FillRule::EvenOdd,
            ..Shape::filled(bounded(outline.into()), color)
        });
    }
    frame
}

//! Shapes. Rules and boxes are moved onto whole pixels, which keeps them sharp and seamless.

use kurbo::PathEl;
use tiny_skia as sk;

use super::canvas::{Canvas, is_upright, mix};
use crate::backend::MITER_LIMIT;
use crate::page::{
    Affine, BezPath, Cap, Color, FillRule, Geometry, Gradient, GradientKind, Join, Paint, Point,
    Rect, Shape, Stroke,
};

/// The least share of a pixel that a line covers, so that a hairline shows in a thumbnail.
const MIN_COVERAGE: f64 = 0.4;

/// No point lies further than this many pixels from the canvas's corner, and no line is wider.
/// tiny-skia panics at about a thousand times as much.
const FARTHEST: f64 = 1e6;

/// A stretch of whole pixels along one axis, and how strongly it is inked.
#[derive(Clone, Copy)]
struct Span {
    start: f64,
    end: f64,
    coverage: f64,
}

impl Span {
    /// The pixels between two edges. Neighbours meet without a seam.
    fn between(start: f64, end: f64) -> Self {
        if start.round() < end.round() && end - start >= 1.0 {
            Self { start: start.round(), end: end.round(), coverage: 1.0 }
        } else {
            Self::across(start, end)
        }
    }

    /// The pixels across a line. Lines of one width are equally thick wherever they fall.
    fn across(start: f64, end: f64) -> Self {
        let pixels = (end - start).round().max(1.0);
        let first = ((start + end - pixels) / 2.0).round();
        Self { start: first, end: first + pixels, coverage: (end - start).clamp(MIN_COVERAGE, 1.0) }
    }
}

/// A plain box, or a plain horizontal or vertical rule, on whole pixels.
pub struct Snapped {
    x: Span,
    y: Span,
    color: Color,
}

impl Snapped {
    /// `None` if the shape is neither.
    pub fn of(shape: &Shape, transform: Affine) -> Option<Self> {
        if !is_upright(transform) {
            return None;
        }
        match (&shape.geometry, &shape.fill, &shape.stroke) {
            (Geometry::Rect(rect), Some(Paint::Solid(color)), None) => {
                let Rect { x0, y0, x1, y1 } = transform.transform_rect_bbox(*rect);
                let color = if rect.is_zero_area() { color.with_alpha(0) } else { *color };
                Some(Self { x: Span::between(x0, x1), y: Span::between(y0, y1), color })
            }
            (Geometry::Line(from, to), _, Some(line))
                if line.dashes.is_empty() && line.cap != Cap::Round =>
            {
                Self::rule(*from, *to, line, transform)
            }
            _ => None,
        }
    }

    fn rule(from: Point, to: Point, line: &Stroke, transform: Affine) -> Option<Self> {
        let (side, color) = (line.width / 2.0, line.color);
        let end = if line.cap == Cap::Square { side } else { 0.0 };
        let area = |x, y| transform.transform_rect_bbox(Rect::from_points(from, to).inflate(x, y));
        match (from.x == to.x, from.y == to.y) {
            (false, true) => {
                let Rect { x0, y0, x1, y1 } = area(end, side);
                Some(Self { x: Span::between(x0, x1), y: Span::across(y0, y1), color })
            }
            (true, false) => {
                let Rect { x0, y0, x1, y1 } = area(side, end);
                Some(Self { x: Span::across(x0, x1), y: Span::between(y0, y1), color })
            }
            _ => None,
        }
    }

    pub fn bounds(&self) -> Rect {
        Rect::new(self.x.start, self.y.start, self.x.end, self.y.end)
    }
}

impl Canvas<'_> {
    pub(super) fn shape(&mut self, shape: &Shape, transform: Affine) {
        if let Some(snapped) = Snapped::of(shape, transform) {
            return self.snapped(&snapped);
        }
        let to_pixmap = self.to_pixmap(transform);
        let Some(path) = bounded_path(&shape.geometry.to_path(), transform) else { return };
        if let Some(shader) = shape.fill.as_ref().and_then(shader) {
            let paint = sk::Paint { shader, ..sk::Paint::default() };
            self.pixmap.fill_path(&path, &paint, rule(shape.rule), to_pixmap, None);
        }
        if let Some(line) = &shape.stroke {
            let thinnest = MIN_COVERAGE / transform.determinant().abs().sqrt();
            let [a, b, c, d, ..] = transform.as_coeffs();
            let widest = FARTHEST / a.hypot(b).max(c.hypot(d));
            let width = line.width.max(thinnest).min(widest) as f32;
            let pen = sk::Stroke { width, ..stroke(line) };
            let shader = sk::Shader::SolidColor(color(line.color));
            let paint = sk::Paint { shader, ..sk::Paint::default() };
            self.pixmap.stroke_path(&path, &paint, &pen, to_pixmap, None);
        }
    }

    fn snapped(&mut self, snapped: &Snapped) {
        let Snapped { x, y, color: Color { r, g, b, a } } = *snapped;
        let Some(area) = self.visible(snapped.bounds()) else { return };
        let share = (f64::from(a) * x.coverage * y.coverage).round() as u8;
        for row in self.rows(area) {
            match share {
                255 => row.fill([r, g, b, 255]),
                _ => row.iter_mut().for_each(|pixel| mix(pixel, [r, g, b, 255], share)),
            }
        }
    }
}

/// Like [`path`], with the points that `transform` takes beyond [`FARTHEST`] drawn in to there.
pub fn bounded_path(outline: &BezPath, transform: Affine) -> Option<sk::Path> {
    let reach = Rect::new(-FARTHEST, -FARTHEST, FARTHEST, FARTHEST);
    if reach.contains_rect(transform.transform_rect_bbox(outline.control_box())) {
        return path(outline);
    }
    let near = |point: Point| {
        let Point { x, y } = transform * point;
        transform.inverse() * Point::new(x.clamp(reach.x0, reach.x1), y.clamp(reach.y0, reach.y1))
    };
    let elements = outline.iter().map(|element| match element {
        PathEl::MoveTo(p) => PathEl::MoveTo(near(p)),
        PathEl::LineTo(p) => PathEl::LineTo(near(p)),
        PathEl::QuadTo(c, p) => PathEl::QuadTo(near(c), near(p)),
        PathEl::CurveTo(c, d, p) => PathEl::CurveTo(near(c), near(d), near(p)),
        PathEl::ClosePath => PathEl::ClosePath,
    });
    path(&elements.collect())
}

pub fn path(outline: &BezPath) -> Option<sk::Path> {
    let mut path = sk::PathBuilder::with_capacity(outline.elements().len(), 0);
    for element in outline {
        match element {
            PathEl::MoveTo(p) => path.move_to(p.x as f32, p.y as f32),
            PathEl::LineTo(p) => path.line_to(p.x as f32, p.y as f32),
            PathEl::QuadTo(c, p) => path.quad_to(c.x as f32, c.y as f32, p.x as f32, p.y as f32),
            PathEl::CurveTo(c, d, p) => {
                let [cx, cy, dx, dy, x, y] = [c.x, c.y, d.x, d.y, p.x, p.y].map(|n| n as f32);
                path.cubic_to(cx, cy, dx, dy, x, y);
            }
            PathEl::ClosePath => path.close(),
        }
    }
    path.finish()
}

pub fn matrix(transform: Affine) -> sk::Transform {
    let [a, b, c, d, e, f] = transform.as_coeffs().map(|part| part as f32);
    sk::Transform::from_row(a, b, c, d, e, f)
}

pub fn rule(rule: FillRule) -> sk::FillRule {
    match rule {
        FillRule::NonZero => sk::FillRule::Winding,
        FillRule::EvenOdd => sk::FillRule::EvenOdd,
    }
}

fn stroke(stroke: &Stroke) -> sk::Stroke {
    sk::Stroke {
        width: stroke.width as f32,
        miter_limit: MITER_LIMIT,
        line_cap: match stroke.cap {
            Cap::Butt => sk::LineCap::Butt,
            Cap::Round => sk::LineCap::Round,
            Cap::Square => sk::LineCap::Square,
        },
        line_join: match stroke.join {
            Join::Miter => sk::LineJoin::Miter,
            Join::Round => sk::LineJoin::Round,
            Join::Bevel => sk::LineJoin::Bevel,
        },
        // Twice over, since tiny-skia takes only an even number of lengths.
        dash: sk::StrokeDash::new(stroke.dashes.repeat(2), 0.0),
    }
}

fn color(Color { r, g, b, a }: Color) -> sk::Color {
    sk::Color::from_rgba8(r, g, b, a)
}

fn shader(paint: &Paint) -> Option<sk::Shader<'static>> {
    let Gradient { kind, transform, stops } = match paint {
        Paint::Solid(solid) => return Some(sk::Shader::SolidColor(color(*solid))),
        Paint::Gradient(gradient) => &**gradient,
    };
    let stops = stops.iter().map(|stop| sk::GradientStop::new(stop.0, color(stop.1))).collect();
    let (origin, mode, transform) = (sk::Point::zero(), sk::SpreadMode::Pad, matrix(*transform));
    match kind {
        GradientKind::Linear => {
            sk::LinearGradient::new(origin, sk::Point::from_xy(1.0, 0.0), stops, mode, transform)
        }
        GradientKind::Radial => {
            sk::RadialGradient::new(origin, 0.0, origin, 1.0, stops, mode, transform)
        }
    }
}

//! Lines, curves and filled figures.

use std::f64::consts::TAU;

use kurbo::{Arc, PathEl, Shape as _};

use super::clip::EVERYWHERE;
use super::device::Device;
use super::objects::Brush;
use crate::page::{
    BezPath, Cap, Color, FillRule, Frame, Geometry, Group, Join, Point, Rect, Shape, Stroke, Vec2,
    polyline, rounded_rect,
};

/// The binary raster operations that are told apart; the others draw like `COPY_PEN`.
const BLACK: u32 = 1;
const NOT: u32 = 6;
pub const XOR_PEN: u32 = 7;
pub const MASK_PEN: u32 = 9;
pub const NO_OPERATION: u32 = 11;
pub const COPY_PEN: u32 = 13;
const WHITE: u32 = 16;

/// The distance between the lines of a hatch, in points.
const HATCH_SPACING: f64 = 4.0;
/// How far a curve may stray from the ellipse it stands for, as a share of its size.
const ARC_TOLERANCE: f64 = 1e-4;
/// How far the outline of a stroke may stray from the true one, in points.
const OUTLINE_TOLERANCE: f64 = 0.02;

/// How the ends of an arc are joined.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ArcKind {
    Open,
    /// Open, and continuing from the current position.
    Continued,
    Chord,
    Pie,
}

/// Shapes drawn by exclusive or. Writers fill an outline with a gradient or pattern by
/// drawing that so, then the outline in black, then the same shapes again to undo the rest.
/// A stippled mask in place of the black makes them translucent.
#[derive(Default)]
pub struct Inversion {
    shapes: Frame,
    /// How many of the next inverting shapes only undo earlier ones.
    to_undo: usize,
}

/// Cubic curves from `start`, through each three of `points`.
pub fn beziers(start: Point, points: &[Point]) -> BezPath {
    let curves = points.as_chunks().0.iter().map(|&[a, b, end]| PathEl::CurveTo(a, b, end));
    [PathEl::MoveTo(start)].into_iter().chain(curves).collect()
}

/// What a pen can set and a stroke of a page list cannot.
#[derive(Clone, Copy, PartialEq)]
pub struct StrokeDetails {
    /// A corner is cut off if its point would be longer than so many widths of the line.
    pub miter_limit: f64,
    /// How far into its pattern of dashes a line starts, in points.
    pub dash_offset: f64,
}

impl StrokeDetails {
    /// Those that every stroke of a page list has, which are also the defaults of Windows.
    pub const USUAL: Self = Self { miter_limit: 10.0, dash_offset: 0.0 };
}

impl Device<'_> {
    /// Strokes a logical path, and fills it if it is `solid`.
    pub fn figure(&mut self, path: BezPath, solid: bool) {
        self.spend(path.elements().len());
        let path = self.transform() * path;
        if self.in_bracket { self.path.extend(path) } else { self.paint(path.into(), solid, true) }
    }

    /// Strokes a logical path that starts at the current position, and moves that to its end.
    pub fn continue_with(&mut self, mut path: BezPath) {
        let start = self.transform() * self.state.position;
        self.state.position = path.current_position().unwrap_or(self.state.position);
        let open_end = self.path.elements().last().and_then(PathEl::end_point);
        if self.in_bracket && open_end == Some(start) {
            self.spend(path.elements().len());
            path.apply_affine(self.transform());
            self.path.extend(path.iter().skip(1));
        } else {
            self.figure(path, false);
        }
    }

    pub fn line_to(&mut self, points: impl IntoIterator<Item = Point>) {
        self.continue_with(polyline([self.state.position].into_iter().chain(points), false));
    }

    pub fn close_figure(&mut self) {
        if self.path.elements().last().is_some_and(|last| *last != PathEl::ClosePath) {
            self.path.close_path();
        }
    }

    /// Replaces the path with the outline of what the selected pen would draw along it.
    pub fn widen_path(&mut self) {
        let Some(pen) = self.state.pen else { return };
        let stroke = pen.stroke(self.transform().determinant().abs().sqrt());
        let path = std::mem::take(&mut self.path);
        (self.path, self.widened) = (self.outline(&path, &stroke, StrokeDetails::USUAL), true);
    }

    /// The area that a stroke along a path in points covers, to be filled by the non-zero rule.
    pub fn outline(&mut self, path: &BezPath, stroke: &Stroke, details: StrokeDetails) -> BezPath {
        let reach = path.control_box().inflate(stroke.width, stroke.width);
        let starts = matches!(path.elements().first(), Some(PathEl::MoveTo(_)));
        if !(starts && path.is_finite() && stroke.width.is_finite()) {
            return BezPath::new();
        }
        if !EVERYWHERE.contains_rect(reach) {
            self.warn("a widened line that reaches far outside the picture");
            return BezPath::new();
        }
        // The work is paid for before it is done, since a short path can have very many dashes.
        let dash = stroke.dashes.iter().copied().fold(f32::INFINITY, f32::min);
        let pieces = path.elements().len() as f64 + path.perimeter(1.0) / f64::from(dash);
        if !self.afford((pieces * 8.0) as usize) {
            return BezPath::new();
        }
        let style = kurbo::Stroke::new(stroke.width)
            .with_caps(match stroke.cap {
                Cap::Butt => kurbo::Cap::Butt,
                Cap::Round => kurbo::Cap::Round,
                Cap::Square => kurbo::Cap::Square,
            })
            .with_join(match stroke.join {
                Join::Miter => kurbo::Join::Miter,
                Join::Round => kurbo::Join::Round,
                Join::Bevel => kurbo::Join::Bevel,
            })
            .with_miter_limit(details.miter_limit)
            .with_dashes(
                details.dash_offset,
                stroke.dashes.iter().map(|length| f64::from(*length)),
            );
        kurbo::stroke(path, &style, &kurbo::StrokeOpts::default(), OUTLINE_TOLERANCE)
    }

    /// Uses up the path, and gives it with the rule that fills it.
    pub fn take_path(&mut self) -> (Geometry, FillRule) {
        let widened = std::mem::take(&mut self.widened);
        let rule = if widened { FillRule::NonZero } else { self.state.rule };
        (std::mem::take(&mut self.path).into(), rule)
    }

    pub fn rectangle(&mut self, rect: Rect) {
        if self.in_bracket {
            self.figure(rect.to_path(0.0), true);
        } else {
            self.paint(self.area(rect), true, true);
        }
    }

    /// A rectangle whose corners are quarters of an ellipse of the size `corner`.
    pub fn round_rectangle(&mut self, rect: Rect, corner: Vec2) {
        self.figure(rounded_rect(rect, corner / 2.0), true);
    }

    pub fn ellipse(&mut self, rect: Rect) {
        self.round_rectangle(rect, rect.abs().size().to_vec2());
    }

    /// The part of the ellipse in `rect` between the rays through `from` and `to`.
    pub fn arc(&mut self, rect: Rect, from: Point, to: Point, kind: ArcKind) {
        let (center, radii) = (rect.center(), rect.abs().size().to_vec2() / 2.0);
        let angle = |p: Point| ((p.y - center.y) * radii.x).atan2((p.x - center.x) * radii.y);
        let sign = if self.state.clockwise { 1.0 } else { -1.0 };
        let turn = (sign * (angle(to) - angle(from))).rem_euclid(TAU);
        let sweep = sign * if turn == 0.0 { TAU } else { turn };
        let arc = Arc::new(center, radii, angle(from), sweep, 0.0);
        let mut path: BezPath =
            arc.path_elements(radii.length().max(1.0) * ARC_TOLERANCE).collect();
        match kind {
            ArcKind::Open => return self.figure(path, false),
            ArcKind::Continued => {
                self.line_to(path.elements().first().and_then(PathEl::end_point));
                return self.continue_with(path);
            }
            ArcKind::Pie => path.line_to(center),
            ArcKind::Chord => {}
        }
        path.close_path();
        self.figure(path, true);
    }

    /// Fills a geometry in points with `brush` instead of the selected one.
    pub fn fill_with(&mut self, geometry: Geometry, brush: Option<Brush>, mix: u32) {
        let selected = (self.state.brush, self.state.mix);
        (self.state.brush, self.state.mix) = (brush, mix);
        self.paint(geometry, true, false);
        (self.state.brush, self.state.mix) = selected;
    }

    /// Draws a geometry in points with the selected brush, pen or both.
    pub fn paint(&mut self, geometry: Geometry, fill: bool, stroke: bool) {
        let brush = self.state.brush.filter(|_| fill);
        let scale = self.transform().determinant().abs().sqrt();
        let mut stroke = self.state.pen.filter(|_| stroke).map(|pen| pen.stroke(scale));
        let color = brush.and_then(|brush| self.flat_color(brush)).map(|color| self.mixed(color));
        if let Some(stroke) = &mut stroke {
            stroke.color = self.mixed(stroke.color);
        }
        let mut shape =
            Shape { geometry, fill: color.map(Into::into), rule: self.state.rule, stroke };
        match (self.state.mix, brush) {
            (NO_OPERATION | NOT, _) => return,
            (XOR_PEN, _) if self.inversion.to_undo > 0 => return self.inversion.to_undo -= 1,
            (XOR_PEN, _) => return self.inversion.shapes.push(shape),
            _ if !self.inversion.shapes.is_empty() => {
                let shapes = std::mem::take(&mut self.inversion.shapes);
                if let Some(Color { r: 0, g: 0, b: 0, a }) = color {
                    self.inversion.to_undo = shapes.items.len();
                    let group = Group::new(shapes).clipped_by(shape.geometry, shape.rule);
                    return self.push(Group { opacity: f32::from(a) / 255.0, ..group });
                }
            }
            (_, Some(Brush::Hatched(hatching, ink))) => {
                if shape.fill.is_some() {
                    self.push(Shape { stroke: None, ..shape.clone() });
                }
                let bounds = shape.geometry.bounds().intersect(self.size.to_rect());
                self.spend(((bounds.width() + bounds.height()) / HATCH_SPACING) as usize * 4);
                let lines = hatching.lines(bounds, HATCH_SPACING, ink);
                self.push(Group::new(lines.into()).clipped_by(shape.geometry.clone(), shape.rule));
                shape.fill = None;
            }
            _ => {}
        }
        if shape.fill.is_some() || shape.stroke.is_some() {
            self.push(shape);
        }
    }

    /// The colour of a brush, or of the gaps between its lines.
    fn flat_color(&self, brush: Brush) -> Option<Color> {
        match brush {
            Brush::Solid(color) => Some(color),
            Brush::Hatched(..) => self.state.opaque.then_some(self.state.background),
            Brush::Stippled(share) => Some(self.state.background.mix(self.state.text_color, share)),
        }
    }

    /// What a pen or brush of `color` leaves under the current raster operation.
    fn mixed(&self, color: Color) -> Color {
        match self.state.mix {
            BLACK => Color::BLACK,
            WHITE => Color::WHITE,
            MASK_PEN => super::blit::matte([0; 3], [color.r, color.g, color.b]),
            _ => color,
        }
    }
}

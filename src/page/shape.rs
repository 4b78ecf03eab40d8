//! Filled and stroked geometry.

use std::borrow::Cow;

use kurbo::Shape as _;

use super::{Affine, BezPath, Color, Point, Rect};

/// A geometry, filled first and then stroked.
#[derive(Debug, Clone)]
pub struct Shape {
    pub geometry: Geometry,
    pub fill: Option<Paint>,
    pub rule: FillRule,
    pub stroke: Option<Stroke>,
}

impl Shape {
    pub fn filled(geometry: impl Into<Geometry>, paint: impl Into<Paint>) -> Self {
        let fill = Some(paint.into());
        Self { geometry: geometry.into(), fill, rule: FillRule::NonZero, stroke: None }
    }

    pub fn stroked(geometry: impl Into<Geometry>, stroke: Stroke) -> Self {
        Self {
            geometry: geometry.into(),
            fill: None,
            rule: FillRule::NonZero,
            stroke: Some(stroke),
        }
    }
}

#[derive(Debug, Clone)]
pub enum Geometry {
    Line(Point, Point),
    Rect(Rect),
    Path(BezPath),
}

impl From<Rect> for Geometry {
    fn from(rect: Rect) -> Self {
        Self::Rect(rect)
    }
}

impl From<BezPath> for Geometry {
    fn from(path: BezPath) -> Self {
        Self::Path(path)
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum FillRule {
    #[default]
    NonZero,
    EvenOdd,
}

/// What an area is filled with. Hatches, tiles and gradients of other kinds are
/// drawn by layout as clipped groups.
#[derive(Debug, Clone, PartialEq)]
pub enum Paint {
    Solid(Color),
    Gradient(Box<Gradient>),
}

impl From<Color> for Paint {
    fn from(color: Color) -> Self {
        Self::Solid(color)
    }
}

/// A smooth blend. Its end colours continue beyond its ends.
#[derive(Debug, Clone, PartialEq)]
pub struct Gradient {
    pub kind: GradientKind,
    /// From the unit gradient to the shape's coordinates.
    pub transform: Affine,
    /// Offsets from 0 to 1, ascending, with their colours, which all have one alpha.
    pub stops: Vec<(f32, Color)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum GradientKind {
    /// From (0, 0) to (1, 0).
    Linear,
    /// From the origin to the unit circle.
    Radial,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    pub cap: Cap,
    pub join: Join,
    /// Lengths of marks and gaps in turn; empty for a solid line.
    pub dashes: Vec<f32>,
}

impl Stroke {
    /// A solid line with flat ends and sharp corners.
    pub fn new(color: Color, width: f64) -> Self {
        Self { color, width, cap: Cap::Butt, join: Join::Miter, dashes: Vec::new() }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cap {
    Butt,
    Round,
    Square,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Join {
    Miter,
    Round,
    Bevel,
}

impl Geometry {
    pub fn to_path(&self) -> Cow<'_, BezPath> {
        match self {
            Self::Line(from, to) => Cow::Owned(kurbo::Line::new(*from, *to).to_path(0.0)),
            Self::Rect(rect) => Cow::Owned(rect.abs().to_path(0.0)),
            Self::Path(path) => Cow::Borrowed(path),
        }
    }

    pub fn transformed(self, transform: Affine) -> Self {
        let [a, b, c, d, ..] = transform.as_coeffs().map(|part| part.abs() < 1e-9);
        match self {
            Self::Line(from, to) => Self::Line(transform * from, transform * to),
            Self::Rect(rect) if (b && c) || (a && d) => {
                Self::Rect(transform.transform_rect_bbox(rect))
            }
            Self::Rect(rect) => Self::Path(transform * rect.to_path(0.0)),
            Self::Path(path) => Self::Path(transform * path),
        }
    }

    /// The smallest rectangle around it.
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Line(from, to) => Rect::from_points(*from, *to),
            Self::Rect(rect) => rect.abs(),
            Self::Path(path) => path.bounding_box(),
        }
    }
}

impl Shape {
    /// A crossed grey box that stands for something that cannot be drawn.
    pub fn placeholder(rect: Rect) -> Self {
        let mut path = rect.to_path(0.0);
        for (from, to) in [(rect.y0, rect.y1), (rect.y1, rect.y0)] {
            path.move_to((rect.x0, from));
            path.line_to((rect.x1, to));
        }
        Self::stroked(path, Stroke::new(Color::rgb(160, 160, 160), 0.5))
    }
}

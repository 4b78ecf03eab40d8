//! Filled and stroked geometry.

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
    /// Offsets from 0 to 1, ascending, with their colours.
    pub stops: Vec<(f32, Color)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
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

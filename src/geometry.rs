//! Rectangles in HWPUNIT, the step from them to points, and the two measures that all of
//! Hancom's text rests on: its unit of layout and the height of its baseline.

use kurbo::{Point, Rect};

use crate::model::{Extent, Hu, Sides, Xy};

/// An upright rectangle.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Area {
    pub left: Hu,
    pub top: Hu,
    pub right: Hu,
    pub bottom: Hu,
}

impl Area {
    pub fn new(origin: Xy, size: Extent) -> Self {
        let (left, top) = (origin.x, origin.y);
        Self { left, top, right: left + size.width, bottom: top + size.height }
    }

    /// An area of `size` at the origin.
    pub fn of(size: Extent) -> Self {
        Self::new(Xy::default(), size)
    }

    pub fn origin(self) -> Xy {
        Xy::new(self.left, self.top)
    }

    pub fn width(self) -> Hu {
        self.right - self.left
    }

    pub fn height(self) -> Hu {
        self.bottom - self.top
    }

    pub fn size(self) -> Extent {
        Extent::new(self.width(), self.height())
    }

    pub fn span(self) -> Span {
        Span { left: self.left, right: self.right }
    }

    pub fn inset(self, by: Sides<Hu>) -> Self {
        Self {
            left: self.left + by.left,
            top: self.top + by.top,
            right: self.right - by.right,
            bottom: self.bottom - by.bottom,
        }
    }

    pub fn outset(self, by: Sides<Hu>) -> Self {
        self.inset(Sides { left: -by.left, right: -by.right, top: -by.top, bottom: -by.bottom })
    }

    /// This area, measured from `origin`.
    pub fn relative_to(self, origin: Xy) -> Self {
        Self::new(Xy::new(self.left - origin.x, self.top - origin.y), self.size())
    }

    /// Whether the two share more than an edge.
    pub fn overlaps(self, other: Self) -> bool {
        self.span().overlaps(other.span()) && self.top < other.bottom && other.top < self.bottom
    }

    pub fn rect(self) -> Rect {
        Rect::new(self.left.pt(), self.top.pt(), self.right.pt(), self.bottom.pt())
    }
}

/// A horizontal stretch.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Span {
    pub left: Hu,
    pub right: Hu,
}

impl Span {
    pub fn width(self) -> Hu {
        self.right - self.left
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right
    }

    pub fn shifted(self, by: Hu) -> Self {
        Self { left: self.left + by, right: self.right + by }
    }

    /// The area of this width from `top` to `bottom`.
    pub fn between(self, top: Hu, bottom: Hu) -> Area {
        Area { left: self.left, top, right: self.right, bottom }
    }
}

/// A position in points.
pub fn point(at: Xy) -> Point {
    Point::new(at.x.pt(), at.y.pt())
}

/// Hancom lays out in 1/1800 inch, which is this many HWPUNIT.
pub const LAYOUT_UNIT: i32 = 4;

/// Rounds a length down to the unit that Hancom lays out in.
pub fn floor_to_layout_unit(length: Hu) -> Hu {
    Hu(length.0 - length.0.rem_euclid(LAYOUT_UNIT))
}

/// The baseline lies this many percent of a character's size below its top, whatever the font.
/// The same goes for a table or picture that stands in a line. Measured from stored lines.
pub const ASCENT_PERCENT: i32 = 85;

/// The same as a share of the em.
pub const ASCENT: f64 = ASCENT_PERCENT as f64 / 100.0;

/// The part of `height` that lies above the baseline, rounded as in stored lines.
pub fn ascent(height: Hu) -> Hu {
    (height.scale(ASCENT_PERCENT * 2, 100) + Hu(1)) / 2
}

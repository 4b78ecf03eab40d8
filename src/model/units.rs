//! Lengths, and the small geometric types made of them.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

/// A length in HWPUNIT: 1/7200 inch, or 0.01 pt.
///
/// Arithmetic saturates, so no stored value can overflow a layout.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hu(pub i32);

impl Hu {
    pub const ZERO: Self = Self(0);
    /// Longer than anything on a page: the height of space with no end.
    pub const ENDLESS: Self = Self(i32::MAX / 2);

    /// The length nearest to `points`.
    pub fn from_pt(points: f64) -> Self {
        Self((points * 100.0).round() as i32)
    }

    /// The length nearest to `millimetres`.
    pub fn from_mm(millimetres: f64) -> Self {
        Self::from_pt(millimetres * 72.0 / 25.4)
    }

    /// This length in points.
    pub fn pt(self) -> f64 {
        f64::from(self.0) / 100.0
    }

    /// This length times `numerator / denominator`, rounded towards zero.
    /// A zero denominator gives zero.
    pub fn scale(self, numerator: i32, denominator: i32) -> Self {
        let product = i64::from(self.0) * i64::from(numerator);
        let scaled = product.checked_div(denominator.into()).unwrap_or(0);
        Self(scaled.clamp(i32::MIN.into(), i32::MAX.into()) as i32)
    }

    /// `percent` percent of this length, rounded towards zero.
    pub fn percent(self, percent: impl Into<i32>) -> Self {
        self.scale(percent.into(), 100)
    }

    /// Whether this is what is left of [`ENDLESS`](Self::ENDLESS) after some real lengths.
    pub fn is_endless(self) -> bool {
        self >= Self::ENDLESS / 2
    }

    pub fn abs(self) -> Self {
        Self(self.0.saturating_abs())
    }
}

impl Add for Hu {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Hu {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Neg for Hu {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.saturating_neg())
    }
}

impl Mul<i32> for Hu {
    type Output = Self;
    fn mul(self, factor: i32) -> Self {
        Self(self.0.saturating_mul(factor))
    }
}

impl Div<i32> for Hu {
    type Output = Self;
    fn div(self, divisor: i32) -> Self {
        self.scale(1, divisor)
    }
}

impl AddAssign for Hu {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Hu {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for Hu {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

/// A position or an offset; `y` grows downwards.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Xy {
    pub x: Hu,
    pub y: Hu,
}

impl Xy {
    pub const fn new(x: Hu, y: Hu) -> Self {
        Self { x, y }
    }
}

/// A width and a height.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Extent {
    pub width: Hu,
    pub height: Hu,
}

impl Extent {
    pub const fn new(width: Hu, height: Hu) -> Self {
        Self { width, height }
    }
}

/// One value for each side of a box.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Sides<T> {
    pub left: T,
    pub right: T,
    pub top: T,
    pub bottom: T,
}

impl<T: Copy> Sides<T> {
    /// The same value on every side.
    pub const fn splat(value: T) -> Self {
        Self { left: value, right: value, top: value, bottom: value }
    }

    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Sides<U> {
        let [left, right, top, bottom] =
            [self.left, self.right, self.top, self.bottom].map(convert);
        Sides { left, right, top, bottom }
    }
}

impl Sides<Hu> {
    /// Left plus right.
    pub fn horizontal(self) -> Hu {
        self.left + self.right
    }

    /// Top plus bottom.
    pub fn vertical(self) -> Hu {
        self.top + self.bottom
    }
}

/// An affine map: x' = a·x + b·y + c, y' = d·x + e·y + f, in HWPUNIT.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Matrix(pub [f64; 6]);

impl Default for Matrix {
    fn default() -> Self {
        Self([1.0, 0.0, 0.0, 0.0, 1.0, 0.0])
    }
}

impl Mul for Matrix {
    type Output = Self;

    /// The map that applies `inner` first.
    fn mul(self, inner: Self) -> Self {
        let [a, b, c, d, e, f] = self.0;
        let [g, h, i, j, k, l] = inner.0;
        Self([
            a * g + b * j,
            a * h + b * k,
            a * i + b * l + c,
            d * g + e * j,
            d * h + e * k,
            d * i + e * l + f,
        ])
    }
}

//! Text, numbers and paths as XML.

use std::fmt::{self, Display, Write};

use kurbo::PathEl;

use crate::backend::MAX_COORDINATE;
use crate::page::{Affine, BezPath, Color, Point};

/// Appends formatted text to a string, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        let _ = std::fmt::Write::write_fmt(&mut $out, format_args!($($format)*));
    }};
}

pub(crate) use put;

/// Text that stays text in XML and HTML, in content and in quoted attributes.
/// Each character gives one character.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\'' => f.write_str("&#39;"),
            c if c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}') => f.write_char(' '),
            c => f.write_char(c),
        })
    }
}

/// A number with at most `DIGITS` decimals and no trailing zeros.
pub struct Number<const DIGITS: u32 = 2>(pub f64);

impl<const DIGITS: u32> Display for Number<DIGITS> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let unit = 10_u64.pow(DIGITS);
        let scaled = (self.0.clamp(-MAX_COORDINATE, MAX_COORDINATE) * unit as f64).round() as i64;
        let sign = if scaled < 0 { "-" } else { "" };
        let (whole, mut fraction) = (scaled.unsigned_abs() / unit, scaled.unsigned_abs() % unit);
        if fraction == 0 {
            return write!(f, "{sign}{whole}");
        }
        let mut width = DIGITS as usize;
        while fraction % 10 == 0 {
            (fraction, width) = (fraction / 10, width - 1);
        }
        write!(f, "{sign}{whole}.{fraction:0width$}")
    }
}

/// The value of a `transform` attribute.
pub struct Matrix(pub Affine);

impl Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [a, b, c, d, x, y] = self.0.as_coeffs();
        let [a, b, c, d] = [a, b, c, d].map(Number::<7>);
        write!(f, "matrix({a} {b} {c} {d} {} {})", Number::<3>(x), Number::<3>(y))
    }
}

/// The value of a `d` attribute: a transformed path.
pub struct PathData<'a, const DIGITS: u32 = 2>(pub &'a BezPath, pub Affine);

impl<const DIGITS: u32> Display for PathData<'_, DIGITS> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut command = |letter: char, points: &[Point]| {
            f.write_char(letter)?;
            points.iter().enumerate().try_for_each(|(index, point)| {
                let gap = if index == 0 { "" } else { " " };
                write!(f, "{gap}{} {}", Number::<DIGITS>(point.x), Number::<DIGITS>(point.y))
            })
        };
        self.0.iter().try_for_each(|element| match self.1 * element {
            PathEl::MoveTo(p) => command('M', &[p]),
            PathEl::LineTo(p) => command('L', &[p]),
            PathEl::QuadTo(c, p) => command('Q', &[c, p]),
            PathEl::CurveTo(c, d, p) => command('C', &[c, d, p]),
            PathEl::ClosePath => command('Z', &[]),
        })
    }
}

/// The attributes that give a colour: the names of its colour and opacity, and the colour.
pub struct Colored(pub &'static str, pub &'static str, pub Color);

impl Display for Colored {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(name, opacity, Color { r, g, b, a }) = *self;
        write!(f, r##" {name}="#{r:02x}{g:02x}{b:02x}""##)?;
        if a < 255 {
            write!(f, r#" {opacity}="{}""#, Number::<3>(f64::from(a) / 255.0))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short() {
        let text =
            [0.0, -0.004, 1.5, -0.05, 12.345_6, f64::NAN].map(|n| Number::<2>(n).to_string());
        assert_eq!(text, ["0", "0", "1.5", "-0.05", "12.35", "0"]);
    }
}

//! Text, numbers and paths as XML.

use std::fmt::{self, Display, Write};

use kurbo::PathEl;

use crate::backend::decimal::Decimal;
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

/// The value of a `transform` attribute.
pub struct Matrix(pub Affine);

impl Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [a, b, c, d, x, y] = self.0.as_coeffs();
        let [a, b, c, d] = [a, b, c, d].map(Decimal::<7>::of);
        write!(f, "matrix({a} {b} {c} {d} {} {})", Decimal::<3>::of(x), Decimal::<3>::of(y))
    }
}

/// The value of a `d` attribute: a transformed path.
pub struct PathData<'a, const DIGITS: u32 = 2>(pub &'a BezPath, pub Affine);

impl<const DIGITS: u32> PathData<'_, DIGITS> {
    pub fn push_to(&self, out: &mut String) {
        let mut command = |letter: char, points: &[Point]| {
            out.push(letter);
            for (index, length) in points.iter().flat_map(|point| [point.x, point.y]).enumerate() {
                if index > 0 {
                    out.push(' ');
                }
                Decimal::<DIGITS>::of(length).push_to(out);
            }
        };
        for element in self.0 {
            match self.1 * element {
                PathEl::MoveTo(p) => command('M', &[p]),
                PathEl::LineTo(p) => command('L', &[p]),
                PathEl::QuadTo(c, p) => command('Q', &[c, p]),
                PathEl::CurveTo(c, d, p) => command('C', &[c, d, p]),
                PathEl::ClosePath => command('Z', &[]),
            }
        }
    }
}

/// The attributes that give a colour: the names of its colour and opacity, and the colour.
pub struct Colored(pub &'static str, pub &'static str, pub Color);

impl Display for Colored {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(name, opacity, Color { r, g, b, a }) = *self;
        write!(f, r##" {name}="#{r:02x}{g:02x}{b:02x}""##)?;
        if a < 255 {
            write!(f, r#" {opacity}="{}""#, Decimal::<3>::of(f64::from(a) / 255.0))?;
        }
        Ok(())
    }
}

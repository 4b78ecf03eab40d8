//! The tokens of a content stream.
//!
//! Numbers are written from integers, which is several times faster than the
//! shortest form of a float and leaves no digits of noise.

use crate::backend::MAX_COORDINATE;
use crate::page::Affine;

/// A number with `PLACES` decimal places, as a count of its last place.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Fixed<const PLACES: u32>(pub i64);

/// A length on the page, to the hundredth of a point that documents are measured in.
pub type Coarse = Fixed<2>;
/// A size, a colour, or a coordinate that a transform may enlarge.
pub type Fine = Fixed<4>;
/// A coefficient of a transform.
type Factor = Fixed<9>;

impl<const PLACES: u32> Fixed<PLACES> {
    const ONE: i64 = 10_i64.pow(PLACES);

    /// The nearest to `value`, which is first brought within reach.
    pub fn of(value: impl Into<f64>) -> Self {
        let scaled = value.into().clamp(-MAX_COORDINATE, MAX_COORDINATE) * Self::ONE as f64;
        Self((scaled + 0.5_f64.copysign(scaled)) as i64)
    }

    pub fn to_f32(self) -> f32 {
        (self.0 as f64 / Self::ONE as f64) as f32
    }
}

impl<const PLACES: u32> std::ops::Sub for Fixed<PLACES> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

/// Operands and operators, in the order that they are written.
#[derive(Default)]
pub struct Tokens(Vec<u8>);

impl Tokens {
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    /// Text that is valid syntax as it stands.
    pub fn raw(&mut self, text: &str) -> &mut Self {
        self.0.extend_from_slice(text.as_bytes());
        self
    }

    pub fn operator(&mut self, name: &str) {
        self.raw(name).0.push(b'\n');
    }

    /// An integer with nothing after it.
    pub fn digits(&mut self, value: i64) -> &mut Self {
        self.raw(itoa::Buffer::new().format(value))
    }

    pub fn number<const PLACES: u32>(&mut self, value: Fixed<PLACES>) -> &mut Self {
        let (size, one) = (value.0.abs(), Fixed::<PLACES>::ONE);
        if value.0 < 0 {
            self.0.push(b'-');
        }
        self.digits(size / one);
        let mut rest = size % one;
        if rest > 0 {
            self.0.push(b'.');
        }
        while rest > 0 {
            rest *= 10;
            self.0.push(b'0' + (rest / one) as u8);
            rest %= one;
        }
        self.raw(" ")
    }

    pub fn matrix(&mut self, transform: Affine) -> &mut Self {
        let [a, b, c, d, x, y] = transform.as_coeffs();
        for factor in [a, b, c, d] {
            self.number(Factor::of(factor));
        }
        self.number(Fine::of(x)).number(Fine::of(y))
    }

    pub fn name(&mut self, name: ResourceName) -> &mut Self {
        self.0.extend_from_slice(&[b'/', name.0 as u8]);
        self.digits(name.1 as i64).raw(" ")
    }

    /// Two bytes within a string.
    pub fn code(&mut self, code: u16) {
        for byte in code.to_be_bytes() {
            match byte {
                b'(' | b')' | b'\\' => self.0.extend_from_slice(&[b'\\', byte]),
                b'\r' => self.0.extend_from_slice(b"\\r"),
                _ => self.0.push(byte),
            }
        }
    }

    /// A text string.
    pub fn text(&mut self, text: &str) -> &mut Self {
        const BYTE_ORDER_MARK: u16 = 0xFEFF;
        self.raw("(").code(BYTE_ORDER_MARK);
        text.encode_utf16().for_each(|unit| self.code(unit));
        self.raw(")")
    }
}

/// What a stream calls a resource: a letter for its kind, and a number.
#[derive(Debug, Clone, Copy)]
pub struct ResourceName(pub ResourceKind, pub usize);

#[derive(Debug, Clone, Copy)]
#[repr(u8)]
pub enum ResourceKind {
    Font = b'F',
    Image = b'I',
    Layer = b'L',
    Shading = b'S',
    /// The opacity of fills, numbered by its value.
    FillAlpha = b'a',
    StrokeAlpha = b'A',
}

impl ResourceName {
    /// The key in a dictionary of resources.
    pub fn key(self) -> Vec<u8> {
        [&[self.0 as u8], itoa::Buffer::new().format(self.1).as_bytes()].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_rounded_short_and_finite() {
        let mut tokens = Tokens::default();
        for value in [0.0, 12.0, -0.5, 3.046, -0.004, 0.07, f64::NAN, f64::NEG_INFINITY] {
            tokens.number(Coarse::of(value));
        }
        assert_eq!(tokens.as_bytes(), b"0 12 -0.5 3.05 0 0.07 0 -10000000 ");
    }

    #[test]
    fn text_cannot_end_its_string() {
        let mut tokens = Tokens::default();
        assert_eq!(tokens.text(")\\\r").as_bytes(), b"(\xFE\xFF\0\\)\0\\\\\0\\r)");
    }
}

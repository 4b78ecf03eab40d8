//! The tokens of a content stream.

use crate::backend::decimal::{Decimal, Digits};
use crate::page::Affine;

/// A length on the page, to the hundredth of a point that documents are measured in.
pub type Coarse = Decimal<2>;
/// A size, a colour, or a coordinate that a transform may enlarge.
pub type Fine = Decimal<4>;
/// A coefficient of a transform.
type Factor = Decimal<9>;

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
        self.0.extend_from_slice(Decimal::<0>(value).write(&mut Digits::default()));
        self
    }

    pub fn number<const PLACES: u32>(&mut self, value: Decimal<PLACES>) -> &mut Self {
        self.0.extend_from_slice(value.write(&mut Digits::default()));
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
        format!("{}{}", char::from(self.0 as u8), self.1).into_bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_end_its_string() {
        let mut tokens = Tokens::default();
        assert_eq!(tokens.text(")\\\r").as_bytes(), b"(\xFE\xFF\0\\)\0\\\\\0\\r)");
    }
}

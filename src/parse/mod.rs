//! What the readers of documents, charts and metafiles are built on: a cursor over binary
//! records, an XML tree, and the running cost of a reading.

pub mod bytes;
mod context;
pub mod xml;

pub use self::context::{BYTES_PER_ELEMENT, Context};
use crate::color::Color;

/// A colour stored as `0x00BBGGRR`. A top byte of `0xFF` is no colour.
pub fn colorref(value: u32) -> Option<Color> {
    let [r, g, b, top] = value.to_le_bytes();
    (top != 0xFF).then_some(Color::rgb(r, g, b))
}

/// The character with this code. Zero and other control codes are no character.
pub fn symbol(code: u32) -> Option<char> {
    char::from_u32(code).filter(|c| !c.is_control())
}

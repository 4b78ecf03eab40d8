//! Little-endian fields of binary records.

use std::ops::RangeInclusive;

use crate::model::{Color, Extent, Hu, Sides, Xy};

/// The unread part of a record.
///
/// Records grow at the end between versions, so reading past the end is no
/// error: it gives zeros.
#[derive(Debug, Default, Clone, Copy)]
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    pub fn len(self) -> usize {
        self.0.len()
    }

    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// What follows the next `offset` bytes.
    pub fn at(self, offset: usize) -> Self {
        Self(self.0.get(offset..).unwrap_or_default())
    }

    pub fn skip(&mut self, count: usize) {
        *self = self.at(count);
    }

    /// The next `count` bytes, or as many as are left.
    pub fn take(&mut self, count: usize) -> Self {
        let (head, tail) = self.0.split_at(count.min(self.len()));
        self.0 = tail;
        Self(head)
    }

    pub fn array<const N: usize>(&mut self) -> [u8; N] {
        self.take(N).0.try_into().unwrap_or([0; N])
    }

    /// Reads a field that old versions lack.
    pub fn optional<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (!self.is_empty()).then(|| read(self))
    }

    /// Reads `count` items, or as many as are left.
    pub fn list<T>(&mut self, count: u32, mut read: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..count).map_while(|_| self.optional(&mut read)).collect()
    }

    /// The whole items of `size` bytes that are left.
    pub fn items(self, size: usize) -> impl Iterator<Item = Self> {
        self.0.chunks_exact(size).map(Self)
    }

    pub fn u8(&mut self) -> u8 {
        u8::from_le_bytes(self.array())
    }

    pub fn i8(&mut self) -> i8 {
        i8::from_le_bytes(self.array())
    }

    pub fn u16(&mut self) -> u16 {
        u16::from_le_bytes(self.array())
    }

    pub fn i16(&mut self) -> i16 {
        i16::from_le_bytes(self.array())
    }

    pub fn u32(&mut self) -> u32 {
        u32::from_le_bytes(self.array())
    }

    pub fn i32(&mut self) -> i32 {
        i32::from_le_bytes(self.array())
    }

    pub fn f32(&mut self) -> f32 {
        Some(f32::from_le_bytes(self.array())).filter(|value| value.is_finite()).unwrap_or(0.0)
    }

    pub fn f64(&mut self) -> f64 {
        Some(f64::from_le_bytes(self.array())).filter(|value| value.is_finite()).unwrap_or(0.0)
    }

    pub fn flags(&mut self) -> Flags {
        Flags(self.u32())
    }

    pub fn flags16(&mut self) -> Flags {
        Flags(self.u16().into())
    }

    pub fn hu(&mut self) -> Hu {
        Hu(self.i32())
    }

    pub fn hu16(&mut self) -> Hu {
        Hu(self.i16().into())
    }

    pub fn xy(&mut self) -> Xy {
        Xy::new(self.hu(), self.hu())
    }

    pub fn extent(&mut self) -> Extent {
        Extent::new(self.hu(), self.hu())
    }

    /// One value for each side, stored as left, right, top, bottom.
    pub fn sides<T>(&mut self, read: impl Fn(&mut Self) -> T) -> Sides<T> {
        Sides { left: read(self), right: read(self), top: read(self), bottom: read(self) }
    }

    /// A colour that may be "none".
    pub fn paint(&mut self) -> Option<Color> {
        super::colorref(self.u32())
    }

    /// A colour that is black where it says "none".
    pub fn color(&mut self) -> Color {
        self.paint().unwrap_or_default()
    }

    /// A four-letter id, which is stored backwards.
    pub fn id(&mut self) -> [u8; 4] {
        self.u32().to_be_bytes()
    }

    /// One UTF-16 unit; zero is no character.
    pub fn char(&mut self) -> Option<char> {
        super::symbol(self.u16().into())
    }

    /// A 16-bit count and that many UTF-16 units.
    pub fn string(&mut self) -> String {
        let units = self.u16();
        self.utf16(units.into())
    }

    /// `units` UTF-16 units, without the zeros that some writers pad them with.
    pub fn utf16(&mut self, units: usize) -> String {
        self.take(units.saturating_mul(2)).chars().take_while(|&c| c != '\0').collect()
    }

    /// The rest as UTF-16.
    pub fn chars(self) -> impl Iterator<Item = char> {
        char::decode_utf16(self.0.as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit)))
            .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
    }
}

/// A word of switches and small fields.
#[derive(Debug, Default, Clone, Copy)]
pub struct Flags(pub u32);

impl Flags {
    pub fn has(self, bit: u32) -> bool {
        self.0 >> bit & 1 == 1
    }

    /// The number held in `bits`.
    pub fn field(self, bits: RangeInclusive<u32>) -> u32 {
        self.0 >> bits.start() & u32::MAX >> (31 - (bits.end() - bits.start()))
    }
}

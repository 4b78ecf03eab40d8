//! Logical palettes, and colours that are stored as a place in one.

use super::device::Device;
use super::objects::{Brush, Object, color};
use crate::page::Color;
use crate::parse::bytes::Bytes;

/// The number of the stock object that is the default palette.
pub const DEFAULT_PALETTE: u32 = 1 << 31 | 15;

/// The place in the palette that a COLORREF names, if it does not state a colour of its own.
pub fn palette_index(mut colorref: Bytes) -> Option<u16> {
    let [low, high, _, 1] = colorref.array() else { return None };
    Some(u16::from_le_bytes([low, high]))
}

/// Reads a count of 16 bits and that many colours.
pub fn read_palette(mut bytes: Bytes) -> Object {
    let count = bytes.u16().into();
    Object::Palette(bytes.list(count, color).into())
}

impl Object {
    /// Marks a pen or brush whose stored `colorref` is a place in the palette.
    pub fn colored_by(self, colorref: Bytes) -> Self {
        match palette_index(colorref) {
            Some(index) => Self::FromPalette(index, Box::new(self)),
            None => self,
        }
    }
}

impl Device<'_> {
    /// A colour of the selected palette. A place past its end means the first, as in Windows.
    pub fn palette_color(&self, index: u16) -> Color {
        let Some(Object::Palette(colors)) = self.objects.get(&self.state.palette) else {
            return Color::BLACK;
        };
        colors.get(usize::from(index)).or(colors.first()).copied().unwrap_or(Color::BLACK)
    }

    /// The colour that a COLORREF states or names.
    pub fn color(&self, mut colorref: Bytes) -> Color {
        palette_index(colorref).map_or(color(&mut colorref), |index| self.palette_color(index))
    }

    /// An entry of the table of objects, with its colour looked up in the selected palette.
    pub fn object(&self, number: u32) -> Option<Object> {
        let object = self.objects.get(&number)?;
        let Object::FromPalette(index, object) = object else { return Some(object.clone()) };
        let mut object = Object::clone(object);
        match &mut object {
            Object::Pen(Some(pen)) => pen.color = self.palette_color(*index),
            Object::Brush(Some(Brush::Solid(color) | Brush::Hatched(_, color))) => {
                *color = self.palette_color(*index);
            }
            _ => {}
        }
        Some(object)
    }

    /// Replaces the colours of a palette from the place `start` on. The palette grows if it must.
    pub fn set_palette_entries(&mut self, palette: u32, start: u16, entries: &[Color]) {
        let Some(Object::Palette(stored)) = self.objects.get_mut(&palette) else { return };
        let (mut colors, start) = (stored.to_vec(), usize::from(start));
        colors.resize(colors.len().max(start + entries.len()), Color::BLACK);
        colors[start..][..entries.len()].copy_from_slice(entries);
        *stored = colors.as_slice().into();
        self.spend(colors.len() / 16);
    }
}

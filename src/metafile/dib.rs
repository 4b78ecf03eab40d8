//! Device-independent bitmaps.

use image::RgbaImage;

use crate::bitmap::Bitmap;
use crate::page::Color;
use crate::parse::bytes::Bytes;

const CORE_HEADER_BYTES: u32 = 12;
const INFO_HEADER_BYTES: u32 = 40;
const FILE_HEADER_BYTES: usize = 14;
const BIT_FIELDS: u32 = 3;
const JPEG: u32 = 4;
const PNG: u32 = 5;
/// The usage of a colour table that holds places in the palette, of 16 bits each.
pub const PALETTE_COLORS: u32 = 1;
/// The most pixels of a brush's pattern.
const MAX_PATTERN_PIXELS: u64 = 256 * 256;

/// A bitmap's header with its colour table, and its pixels.
#[derive(Clone, Copy)]
pub struct Dib<'a> {
    pub info: Bytes<'a>,
    pub bits: Bytes<'a>,
}

impl<'a> Dib<'a> {
    /// A bitmap whose pixels follow its colour table.
    pub fn packed(bytes: Bytes<'a>) -> Self {
        Self::packed_for(bytes, 0)
    }

    /// A bitmap whose pixels follow a colour table of the stored `usage`.
    pub fn packed_for(mut bytes: Bytes<'a>, usage: u32) -> Self {
        let header = bytes.at(0).u32();
        let (depth, used, entry) = match header {
            CORE_HEADER_BYTES => (bytes.at(10).u16(), 0, 3),
            _ => (bytes.at(14).u16(), bytes.at(32).u32() as usize, 4),
        };
        let entry = if usage == PALETTE_COLORS && depth <= 8 { 2 } else { entry };
        let colors = if used == 0 && (1..=8).contains(&depth) { 1 << depth } else { used };
        let has_masks = header == INFO_HEADER_BYTES && bytes.at(16).u32() == BIT_FIELDS;
        let table = colors.saturating_add(if has_masks { 3 } else { 0 }).saturating_mul(entry);
        Self { info: bytes.take(table.saturating_add(header as usize)), bits: bytes }
    }

    /// The header with a table of colours, in place of a table of places in the palette.
    pub fn info_with_colors(mut self, palette: impl Fn(u16) -> Color) -> Vec<u8> {
        let header = self.info.at(0).u32();
        let entry = if header == CORE_HEADER_BYTES { 3 } else { 4 };
        let mut info = self.info.take(header as usize).0.to_vec();
        for Color { r, g, b, .. } in self.info.list(256, |table| palette(table.u16())) {
            info.extend(&[b, g, r, 0][..entry]);
        }
        info
    }

    /// Whether its pixels are places in its colour table.
    pub fn is_indexed(self) -> bool {
        let depth = if self.info.at(0).u32() == CORE_HEADER_BYTES { 10 } else { 14 };
        (1..=8).contains(&self.info.at(depth).u16())
    }

    /// Whether its first row is its top one.
    pub fn is_top_down(self) -> bool {
        self.info.at(0).u32() != CORE_HEADER_BYTES && self.info.at(8).i32() < 0
    }

    /// The bitmap as a picture file.
    fn file(self) -> Vec<u8> {
        if matches!(self.info.at(16).u32(), JPEG | PNG) {
            return self.bits.0.to_vec();
        }
        let start = FILE_HEADER_BYTES + self.info.len();
        let [length, start] = [start + self.bits.len(), start].map(|n| (n as u32).to_le_bytes());
        [b"BM", &length[..], &[0; 4], &start, self.info.0, self.bits.0].concat()
    }

    pub fn bitmap(self, max_pixels: u64) -> Option<Bitmap> {
        Bitmap::new(self.file(), max_pixels).ok()
    }

    /// The pixels of a 32-bit bitmap whose fourth channel is a premultiplied alpha.
    pub fn translucent_pixels(self) -> Option<RgbaImage> {
        let (width, height) = (self.info.at(4).u32(), self.info.at(8).i32().unsigned_abs());
        let length = (width as usize).checked_mul(height as usize)?.checked_mul(4)?;
        let bits =
            self.bits.0.get(..length).filter(|_| length > 0 && self.info.at(14).u16() == 32)?;
        let straight = |&[b, g, r, a]: &[u8; 4]| {
            let [r, g, b] =
                [r, g, b].map(|v| (u32::from(v) * 255 / u32::from(a.max(1))).min(255) as u8);
            [r, g, b, a]
        };
        let mut pixels = RgbaImage::from_raw(
            width,
            height,
            bits.as_chunks().0.iter().flat_map(straight).collect(),
        )?;
        if !self.is_top_down() {
            image::imageops::flip_vertical_in_place(&mut pixels);
        }
        Some(pixels)
    }

    /// The mean colour of a brush's pattern. It may have no more pixels than stored bits, so
    /// that decoding it costs in proportion to the file.
    pub fn mean_color(self) -> Option<Color> {
        let pixels = self
            .bitmap(MAX_PATTERN_PIXELS.min(8 * self.bits.len() as u64))?
            .decode()
            .ok()?
            .into_rgb8();
        let count = pixels.pixels().len();
        let mean = |channel: usize| {
            (pixels.pixels().map(|p| usize::from(p[channel])).sum::<usize>() / count) as u8
        };
        Some(Color::rgb(mean(0), mean(1), mean(2)))
    }
}

/// The picture file of a bitmap that is stored without a file header.
pub fn bitmap_file(packed: Bytes) -> Vec<u8> {
    Dib::packed(packed).file()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_that_unpacks_to_far_more_than_it_stores_is_not_decoded() {
        // Run-length rows of the one colour, red.
        let mean = |side: u8| {
            let info = [40, side.into(), side.into(), 8 << 16 | 1, 1, 0, 0, 0, 1, 0, 0xFF_0000];
            let info = info.map(u32::to_le_bytes).concat();
            let bits = [[side, 0, 0, 0].repeat(side.into()), vec![0, 1]].concat();
            Dib { info: Bytes(&info), bits: Bytes(&bits) }.mean_color()
        };
        assert_eq!([mean(8), mean(255)], [Some(Color::rgb(255, 0, 0)), None]);
    }
}

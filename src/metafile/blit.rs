//! Bitmaps, and the raster operations that combine them with what lies beneath.
//!
//! A page list cannot read what lies beneath. So an operation is carried out twice, over black
//! and over white, and the two results give a colour and an alpha.

use image::{Rgba, RgbaImage};

use super::clip::ClipRegion;
use super::device::Device;
use super::dib::{Dib, PALETTE_COLORS};
use super::figure::{COPY_PEN, MASK_PEN, NO_OPERATION, XOR_PEN};
use super::objects::Brush;
use crate::bitmap::Bitmap;
use crate::limits::Limit;
use crate::page::{Affine, Color, Frame, Group, Item, PlacedImage, Rect};
use crate::parse::bytes::Bytes;

/// Ternary raster operations, by their truth tables over pattern, source and destination.
pub const SOURCE_COPY: u8 = 0xCC;
const BLACKNESS: u8 = 0x00;
const PATTERN_INVERT: u8 = 0x5A;
const PATTERN_AND: u8 = 0xA0;
const PATTERN_COPY: u8 = 0xF0;
const WHITENESS: u8 = 0xFF;

/// The bitmaps that one metafile combines may have this share of one picture's pixel limit.
pub const DECODED_SHARE: u64 = 4;

/// The truth table in a stored raster operation.
pub fn operation(stored: u32) -> u8 {
    (stored >> 16) as u8
}

/// Which pixels of a bitmap go where. Either rectangle is mirrored if its edges are reversed.
#[derive(Clone, Copy)]
pub struct Blit {
    /// In logical coordinates.
    pub target: Rect,
    /// In pixels from the top left.
    pub source: Rect,
}

impl Blit {
    /// The blit of a record whose source counts rows from the bottom of `bitmap`.
    pub fn measured_from_bottom(self, bitmap: &Bitmap) -> Self {
        let height = f64::from(bitmap.size().1);
        let source =
            Rect { y0: height - self.source.y1, y1: height - self.source.y0, ..self.source };
        Self { source, ..self }
    }
}

/// Where a whole bitmap lies in points, and the part of it that shows.
#[derive(Clone, Copy, PartialEq)]
struct Placement {
    /// From the unit square that the bitmap fills.
    transform: Affine,
    shown: Rect,
}

impl Placement {
    fn item(self, bitmap: Bitmap) -> Group {
        let rect = Rect::new(0.0, 0.0, 1.0, 1.0);
        // Scaled up, so that backends which round a clip to a hundredth lose nothing.
        let scale = Affine::scale(1000.0);
        let image = PlacedImage { bitmap, rect: scale.transform_rect_bbox(rect) };
        let group = Group::new(Frame::from(image)).transformed(self.transform * scale.inverse());
        if self.shown.contains_rect(rect) {
            group
        } else {
            group.clipped(scale.transform_rect_bbox(self.shown))
        }
    }
}

/// The result of the raster operations on one place, over black and over white.
pub struct Overlay {
    placement: Placement,
    clip: ClipRegion,
    size: (u32, u32),
    pixels: Vec<[[u8; 3]; 2]>,
}

impl Overlay {
    fn apply(&mut self, source: &RgbaImage, pattern: Color, operation: u8) {
        for (results, source) in self.pixels.iter_mut().zip(source.pixels()) {
            for (channel, pattern) in [pattern.r, pattern.g, pattern.b].into_iter().enumerate() {
                for result in &mut *results {
                    result[channel] =
                        evaluate(operation, pattern, source[channel], result[channel]);
                }
            }
        }
    }

    pub fn finish(self) -> (Item, ClipRegion) {
        let mut image = RgbaImage::new(self.size.0, self.size.1);
        for (pixel, [on_black, on_white]) in image.pixels_mut().zip(self.pixels) {
            let Color { r, g, b, a } = matte(on_black, on_white);
            *pixel = Rgba([r, g, b, a]);
        }
        (self.placement.item(Bitmap::from_pixels(image)).into(), self.clip)
    }
}

/// Applies a truth table to each bit.
fn evaluate(operation: u8, pattern: u8, source: u8, destination: u8) -> u8 {
    let choose = |by: u8, set: u8, clear: u8| by & set | !by & clear;
    let row = |index: u8| 0_u8.wrapping_sub(operation >> index & 1);
    let pair = |index: u8| choose(destination, row(index + 1), row(index));
    choose(pattern, choose(source, pair(6), pair(4)), choose(source, pair(2), pair(0)))
}

/// The colour that gives `on_white` over white, and comes as near as it can to `on_black` over black.
pub fn matte(on_black: [u8; 3], on_white: [u8; 3]) -> Color {
    let through = (0..3).map(|i| on_white[i].saturating_sub(on_black[i])).min().unwrap_or(0);
    let alpha = 255 - through;
    let unmix = |value: u8| {
        (u32::from(value - through) * 255).checked_div(alpha.into()).unwrap_or(255) as u8
    };
    let [r, g, b] = on_white.map(unmix);
    Color { r, g, b, a: alpha }
}

impl Device<'_> {
    /// Carries out an operation that has no source.
    pub fn pattern_blit(&mut self, target: Rect, operation: u8) {
        let (brush, mix) = match operation {
            BLACKNESS => (Some(Brush::Solid(Color::BLACK)), COPY_PEN),
            WHITENESS => (Some(Brush::Solid(Color::WHITE)), COPY_PEN),
            PATTERN_COPY => (self.state.brush, COPY_PEN),
            PATTERN_INVERT => (self.state.brush, XOR_PEN),
            PATTERN_AND => (self.state.brush, MASK_PEN),
            _ => (None, NO_OPERATION),
        };
        self.fill_with(self.area(target), brush, mix);
    }

    /// Opens a bitmap whose colour table has the stored `usage`, or warns that it cannot be.
    pub fn open(&mut self, dib: Dib, usage: u32) -> Option<Bitmap> {
        let info = (usage == PALETTE_COLORS && dib.is_indexed())
            .then(|| dib.info_with_colors(|index| self.palette_color(index)));
        let dib = Dib { info: info.as_deref().map_or(dib.info, Bytes), bits: dib.bits };
        let bitmap = dib.bitmap(self.limits.get(Limit::PicturePixels));
        if bitmap.is_none() {
            self.warn("a damaged or oversized bitmap");
        }
        bitmap
    }

    pub fn blit(&mut self, bitmap: Bitmap, blit: Blit, operation: u8) {
        if operation == SOURCE_COPY {
            return self.blend(bitmap, blit, 1.0);
        }
        let (placement, size) = (self.place(&bitmap, blit), bitmap.size());
        self.pixels += u64::from(size.0) * u64::from(size.1);
        let allowed = self.pixels <= self.limits.get(Limit::PicturePixels) / DECODED_SHARE;
        let Some(source) = allowed.then(|| bitmap.decode().ok()).flatten() else {
            return self.warn("a damaged or oversized bitmap");
        };
        let pattern = match self.state.brush {
            Some(Brush::Solid(color) | Brush::Hatched(_, color)) => color,
            _ => self.state.text_color,
        };
        let continued =
            self.overlay.take_if(|open| open.placement == placement && open.size == size);
        let mut overlay = continued.unwrap_or_else(|| {
            let pixels = vec![[[0; 3], [255; 3]]; size.0 as usize * size.1 as usize];
            Overlay { placement, clip: self.state.clip.clone(), size, pixels }
        });
        overlay.apply(&source.into_rgba8(), pattern, operation);
        self.flush_overlay();
        self.overlay = Some(overlay);
    }

    /// Draws a bitmap with its own alpha, times `opacity`.
    pub fn blend(&mut self, bitmap: Bitmap, blit: Blit, opacity: f32) {
        let group = self.place(&bitmap, blit).item(bitmap);
        self.push(Group { opacity, ..group });
    }

    fn place(&self, bitmap: &Bitmap, Blit { target, source }: Blit) -> Placement {
        let (width, height) = bitmap.size();
        let to_pixels = Affine::scale_non_uniform(width.into(), height.into());
        let to_target = Affine::translate(-source.origin().to_vec2())
            .then_scale_non_uniform(
                target.width() / source.width(),
                target.height() / source.height(),
            )
            .then_translate(target.origin().to_vec2());
        let shown = to_pixels.inverse().transform_rect_bbox(source);
        Placement { transform: self.transform() * to_target * to_pixels, shown }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mask_and_a_picture_make_transparency() {
        const SOURCE_AND: u8 = 0x88;
        const SOURCE_PAINT: u8 = 0xEE;
        let over = |beneath, mask, ink| {
            evaluate(SOURCE_PAINT, 0, ink, evaluate(SOURCE_AND, 0, mask, beneath))
        };
        let result = |mask, ink| matte([over(0, mask, ink); 3], [over(255, mask, ink); 3]);
        assert_eq!(result(0, 90), Color::rgb(90, 90, 90));
        assert_eq!(result(255, 0).a, 0);
    }
}

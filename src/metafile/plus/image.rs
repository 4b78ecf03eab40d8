//! Bitmaps, and metafiles within the metafile.

use image::RgbaImage;

use super::record::{DRAW_IMAGE, Record, argb, onto, rect, sized};
use super::{Object, Player};
use crate::bitmap::Bitmap;
use crate::limits::Limit;
use crate::metafile::Metafile;
use crate::metafile::blit::{Blit, DECODED_SHARE};
use crate::metafile::clip::{FARTHEST, bounded};
use crate::metafile::device::Device;
use crate::page::{Affine, Color, Group, Rect, Size};
use crate::parse::bytes::{Bytes, Flags};

/// The stored type of a WMF with a placeable header, and the length of that header.
const PLACEABLE_WMF: u32 = 2;
const PLACEABLE_BYTES: usize = 22;

pub enum Image {
    Bitmap(Bitmap),
    Metafile(Metafile),
}

impl Image {
    pub fn read(data: Bytes, device: &mut Device) -> Option<Self> {
        let data = &mut data.at(4);
        match data.u32() {
            1 => bitmap(*data, device).map(Self::Bitmap),
            2 => {
                let mut file = match data.u32() {
                    // The stated length leaves the placeable header out.
                    PLACEABLE_WMF => data.at(4).0.to_vec(),
                    _ => sized(data).0.to_vec(),
                };
                // The placeable header may be padded to a multiple of four bytes.
                if let [0, 0, 1 | 2, 0, 9, 0] = Bytes(&file).at(PLACEABLE_BYTES).array()
                    && file.starts_with(&[0xD7, 0xCD])
                {
                    file.drain(PLACEABLE_BYTES..PLACEABLE_BYTES + 2);
                }
                Metafile::new(file).ok().map(Self::Metafile)
            }
            _ => None,
        }
    }
}

/// A bitmap that is stored as a picture file or as rows of pixels.
fn bitmap(mut data: Bytes, device: &mut Device) -> Option<Bitmap> {
    let limit = device.limits.get(Limit::PicturePixels);
    let (width, height, stride) = (data.u32(), data.u32(), data.u32() as usize);
    let format = data.flags();
    if data.u32() == 1 {
        return Bitmap::new(data.0.to_vec(), limit).ok();
    }
    let count = if format.has(16) { data.take(8).at(4).u32() } else { 0 };
    let palette = data.list(count, argb);
    let depth = format.field(8..=15) as usize;
    let fits = matches!(depth, 1 | 4 | 8 | 16 | 24 | 32)
        && width > 0
        && height > 0
        && (width as usize).checked_mul(depth)?.div_ceil(8) <= stride
        && stride.checked_mul(height as usize)? <= data.len();
    if !fits {
        return None;
    }
    device.pixels += u64::from(width) * u64::from(height);
    if device.pixels > limit / DECODED_SHARE {
        return None;
    }
    Some(Bitmap::from_pixels(RgbaImage::from_fn(width, height, |x, y| {
        let bit = x as usize * depth;
        let mut stored = data.at(y as usize * stride + bit / 8);
        let Color { r, g, b, a } = if depth <= 8 {
            let index = usize::from(stored.u8() << (bit % 8) >> (8 - depth));
            palette.get(index).copied().unwrap_or(Color::BLACK)
        } else {
            direct_color(stored, format)
        };
        [r, g, b, a].into()
    })))
}

/// A pixel of 16, 24 or 32 bits.
fn direct_color(mut stored: Bytes, format: Flags) -> Color {
    let (has_alpha, premultiplied) = (format.has(18), format.has(19));
    match format.field(8..=15) {
        16 => {
            let pixel = stored.flags16();
            let level = |low: u32, bits: u32| {
                (pixel.field(low..=low + bits - 1) * 255 / ((1 << bits) - 1)) as u8
            };
            match format.field(0..=7) {
                4 => Color::rgb(level(8, 8), level(8, 8), level(8, 8)),
                6 => Color::rgb(level(11, 5), level(5, 6), level(0, 5)),
                _ => {
                    let a = if has_alpha { level(15, 1) } else { 255 };
                    Color { r: level(10, 5), g: level(5, 5), b: level(0, 5), a }
                }
            }
        }
        32 if has_alpha => {
            let Color { r, g, b, a } = argb(&mut stored);
            let divisor = if premultiplied { a.max(1).into() } else { 255 };
            let [r, g, b] =
                [r, g, b].map(|level| (u32::from(level) * 255 / divisor).min(255) as u8);
            Color { r, g, b, a }
        }
        _ => {
            let [b, g, r] = stored.array();
            Color::rgb(r, g, b)
        }
    }
}

impl Player {
    pub(super) fn draw_image(&self, mut record: Record, device: &mut Device) {
        // The attributes only say how to sample beyond the edge, and the unit is always pixels.
        record.body.skip(8);
        let source = rect(&mut record.body);
        let target = if record.kind == DRAW_IMAGE {
            onto(record.rect())
        } else {
            let [origin, right, below] = record.points()[..] else {
                return device.warn("a damaged EMF+ record");
            };
            let (across, down) = (right - origin, below - origin);
            Affine::new([across.x, across.y, down.x, down.y, origin.x, origin.y])
        };
        let placed = device.transform() * target;
        if source.is_zero_area() || !placed.determinant().is_normal() {
            return;
        }
        match self.object(record.object().into(), device).as_deref() {
            Some(Object::Image(Image::Bitmap(bitmap))) => {
                let world = device.state.mapping.world;
                device.state.mapping.world = world * target;
                device.blend(
                    bitmap.clone(),
                    Blit { target: Rect::new(0.0, 0.0, 1.0, 1.0), source },
                    1.0,
                );
                device.state.mapping.world = world;
            }
            Some(Object::Image(Image::Metafile(metafile))) => {
                // It is played at the size that it is shown in, which keeps its thinnest lines thin.
                let whole = metafile.pixel_frame().unwrap_or(source);
                let from_source = placed * onto(source).inverse();
                let [a, b, c, d, ..] = (from_source * onto(whole)).as_coeffs();
                let size = Size::new(a.hypot(b), c.hypot(d));
                if !size.area().is_normal() || size.max_side() > FARTHEST {
                    return device.warn("a nested picture of an impossible size");
                }
                let to_source = onto(whole) * onto(size.to_rect()).inverse();
                let group = Group::new(metafile.play_within(size, device));
                let shown = to_source.inverse().transform_rect_bbox(source);
                device.push(
                    group.clipped(bounded(shown.into())).transformed(from_source * to_source),
                );
            }
            _ => {}
        }
    }
}

//! Records that draw bitmaps.

use super::record::*;
use super::{at_offset, point};
use crate::bitmap::Bitmap;
use crate::metafile::blit::{Blit, SOURCE_COPY, operation};
use crate::metafile::device::Device;
use crate::metafile::dib::Dib;
use crate::page::Rect;
use crate::parse::bytes::Bytes;

pub fn play(kind: u32, body: Bytes, device: &mut Device) {
    // The rectangle of an origin and a size that lie at two offsets.
    let area = |origin: usize, size: usize| {
        let (origin, size) = (point(&mut body.at(origin)), point(&mut body.at(size)));
        Rect::new(origin.x, origin.y, origin.x + size.x, origin.y + size.y)
    };
    let (blit, stored, dib) = match kind {
        BIT_BLT | MASK_BLT => {
            (Blit { target: area(16, 24), source: area(36, 24) }, body.at(32).u32(), dib(body, 76))
        }
        STRETCH_BLT | ALPHA_BLEND | TRANSPARENT_BLT => {
            (Blit { target: area(16, 24), source: area(36, 92) }, body.at(32).u32(), dib(body, 76))
        }
        STRETCH_DIBITS => {
            (Blit { target: area(16, 64), source: area(24, 32) }, body.at(60).u32(), dib(body, 40))
        }
        SET_DIBITS_TO_DEVICE => {
            let copy = u32::from(SOURCE_COPY) << 16;
            (Blit { target: area(16, 32), source: area(24, 32) }, copy, dib(body, 40))
        }
        PLG_BLT => return device.warn("a sheared bitmap"),
        _ => return,
    };
    if kind == MASK_BLT && self::dib(body, 104).is_some() {
        device.warn("the mask of a bitmap");
    }
    let Some(dib) = dib else { return device.pattern_blit(blit.target, operation(stored)) };
    let usage = if matches!(kind, STRETCH_DIBITS | SET_DIBITS_TO_DEVICE) { 56 } else { 72 };
    let Some(bitmap) = device.open(dib, body.at(usage).u32()) else { return };
    match (kind, stored.to_le_bytes()) {
        (ALPHA_BLEND, [_, _, opacity, has_alpha]) => {
            let translucent = (has_alpha == 1).then(|| dib.translucent_pixels()).flatten();
            device.blend(
                translucent.map_or(bitmap, Bitmap::from_pixels),
                blit,
                f32::from(opacity) / 255.0,
            );
        }
        (TRANSPARENT_BLT, [r, g, b, _]) => {
            let keyed = bitmap.filtered(move |mut pixels| {
                pixels
                    .pixels_mut()
                    .filter(|pixel| pixel.0[..3] == [r, g, b])
                    .for_each(|pixel| pixel[3] = 0);
                pixels
            });
            device.blend(keyed, blit, 1.0);
        }
        (STRETCH_DIBITS | SET_DIBITS_TO_DEVICE, _) if !dib.is_top_down() => {
            let blit = blit.measured_from_bottom(&bitmap);
            device.blit(bitmap, blit, operation(stored));
        }
        _ => device.blit(bitmap, blit, operation(stored)),
    }
}

/// The bitmap whose offsets and lengths are stored at `at`, if the record has one.
pub fn dib(body: Bytes, at: usize) -> Option<Dib> {
    let mut fields = body.at(at);
    let [info, bits] = [(); 2].map(|()| at_offset(body, fields.u32()).take(fields.u32() as usize));
    (!info.is_empty()).then_some(Dib { info, bits })
}

//! The records of the 32-bit enhanced metafile.

mod bitmap;
mod draw;
mod record;
mod state;

use super::device::Device;
use crate::page::{Affine, Point, Rect, Size, Vec2};
use crate::parse::bytes::Bytes;

/// The bytes of a record's type and length, which offsets within it count too.
const RECORD_HEAD_BYTES: usize = 8;
const MILLIMETRES_PER_POINT: f64 = 25.4 / 72.0;

pub struct Header {
    /// The area that the picture fills, in millimetres.
    frame: Rect,
    pixels_per_millimetre: Vec2,
}

impl Header {
    pub fn read(file: Bytes) -> Option<Self> {
        if file.at(0).u32() != 1 || file.at(40).array() != *b" EMF" {
            return None;
        }
        let mut device = file.at(72);
        let (pixels, millimetres) = (point(&mut device), point(&mut device));
        let density = |pixels: f64, length: f64| {
            Some(pixels / length).filter(|d| d.is_normal()).unwrap_or(96.0 / 25.4)
        };
        let density = Vec2::new(density(pixels.x, millimetres.x), density(pixels.y, millimetres.y));
        let mut frame = rect(&mut file.at(24)).scale_from_origin(0.01);
        if frame.is_zero_area() {
            frame = Affine::scale_non_uniform(1.0 / density.x, 1.0 / density.y)
                .transform_rect_bbox(rect(&mut file.at(8)));
        }
        Some(Self { frame, pixels_per_millimetre: density })
    }

    pub fn size(&self) -> Size {
        self.frame.abs().size() / MILLIMETRES_PER_POINT
    }
}

pub fn play(header: &Header, mut file: Bytes, device: &mut Device) {
    let Header { frame, pixels_per_millimetre: density } = *header;
    let mapping = &mut device.state.mapping;
    mapping.pixels_per_millimetre = density;
    mapping.output = Affine::scale_non_uniform(1.0 / density.x, 1.0 / density.y)
        .then_translate(-frame.origin().to_vec2())
        .then_scale_non_uniform(
            device.size.width / frame.width(),
            device.size.height / frame.height(),
        );
    loop {
        let (kind, length) = (file.u32(), file.u32() as usize);
        if kind == record::EOF || !device.admit() {
            return;
        }
        let Some(length) = length.checked_sub(RECORD_HEAD_BYTES).filter(|own| *own <= file.len())
        else {
            return device.warn_of_damage();
        };
        let body = file.take(length);
        state::play(kind, body, device);
        draw::play(kind, body, device);
        bitmap::play(kind, body, device);
    }
}

fn number(body: &mut Bytes) -> f64 {
    body.i32().into()
}

fn point(body: &mut Bytes) -> Point {
    Point::new(number(body), number(body))
}

fn rect(body: &mut Bytes) -> Rect {
    Rect::new(number(body), number(body), number(body), number(body))
}

/// What lies at a stored offset from the start of a record; nothing for offset zero.
fn at_offset(body: Bytes, offset: u32) -> Bytes {
    (offset as usize)
        .checked_sub(RECORD_HEAD_BYTES)
        .map(|offset| body.at(offset))
        .unwrap_or_default()
}

//! The records of the 32-bit enhanced metafile.

mod bitmap;
mod draw;
mod record;
mod state;

use super::device::Device;
use super::plus::{self, Player};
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

    /// The area that the picture fills, in the device's pixels.
    pub fn pixel_frame(&self) -> Rect {
        let Vec2 { x, y } = self.pixels_per_millimetre;
        Affine::scale_non_uniform(x, y).transform_rect_bbox(self.frame)
    }
}

/// Plays a file by its EMF+ records, if it has any, and else by its plain ones.
///
/// A dual file holds the picture in both. Its EMF+ records are the finer, but if they leave
/// something out, the plain ones are played instead, in which the writer has drawn that part too.
pub fn play(header: &Header, file: Bytes, device: &mut Device) {
    // The EMF+ header is in the record that follows the file's own.
    let mut second = file.at(file.at(4).u32() as usize);
    let is_comment = second.u32() == record::COMMENT;
    let Some(first) = plus::in_comment(second.at(4)).filter(|_| is_comment) else {
        return play_records(header, file, false, device);
    };
    play_records(header, file, true, device);
    if device.is_blank() || device.incomplete && plus::is_dual(first) {
        let mut plain = device.fresh(device.size);
        play_records(header, file, false, &mut plain);
        if plain.is_blank() { device.take_costs(&plain) } else { *device = plain }
    }
}

fn play_records(header: &Header, mut file: Bytes, with_plus: bool, device: &mut Device) {
    let Header { frame, pixels_per_millimetre: density } = *header;
    let mapping = &mut device.state.mapping;
    mapping.pixels_per_millimetre = density;
    mapping.output = Affine::scale_non_uniform(1.0 / density.x, 1.0 / density.y)
        .then_translate(-frame.origin().to_vec2())
        .then_scale_non_uniform(
            device.size.width / frame.width(),
            device.size.height / frame.height(),
        );
    let mut player = Player::new(device);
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
        if let Some(records) =
            plus::in_comment(body).filter(|_| with_plus && kind == record::COMMENT)
        {
            player.play(records, device);
        } else if player.plays_plain_records {
            state::play(kind, body, device);
            draw::play(kind, body, device);
            bitmap::play(kind, body, device);
        }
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

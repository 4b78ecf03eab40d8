//! The types of EMF+ records, and their fields.

use crate::page::{Affine, Color, Point, Rect, Vec2};
use crate::parse::bytes::{Bytes, Flags};

pub const HEADER: u16 = 0x4001;
pub const END_OF_FILE: u16 = 0x4002;
pub const GET_DC: u16 = 0x4004;
pub const OBJECT: u16 = 0x4008;
pub const CLEAR: u16 = 0x4009;
pub const FILL_RECTS: u16 = 0x400A;
pub const DRAW_RECTS: u16 = 0x400B;
pub const FILL_POLYGON: u16 = 0x400C;
pub const DRAW_LINES: u16 = 0x400D;
pub const FILL_ELLIPSE: u16 = 0x400E;
pub const DRAW_ELLIPSE: u16 = 0x400F;
pub const FILL_PIE: u16 = 0x4010;
pub const DRAW_PIE: u16 = 0x4011;
pub const DRAW_ARC: u16 = 0x4012;
pub const FILL_REGION: u16 = 0x4013;
pub const FILL_PATH: u16 = 0x4014;
pub const DRAW_PATH: u16 = 0x4015;
pub const FILL_CLOSED_CURVE: u16 = 0x4016;
pub const DRAW_CLOSED_CURVE: u16 = 0x4017;
pub const DRAW_CURVE: u16 = 0x4018;
pub const DRAW_BEZIERS: u16 = 0x4019;
pub const DRAW_IMAGE: u16 = 0x401A;
pub const DRAW_IMAGE_POINTS: u16 = 0x401B;
pub const DRAW_STRING: u16 = 0x401C;
pub const SET_RENDERING_ORIGIN: u16 = 0x401D;
pub const SET_COMPOSITING_MODE: u16 = 0x4023;
pub const SAVE: u16 = 0x4025;
pub const RESTORE: u16 = 0x4026;
pub const BEGIN_CONTAINER: u16 = 0x4027;
pub const BEGIN_PLAIN_CONTAINER: u16 = 0x4028;
pub const END_CONTAINER: u16 = 0x4029;
pub const SET_WORLD_TRANSFORM: u16 = 0x402A;
pub const RESET_WORLD_TRANSFORM: u16 = 0x402B;
pub const MULTIPLY_WORLD_TRANSFORM: u16 = 0x402C;
pub const TRANSLATE_WORLD_TRANSFORM: u16 = 0x402D;
pub const SCALE_WORLD_TRANSFORM: u16 = 0x402E;
pub const ROTATE_WORLD_TRANSFORM: u16 = 0x402F;
pub const SET_PAGE_TRANSFORM: u16 = 0x4030;
pub const RESET_CLIP: u16 = 0x4031;
pub const SET_CLIP_RECT: u16 = 0x4032;
pub const SET_CLIP_PATH: u16 = 0x4033;
pub const SET_CLIP_REGION: u16 = 0x4034;
pub const OFFSET_CLIP: u16 = 0x4035;
pub const DRAW_DRIVER_STRING: u16 = 0x4036;
pub const SERIALIZABLE_OBJECT: u16 = 0x4038;

const RECORD_HEAD_BYTES: usize = 12;

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    pub flags: Flags,
    pub body: Bytes<'a>,
}

/// The records of a comment, with `None` for one whose length is impossible.
pub fn records(mut bytes: Bytes) -> impl Iterator<Item = Option<Record>> {
    std::iter::from_fn(move || {
        bytes.optional(|bytes| {
            let (kind, flags, length, _) = (bytes.u16(), bytes.flags16(), bytes.u32(), bytes.u32());
            let length = (length as usize).checked_sub(RECORD_HEAD_BYTES)?;
            (length <= bytes.len()).then(|| Record { kind, flags, body: bytes.take(length) })
        })
    })
}

impl Record<'_> {
    /// The number of the object that the record defines or uses.
    pub fn object(&self) -> u8 {
        self.flags.field(0..=7) as u8
    }

    /// A rectangle in the form that the flags announce.
    pub fn rect(&mut self) -> Rect {
        if !self.flags.has(14) {
            return rect(&mut self.body);
        }
        let [x, y, width, height] = [(); 4].map(|()| f64::from(self.body.i16()));
        Rect::new(x, y, x + width, y + height)
    }

    /// A count and that many rectangles.
    pub fn rects(&mut self) -> Vec<Rect> {
        (0..self.body.u32()).map_while(|_| (!self.body.is_empty()).then(|| self.rect())).collect()
    }

    /// A count and that many points.
    pub fn points(&mut self) -> Vec<Point> {
        let count = self.body.u32();
        points(&mut self.body, count, self.flags)
    }
}

/// Points in the form that `flags` announce: steps from the last point, integers or floats.
pub fn points(bytes: &mut Bytes, count: u32, flags: Flags) -> Vec<Point> {
    let mut last = Point::ZERO;
    bytes.list(count, |bytes| {
        last = match (flags.has(11), flags.has(14)) {
            (true, _) => last + Vec2::new(step(bytes), step(bytes)),
            (_, true) => Point::new(bytes.i16().into(), bytes.i16().into()),
            _ => point(bytes),
        };
        last
    })
}

/// A signed number of 7 bits, or of 15 if the first bit is set.
fn step(bytes: &mut Bytes) -> f64 {
    match bytes.u8() {
        first @ ..0x80 => ((first << 1) as i8 >> 1).into(),
        first => (i16::from_be_bytes([first, bytes.u8()]) << 1 >> 1).into(),
    }
}

pub fn float(bytes: &mut Bytes) -> f64 {
    bytes.f32().into()
}

pub fn point(bytes: &mut Bytes) -> Point {
    Point::new(float(bytes), float(bytes))
}

pub fn rect(bytes: &mut Bytes) -> Rect {
    let [x, y, width, height] = [(); 4].map(|()| float(bytes));
    Rect::new(x, y, x + width, y + height)
}

pub fn matrix(bytes: &mut Bytes) -> Affine {
    Affine::new([(); 6].map(|()| float(bytes)))
}

pub fn argb(bytes: &mut Bytes) -> Color {
    let [b, g, r, a] = bytes.array();
    Color { r, g, b, a }
}

/// A length and that many bytes.
pub fn sized<'a>(bytes: &mut Bytes<'a>) -> Bytes<'a> {
    let length = bytes.u32();
    bytes.take(length as usize)
}

/// From the unit square to a rectangle.
pub fn onto(rect: Rect) -> Affine {
    Affine::new([rect.width(), 0.0, 0.0, rect.height(), rect.x0, rect.y0])
}

/// What a length is measured in.
#[derive(Default, Clone, Copy, PartialEq)]
pub enum Unit {
    /// Whatever the transforms make of one.
    World,
    #[default]
    Pixel,
    /// So many to the inch.
    PerInch(f64),
}

impl Unit {
    pub fn new(stored: u32) -> Self {
        match stored {
            0 => Self::World,
            3 => Self::PerInch(72.0),
            4 => Self::PerInch(1.0),
            5 => Self::PerInch(300.0),
            6 => Self::PerInch(25.4),
            _ => Self::Pixel,
        }
    }

    /// Its length in pixels, across and down.
    pub fn pixels(self, dpi: Vec2) -> Vec2 {
        match self {
            Self::World | Self::Pixel => Vec2::new(1.0, 1.0),
            Self::PerInch(units) => dpi / units,
        }
    }
}

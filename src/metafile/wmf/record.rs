//! The types of WMF records, and their fields.

use crate::page::{Point, Rect};
use crate::parse::bytes::Bytes;

// The low bytes of the record types.
pub const SET_BK_COLOR: u8 = 0x01;
pub const SET_BK_MODE: u8 = 0x02;
pub const SET_ROP2: u8 = 0x04;
pub const SET_POLY_FILL_MODE: u8 = 0x06;
pub const SET_TEXT_COLOR: u8 = 0x09;
pub const SET_WINDOW_ORG: u8 = 0x0B;
pub const SET_WINDOW_EXT: u8 = 0x0C;
pub const SET_VIEWPORT_ORG: u8 = 0x0D;
pub const SET_VIEWPORT_EXT: u8 = 0x0E;
pub const OFFSET_WINDOW_ORG: u8 = 0x0F;
pub const SCALE_WINDOW_EXT: u8 = 0x10;
pub const OFFSET_VIEWPORT_ORG: u8 = 0x11;
pub const SCALE_VIEWPORT_EXT: u8 = 0x12;
pub const LINE_TO: u8 = 0x13;
pub const MOVE_TO: u8 = 0x14;
pub const EXCLUDE_CLIP_RECT: u8 = 0x15;
pub const INTERSECT_CLIP_RECT: u8 = 0x16;
pub const ARC: u8 = 0x17;
pub const ELLIPSE: u8 = 0x18;
pub const FLOOD_FILL: u8 = 0x19;
pub const PIE: u8 = 0x1A;
pub const RECTANGLE: u8 = 0x1B;
pub const ROUND_RECT: u8 = 0x1C;
pub const PAT_BLT: u8 = 0x1D;
pub const SAVE_DC: u8 = 0x1E;
pub const SET_PIXEL: u8 = 0x1F;
pub const OFFSET_CLIP_REGION: u8 = 0x20;
pub const TEXT_OUT: u8 = 0x21;
pub const BIT_BLT: u8 = 0x22;
pub const STRETCH_BLT: u8 = 0x23;
pub const POLYGON: u8 = 0x24;
pub const POLYLINE: u8 = 0x25;
pub const ESCAPE: u8 = 0x26;
pub const RESTORE_DC: u8 = 0x27;
pub const FILL_REGION: u8 = 0x28;
pub const FRAME_REGION: u8 = 0x29;
pub const INVERT_REGION: u8 = 0x2A;
pub const PAINT_REGION: u8 = 0x2B;
pub const SELECT_CLIP_REGION: u8 = 0x2C;
pub const SELECT_OBJECT: u8 = 0x2D;
pub const SET_TEXT_ALIGN: u8 = 0x2E;
pub const CHORD: u8 = 0x30;
pub const EXT_TEXT_OUT: u8 = 0x32;
pub const SET_DIB_TO_DEV: u8 = 0x33;
pub const SELECT_PALETTE: u8 = 0x34;
pub const ANIMATE_PALETTE: u8 = 0x36;
pub const SET_PALETTE_ENTRIES: u8 = 0x37;
pub const POLY_POLYGON: u8 = 0x38;
pub const DIB_BIT_BLT: u8 = 0x40;
pub const DIB_STRETCH_BLT: u8 = 0x41;
pub const DIB_CREATE_PATTERN_BRUSH: u8 = 0x42;
pub const STRETCH_DIB: u8 = 0x43;
pub const EXT_FLOOD_FILL: u8 = 0x48;
pub const DELETE_OBJECT: u8 = 0xF0;
pub const CREATE_PALETTE: u8 = 0xF7;
pub const CREATE_PATTERN_BRUSH: u8 = 0xF9;
pub const CREATE_PEN: u8 = 0xFA;
pub const CREATE_FONT: u8 = 0xFB;
pub const CREATE_BRUSH: u8 = 0xFC;
pub const CREATE_REGION: u8 = 0xFF;

pub fn number(body: &mut Bytes) -> f64 {
    body.i16().into()
}

pub fn xy(body: &mut Bytes) -> Point {
    Point::new(number(body), number(body))
}

/// Most records store their parameters in reverse.
pub fn yx(body: &mut Bytes) -> Point {
    let Point { x, y } = xy(body);
    Point::new(y, x)
}

pub fn upright_rect(body: &mut Bytes) -> Rect {
    Rect::new(number(body), number(body), number(body), number(body))
}

pub fn reversed_rect(body: &mut Bytes) -> Rect {
    Rect::from_points(yx(body), yx(body))
}

/// A reversed size and then a reversed origin.
pub fn sized_rect(body: &mut Bytes) -> Rect {
    let (size, origin) = (yx(body), yx(body));
    Rect::new(origin.x, origin.y, origin.x + size.x, origin.y + size.y)
}

//! The records of the 16-bit Windows metafile.

use std::collections::BTreeSet;

use encoding_rs::EUC_KR;
use kurbo::Shape as _;

use super::POINTS_PER_PIXEL;
use super::blit::{Blit, SOURCE_COPY, operation};
use super::device::Device;
use super::dib::Dib;
use super::figure::{ArcKind, COPY_PEN};
use super::mapping::{ANISOTROPIC, scale_extent, set_extent};
use super::objects::{Brush, Object, Pen, color};
use super::text::{CLIPPED, Font, OPAQUE, Text};
use crate::page::{BezPath, FillRule, Point, Rect, Size, polyline};
use crate::parse::bytes::Bytes;

const PLACEABLE_KEY: u32 = 0x9AC6_CDD7;
const PLACEABLE_BYTES: usize = 22;
const HEADER_BYTES: usize = 18;

// The low bytes of the record types.
const SET_BK_COLOR: u8 = 0x01;
const SET_BK_MODE: u8 = 0x02;
const SET_ROP2: u8 = 0x04;
const SET_POLY_FILL_MODE: u8 = 0x06;
const SET_TEXT_COLOR: u8 = 0x09;
const SET_WINDOW_ORG: u8 = 0x0B;
const SET_WINDOW_EXT: u8 = 0x0C;
const OFFSET_WINDOW_ORG: u8 = 0x0F;
const SCALE_WINDOW_EXT: u8 = 0x10;
const SCALE_VIEWPORT_EXT: u8 = 0x12;
const LINE_TO: u8 = 0x13;
const MOVE_TO: u8 = 0x14;
const EXCLUDE_CLIP_RECT: u8 = 0x15;
const INTERSECT_CLIP_RECT: u8 = 0x16;
const ARC: u8 = 0x17;
const ELLIPSE: u8 = 0x18;
const FLOOD_FILL: u8 = 0x19;
const PIE: u8 = 0x1A;
const RECTANGLE: u8 = 0x1B;
const ROUND_RECT: u8 = 0x1C;
const PAT_BLT: u8 = 0x1D;
const SAVE_DC: u8 = 0x1E;
const SET_PIXEL: u8 = 0x1F;
const TEXT_OUT: u8 = 0x21;
const BIT_BLT: u8 = 0x22;
const STRETCH_BLT: u8 = 0x23;
const POLYGON: u8 = 0x24;
const POLYLINE: u8 = 0x25;
const ESCAPE: u8 = 0x26;
const RESTORE_DC: u8 = 0x27;
const FILL_REGION: u8 = 0x28;
const PAINT_REGION: u8 = 0x2B;
const SELECT_CLIP_REGION: u8 = 0x2C;
const SELECT_OBJECT: u8 = 0x2D;
const SET_TEXT_ALIGN: u8 = 0x2E;
const CHORD: u8 = 0x30;
const EXT_TEXT_OUT: u8 = 0x32;
const SET_DIB_TO_DEV: u8 = 0x33;
const POLY_POLYGON: u8 = 0x38;
const DIB_BIT_BLT: u8 = 0x40;
const DIB_STRETCH_BLT: u8 = 0x41;
const DIB_CREATE_PATTERN_BRUSH: u8 = 0x42;
const STRETCH_DIB: u8 = 0x43;
const EXT_FLOOD_FILL: u8 = 0x48;
const DELETE_OBJECT: u8 = 0xF0;
const CREATE_PALETTE: u8 = 0xF7;
const CREATE_PATTERN_BRUSH: u8 = 0xF9;
const CREATE_PEN: u8 = 0xFA;
const CREATE_FONT: u8 = 0xFB;
const CREATE_BRUSH: u8 = 0xFC;
const CREATE_REGION: u8 = 0xFF;

pub struct Header {
    /// Where the records start.
    start: usize,
    /// The logical area that the picture fills, until a record says otherwise.
    window: Rect,
    points_per_unit: f64,
}

impl Header {
    pub fn read(file: Bytes) -> Option<Self> {
        let placeable = file.at(0).u32() == PLACEABLE_KEY;
        let offset = if placeable { PLACEABLE_BYTES } else { 0 };
        let [1 | 2, 0, 9, 0] = file.at(offset).array() else { return None };
        let start = offset + HEADER_BYTES;
        let mut placement = file.at(6);
        let bounds = upright_rect(&mut placement);
        if placeable && !bounds.is_zero_area() {
            let inch = Some(placement.u16()).filter(|units| *units > 0).unwrap_or(96);
            return Some(Self { start, window: bounds, points_per_unit: 72.0 / f64::from(inch) });
        }
        let mut extents = records(file.at(start)).filter(|record| record.0 == SET_WINDOW_EXT);
        let extent =
            extents.next().map_or(Point::new(1000.0, 1000.0), |mut record| yx(&mut record.2));
        Some(Self {
            start,
            window: Rect::new(0.0, 0.0, extent.x, extent.y),
            points_per_unit: POINTS_PER_PIXEL,
        })
    }

    pub fn size(&self) -> Size {
        self.window.abs().size() * self.points_per_unit
    }

    /// The EMF that the file carries in its comments; empty if there is none or a part is missing.
    pub fn embedded_emf(&self, file: Bytes) -> Vec<u8> {
        let (mut emf, mut whole) = (Vec::new(), 0);
        for (kind, _, body) in records(file.at(self.start)) {
            if kind != ESCAPE || body.at(4).array() != *b"WMFC" {
                break;
            }
            whole = body.at(34).u32() as usize;
            emf.extend_from_slice(body.at(38).take(body.at(26).u32() as usize).0);
        }
        if emf.len() == whole { emf } else { Vec::new() }
    }
}

/// Each record's type, the number of parameters that the type announces, and its body.
fn records(mut bytes: Bytes) -> impl Iterator<Item = (u8, u8, Bytes)> {
    std::iter::from_fn(move || {
        let length = (bytes.u32() as usize).checked_sub(3)?.saturating_mul(2);
        let [kind, parameters] = bytes.array();
        (kind != 0).then(|| (kind, parameters, bytes.take(length)))
    })
}

pub fn play(header: &Header, file: Bytes, device: &mut Device) {
    // The viewport is always the whole picture, and the file moves only the window.
    let mapping = &mut device.state.mapping;
    mapping.mode = ANISOTROPIC;
    mapping.viewport_extent = device.size.to_vec2();
    mapping.window_origin = header.window.origin();
    set_extent(&mut mapping.window_extent, header.window.size().to_vec2());

    // A new object takes the lowest free place in the table.
    let mut freed = BTreeSet::new();
    for (kind, parameters, mut body) in records(file.at(header.start)) {
        if !device.admit() {
            return;
        }
        if let Some(object) = create(kind, body) {
            let index = freed.pop_first().unwrap_or(device.objects.len() as u32);
            device.objects.insert(index, object);
        } else if kind == DELETE_OBJECT {
            freed.extend(device.objects.remove_entry(&body.u16().into()).map(|entry| entry.0));
        } else {
            set_state(kind, body, device);
            draw(kind, body, device);
            draw_bitmap(kind, body.len() > usize::from(parameters) * 2, body, device);
        }
    }
}

fn number(body: &mut Bytes) -> f64 {
    body.i16().into()
}

fn xy(body: &mut Bytes) -> Point {
    Point::new(number(body), number(body))
}

/// Most records store their parameters in reverse.
fn yx(body: &mut Bytes) -> Point {
    let Point { x, y } = xy(body);
    Point::new(y, x)
}

fn upright_rect(body: &mut Bytes) -> Rect {
    Rect::new(number(body), number(body), number(body), number(body))
}

fn reversed_rect(body: &mut Bytes) -> Rect {
    Rect::from_points(yx(body), yx(body))
}

/// A reversed size and then a reversed origin.
fn sized_rect(body: &mut Bytes) -> Rect {
    let (size, origin) = (yx(body), yx(body));
    Rect::new(origin.x, origin.y, origin.x + size.x, origin.y + size.y)
}

fn create(kind: u8, mut body: Bytes) -> Option<Object> {
    Some(match kind {
        CREATE_PEN => Object::Pen(Pen::new(body.u16().into(), xy(&mut body).x, color(&mut body))),
        CREATE_BRUSH => {
            Object::Brush(Brush::new(body.u16().into(), color(&mut body), body.u16().into()))
        }
        CREATE_PATTERN_BRUSH => Object::Brush(Some(Brush::pattern(None))),
        DIB_CREATE_PATTERN_BRUSH => {
            Object::Brush(Some(Brush::pattern(Some(Dib::packed(body.at(4))))))
        }
        CREATE_FONT => Object::Font(Font::read(body, number, |mut rest| {
            let name = rest.take(32).0.split(|byte| *byte == 0).next().unwrap_or_default();
            EUC_KR.decode_without_bom_handling(name).0.into_owned()
        })),
        CREATE_REGION => Object::Region(region(body)),
        CREATE_PALETTE => Object::Other,
        _ => return None,
    })
}

/// A region, which is stored as bands with the stretches that each covers.
fn region(body: Bytes) -> BezPath {
    let mut path = BezPath::new();
    body.at(22).list(body.at(10).u16().into(), |band| {
        let (edges, top, bottom) = (band.u16(), number(band), number(band));
        for stretch in band.list((edges / 2).into(), xy) {
            path.extend(Rect::new(stretch.x, top, stretch.y, bottom).path_elements(0.0));
        }
        band.skip(2);
    });
    if path.is_empty() { upright_rect(&mut body.at(14)).to_path(0.0) } else { path }
}

fn set_state(kind: u8, mut body: Bytes, device: &mut Device) {
    let body = &mut body;
    let state = &mut device.state;
    let fractions = |body: &mut Bytes| {
        let [y_divisor, y, x_divisor, x] = [(); 4].map(|()| number(body));
        [x, x_divisor, y, y_divisor]
    };
    match kind {
        SET_BK_COLOR => state.background = color(body),
        SET_BK_MODE => state.opaque = body.u16() == 2,
        SET_ROP2 => state.mix = body.u16().into(),
        SET_TEXT_COLOR => state.text_color = color(body),
        SET_TEXT_ALIGN => state.text_align = body.u16().into(),
        SET_WINDOW_ORG => state.mapping.window_origin = yx(body),
        SET_WINDOW_EXT => set_extent(&mut state.mapping.window_extent, yx(body).to_vec2()),
        OFFSET_WINDOW_ORG => state.mapping.window_origin += yx(body).to_vec2(),
        SCALE_WINDOW_EXT => scale_extent(&mut state.mapping.window_extent, fractions(body)),
        SCALE_VIEWPORT_EXT => scale_extent(&mut state.mapping.viewport_extent, fractions(body)),
        MOVE_TO => state.position = yx(body),
        SET_POLY_FILL_MODE => device.set_fill_mode(body.u16().into()),
        SAVE_DC => device.save(),
        RESTORE_DC => device.restore(body.i16().into()),
        SELECT_OBJECT => device.select(device.objects.get(&body.u16().into()).cloned()),
        SELECT_CLIP_REGION => device.select_region(stored_region(device, body.u16())),
        INTERSECT_CLIP_RECT => {
            let area = device.area(reversed_rect(body));
            device.state.clip.intersect(area, FillRule::NonZero);
        }
        EXCLUDE_CLIP_RECT => {
            let area = device.area(reversed_rect(body));
            device.state.clip.exclude(&area);
        }
        _ => {}
    }
}

fn stored_region(device: &Device, index: u16) -> Option<BezPath> {
    let Object::Region(region) = device.objects.get(&index.into())? else { return None };
    Some(region.clone())
}

fn draw(kind: u8, mut body: Bytes, device: &mut Device) {
    let body = &mut body;
    let mut arc = |body: &mut Bytes, kind| {
        let (to, from) = (yx(body), yx(body));
        device.arc(reversed_rect(body), from, to, kind);
    };
    match kind {
        ARC => arc(body, ArcKind::Open),
        CHORD => arc(body, ArcKind::Chord),
        PIE => arc(body, ArcKind::Pie),
        LINE_TO => device.line_to([yx(body)]),
        RECTANGLE => device.rectangle(reversed_rect(body)),
        ELLIPSE => device.ellipse(reversed_rect(body)),
        ROUND_RECT => {
            let corner = yx(body).to_vec2();
            device.round_rectangle(reversed_rect(body), corner);
        }
        POLYGON | POLYLINE => {
            let count = body.u16().into();
            device.figure(polyline(body.list(count, xy), kind == POLYGON), kind == POLYGON);
        }
        POLY_POLYGON => {
            let count = body.u16().into();
            let counts = body.list(count, Bytes::u16);
            let polygons =
                counts.into_iter().flat_map(|count| polyline(body.list(count.into(), xy), true));
            device.figure(polygons.collect(), true);
        }
        SET_PIXEL => {
            let brush = Some(Brush::Solid(color(body)));
            device.fill_with(
                device.area(Rect::from_origin_size(yx(body), (1.0, 1.0))),
                brush,
                COPY_PEN,
            );
        }
        FILL_REGION | PAINT_REGION => {
            let region = stored_region(device, body.u16()).unwrap_or_default();
            let brush = match device.objects.get(&body.u16().into()) {
                Some(Object::Brush(brush)) if kind == FILL_REGION => *brush,
                _ => device.state.brush,
            };
            device.spend(region.elements().len());
            device.fill_with((device.transform() * region).into(), brush, device.state.mix);
        }
        TEXT_OUT | EXT_TEXT_OUT => device.text(&text(kind, body, &device.state.font)),
        FLOOD_FILL | EXT_FLOOD_FILL => device.warn("a flood fill"),
        _ => {}
    }
}

fn text(kind: u8, body: &mut Bytes, font: &Font) -> Text {
    let string = |body: &mut Bytes, length: u16| {
        let chars = font.decode(body.take(length.into()).0);
        body.skip(usize::from(length % 2));
        chars
    };
    if kind == TEXT_OUT {
        let length = body.u16();
        let chars = string(body, length);
        return Text { origin: yx(body), options: 0, rect: None, chars, advances: Vec::new() };
    }
    let (origin, length, options) = (yx(body), body.u16(), u32::from(body.u16()));
    let rect = (options & (OPAQUE | CLIPPED) != 0).then(|| upright_rect(body));
    Text {
        origin,
        options,
        rect,
        chars: string(body, length),
        advances: body.list(length.into(), number),
    }
}

fn draw_bitmap(kind: u8, has_bitmap: bool, mut body: Bytes, device: &mut Device) {
    let body = &mut body;
    let (operation, mut blit) = match kind {
        PAT_BLT => return device.pattern_blit(sized_rect(&mut body.at(4)), operation(body.u32())),
        BIT_BLT | STRETCH_BLT | DIB_BIT_BLT | DIB_STRETCH_BLT if !has_bitmap => {
            let target = sized_rect(&mut body.at(body.len().saturating_sub(8)));
            return device.pattern_blit(target, operation(body.u32()));
        }
        BIT_BLT | STRETCH_BLT => return device.warn("a device-dependent bitmap"),
        DIB_BIT_BLT | SET_DIB_TO_DEV => {
            let stored = operation(body.u32());
            body.skip(if kind == SET_DIB_TO_DEV { 2 } else { 0 });
            let (origin, target) = (yx(body), sized_rect(body));
            let source = Rect::from_origin_size(origin, target.abs().size());
            (if kind == SET_DIB_TO_DEV { SOURCE_COPY } else { stored }, Blit { source, target })
        }
        DIB_STRETCH_BLT | STRETCH_DIB => {
            let stored = operation(body.u32());
            body.skip(if kind == STRETCH_DIB { 2 } else { 0 });
            (stored, Blit { source: sized_rect(body), target: sized_rect(body) })
        }
        _ => return,
    };
    let dib = Dib::packed(*body);
    let Some(bitmap) = device.open(dib) else { return };
    if matches!(kind, STRETCH_DIB | SET_DIB_TO_DEV) && !dib.is_top_down() {
        blit = blit.measured_from_bottom(&bitmap);
    }
    device.blit(bitmap, blit, operation);
}

//! The WMF records that draw figures, text and bitmaps.

use super::record::*;
use super::state::stored_region;
use crate::metafile::blit::{Blit, SOURCE_COPY, operation};
use crate::metafile::device::Device;
use crate::metafile::dib::Dib;
use crate::metafile::figure::{ArcKind, COPY_PEN};
use crate::metafile::objects::{Brush, Object};
use crate::metafile::text::{CLIPPED, Font, OPAQUE, Text};
use crate::page::{Rect, polyline};
use crate::parse::bytes::Bytes;

pub fn draw(kind: u8, mut body: Bytes, device: &mut Device) {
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
            let brush = Some(Brush::Solid(device.color(body.take(4))));
            device.fill_with(
                device.area(Rect::from_origin_size(yx(body), (1.0, 1.0))),
                brush,
                COPY_PEN,
            );
        }
        FILL_REGION | PAINT_REGION => {
            let region = stored_region(device, body.u16()).unwrap_or_default();
            let brush = match device.object(body.u16().into()) {
                Some(Object::Brush(brush)) if kind == FILL_REGION => brush,
                _ => device.state.brush,
            };
            device.spend(region.elements().len());
            device.fill_with((device.transform() * region).into(), brush, device.state.mix);
        }
        TEXT_OUT | EXT_TEXT_OUT => device.text(&text(kind, body, &device.state.font)),
        FLOOD_FILL | EXT_FLOOD_FILL => device.warn("a flood fill"),
        INVERT_REGION => device.warn("an inverted region"),
        FRAME_REGION => device.warn("the frame of a region"),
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

pub fn draw_bitmap(kind: u8, has_bitmap: bool, mut body: Bytes, device: &mut Device) {
    let usage = match kind {
        STRETCH_DIB => body.at(4).u16(),
        SET_DIB_TO_DEV => body.at(0).u16(),
        _ => 0,
    };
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
    let dib = Dib::packed_for(*body, usage.into());
    let Some(bitmap) = device.open(dib, usage.into()) else { return };
    if matches!(kind, STRETCH_DIB | SET_DIB_TO_DEV) && !dib.is_top_down() {
        blit = blit.measured_from_bottom(&bitmap);
    }
    device.blit(bitmap, blit, operation);
}

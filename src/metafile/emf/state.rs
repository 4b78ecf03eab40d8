//! Records that change the drawing state and the table of objects.

use kurbo::Shape as _;

use super::bitmap::dib;
use super::record::*;
use super::{number, point, rect};
use crate::metafile::device::Device;
use crate::metafile::mapping::{scale_extent, set_extent};
use crate::metafile::objects::{Brush, Object, Pen, color};
use crate::metafile::palette::read_palette;
use crate::metafile::text::Font;
use crate::page::{Affine, BezPath, FillRule, Geometry};
use crate::parse::bytes::Bytes;

/// The bit of an object's number that makes it a stock object's.
const STOCK: u32 = 1 << 31;
/// The bit of a pen's style that puts its width in logical units.
const GEOMETRIC: u32 = 1 << 16;

pub fn play(kind: u32, mut body: Bytes, device: &mut Device) {
    if let Some(object) = create(kind, body) {
        device.objects.insert(body.u32(), object);
    }
    let body = &mut body;
    let state = &mut device.state;
    let mapping = &mut state.mapping;
    let matrix = |body: &mut Bytes| Affine::new([(); 6].map(|()| body.f32().into()));
    match kind {
        SET_WINDOW_EXT => set_extent(&mut mapping.window_extent, point(body).to_vec2()),
        SET_VIEWPORT_EXT => set_extent(&mut mapping.viewport_extent, point(body).to_vec2()),
        SET_WINDOW_ORG => mapping.window_origin = point(body),
        SET_VIEWPORT_ORG => mapping.viewport_origin = point(body),
        SCALE_WINDOW_EXT => {
            scale_extent(&mut mapping.window_extent, [(); 4].map(|()| number(body)))
        }
        SCALE_VIEWPORT_EXT => {
            scale_extent(&mut mapping.viewport_extent, [(); 4].map(|()| number(body)))
        }
        SET_MAP_MODE => mapping.mode = body.u32(),
        SET_WORLD_TRANSFORM => mapping.world = matrix(body),
        MODIFY_WORLD_TRANSFORM => {
            mapping.world = match (matrix(body), body.u32()) {
                (_, 1) => Affine::IDENTITY,
                (matrix, 2) => mapping.world * matrix,
                (matrix, 3) => matrix * mapping.world,
                (matrix, _) => matrix,
            }
        }
        SET_BK_MODE => state.opaque = body.u32() == 2,
        SET_ROP2 => state.mix = body.u32(),
        SET_TEXT_ALIGN => state.text_align = body.u32(),
        SET_TEXT_COLOR => device.state.text_color = device.color(*body),
        SET_BK_COLOR => device.state.background = device.color(*body),
        SELECT_PALETTE => state.palette = body.u32(),
        SET_PALETTE_ENTRIES => {
            let (palette, start, count) = (body.u32(), body.u32(), body.u32());
            device.set_palette_entries(palette, start as u16, &body.list(count, color));
        }
        SET_META_REGION => state.clip.keep_as_meta_region(),
        OFFSET_CLIP_REGION => device.shift_clip(point(body)),
        SET_ARC_DIRECTION => state.clockwise = body.u32() == 2,
        MOVE_TO => state.position = point(body),
        SET_POLY_FILL_MODE => device.set_fill_mode(body.u32()),
        SAVE_DC => device.save(),
        RESTORE_DC => device.restore(body.i32()),
        SELECT_OBJECT => device.select(object(device, body.u32())),
        DELETE_OBJECT => drop(device.objects.remove(&body.u32())),
        _ => clip(kind, body, device),
    }
}

pub fn object(device: &Device, number: u32) -> Option<Object> {
    if number & STOCK == 0 { device.object(number) } else { Some(Object::stock(number & !STOCK)) }
}

fn create(kind: u32, body: Bytes) -> Option<Object> {
    let fields = &mut body.at(4);
    Some(match kind {
        CREATE_PEN => Object::Pen(Pen::new(fields.u32(), point(fields).x, color(fields)))
            .colored_by(body.at(16)),
        EXT_CREATE_PEN => {
            fields.skip(16);
            let (style, width, brush) = (fields.u32(), number(fields), fields.u32());
            let width = if style & GEOMETRIC == 0 { 0.0 } else { width };
            Object::Pen(Pen::new(style, width, color(fields)).filter(|_| brush != 1))
                .colored_by(body.at(32))
        }
        CREATE_BRUSH => Object::Brush(Brush::new(fields.u32(), color(fields), fields.u32()))
            .colored_by(body.at(8)),
        CREATE_PALETTE => read_palette(body.at(6)),
        CREATE_MONO_BRUSH => Object::Brush(Some(Brush::pattern(None))),
        CREATE_PATTERN_BRUSH => Object::Brush(Some(Brush::pattern(dib(body, 8)))),
        CREATE_FONT => Object::Font(Font::read(*fields, number, |mut rest| rest.utf16(32))),
        _ => return None,
    })
}

fn clip(kind: u32, body: &mut Bytes, device: &mut Device) {
    let (geometry, rule, mode) = match kind {
        INTERSECT_CLIP_RECT => (device.area(rect(body)), FillRule::NonZero, 1),
        EXCLUDE_CLIP_RECT => (device.area(rect(body)), FillRule::NonZero, 4),
        SELECT_CLIP_PATH => {
            let (path, rule) = device.take_path();
            (path, rule, body.u32())
        }
        EXT_SELECT_CLIP_REGION if body.at(0).u32() == 0 => {
            return device.state.clip.reset();
        }
        EXT_SELECT_CLIP_REGION => {
            // Unlike all else, a clipping region is in the device's pixels.
            let area = region(body.at(8), device).transformed(device.state.mapping.output);
            (area, FillRule::NonZero, body.at(4).u32())
        }
        _ => return,
    };
    device.state.clip.combine(geometry, rule, mode);
}

/// A region, which is stored as rectangles.
pub fn region(data: Bytes, device: &mut Device) -> Geometry {
    let rects = data.at(32).list(data.at(8).u32(), rect);
    device.spend(rects.len() * 5);
    match rects[..] {
        [only] => only.into(),
        _ => rects.iter().flat_map(|rect| rect.path_elements(0.0)).collect::<BezPath>().into(),
    }
}

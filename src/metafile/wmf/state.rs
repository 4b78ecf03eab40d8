//! The WMF records that make objects and change the drawing state.

use encoding_rs::EUC_KR;
use kurbo::Shape as _;

use super::record::*;
use crate::metafile::device::Device;
use crate::metafile::dib::Dib;
use crate::metafile::mapping::{scale_extent, set_extent};
use crate::metafile::objects::{Brush, Object, Pen, color};
use crate::metafile::palette::read_palette;
use crate::metafile::text::Font;
use crate::page::{BezPath, FillRule, Rect};
use crate::parse::bytes::Bytes;

pub fn create(kind: u8, mut body: Bytes) -> Option<Object> {
    let fields = body;
    Some(match kind {
        CREATE_PEN => Object::Pen(Pen::new(body.u16().into(), xy(&mut body).x, color(&mut body)))
            .colored_by(fields.at(6)),
        CREATE_BRUSH => {
            Object::Brush(Brush::new(body.u16().into(), color(&mut body), body.u16().into()))
                .colored_by(fields.at(2))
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
        CREATE_PALETTE => read_palette(body.at(2)),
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

pub fn set_state(kind: u8, mut body: Bytes, device: &mut Device) {
    let body = &mut body;
    let state = &mut device.state;
    let fractions = |body: &mut Bytes| {
        let [y_divisor, y, x_divisor, x] = [(); 4].map(|()| number(body));
        [x, x_divisor, y, y_divisor]
    };
    match kind {
        SET_BK_COLOR => device.state.background = device.color(*body),
        SET_BK_MODE => state.opaque = body.u16() == 2,
        SET_ROP2 => state.mix = body.u16().into(),
        SET_TEXT_COLOR => device.state.text_color = device.color(*body),
        SET_TEXT_ALIGN => state.text_align = body.u16().into(),
        SET_WINDOW_ORG => state.mapping.window_origin = yx(body),
        SET_WINDOW_EXT => set_extent(&mut state.mapping.window_extent, yx(body).to_vec2()),
        OFFSET_WINDOW_ORG => state.mapping.window_origin += yx(body).to_vec2(),
        SCALE_WINDOW_EXT => scale_extent(&mut state.mapping.window_extent, fractions(body)),
        SCALE_VIEWPORT_EXT => scale_extent(&mut state.mapping.viewport_extent, fractions(body)),
        SET_VIEWPORT_ORG => state.mapping.viewport_origin = yx(body),
        SET_VIEWPORT_EXT => set_extent(&mut state.mapping.viewport_extent, yx(body).to_vec2()),
        OFFSET_VIEWPORT_ORG => state.mapping.viewport_origin += yx(body).to_vec2(),
        SELECT_PALETTE => state.palette = body.u16().into(),
        SET_PALETTE_ENTRIES | ANIMATE_PALETTE => {
            let (palette, start, count) = (state.palette, body.u16(), body.u16());
            device.set_palette_entries(palette, start, &body.list(count.into(), color));
        }
        OFFSET_CLIP_REGION => device.shift_clip(yx(body)),
        MOVE_TO => state.position = yx(body),
        SET_POLY_FILL_MODE => device.set_fill_mode(body.u16().into()),
        SAVE_DC => device.save(),
        RESTORE_DC => device.restore(body.i16().into()),
        SELECT_OBJECT => device.select(device.object(body.u16().into())),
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

pub fn stored_region(device: &Device, index: u16) -> Option<BezPath> {
    let Object::Region(region) = device.objects.get(&index.into())? else { return None };
    Some(region.clone())
}

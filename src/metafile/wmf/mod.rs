//! The records of the 16-bit Windows metafile.

mod draw;
mod record;
mod state;

use std::collections::BTreeSet;

use self::draw::{draw, draw_bitmap};
use self::record::{
    DELETE_OBJECT, ESCAPE, SET_VIEWPORT_EXT, SET_VIEWPORT_ORG, SET_WINDOW_EXT, upright_rect, yx,
};
use self::state::{create, set_state};
use super::POINTS_PER_PIXEL;
use super::device::Device;
use super::mapping::{ANISOTROPIC, set_extent};
use crate::page::{Affine, Point, Rect, Size};
use crate::parse::bytes::Bytes;

const PLACEABLE_KEY: u32 = 0x9AC6_CDD7;
const PLACEABLE_BYTES: usize = 22;
const HEADER_BYTES: usize = 18;

pub struct Header {
    /// Where the records start.
    start: usize,
    /// The logical area that the picture fills, until a record says otherwise.
    window: Rect,
    points_per_unit: f64,
}

/// Whether the file starts with the header that gives it a size.
pub fn is_placeable(file: Bytes) -> bool {
    file.at(0).u32() == PLACEABLE_KEY
}

impl Header {
    pub fn read(file: Bytes) -> Option<Self> {
        let placeable = is_placeable(file);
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

    /// The area of the device that the picture fills, in pixels. A WMF does not describe its
    /// device, so this is the first viewport that it sets, or else has a pixel for each unit of
    /// its first window.
    fn viewport(&self, file: Bytes) -> Rect {
        let first = |kind| {
            let mut records = records(file.at(self.start));
            records.find(|record| record.0 == kind).map(|mut record| yx(&mut record.2))
        };
        let area = |origin: Point, extent: Point| {
            Some(Rect::from_points(origin, origin + extent.to_vec2()))
                .filter(|area| !area.is_zero_area())
        };
        first(SET_VIEWPORT_EXT)
            .and_then(|extent| area(first(SET_VIEWPORT_ORG).unwrap_or_default(), extent))
            .or_else(|| area(Point::ZERO, first(SET_WINDOW_EXT)?))
            .or_else(|| area(Point::ZERO, self.window.size().to_vec2().to_point()))
            .unwrap_or(Rect::new(0.0, 0.0, 1.0, 1.0))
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

/// Whether the file ends within a record. One that lacks only its closing record is whole.
fn is_cut_short(bytes: Bytes) -> bool {
    const RECORD_HEAD_BYTES: usize = 6;
    let mut rest = bytes;
    for _ in records(bytes) {
        let length = (rest.at(0).u32() as usize).saturating_mul(2);
        if length > rest.len() {
            return true;
        }
        rest.skip(length);
    }
    rest.len() < RECORD_HEAD_BYTES && rest.0.iter().any(|byte| *byte != 0)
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
    let viewport = header.viewport(file);
    let mapping = &mut device.state.mapping;
    mapping.mode = ANISOTROPIC;
    mapping.viewport_origin = viewport.origin();
    mapping.viewport_extent = viewport.size().to_vec2();
    mapping.output = Affine::translate(-viewport.origin().to_vec2()).then_scale_non_uniform(
        device.size.width / viewport.width(),
        device.size.height / viewport.height(),
    );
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
    if is_cut_short(file.at(header.start)) {
        device.warn_of_damage();
    }
}

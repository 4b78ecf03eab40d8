//! EMF+: calls to the GDI+ graphics library, which an EMF carries in its comments.
//!
//! They have a drawing state and a table of objects of their own. The plain records between them
//! are either a coarser copy of the same picture or, after a `GetDC` record, a part of it.

mod brush;
mod draw;
mod image;
mod path;
mod pen;
mod record;
mod region;
mod state;
mod text;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::record::{Record, records};
use self::state::Graphics;
use super::device::{Device, State};
use crate::page::Vec2;
use crate::parse::bytes::Bytes;

/// The resolution of a file that states none.
const DEFAULT_DPI: f64 = 96.0;

/// The EMF+ records in the body of a comment, if it holds any.
pub fn in_comment(mut body: Bytes) -> Option<Bytes> {
    let length = body.u32() as usize;
    let mut data = body.take(length);
    (data.array() == *b"EMF+").then_some(data)
}

/// Whether the header that `comment` starts with says that the plain records draw the whole picture too.
pub fn is_dual(comment: Bytes) -> bool {
    records(comment).next().flatten().is_some_and(|header| header.flags.has(0))
}

/// An entry of the table of objects.
enum Object {
    Brush(brush::Brush),
    Pen(pen::Pen),
    Path(path::Path),
    Region(region::Region),
    Image(image::Image),
    Font(text::Font),
    Format(text::Format),
}

/// Plays EMF+ records on a device.
pub struct Player {
    /// Plain records are a part of the picture until the next EMF+ record.
    pub plays_plain_records: bool,
    /// The device's state for EMF+ records, which plain records neither see nor change.
    state: State,
    graphics: Graphics,
    /// Saved states and open containers, each with the number that the file gives it.
    saved: Vec<(u32, Graphics)>,
    objects: FxHashMap<u8, Rc<Object>>,
    /// The start of an object that is spread over several records.
    partial: Vec<u8>,
    dpi: Vec2,
}

impl Player {
    pub fn new(device: &Device) -> Self {
        Self {
            plays_plain_records: true,
            state: device.state.clone(),
            graphics: Graphics::default(),
            saved: Vec::new(),
            objects: FxHashMap::default(),
            partial: Vec::new(),
            dpi: Vec2::new(DEFAULT_DPI, DEFAULT_DPI),
        }
    }

    /// Plays the records of one comment.
    pub fn play(&mut self, comment: Bytes, device: &mut Device) {
        std::mem::swap(&mut self.state, &mut device.state);
        for record in records(comment) {
            if !device.admit() {
                break;
            }
            let Some(mut record) = record else {
                device.warn("a damaged EMF+ record");
                break;
            };
            self.plays_plain_records = record.kind == record::GET_DC;
            match record.kind {
                record::HEADER => {
                    record.body.skip(8);
                    let mut dpi = || {
                        Some(record.body.u32())
                            .filter(|dpi| *dpi > 0)
                            .map_or(DEFAULT_DPI, f64::from)
                    };
                    self.dpi = Vec2::new(dpi(), dpi());
                }
                record::END_OF_FILE..=record::GET_DC => {}
                record::OBJECT => self.define(record, device),
                record::CLEAR..=record::DRAW_BEZIERS => self.draw(record, device),
                record::DRAW_IMAGE | record::DRAW_IMAGE_POINTS => self.draw_image(record, device),
                record::DRAW_STRING => self.draw_string(record, device),
                record::DRAW_DRIVER_STRING => self.draw_driver_string(record, device),
                record::SET_RENDERING_ORIGIN..=record::OFFSET_CLIP => self.set(record, device),
                record::SERIALIZABLE_OBJECT => device.warn("an effect on a bitmap"),
                _ => device.warn("an EMF+ record of an unknown kind"),
            }
        }
        std::mem::swap(&mut self.state, &mut device.state);
    }

    /// Puts an object into the table, once all of its records have come.
    fn define(&mut self, mut record: Record, device: &mut Device) {
        let continued = record.flags.has(15);
        let total = if continued { record.body.u32() as usize } else { 0 };
        self.partial.extend_from_slice(record.body.0);
        if self.partial.len() < total {
            return;
        }
        let whole = std::mem::take(&mut self.partial);
        let data = Bytes(&whole);
        let object = match record.flags.field(8..=14) {
            1 => brush::Brush::read(data, device).map(Object::Brush),
            2 => pen::Pen::read(data, device).map(Object::Pen),
            3 => Some(Object::Path(path::Path::read(data))),
            4 => region::Region::read(data).map(Object::Region),
            5 => image::Image::read(data, device).map(Object::Image),
            6 => Some(Object::Font(text::Font::read(data))),
            7 => Some(Object::Format(text::Format::read(data))),
            _ => None,
        };
        match object {
            Some(object) => self.objects.insert(record.object(), Rc::new(object)),
            None => self.objects.remove(&record.object()),
        };
    }

    /// The object of a number, or a warning that it could not be read.
    fn object(&self, number: u32, device: &mut Device) -> Option<Rc<Object>> {
        let object = u8::try_from(number).ok().and_then(|number| self.objects.get(&number));
        if object.is_none() {
            device.warn("a damaged or oversized EMF+ object");
        }
        object.cloned()
    }

    /// Reads the field that gives a record its brush, as a colour or as the number of an object.
    fn brush(&self, record: &mut Record, device: &mut Device) -> Option<Rc<Object>> {
        if record.flags.has(15) {
            let color = record::argb(&mut record.body);
            return Some(Rc::new(Object::Brush(brush::Brush::Solid(color))));
        }
        self.object(record.body.u32(), device)
    }
}

//! Borders, fills and outlines.

use crate::model::*;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::{codes, values};

/// The bits of a fill's mask.
const SOLID: u32 = 0;
const IMAGE: u32 = 1;
const GRADIENT: u32 = 2;

pub fn border_fill(mut data: Bytes) -> BorderFill {
    let flags = data.flags16();
    let mut border_fill = BorderFill {
        borders: data.sides(line),
        diagonal: line(&mut data),
        fill: fill(&mut data),
        ..BorderFill::default()
    };
    values::set_diagonals(&mut border_fill, flags);
    border_fill
}

/// A line's kind, width index and colour.
pub fn line(data: &mut Bytes) -> Option<Line> {
    let (kind, width, color) = (codes::LINE_KIND.code(data.u8()), data.u8(), data.paint());
    Some(Line { kind: kind?, width: values::line_width(width), color: color? })
}

pub fn fill(data: &mut Bytes) -> Fill {
    let mask = data.flags();
    let mut fill = Fill::default();
    if mask.0 >> 3 != 0 || data.is_empty() {
        return fill;
    }
    if mask.has(SOLID) {
        fill.color = data.paint();
        let (color, kind) = (data.color(), data.optional(Bytes::u32));
        fill.hatch =
            kind.and_then(|kind| codes::HATCH.code(kind)).map(|kind| Hatch { kind, color });
    }
    if mask.has(GRADIENT) {
        fill.gradient = Some(gradient(data));
    }
    if mask.has(IMAGE) {
        fill.image =
            Some(ImageFill { mode: codes::IMAGE_FILL.code(data.u8()), image: image(data) });
    }

    // Later versions add the gradient's step centre, then a transparency for each layer.
    let length = data.u32();
    let step_centre = data.take(length as usize).optional(Bytes::u8);
    if mask.has(SOLID) {
        let transparency = data.u8();
        fill.color = fill.color.map(|color| values::faded(color, transparency));
    }
    if let Some(gradient) = &mut fill.gradient {
        let transparency = data.u8();
        gradient.step_centre = step_centre.unwrap_or(gradient.step_centre);
        gradient.colors.iter_mut().for_each(|color| *color = values::faded(*color, transparency));
    }
    if let Some(layer) = &mut fill.image {
        layer.image.transparency = data.u8();
    }
    fill.gradient.take_if(|gradient| gradient.colors.is_empty());
    fill
}

fn gradient(data: &mut Bytes) -> Gradient {
    let kind = codes::GRADIENT.code(data.u8());
    let (angle, centre, steps, count) =
        (data.i32(), (data.i32(), data.i32()), data.u32(), data.u32());
    if count > 2 {
        // The colours' positions, which HWPX drops too.
        data.skip((count as usize).saturating_mul(4));
    }
    Gradient { kind, angle, centre, steps, step_centre: 50, colors: data.list(count, Bytes::color) }
}

/// A picture's adjustments, contrast first, and the id of its data.
pub fn image(data: &mut Bytes) -> ImageRef {
    ImageRef {
        contrast: data.i8(),
        brightness: data.i8(),
        mode: codes::COLOR_MODE.code(data.u8()),
        data: values::one_based(data.u16()),
        transparency: 0,
    }
}

/// The stroke of a shape: its colour, width and attributes.
pub fn outline(data: &mut Bytes) -> Option<Outline> {
    let (color, width, flags): (_, _, Flags) = (data.paint(), data.hu(), data.flags());
    Some(Outline {
        line: Line { kind: codes::LINE_KIND.code(flags.field(0..=5))?, width, color: color? },
        round_caps: flags.field(6..=9) == 0,
        start: values::arrow(flags.field(10..=15), flags.field(22..=25), flags.has(30)),
        end: values::arrow(flags.field(16..=21), flags.field(26..=29), flags.has(31)),
        position: StrokePosition::Centred,
    })
}

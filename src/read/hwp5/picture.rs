//! Pictures and their effects.

use std::array;

use super::{paint, shape};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::values;

pub fn read(mut data: Bytes) -> Picture {
    let mut border = paint::outline(&mut data);
    let corners = shape::points(&mut data);
    let [left, top, right, bottom] = array::from_fn(|_| data.hu());
    let padding = data.sides(Bytes::hu16);
    let image = paint::image(&mut data);
    let (border_transparency, _instance) = (data.u8(), data.u32());
    if let Some(Outline { line, .. }) = &mut border {
        line.color = values::faded(line.color, border_transparency);
    }
    Picture {
        effects: effects(&mut data),
        full_size: values::full_size(data.extent()),
        image: ImageRef { transparency: data.u8(), ..image },
        corners,
        crop: Sides { left, right, top, bottom },
        padding,
        border,
    }
}

/// A mask, and the settings of each effect that it names.
fn effects(data: &mut Bytes) -> PictureEffects {
    let mask = data.flags();
    PictureEffects {
        shadow: mask.has(0).then(|| shadow(data)),
        glow: mask.has(1).then(|| {
            let (transparency, radius) = (data.f32(), length(data));
            Glow { color: values::faded_by(color(data), transparency), radius }
        }),
        soft_edge: mask.has(2).then(|| length(data)),
        reflection: mask.has(3).then(|| reflection(data)),
    }
}

fn length(data: &mut Bytes) -> Hu {
    Hu(data.f32().round() as i32)
}

fn shadow(data: &mut Bytes) -> PictureShadow {
    let (inside, transparency) = (data.u32() == 1, data.f32());
    let (blur, direction, distance) = (length(data), data.f32(), length(data));
    // Its alignment, skew, scale, and whether it turns with the picture.
    data.skip(24);
    let color = values::faded_by(color(data), transparency);
    PictureShadow { inside, color, blur, direction, distance }
}

fn reflection(data: &mut Bytes) -> Reflection {
    // Its alignment, blur and direction.
    data.skip(12);
    let distance = length(data);
    // Its skew, scale, and whether it turns with the picture.
    data.skip(20);
    let [transparency, _start, _end_transparency, length, _fade] = array::from_fn(|_| data.f32());
    Reflection { distance, length, opacity: 1.0 - transparency }
}

/// An effect's colour: a type, `0x00RRGGBB` if the type is RGB, and adjustments that we skip.
fn color(data: &mut Bytes) -> Color {
    const RGB: u32 = 0;
    let (kind, [b, g, r, _], adjustments) = (data.u32(), data.array(), data.u32());
    data.skip((adjustments as usize).saturating_mul(8));
    if kind == RGB { Color::rgb(r, g, b) } else { Color::BLACK }
}

//! Backgrounds.

use crate::layout::context::Context;
use crate::layout::object::paint_image;
use crate::model::Fill;
use crate::page::{Frame, Rect, Shape};

/// Paints the layers of `fill` over `rect`.
pub fn fill_rect(ctx: &Context, frame: &mut Frame, rect: Rect, fill: &Fill) {
    let gradient = fill.gradient.as_ref().and_then(|gradient| gradient.colors.first().copied());
    if let Some(color) = gradient.or(fill.color) {
        frame.push(Shape::filled(rect, color));
    }
    if let Some(image) = &fill.image {
        paint_image(ctx, frame, &image.image, rect);
    }
}

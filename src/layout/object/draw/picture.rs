//! Pictures.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::placeholder;
use crate::layout::context::Context;
use crate::model::{Blob, Id, ImageRef, Picture};
use crate::page::{Bitmap, Frame, Group, PlacedImage, Rect};
use crate::warning::WarningKind;

/// The HWPUNIT of one pixel, in a picture that stores no full size.
const UNITS_PER_PIXEL: f64 = 75.0;

/// The embedded files that have been opened, so that each is opened once.
#[derive(Default)]
pub struct Assets(RefCell<FxHashMap<Id<Blob>, Result<Bitmap, String>>>);

/// The bitmap of `image`, or why there is none.
fn bitmap(ctx: &Context, image: &ImageRef) -> Result<Bitmap, String> {
    let id = image.data.ok_or("it has no data")?;
    let open = || {
        let bytes = ctx.document.blobs[id].load().map_err(|error| error.to_string())?;
        Bitmap::new(bytes).map_err(|error| error.to_string())
    };
    ctx.assets.0.borrow_mut().entry(id).or_insert_with(open).clone()
}

fn missing(frame: &mut Frame, bounds: Rect, cause: &str) {
    placeholder(
        frame,
        bounds,
        WarningKind::MissingPicture,
        format!("a picture is not drawn: {cause}"),
    );
}

/// Draws the whole of `image` stretched over `bounds`.
pub fn paint_image(ctx: &Context, frame: &mut Frame, image: &ImageRef, bounds: Rect) {
    match bitmap(ctx, image) {
        Ok(bitmap) => frame.push(PlacedImage { bitmap, rect: bounds }),
        Err(cause) => missing(frame, bounds, &cause),
    }
}

/// Draws the kept part of `picture` over `bounds`.
pub fn draw(ctx: &Context, frame: &mut Frame, picture: &Picture, bounds: Rect) {
    let bitmap = match bitmap(ctx, &picture.image) {
        Ok(bitmap) => bitmap,
        Err(cause) => return missing(frame, bounds, &cause),
    };
    let (columns, rows) = bitmap.size();
    let (width, height) = match picture.full_size {
        Some(size) => (f64::from(size.width.0), f64::from(size.height.0)),
        None => (f64::from(columns) * UNITS_PER_PIXEL, f64::from(rows) * UNITS_PER_PIXEL),
    };
    let crop = picture.crop;
    let [left, top, right, bottom] =
        [crop.left, crop.top, crop.right, crop.bottom].map(|v| f64::from(v.0));
    if right <= left || bottom <= top {
        return frame.push(PlacedImage { bitmap, rect: bounds });
    }
    let (sx, sy) = (bounds.width() / (right - left), bounds.height() / (bottom - top));
    let origin = (bounds.x0 - left * sx, bounds.y0 - top * sy);
    let mut inner = Frame::new();
    inner.push(PlacedImage {
        bitmap,
        rect: Rect::from_origin_size(origin, (width * sx, height * sy)),
    });
    frame.push(Group::new(inner).clipped(bounds));
}

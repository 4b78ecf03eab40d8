//! Drawing a picture file, with its colours adjusted.

use super::adjust::Adjustment;
use super::assets::{Image, Opened};
use super::placeholder;
use crate::bitmap::Bitmap;
use crate::layout::context::Context;
use crate::model::ImageRef;
use crate::page::{Frame, Group, PlacedImage, Rect, Size};
use crate::warning::WarningKind;

/// The size in points of a picture as it is, if it can be opened.
pub fn image_size(ctx: &Context, image: &ImageRef) -> Option<Size> {
    Image::load(ctx, image.data).ok().map(|image| image.size()).filter(|size| !size.is_zero_area())
}

/// Draws the whole of `image` stretched over `bounds`.
pub fn paint_image(ctx: &Context, frame: &mut Frame, image: &ImageRef, bounds: Rect) {
    let drawn =
        Image::load(ctx, image.data).and_then(|file| draw(ctx, &file, image, bounds, bounds));
    frame.append(drawn.unwrap_or_else(|cause| missing(bounds, &cause)));
}

/// The placeholder of a picture.
pub fn missing(bounds: Rect, cause: &str) -> Frame {
    let mut frame = Frame::new();
    placeholder(
        &mut frame,
        bounds,
        WarningKind::MissingPicture,
        format!("a picture is not drawn: {cause}"),
    );
    frame
}

/// Draws `file` stretched over `whole` with the adjustments of `look`, as far as it lies in `shown`.
pub fn draw(
    ctx: &Context,
    file: &Image,
    look: &ImageRef,
    whole: Rect,
    shown: Rect,
) -> Opened<Frame> {
    /// A crop of less than this many points is rounding.
    const SLACK: f64 = 0.05;
    let mut group = match file {
        Image::Raster(bitmap) => {
            let picture =
                Group::new(PlacedImage { bitmap: adjusted(ctx, bitmap, look), rect: whole }.into());
            if shown.inset(SLACK).contains_rect(whole) { picture } else { picture.clipped(shown) }
        }
        Image::Vector(metafile, id) => {
            let size = whole.size();
            let play = || {
                ctx.assets.pixels.check(&ctx.settings.limits)?;
                metafile
                    .play(size, ctx.fonts, &ctx.settings.limits)
                    .map_err(|error| error.to_string())
            };
            let mut played =
                ctx.assets.played.get((*id, [size.width, size.height].map(f64::to_bits)), play)?;
            if let Some(adjustment) = Adjustment::of(look) {
                adjustment.recolor(&mut played);
            }
            Group::new(played)
                .at(whole.origin())
                .clipped(shown.intersect(whole) - whole.origin().to_vec2())
        }
    };
    group.opacity = 1.0 - f32::from(look.transparency) / 255.0;
    ctx.assets.pixels.admit(&ctx.settings.limits, group.into())
}

/// A bitmap with the colour adjustments of `look`, which is shared by all who ask for the same.
pub fn adjusted(ctx: &Context, bitmap: &Bitmap, look: &ImageRef) -> Bitmap {
    match Adjustment::of(look) {
        Some(adjustment) => {
            ctx.assets.adjusted.get((bitmap.clone(), adjustment), || adjustment.filter(bitmap))
        }
        None => bitmap.clone(),
    }
}

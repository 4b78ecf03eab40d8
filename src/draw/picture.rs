//! Pictures: their crop, padding and border.

use super::Drawer;
use super::assets::{Image, Opened};
use super::effects::Subject;
use super::{figure, image};
use crate::geometry::Area;
use crate::model::{Hu, Picture, PictureEffects, Sides};
use crate::page::{Frame, Insets, Rect, Size};

/// The crop that Hancom stores for all of a metafile that states no size.
const WHOLE_OF_UNKNOWN_SIZE: Sides<Hu> =
    Sides { left: Hu::ZERO, top: Hu::ZERO, right: Hu(15000), bottom: Hu(15000) };

/// Draws `picture` over `bounds`.
pub fn draw(drawer: &Drawer, frame: &mut Frame, picture: &Picture, bounds: Rect) {
    let Sides { left, right, top, bottom } = picture.padding;
    let padded = bounds - Insets::new(left.pt(), top.pt(), right.pt(), bottom.pt());
    let inner = if padded.size().min_side() > 0.0 { padded } else { bounds };
    if picture.image.data.is_none() {
        // Hancom prints nothing for a frame that no picture was put into.
        return frame.push(image::warning("it has no data"));
    }
    frame.append(
        content(drawer, picture, inner).unwrap_or_else(|cause| image::missing(inner, &cause)),
    );
    if let Some(border) = picture.border {
        figure::stroke(frame, bounds.into(), border);
    }
}

fn content(drawer: &Drawer, picture: &Picture, bounds: Rect) -> Opened<Frame> {
    let file = Image::load(drawer, picture.image.data)?;
    let has_no_size = matches!(&file, Image::Vector(vector) if !vector.metafile.states_size());
    let is_whole = has_no_size && picture.crop == WHOLE_OF_UNKNOWN_SIZE;
    let whole = if is_whole { bounds } else { uncropped(picture, file.size(), bounds) };
    let plain = image::draw(drawer, &file, &picture.image, whole, bounds)?;
    if picture.effects == PictureEffects::default() {
        return Ok(plain);
    }
    let bitmap = match &file {
        Image::Raster(bitmap) => Some(image::adjusted(drawer, bitmap, &picture.image)),
        Image::Vector(..) | Image::Svg(..) => None,
    };
    let opacity = 1.0 - f32::from(picture.image.transparency) / 255.0;
    let subject = Subject { bitmap, whole, shown: bounds, opacity };
    Ok(subject.with_effects(plain, &picture.effects))
}

/// Where the whole of a picture of `size` lies, when its kept part fills `bounds`.
fn uncropped(picture: &Picture, size: Size, bounds: Rect) -> Rect {
    let Sides { left, right, top, bottom } = picture.crop;
    let kept = Area { left, top, right, bottom }.rect();
    let stored = picture.full_size.map(|size| Area::of(size).rect().size());
    let size = stored.filter(|size| size.min_side() > 0.0).unwrap_or(size);
    if kept.size().min_side() <= 0.0 {
        return bounds;
    }
    let (x, y) = (bounds.width() / kept.width(), bounds.height() / kept.height());
    Rect::from_origin_size(
        bounds.origin() - (kept.x0 * x, kept.y0 * y),
        (size.width * x, size.height * y),
    )
}

//! Drawing a picture file, with its colours adjusted.

use super::Drawer;
use super::adjust::Adjustment;
use super::assets::{Image, Opened};
use crate::bitmap::Bitmap;
use crate::model::ImageRef;
use crate::page::{Frame, Group, PlacedImage, Rect, Shape, Size};
use crate::warning::{Warning, WarningKind};

/// The size in points of a picture as it is, if it can be opened.
pub fn size(drawer: &Drawer, image: &ImageRef) -> Option<Size> {
    Image::load(drawer, image.data)
        .ok()
        .map(|image| image.size())
        .filter(|size| !size.is_zero_area())
}

/// Draws the whole of `image` stretched over `bounds`.
pub fn paint(drawer: &Drawer, frame: &mut Frame, image: &ImageRef, bounds: Rect) {
    let drawn =
        Image::load(drawer, image.data).and_then(|file| draw(drawer, &file, image, bounds, bounds));
    frame.append(drawn.unwrap_or_else(|cause| missing(bounds, &cause)));
}

/// The placeholder of a picture, with its warning.
pub fn missing(bounds: Rect, cause: &str) -> Frame {
    Frame { items: vec![Shape::placeholder(bounds).into(), warning(cause).into()] }
}

/// The warning for a picture that is left out.
pub fn warning(cause: &str) -> Warning {
    Warning::new(WarningKind::MissingPicture, format!("a picture is not drawn: {cause}"))
}

/// Draws `file` stretched over `whole` with the adjustments of `look`, as far as it lies in `shown`.
pub fn draw(
    drawer: &Drawer,
    file: &Image,
    look: &ImageRef,
    whole: Rect,
    shown: Rect,
) -> Opened<Frame> {
    /// A crop of less than this many points is rounding.
    const SLACK: f64 = 0.05;
    let vectors = |mut drawn: Frame| {
        if let Some(adjustment) = Adjustment::of(look) {
            adjustment.recolor(&mut drawn);
        }
        Group::new(drawn)
            .at(whole.origin())
            .clipped(shown.intersect(whole) - whole.origin().to_vec2())
    };
    let mut group = match file {
        Image::Raster(bitmap) => {
            let bitmap = adjusted(drawer, bitmap, look);
            // It is counted at once, because the picture's effects may decode it.
            drawer.budget.admit([&bitmap])?;
            let picture = Group::new(PlacedImage { bitmap, rect: whole }.into());
            if shown.inset(SLACK).contains_rect(whole) { picture } else { picture.clipped(shown) }
        }
        Image::Vector(image) => vectors(image.play(drawer, whole.size())?),
        Image::Svg(picture) => vectors(picture.draw(whole.size())),
    };
    group.opacity = 1.0 - f32::from(look.transparency) / 255.0;
    if matches!(file, Image::Raster(bitmap) if bitmap.is_cut()) {
        let message = "a picture's file is cut short, so only its first part is drawn";
        group.frame.push(Warning::new(WarningKind::MissingPicture, message));
    }
    Ok(group.into())
}

/// A bitmap with the colour adjustments of `look`, which is shared by all who ask for the same.
pub fn adjusted(drawer: &Drawer, bitmap: &Bitmap, look: &ImageRef) -> Bitmap {
    match Adjustment::of(look) {
        Some(adjustment) => {
            drawer.assets.adjusted.get((bitmap.clone(), adjustment), || adjustment.filter(bitmap))
        }
        None => bitmap.clone(),
    }
}

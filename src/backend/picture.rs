//! A picture of the structure as a file of its own.
//!
//! The file shows what the page shows, cropped, turned and with any shapes that are grouped with
//! the picture. A photograph that is shown whole keeps its JPEG data; all else is drawn as PNG.

use crate::backend::raster::PngOptions;
use crate::bitmap::{Colors, Jpeg};
use crate::page::{Affine, ElementId, Figure, Frame, Group, Item, Numeral, Page, Role, Tag};

/// Drawings get at least the first resolution, and pictures their own up to the second.
const DPI: (f64, f64) = (144.0, 600.0);
/// No file has more pixels than this along its longer side.
const MOST_PIXELS: f64 = 4000.0;
const POINTS_PER_INCH: f64 = 72.0;

/// The figure of `page` that has this `id`, and what is drawn for it.
pub fn find(page: &Page, id: ElementId) -> Option<(&Figure, &Frame)> {
    let mut found = None;
    page.frame.walk(Affine::IDENTITY, &mut |item, _| {
        if let Item::Group(Group {
            tag: Some(Tag::Element(own, Role::Figure(figure))), frame, ..
        }) = item
            && *own == id
        {
            found = Some((&**figure, frame));
        }
    });
    found
}

/// The extension of the file that a figure's `frame` becomes.
pub fn extension(frame: &Frame) -> &'static str {
    if photograph(frame).is_some() { "jpg" } else { "png" }
}

/// The JPEG file that `frame` shows whole and upright, if it shows nothing else.
pub fn photograph(frame: &Frame) -> Option<Jpeg<'_>> {
    let mut drawn =
        frame.items.iter().filter(|item| !matches!(item, Item::Link(_) | Item::Anchor(_)));
    match (drawn.next()?, drawn.next()) {
        (Item::Group(group), None) if group.clip.is_none() && group.opacity >= 1.0 => {
            super::as_translation(group.transform).and_then(|_| photograph(&group.frame))
        }
        (Item::Image(image), None) => {
            let is_plain =
                |jpeg: &Jpeg| jpeg.profile.is_none() && jpeg.colors != Colors::InvertedCmyk;
            image.bitmap.as_jpeg().filter(is_plain)
        }
        _ => None,
    }
}

/// A page that holds just `figure`, and the resolution to draw it at.
pub fn sheet(figure: &Figure, frame: &Frame) -> (Page, PngOptions) {
    let mut dpi = DPI.0;
    frame.walk(Affine::IDENTITY, &mut |item, transform| {
        if let Item::Image(image) = item {
            let width = transform.transform_rect_bbox(image.rect).width();
            dpi = dpi.max(f64::from(image.bitmap.size().0) / width * POINTS_PER_INCH);
        }
    });
    let size = figure.bounds.size();
    let dpi = dpi.min(DPI.1).min(MOST_PIXELS / size.max_side() * POINTS_PER_INCH);
    let corner = Affine::translate(-figure.bounds.origin().to_vec2());
    let frame = Group::new(frame.clone()).transformed(corner).into();
    (Page { size, number: 1, numeral: Numeral::Decimal, frame }, PngOptions::dpi(dpi))
}

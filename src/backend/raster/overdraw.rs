//! How much painting a page asks for, told before any is done.

use kurbo::Shape as _;
use rustc_hash::FxHashSet;

use super::canvas::needs_layer;
use crate::page::{Affine, Bitmap, Frame, Geometry, Glyph, Item, Paint, Rect, Shape};

/// A layer counts as at least this many pixels, since not all work shrinks with the page.
const LEAST_LAYER_PIXELS: f64 = 2e6;
/// A pixel of a picture or a gradient takes as long as this many of one colour.
const SHADED: f64 = 4.0;

/// About how many times over `frame` paints the pixels of `canvas`.
pub fn layers(frame: &Frame, transform: Affine, canvas: Rect) -> f64 {
    Counter::default().frame(frame, transform, canvas) / canvas.area().max(LEAST_LAYER_PIXELS)
}

/// Counts pixels. It knows which pictures are already decoded, and for what size.
#[derive(Default)]
struct Counter<'a>(FxHashSet<(&'a Bitmap, [u32; 2])>);

impl<'a> Counter<'a> {
    fn frame(&mut self, frame: &'a Frame, transform: Affine, clip: Rect) -> f64 {
        frame.items.iter().map(|item| self.item(item, transform, clip)).sum()
    }

    fn item(&mut self, item: &'a Item, transform: Affine, clip: Rect) -> f64 {
        match item {
            Item::Group(group) => {
                let transform = transform * group.transform;
                let own = group.clip.as_ref().map(|own| own.geometry.bounds());
                let clip = own.map_or(clip, |own| seen(own, transform, clip));
                let layer = if needs_layer(group) { clip.area() } else { 0.0 };
                self.frame(&group.frame, transform, clip) + layer
            }
            Item::Text(run) => {
                let em = (transform * run.style.glyph_transform()).determinant().abs();
                let share = |glyph: &Glyph| f64::from((glyph.width * run.height).abs());
                run.glyphs.iter().map(|glyph| (em * share(glyph)).min(clip.area())).sum()
            }
            Item::Shape(shape) => shape_pixels(shape, transform, clip),
            Item::Image(image) => {
                let shown = transform.transform_rect_bbox(image.rect).size();
                let (width, height) = image.bitmap.size();
                let size = [width.min(shown.width as u32), height.min(shown.height as u32)];
                let is_new = self.0.insert((&image.bitmap, size));
                let decoded = if is_new { f64::from(width) * f64::from(height) } else { 0.0 };
                decoded + SHADED * seen(image.rect, transform, clip).area()
            }
            Item::Link(_) | Item::Anchor(_) | Item::Warning(_) => 0.0,
        }
    }
}

fn shape_pixels(shape: &Shape, transform: Affine, clip: Rect) -> f64 {
    let bounds = shape.geometry.bounds();
    let filled = match shape.fill {
        None => 0.0,
        Some(Paint::Solid(_)) => seen(bounds, transform, clip).area(),
        Some(Paint::Gradient(_)) => SHADED * seen(bounds, transform, clip).area(),
    };
    let Some(stroke) = &shape.stroke else { return filled };
    let length = match &shape.geometry {
        Geometry::Line(from, to) => from.distance(*to),
        Geometry::Rect(rect) => rect.perimeter(0.0),
        Geometry::Path(path) => {
            path.segments().map(|part| part.bounding_box().size().max_side()).sum()
        }
    };
    let scale = transform.determinant().abs().sqrt();
    let most = seen(bounds.inflate(stroke.width, stroke.width), transform, clip).area();
    filled + most.min(length * scale * (stroke.width * scale + 1.0))
}

/// The part of `clip` that a transformed rectangle may cover.
fn seen(rect: Rect, transform: Affine, clip: Rect) -> Rect {
    transform.transform_rect_bbox(rect).intersect(clip)
}

//! Pictures on a page.

use super::{Affine, Rect};
pub use crate::bitmap::Bitmap;

/// A whole bitmap stretched over a rectangle. A crop is a clip on the group around it.
#[derive(Debug, Clone)]
pub struct PlacedImage {
    pub bitmap: Bitmap,
    pub rect: Rect,
}

impl PlacedImage {
    /// From a grid of `width` by `height` pixels to the rectangle.
    pub fn transform(&self, (width, height): (u32, u32)) -> Affine {
        let rect = self.rect.abs();
        let (x, y) = (rect.width() / f64::from(width), rect.height() / f64::from(height));
        Affine::new([x, 0.0, 0.0, y, rect.x0, rect.y0])
    }
}

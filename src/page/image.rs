//! Pictures on a page.

use super::Rect;
pub use crate::bitmap::Bitmap;

/// A whole bitmap stretched over a rectangle. A crop is a clip on the group around it.
#[derive(Debug, Clone)]
pub struct PlacedImage {
    pub bitmap: Bitmap,
    pub rect: Rect,
}

//! Raster pictures: told by content, decoded late and once.

/// A raster picture. Cheap to clone.
#[derive(Debug, Clone)]
pub struct Bitmap {}

/// Why bytes are not a usable picture.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{0}")]
pub struct BitmapError(String);

impl Bitmap {
    /// Reads the header of a JPEG, PNG, GIF, BMP, TIFF or PCX file.
    pub fn new(_bytes: Vec<u8>) -> Result<Self, BitmapError> {
        todo!()
    }

    /// Wraps pixels with straight alpha.
    pub fn from_pixels(_pixels: image::RgbaImage) -> Self {
        todo!()
    }

    /// Width and height in pixels.
    pub fn size(&self) -> (u32, u32) {
        todo!()
    }
}

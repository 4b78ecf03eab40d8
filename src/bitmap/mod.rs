//! Raster pictures: told by content, and decoded only when they are drawn.

mod bmp;
mod color;
mod decode;
mod encode;
mod jpeg;
mod png_file;
mod tiff;
mod webp;

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use image::{DynamicImage, RgbaImage};

use decode::Codec;
pub use encode::{FILTER_UP, Samples, are_grey, png_file};
pub use png_file::PngRows;

/// A raster picture. Cheap to clone; compares and hashes by identity.
///
/// It keeps no decoded pixels: each backend decodes a picture once and keeps the form it needs.
#[derive(Clone)]
pub struct Bitmap(Arc<Repr>);

struct Repr {
    size: (u32, u32),
    source: Source,
    is_cut: bool,
}

enum Source {
    File(Codec, Vec<u8>),
    Pixels(RgbaImage),
    Derived(Bitmap, Box<dyn Fn(RgbaImage) -> RgbaImage + Send + Sync>),
}

/// What the samples of a file that is handed on stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Colors<'a> {
    Grey,
    Rgb,
    /// Inks stored inverted, as Adobe's marker in a JPEG file announces.
    InvertedCmyk,
    /// Indices of these colours.
    Palette(&'a [[u8; 3]]),
}

/// A complete JPEG file that other programs can be handed without decoding it.
pub struct Jpeg<'a> {
    /// It has no metadata, and no profile.
    pub file: Cow<'a, [u8]>,
    pub colors: Colors<'static>,
    /// The ICC profile of its colours, if they are not sRGB or plain inks.
    pub profile: Option<Vec<u8>>,
}

impl Colors<'_> {
    /// The samples of one pixel.
    pub fn channels(self) -> usize {
        match self {
            Self::Grey | Self::Palette(_) => 1,
            Self::Rgb => 3,
            Self::InvertedCmyk => 4,
        }
    }
}

/// Why bytes are not a usable picture.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum BitmapError {
    #[error("it is not a picture of a known format")]
    UnknownFormat,
    #[error("its {width} × {height} pixels are past the picture-pixels limit of {limit}")]
    TooLarge { width: u32, height: u32, limit: u64 },
    #[error("it cannot be decoded ({0})")]
    Damaged(String),
    #[error("its pixels end early")]
    Cut,
}

impl BitmapError {
    fn damaged(cause: impl fmt::Display) -> Self {
        Self::Damaged(cause.to_string())
    }
}

impl Bitmap {
    /// Reads the header of a JPEG, PNG, GIF, BMP, TIFF, WebP or PCX file of at most `limit` pixels.
    pub fn new(bytes: Vec<u8>, limit: u64) -> Result<Self, BitmapError> {
        let codec = Codec::of(&bytes).ok_or(BitmapError::UnknownFormat)?;
        let (width, height) = codec.size(&bytes)?;
        match u64::from(width) * u64::from(height) {
            0 => Err(BitmapError::damaged("it has no pixels")),
            pixels if pixels > limit => Err(BitmapError::TooLarge { width, height, limit }),
            _ => Ok(Self::of((width, height), Source::File(codec, bytes))),
        }
    }

    /// Wraps pixels with straight alpha.
    pub fn from_pixels(pixels: RgbaImage) -> Self {
        Self::of(pixels.dimensions(), Source::Pixels(pixels))
    }

    /// The picture that `filter` makes of this one, once it is drawn.
    pub fn filtered(
        &self,
        filter: impl Fn(RgbaImage) -> RgbaImage + Send + Sync + 'static,
    ) -> Self {
        Self::of(self.size(), Source::Derived(self.clone(), Box::new(filter)))
    }

    fn of(size: (u32, u32), source: Source) -> Self {
        let is_cut = matches!(&source, Source::File(Codec::Jpeg, bytes) if jpeg::is_cut(bytes));
        Self(Arc::new(Repr { size, source, is_cut }))
    }

    /// Width and height in pixels, before any filter.
    pub fn size(&self) -> (u32, u32) {
        self.0.size
    }

    /// What it counts against the limit on a document's pixels. A JPEG file counts a quarter:
    /// PDF and SVG take it undecoded, and real documents hold hundreds of photographs.
    pub fn cost(&self) -> u64 {
        let pixels = u64::from(self.0.size.0) * u64::from(self.0.size.1);
        if matches!(self.0.source, Source::File(Codec::Jpeg, _)) { pixels / 4 } else { pixels }
    }

    /// Decodes the pixels; there is at least one.
    pub fn decode(&self) -> Result<DynamicImage, BitmapError> {
        let pixels = match &self.0.source {
            Source::File(codec, bytes) => codec.decode(bytes, self.size())?,
            Source::Pixels(pixels) => pixels.clone().into(),
            Source::Derived(base, filter) => filter(base.decode()?.into_rgba8()).into(),
        };
        if pixels.as_bytes().is_empty() {
            return Err(BitmapError::damaged("it has no pixels"));
        }
        Ok(pixels)
    }

    /// Whether its file stops early, so that decoding gives only the first part of the picture.
    /// That is so only for JPEG; a cut file of any other format fails to decode.
    pub fn is_cut(&self) -> bool {
        self.0.is_cut
    }

    /// The file, if it is a JPEG that other programs can be handed.
    pub fn as_jpeg(&self) -> Option<Jpeg<'_>> {
        let Source::File(Codec::Jpeg, bytes) = &self.0.source else { return None };
        let colors = jpeg::colors(bytes)?;
        let profile = Codec::Jpeg.profile(bytes).filter(|own| own.channels == colors.channels());
        Some(Jpeg {
            file: jpeg::without_metadata(bytes)?,
            colors,
            profile: profile.map(|own| own.bytes),
        })
    }

    /// The rows, if it is a PNG file that PDF can be handed without decoding it.
    pub fn as_png_rows(&self) -> Option<PngRows<'_>> {
        let Source::File(Codec::Png, bytes) = &self.0.source else { return None };
        Codec::Png.profile(bytes).is_none().then(|| png_file::rows(bytes, self.size()))?
    }
}

impl PartialEq for Bitmap {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Bitmap {}

impl Hash for Bitmap {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Bitmap({} × {})", self.0.size.0, self.0.size.1)
    }
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use image::{ImageFormat, Rgb, RgbImage};

    use super::*;

    const ORANGE: [u8; 3] = [240, 128, 16];

    fn file(format: ImageFormat) -> Vec<u8> {
        let mut bytes = Cursor::new(Vec::new());
        RgbImage::from_pixel(12, 7, Rgb(ORANGE)).write_to(&mut bytes, format).unwrap();
        bytes.into_inner()
    }

    fn pcx_file() -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut writer = pcx::WriterRgb::new(&mut bytes, (12, 7), (96, 96)).unwrap();
        (0..7).for_each(|_| writer.write_row(&ORANGE.repeat(12)).unwrap());
        writer.finish().unwrap();
        bytes
    }

    #[test]
    fn every_format_is_told_by_content() {
        use ImageFormat::*;
        for bytes in [Jpeg, Png, Gif, Bmp, Tiff].map(file).into_iter().chain([pcx_file()]) {
            let bitmap = Bitmap::new(bytes, 100).unwrap();
            assert_eq!(bitmap.size(), (12, 7));
            let pixel = bitmap.decode().unwrap().into_rgb8()[(5, 5)].0;
            assert!(pixel.iter().zip(ORANGE).all(|(a, b)| a.abs_diff(b) <= 3), "{pixel:?}");
        }
        assert_eq!(Bitmap::new(b"plain text".to_vec(), 100), Err(BitmapError::UnknownFormat));
    }

    #[test]
    fn the_pixel_limit_is_checked_on_the_header() {
        let error = Bitmap::new(file(ImageFormat::Png), 83).unwrap_err();
        assert_eq!(error, BitmapError::TooLarge { width: 12, height: 7, limit: 83 });
        assert!(Bitmap::new(file(ImageFormat::Png), 84).is_ok());
    }

    #[test]
    fn damaged_pixels_show_only_when_decoded() {
        let mut bytes = file(ImageFormat::Bmp);
        bytes.truncate(60);
        assert!(matches!(Bitmap::new(bytes, 100).unwrap().decode(), Err(BitmapError::Damaged(_))));
    }

    #[test]
    fn only_a_complete_jpeg_is_handed_on() {
        let mut bytes = file(ImageFormat::Jpeg);
        assert!(Bitmap::new(bytes.clone(), 100).unwrap().as_jpeg().is_some());
        bytes.truncate(bytes.len() - 4);
        assert!(Bitmap::new(bytes, 100).unwrap().as_jpeg().is_none());
    }
}

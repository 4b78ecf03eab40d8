//! The picture formats and their decoders.

use std::io::Cursor;
use std::panic::{UnwindSafe, catch_unwind};

use image::{DynamicImage, ImageBuffer, ImageFormat, ImageReader, Limits};

use super::color::Profile;
use super::{BitmapError, bmp, jpeg, png_file, tiff, webp};

/// The most memory that a decoder may take for each pixel: four channels of 16 bits, twice.
const MAX_BYTES_PER_PIXEL: u64 = 16;
/// The memory that a decoder may take beside the pixels.
const MAX_WORKING_BYTES: u64 = 64 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Codec {
    Jpeg,
    Png,
    Pcx,
    Tiff,
    WebP,
    Other(ImageFormat),
}

impl Codec {
    /// The format that a file's first bytes announce.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        Some(match bytes {
            [0xFF, 0xD8, 0xFF, ..] => Self::Jpeg,
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [b'G', b'I', b'F', b'8', ..] => Self::Other(ImageFormat::Gif),
            [b'B', b'M', ..] => Self::Other(ImageFormat::Bmp),
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Self::WebP,
            [10, 0..=5, 0 | 1, 1 | 2 | 4 | 8, ..] => Self::Pcx,
            _ => return None,
        })
    }

    /// Width and height, from the header alone.
    pub fn size(self, bytes: &[u8]) -> Result<(u32, u32), BitmapError> {
        let by_image = |format| reader(bytes, format).into_dimensions();
        guarded(move || match self {
            Self::Jpeg => by_image(ImageFormat::Jpeg).map_err(BitmapError::damaged),
            Self::Tiff => tiff::size(bytes)
                .map_or_else(|| by_image(ImageFormat::Tiff).map_err(BitmapError::damaged), Ok),
            Self::WebP => webp::size(bytes),
            Self::Other(format) => by_image(format).map_err(BitmapError::damaged),
            Self::Png => {
                let mut decoder = png_decoder(bytes);
                Ok(decoder.read_header_info().map_err(BitmapError::damaged)?.size())
            }
            Self::Pcx => {
                let reader = pcx::Reader::from_mem(bytes).map_err(BitmapError::damaged)?;
                Ok((reader.width().into(), reader.height().into()))
            }
        })
    }

    /// The profile of a file's colours, if it has one that differs from sRGB.
    pub fn profile(self, bytes: &[u8]) -> Option<Profile> {
        let stored = match self {
            Self::Jpeg => jpeg::profile(bytes)?,
            Self::Png => png_file::profile(bytes)?,
            Self::Tiff => tiff::profile(bytes)?.into(),
            Self::WebP => webp::profile(bytes)?.into(),
            Self::Other(ImageFormat::Bmp) => bmp::profile(bytes)?.into(),
            Self::Pcx | Self::Other(_) => return None,
        };
        guarded(|| Ok(Profile::new(stored))).ok()?
    }

    /// The pixels, in sRGB, of a file whose header gave `size`.
    pub fn decode(self, bytes: &[u8], size: (u32, u32)) -> Result<DynamicImage, BitmapError> {
        guarded(move || {
            let profile = self.profile(bytes);
            let pixels = match self {
                Self::Jpeg if jpeg::component_count(bytes) == Some(4) => {
                    let most = [size.0 as usize, size.1 as usize];
                    return jpeg::decode(bytes, most, profile.as_ref());
                }
                Self::Jpeg => decode_common(bytes, ImageFormat::Jpeg, size)?,
                Self::Other(ImageFormat::Bmp) => match bmp::plain_pixels(bytes, size) {
                    Some(pixels) => pixels.into(),
                    None => {
                        bmp::without_unused_alpha(decode_common(bytes, ImageFormat::Bmp, size)?)
                    }
                },
                Self::Other(format) => decode_common(bytes, format, size)?,
                Self::Tiff if tiff::size(bytes).is_some() => {
                    tiff::decode(bytes, size, profile.as_ref())?
                }
                Self::Tiff => decode_common(bytes, ImageFormat::Tiff, size)?,
                Self::WebP => webp::decode(bytes, size)?,
                Self::Png => decode_png(&png_file::with_end(bytes))?,
                Self::Pcx => decode_pcx(bytes, size)?,
            };
            Ok(match profile {
                Some(profile) => profile.apply(pixels),
                None => pixels,
            })
        })
    }
}

/// Runs a decoder so that a fault in it costs only the picture.
fn guarded<T>(run: impl FnOnce() -> Result<T, BitmapError> + UnwindSafe) -> Result<T, BitmapError> {
    catch_unwind(run).unwrap_or_else(|_| Err(BitmapError::damaged("its decoder gave up")))
}

fn reader(bytes: &[u8], format: ImageFormat) -> ImageReader<Cursor<&[u8]>> {
    ImageReader::with_format(Cursor::new(bytes), format)
}

fn decode_common(
    bytes: &[u8],
    format: ImageFormat,
    (width, height): (u32, u32),
) -> Result<DynamicImage, BitmapError> {
    let mut limits = Limits::default();
    let pixels = u64::from(width) * u64::from(height);
    limits.max_alloc =
        Some(pixels.saturating_mul(MAX_BYTES_PER_PIXEL).saturating_add(MAX_WORKING_BYTES));
    let mut reader = reader(bytes, format);
    reader.limits(limits);
    reader.decode().map_err(BitmapError::damaged)
}

/// A decoder that overlooks wrong checksums, as picture viewers do.
fn png_decoder(bytes: &[u8]) -> png::Decoder<Cursor<&[u8]>> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.ignore_checksums(true);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    decoder
}

fn decode_png(bytes: &[u8]) -> Result<DynamicImage, BitmapError> {
    let mut reader = png_decoder(bytes).read_info().map_err(BitmapError::damaged)?;
    let mut data = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let png::OutputInfo { width, height, color_type, .. } =
        reader.next_frame(&mut data).map_err(BitmapError::damaged)?;
    image_of((width, height), color_type.samples(), data)
}

/// Pixels of grey or RGB, which have an alpha too if the number of `channels` is even.
pub fn image_of(
    (width, height): (u32, u32),
    channels: usize,
    data: Vec<u8>,
) -> Result<DynamicImage, BitmapError> {
    match channels {
        1 => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageLuma8),
        2 => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageLumaA8),
        3 => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageRgb8),
        _ => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageRgba8),
    }
    .ok_or(BitmapError::Cut)
}

fn decode_pcx(bytes: &[u8], (width, height): (u32, u32)) -> Result<DynamicImage, BitmapError> {
    let mut pixels = image::RgbImage::new(width, height);
    pcx::Reader::from_mem(bytes)
        .and_then(|mut reader| reader.read_rgb_pixels(&mut pixels))
        .map_err(BitmapError::damaged)?;
    Ok(pixels.into())
}

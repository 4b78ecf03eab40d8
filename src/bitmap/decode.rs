//! The picture formats and their decoders.

use std::io::Cursor;
use std::panic::{UnwindSafe, catch_unwind};

use image::{DynamicImage, ImageBuffer, ImageFormat, ImageReader, Limits};

use super::{BitmapError, bmp, jpeg, tiff};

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
            [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => Self::Tiff,
            [10, 0..=5, 0 | 1, 1 | 2 | 4 | 8, ..] => Self::Pcx,
            _ => return None,
        })
    }

    /// Width and height, from the header alone.
    pub fn size(self, bytes: &[u8]) -> Result<(u32, u32), BitmapError> {
        let by_image = |format| reader(bytes, format).into_dimensions();
        guarded(move || match self {
            Self::Jpeg => by_image(ImageFormat::Jpeg).map_err(BitmapError::damaged),
            Self::Tiff => {
                let grey = tiff::as_grey(bytes);
                let file = grey.as_ref().map_or(bytes, |grey| &grey.0);
                reader(file, ImageFormat::Tiff).into_dimensions().map_err(BitmapError::damaged)
            }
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

    /// The pixels of a file whose header gave `size`.
    pub fn decode(self, bytes: &[u8], size: (u32, u32)) -> Result<DynamicImage, BitmapError> {
        guarded(move || match self {
            Self::Jpeg if jpeg::is_cmyk(bytes) => {
                let mut pixels = decode_common(bytes, ImageFormat::Jpeg, size)?.into_rgb8();
                pixels.pixels_mut().for_each(|pixel| pixel.0 = jpeg::as_printed(pixel.0));
                Ok(pixels.into())
            }
            Self::Jpeg => decode_common(bytes, ImageFormat::Jpeg, size),
            Self::Other(ImageFormat::Bmp) => match bmp::plain_pixels(bytes, size) {
                Some(pixels) => Ok(pixels.into()),
                None => decode_common(bytes, ImageFormat::Bmp, size),
            },
            Self::Other(format) => decode_common(bytes, format, size),
            Self::Tiff => decode_tiff(bytes, size),
            Self::Png => decode_png(bytes),
            Self::Pcx => decode_pcx(bytes, size),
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
    match color_type.samples() {
        1 => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageLuma8),
        2 => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageLumaA8),
        3 => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageRgb8),
        _ => ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageRgba8),
    }
    .ok_or_else(|| BitmapError::damaged("its pixels end early"))
}

fn decode_pcx(bytes: &[u8], (width, height): (u32, u32)) -> Result<DynamicImage, BitmapError> {
    let mut pixels = image::RgbImage::new(width, height);
    pcx::Reader::from_mem(bytes)
        .and_then(|mut reader| reader.read_rgb_pixels(&mut pixels))
        .map_err(BitmapError::damaged)?;
    Ok(pixels.into())
}

fn decode_tiff(bytes: &[u8], size: (u32, u32)) -> Result<DynamicImage, BitmapError> {
    let Some((grey, colors)) = tiff::as_grey(bytes) else {
        return decode_common(bytes, ImageFormat::Tiff, size);
    };
    let mut pixels = decode_common(&grey, ImageFormat::Tiff, size)?.into_rgb8();
    pixels.pixels_mut().for_each(|pixel| pixel.0 = colors[usize::from(pixel[0])]);
    Ok(pixels.into())
}

//! Pixels with no more channels than they need, and PNG and JPEG files of them.

use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ExtendedColorType};
use png::ColorType;

use crate::deflate::{Deflater, Effort};

/// Pixels are tested and moved so many at a time, which the compiler can vectorise.
const BLOCK: usize = 256;
/// The number of PNG's filter that stores each byte as its difference from the one above it.
pub const FILTER_UP: u8 = 2;

/// Eight-bit pixels, row by row, with straight alpha.
pub struct Samples {
    pub size: (u32, u32),
    pub color: ColorType,
    pub data: Vec<u8>,
}

impl From<DynamicImage> for Samples {
    /// Drops an alpha that is opaque throughout, and the colour of a grey picture.
    fn from(pixels: DynamicImage) -> Self {
        let size = (pixels.width(), pixels.height());
        let (color, data) = match pixels {
            DynamicImage::ImageLuma8(pixels) => (ColorType::Grayscale, pixels.into_raw()),
            pixels if pixels.color().has_alpha() => reduce::<4>(pixels.into_rgba8().into_raw()),
            pixels => reduce::<3>(pixels.into_rgb8().into_raw()),
        };
        Self { size, color, data }
    }
}

/// Reduces RGB or RGBA data.
fn reduce<const N: usize>(data: Vec<u8>) -> (ColorType, Vec<u8>) {
    let pixels = data.as_chunks::<N>().0;
    let opaque = N == 3 || are_zero(pixels, |pixel| !pixel >> 24);
    match (are_grey(pixels), opaque) {
        (true, true) => (ColorType::Grayscale, narrow(data, |own: [u8; N]| [own[0]])),
        (true, false) => {
            (ColorType::GrayscaleAlpha, narrow(data, |own: [u8; N]| [own[0], own[N - 1]]))
        }
        (false, true) if N == 3 => (ColorType::Rgb, data),
        (false, true) => (ColorType::Rgb, narrow(data, |[r, g, b, _]| [r, g, b])),
        (false, false) => (ColorType::Rgba, data),
    }
}

/// Whether each of `pixels` has as much red as green and blue.
pub fn are_grey<const N: usize>(pixels: &[[u8; N]]) -> bool {
    are_zero(pixels, |pixel| (pixel ^ pixel >> 8) & 0xFFFF)
}

/// Whether `test` gives zero for each pixel, which it gets with its first channel lowest.
fn are_zero<const N: usize>(pixels: &[[u8; N]], test: impl Fn(u32) -> u32) -> bool {
    let word = |pixel: &[u8; N]| {
        u32::from_le_bytes(std::array::from_fn(|channel| pixel.get(channel).copied().unwrap_or(0)))
    };
    pixels.chunks(BLOCK).all(|block| block.iter().fold(0, |all, own| all | test(word(own))) == 0)
}

/// Makes each pixel of `N` channels one of `M`, in place.
fn narrow<const N: usize, const M: usize>(
    mut data: Vec<u8>,
    keep: impl Fn([u8; N]) -> [u8; M],
) -> Vec<u8> {
    let count = data.len() / N;
    let mut kept = [[0; M]; BLOCK];
    for start in (0..count).step_by(BLOCK) {
        let block = start..count.min(start + BLOCK);
        let kept = &mut kept[..block.len()];
        for (new, old) in kept.iter_mut().zip(&data.as_chunks().0[block.clone()]) {
            *new = keep(*old);
        }
        data.as_chunks_mut().0[block].copy_from_slice(kept);
    }
    data.truncate(count * M);
    data
}

impl Samples {
    /// The colour channels, and the alpha channel as a grey picture if there is one.
    pub fn into_planes(self) -> (Self, Option<Self>) {
        let Self { size, color, data } = self;
        let plane = |color, data| Self { size, color, data };
        let channels = color.samples();
        let alpha = matches!(color, ColorType::Rgba | ColorType::GrayscaleAlpha).then(|| {
            let levels = data.chunks_exact(channels).map(|pixel| pixel[channels - 1]);
            plane(ColorType::Grayscale, levels.collect())
        });
        let color = match color {
            ColorType::Rgba => plane(ColorType::Rgb, narrow(data, |[r, g, b, _]| [r, g, b])),
            ColorType::GrayscaleAlpha => {
                plane(ColorType::Grayscale, narrow(data, |[grey, _]| [grey]))
            }
            _ => plane(color, data),
        };
        (color, alpha)
    }

    /// The rows as a PNG file has them, filtered and compressed.
    pub fn deflated_rows(&self, effort: Effort) -> Vec<u8> {
        let mut deflater = Deflater::new(effort);
        let length = self.size.0 as usize * self.color.samples();
        let (mut filtered, blank) = (vec![FILTER_UP; 1 + length], vec![0; length]);
        let rows = self.data.chunks_exact(length);
        for (row, above) in rows.clone().zip([&blank[..]].into_iter().chain(rows)) {
            for ((out, own), above) in filtered[1..].iter_mut().zip(row).zip(above) {
                *out = own.wrapping_sub(*above);
            }
            deflater.write(&filtered);
        }
        deflater.finish()
    }

    /// A JPEG file of a quality at which a photograph loses nothing that shows, if the pixels
    /// are opaque and fit one.
    pub fn to_jpeg(&self) -> Option<Vec<u8>> {
        const QUALITY: u8 = 92;
        let color = match self.color {
            ColorType::Grayscale => ExtendedColorType::L8,
            ColorType::Rgb => ExtendedColorType::Rgb8,
            _ => return None,
        };
        let mut file = Vec::new();
        let mut encoder = JpegEncoder::new_with_quality(&mut file, QUALITY);
        encoder.encode(&self.data, self.size.0, self.size.1, color).ok()?;
        Some(file)
    }

    /// A PNG file, which states its resolution if given one.
    pub fn to_png(&self, dpi: Option<f64>) -> Vec<u8> {
        png_file(self.size, self.color, dpi, &self.deflated_rows(Effort::Medium))
    }
}

/// A PNG file around filtered and compressed `rows`.
pub fn png_file(size: (u32, u32), color: ColorType, dpi: Option<f64>, rows: &[u8]) -> Vec<u8> {
    const METRES_PER_INCH: f64 = 0.0254;
    /// A chunk states its length in 31 bits.
    const LONGEST_CHUNK: usize = 1 << 30;
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, size.0, size.1);
    encoder.set_color(color);
    encoder.set_pixel_dims(dpi.map(|dpi| {
        let density = (dpi / METRES_PER_INCH).round() as u32;
        png::PixelDimensions { xppu: density, yppu: density, unit: png::Unit::Meter }
    }));
    let written = encoder.write_header().and_then(|mut png| {
        rows.chunks(LONGEST_CHUNK).try_for_each(|chunk| png.write_chunk(png::chunk::IDAT, chunk))
    });
    written.expect("a picture has pixels, and memory takes every write");
    file
}

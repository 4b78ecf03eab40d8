//! Pixels with no more channels than they need, and PNG files of them.

use image::DynamicImage;
use png::ColorType;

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
    let grey = pixels.iter().all(|pixel| pixel[0] == pixel[1] && pixel[1] == pixel[2]);
    let opaque = N == 3 || pixels.iter().all(|pixel| pixel[N - 1] == 255);
    match (grey, opaque) {
        (true, true) => (ColorType::Grayscale, keep_channels::<N, 1>(data, [0])),
        (true, false) => (ColorType::GrayscaleAlpha, keep_channels::<N, 2>(data, [0, N - 1])),
        (false, true) if N == 3 => (ColorType::Rgb, data),
        (false, true) => (ColorType::Rgb, keep_channels::<N, 3>(data, [0, 1, 2])),
        (false, false) => (ColorType::Rgba, data),
    }
}

/// Keeps `M` of each pixel's `N` channels, in place.
fn keep_channels<const N: usize, const M: usize>(mut data: Vec<u8>, kept: [usize; M]) -> Vec<u8> {
    let count = data.len() / N;
    for index in 0..count {
        let pixel = data.as_chunks::<N>().0[index];
        data.as_chunks_mut::<M>().0[index] = kept.map(|channel| pixel[channel]);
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
            ColorType::Rgba => plane(ColorType::Rgb, keep_channels::<4, 3>(data, [0, 1, 2])),
            ColorType::GrayscaleAlpha => {
                plane(ColorType::Grayscale, keep_channels::<2, 1>(data, [0]))
            }
            _ => plane(color, data),
        };
        (color, alpha)
    }

    /// Calls `take` with each row as a PNG file has it: the number of a filter, and then
    /// the differences from the row above.
    pub fn for_filtered_rows(&self, mut take: impl FnMut(&[u8])) {
        const UP: u8 = 2;
        let length = self.size.0 as usize * self.color.samples();
        let (mut filtered, blank) = (vec![UP; 1 + length], vec![0; length]);
        let rows = self.data.chunks_exact(length);
        for (row, above) in rows.clone().zip([&blank[..]].into_iter().chain(rows)) {
            for ((out, own), above) in filtered[1..].iter_mut().zip(row).zip(above) {
                *out = own.wrapping_sub(*above);
            }
            take(&filtered);
        }
    }

    /// A PNG file, which states its resolution if given one.
    pub fn to_png(&self, dpi: Option<f64>) -> Vec<u8> {
        const METRES_PER_INCH: f64 = 0.0254;
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.size.0, self.size.1);
        encoder.set_color(self.color);
        encoder.set_deflate_compression(png::DeflateCompression::Level(3));
        encoder.set_filter(png::Filter::Up);
        encoder.set_pixel_dims(dpi.map(|dpi| {
            let density = (dpi / METRES_PER_INCH).round() as u32;
            png::PixelDimensions { xppu: density, yppu: density, unit: png::Unit::Meter }
        }));
        let written = encoder.write_header().and_then(|mut png| png.write_image_data(&self.data));
        written.expect("the data has the stated size, and memory takes every write");
        file
    }
}

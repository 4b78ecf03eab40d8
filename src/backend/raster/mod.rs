//! Pixels, drawn with tiny-skia.
//!
//! A page is cut into [`bands`]. Each is drawn on a [`canvas`] and added to the [`png`] file before the
//! next is begun.

mod bands;
mod canvas;
mod image;
mod overdraw;
mod png;
mod shape;
mod stamps;
mod text;

use std::ops::ControlFlow;

use ::image::RgbaImage;

use self::bands::Bands;
use super::sheet_size;
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::page::{Affine, Page, Size};
use crate::warning::Warning;

const POINTS_PER_INCH: f64 = 72.0;

/// How large a page's picture is.
#[derive(Debug, Clone, Copy)]
pub struct PngOptions(Resolution);

#[derive(Debug, Clone, Copy)]
enum Resolution {
    Dpi(f64),
    LongerSide(u32),
}

impl Default for PngOptions {
    /// 144 pixels to the inch.
    fn default() -> Self {
        Self::dpi(144.0)
    }
}

impl PngOptions {
    /// So many pixels to the inch.
    pub fn dpi(dpi: f64) -> Self {
        Self(Resolution::Dpi(dpi))
    }

    /// So many pixels along the longer side of the page.
    pub fn thumbnail(longer_side: u32) -> Self {
        Self(Resolution::LongerSide(longer_side))
    }

    /// Pixels to the inch, for a sheet of `size`.
    fn dpi_for(&self, size: Size) -> f64 {
        match self.0 {
            Resolution::Dpi(dpi) => dpi,
            Resolution::LongerSide(pixels) => f64::from(pixels) / size.max_side() * POINTS_PER_INCH,
        }
    }
}

/// What the pages of one document share. Nothing in it changes what is drawn.
#[derive(Default)]
pub struct Cache {
    glyphs: stamps::GlyphCache,
    images: image::ImageCache,
}

/// A page's pixels, which are opaque.
pub struct Raster {
    pub pixels: RgbaImage,
    pub dpi: f64,
}

/// A page that is within the limits at its resolution, and ready to be drawn on white.
pub struct Sheet<'a> {
    bands: Bands<'a>,
    dpi: f64,
}

impl<'a> Sheet<'a> {
    pub fn new(
        page: &'a Page,
        options: &PngOptions,
        limits: &Limits,
        cache: &'a Cache,
    ) -> Result<Self, Error> {
        let size = sheet_size(page);
        let dpi = options.dpi_for(size);
        let scale = dpi / POINTS_PER_INCH;
        let [width, height] =
            [size.width, size.height].map(|side| (side * scale).round().max(1.0) as u32);
        limits.check(Limit::CanvasPixels, u64::from(width) * u64::from(height))?;
        let (transform, area) =
            (Affine::scale(scale), Size::new(width.into(), height.into()).to_rect());
        limits
            .check(Limit::Overdraw, overdraw::layers(&page.frame, transform, area).ceil() as u64)?;
        let bands = Bands::new(&page.frame, transform, (width, height), cache);
        Ok(Self { bands: bands.ok_or_else(|| limits.exceeded(Limit::CanvasPixels))?, dpi })
    }

    /// A PNG file, and what was lost in drawing it.
    pub fn to_png(&self) -> (Vec<u8>, Vec<Warning>) {
        png::write(&self.bands, self.dpi)
    }

    /// All the pixels at once.
    pub fn to_raster(&self) -> Raster {
        let (width, height) = self.bands.size();
        let mut data = Vec::with_capacity(width as usize * height as usize * 4);
        self.bands.draw(|pixels| {
            data.extend_from_slice(pixels.as_flattened());
            ControlFlow::Continue(())
        });
        let pixels = RgbaImage::from_raw(width, height, data);
        Raster { pixels: pixels.expect("the bands cover the page"), dpi: self.dpi }
    }
}

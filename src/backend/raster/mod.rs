//! Pixels, drawn with tiny-skia.

mod image;
mod overdraw;
mod shape;
mod stamps;
mod text;

use ::image::RgbaImage;
use tiny_skia::{IntRect, IntSize, Mask, Pixmap};

use super::{is_drawable, sheet_size};
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::page::{Affine, Frame, Geometry, Group, Item, Page, Rect, Size};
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
    pub warnings: Vec<Warning>,
}

/// Draws a page on white.
pub fn draw(
    page: &Page,
    options: &PngOptions,
    limits: &Limits,
    cache: &Cache,
) -> Result<Raster, Error> {
    let size = sheet_size(page);
    let dpi = options.dpi_for(size);
    let scale = dpi / POINTS_PER_INCH;
    let [width, height] =
        [size.width, size.height].map(|side| (side * scale).round().max(1.0) as u32);
    limits.check(Limit::CanvasPixels, u64::from(width) * u64::from(height))?;
    let (transform, area) =
        (Affine::scale(scale), Size::new(width.into(), height.into()).to_rect());
    limits.check(Limit::Overdraw, overdraw::layers(&page.frame, transform, area).ceil() as u64)?;
    let mut pixmap =
        Pixmap::new(width, height).ok_or_else(|| limits.exceeded(Limit::CanvasPixels))?;
    pixmap.data_mut().fill(255);
    let mut canvas = Canvas { pixmap, cache, warnings: Vec::new() };
    canvas.frame(&page.frame, transform);
    let pixels = RgbaImage::from_raw(width, height, canvas.pixmap.take());
    Ok(Raster { pixels: pixels.expect("a pixmap has its size"), dpi, warnings: canvas.warnings })
}

/// Opaque pixels that items are drawn on.
struct Canvas<'a> {
    pixmap: Pixmap,
    cache: &'a Cache,
    warnings: Vec<Warning>,
}

impl Canvas<'_> {
    fn frame(&mut self, frame: &Frame, transform: Affine) {
        for item in &frame.items {
            match item {
                Item::Group(group) => self.group(group, transform * group.transform),
                Item::Text(run) => self.text(run, transform),
                Item::Shape(shape) => self.shape(shape, transform),
                Item::Image(image) => self.image(image, transform),
                Item::Link(_) | Item::Anchor(_) | Item::Warning(_) => {}
            }
        }
    }

    /// A clipped or translucent group is drawn on a copy of the area it may cover, which
    /// is then blended back. So a clip costs its own area, not the page's.
    fn group(&mut self, group: &Group, transform: Affine) {
        if !is_drawable(transform) {
            return;
        }
        if group.clip.is_none() && group.opacity >= 1.0 {
            return self.frame(&group.frame, transform);
        }
        let clip = group.clip.as_deref();
        let bounds = clip.map(|clip| transform.transform_rect_bbox(clip.geometry.bounds()));
        let Some(area) = self.visible(bounds.unwrap_or(self.bounds())) else { return };
        let Some(copy) = self.copy(area) else { return };
        let transform =
            transform.then_translate((-f64::from(area.x()), -f64::from(area.y())).into());
        let backdrop = std::mem::replace(&mut self.pixmap, copy);
        self.frame(&group.frame, transform);
        let layer = std::mem::replace(&mut self.pixmap, backdrop);

        let is_box =
            |geometry: &Geometry| matches!(geometry, Geometry::Rect(_)) && is_upright(transform);
        let mask = clip.filter(|clip| !is_box(&clip.geometry)).and_then(|clip| {
            let mut mask = Mask::new(area.width(), area.height())?;
            if let Some(path) = shape::bounded_path(&clip.geometry.to_path(), transform) {
                mask.fill_path(&path, shape::rule(clip.rule), true, shape::matrix(transform));
            }
            Some(mask)
        });
        self.blend(&layer, area, mask.as_ref(), (group.opacity * 255.0).round() as u8);
    }

    fn bounds(&self) -> Rect {
        Rect::new(0.0, 0.0, self.pixmap.width().into(), self.pixmap.height().into())
    }

    /// The pixels that `rect` touches, if any.
    fn visible(&self, rect: Rect) -> Option<IntRect> {
        let Rect { x0, y0, x1, y1 } = rect.intersect(self.bounds()).expand();
        IntRect::from_ltrb(x0 as i32, y0 as i32, x1 as i32, y1 as i32)
    }

    /// The rows of a visible area.
    fn rows(&mut self, area: IntRect) -> impl Iterator<Item = &mut [[u8; 4]]> {
        let width = self.pixmap.width() as usize;
        let rows = self.pixmap.data_mut().as_chunks_mut().0.chunks_exact_mut(width);
        let rows = rows.skip(area.y() as usize).take(area.height() as usize);
        rows.map(move |row| &mut row[area.left() as usize..area.right() as usize])
    }

    fn copy(&mut self, area: IntRect) -> Option<Pixmap> {
        let mut data = Vec::with_capacity(area.width() as usize * area.height() as usize * 4);
        self.rows(area).for_each(|row| data.extend_from_slice(row.as_flattened()));
        Pixmap::from_vec(data, IntSize::from_wh(area.width(), area.height())?)
    }

    fn blend(&mut self, layer: &Pixmap, area: IntRect, mask: Option<&Mask>, opacity: u8) {
        let width = area.width() as usize;
        let sources = layer.data().as_chunks::<4>().0.chunks_exact(width);
        for (y, (row, source)) in self.rows(area).zip(sources).enumerate() {
            if mask.is_none() && opacity == 255 {
                row.copy_from_slice(source);
                continue;
            }
            for (x, (pixel, source)) in row.iter_mut().zip(source).enumerate() {
                let coverage = mask.map_or(255, |mask| mask.data()[y * width + x]);
                mix(pixel, *source, times(coverage, opacity));
            }
        }
    }
}

/// Whether a transform keeps horizontal and vertical lines as they are.
fn is_upright(transform: Affine) -> bool {
    let [_, b, c, ..] = transform.as_coeffs();
    b.abs() < 1e-9 && c.abs() < 1e-9
}

/// The product of two fractions of 255.
fn times(a: u8, b: u8) -> u8 {
    ((u32::from(a) * u32::from(b) + 127) / 255) as u8
}

/// Moves an opaque pixel towards `color` by `share` 255ths.
fn mix(pixel: &mut [u8; 4], color: [u8; 4], share: u8) {
    let (new, old) = (u32::from(share), u32::from(255 - share));
    for channel in 0..3 {
        let sum = u32::from(color[channel]) * new + u32::from(pixel[channel]) * old;
        pixel[channel] = ((sum + 127) / 255) as u8;
    }
}

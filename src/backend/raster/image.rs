//! Pictures, averaged down to the size they are shown at.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use tiny_skia as sk;

use super::canvas::{Canvas, is_upright, times};
use crate::backend::undecodable;
use crate::bitmap::{Bitmap, BitmapError, Samples};
use crate::page::{Affine, PlacedImage, Rect, Shape};

/// The cache starts afresh when its pictures take this many bytes.
const MAX_CACHED_BYTES: usize = 48 << 20;

type Scaled = Result<Arc<sk::Pixmap>, BitmapError>;

/// Pictures by the size they are shown at, so that one on every page is decoded once.
#[derive(Default)]
pub struct ImageCache(Mutex<Shelf>);

#[derive(Default)]
struct Shelf {
    pictures: FxHashMap<(Bitmap, (u32, u32)), Scaled>,
    bytes: usize,
}

impl ImageCache {
    fn get(&self, bitmap: &Bitmap, size: (u32, u32)) -> Scaled {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (bitmap.clone(), size);
        if let Some(known) = lock().pictures.get(&key) {
            return known.clone();
        }
        let scaled = bitmap.decode().map(|pixels| Arc::new(shrink(pixels.into(), size)));
        let mut shelf = lock();
        if shelf.bytes > MAX_CACHED_BYTES {
            *shelf = Shelf::default();
        }
        shelf.bytes += scaled.as_ref().map_or(0, |pixmap| pixmap.data().len());
        shelf.pictures.insert(key, scaled.clone());
        scaled
    }
}

impl Canvas<'_> {
    pub(super) fn image(&mut self, image: &PlacedImage, transform: Affine) {
        let mut from_unit = transform * image.transform((1, 1));
        let bounds = from_unit.transform_rect_bbox(Rect::new(0.0, 0.0, 1.0, 1.0));
        if self.visible(bounds).is_none() {
            return;
        }
        // An upright picture is moved onto whole pixels, so that it is filtered only once.
        let [a, b, c, d, x, y] = from_unit.as_coeffs();
        if is_upright(from_unit) && bounds.size().min_side() >= 1.0 {
            let (width, height) = ((x + a).round() - x.round(), (y + d).round() - y.round());
            from_unit = Affine::new([width, 0.0, 0.0, height, x.round(), y.round()]);
        }
        let shown = match from_unit.as_coeffs() {
            [width, 0.0, 0.0, height, ..] => (width.abs(), height.abs()),
            _ => (a.hypot(b), c.hypot(d)),
        };
        let full = image.bitmap.size();
        let size = (full.0.min(shown.0.ceil() as u32), full.1.min(shown.1.ceil() as u32));
        match self.cache.images.get(&image.bitmap, size) {
            Ok(pixmap) => self.stretch(&pixmap, from_unit),
            Err(error) => {
                self.warnings.push(undecodable(&error));
                self.shape(&Shape::placeholder(image.rect), transform);
            }
        }
    }

    /// Draws `pixmap` over the transformed unit square.
    fn stretch(&mut self, pixmap: &sk::Pixmap, from_unit: Affine) {
        let (width, height) = (f64::from(pixmap.width()), f64::from(pixmap.height()));
        let transform = self.to_pixmap(from_unit.pre_scale_non_uniform(1.0 / width, 1.0 / height));
        let (edge, quality) = (sk::SpreadMode::Pad, sk::FilterQuality::Bilinear);
        let shader =
            sk::Pattern::new(pixmap.as_ref(), edge, quality, 1.0, sk::Transform::identity());
        if let Some(rect) = sk::Rect::from_xywh(0.0, 0.0, width as f32, height as f32) {
            let paint = sk::Paint { shader, ..sk::Paint::default() };
            self.pixmap.fill_rect(rect, &paint, transform, None);
        }
    }
}

/// Averages pixels down to at most `size`, each weighted by the area it gives to the new one.
fn shrink(mut samples: Samples, size: (u32, u32)) -> sk::Pixmap {
    let channels = samples.color.samples();
    if channels.is_multiple_of(2) {
        for pixel in samples.data.chunks_exact_mut(channels) {
            let (color, alpha) = pixel.split_at_mut(channels - 1);
            color.iter_mut().for_each(|value| *value = times(*value, alpha[0]));
        }
    }
    let (width, height) = (size.0.clamp(1, samples.size.0), size.1.clamp(1, samples.size.1));
    let mut pixmap = sk::Pixmap::new(width, height).expect("it is no larger than its source");
    let stride = samples.size.0 as usize * channels;
    let mut sums = vec![0.0; stride];
    let rows = pixmap.data_mut().as_chunks_mut::<4>().0.chunks_exact_mut(width as usize);
    for (y, row) in rows.enumerate() {
        sums.fill(0.0);
        for (source, weight) in shares(y, height, samples.size.1) {
            let values = &samples.data[source * stride..][..stride];
            sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += f32::from(*value) * weight);
        }
        for (x, pixel) in row.iter_mut().enumerate() {
            let mut mean = [0.5_f32; 4];
            for (source, weight) in shares(x, width, samples.size.0) {
                let values = &sums[source * channels..][..channels];
                mean.iter_mut().zip(values).for_each(|(mean, value)| *mean += value * weight);
            }
            let [first, second, third, fourth] = mean.map(|value| value as u8);
            *pixel = match channels {
                1 => [first, first, first, 255],
                2 => [first, first, first, second],
                3 => [first, second, third, 255],
                _ => [first, second, third, fourth],
            };
        }
    }
    pixmap
}

/// The old pixels that new pixel `index` covers along one axis, with weights that add up to one.
fn shares(index: usize, new: u32, old: u32) -> impl Iterator<Item = (usize, f32)> {
    // In units of which an old pixel has `new` and a new pixel `old`.
    let (new, old) = (u64::from(new), u64::from(old));
    let (start, end) = (index as u64 * old, (index as u64 + 1) * old);
    (start / new..end.div_ceil(new)).map(move |source| {
        let overlap = end.min((source + 1) * new) - start.max(source * new);
        (source as usize, overlap as f32 / old as f32)
    })
}

#[cfg(test)]
mod tests {
    use image::{DynamicImage, GrayImage, Rgba, RgbaImage};

    use super::*;

    #[test]
    fn fine_stripes_average_to_grey() {
        let stripes = GrayImage::from_fn(64, 64, |x, _| [if x % 2 == 0 { 0 } else { 254 }].into());
        let small = shrink(DynamicImage::from(stripes).into(), (8, 5));
        assert!(small.data().as_chunks().0.iter().all(|pixel| *pixel == [127, 127, 127, 255]));
    }

    #[test]
    fn the_colour_of_transparent_pixels_does_not_bleed() {
        let colors = [Rgba([255, 0, 0, 0]), Rgba([0, 0, 200, 255])];
        let pair = RgbaImage::from_fn(2, 1, |x, _| colors[x as usize]);
        assert_eq!(shrink(DynamicImage::from(pair).into(), (1, 1)).data(), [0, 0, 100, 128]);
    }
}

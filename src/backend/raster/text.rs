//! Text, stamped glyph by glyph.

use super::canvas::{Canvas, mix, times};
use super::stamps::{Key, PHASES, PIXELS_AT_ONCE, Stamp};
use crate::page::{Affine, Color, Point, TextRun};

/// Glyphs whose em is larger than this many pixels are drawn as shapes.
const MAX_EM: f64 = 160.0;
/// So are those whose outline is larger than this. Only a faulty font reaches so far out of its em.
const MAX_OUTLINE: f32 = 1000.0;

impl Canvas<'_> {
    pub(super) fn text(&mut self, run: &TextRun, transform: Affine) {
        let style = &run.style;
        let [a, b, c, d, ..] = (transform * style.glyph_transform()).as_coeffs();
        let matrix_for = |width: f32| {
            let (width, height) = (f64::from(width), f64::from(run.height));
            [a * width, b * width, c * height, d * height]
        };
        let face_em = style.size * run.height;
        let stroke = style.stroke.map(|(color, width)| (color, Some(width / face_em)));
        let reach = 1.0 + f64::from(stroke.and_then(|stroke| stroke.1).unwrap_or(0.0));
        let widest = run.glyphs.iter().map(|glyph| glyph.width.abs()).fold(0.0, f32::max);
        if !matrix_for(widest).iter().all(|part| part.abs() * reach < MAX_EM) {
            return self.shape(&run.to_shape(&run.glyphs), transform);
        }
        for (color, width) in style.fill.map(|color| (color, None)).into_iter().chain(stroke) {
            let stroke = width.map(f32::to_bits);
            let mut key = Key { face: run.face.clone(), glyph: 0, matrix: [0; 4], stroke };
            for glyph in &run.glyphs {
                key.glyph = glyph.id;
                key.matrix = matrix_for(glyph.width).map(|part| (part as f32).to_bits());
                let Some(sized) = self.cache.glyphs.get(&key) else { continue };
                if sized.extent() > MAX_OUTLINE {
                    self.shape(&run.to_shape([glyph]), transform);
                    continue;
                }
                let Point { x, y } = transform * (run.origin + (f64::from(glyph.x), 0.0));
                let [(x, x_phase), (y, y_phase)] = [x, y].map(split_phase);
                self.stamp(sized.stamp([x_phase, y_phase]), x, y, color);
            }
        }
    }

    /// Inks a glyph whose origin lies in the pixel at `x` and `y`.
    fn stamp(&mut self, stamp: &Stamp, x: i64, y: i64, Color { r, g, b, a }: Color) {
        let (width, height) = (i64::from(self.pixmap.width()), i64::from(self.pixmap.height()));
        let left = x + i64::from(stamp.left) - i64::from(self.corner.0);
        let top = y + i64::from(stamp.top) - i64::from(self.corner.1);
        let (start, end) = (left.max(0), (left + stamp.width as i64).min(width));
        if start >= end {
            return;
        }
        let pixels = self.pixmap.data_mut().as_chunks_mut().0;
        let rows = (top..height).zip(stamp.coverage.chunks_exact(stamp.width));
        for (y, coverage) in rows.filter(|(y, _)| *y >= 0) {
            let row = &mut pixels[(y * width + start) as usize..(y * width + end) as usize];
            let coverage = &coverage[(start - left) as usize..][..row.len()];
            let ((groups, rest), (shares, rest_shares)) =
                (row.as_chunks_mut(), coverage.as_chunks());
            for (group, &shares) in groups.iter_mut().zip(shares) {
                let shares = if a == 255 { shares } else { shares.map(|share| times(share, a)) };
                mix_group(group, [r, g, b, 255], shares);
            }
            for (pixel, &share) in rest.iter_mut().zip(rest_shares) {
                mix(pixel, [r, g, b, 255], times(share, a));
            }
        }
    }
}

/// Does what [`mix`] does to each of some pixels, in a form that the compiler vectorises.
#[inline]
fn mix_group(pixels: &mut [[u8; 4]; PIXELS_AT_ONCE], color: [u8; 4], shares: [u8; PIXELS_AT_ONCE]) {
    let shares = shares.map(|share| (u32::from(share) * 0x0101_0101).to_ne_bytes());
    let colors = [color; PIXELS_AT_ONCE];
    let sources = colors.as_flattened().iter().zip(shares.as_flattened());
    for (channel, (&color, &share)) in pixels.as_flattened_mut().iter_mut().zip(sources) {
        let sum =
            u16::from(color) * u16::from(share) + u16::from(*channel) * u16::from(255 - share);
        *channel = ((sum + 127) / 255) as u8;
    }
}

/// A coordinate as a whole pixel and the nearest phase within it.
fn split_phase(coordinate: f64) -> (i64, usize) {
    let steps = i64::from((coordinate * PHASES as f64).round() as i32);
    (steps.div_euclid(PHASES as i64), steps.rem_euclid(PHASES as i64) as usize)
}

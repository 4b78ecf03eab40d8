//! Glyphs, rasterised once for each size and stamped from then on.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use tiny_skia as sk;

use super::{Canvas, mix, shape, times};
use crate::font::Face;
use crate::page::{Affine, Color, Point, Rect, TextRun};

/// The positions within a pixel, along each axis, that a glyph is rasterised for.
const PHASES: f64 = 4.0;
/// Glyphs whose em or outline is larger than this many pixels are drawn as shapes.
const MAX_STAMP_SIDE: f64 = 160.0;
/// The cache starts afresh when it has this many stamps.
const MAX_STAMPS: usize = 30_000;

#[derive(Default)]
pub struct GlyphCache(Mutex<FxHashMap<Key, Option<Arc<Stamp>>>>);

/// All that a stamp depends on. Floats are held as their bits.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    face: Face,
    glyph: u16,
    /// From ems to pixels.
    matrix: [u32; 4],
    /// The width in ems of the stroke that is drawn instead of the fill.
    stroke: Option<u32>,
    phase: (u8, u8),
}

/// A glyph's coverage, and where that starts from the pixel of the glyph's origin.
struct Stamp {
    left: f64,
    top: f64,
    mask: sk::Mask,
}

impl GlyphCache {
    fn get(&self, key: &Key) -> Option<Arc<Stamp>> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(key) {
            return known.clone();
        }
        let stamp = key.rasterize().map(Arc::new);
        let mut stamps = lock();
        if stamps.len() >= MAX_STAMPS {
            stamps.clear();
        }
        stamps.insert(key.clone(), stamp.clone());
        stamp
    }
}

impl Key {
    fn rasterize(&self) -> Option<Stamp> {
        let [a, b, c, d] = self.matrix.map(f32::from_bits);
        let [x, y] = [self.phase.0, self.phase.1].map(|phase| f32::from(phase) / PHASES as f32);
        let mut path = shape::path(&self.face.outline(self.glyph))?;
        if let Some(width) = self.stroke.map(f32::from_bits) {
            let pen = sk::Stroke { width, line_join: sk::LineJoin::Round, ..sk::Stroke::default() };
            path = path.stroke(&pen, a.hypot(b).max(c.hypot(d)))?;
        }
        let path = path.transform(sk::Transform::from_row(a, b, c, d, x, y))?;
        let area = path.bounds().round_out()?;
        let mut mask = sk::Mask::new(area.width(), area.height())?;
        let shift = sk::Transform::from_translate(-area.x() as f32, -area.y() as f32);
        mask.fill_path(&path, sk::FillRule::Winding, true, shift);
        Some(Stamp { left: area.x().into(), top: area.y().into(), mask })
    }
}

impl Canvas<'_> {
    pub(super) fn text(&mut self, run: &TextRun, transform: Affine) {
        let style = &run.style;
        let [a, b, c, d, ..] = (transform * style.glyph_transform()).as_coeffs();
        let stroke = style.stroke.map(|(color, width)| (color, Some(width / style.size)));
        let reach = 1.0 + f64::from(stroke.and_then(|stroke| stroke.1).unwrap_or(0.0));
        if ![a, b, c, d].iter().all(|part| part.abs() * reach < MAX_STAMP_SIDE) {
            return self.shape(&run.to_shape(&run.glyphs), transform);
        }
        let matrix = [a, b, c, d].map(|part| (part as f32).to_bits());
        for (color, width) in style.fill.map(|color| (color, None)).into_iter().chain(stroke) {
            let stroke = width.map(f32::to_bits);
            let mut key = Key { face: run.face.clone(), glyph: 0, matrix, stroke, phase: (0, 0) };
            for glyph in &run.glyphs {
                let origin = transform * (run.origin + (f64::from(glyph.x), 0.0));
                let [(x, x_phase), (y, y_phase)] = [origin.x, origin.y].map(split_phase);
                (key.glyph, key.phase) = (glyph.id, (x_phase, y_phase));
                if let Some(stamp) = self.cache.glyphs.get(&key) {
                    self.stamp(&stamp.mask, Point::new(x + stamp.left, y + stamp.top), color);
                }
            }
        }
    }

    fn stamp(&mut self, mask: &sk::Mask, corner: Point, Color { r, g, b, a }: Color) {
        let size = (f64::from(mask.width()), f64::from(mask.height()));
        let Some(area) = self.visible(Rect::from_origin_size(corner, size)) else { return };
        let hidden_left = (f64::from(area.x()) - corner.x) as usize;
        let hidden_top = (f64::from(area.y()) - corner.y) as usize;
        let coverages = mask.data().chunks_exact(mask.width() as usize).skip(hidden_top);
        for (row, coverages) in self.rows(area).zip(coverages) {
            for (pixel, &coverage) in row.iter_mut().zip(coverages.iter().skip(hidden_left)) {
                if coverage > 0 {
                    mix(pixel, [r, g, b, 255], times(coverage, a));
                }
            }
        }
    }
}

/// A coordinate as a whole pixel and the nearest phase within it.
fn split_phase(coordinate: f64) -> (f64, u8) {
    let steps = (coordinate * PHASES).round();
    ((steps / PHASES).floor(), steps.rem_euclid(PHASES) as u8)
}

//! Glyphs as small masks, rasterised once for each size and each position within a pixel.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use ab_glyph_rasterizer::{Point, Rasterizer, point};
use rustc_hash::FxHashMap;
use tiny_skia as sk;

use super::shape;
use crate::font::Face;

/// The positions within a pixel, along each axis, that a glyph is rasterised for.
pub const PHASES: usize = 4;
/// The width of a stamp is a multiple of this, so that its pixels are inked so many at a time.
pub const PIXELS_AT_ONCE: usize = 4;
/// Coverage is rounded to so many steps. More would not show, and would make PNG files larger.
const LEVELS: f32 = 16.0;
/// The cache starts afresh when it has this many glyphs. Each has up to sixteen stamps.
const MAX_GLYPHS: usize = 4_000;

#[derive(Default)]
pub struct GlyphCache(Mutex<FxHashMap<Key, Option<Arc<SizedGlyph>>>>);

/// All that a glyph's shape in pixels depends on. Floats are held as their bits.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    pub face: Face,
    pub glyph: u16,
    /// From the face's ems to pixels.
    pub matrix: [u32; 4],
    /// The width in ems of the stroke that is drawn instead of the fill.
    pub stroke: Option<u32>,
}

/// A glyph's outline in pixels, and the stamps that have been made of it.
pub struct SizedGlyph {
    path: sk::Path,
    stamps: [[OnceLock<Stamp>; PHASES]; PHASES],
}

/// A glyph's coverage of a box of pixels.
pub struct Stamp {
    /// The box's corner, from the pixel of the glyph's origin.
    pub left: i32,
    pub top: i32,
    pub width: usize,
    /// Row by row, in 255ths.
    pub coverage: Vec<u8>,
}

impl GlyphCache {
    /// The glyph, unless it is blank.
    pub fn get(&self, key: &Key) -> Option<Arc<SizedGlyph>> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(key) {
            return known.clone();
        }
        let glyph = key.path().map(|path| Arc::new(SizedGlyph { path, stamps: <_>::default() }));
        let mut glyphs = lock();
        if glyphs.len() >= MAX_GLYPHS {
            glyphs.clear();
        }
        glyphs.insert(key.clone(), glyph.clone());
        glyph
    }
}

impl Key {
    fn path(&self) -> Option<sk::Path> {
        let [a, b, c, d] = self.matrix.map(f32::from_bits);
        let mut path = shape::path(&self.face.outline(self.glyph))?;
        if let Some(width) = self.stroke.map(f32::from_bits) {
            let pen = sk::Stroke { width, line_join: sk::LineJoin::Round, ..sk::Stroke::default() };
            path = path.stroke(&pen, a.hypot(b).max(c.hypot(d)))?;
        }
        path.transform(sk::Transform::from_row(a, b, c, d, 0.0, 0.0))
    }
}

impl SizedGlyph {
    /// The longer side of its box, in pixels.
    pub fn extent(&self) -> f32 {
        self.path.bounds().width().max(self.path.bounds().height())
    }

    /// The stamp for an origin that lies `phase` across and down within its pixel.
    pub fn stamp(&self, phase: [usize; 2]) -> &Stamp {
        let offset = phase.map(|phase| phase as f32 / PHASES as f32);
        self.stamps[phase[0]][phase[1]].get_or_init(|| self.rasterize(offset))
    }

    /// This sums the area that each edge covers, which for small shapes is several times faster than
    /// tiny-skia's sampling.
    fn rasterize(&self, [x, y]: [f32; 2]) -> Stamp {
        let bounds = self.path.bounds();
        let (left, top) = ((bounds.left() + x).floor(), (bounds.top() + y).floor());
        let width = ((bounds.right() + x - left) as usize + 1).next_multiple_of(PIXELS_AT_ONCE);
        let height = (bounds.bottom() + y - top) as usize + 1;
        let mut rasterizer = Rasterizer::new(width, height);
        trace(&self.path, point(x - left, y - top), &mut rasterizer);
        let mut coverage = vec![0; width * height];
        rasterizer.for_each_pixel(|index, area| {
            let level = (area.min(1.0) * LEVELS + 0.5) as u8;
            coverage[index] = level.saturating_mul((256.0 / LEVELS) as u8);
        });
        Stamp { left: left as i32, top: top as i32, width, coverage }
    }
}

/// Draws the edges of `path`, moved by `offset`. Every contour is closed.
fn trace(path: &sk::Path, offset: Point, rasterizer: &mut Rasterizer) {
    // Rounding must not carry a point over the left or the upper edge.
    let place = |own: sk::Point| point((own.x + offset.x).max(0.0), (own.y + offset.y).max(0.0));
    let (mut start, mut pen) = (offset, offset);
    for segment in path.segments() {
        pen = match segment {
            sk::PathSegment::MoveTo(to) => {
                rasterizer.draw_line(pen, start);
                start = place(to);
                start
            }
            sk::PathSegment::LineTo(to) => {
                rasterizer.draw_line(pen, place(to));
                place(to)
            }
            sk::PathSegment::QuadTo(control, to) => {
                rasterizer.draw_quad(pen, place(control), place(to));
                place(to)
            }
            sk::PathSegment::CubicTo(first, second, to) => {
                rasterizer.draw_cubic(pen, place(first), place(second), place(to));
                place(to)
            }
            sk::PathSegment::Close => pen,
        };
    }
    rasterizer.draw_line(pen, start);
}

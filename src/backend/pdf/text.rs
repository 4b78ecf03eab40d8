//! Glyph runs as selectable text.

use krilla::geom::Point;
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use rustc_hash::FxHashMap;

use super::paint;
use crate::backend::as_translation;
use crate::font::Face;
use crate::page::{Affine, TextRun};

/// PDF moves glyphs in thousandths of an em; whole ones are the shortest to write.
const STEPS_PER_EM: f32 = 1000.0;
/// How far, in ems, rounding may carry a glyph from its place before that is made up for.
/// Until then equal advances stay equal, which compresses well.
const MAX_DRIFT: f32 = 0.003;

/// The fonts of one file.
#[derive(Default)]
pub struct Fonts {
    embedded: FxHashMap<Face, Option<Embedded>>,
    /// Reused from run to run.
    glyphs: Vec<KrillaGlyph>,
}

struct Embedded {
    font: Font,
    advances: FxHashMap<u16, f32>,
}

impl Fonts {
    /// Whether text in `face` can be written as text.
    pub fn can_embed(&mut self, face: &Face) -> bool {
        if let Some(known) = self.embedded.get(face) {
            return known.is_some();
        }
        let (data, index) = face.data();
        let font = Font::new(data.into(), index);
        let embedded = font.map(|font| Embedded { font, advances: FxHashMap::default() });
        self.embedded.entry(face.clone()).or_insert(embedded).is_some()
    }

    /// Draws a run in a face that can be embedded, leaving out its missing glyphs.
    pub fn draw(&mut self, surface: &mut Surface, run: &TextRun, transform: Affine) {
        let Some(Some(embedded)) = self.embedded.get_mut(&run.face) else { return };
        let style = &run.style;
        if !(style.size * style.scale_x).is_normal() {
            return;
        }
        let first = embedded.position(run, &mut self.glyphs);
        let origin = run.origin + (f64::from(first), 0.0);

        // Upright text has its place in its coordinates, so that runs share their matrix.
        let (start, transform) = match as_translation(transform) {
            Some(offset) if style.skew == 0.0 => {
                let x = (origin.x + offset.x) / f64::from(style.scale_x);
                (
                    Point::from_xy(paint::round(x), paint::round(origin.y + offset.y)),
                    Affine::IDENTITY,
                )
            }
            _ => (Point::from_xy(0.0, 0.0), transform.pre_translate(origin.to_vec2())),
        };
        surface.set_fill(style.fill.map(paint::solid));
        surface.set_stroke(style.outline_stroke().as_ref().map(paint::stroke));
        paint::transformed(surface, transform * style.distortion(), |surface| {
            let font = embedded.font.clone();
            surface.draw_glyphs(start, &self.glyphs, font, &run.text, style.size, false);
        });
    }
}

impl Embedded {
    /// Turns the glyphs' positions into advances, and returns the position of the first.
    fn position(&mut self, run: &TextRun, out: &mut Vec<KrillaGlyph>) -> f32 {
        out.clear();
        let em = run.style.size * run.style.scale_x;
        let whole = |ems: f32| (ems * STEPS_PER_EM).round() / STEPS_PER_EM;
        let mut glyphs = run.glyphs.iter().filter(|glyph| glyph.id != 0).peekable();
        let first = glyphs.peek().map_or(0.0, |glyph| glyph.x);
        let mut drift = 0.0;
        while let Some(glyph) = glyphs.next() {
            let own = *self.advances.entry(glyph.id).or_insert_with(|| run.face.advance(glyph.id));
            let wanted = glyphs.peek().map_or(0.0, |next| (next.x - glyph.x) / em - own);
            let mut shift = whole(wanted);
            if (drift + wanted - shift).abs() > MAX_DRIFT {
                shift = whole(drift + wanted);
            }
            drift += wanted - shift;
            let range = glyph.range.start.into()..glyph.range.end.into();
            let id = GlyphId::new(glyph.id.into());
            out.push(KrillaGlyph::new(id, own + shift, 0.0, 0.0, 0.0, range, None));
        }
        first
    }
}

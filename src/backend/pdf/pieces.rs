//! Cutting a run into the pieces that one font of the file shows.
//!
//! A substitute's glyph is sized and moved to look like the document's font, and may be much narrower
//! than the advance that it gets, as an `i` is in 굴림체. Programs that extract text would take the
//! rest of the advance for a space, and a change of size or baseline for the end of a word, so that a
//! search misses the word. Such glyphs are therefore drawn anew, in a font that has the measures of
//! the document's own.

use crate::page::{Glyph, Point, TextRun, TextStyle};

/// The most ems by which a glyph may miss its advance and still be copied from its face.
/// Extractors see a space in a tenth of an em.
const LARGEST_MISFIT: f32 = 0.04;

/// How the glyphs of a font of the file are made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Making {
    /// They are copied from the face.
    Copied,
    /// They are drawn anew, each within its cell.
    Redrawn,
}

/// Neighbouring glyphs of a run that are made in one way. Copied ones have one width too.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub run: &'a TextRun,
    pub glyphs: &'a [Glyph],
    pub making: Making,
}

impl Piece<'_> {
    /// The style that the file shows it in. Redrawn glyphs hold their own fitting.
    pub fn style(&self) -> TextStyle {
        let TextRun { style, height, .. } = *self.run;
        match self.making {
            Making::Copied => TextStyle {
                size: style.size * height,
                scale_x: style.scale_x * self.glyphs[0].width / height,
                ..style
            },
            Making::Redrawn => style,
        }
    }

    /// The point of the file's baseline that the positions of its glyphs count from.
    pub fn origin(&self) -> Point {
        let drop = if self.making == Making::Redrawn { self.run.drop() } else { 0.0 };
        // A slant moves an outline that lies below its origin to the left.
        self.run.origin + (f64::from(self.run.style.skew) * drop, -drop)
    }
}

/// The pieces of `run`, in its order.
pub fn pieces(run: &TextRun) -> impl Iterator<Item = Piece<'_>> {
    let misfits = |glyph: &Glyph| {
        let own = run.face.advance(glyph.id) * glyph.width;
        (glyph.cell.ems() - own).abs() > LARGEST_MISFIT && run.text_of(glyph) != " "
    };
    // The glyphs of a shaped cluster lie as the shaper says, and the missing glyph is a shape.
    let stands_alone = |glyph: &Glyph| glyph.id != 0 && glyph.is_one_character;
    let is_fitted = run.height != 1.0
        || run.drop() != 0.0
        || run.glyphs.windows(2).any(|pair| pair[0].width != pair[1].width)
        || run.glyphs.iter().any(|glyph| stands_alone(glyph) && misfits(glyph));
    let making = move |glyph: &Glyph| match is_fitted && stands_alone(glyph) {
        true => Making::Redrawn,
        false => Making::Copied,
    };
    let alike = run.glyphs.chunk_by(move |a, b| {
        making(a) == making(b) && (making(a) == Making::Redrawn || a.width == b.width)
    });
    alike.map(move |glyphs| Piece { run, glyphs, making: making(&glyphs[0]) })
}

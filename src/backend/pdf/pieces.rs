//! Cutting a run into the pieces that one font of the file shows.
//!
//! A substitute's glyph may be much narrower than the advance that the document's font gives it, as
//! an `i` is in 굴림체. Programs that extract text would take the rest of the advance for a space, so
//! that a search misses the word. Such glyphs are therefore drawn anew, in a font whose widths are
//! those advances. So are the glyphs of large type that a substitute has off the text's baseline,
//! which would seem to be a line of their own.

use crate::font::script_of;
use crate::model::Script;
use crate::page::{Glyph, TextRun};

/// The most ems by which a glyph may miss its advance and still be copied from its face.
/// Extractors see a space in a tenth of an em.
const LARGEST_MISFIT: f32 = 0.04;
/// The most points by which a copied glyph may lie above or below the baseline of its text.
const LARGEST_DROP: f64 = 1.0;

/// How the glyphs of a font of the file are made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Making {
    /// They are copied from the face.
    Copied,
    /// They are drawn anew, each within its cell.
    Redrawn,
}

/// Neighbouring glyphs of a run that are made in one way.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub run: &'a TextRun,
    pub glyphs: &'a [Glyph],
    pub making: Making,
}

impl Piece<'_> {
    /// How many points below the text's baseline the file's glyphs hold their outlines.
    pub fn drop(&self) -> f64 {
        match self.making {
            Making::Copied => 0.0,
            Making::Redrawn => self.run.drop(),
        }
    }
}

/// The pieces of `run`, in its order.
pub fn pieces(run: &TextRun) -> impl Iterator<Item = Piece<'_>> {
    let mut rest = run.glyphs.as_slice();
    std::iter::from_fn(move || {
        // A piece holds whole words and goes on as long as it can, because each change of font costs
        // bytes and may be taken for the end of a word.
        let ends_word = |glyph: &Glyph| !may_be_redrawn(run, glyph) || run.text_of(glyph) == " ";
        let copied = match rest.iter().position(|glyph| needs_redrawing(run, glyph)) {
            Some(misfit) => rest[..misfit].iter().rposition(ends_word).map_or(0, |end| end + 1),
            None => rest.len(),
        };
        let (length, making) = match copied {
            0 => (
                rest.iter().take_while(|glyph| may_be_redrawn(run, glyph)).count(),
                Making::Redrawn,
            ),
            _ => (copied, Making::Copied),
        };
        let glyphs = rest.split_off(..length).filter(|glyphs| !glyphs.is_empty())?;
        Some(Piece { run, glyphs, making })
    })
}

fn needs_redrawing(run: &TextRun, glyph: &Glyph) -> bool {
    may_be_redrawn(run, glyph)
        && run.text_of(glyph) != " "
        && (is_off_the_baseline(run)
            || (glyph.cell.ems() - run.face.advance(glyph.id)).abs() > LARGEST_MISFIT)
}

fn is_off_the_baseline(run: &TextRun) -> bool {
    run.drop().abs() > LARGEST_DROP
}

/// Hangul and Hanja nearly fill their advances. Outside titles there are also so many of them that a
/// copy for each of a document's fonts would swell the file.
/// The glyphs of a shaped cluster lie as the shaper says.
fn may_be_redrawn(run: &TextRun, glyph: &Glyph) -> bool {
    let mut chars = run.text_of(glyph).chars();
    let is_wide = |c| matches!(script_of(c), Script::Hangul | Script::Hanja | Script::Other);
    chars.next().is_some_and(|c| !is_wide(c) || is_off_the_baseline(run))
        && chars.next().is_none()
        && glyph.id != 0
}

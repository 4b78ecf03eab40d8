//! Cutting a run into the pieces that one font of the file shows.
//!
//! A substitute's glyph may be much narrower than the advance that the document's font gives it, as
//! an `i` is in 굴림체. Programs that extract text would take the rest of the advance for a space, so
//! that a search misses the word. Such glyphs are therefore drawn anew, in a font whose widths are
//! those advances.

use crate::font::script_of;
use crate::model::Script;
use crate::page::{Glyph, TextRun};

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

/// Neighbouring glyphs of a run that are made in one way.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub run: &'a TextRun,
    pub glyphs: &'a [Glyph],
    pub making: Making,
}

/// The pieces of `run`, in its order.
pub fn pieces(run: &TextRun) -> impl Iterator<Item = Piece<'_>> {
    let mut rest = run.glyphs.as_slice();
    std::iter::from_fn(move || {
        let is_redrawn = needs_redrawing(run, rest.first()?);
        // A piece goes on as long as it can, because each change of font costs bytes.
        let ends = |glyph: &Glyph| match is_redrawn {
            true => !may_be_redrawn(run, glyph),
            false => needs_redrawing(run, glyph),
        };
        let glyphs;
        (glyphs, rest) = rest.split_at(rest.iter().position(ends).unwrap_or(rest.len()));
        let making = if is_redrawn { Making::Redrawn } else { Making::Copied };
        Some(Piece { run, glyphs, making })
    })
}

fn needs_redrawing(run: &TextRun, glyph: &Glyph) -> bool {
    may_be_redrawn(run, glyph)
        && run.text_of(glyph) != " "
        && (glyph.cell.ems() - run.face.advance(glyph.id)).abs() > LARGEST_MISFIT
}

/// Hangul and Hanja nearly fill their advances. There are also so many of them that a copy for each
/// of a document's fonts would swell the file. The glyphs of a shaped cluster lie as the shaper says.
fn may_be_redrawn(run: &TextRun, glyph: &Glyph) -> bool {
    let mut chars = run.text_of(glyph).chars();
    let is_wide = |c| matches!(script_of(c), Script::Hangul | Script::Hanja | Script::Other);
    chars.next().is_some_and(|c| !is_wide(c)) && chars.next().is_none() && glyph.id != 0
}

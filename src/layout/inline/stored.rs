//! Taking in the lines that the document stores.
//!
//! Hancom saves where it broke each line, with fonts that we lack. Other
//! programs save lines that are stale or invented, so each paragraph's are
//! checked against its text before they are believed.

use smallvec::SmallVec;

use super::line::{Line, LineStart, Piece};
use super::{AtomKind, Composed};
use crate::layout::context::Context;
use crate::layout::geometry::Span;
use crate::model::*;

/// How many percent wider than its line a stored line's text may measure. Our
/// widths for a font that we know nothing of are wrong by less than this.
const MOST_OVERFLOW_PERCENT: i32 = 25;

/// Whether the stored lines can be what Hancom made of this paragraph.
pub fn are_sound(paragraph: &Composed) -> bool {
    let source = paragraph.source;
    let lines = &source.lines;
    let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return false };
    let follows = |a: &StoredLine, b: &StoredLine| {
        a.start < b.start || (a.start == b.start && (a.empty || b.empty))
    };
    first.start == TextPos(0)
        && !(paragraph.omits_text && lines.len() > 1)
        && last.start <= source.end
        && lines.iter().all(|line| line.text_height > Hu::ZERO)
        && lines.windows(2).all(|pair| follows(&pair[0], &pair[1]))
        && (0..lines.len()).all(|index| holds_its_text(paragraph, lines, index))
}

/// Whether a stored piece has room for the text that it claims.
fn holds_its_text(paragraph: &Composed, lines: &[StoredLine], index: usize) -> bool {
    let piece = piece(paragraph, lines, index);
    let atoms = &paragraph.atoms[piece.atoms];
    let Some(last) = atoms.iter().rposition(|atom| !atom.is_space()) else { return true };
    let atoms = &atoms[..last];
    if atoms.iter().any(|atom| matches!(atom.kind, AtomKind::LineBreak)) {
        return false;
    }
    let width: Hu = atoms.iter().map(|atom| atom.advance).sum();
    let spaces: Hu = atoms.iter().filter(|atom| atom.is_space()).map(|atom| atom.advance).sum();
    // Later lines may be in a wider column than the one that the paragraph begins in.
    let own = if index == 0 { piece.span.width() } else { lines[index].width };
    let room = own.percent(100 + MOST_OVERFLOW_PERCENT);
    paragraph.wrap != LineWrap::Break || width - spaces.percent(paragraph.shape.condense) <= room
}

/// The stored line that begins at `start`.
pub fn line(ctx: &Context, paragraph: &Composed, lines: &[StoredLine], start: LineStart) -> Line {
    let first = lines[start.piece];
    let more = lines[start.piece + 1..]
        .iter()
        .take_while(|l| !l.first_piece && !first.last_piece && l.y == first.y && l.x > first.x);
    let end = start.piece + 1 + more.count();
    let pieces: SmallVec<_> = (start.piece..end).map(|i| piece(paragraph, lines, i)).collect();
    let next = lines.get(end).map(|line| LineStart {
        atom: atom_at(paragraph, line.start),
        number: start.number + 1,
        piece: end,
    });
    let mut line = Line { stored: Some(first), ..Line::new(ctx, paragraph, start, next, pieces) };
    // Only the document knows the heights of its own fonts.
    let from_fonts = paragraph.shape.font_line_height && line.own(&paragraph.objects).is_empty();
    if from_fonts {
        (line.height, line.baseline, line.spacing) =
            (first.text_height, first.baseline, first.spacing);
    }
    // A drawing takes more room than its size when it has effects or has grown with
    // its text, and an equation is as high as Hancom set it.
    let mut tallest =
        line.own(&paragraph.objects).iter().filter(|(_, object)| object.size.height == line.height);
    let believed = tallest.any(|(_, object)| match object.source.kind {
        ObjectKind::Table(_) => false,
        ObjectKind::Equation(_) => true,
        _ => first.text_height > line.height,
    });
    if believed {
        line.height = first.text_height;
    }
    line
}

fn piece(paragraph: &Composed, lines: &[StoredLine], index: usize) -> Piece {
    let line = lines[index];
    let end =
        lines.get(index + 1).map_or(paragraph.atoms.len(), |next| atom_at(paragraph, next.start));
    Piece {
        atoms: atom_at(paragraph, line.start)..end,
        span: Span {
            left: line.x,
            right: (line.x + line.width).min(paragraph.span.right).max(line.x),
        },
    }
}

/// The index of the first atom at or after `pos`.
fn atom_at(paragraph: &Composed, pos: TextPos) -> usize {
    paragraph.atoms.partition_point(|atom| atom.pos < pos)
}

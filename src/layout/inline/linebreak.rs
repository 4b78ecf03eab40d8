//! Choosing where lines end. Like Hancom, it fills each line as far as it can.

use smallvec::SmallVec;

use super::line::{Line, LineStart, Piece};
use super::{Atom, AtomKind, Composed, tabs};
use crate::layout::context::Context;
use crate::layout::geometry::Span;
use crate::model::*;

const NOT_AT_START: &str = "!%),.:;>?]^`}~°·’”․‥…‰‱′″‴‵‶‷℃℉、。〃々〉》」』】〕〗〙〛゛゜ゝゞ・ーヽヾ！％），．：；＞？］＾｀｝～｣･\
                            ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ\u{F0855}";
const NOT_AT_END: &str = "$(<[\\{¢£¤¥§৲৳฿‘“〈《「『【〔〖〘〚＄（＜［＼｛｢￠￡￥￦\u{F0854}";

/// Breaks the line that begins at `start` into one piece for each of `spans`.
pub fn line(ctx: &Context, paragraph: &Composed, start: LineStart, spans: &[Span]) -> Line {
    let atoms = &paragraph.atoms;
    let mut pieces = SmallVec::new();
    let mut at = start.atom;
    let mut forced = false;
    for (index, &span) in spans.iter().enumerate() {
        let indent = if index == 0 { paragraph.text_start(start.number == 0) } else { Hu::ZERO };
        let end = fill(ctx, paragraph, at, Span { left: span.left + indent, ..span });
        pieces.push(Piece { atoms: at..end, span });
        forced = end > at && matches!(atoms[end - 1].kind, AtomKind::LineBreak);
        at = end;
        if forced || at == atoms.len() {
            break;
        }
    }
    let next = LineStart { atom: at, number: start.number + 1, piece: 0 };
    Line::new(ctx, paragraph, start, (forced || at < atoms.len()).then_some(next), pieces)
}

/// The end of the longest run of atoms from `start` that fits `span`. It has at least one.
fn fill(ctx: &Context, paragraph: &Composed, start: usize, span: Span) -> usize {
    let atoms = &paragraph.atoms;
    let mut x = span.left;
    let mut spaces = Hu::ZERO;
    for (index, atom) in atoms.iter().enumerate().skip(start) {
        match atom.kind {
            AtomKind::LineBreak => return index + 1,
            // Spaces at the end of a line hang over its edge.
            AtomKind::Space => {
                x += atom.advance;
                spaces += atom.advance;
                continue;
            }
            AtomKind::Tab(_) => x += tabs::resolve(ctx, paragraph, &atoms[index + 1..], x).width,
            AtomKind::Char(..) | AtomKind::Object(_) => x += atom.advance,
        }
        let overflows = x - spaces.percent(paragraph.shape.condense) > span.right;
        if overflows && index > start && paragraph.wrap == LineWrap::Break {
            let allowed = |&at: &usize| may_break(ctx, paragraph.shape, &atoms[at - 1], &atoms[at]);
            return (start + 1..=index).rev().find(allowed).unwrap_or(index);
        }
    }
    atoms.len()
}

/// Whether a line may end between two atoms.
fn may_break(ctx: &Context, shape: &ParaShape, before: &Atom, after: &Atom) -> bool {
    let (AtomKind::Char(left, left_script), AtomKind::Char(right, right_script)) =
        (before.kind, after.kind)
    else {
        return !after.is_space();
    };
    let (not_at_start, not_at_end) = match &ctx.document.forbidden {
        Some(own) => (own.line_start.as_str(), own.line_end.as_str()),
        None => (NOT_AT_START, NOT_AT_END),
    };
    if before.pos == after.pos
        || left == NO_BREAK_SPACE
        || right == NO_BREAK_SPACE
        || not_at_end.contains(left)
        || not_at_start.contains(right)
    {
        return false;
    }
    let breaks_freely = |script| match script {
        Script::Latin | Script::Other => shape.latin_break == LatinBreak::Letter,
        _ => shape.korean_break == KoreanBreak::Syllable,
    };
    matches!(left, '-' | SOFT_HYPHEN) || breaks_freely(left_script) || breaks_freely(right_script)
}

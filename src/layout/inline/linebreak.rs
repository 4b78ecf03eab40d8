//! Choosing where lines end. Like Hancom, it fills each line as far as it can.

use smallvec::SmallVec;

use super::line::{Line, LineStart, Piece};
use super::{Atom, AtomKind, Composed, breaks, tabs};
use crate::geometry::Span;
use crate::layout::context::Engine;
use crate::model::{Control, Hu, LineWrap};

/// Breaks the line that begins at `start` into one piece for each of `spans`.
pub fn line(engine: &Engine, paragraph: &Composed, start: LineStart, spans: &[Span]) -> Line {
    let atoms = &paragraph.atoms;
    let mut pieces = SmallVec::new();
    let mut at = start.atom;
    let mut forced = false;
    for (index, &span) in spans.iter().enumerate() {
        let indent = if index == 0 { paragraph.text_start(start) } else { Hu::ZERO };
        let room = Span { left: span.left + indent, ..span };
        let is_left_empty =
            start.number == 0 && spans.len() == 1 && leaves_controls_behind(paragraph, room);
        let end = if is_left_empty { at } else { fill(engine, paragraph, at, room) };
        pieces.push(Piece { atoms: at..end, span });
        forced = end > at && matches!(atoms[end - 1].kind, AtomKind::LineBreak);
        at = end;
        if forced || at == atoms.len() {
            break;
        }
    }
    let next = LineStart { atom: at, number: start.number + 1, piece: 0 };
    Line::new(engine, paragraph, start, (forced || at < atoms.len()).then_some(next), pieces)
}

/// Whether the paragraph's first line holds only controls and anchors, because the
/// object after them is too wide for it. A column definition takes no such line.
fn leaves_controls_behind(paragraph: &Composed, span: Span) -> bool {
    let opens =
        |control: &(usize, &Control)| control.0 == 0 && !matches!(control.1, Control::Columns(_));
    paragraph.wrap == LineWrap::Break
        && paragraph
            .objects
            .first()
            .is_some_and(|(at, object)| *at == 0 && object.size.width > span.width())
        && (paragraph.controls.iter().any(opens)
            || paragraph.floats.first().is_some_and(|(at, _)| *at == 0))
}

/// The end of the longest run of atoms from `start` that fits `span`. It has at least one.
fn fill(engine: &Engine, paragraph: &Composed, start: usize, span: Span) -> usize {
    let atoms = &paragraph.atoms;
    let wraps = paragraph.wrap == LineWrap::Break;
    let mut x = span.left;
    // The width of the spaces that may be condensed: those between words, since the last tab.
    let mut spaces = None;
    for (index, atom) in atoms.iter().enumerate().skip(start) {
        match atom.kind {
            AtomKind::LineBreak => return index + 1,
            // A space past the edge hangs there and ends the line. So spaces are condensed to
            // finish a word, but never to begin one.
            AtomKind::Space if wraps && space_end(atoms, index, x) > span.right => {
                let is_last = atoms
                    .get(index + 1)
                    .is_some_and(|next| matches!(next.kind, AtomKind::LineBreak));
                return index + 1 + usize::from(is_last);
            }
            AtomKind::Space => {
                x += atom.advance;
                spaces = spaces.map(|spaces| spaces + atom.advance - atom.gap);
                continue;
            }
            AtomKind::Tab => {
                x += tabs::resolve(engine, paragraph, &atoms[index + 1..], x).width;
                spaces = None;
            }
            AtomKind::Char(..) | AtomKind::Compound(..) | AtomKind::Object(_) => {
                x += atom.advance;
                spaces.get_or_insert(Hu::ZERO);
            }
        }
        if wraps && index > start && x - atom.gap > span.right {
            let saved = spaces.unwrap_or_default().percent(paragraph.shape.condense);
            let over = x - atom.gap - saved - span.right;
            if over > Hu::ZERO {
                return breaks::last_before(engine, paragraph, start, index, over);
            }
        }
    }
    atoms.len()
}

/// Where the space at `index`, which begins at `x`, ends for the purpose of fitting. The first
/// space after a word needs no room.
fn space_end(atoms: &[Atom], index: usize, x: Hu) -> Hu {
    if atoms[..index].last().is_some_and(Atom::is_space) { x + atoms[index].advance } else { x }
}

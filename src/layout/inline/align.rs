//! Placing a piece's atoms between its edges.

use super::line::{Line, Piece};
use super::{Atom, AtomKind, Composed, breaks, tabs};
use crate::font::is_right_to_left;
use crate::layout::context::Context;
use crate::layout::geometry::Span;
use crate::model::{Align, Hu, LineKind, LineWrap};

/// Where an atom stands, measured from the column's left edge.
#[derive(Debug, Clone, Copy)]
pub struct Slot {
    pub span: Span,
    /// The leader of a tab.
    pub leader: Option<LineKind>,
}

/// A piece with its atoms placed.
pub struct Aligned {
    /// The left edge of the paragraph's head, if it stands on this piece.
    pub head: Hu,
    /// One for each atom. Spaces that end the piece are left out.
    pub slots: Vec<Slot>,
    /// The piece ends within a word, and a hyphen follows its last slot.
    pub hyphenated: bool,
}

/// Which gaps take up the difference between the text's width and the piece's.
#[derive(Clone, Copy, PartialEq)]
enum Spread {
    Nowhere,
    Spaces,
    Letters,
}

pub fn align(ctx: &Context, paragraph: &Composed, line: &Line, piece: &Piece) -> Aligned {
    let all = &paragraph.atoms[piece.atoms.clone()];
    let forced = all.last().is_some_and(|atom| matches!(atom.kind, AtomKind::LineBreak));
    let ends_paragraph = piece.atoms.end == paragraph.atoms.len();
    let visible =
        all.iter().rposition(|a| !matches!(a.kind, AtomKind::Space | AtomKind::LineBreak));
    let visible = visible.map_or(0, |last| last + 1);
    // Spaces that the author typed at the very end count as text, as far as they fit.
    let kept = if ends_paragraph || forced { all.len() } else { visible };

    let leads = piece.atoms.start == line.start.atom;
    let indent = if leads { paragraph.text_start(line.is_first()) } else { Hu::ZERO };
    let mut x = piece.span.left + indent;
    let mut slots = Vec::with_capacity(kept);
    // Only the text after the last tab is stretched.
    let mut flexible = 0;
    for (index, atom) in all[..kept].iter().enumerate() {
        let (mut width, mut leader) = (atom.advance, None);
        if let AtomKind::Tab(_) = atom.kind {
            let tab = tabs::resolve(ctx, paragraph, &all[index + 1..visible], x);
            (width, leader, flexible) = (tab.width, tab.leader, index + 1);
        } else if index >= visible && x + width > piece.span.right {
            break;
        }
        slots.push(Slot { span: Span { left: x, right: x + width }, leader });
        x += width;
    }

    // Spaces that indent the text keep their width.
    flexible += all[flexible..visible].iter().take_while(|atom| atom.is_space()).count();
    let atoms = &all[flexible..visible];
    let spaces = atoms.iter().filter(|atom| atom.is_space()).count();
    let at_spaces = if spaces > 0 { Spread::Spaces } else { Spread::Letters };
    let hyphen = breaks::hyphen_at(ctx, paragraph, piece.atoms.end);
    // The spacing after the last letter hangs over the edge.
    let hanging = all[..slots.len()].last().map_or(Hu::ZERO, |last| last.gap);
    let slack = piece.span.right - x + hanging - hyphen.unwrap_or_default();
    let (shift, spread) = match paragraph.shape.align {
        _ if slack < Hu::ZERO && paragraph.wrap == LineWrap::Squeeze => (Hu::ZERO, Spread::Letters),
        _ if slack < Hu::ZERO && paragraph.shape.condense > 0 => (Hu::ZERO, at_spaces),
        _ if slack < Hu::ZERO && paragraph.objects.is_empty() => (Hu::ZERO, Spread::Letters),
        _ if slack < Hu::ZERO => (Hu::ZERO, Spread::Nowhere),
        Align::Left => (Hu::ZERO, Spread::Nowhere),
        Align::Right => (slack, Spread::Nowhere),
        Align::Centre => (slack / 2, Spread::Nowhere),
        Align::Justify if ends_paragraph || forced => (Hu::ZERO, Spread::Nowhere),
        Align::Justify | Align::Split => (Hu::ZERO, at_spaces),
        Align::Distribute => (Hu::ZERO, Spread::Letters),
    };
    let gaps = match spread {
        Spread::Nowhere => 0,
        Spread::Spaces => spaces,
        Spread::Letters => atoms.len().saturating_sub(1),
    } as i32;
    let mut passed = 0;
    for (index, slot) in slots.iter_mut().enumerate() {
        slot.span.left += shift + slack.scale(passed, gaps);
        let widens = spread == Spread::Letters || all[index].is_space();
        passed += i32::from(index >= flexible && widens && passed < gaps);
        slot.span.right += shift + slack.scale(passed, gaps);
    }
    mirror_right_to_left(&all[..slots.len()], &mut slots);
    Aligned {
        head: piece.span.left + paragraph.indent(true) + shift,
        slots,
        hyphenated: hyphen.is_some(),
    }
}

/// Reverses each run of right-to-left words in place. Numbers within it keep their own order.
fn mirror_right_to_left(atoms: &[Atom], slots: &mut [Slot]) {
    let is_word =
        |atom: &Atom| matches!(atom.kind, AtomKind::Compound(c, _) if is_right_to_left(c));
    let is_neutral = |atom: &Atom| atom.character().is_some_and(|c| !c.is_alphabetic());
    let is_digit = |atom: &Atom| atom.character().is_some_and(|c| c.is_ascii_digit());
    let mirror = |slots: &mut [Slot]| {
        let edges = slots.iter().flat_map(|slot| [slot.span.left, slot.span.right]);
        let sum = edges.clone().min().unwrap_or_default() + edges.max().unwrap_or_default();
        for slot in slots {
            slot.span = Span { left: sum - slot.span.right, right: sum - slot.span.left };
        }
    };
    let mut from = 0;
    while let Some(start) = atoms[from..].iter().position(is_word).map(|at| from + at) {
        let run = atoms[start..].iter().take_while(|atom| is_word(atom) || is_neutral(atom));
        from = start
            + 1
            + run.enumerate().filter(|(_, atom)| is_word(atom)).last().map_or(0, |(at, _)| at);
        mirror(&mut slots[start..from]);
        let mut at = start;
        for same in atoms[start..from].chunk_by(|a, b| is_digit(a) && is_digit(b)) {
            mirror(&mut slots[at..at + same.len()]);
            at += same.len();
        }
    }
}

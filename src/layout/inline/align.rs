//! Placing a piece's atoms between its edges.

use super::line::{Line, Piece};
use super::{AtomKind, Composed, tabs};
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
    let slack = piece.span.right - x;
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
    Aligned { head: piece.span.left + paragraph.indent(true) + shift, slots }
}

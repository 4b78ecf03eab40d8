//! The order of right-to-left words within a left-to-right line.

use super::align::Slot;
use super::{Atom, AtomKind};
use crate::font::is_right_to_left;
use crate::geometry::Span;

/// Reverses each run of right-to-left words in place. Numbers within it keep their own order.
pub fn mirror_right_to_left(atoms: &[Atom], slots: &mut [Slot]) {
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

//! Moving the atoms of a line into the order in which they are seen.

use super::align::Slot;
use super::{Atom, AtomKind};
use crate::font::Levels;
use crate::geometry::Span;
use crate::model::{Hu, ReadingDirection};

/// The levels of `atoms`, or `None` if they all run from left to right.
pub fn levels(atoms: &[Atom], base: ReadingDirection) -> Option<Levels> {
    let first_character = |atom: &Atom| match atom.kind {
        AtomKind::Tab | AtomKind::LineBreak => '\t',
        _ => atom.character().unwrap_or('\u{FFFC}'),
    };
    Levels::of(atoms.iter().map(first_character), base)
}

/// Sets `slots` side by side from `left` on, in the order that `levels` gives them. The first slot
/// is that of the atom at `first`.
pub fn reorder(levels: &Levels, first: usize, slots: &mut [Slot], mut left: Hu) {
    for atom in levels.left_to_right(first..first + slots.len()) {
        let slot = &mut slots[atom - first];
        slot.span = Span { left, right: left + slot.span.width() };
        slot.is_reversed = levels.is_reversed(atom);
        left = slot.span.right;
    }
}

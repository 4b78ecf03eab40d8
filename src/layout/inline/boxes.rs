//! The borders of characters, which lie outside them and take room.

use super::atom::{Atom, Stretch};
use crate::geometry::Area;
use crate::layout::context::Engine;
use crate::model::{CharShape, Hu, Id, Line, Sides};
use crate::page::Frame;
use crate::work::Limited;

/// The lines around some characters, of which there is at least one.
#[derive(Clone, Copy, PartialEq)]
pub struct CharBox<'a>(&'a Sides<Option<Line>>);

impl<'a> CharBox<'a> {
    pub fn of(engine: &Engine<'a>, shape: Id<CharShape>) -> Option<Self> {
        let lines = &engine.border_fill(engine.document.char_shapes[shape].border_fill)?.borders;
        (*lines != Sides::splat(None)).then_some(Self(lines))
    }

    /// The room that each side takes.
    pub fn widths(self) -> Sides<Hu> {
        self.0.map(|line| line.map_or(Hu::ZERO, |line| line.width))
    }

    /// Draws it around characters that fill `bounds`, whose last has the right side's room.
    pub fn paint(self, engine: &Engine, frame: &mut Frame, bounds: Area) -> Limited<()> {
        let widths = self.widths();
        let inside = Area { right: bounds.right - widths.right, ..bounds };
        engine.drawer.border(frame, inside.outset(widths.map(|width| width / 2)).rect(), *self.0)
    }
}

/// Makes room for the left and the right side of each box. Neighbours with the same lines share one.
pub fn make_room(engine: &Engine, stretches: &[Stretch], atoms: &mut [Atom]) {
    if stretches.iter().all(|stretch| CharBox::of(engine, stretch.shape).is_none()) {
        return;
    }
    let box_of = |atom: &Atom| CharBox::of(engine, stretches[atom.stretch as usize].shape);
    for at in 0..atoms.len() {
        let (own, next) = (box_of(&atoms[at]), atoms.get(at + 1).and_then(box_of));
        if own != next {
            let closing = own.map_or(Hu::ZERO, |own| own.widths().right);
            atoms[at].advance += closing + next.map_or(Hu::ZERO, |next| next.widths().left);
        }
    }
}

//! Placing a piece's atoms between its edges.

use super::line::{Line, Piece};
use super::{Atom, AtomKind, Composed, bidi, breaks, tabs};
use crate::geometry::Span;
use crate::layout::context::Engine;
use crate::model::{Align, Hu, LineKind, LineWrap, ReadingDirection};

/// An overfull line takes this many percent from its spaces before it tightens its letters.
const SPACE_SHRINK_PERCENT: i32 = 20;

/// Where an atom stands, measured from the column's left edge.
#[derive(Debug, Clone, Copy)]
pub struct Slot {
    pub span: Span,
    /// The leader of a tab.
    pub leader: Option<LineKind>,
    /// The atom is read from right to left.
    pub is_reversed: bool,
}

impl Slot {
    pub fn new(span: Span) -> Self {
        Self { span, leader: None, is_reversed: false }
    }
}

/// A piece with its atoms placed.
pub struct Aligned {
    /// The left edge of the paragraph's head, if it stands on this piece.
    pub head: Hu,
    /// One for each atom. Spaces that hang over the edge are left out.
    pub slots: Vec<Slot>,
    /// The piece ends within a word, and a hyphen follows its last slot.
    pub hyphenated: bool,
}

/// Where the difference between the text's width and the piece's goes.
#[derive(Debug, Default, Clone, Copy)]
struct Spread {
    /// Before the text.
    shift: Hu,
    /// Shared among the spaces.
    spaces: Hu,
    /// Shared among the gaps after letters.
    letters: Hu,
}

pub fn align(engine: &Engine, paragraph: &Composed, line: &Line, piece: &Piece) -> Aligned {
    let all = &paragraph.atoms[piece.atoms.clone()];
    let is_blank = |atom: &Atom| matches!(atom.kind, AtomKind::Space | AtomKind::LineBreak);
    let visible = all.iter().rposition(|atom| !is_blank(atom)).map_or(0, |last| last + 1);
    let forced = all.last().is_some_and(|atom| matches!(atom.kind, AtomKind::LineBreak));
    let is_last = forced || piece.atoms.end == paragraph.atoms.len();

    let leads = piece.atoms.start == line.start.atom;
    let left = piece.span.left + if leads { paragraph.text_start(line.start) } else { Hu::ZERO };
    let mut slots = natural_slots(engine, paragraph, &all[..visible], left);
    // Spaces at the end, and the spacing after the last letter, do not count as text.
    let right = slots.last().map_or(left, |last| last.span.right - all[visible - 1].gap);
    let hyphen = breaks::hyphen_at(engine, paragraph, piece.atoms.end);
    let slack = piece.span.right - right - hyphen.unwrap_or_default();

    // What comes before the last tab stays where it is, and so do the spaces that indent a line.
    let after_tab = all[..visible].iter().rposition(|atom| matches!(atom.kind, AtomKind::Tab));
    let fixed = after_tab.map_or_else(
        || all[..visible].iter().take_while(|atom| atom.is_space()).count(),
        |tab| tab + 1,
    );
    let spread = Spread::new(paragraph, &all[fixed..visible], slack, is_last);
    spread.apply(&all[fixed..visible], &mut slots[fixed..]);
    slots.iter_mut().for_each(|slot| slot.span = slot.span.shifted(spread.shift));

    // Spaces that the author typed at the very end may be underlined, as far as they fit.
    let mut x = slots.last().map_or(left + spread.shift, |last| last.span.right);
    for atom in all[visible..].iter().filter(|_| is_last) {
        let span = Span { left: x, right: x + atom.advance };
        if span.right > piece.span.right {
            break;
        }
        slots.push(Slot::new(span));
        x = span.right;
    }
    let head = piece.span.left + paragraph.first_indent() + spread.shift;
    let mut aligned = Aligned { head, slots, hyphenated: hyphen.is_some() };
    aligned.reorder(paragraph, piece);
    aligned
}

impl Aligned {
    /// Gives right-to-left text its places. A paragraph that is read from the right is the mirror
    /// image of one that is read from the left, with its indent, its head and its tab stops. That is
    /// inferred from other word processors.
    fn reorder(&mut self, paragraph: &Composed, piece: &Piece) {
        let Some(levels) = &paragraph.levels else { return };
        let edges = self.slots.first().zip(self.slots.last());
        let (mut left, right) =
            edges.map(|(first, last)| (first.span.left, last.span.right)).unwrap_or_default();
        if paragraph.shape.reading_direction == ReadingDirection::RightToLeft {
            let mirror = |x: Hu| piece.span.left + piece.span.right - x;
            left = mirror(right);
            if let Some(head) = &paragraph.head {
                self.head = mirror(self.head + head.offset + head.natural_width) - head.offset;
            }
        }
        bidi::reorder(levels, piece.atoms.start, &mut self.slots, left);
    }
}

/// The slots of `atoms` from `x` on, before any alignment.
fn natural_slots(engine: &Engine, paragraph: &Composed, atoms: &[Atom], mut x: Hu) -> Vec<Slot> {
    let slot = |(index, atom): (usize, &Atom)| {
        let tab = matches!(atom.kind, AtomKind::Tab)
            .then(|| tabs::resolve(engine, paragraph, &atoms[index + 1..], x));
        let (width, leader) = tab.map_or((atom.advance, None), |tab| (tab.width, tab.leader));
        let left = x;
        x += width;
        Slot { leader, ..Slot::new(Span { left, right: x }) }
    };
    atoms.iter().enumerate().map(slot).collect()
}

impl Spread {
    /// Shares out `slack` among `atoms`, which end their paragraph or a forced line if `is_last`.
    fn new(paragraph: &Composed, atoms: &[Atom], slack: Hu, is_last: bool) -> Self {
        let spaces = || atoms.iter().filter(|atom| atom.is_space());
        let with_spaces = |spaces: Hu| Self { shift: Hu::ZERO, spaces, letters: slack - spaces };
        let evenly = || with_spaces(slack.scale(spaces().count() as i32, atoms.len() as i32 - 1));
        if slack < Hu::ZERO {
            let shrink = spaces()
                .map(|space| space.advance - space.gap)
                .sum::<Hu>()
                .percent(SPACE_SHRINK_PERCENT);
            let has_object = atoms.iter().any(|atom| matches!(atom.kind, AtomKind::Object(_)));
            return match paragraph.wrap {
                LineWrap::Squeeze => evenly(),
                // An object that is too wide for its line runs over the edge.
                _ if has_object => Self { spaces: slack.max(-shrink), ..Self::default() },
                _ => with_spaces(slack.max(-shrink)),
            };
        }
        // Left and right name the edges of the paper, also where the line is mirrored afterwards.
        let far_edge = match paragraph.shape.reading_direction {
            ReadingDirection::LeftToRight => Align::Right,
            ReadingDirection::RightToLeft => Align::Left,
        };
        match paragraph.shape.align {
            edge if edge == far_edge => Self { shift: slack, ..Self::default() },
            Align::Left | Align::Right => Self::default(),
            Align::Centre => Self { shift: slack / 2, ..Self::default() },
            Align::Justify if is_last => Self::default(),
            Align::Justify | Align::Split if spaces().next().is_some() => with_spaces(slack),
            Align::Justify | Align::Split | Align::Distribute => evenly(),
        }
    }

    /// Widens the slots of `atoms`, and moves those after them.
    fn apply(self, atoms: &[Atom], slots: &mut [Slot]) {
        if self.spaces == Hu::ZERO && self.letters == Hu::ZERO {
            return;
        }
        let spaces = atoms.iter().filter(|atom| atom.is_space()).count() as i32;
        let letters = atoms.len() as i32 - 1 - spaces;
        let (mut spaces_passed, mut letters_passed) = (0, 0);
        let (mut by_spaces, mut by_letters) = (Hu::ZERO, Hu::ZERO);
        for (atom, slot) in atoms.iter().zip(slots) {
            slot.span.left += by_spaces + by_letters;
            if atom.is_space() {
                spaces_passed += 1;
                by_spaces = self.spaces.scale(spaces_passed, spaces);
            } else if self.letters != Hu::ZERO {
                letters_passed = letters.min(letters_passed + 1);
                by_letters = self.letters.scale(letters_passed, letters);
            }
            slot.span.right += by_spaces + by_letters;
        }
    }
}

//! Painting a line.

use super::align::{Slot, align};
use super::atom::{Atom, AtomKind, Stretch};
use super::boxes::CharBox;
use super::compound::Compound;
use super::glyphs::Pen;
use super::{Composed, Line, Piece, bidi};
use crate::geometry::{Area, Span, ascent, point};
use crate::layout::context::Engine;
use crate::layout::links::link_target;
use crate::layout::styles::Advance;
use crate::model::{CharShape, Compatibility, Hu, LineAlign, LineWrap, Script, Xy};
use crate::page::{Frame, Group, Link, Role, Tag};
use crate::warning::{Warning, WarningKind};
use crate::work::{Limited, Task};

/// Draws a line, with the top of the line at the column's left edge as the origin.
pub fn paint_line(engine: &Engine, paragraph: &Composed, line: &Line) -> Limited<Group> {
    let mut frame = Frame::new();
    let mut extent: Option<Span> = None;
    for (index, piece) in line.pieces.iter().enumerate() {
        let aligned = align(engine, paragraph, line, piece);
        let narrowing = narrowing(paragraph, &paragraph.atoms[piece.atoms.clone()], &aligned.slots);
        let painter = Painter { engine, paragraph, line, narrowing };
        if index == 0 && line.is_first() && paragraph.visible_head().is_some() {
            painter.head(&mut frame, aligned.head)?;
            extent = Some(Span { left: aligned.head, right: aligned.head });
        }
        if is_illegible(paragraph, piece) {
            let text: String = paragraph.title().chars().take(20).collect();
            let message = format!(
                "the text that begins \"{text}\" must stay on one line, and is too long to be read there"
            );
            frame.push(Warning::new(WarningKind::Overflow, message));
        }
        let mut slots = aligned.slots.as_slice();
        let atoms = &paragraph.atoms[piece.atoms.start..][..slots.len()];
        let stretch_of = |atom: &Atom| &paragraph.stretches[atom.stretch as usize];
        for atoms in atoms.chunk_by(|a, b| a.stretch == b.stretch) {
            let own;
            (own, slots) = slots.split_at(atoms.len());
            let span = painter.stretch(
                &mut frame,
                stretch_of(&atoms[0]),
                atoms,
                own,
                &paragraph.compounds,
            )?;
            extent = Some(extent.map_or(span, |extent| joined(extent, span)));
        }
        painter.boxes(&mut frame, atoms, &aligned.slots)?;
        if let (true, Some(last), Some(slot)) =
            (aligned.hyphenated, atoms.last(), aligned.slots.last())
        {
            let hyphen = Atom::new(
                AtomKind::Char('-', Script::Latin),
                last.pos,
                Advance::default(),
                last.stretch,
            );
            let slot = Slot::new(Span { left: slot.span.right, ..slot.span });
            painter.stretch(&mut frame, stretch_of(last), &[hyphen], &[slot], &[])?;
        }
    }
    let bounds = extent.unwrap_or_default().between(Hu::ZERO, line.height);
    Ok(Group::new(frame).tagged(Tag::Line(bounds.rect())))
}

/// The factor on the glyphs' width that keeps the letters of an overfull stored line apart.
///
/// Such a line is kept because Hancom had a narrower font, so its glyphs are narrowed too, once their
/// side bearings are used up. This is our own rule.
fn narrowing(paragraph: &Composed, atoms: &[Atom], slots: &[Slot]) -> f32 {
    /// Letters touch when they are set closer than this share of their advance.
    const CLOSEST: f32 = 0.97;
    if !paragraph.has_stored_lines() || paragraph.wrap != LineWrap::Break {
        return 1.0;
    }
    let letters =
        atoms.iter().zip(slots).filter(|(atom, _)| matches!(atom.kind, AtomKind::Char(..)));
    let (needed, given) = letters.fold((Hu::ZERO, Hu::ZERO), |(needed, given), (atom, slot)| {
        (needed + atom.advance, given + slot.span.width())
    });
    if given <= Hu::ZERO || given >= needed {
        1.0
    } else {
        (given.0 as f32 / needed.0 as f32 / CLOSEST).min(1.0)
    }
}

/// Whether a line that must not wrap (한 줄로 입력) is squeezed so far that its letters lie over each
/// other. Hancom squeezes without limit too.
fn is_illegible(paragraph: &Composed, piece: &Piece) -> bool {
    /// Letters touch at about 85% of their width. Below this they can no longer be told apart.
    const LEAST_PERCENT: i32 = 60;
    if paragraph.wrap != LineWrap::Squeeze {
        return false;
    }
    let atoms = paragraph.atoms[piece.atoms.clone()].iter();
    let letters =
        atoms.filter(|atom| matches!(atom.kind, AtomKind::Char(..) | AtomKind::Compound(..)));
    letters.clone().count() > 1
        && letters.map(|atom| atom.advance).sum::<Hu>().percent(LEAST_PERCENT) > piece.span.width()
}

fn joined(a: Span, b: Span) -> Span {
    Span { left: a.left.min(b.left), right: a.right.max(b.right) }
}

struct Painter<'p, 'a> {
    engine: &'p Engine<'a>,
    paragraph: &'p Composed<'a>,
    line: &'p Line,
    /// The factor on the width of each glyph.
    narrowing: f32,
}

impl Painter<'_, '_> {
    fn head(&self, frame: &mut Frame, left: Hu) -> Limited<()> {
        let Some(head) = &self.paragraph.head else { return Ok(()) };
        let mut x = left + head.offset;
        let mut label = Frame::new();
        if let Some((image, size)) = &head.picture {
            let at = Xy::new(x, self.top_of(size.height, ascent(size.height)));
            self.engine.drawer.image(&mut label, image, Area::new(at, *size).rect())?;
        } else {
            let slot = |atom: &Atom| {
                let left = x;
                x += atom.advance;
                Slot::new(Span { left, right: x })
            };
            let mut slots: Vec<Slot> = head.atoms.iter().map(slot).collect();
            if let Some(levels) = bidi::levels(&head.atoms, self.paragraph.shape.reading_direction)
            {
                bidi::reorder(&levels, 0, &mut slots, left + head.offset);
            }
            self.stretch(&mut label, &head.stretch, &head.atoms, &slots, &head.compounds)?;
            // The gap after the head parts it from the first word, as a typed space would.
            if !head.text.ends_with(char::is_whitespace) {
                label.end_word(x.pt());
            }
        }
        frame.push(Group::new(label).tagged(Tag::Element(self.paragraph.source.id, Role::Label)));
        Ok(())
    }

    /// Draws atoms of one stretch, and returns the span that they cover.
    fn stretch(
        &self,
        frame: &mut Frame,
        stretch: &Stretch,
        atoms: &[Atom],
        slots: &[Slot],
        compounds: &[Compound],
    ) -> Limited<Span> {
        let engine = self.engine;
        let shape = &engine.document.char_shapes[stretch.shape];
        let span = slots.iter().map(|slot| slot.span).reduce(joined).unwrap_or_default();

        let bounds = self.bounds(span, shape.size);
        let baseline = bounds.top + ascent(shape.size);
        let pen = Pen {
            engine,
            stretch,
            shape,
            compounds,
            baseline,
            direction: self.paragraph.direction,
            narrowing: self.narrowing,
        };

        // The glyphs are paid for beforehand, as a shadow can have sixty copies of each.
        let glyphs_of = |atom: &Atom| match atom.kind {
            AtomKind::Compound(_, index) => compounds[index as usize].set.glyphs.len(),
            _ => 1,
        };
        let glyphs: usize = atoms.iter().map(glyphs_of).sum();
        engine.work.spend([(Task::Letter, glyphs), (Task::Glyph, glyphs * pen.extra_glyphs())])?;

        let drawer = &engine.drawer;
        drawer.text_background(frame, shape, stretch.highlight, bounds)?;
        let items_before = frame.items.len();
        pen.backdrop(frame, atoms, slots);
        for (atom, slot) in atoms.iter().zip(slots) {
            if let AtomKind::Object(index) = atom.kind {
                let object = &self.paragraph.objects[index as usize].1;
                let at =
                    Xy::new(slot.span.left, self.top_of(object.size.height, object.baseline()));
                frame.place(point(at), object.paint(engine)?);
            } else if let Some(kind) = slot.leader {
                drawer.leader(frame, shape, kind, slot.span.between(bounds.top, bounds.bottom))?;
            }
            pen.atom(frame, atom, slot);
        }
        pen.emphasis(frame, atoms, slots);
        engine.work.spend([(Task::Item, frame.items.len() - items_before)])?;
        drawer.text_lines(frame, shape, bounds, self.underline(shape, bounds))?;
        if let Some(target) = stretch.link.and_then(link_target) {
            drawer.add(frame, |frame| frame.push(Link { rect: bounds.rect(), target }))?;
        }
        Ok(span)
    }

    /// Draws the borders of characters, one box for all neighbours that have the same.
    fn boxes(&self, frame: &mut Frame, atoms: &[Atom], mut slots: &[Slot]) -> Limited<()> {
        let shape = |atom: &Atom| self.paragraph.stretches[atom.stretch as usize].shape;
        let box_of = |atom: &Atom| CharBox::of(self.engine, shape(atom));
        for atoms in atoms.chunk_by(|a, b| a.stretch == b.stretch || box_of(a) == box_of(b)) {
            let own;
            (own, slots) = slots.split_at(atoms.len());
            let Some(lines) = box_of(&atoms[0]) else { continue };
            let sizes = atoms.iter().map(|atom| self.engine.document.char_shapes[shape(atom)].size);
            let span = own.iter().map(|slot| slot.span).reduce(joined).unwrap_or_default();
            let bounds = self.bounds(span, sizes.max().unwrap_or_default());
            lines.paint(self.engine, frame, bounds)?;
        }
        Ok(())
    }

    /// The height of the underline of characters that fill `bounds`.
    ///
    /// All underlines of a line lie at its bottom, so that they join where the size changes. Word's
    /// layout leaves a tenth of the line free below them. Inferred from reported measurements.
    fn underline(&self, shape: &CharShape, bounds: Area) -> Hu {
        if shape.underline.is_none() || self.paragraph.line_align != LineAlign::Baseline {
            return bounds.bottom;
        }
        let is_word = self.engine.document.compatibility == Compatibility::Word;
        let has_objects = !self.line.own(&self.paragraph.objects).is_empty();
        match (is_word, has_objects) {
            (false, _) => self.line.height.max(bounds.bottom),
            (true, false) => self.line.height.percent(90),
            (true, true) => bounds.bottom,
        }
    }

    /// The area of characters of `size` that cover `span`.
    fn bounds(&self, span: Span, size: Hu) -> Area {
        let top = self.top_of(size, ascent(size));
        span.between(top, top + size)
    }

    /// Where the top of something `height` high lies, whose baseline is `baseline` below its top.
    fn top_of(&self, height: Hu, baseline: Hu) -> Hu {
        match self.paragraph.line_align {
            LineAlign::Baseline => self.line.baseline - baseline,
            LineAlign::Top => Hu::ZERO,
            LineAlign::Centre => (self.line.height - height) / 2,
            LineAlign::Bottom => self.line.height - height,
        }
    }
}

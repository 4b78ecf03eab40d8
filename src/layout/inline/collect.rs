//! From a paragraph's runs to measured atoms.

use super::atom::{Atom, AtomKind, Stretch, TextRole};
use super::compound::Compound;
use super::measure::{self, Measurer};
use super::{Composed, bidi, boxes};
use crate::layout::context::Context;
use crate::layout::counters::decorated;
use crate::layout::object::{Bases, ObjectBox};
use crate::layout::styles::Advance;
use crate::model::{
    Content, Control, Counter, Field, Hu, MarkKind, Note, Object, Paragraph, Run, TextPos,
};
use crate::work::{Limited, Task};

/// The work of taking in a paragraph, apart from measuring its characters and its objects.
pub fn cost(ctx: &Context, source: &Paragraph) -> [(Task, usize); 3] {
    let Paragraph { runs, marks, lines, .. } = source;
    let entries = runs.len() + lines.len() + ctx.labels.open_fields(source).len();
    // The edges of marks cut the text into parts, and each part looks through all marks.
    let comparisons = (runs.len() + 2 * marks.len()).saturating_mul(3 * marks.len());
    [(Task::Block, 1), (Task::Measurement, entries), (Task::Comparison, comparisons)]
}

/// Fills in the atoms, objects and controls of `composed`.
pub fn collect<'a>(ctx: &Context<'a>, composed: &mut Composed<'a>, bases: Bases) -> Limited<()> {
    let source = composed.source;
    composed.atoms.reserve(source.end.0.min(4096) as usize);
    let mut collector = Collector { ctx, composed, fields: Vec::new() };
    ctx.labels.open_fields(source).iter().for_each(|field| collector.open_field(field));
    for run in &source.runs {
        match &run.content {
            Content::Text(text) => collector.text(run, text)?,
            Content::Tab => collector.push(run, AtomKind::Tab, Hu::ZERO),
            Content::LineBreak => collector.push(run, AtomKind::LineBreak, Hu::ZERO),
            Content::Object(object) => collector.object(run, object, bases)?,
            Content::Control(control) => collector.control(run, control)?,
        }
    }
    measure::space_out(ctx, composed);
    boxes::make_room(ctx, &composed.stretches, &mut composed.atoms);
    composed.levels = bidi::levels(&composed.atoms, composed.shape.reading_direction);
    Ok(())
}

struct Collector<'c, 'a> {
    ctx: &'c Context<'a>,
    composed: &'c mut Composed<'a>,
    /// For each open field, outermost first, what it and those around it do to their text.
    fields: Vec<FieldEffect<'a>>,
}

/// What the open fields do to their text.
#[derive(Default, Clone, Copy)]
struct FieldEffect<'a> {
    /// The innermost link.
    link: Option<&'a Field>,
    is_prompt: bool,
}

impl<'a> Collector<'_, 'a> {
    fn text(&mut self, run: &Run, text: &str) -> Limited<()> {
        // The prompt of an unfilled field is for the screen; in print it takes no room.
        if self.field_effect().is_prompt {
            self.composed.omits_text = true;
            return Ok(());
        }
        let marks = &self.composed.source.marks;
        if marks.is_empty() {
            return self.measure(self.stretch(run), text, run.start);
        }
        // Each part of the text lies in the same marks throughout.
        let (mut rest, mut pos) = (text, run.start);
        while !rest.is_empty() {
            let edges = marks.iter().flat_map(|mark| [mark.range.start, mark.range.end]);
            let edge = edges.filter(|&edge| edge > pos).min().unwrap_or(TextPos(u32::MAX));
            let mut end = pos;
            let is_past = |c: char| {
                let past = end >= edge && end > pos;
                end.0 = end.0.saturating_add(if past { 0 } else { c.len_utf16() as u32 });
                past
            };
            let part;
            (part, rest) = rest.split_at(rest.find(is_past).unwrap_or(rest.len()));
            let mut stretch = Some(self.stretch(run));
            for mark in marks.iter().filter(|mark| mark.range.contains(&pos)) {
                stretch = match mark.kind {
                    MarkKind::Highlight(color) => {
                        stretch.map(|own| Stretch { highlight: Some(color), ..own })
                    }
                    MarkKind::Deleted => None,
                };
            }
            match stretch {
                Some(stretch) => self.measure(stretch, part, pos)?,
                None => self.composed.omits_text = true,
            }
            pos = end;
        }
        Ok(())
    }

    /// Adds text that a control stands for. All of it has the control's position.
    fn generated(&mut self, run: &Run, text: &str, role: TextRole) -> Limited<()> {
        let first = self.composed.atoms.len();
        self.measure(Stretch { role, ..self.stretch(run) }, text, run.start)?;
        self.composed.atoms[first..].iter_mut().for_each(|atom| atom.pos = run.start);
        Ok(())
    }

    fn measure(&mut self, stretch: Stretch<'a>, text: &str, pos: TextPos) -> Limited<()> {
        let index = self.intern(stretch);
        let Composed { atoms, compounds, direction, .. } = self.composed;
        Measurer { engine: self.ctx, stretch, index, direction: *direction, atoms, compounds }
            .text(text, pos)
    }

    fn compound(&mut self, run: &Run, compound: Compound) -> Limited<()> {
        self.ctx.work.spend([(Task::Item, compound.set.glyphs.len())])?;
        if let Some(first) = compound.set.text.chars().next() {
            let index = self.composed.compounds.len() as u32;
            self.push(run, AtomKind::Compound(first, index), compound.width());
            self.composed.compounds.push(compound);
        }
        Ok(())
    }

    fn object(&mut self, run: &Run, object: &'a Object, bases: Bases) -> Limited<()> {
        let at = self.composed.atoms.len();
        for &float in self.ctx.escaping_floats.of(object) {
            self.anchor(run, float);
        }
        if object.placement.inline {
            let boxed =
                ObjectBox::whole(self.ctx, object, bases)?.upright_in(self.composed.direction);
            self.push(run, AtomKind::Object(self.composed.objects.len() as u32), boxed.size.width);
            self.composed.objects.push((at, boxed));
        } else {
            self.composed.unseen.push((at, run.shape));
            if !self.ctx.escaping_floats.contains(object) {
                self.anchor(run, object);
            }
        }
        Ok(())
    }

    fn anchor(&mut self, run: &Run, float: &'a Object) {
        self.composed.anchors.push(run.start);
        self.composed.floats.push((self.composed.atoms.len(), float));
    }

    fn control(&mut self, run: &Run, control: &'a Control) -> Limited<()> {
        self.composed.controls.push((self.composed.atoms.len(), control));
        self.composed.unseen.push((self.composed.atoms.len(), run.shape));
        let page = &self.ctx.page;
        let counted = self.ctx.labels.number(self.composed.source, run);
        let as_footnote = counted.map(|number| page.footnote_number(number));
        match control {
            Control::FieldStart(field) => self.open_field(field),
            Control::FieldEnd => drop(self.fields.pop()),
            Control::Footnote(note) => self.note_mark(run, note, as_footnote)?,
            Control::Endnote(note) => self.note_mark(run, note, counted)?,
            Control::AutoNumber(auto) => {
                let number = match auto.counter {
                    Counter::Page => page.number,
                    Counter::TotalPages => page.total_pages,
                    Counter::Footnote => as_footnote.unwrap_or(auto.stored),
                    _ => counted.unwrap_or(auto.stored),
                };
                let role = if auto.style.superscript { TextRole::NoteMark } else { TextRole::Text };
                self.generated(run, &decorated(number, auto.style), role)?;
            }
            Control::Overlap(overlap) => {
                self.compound(run, Compound::overlap(self.ctx, run.shape, overlap))?
            }
            Control::Ruby(ruby) => self.compound(run, Compound::ruby(self.ctx, run.shape, ruby))?,
            _ => {}
        }
        Ok(())
    }

    fn note_mark(&mut self, run: &Run, note: &Note, number: Option<u32>) -> Limited<()> {
        self.generated(
            run,
            &decorated(number.unwrap_or(note.number), note.style),
            TextRole::NoteMark,
        )
    }

    fn open_field(&mut self, field: &'a Field) {
        let mut effect = self.field_effect();
        match field {
            Field::Link(_) | Field::InternalLink(_) => effect.link = Some(field),
            Field::Prompt(_) => effect.is_prompt = true,
            Field::Input(_) | Field::Bookmark(_) | Field::Other => {}
        }
        self.fields.push(effect);
    }

    fn field_effect(&self) -> FieldEffect<'a> {
        self.fields.last().copied().unwrap_or_default()
    }

    fn push(&mut self, run: &Run, kind: AtomKind, advance: Hu) {
        let stretch = self.intern(self.stretch(run));
        self.composed.atoms.push(Atom::new(kind, run.start, Advance::solid(advance), stretch));
    }

    /// The stretch of a run, given the fields that are open.
    fn stretch(&self, run: &Run) -> Stretch<'a> {
        Stretch { link: self.field_effect().link, ..Stretch::plain(run.shape) }
    }

    /// The index of `stretch`, which is added unless it is the last one.
    fn intern(&mut self, stretch: Stretch<'a>) -> u32 {
        let stretches = &mut self.composed.stretches;
        if stretches.last() != Some(&stretch) {
            stretches.push(stretch);
        }
        stretches.len() as u32 - 1
    }
}

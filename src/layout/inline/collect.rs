//! From a paragraph's runs to measured atoms.

use super::atom::{Atom, AtomKind, Stretch, TextRole};
use super::compound::Compound;
use super::measure::{self, Measurer};
use super::style::Advance;
use super::{Composed, boxes};
use crate::layout::context::Context;
use crate::layout::counters::decorated;
use crate::layout::object::{Bases, ObjectBox};
use crate::layout::work::Task;
use crate::model::*;

/// Fills in the atoms, objects and controls of `composed`.
pub fn collect<'a>(ctx: &Context<'a>, composed: &mut Composed<'a>, bases: Bases) {
    let source = composed.source;
    composed.atoms.reserve(source.end.0.min(4096) as usize);
    let fields = ctx.labels.open_fields(source).to_vec();
    let mut collector = Collector { ctx, composed, fields };
    for run in &source.runs {
        if !ctx.work.allows(Task::Character, 1 + collector.fields.len()) {
            break;
        }
        match &run.content {
            Content::Text(text) => collector.text(run, text),
            Content::Tab(_) => collector.push(run, AtomKind::Tab, Hu::ZERO),
            Content::LineBreak => collector.push(run, AtomKind::LineBreak, Hu::ZERO),
            Content::Object(object) => collector.object(run, object, bases),
            Content::Control(control) => collector.control(run, control),
        }
    }
    measure::space_out(ctx, composed);
    boxes::make_room(ctx, &composed.stretches, &mut composed.atoms);
}

struct Collector<'c, 'a> {
    ctx: &'c Context<'a>,
    composed: &'c mut Composed<'a>,
    /// The open fields, outermost first.
    fields: Vec<&'a Field>,
}

impl<'a> Collector<'_, 'a> {
    fn text(&mut self, run: &Run, text: &str) {
        // The prompt of an unfilled field is for the screen; in print it takes no room.
        if self.fields.contains(&&Field::Prompt) {
            self.composed.omits_text = true;
            return;
        }
        let marks = &self.composed.source.marks;
        if marks.is_empty() {
            return self.measure(self.stretch(run), text, run.start);
        }
        // Each part of the text lies in the same marks throughout.
        let (mut rest, mut pos) = (text, run.start);
        while !rest.is_empty() && self.ctx.work.allows(Task::Byte, marks.len()) {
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
                Some(stretch) => self.measure(stretch, part, pos),
                None => self.composed.omits_text = true,
            }
            pos = end;
        }
    }

    /// Adds text that a control stands for. All of it has the control's position.
    fn generated(&mut self, run: &Run, text: &str, role: TextRole) {
        let first = self.composed.atoms.len();
        self.measure(Stretch { role, ..self.stretch(run) }, text, run.start);
        self.composed.atoms[first..].iter_mut().for_each(|atom| atom.pos = run.start);
    }

    fn measure(&mut self, stretch: Stretch<'a>, text: &str, pos: TextPos) {
        let index = self.intern(stretch);
        let Composed { atoms, compounds, direction, .. } = self.composed;
        Measurer { ctx: self.ctx, stretch, index, direction: *direction, atoms, compounds }
            .text(text, pos);
    }

    fn compound(&mut self, run: &Run, compound: Compound) {
        self.ctx.work.spend(Task::Block, compound.text.len());
        let Some(first) = compound.text.chars().next() else { return };
        self.push(
            run,
            AtomKind::Compound(first, self.composed.compounds.len() as u32),
            compound.width,
        );
        self.composed.compounds.push(compound);
    }

    fn object(&mut self, run: &Run, object: &'a Object, bases: Bases) {
        let at = self.composed.atoms.len();
        if !object.placement.inline {
            self.composed.unseen.push((at, run.shape));
            self.composed.anchors.push(run.start);
            return self.composed.floats.push((at, object));
        }
        let boxed = ObjectBox::whole(self.ctx, object, bases).upright_in(self.composed.direction);
        self.push(run, AtomKind::Object(self.composed.objects.len() as u32), boxed.size.width);
        self.composed.objects.push((at, boxed));
    }

    fn control(&mut self, run: &Run, control: &'a Control) {
        self.composed.controls.push((self.composed.atoms.len(), control));
        self.composed.unseen.push((self.composed.atoms.len(), run.shape));
        let counted = self.ctx.number(control);
        match control {
            Control::FieldStart(field) => self.fields.push(field),
            Control::FieldEnd => drop(self.fields.pop()),
            Control::Footnote(note) | Control::Endnote(note) => {
                let text = decorated(counted.unwrap_or(note.number), note.style);
                self.generated(run, &text, TextRole::NoteMark);
            }
            Control::AutoNumber(auto) => {
                let number = match auto.counter {
                    Counter::Page => self.ctx.page_number.get(),
                    Counter::TotalPages => self.ctx.total_pages.get(),
                    _ => counted.unwrap_or(auto.stored),
                };
                let role = if auto.style.superscript { TextRole::NoteMark } else { TextRole::Text };
                self.generated(run, &decorated(number, auto.style), role);
            }
            Control::Overlap(overlap) => {
                self.compound(run, Compound::overlap(self.ctx, run.shape, overlap))
            }
            Control::Ruby(ruby) => self.compound(run, Compound::ruby(self.ctx, run.shape, ruby)),
            _ => {}
        }
    }

    fn push(&mut self, run: &Run, kind: AtomKind, advance: Hu) {
        let stretch = self.intern(self.stretch(run));
        self.composed.atoms.push(Atom::new(kind, run.start, Advance::solid(advance), stretch));
    }

    /// The stretch of a run, given the fields that are open.
    fn stretch(&self, run: &Run) -> Stretch<'a> {
        let mut stretch = Stretch::plain(run.shape);
        for &field in &self.fields {
            match field {
                Field::Link(_) | Field::InternalLink(_) => stretch.link = Some(field),
                Field::Prompt | Field::Bookmark(_) | Field::Other => {}
            }
        }
        stretch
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

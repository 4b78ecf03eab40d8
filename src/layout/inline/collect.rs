//! From a paragraph's runs to measured atoms.

use super::Composed;
use super::atom::{Atom, AtomKind, Stretch, TextRole};
use super::style::measure;
use crate::layout::context::Context;
use crate::layout::counters::decorated;
use crate::layout::object::{Bases, ObjectBox};
use crate::model::*;

/// Fills in the atoms, objects and controls of `composed`.
pub fn collect<'a>(ctx: &Context<'a>, composed: &mut Composed<'a>, bases: Bases) {
    let source = composed.source;
    composed.atoms.reserve(source.end.0.min(4096) as usize);
    let fields = ctx.labels.open_fields(source).to_vec();
    let mut collector = Collector { ctx, composed, fields };
    for run in &source.runs {
        match &run.content {
            Content::Text(text) => collector.text(run, text),
            Content::Tab(tab) => collector.push(run, AtomKind::Tab(*tab), Hu::ZERO),
            Content::LineBreak => collector.push(run, AtomKind::LineBreak, Hu::ZERO),
            Content::Object(object) => collector.object(run, object, bases),
            Content::Control(control) => collector.control(run, control),
        }
    }
}

struct Collector<'c, 'a> {
    ctx: &'c Context<'a>,
    composed: &'c mut Composed<'a>,
    /// The open fields, outermost first.
    fields: Vec<&'a Field>,
}

impl<'a> Collector<'_, 'a> {
    fn text(&mut self, run: &Run, text: &str) {
        let marks = &self.composed.source.marks;
        let mut stretch = self.stretch(run);
        let mut index = self.intern(stretch);
        let mut pos = run.start;
        for c in text.chars() {
            let mut deleted = false;
            if !marks.is_empty() {
                stretch.highlight = None;
                for mark in marks.iter().filter(|mark| mark.range.contains(&pos)) {
                    match mark.kind {
                        MarkKind::Highlight(color) => stretch.highlight = Some(color),
                        MarkKind::Deleted => deleted = true,
                    }
                }
                index = self.intern(stretch);
            }
            if !deleted {
                self.composed.atoms.push(measure(self.ctx, &stretch, index, c, pos));
            }
            pos.0 = pos.0.saturating_add(c.len_utf16() as u32);
        }
    }

    /// Adds text that a control stands for. All of it has the control's position.
    fn generated(&mut self, run: &Run, text: &str, role: TextRole) {
        let stretch = Stretch { role, ..self.stretch(run) };
        let index = self.intern(stretch);
        let atoms = text.chars().map(|c| measure(self.ctx, &stretch, index, c, run.start));
        self.composed.atoms.extend(atoms);
    }

    fn object(&mut self, run: &Run, object: &'a Object, bases: Bases) {
        let at = self.composed.atoms.len();
        if !object.placement.inline {
            self.composed.unseen.push((at, run.shape));
            return self.composed.floats.push((at, object));
        }
        let boxed = ObjectBox::whole(self.ctx, object, bases).upright_in(self.composed.direction);
        self.push(run, AtomKind::Object(self.composed.objects.len() as u32), boxed.size.width);
        self.composed.objects.push((at, boxed));
    }

    fn control(&mut self, run: &Run, control: &'a Control) {
        self.composed.controls.push((self.composed.atoms.len(), control));
        self.composed.unseen.push((self.composed.atoms.len(), run.shape));
        let counted = self.ctx.labels.number(control);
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
            Control::Overlap(overlap) => self.generated(run, &overlap.text, TextRole::Text),
            Control::Ruby(ruby) => self.generated(run, &ruby.base, TextRole::Text),
            _ => {}
        }
    }

    fn push(&mut self, run: &Run, kind: AtomKind, advance: Hu) {
        let stretch = self.intern(self.stretch(run));
        self.composed.atoms.push(Atom { kind, pos: run.start, advance, stretch });
    }

    /// The stretch of a run, given the fields that are open.
    fn stretch(&self, run: &Run) -> Stretch<'a> {
        let mut stretch = Stretch::plain(run.shape);
        for &field in &self.fields {
            match field {
                Field::Link(_) | Field::InternalLink(_) => stretch.link = Some(field),
                Field::Prompt => stretch.role = TextRole::Prompt,
                Field::Bookmark(_) | Field::Other => {}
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

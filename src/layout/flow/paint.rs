//! Drawing what a flow placed.

use std::rc::Rc;

use super::{Flowed, Placed, PlacedFloat, PlacedLine, borders};
use crate::layout::context::Context;
use crate::layout::geometry::point;
use crate::layout::inline::paint_line;
use crate::layout::paint::rule;
use crate::layout::work::Task;
use crate::model::{Control, Field, Head, Hu, Wrap, Xy};
use crate::page::{Affine, Anchor, AnchorKind, ElementId, Frame, Group, Role, Tag};

impl<'a> Flowed<'a> {
    /// Draws the content into `frame`, with the region's top left corner at `origin`.
    pub fn paint(&self, ctx: &Context<'a>, frame: &mut Frame, origin: Xy) {
        frame.push(self.group(ctx, origin));
    }

    /// Draws the content, with the region's top left corner at `origin`.
    pub fn group(&self, ctx: &Context<'a>, origin: Xy) -> Group {
        let (mut frame, in_front) = self.frames(ctx);
        frame.append(in_front);
        self.placed(frame, origin)
    }

    /// The same, with any floats that lie in front of the text in a group of their own.
    pub fn layers(&self, ctx: &Context<'a>, origin: Xy) -> (Group, Option<Group>) {
        let (frame, in_front) = self.frames(ctx);
        (self.placed(frame, origin), (!in_front.is_empty()).then(|| self.placed(in_front, origin)))
    }

    fn placed(&self, frame: Frame, origin: Xy) -> Group {
        let mut group = Group::new(frame).at(point(Xy::new(Hu::ZERO, self.shift)));
        if let Some(right) = self.turned_at {
            group = group.transformed(Affine::new([0.0, 1.0, -1.0, 0.0, right.pt(), 0.0]));
        }
        group.at(point(origin))
    }

    /// Draws the content back to front, and apart from it what lies in front of the text. Tables
    /// that text flows around keep their place among the paragraphs, and so in the reading order.
    fn frames(&self, ctx: &Context<'a>) -> (Frame, Frame) {
        ctx.work.spend(Task::Item, 1 + self.items.len());
        let mut frame = Frame::new();
        let mut floats: Vec<&PlacedFloat> =
            self.floats().filter(|float| !float.is_in_text()).collect();
        floats.sort_by_key(|float| float.object.source.placement.z_order);
        let paint_floats = |frame: &mut Frame, which: fn(Wrap) -> bool| {
            let chosen = floats.iter().filter(|float| which(float.object.source.placement.wrap));
            chosen.for_each(|float| float.paint(ctx, frame));
        };

        paint_floats(&mut frame, |wrap| wrap == Wrap::Behind);
        borders::paint(ctx, self, &mut frame);
        for items in self.items.chunk_by(same_paragraph) {
            match &items[0] {
                Placed::Line(first) => {
                    frame.push(paragraph(ctx, first, items.iter().filter_map(Placed::as_line)));
                }
                Placed::Float(float) if float.is_in_text() => float.paint(ctx, &mut frame),
                Placed::Float(_) => {}
                Placed::Note { source, at, text } => {
                    let tag = Tag::Element(ElementId::of(*source), Role::Note);
                    frame.push(text.group(ctx, *at).tagged(tag));
                }
                Placed::Rule { from, to, line } => {
                    ctx.work.draw(&mut frame, |frame| rule(frame, point(*from), point(*to), *line))
                }
            }
        }
        paint_floats(&mut frame, Wrap::takes_room);
        let mut in_front = Frame::new();
        paint_floats(&mut in_front, |wrap| wrap == Wrap::InFront);
        (frame, in_front)
    }
}

impl<'a> PlacedFloat<'a> {
    fn is_in_text(&self) -> bool {
        let source = self.object.source;
        matches!(source.kind, crate::model::ObjectKind::Table(_))
            && source.placement.wrap.takes_room()
    }

    fn paint(&self, ctx: &Context<'a>, frame: &mut Frame) {
        let group = Group::new(self.object.paint(ctx)).at(point(self.area.origin()));
        if self.pinned {
            ctx.pinned.borrow_mut().push((self.object.source.placement.wrap, group));
        } else {
            frame.push(group);
        }
    }
}

fn same_paragraph<'a>(a: &Placed<'a>, b: &Placed<'a>) -> bool {
    a.as_line().zip(b.as_line()).is_some_and(|(a, b)| Rc::ptr_eq(&a.paragraph, &b.paragraph))
}

/// Draws lines of one paragraph, with the places that links and the outline lead to.
fn paragraph<'l, 'a: 'l>(
    ctx: &Context<'a>,
    first: &PlacedLine<'a>,
    lines: impl Iterator<Item = &'l PlacedLine<'a>>,
) -> Group {
    let composed = &first.paragraph;
    let role = match composed.shape.head {
        None => Role::Paragraph,
        Some(Head::Outline { level }) => Role::Heading(level),
        Some(Head::Number { level, .. }) => Role::ListItem(level),
        Some(Head::Bullet(_)) => Role::ListItem(0),
    };
    let mut frame = Frame::new();
    for PlacedLine { line, column, top, .. } in lines {
        let position = point(Xy::new(column.left, *top));
        if let (Role::Heading(level), true) = (&role, line.is_first()) {
            let kind = AnchorKind::Heading { level: *level, title: composed.title() };
            frame.push(Anchor { position, kind });
        }
        for (_, control) in line.own(&composed.controls) {
            if let Control::Bookmark(name) | Control::FieldStart(Field::Bookmark(name)) = control
                && ctx.work.allows(Task::Item, 1)
                && ctx.work.allows(Task::Glance, name.len())
            {
                frame.push(Anchor { position, kind: AnchorKind::Bookmark(name.clone()) });
            }
        }
        if !composed.is_blank() {
            frame.push(paint_line(ctx, composed, line).at(position));
        }
    }
    Group::new(frame).tagged(Tag::Element(ElementId::of(composed.source), role))
}

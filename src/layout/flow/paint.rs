//! Painting what a flow placed.

use std::rc::Rc;

use super::{Flowed, Placed, PlacedFloat, PlacedLine, borders};
use crate::geometry::point;
use crate::layout::context::Engine;
use crate::layout::inline::{Scribe, paint_line};
use crate::model::{Control, Field, Head, Hu, ObjectKind, Wrap, Xy};
use crate::page::{
    Affine, Anchor, AnchorKind, Frame, Group, NoteKind, ParagraphKind, Rect, Role, Tag,
};
use crate::work::{Limited, Task};

/// The layers that floats are painted in, from back to front.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layer {
    Behind,
    /// Tables that text flows around keep their place among the paragraphs, and so in the order
    /// of reading.
    AmongParagraphs,
    /// Other objects that text flows around.
    OverParagraphs,
    InFront,
}

impl<'a> Flowed<'a> {
    /// Paints the content, with the region's top left corner at `origin`.
    pub fn paint(&self, engine: &Engine, origin: Xy) -> Limited<Group> {
        let mut frame = self.paint_text(engine)?;
        self.paint_floats(engine, Layer::InFront, &mut frame)?;
        Ok(self.placed(frame, origin))
    }

    /// The same, with any floats that lie in front of the text in a group of their own.
    pub fn paint_in_two(&self, engine: &Engine, origin: Xy) -> Limited<(Group, Option<Group>)> {
        let (text, mut in_front) = (self.paint_text(engine)?, Frame::new());
        self.paint_floats(engine, Layer::InFront, &mut in_front)?;
        Ok((
            self.placed(text, origin),
            (!in_front.is_empty()).then(|| self.placed(in_front, origin)),
        ))
    }

    /// Adds the floats at any depth that are placed on the paper, from back to front. Painting
    /// their own region leaves them out, because their place does not depend on it.
    pub fn floats_on_paper<'f>(&'f self, found: &mut Vec<&'f PlacedFloat<'a>>) {
        let search_float = |float: &'f PlacedFloat<'a>, found: &mut Vec<_>| {
            float.object.texts().for_each(|text| text.floats_on_paper(found));
            found.extend(float.on_paper.then_some(float));
        };
        self.layer(Layer::Behind).for_each(|float| search_float(float, found));
        for item in &self.items {
            match item {
                Placed::Line(PlacedLine { paragraph, line, .. }) => {
                    let texts =
                        line.own(&paragraph.objects).iter().flat_map(|(_, own)| own.texts());
                    texts.for_each(|text| text.floats_on_paper(found));
                }
                Placed::Float(float) if float.layer() == Layer::AmongParagraphs => {
                    search_float(float, found)
                }
                Placed::Note { text, .. } => text.floats_on_paper(found),
                Placed::Float(_) | Placed::Rule { .. } => {}
            }
        }
        let upper = self.layer(Layer::OverParagraphs).chain(self.layer(Layer::InFront));
        upper.for_each(|float| search_float(float, found));
    }

    fn placed(&self, frame: Frame, origin: Xy) -> Group {
        let mut group = Group::new(frame).at(point(Xy::new(Hu::ZERO, self.shift)));
        if let Some(right) = self.turned_at {
            group = group.transformed(Affine::new([0.0, 1.0, -1.0, 0.0, right.pt(), 0.0]));
        }
        group.at(point(origin))
    }

    /// Paints all but what lies in front of the text.
    fn paint_text(&self, engine: &Engine) -> Limited<Frame> {
        engine.work.spend([(Task::Item, 1 + self.items.len())])?;
        let mut frame = Frame::new();
        self.paint_floats(engine, Layer::Behind, &mut frame)?;
        borders::paint(engine, self, &mut frame)?;
        for items in self.items.chunk_by(same_paragraph) {
            match &items[0] {
                Placed::Line(first) => {
                    let group = paragraph(engine, first, items.iter().filter_map(Placed::as_line))?;
                    // Endnotes flow like the body, so each paragraph names the note that it is in.
                    let source = first.paragraph.source;
                    frame.push(
                        match first.in_note.then(|| engine.labels.endnote_of(source)).flatten() {
                            Some(note) => Group::new(group.into())
                                .tagged(Tag::Element(note, Role::Note(NoteKind::Endnote))),
                            None => group,
                        },
                    )
                }
                Placed::Float(float) if float.layer() == Layer::AmongParagraphs => {
                    frame.push(float.paint(engine)?)
                }
                Placed::Float(_) => {}
                Placed::Note { source, at, text } => {
                    frame.push(
                        text.paint(engine, *at)?
                            .tagged(Tag::Element(source.id, Role::Note(NoteKind::Footnote))),
                    );
                }
                Placed::Rule { from, to, line } => {
                    engine.drawer.rule(&mut frame, point(*from), point(*to), *line)?
                }
            }
        }
        self.paint_floats(engine, Layer::OverParagraphs, &mut frame)?;
        Ok(frame)
    }

    fn paint_floats(&self, engine: &Engine, layer: Layer, frame: &mut Frame) -> Limited<()> {
        for float in self.layer(layer).filter(|float| !float.on_paper) {
            frame.push(float.paint(engine)?);
        }
        Ok(())
    }

    /// The floats of one layer, from back to front.
    fn layer(&self, layer: Layer) -> impl Iterator<Item = &PlacedFloat<'a>> {
        let mut floats: Vec<_> = self.floats().filter(|float| float.layer() == layer).collect();
        floats.sort_by_key(|float| float.object.source.placement.z_order);
        floats.into_iter()
    }
}

impl PlacedFloat<'_> {
    fn layer(&self) -> Layer {
        let source = self.object.source;
        match (source.placement.wrap, &source.kind) {
            (Wrap::Behind, _) => Layer::Behind,
            (Wrap::InFront, _) => Layer::InFront,
            (_, ObjectKind::Table(_)) => Layer::AmongParagraphs,
            _ => Layer::OverParagraphs,
        }
    }

    pub fn paint(&self, engine: &Engine) -> Limited<Group> {
        Ok(Group::new(self.object.paint(engine)?).at(point(self.area.origin())))
    }
}

fn same_paragraph<'a>(a: &Placed<'a>, b: &Placed<'a>) -> bool {
    a.as_line().zip(b.as_line()).is_some_and(|(a, b)| Rc::ptr_eq(&a.paragraph, &b.paragraph))
}

/// Paints lines of one paragraph, with the places that links and the outline lead to.
fn paragraph<'l, 'a: 'l>(
    engine: &Engine,
    first: &PlacedLine<'a>,
    lines: impl DoubleEndedIterator<Item = &'l PlacedLine<'a>> + Clone,
) -> Limited<Group> {
    let composed = &first.paragraph;
    let heading = engine.headings.of(composed.source);
    let kind = match (&heading, composed.shape.head) {
        (Some(heading), _) => ParagraphKind::Heading(heading.role),
        (None, None) => ParagraphKind::Plain,
        (None, Some(Head::Number { level, .. } | Head::Outline { level })) => {
            ParagraphKind::ListItem { level, numbered: true }
        }
        (None, Some(Head::Bullet(_))) => ParagraphKind::ListItem { level: 0, numbered: false },
    };
    let says_nothing =
        composed.is_blank() && composed.floats.is_empty() && composed.controls.is_empty();
    let last = lines.clone().next_back().unwrap_or(first);
    let mut scribe =
        (!says_nothing).then(|| Scribe::new(engine, composed, &first.line, &last.line));
    let (mut frame, mut last_column) = (Frame::new(), None);
    for PlacedLine { line, column, top, .. } in lines {
        let position = point(Xy::new(column.left, *top));
        engine.drawer.add(&mut frame, |frame| {
            if let Some(heading) = heading.as_ref().filter(|_| line.is_first()) {
                let title = heading.title(composed.title());
                let kind = AnchorKind::Heading { level: heading.role.level, title };
                frame.push(Anchor { position, kind });
            }
            if let Some(id) = composed.source.instance.filter(|_| line.is_first()) {
                frame.push(Anchor { position, kind: AnchorKind::Bookmark(id.name()) });
            }
            for (_, control) in line.own(&composed.controls) {
                if let Control::Bookmark(name) | Control::FieldStart(Field::Bookmark(name)) =
                    control
                {
                    frame.push(Anchor { position, kind: AnchorKind::Bookmark(name.clone()) });
                }
            }
        })?;
        let mut bounds = Rect::from_origin_size(position, (0.0, line.height.pt()));
        if !composed.is_blank() {
            let group = paint_line(engine, composed, line)?.at(position);
            if let Some(Tag::Line(own)) = group.tag {
                bounds = own + position.to_vec2();
            }
            frame.push(group);
        }
        if let Some(scribe) = &mut scribe {
            scribe.line(line, bounds, last_column.replace(*column) != Some(*column));
        }
    }
    let role = Role::Paragraph(kind, scribe.map(|scribe| Box::new(scribe.finish())));
    Ok(Group::new(frame).tagged(Tag::Element(composed.source.id, role)))
}

//! Painting an object and its caption.

use super::boxed::{Body, DrawingPart, ObjectBox};
use crate::geometry::{Area, point};
use crate::layout::context::Engine;
use crate::layout::links::link_target;
use crate::model::{CaptionSide, Object, ObjectKind, Shape, ShapeKind};
use crate::page::{Affine, Anchor, AnchorKind, Frame, Group, Link, Rect, Role, Tag};
use crate::work::{Limited, Task};

impl ObjectBox<'_> {
    /// Paints the object, with the top left corner of its margins as the origin.
    pub fn paint(&self, engine: &Engine) -> Limited<Frame> {
        let mut frame = Frame::from(self.paint_body(engine)?.at(point(self.body_at)));
        if let (Some((at, text)), Some(source)) = (&self.caption, &self.source.caption) {
            let group = Group::new(text.paint(engine, *at)?.into());
            // The order of painting is also the order of reading.
            let follows = matches!(source.side, CaptionSide::Bottom | CaptionSide::Right);
            frame.items.insert(
                usize::from(follows),
                group
                    .tagged(Tag::Element(source.id, Role::Caption { of: self.source.id, follows }))
                    .into(),
            );
        }
        if self.turned {
            let back = Affine::new([0.0, -1.0, 1.0, 0.0, 0.0, self.size.height.pt()]);
            return Ok(Group::new(frame).transformed(back).into());
        }
        Ok(frame)
    }

    fn paint_body(&self, engine: &Engine) -> Limited<Group> {
        let Object { id, description, kind, .. } = self.source;
        engine.work.spend([(Task::Item, 1), (Task::Byte, description.len())])?;
        let (drawer, mut frame) = (&engine.drawer, Frame::new());
        let bounds = Area::of(self.body.size()).rect();
        match (&self.body, kind) {
            (Body::Table(part), _) => frame = part.paint(engine)?,
            (Body::Equation(equation), _) => {
                drawer.add(&mut frame, |frame| frame.append(equation.paint(engine.fonts)))?;
            }
            (Body::Drawing(_, parts), _) => {
                parts.iter().try_for_each(|part| part.paint(engine, &mut frame))?
            }
            (Body::Plain(_), ObjectKind::Form(form)) => drawer.form(&mut frame, form, bounds)?,
            (Body::Plain(_), ObjectKind::Unknown(name)) => {
                drawer.unknown(&mut frame, name, bounds)?
            }
            (Body::Plain(_), _) => {}
        }
        if let ObjectKind::Shape(group @ Shape { kind: ShapeKind::Group(_), .. }) = kind {
            paint_link(engine, &mut frame, group, bounds)?;
        }
        if let Some(id) = self.source.instance {
            let anchor =
                Anchor { position: bounds.origin(), kind: AnchorKind::Bookmark(id.name()) };
            drawer.add(&mut frame, |frame| frame.push(anchor))?;
        }
        let role = match &self.body {
            Body::Table(_) => Role::Table(bounds.size()),
            Body::Equation(equation) => Role::Formula(equation.script().into(), bounds.size()),
            Body::Drawing(..) | Body::Plain(_) => {
                Role::Figure(Box::new(self.figure(engine, bounds)))
            }
        };
        Ok(Group::new(frame).tagged(Tag::Element(*id, role)))
    }
}

impl DrawingPart<'_> {
    fn paint(&self, engine: &Engine, frame: &mut Frame) -> Limited<()> {
        engine.drawer.part(frame, &self.part)?;
        paint_link(engine, frame, self.part.shape, self.part.bounds())?;
        if let Some((at, text)) = &self.text {
            frame.push(
                Group::new(text.paint(engine, *at)?.into()).transformed(self.part.text_transform()),
            );
        }
        Ok(())
    }
}

/// Makes `rect` a link, if `shape` is one.
fn paint_link(engine: &Engine, frame: &mut Frame, shape: &Shape, rect: Rect) -> Limited<()> {
    let Some(target) = shape.link.as_deref().and_then(link_target) else { return Ok(()) };
    engine.drawer.add(frame, |frame| frame.push(Link { rect, target }))
}

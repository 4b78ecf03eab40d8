//! An object with its margins and its caption.

use super::draw;
use super::place::{self, Bases};
use crate::equation::Typeset;
use crate::layout::context::Context;
use crate::layout::flow::{self, Flowed, Region, Visit};
use crate::layout::geometry::{GRAIN, point};
use crate::layout::inline::ascent;
use crate::layout::table::{TableCursor, TablePart};
use crate::layout::work::Task;
use crate::model::*;
use crate::page::{Affine, ElementId, Frame, Group, Role, Tag};

/// An object, or the part of a table that is in one column, laid out.
pub struct ObjectBox<'a> {
    pub source: &'a Object,
    /// With the margins and the caption.
    pub size: Extent,
    body: Body<'a>,
    body_at: Xy,
    caption: Option<(Xy, Flowed<'a>)>,
    /// It stands in vertical text, so `size` has width and height exchanged.
    turned: bool,
}

enum Body<'a> {
    Table(TablePart<'a>),
    Equation(Typeset<'a>),
    /// Anything else, which is drawn to fill this size.
    Drawn(Extent),
}

impl<'a> ObjectBox<'a> {
    /// Lays out all of an object.
    pub fn whole(ctx: &Context<'a>, source: &'a Object, bases: Bases) -> Self {
        let script =
            if let ObjectKind::Equation(own) = &source.kind { own.script.len() } else { 0 };
        let body = match &source.kind {
            _ if !ctx.work.allows(Task::Block, 1 + script) => Body::Drawn(Extent::default()),
            ObjectKind::Table(table) => Body::Table(TablePart::whole(ctx, table)),
            ObjectKind::Equation(equation) => {
                Body::Equation(Typeset::new(ctx.fonts, equation).fitted(source.placement.size))
            }
            ObjectKind::Shape(shape) => {
                Body::Drawn(grown(ctx, shape, place::size(&source.placement, bases)))
            }
            _ => Body::Drawn(place::size(&source.placement, bases)),
        };
        let caption = caption(ctx, source, body.size().width);
        Self::assemble(source, body, caption)
    }

    /// Lays out as much of an object from `start` as is at most `room` high, and
    /// returns it with where to go on. Unless `forced`, nothing may fit.
    pub fn part(
        ctx: &Context<'a>,
        source: &'a Object,
        bases: Bases,
        start: Option<&TableCursor<'a>>,
        room: Hu,
        forced: bool,
    ) -> Option<(Self, Option<TableCursor<'a>>)> {
        let table = match &source.kind {
            ObjectKind::Table(table)
                if table.split != TableSplit::Never && room < Hu::ENDLESS / 2 =>
            {
                table
            }
            _ => {
                let whole = Self::whole(ctx, source, bases);
                return (forced || whole.size.height <= room).then_some((whole, None));
            }
        };
        let cursor = start.cloned().unwrap_or_else(|| TableCursor::new(ctx, table));
        let room = room - source.placement.margins.vertical();
        let side = source.caption.as_ref().map(|caption| caption.side);
        let shown = start.is_none() || side == Some(CaptionSide::Bottom);
        let mut caption = shown.then(|| caption(ctx, source, cursor.width())).flatten();
        let taken = match &caption {
            Some((own, text)) if matches!(own.side, CaptionSide::Top | CaptionSide::Bottom) => {
                text.height + own.gap
            }
            _ => Hu::ZERO,
        };
        let (part, rest) = TablePart::fill(ctx, &cursor, room - taken, forced)?;
        // Every part leaves room for a caption below, but only the last shows it.
        if rest.is_some() && side == Some(CaptionSide::Bottom) {
            caption = None;
        }
        Some((Self::assemble(source, Body::Table(part), caption), rest))
    }

    /// Puts the body and the caption side by side, within the margins.
    fn assemble(
        source: &'a Object,
        body: Body<'a>,
        caption: Option<(&Caption, Flowed<'a>)>,
    ) -> Self {
        let margins = draw::margins(source);
        let Extent { mut width, mut height } = body.size();
        let mut body_at = Xy::new(margins.left, margins.top);
        let caption = caption.map(|(own, mut text)| {
            let mut at = body_at;
            match own.side {
                CaptionSide::Top => body_at.y += text.height + own.gap,
                CaptionSide::Bottom => at.y += height + own.gap,
                CaptionSide::Left => body_at.x += own.width + own.gap,
                CaptionSide::Right => at.x += width + own.gap,
            }
            if matches!(own.side, CaptionSide::Top | CaptionSide::Bottom) {
                height += text.height + own.gap;
                at.x = if own.span_margins { Hu::ZERO } else { at.x };
            } else {
                width += own.width + own.gap;
                height = height.max(text.height);
                text = text.aligned(own.text.align, height);
            }
            (at, text)
        });
        let size = Extent::new(width + margins.horizontal(), height + margins.vertical());
        Self { source, size, body, body_at, caption, turned: false }
    }

    /// This box as a flow in `direction` sees it.
    pub fn upright_in(self, direction: TextDirection) -> Self {
        if direction == TextDirection::Horizontal {
            return self;
        }
        Self { size: Extent::new(self.size.height, self.size.width), turned: true, ..self }
    }

    /// The rows, if it is a table.
    #[cfg(feature = "audit")]
    pub fn table(&self) -> Option<&TablePart<'a>> {
        match &self.body {
            Body::Table(part) => Some(part),
            Body::Equation(_) | Body::Drawn(_) => None,
        }
    }

    /// How far below its top the baseline of its line lies.
    pub fn baseline(&self) -> Hu {
        match &self.body {
            Body::Equation(equation) if !self.turned => self.body_at.y + equation.baseline,
            _ => ascent(self.size.height),
        }
    }

    /// Visits the controls in the object, whose top is at `top`.
    pub fn visit_controls(&self, top: Hu, visit: &mut Visit<'_, 'a>) {
        if let Some((at, text)) = &self.caption {
            text.visit_controls(top + at.y, visit);
        }
        match (&self.body, &self.source.kind) {
            (Body::Table(part), _) => part.visit_controls(top + self.body_at.y, visit),
            (_, ObjectKind::Shape(shape)) => shape.for_each_list(&mut |list| {
                visit_list(list, &mut |control| visit(control, top + self.size.height));
            }),
            _ => {}
        }
    }

    /// Draws the object, with the top left corner of its margins as the origin.
    pub fn paint(&self, ctx: &Context<'a>) -> Frame {
        let mut frame = Frame::new();
        let at = point(self.body_at);
        match &self.body {
            Body::Table(part) => frame.push(part.paint(ctx).at(at)),
            Body::Equation(equation) => ctx.work.draw(&mut frame, |frame| {
                let tag = Tag::Element(
                    ElementId::of(self.source),
                    Role::Formula(equation.script().into()),
                );
                frame.push(Group::new(equation.paint(ctx.fonts)).tagged(tag).at(at));
            }),
            Body::Drawn(size) => ctx
                .work
                .draw(&mut frame, |frame| frame.push(draw::draw(ctx, self.source, *size).at(at))),
        }
        if let (Some((at, text)), Some(source)) = (&self.caption, &self.source.caption) {
            let mut inner = Frame::new();
            text.paint(ctx, &mut inner, *at);
            let group =
                Group::new(inner).tagged(Tag::Element(ElementId::of(source), Role::Caption));
            let index =
                usize::from(matches!(source.side, CaptionSide::Bottom | CaptionSide::Right));
            frame.items.insert(index.min(frame.items.len()), group.into());
        }
        if self.turned {
            let back = Affine::new([0.0, -1.0, 1.0, 0.0, 0.0, self.size.height.pt()]);
            return Frame { items: vec![Group::new(frame).transformed(back).into()] };
        }
        frame
    }
}

impl Body<'_> {
    fn size(&self) -> Extent {
        match self {
            Self::Table(part) => part.size,
            Self::Equation(equation) => equation.size,
            Self::Drawn(size) => *size,
        }
    }
}

/// The size of a shape's box. A text box that grew with its text keeps its first
/// size in the object's header.
fn grown<'a>(ctx: &Context<'a>, shape: &'a Shape, size: Extent) -> Extent {
    let drawn = Hu::from_pt(shape.original_size.height.pt() * shape.matrix.0[4].abs());
    let ShapeKind::Figure(figure) = &shape.kind else { return size };
    let Some(TextBox { padding, text, .. }) =
        figure.text.as_ref().filter(|_| shape.rotation == 0 && drawn > size.height + Hu(GRAIN))
    else {
        return size;
    };
    let Some(_search) = ctx.search() else { return size };
    let region = Region::endless(text, size.width - padding.horizontal(), size.height);
    let needed = flow::fill_all(ctx, text, &region).height + padding.vertical();
    Extent { height: needed.clamp(size.height, drawn), ..size }
}

/// Lays out the caption of an object that is `width` wide.
fn caption<'a>(
    ctx: &Context<'a>,
    source: &'a Object,
    width: Hu,
) -> Option<(&'a Caption, Flowed<'a>)> {
    let caption = source.caption.as_ref()?;
    let width = match caption.side {
        CaptionSide::Left | CaptionSide::Right => caption.width,
        _ if caption.span_margins => width + source.placement.margins.horizontal(),
        _ => width,
    };
    let region = Region::endless(&caption.text, width, Hu::ZERO);
    Some((caption, flow::fill_all(ctx, &caption.text, &region)))
}

/// Visits the controls of a text box, which is laid out only when it is drawn.
fn visit_list<'a>(list: &'a TextList, visit: &mut dyn FnMut(&'a Control)) {
    for run in list.paragraphs.iter().flat_map(|paragraph| &paragraph.runs) {
        match &run.content {
            Content::Control(control) => visit(control),
            Content::Object(object) => object.for_each_list(&mut |inner| visit_list(inner, visit)),
            _ => {}
        }
    }
}

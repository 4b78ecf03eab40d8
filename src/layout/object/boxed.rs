//! An object with its margins and its caption.

use super::place::{self, Bases};
use super::text_box;
use crate::draw::{self, Part};
use crate::equation::Typeset;
use crate::geometry::{Area, ascent};
use crate::layout::context::Context;
use crate::layout::flow::{self, Allowance, Flowed, Region, Visit};
use crate::layout::table::{TableCursor, TablePart};
use crate::model::{
    Caption, CaptionSide, Extent, Hu, Object, ObjectKind, Shape, TableSplit, TextDirection, Xy,
};
use crate::work::{Limited, Task};

/// An object, or the part of a table that is in one column, laid out.
pub struct ObjectBox<'a> {
    pub source: &'a Object,
    /// With the margins and the caption.
    pub size: Extent,
    pub(super) body: Body<'a>,
    pub(super) body_at: Xy,
    pub(super) caption: Option<(Xy, Flowed<'a>)>,
    /// It stands in vertical text, so `size` has width and height exchanged.
    pub(super) turned: bool,
}

/// An object without its margins and caption.
pub(super) enum Body<'a> {
    Table(TablePart<'a>),
    Equation(Typeset<'a>),
    /// A shape or a group of them.
    Drawing(Extent, Vec<DrawingPart<'a>>),
    /// A form control or an unknown object, which has nothing to lay out.
    Plain(Extent),
}

/// One shape of a drawing.
pub(super) struct DrawingPart<'a> {
    pub part: Part<'a>,
    /// Its text, with the corner of its text area.
    pub text: Option<(Xy, Flowed<'a>)>,
}

/// A part of an object, and where the object goes on if it is a table that is not finished.
pub type Fitted<'a> = (ObjectBox<'a>, Option<TableCursor<'a>>);

impl<'a> ObjectBox<'a> {
    /// Lays out all of an object.
    pub fn whole(ctx: &Context<'a>, source: &'a Object, bases: Bases) -> Limited<Self> {
        let script =
            if let ObjectKind::Equation(own) = &source.kind { own.script.len() } else { 0 };
        ctx.work.spend([(Task::Block, 1), (Task::EquationByte, script)])?;
        let size = place::size(&source.placement, bases);
        let body = match &source.kind {
            ObjectKind::Table(table) => {
                Body::Table(TablePart::whole(ctx, table, &source.placement)?)
            }
            ObjectKind::Equation(equation) => {
                Body::Equation(Typeset::new(ctx.fonts, equation).fitted(source.placement.size))
            }
            ObjectKind::Shape(shape) => drawing(ctx, source, shape, size)?,
            ObjectKind::Form(_) | ObjectKind::Unknown(_) => Body::Plain(size),
        };
        let caption = caption(ctx, source, body.size().width)?;
        Ok(Self::assemble(source, body, caption))
    }

    /// Lays out as much of an object from `start` as `allowance` has room for, if any.
    pub fn part(
        ctx: &Context<'a>,
        source: &'a Object,
        bases: Bases,
        start: Option<&TableCursor<'a>>,
        allowance: Allowance,
    ) -> Limited<Option<Fitted<'a>>> {
        let table = match &source.kind {
            ObjectKind::Table(table)
                if table.split != TableSplit::Never && !allowance.is_endless() =>
            {
                table
            }
            _ => {
                let whole = Self::whole(ctx, source, bases)?;
                return Ok(allowance.takes(whole.size.height).then_some((whole, None)));
            }
        };
        let cursor =
            start.cloned().map_or_else(|| TableCursor::new(ctx, table, &source.placement), Ok)?;
        let side = source.caption.as_ref().map(|caption| caption.side);
        let has_caption = start.is_none() || side == Some(CaptionSide::Bottom);
        let mut caption = if has_caption { caption(ctx, source, cursor.width())? } else { None };
        let caption_height = match &caption {
            Some((own, text)) if own.side.is_above_or_below() => text.height + own.gap,
            _ => Hu::ZERO,
        };
        let height = allowance.height - source.placement.margins.vertical() - caption_height;
        let Some((part, rest)) = TablePart::fill(ctx, &cursor, Allowance { height, ..allowance })?
        else {
            return Ok(None);
        };
        // Every part leaves room for a caption below, but only the last shows it. Measured from
        // the stored heights of first parts.
        if rest.is_some() && side == Some(CaptionSide::Bottom) {
            caption = None;
        }
        Ok(Some((Self::assemble(source, Body::Table(part), caption), rest)))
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
            if own.side.is_above_or_below() {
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
    pub fn table(&self) -> Option<&TablePart<'a>> {
        match &self.body {
            Body::Table(part) => Some(part),
            _ => None,
        }
    }

    /// The text of each of its shapes that has any.
    pub fn text_boxes(&self) -> impl Iterator<Item = &Flowed<'a>> {
        let parts = if let Body::Drawing(_, parts) = &self.body { &parts[..] } else { &[] };
        parts.iter().filter_map(|part| Some(&part.text.as_ref()?.1))
    }

    pub fn caption(&self) -> Option<&Flowed<'a>> {
        self.caption.as_ref().map(|(_, text)| text)
    }

    /// All the text in it: cells or text boxes, and then the caption.
    pub fn texts(&self) -> impl Iterator<Item = &Flowed<'a>> {
        let cells = self.table().into_iter().flat_map(|part| &part.cells).map(|cell| &cell.text);
        cells.chain(self.text_boxes()).chain(self.caption())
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
        if let Some(part) = self.table() {
            part.visit_controls(top + self.body_at.y, visit);
        }
        // A drawing is never divided, so its bottom is what holds its controls.
        for text in self.text_boxes() {
            text.visit_controls(top, &mut |control, _| visit(control, top + self.size.height));
        }
    }
}

impl Body<'_> {
    pub(super) fn size(&self) -> Extent {
        match self {
            Self::Table(part) => part.size,
            Self::Equation(equation) => equation.size,
            Self::Drawing(size, _) | Self::Plain(size) => *size,
        }
    }
}

/// Lays out the `shape` of an object that states `size`, with the text of each of its parts.
fn drawing<'a>(
    ctx: &Context<'a>,
    source: &Object,
    shape: &'a Shape,
    size: Extent,
) -> Limited<Body<'a>> {
    let size = text_box::grown(ctx, shape, size)?;
    ctx.work.spend([(Task::Block, shape.count())])?;
    let with_text = |part: Part<'a>| {
        let fill =
            |(own, area): (_, Area)| Ok((area.origin(), text_box::fill(ctx, own, area.size())?));
        Ok(DrawingPart { text: part.text_box().map(fill).transpose()?, part })
    };
    let parts = draw::parts(source, shape, size).into_iter().map(with_text);
    Ok(Body::Drawing(size, parts.collect::<Limited<_>>()?))
}

/// Lays out the caption of an object that is `width` wide.
fn caption<'a>(
    ctx: &Context<'a>,
    source: &'a Object,
    width: Hu,
) -> Limited<Option<(&'a Caption, Flowed<'a>)>> {
    let Some(caption) = &source.caption else { return Ok(None) };
    let width = match caption.side {
        CaptionSide::Left | CaptionSide::Right => caption.width,
        _ if caption.span_margins => width + source.placement.margins.horizontal(),
        _ => width,
    };
    let region = Region::endless(&caption.text, width, Hu::ZERO);
    Ok(Some((caption, flow::fill_all(ctx, &caption.text, &region)?)))
}

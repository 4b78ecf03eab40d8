//! The text of a shape.

use crate::geometry::LAYOUT_UNIT;
use crate::layout::context::Context;
use crate::layout::flow::{self, Cursor, Flowed, Paragraphs, Region};
use crate::model::{Extent, Hu, Shape, ShapeKind, TextBox};
use crate::work::{Limited, Task};

/// Lays out the text that belongs in `own`, whose text area has `size`.
///
/// The first of a chain of linked boxes stores the text of all. A later box finds its share by
/// filling the boxes before it, so that it can be laid out without knowing where they stand.
pub fn fill<'a>(ctx: &Context<'a>, own: &'a TextBox, size: Extent) -> Limited<Flowed<'a>> {
    if own.id.is_none() {
        return flow::fill_box(ctx, &own.text, size);
    }
    let chain = ctx.linked_boxes.chain_to((own, size));
    ctx.work.spend([(Task::CarriedItem, chain.len())])?;
    let list = &chain[0].0.text;
    let mut cursor = Some(Cursor::default());
    let mut flowed = Flowed::default();
    for (text_box, size) in chain {
        let Some(start) = cursor else { return Ok(Flowed::default()) };
        // The last box takes all that is left, so that no text is lost.
        let endless = Region::endless(list, size.width, size.height);
        let region = if text_box.next.is_some() { Region { size, ..endless } } else { endless };
        (flowed, cursor) = flow::fill(ctx, Paragraphs::of(&list.paragraphs), &start, &region)?;
    }
    Ok(flowed.aligned(own.text.align, size.height))
}

/// The size of the box of a `shape` whose object states `size`.
///
/// When a text box grows with its text, Hancom stretches its matrix but leaves the first size in
/// the object's header. Without this rule the text after the box would run into it. The box takes
/// what its text needs, and at most what the matrix draws. Measured from stored lines.
pub fn grown<'a>(ctx: &Context<'a>, shape: &'a Shape, size: Extent) -> Limited<Extent> {
    let drawn = Hu::from_pt(shape.original_size.height.pt() * shape.matrix.0[4].abs());
    let has_grown = shape.rotation == 0 && drawn > size.height + Hu(LAYOUT_UNIT);
    if let ShapeKind::Figure(figure) = &shape.kind
        && let Some(TextBox { padding, text, .. }) = figure.text.as_ref().filter(|_| has_grown)
        && let Some(ctx) = ctx.for_search()
    {
        let region = Region::endless(text, size.width - padding.horizontal(), size.height);
        let needed = flow::fill_all(&ctx, text, &region)?.height + padding.vertical();
        return Ok(Extent { height: needed.clamp(size.height, drawn), ..size });
    }
    Ok(size)
}

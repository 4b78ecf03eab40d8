//! Linked text boxes: the first box of a chain holds the text of all of them.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use crate::layout::context::Context;
use crate::layout::flow::{self, Cursor, Flowed, Region, Story};
use crate::layout::geometry::Area;
use crate::layout::work::Task;
use crate::model::*;

/// The document's linked boxes by the box that each leads to, found when the first is drawn.
#[derive(Default)]
pub struct Chains<'a>(OnceCell<FxHashMap<BoxId, Link<'a>>>);

/// A box that passes its text on, with the size of its text area.
type Link<'a> = (&'a TextBox, Extent);

/// Lays out the text that belongs in `own`, whose text area has `size`.
pub fn fill_text_box<'a>(ctx: &Context<'a>, own: &'a TextBox, size: Extent) -> Flowed<'a> {
    if own.id.is_none() {
        return flow::fill_box(ctx, &own.text, size);
    }
    let leading_to = ctx.chains.0.get_or_init(|| find_links(ctx.document));
    let mut chain = vec![(own, size)];
    // No chain has more boxes than there are links, so a circle of them ends too.
    while let Some(earlier) = chain.last().and_then(|(later, _)| leading_to.get(&later.id?))
        && chain.len() <= leading_to.len()
        && ctx.work.allows(Task::Character, 1)
    {
        chain.push(*earlier);
    }
    let list = &chain[chain.len() - 1].0.text;
    let mut cursor = Some(Cursor::default());
    let mut flowed = Flowed::default();
    for (text_box, size) in chain.into_iter().rev() {
        let Some(start) = cursor else { return Flowed::default() };
        let endless = Region::endless(list, size.width, size.height);
        let region = if text_box.next.is_some() { Region { size, ..endless } } else { endless };
        (flowed, cursor) = flow::fill(ctx, Story::of(&list.paragraphs), &start, &region);
    }
    flowed.aligned(own.text.align, size.height)
}

fn find_links(document: &Document) -> FxHashMap<BoxId, Link<'_>> {
    let mut links = FxHashMap::default();
    for section in &document.sections {
        search(&section.paragraphs, &mut links);
    }
    links
}

fn search<'a>(paragraphs: &'a [Paragraph], links: &mut FxHashMap<BoxId, Link<'a>>) {
    for run in paragraphs.iter().flat_map(|paragraph| &paragraph.runs) {
        if let Content::Object(object) = &run.content
            && let ObjectKind::Shape(Shape { kind: ShapeKind::Figure(figure), .. }) = &object.kind
            && let Some(text @ TextBox { next: Some(next), .. }) = &figure.text
        {
            links.insert(*next, (text, Area::of(object.placement.size).inset(text.padding).size()));
        }
        run.for_each_list(&mut |list| search(&list.paragraphs, links));
    }
}

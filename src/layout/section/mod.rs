//! Sections: from a flow of paragraphs to numbered, furnished pages.

mod backdrop;
mod furniture;
mod label;
mod line_numbers;
mod page;

use furniture::Furniture;

use super::context::Context;
use super::flow::{Cursor, Story};
use crate::model::{Note, NotePlacement, PageSide};

/// Makes the document's pages in order, until `emit` returns false.
pub fn paginate<'a>(ctx: &Context<'a>, mut emit: impl FnMut(page::Draft<'a>) -> bool) {
    let sections = &ctx.document.sections;
    let mut furniture = Furniture::default();
    let mut number = ctx.document.first_numbers.page.max(1);
    let mut line_number = 0;
    let mut endnotes: Vec<&Note> = Vec::new();
    for (index, (section, own_notes)) in sections.iter().zip(&ctx.labels.endnotes).enumerate() {
        ctx.section.set(section);
        ctx.earlier_footnotes.set(0);
        number = with_parity(section.starts.page.unwrap_or(number), section.starts.side);
        endnotes.extend(own_notes);
        let ends_notes = section.endnotes.placement == NotePlacement::EndOfSection
            || index + 1 == sections.len();
        let tail =
            if ends_notes { Story::endnotes(&std::mem::take(&mut endnotes)) } else { Vec::new() };
        let story = Story::of(&section.paragraphs).followed_by(&tail);

        let mut cursor = Some(Cursor::default());
        let mut position = 0;
        while let Some(start) = cursor {
            position += 1;
            let mut draft;
            (draft, cursor) =
                page::Draft::new(ctx, story, &start, &mut furniture, number, position);
            number = draft.number.saturating_add(1);
            line_number = line_numbers::count(&mut draft, line_number);
            let footnotes = ctx.earlier_footnotes.get().saturating_add(draft.footnotes);
            if ctx.work.is_spent() || !emit(draft) {
                return;
            }
            ctx.earlier_footnotes.set(footnotes);
        }
    }
}

/// The first number from `number` that is on `side`.
fn with_parity(number: u32, side: PageSide) -> u32 {
    number.saturating_add(u32::from(!is_on(side, number)))
}

/// Whether the page with `number` is on `side`.
fn is_on(side: PageSide, number: u32) -> bool {
    match side {
        PageSide::Both => true,
        PageSide::Even => number.is_multiple_of(2),
        PageSide::Odd => !number.is_multiple_of(2),
    }
}

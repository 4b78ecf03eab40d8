//! Page borders, backgrounds and master pages.

use super::is_on;
use super::page::Draft;
use crate::layout::context::Context;
use crate::layout::paint::{border, fill_rect};
use crate::model::{BorderFill, Fill, FillArea, MasterScope, PageSide, Sides};
use crate::page::Frame;

/// Draws the page's background and border.
pub fn page_border(ctx: &Context, page: &Draft, frame: &mut Frame) {
    // A setting for both sides stands in for that of each.
    let settings = page.section.page_borders.iter().filter(|own| is_on(own.side, page.number));
    let mut drawn = settings.filter_map(|own| Some((own, ctx.border_fill(own.border_fill)?)));
    let visible =
        |look: &BorderFill| look.borders != Sides::splat(None) || look.fill != Fill::default();
    let Some((own, look)) = drawn.find(|(_, look)| visible(look)) else { return };

    let sheet = page.sheet;
    let mut text = sheet.body;
    if own.around_header {
        text.top = sheet.header.top;
    }
    if own.around_footer {
        text.bottom = sheet.footer.bottom;
    }
    let outline =
        if own.from_paper { sheet.paper.inset(own.offsets) } else { text.outset(own.offsets) };
    let is_first = page.position == 1;
    if !page.hidden.fill && (is_first || !own.fill_first_only) {
        let area = match own.fill_area {
            FillArea::Paper => sheet.paper,
            FillArea::Body => text,
            FillArea::Border => outline,
        };
        fill_rect(ctx, frame, area.rect(), &look.fill);
    }
    if !page.hidden.border && (is_first || !own.border_first_only) {
        border(frame, outline.rect(), look.borders);
    }
}

/// Draws the page's master pages that lie over the body, or those that lie behind it.
pub fn master_pages<'a>(ctx: &Context<'a>, page: &Draft<'a>, in_front: bool, frame: &mut Frame) {
    if page.hidden.master_page {
        return;
    }
    let masters = &page.section.master_pages;
    let with_scope = |scope| masters.iter().find(|master| master.applies == scope);
    let side = if page.number.is_multiple_of(2) { PageSide::Even } else { PageSide::Odd };
    let usual =
        with_scope(MasterScope::Side(side)).or(with_scope(MasterScope::Side(PageSide::Both)));
    let special = with_scope(MasterScope::Page(page.position))
        .or(with_scope(MasterScope::LastPage).filter(|_| page.is_last));
    let usual = usual.filter(|_| special.is_none_or(|special| special.overlay));
    for master in [usual, special].into_iter().flatten() {
        if master.in_front == in_front {
            page.paint_master(ctx, &master.text, frame);
        }
    }
}

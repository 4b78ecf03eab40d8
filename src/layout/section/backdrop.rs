//! Page borders, backgrounds and master pages.

use super::{Draft, is_on};
use crate::model::{BorderFill, Fill, FillArea, MasterPage, MasterScope, PageSide, Sides};
use crate::page::Frame;
use crate::work::Limited;

/// Paints the page's background and border.
pub fn paint_border(draft: &Draft, frame: &mut Frame) -> Limited<()> {
    let Draft { ctx, hidden, position, .. } = draft;
    // A setting for both sides stands in for that of each.
    let settings =
        ctx.page.section.page_borders.iter().filter(|own| is_on(own.side, ctx.page.number));
    let mut drawn = settings.filter_map(|own| Some((own, ctx.border_fill(own.border_fill)?)));
    let visible =
        |look: &BorderFill| look.borders != Sides::splat(None) || look.fill != Fill::default();
    let Some((own, look)) = drawn.find(|(_, look)| visible(look)) else { return Ok(()) };

    let sheet = ctx.page.sheet();
    let mut text = sheet.body;
    if own.around_header {
        text.top = sheet.header.top;
    }
    if own.around_footer {
        text.bottom = sheet.footer.bottom;
    }
    let outline =
        if own.from_paper { sheet.paper.inset(own.offsets) } else { text.outset(own.offsets) };
    let is_first = *position == 1;
    if !hidden.fill && (is_first || !own.fill_first_only) {
        let area = match own.fill_area {
            FillArea::Paper => sheet.paper,
            FillArea::Body => text,
            FillArea::Border => outline,
        };
        ctx.drawer.fill(frame, area.rect(), &look.fill)?;
    }
    if !hidden.border && (is_first || !own.border_first_only) {
        ctx.drawer.border(frame, outline.rect(), look.borders)?;
    }
    Ok(())
}

/// The page's master pages (바탕쪽), from back to front. One for this very page or for the last page
/// replaces the usual one for its side, unless it is set to lie over it.
pub fn master_pages<'a>(draft: &Draft<'a>) -> impl Iterator<Item = &'a MasterPage> + use<'a> {
    let page = draft.ctx.page;
    let masters = if draft.hidden.master_page { &[] } else { &page.section.master_pages[..] };
    let with_scope = |scope| masters.iter().find(|master| master.applies == scope);
    let side = if page.is_even() { PageSide::Even } else { PageSide::Odd };
    let usual =
        with_scope(MasterScope::Side(side)).or(with_scope(MasterScope::Side(PageSide::Both)));
    let special = with_scope(MasterScope::Page(draft.position))
        .or(with_scope(MasterScope::LastPage).filter(|_| draft.is_last));
    let usual = usual.filter(|_| special.is_none_or(|special| special.overlay));
    usual.into_iter().chain(special)
}

//! From an object's stored placement to its size and position.

use crate::geometry::{Area, Span};
use crate::layout::context::PageState;
use crate::model::{
    Extent, HorizontalAlign, HorizontalBase, Hu, Placement, SizeBase, VerticalAlign, VerticalBase,
};

/// The areas that an object may be sized and placed against.
#[derive(Debug, Clone, Copy)]
pub struct Bases {
    pub paper: Area,
    pub body: Area,
    pub column: Area,
    /// Between the anchor paragraph's margins, from its top.
    pub paragraph: Area,
    /// The object stands in the body of a page, and not in a container that can grow.
    pub in_body: bool,
}

/// A relative size is stored in this many parts of its base.
const WHOLE: i32 = 10_000;

/// The size of an object without its margins and caption.
pub fn size(placement: &Placement, bases: Bases) -> Extent {
    let resolve = |length: Hu, base, measure: fn(Area) -> Hu| {
        let area = match base {
            SizeBase::Absolute => return length.max(Hu::ZERO),
            SizeBase::Paper => bases.paper,
            SizeBase::Body => bases.body,
            SizeBase::Column => bases.column,
            SizeBase::Paragraph => bases.paragraph,
        };
        measure(area).scale(length.0, WHOLE).max(Hu::ZERO)
    };
    Extent::new(
        resolve(placement.size.width, placement.width_base, Area::width),
        resolve(placement.size.height, placement.height_base, Area::height),
    )
}

/// The left edge of a float that is `width` wide with its margins.
pub fn left_edge(page: &PageState, placement: &Placement, width: Hu, bases: Bases) -> Hu {
    let base = match placement.horizontal_base {
        HorizontalBase::Paper => bases.paper,
        HorizontalBase::Body => bases.body,
        HorizontalBase::Column => bases.column,
        HorizontalBase::Paragraph => bases.paragraph,
    };
    aligned_left(page, placement.horizontal_align, base.span(), width, placement.offset.x)
}

/// The left edge of something `width` wide, `offset` in from where `align` puts it in `base`.
pub fn aligned_left(
    page: &PageState,
    align: HorizontalAlign,
    base: Span,
    width: Hu,
    offset: Hu,
) -> Hu {
    match (align, page.is_even()) {
        (HorizontalAlign::Centre, _) => base.left + (base.width() - width) / 2 + offset,
        (HorizontalAlign::Left, _)
        | (HorizontalAlign::Inside, false)
        | (HorizontalAlign::Outside, true) => base.left + offset,
        _ => base.right - width - offset,
    }
}

/// The top edge of a float that is `height` high with its margins.
pub fn top_edge(placement: &Placement, height: Hu, bases: Bases) -> Hu {
    let offset = placement.offset.y;
    let base = match placement.vertical_base {
        VerticalBase::Paper => bases.paper,
        VerticalBase::Body => bases.body,
        VerticalBase::Paragraph => {
            let top = bases.paragraph.top + offset;
            // A float that is restricted to the page is moved back inside the body. A cell grows
            // downwards, so there only the top holds it back.
            let raised = if bases.in_body { top.min(bases.body.bottom - height) } else { top };
            return if placement.keep_in_page {
                raised.max(bases.body.top.min(bases.column.top))
            } else {
                top
            };
        }
    };
    match placement.vertical_align {
        VerticalAlign::Top => base.top + offset,
        VerticalAlign::Centre => base.top + (base.height() - height) / 2 + offset,
        VerticalAlign::Bottom => base.bottom - height - offset,
    }
}

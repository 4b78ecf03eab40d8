//! The areas of a page.

use crate::geometry::Area;
use crate::model::{Binding, Extent, Hu, Paper};

/// The areas of one page, measured from the paper's top left corner.
#[derive(Debug, Clone, Copy)]
pub struct Sheet {
    pub paper: Area,
    pub header: Area,
    pub body: Area,
    pub footer: Area,
}

/// The heights of the bands above and below the body.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bands {
    pub header: Hu,
    pub footer: Hu,
}

impl Bands {
    /// Those that the page setup gives.
    pub fn of(paper: &Paper) -> Self {
        Self { header: paper.header, footer: paper.footer }
    }
}

/// The sides of a page lie between these, which PDF viewers also keep to.
const SHORTEST_SIDE: Hu = Hu(300);
const LONGEST_SIDE: Hu = Hu(1_440_000);

impl Sheet {
    /// The areas of the page with `number`, whose `header` and `footer` are so high.
    pub fn new(paper: &Paper, number: u32, Bands { header, footer }: Bands) -> Self {
        let mut margins = paper.margins;
        match paper.binding {
            Binding::Top => margins.top += paper.gutter,
            Binding::Left | Binding::Facing => margins.left += paper.gutter,
        }
        if paper.binding == Binding::Facing && number.is_multiple_of(2) {
            std::mem::swap(&mut margins.left, &mut margins.right);
        }
        let side = |length: Hu| length.clamp(SHORTEST_SIDE, LONGEST_SIDE);
        let whole = Area::of(Extent::new(side(paper.size.width), side(paper.size.height)));
        let inner = whole.inset(margins);
        let (top, bottom) = (inner.top + header, inner.bottom - footer);
        Self {
            paper: whole,
            header: Area { bottom: top, ..inner },
            body: Area { top, bottom, ..inner },
            footer: Area { top: bottom, ..inner },
        }
    }
}

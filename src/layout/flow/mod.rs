//! The one engine that stacks paragraphs: in the body, and in every cell, text box, caption, note,
//! header and master page.
//!
//! [`fill`] lays paragraphs out into the region that it is offered, and returns what it placed and
//! where to resume. It changes nothing, so a caller may try again with another region. Painting
//! comes later, from the result.
//!
//! From the outside in: [`multicolumn`] divides the region into columns, [`notes`] shares each
//! column between text and footnotes, [`column`] fills it line by line, and [`floats`] places the
//! objects that those lines anchor.

mod borders;
mod column;
mod floats;
mod multicolumn;
mod notes;
mod obstacles;
mod paint;
mod paragraphs;
mod parallel;
mod placed;
pub mod vertical;

use std::rc::Rc;

pub use obstacles::Obstacle;
pub use paragraphs::Paragraphs;
pub use placed::{Flowed, Placed, PlacedFloat, PlacedLine, Visit};

use super::context::Context;
use super::inline::{Composed, LineStart};
use crate::geometry::Area;
use crate::model::{
    Columns, ElementId, Extent, Hu, LineWrap, Object, Placement, TextDirection, TextList,
};
use crate::work::Limited;

/// The space that paragraphs are offered. Its top left corner is the origin.
#[derive(Debug, Clone, Copy)]
pub struct Region<'r> {
    /// The height is [`Hu::ENDLESS`] where nothing may be left over.
    pub size: Extent,
    pub progress: Progress,
    pub wrap: LineWrap,
    pub direction: TextDirection,
    pub surroundings: Surroundings<'r>,
}

/// Whether a space may stay empty when nothing fits it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// It may, because a larger space follows.
    Optional,
    /// It may not: no later space is larger, so waiting would never end. Something is placed even
    /// if it runs over.
    Required,
}

impl Progress {
    /// This demand where `condition` holds, and no demand otherwise.
    pub fn only_if(self, condition: bool) -> Self {
        if condition { self } else { Self::Optional }
    }

    pub fn is_required(self) -> bool {
        self == Self::Required
    }
}

/// The height that an object is offered.
#[derive(Debug, Clone, Copy)]
pub struct Allowance {
    pub height: Hu,
    pub progress: Progress,
}

impl Allowance {
    /// Whether something of `height` is placed here.
    pub fn takes(self, height: Hu) -> bool {
        height <= self.height || self.progress.is_required()
    }

    pub fn is_endless(self) -> bool {
        self.height.is_endless()
    }
}

/// What a region is part of. Areas are measured from the region's corner.
#[derive(Debug, Clone, Copy)]
pub enum Surroundings<'r> {
    /// The body of a page, which takes page breaks and footnotes.
    Body {
        paper: Area,
        /// The floats fixed to this page that an earlier attempt at it found.
        fixed: &'r [Obstacle],
    },
    /// A master page, which covers the body.
    Master { paper: Area, body: Area },
    /// A header or footer that is `height` high.
    HeaderOrFooter { paper: Area, body: Area, height: Hu },
    /// A cell, text box, caption or note, which is at least `height` high.
    Container { height: Hu },
}

impl Region<'_> {
    /// A region of `width` that holds all of `list`, in a container that is at least `height` high.
    pub fn endless(list: &TextList, width: Hu, height: Hu) -> Self {
        Self {
            size: Extent::new(width, Hu::ENDLESS),
            progress: Progress::Required,
            wrap: list.wrap,
            direction: list.direction,
            surroundings: Surroundings::Container { height },
        }
    }

    fn is_endless(&self) -> bool {
        self.size.height.is_endless()
    }

    fn is_body(&self) -> bool {
        matches!(self.surroundings, Surroundings::Body { .. })
    }

    /// The areas that "paper" and "page" mean in the placement of a `float`, or in the size of an
    /// inline object.
    ///
    /// Inside a cell or text box, Hancom takes both to mean that container. In a header or footer
    /// it does so only for a float that is restricted to the page (쪽 영역 안으로 제한). Measured
    /// from Hancom's PDFs.
    fn paper_and_body(&self, float: Option<&Placement>) -> (Area, Area) {
        let own = |height| Area::of(Extent::new(self.size.width, height));
        let is_restricted = float.is_some_and(|float| float.keep_in_page);
        match self.surroundings {
            Surroundings::Body { paper, .. } => (paper, Area::of(self.size)),
            Surroundings::HeaderOrFooter { height, .. } if is_restricted => {
                (own(height), own(height))
            }
            Surroundings::HeaderOrFooter { paper, body, .. }
            | Surroundings::Master { paper, body } => (paper, body),
            Surroundings::Container { height } => (own(height), own(height)),
        }
    }
}

/// Where a flow resumes. The default is its beginning.
#[derive(Clone, Default)]
pub struct Cursor<'a> {
    /// The index of the next paragraph.
    paragraph: usize,
    /// The place in that paragraph, once it has begun.
    within: Option<Within<'a>>,
    /// Floats that wait for room, or that go on from an earlier region.
    floats: Vec<floats::WaitingFloat<'a>>,
    /// Footnotes that go on from an earlier region.
    notes: Vec<notes::WaitingNote<'a>>,
    /// The parallel columns that go on from an earlier region.
    parallel: Vec<parallel::UnfinishedColumn<'a>>,
    /// Floats that an earlier page shows although their anchors are yet to come.
    placed_early: Vec<ElementId>,
    /// The columns in force, and the index of the paragraph that began them.
    columns: Option<(usize, &'a Columns)>,
}

/// A place in a paragraph.
#[derive(Clone)]
struct Within<'a> {
    paragraph: Rc<Composed<'a>>,
    line: LineStart,
    /// How many of its floats are placed.
    floats: usize,
}

impl Cursor<'_> {
    /// Notes that `float` is on a page already, so that it is passed over when its anchor comes.
    pub fn place_early(&mut self, float: &Object) {
        self.placed_early.push(float.id);
    }

    fn is_finished(&self, paragraphs: Paragraphs) -> bool {
        self.paragraph >= paragraphs.len() && !self.has_waiting()
    }

    /// Whether anything before the cursor's paragraph is yet to be placed.
    fn has_waiting(&self) -> bool {
        !(self.floats.is_empty() && self.notes.is_empty() && self.parallel.is_empty())
    }

    /// How many things a copy of the cursor has to copy.
    fn carried(&self) -> usize {
        self.floats.len() + self.notes.len() + self.parallel.len() + self.placed_early.len()
    }
}

/// Lays out as much of `paragraphs` from `cursor` as fits `region`. The cursor returned is where to
/// go on, if anything is left.
pub fn fill<'a>(
    ctx: &Context<'a>,
    paragraphs: Paragraphs<'a>,
    cursor: &Cursor<'a>,
    region: &Region,
) -> Limited<(Flowed<'a>, Option<Cursor<'a>>)> {
    let (flowed, cursor) = multicolumn::fill(ctx, paragraphs, cursor.clone(), region)?;
    Ok((flowed, (!cursor.is_finished(paragraphs)).then_some(cursor)))
}

/// Lays out all of `list` in an endless region.
pub fn fill_all<'a>(ctx: &Context<'a>, list: &'a TextList, region: &Region) -> Limited<Flowed<'a>> {
    Ok(fill(ctx, Paragraphs::of(&list.paragraphs), &Cursor::default(), region)?.0)
}

/// Lays out all of `list` in a box of `size`, and aligns it between the box's top and bottom.
pub fn fill_box<'a>(ctx: &Context<'a>, list: &'a TextList, size: Extent) -> Limited<Flowed<'a>> {
    if list.direction != TextDirection::Horizontal {
        return vertical::fill_box(ctx, list, size);
    }
    let flowed = fill_all(ctx, list, &Region::endless(list, size.width, size.height))?;
    Ok(flowed.aligned(list.align, size.height))
}

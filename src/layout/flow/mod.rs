//! The one engine that stacks paragraphs: in the body, and in every cell, text
//! box, caption, note, header and master page.
//!
//! [`fill`] lays a story out into the region that it is offered, and returns
//! what it placed and where to resume. It changes nothing, so a caller may try
//! again with another region. Drawing comes later, from the result.

mod band;
mod borders;
mod breaks;
mod column;
mod columns;
mod evidence;
mod fit;
mod floats;
mod notes;
mod obstacles;
mod paint;
mod parallel;
mod placed;
mod story;
pub mod vertical;

use std::rc::Rc;

pub use obstacles::Obstacle;
pub use placed::{Flowed, Placed, PlacedFloat, PlacedLine, Visit};
pub use story::Story;

use super::context::Context;
use super::geometry::Area;
use super::inline::{Composed, LineStart};
use super::work::Task;
use crate::model::*;

/// The space that a story is offered. Its top left corner is the origin.
#[derive(Debug, Clone, Copy)]
pub struct Region<'r> {
    /// The height is [`Hu::ENDLESS`] where nothing may be left over.
    pub size: Extent,
    /// Something is placed even if it does not fit, as no later region is larger.
    pub must_advance: bool,
    pub wrap: LineWrap,
    pub direction: TextDirection,
    pub frame: Surroundings<'r>,
}

/// What a region is part of.
#[derive(Debug, Clone, Copy)]
pub enum Surroundings<'r> {
    /// The body of a page, which takes page breaks and footnotes.
    Body {
        paper: Area,
        /// Floats fixed to this page that an earlier attempt found.
        fixed: &'r [Obstacle],
    },
    /// A master page, which covers the body.
    Master { paper: Area, body: Area },
    /// A header or footer that is `height` high. It is paper and body to the floats
    /// that are kept in it.
    Running { paper: Area, body: Area, height: Hu },
    /// A cell, text box, caption or note, which is at least `height` high.
    /// It is paper and body to the floats in it.
    Container { height: Hu },
}

impl Region<'_> {
    /// A region of `width` that holds all of `list`.
    pub fn endless(list: &TextList, width: Hu, height: Hu) -> Self {
        Self {
            size: Extent::new(width, Hu::ENDLESS),
            must_advance: true,
            wrap: list.wrap,
            direction: list.direction,
            frame: Surroundings::Container { height },
        }
    }

    fn is_endless(&self) -> bool {
        self.size.height >= Hu::ENDLESS / 2
    }

    fn is_body(&self) -> bool {
        matches!(self.frame, Surroundings::Body { .. })
    }

    /// The paper and the body area that a float is placed against, if it is `kept` in its page.
    fn paper_and_body(&self, kept: bool) -> (Area, Area) {
        let own = |height| Area::of(Extent::new(self.size.width, height));
        match self.frame {
            Surroundings::Body { paper, .. } => (paper, Area::of(self.size)),
            Surroundings::Running { height, .. } if kept => (own(height), own(height)),
            Surroundings::Running { paper, body, .. } | Surroundings::Master { paper, body } => {
                (paper, body)
            }
            Surroundings::Container { height } => (own(height), own(height)),
        }
    }
}

/// Where a story resumes. The default is its beginning.
#[derive(Clone, Default)]
pub struct Cursor<'a> {
    /// The index of the next paragraph.
    paragraph: usize,
    /// The place in that paragraph, once it has begun.
    within: Option<Within<'a>>,
    /// Floats that wait for room, or that go on from an earlier region.
    floats: Vec<floats::Waiting<'a>>,
    /// Footnotes that go on from an earlier region.
    notes: Vec<notes::Waiting<'a>>,
    /// The parallel columns that go on from an earlier region.
    strands: Vec<parallel::Strand<'a>>,
    /// The columns in force, and the paragraph that began them.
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
    fn is_finished(&self, story: Story) -> bool {
        self.paragraph >= story.len() && !self.has_waiting()
    }

    /// Whether anything before the cursor's paragraph is yet to be placed.
    fn has_waiting(&self) -> bool {
        self.waiting() > 0
    }

    fn waiting(&self) -> usize {
        self.floats.len() + self.notes.len() + self.strands.len()
    }
}

/// Lays out as much of `story` from `cursor` as fits `region`. The cursor
/// returned is where to go on, if anything is left.
pub fn fill<'a>(
    ctx: &Context<'a>,
    story: Story<'_, 'a>,
    cursor: &Cursor<'a>,
    region: &Region,
) -> (Flowed<'a>, Option<Cursor<'a>>) {
    if !ctx.work.allows(Task::Character, cursor.waiting()) {
        return (Flowed::default(), None);
    }
    let (flowed, cursor) = columns::fill(ctx, story, cursor.clone(), region);
    (flowed, (!cursor.is_finished(story)).then_some(cursor))
}

/// Lays out all of `list` in an endless region.
pub fn fill_all<'a>(ctx: &Context<'a>, list: &'a TextList, region: &Region) -> Flowed<'a> {
    fill(ctx, Story::of(&list.paragraphs), &Cursor::default(), region).0
}

/// Lays out all of `list` in a box of `size`, and aligns it between the box's top and bottom.
pub fn fill_box<'a>(ctx: &Context<'a>, list: &'a TextList, size: Extent) -> Flowed<'a> {
    if list.direction != TextDirection::Horizontal {
        return vertical::fill_box(ctx, list, size);
    }
    let flowed = fill_all(ctx, list, &Region::endless(list, size.width, size.height));
    flowed.aligned(list.align, size.height)
}

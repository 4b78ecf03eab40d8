//! The areas that floats keep free of text.

use smallvec::{SmallVec, smallvec};

use crate::geometry::{Area, Span};
use crate::layout::inline::NARROWEST_LINE;
use crate::layout::object::contour;
use crate::model::{ElementId, Hu, Object, Wrap, WrapSide};
use crate::work::{Limited, Task, Work};

/// The area of a float that text gives way to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Obstacle {
    pub source: ElementId,
    pub area: Area,
    /// The sides along which text may flow; `None` where it may not.
    pub sides: Option<WrapSide>,
    /// Other floats may lie over it.
    pub allows_overlap: bool,
}

/// The stretches of one line that are free of floats, from left to right.
pub type Spans = SmallVec<[Span; 2]>;

impl Obstacle {
    /// The obstacles of `object` at `area`: none if it lies behind or over the text.
    pub fn of(object: &Object, area: Area) -> Vec<Self> {
        let sides = match object.placement.wrap {
            Wrap::Behind | Wrap::InFront => return Vec::new(),
            Wrap::TopAndBottom => None,
            Wrap::Square | Wrap::Tight | Wrap::Through => Some(object.placement.wrap_side),
        };
        let allows_overlap = object.placement.allow_overlap;
        contour(object, area)
            .into_iter()
            .map(|area| Self { source: object.id, area, sides, allows_overlap })
            .collect()
    }

    /// Whether text can flow beside it within `span`.
    pub fn leaves_room_in(&self, span: Span) -> bool {
        let blocked = self.blocked(span);
        (blocked.left - span.left).max(span.right - blocked.right) >= NARROWEST_LINE
    }

    /// The stretch of `column` that it takes away from text.
    fn blocked(&self, column: Span) -> Span {
        let own = self.area.span();
        let more_at_left = own.left - column.left > column.right - own.right;
        match self.sides {
            None => column,
            Some(WrapSide::Both) => own,
            Some(WrapSide::Left) => Span { right: column.right, ..own },
            Some(WrapSide::Larger) if more_at_left => Span { right: column.right, ..own },
            Some(WrapSide::Right | WrapSide::Larger) => Span { left: column.left, ..own },
        }
    }
}

/// What a line finds at some height.
pub enum Room {
    /// Nothing is in its way.
    Clear,
    /// These stretches are left, and no more opens up above `until`.
    Narrowed { spans: Spans, until: Hu },
}

impl Room {
    /// Whether no stretch at all is left.
    pub fn is_none(&self) -> bool {
        matches!(self, Self::Narrowed { spans, .. } if spans.is_empty())
    }
}

/// The obstacles of one region.
#[derive(Default, Clone)]
pub struct Obstacles(Vec<Obstacle>);

impl Obstacles {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn truncate(&mut self, len: usize) {
        self.0.truncate(len);
    }

    pub fn add(&mut self, obstacles: impl IntoIterator<Item = Obstacle>) {
        self.0.extend(obstacles);
    }

    /// Adds the obstacles of one float, unless they are there already.
    pub fn add_unless_known(&mut self, work: &Work, obstacles: Vec<Obstacle>) -> Limited<()> {
        let Some(first) = obstacles.first() else { return Ok(()) };
        if !self.all(work)?.contains(first) {
            self.add(obstacles);
        }
        Ok(())
    }

    /// The room for a line of `text`'s width that would take `strip` of its column.
    pub fn room(&self, work: &Work, strip: Area, text: Span) -> Limited<Room> {
        let mut spans: Spans = smallvec![text];
        let mut until: Option<Hu> = None;
        for obstacle in self.all(work)?.iter().filter(|obstacle| obstacle.area.overlaps(strip)) {
            let blocked = obstacle.blocked(strip.span());
            let parts = spans.iter().flat_map(|span| {
                let left = Span { right: span.right.min(blocked.left), ..*span };
                [left, Span { left: span.left.max(blocked.right), ..*span }]
            });
            // Hancom puts no text into a gap that is narrower than its narrowest line.
            spans = parts.filter(|span| span.width() >= NARROWEST_LINE).collect();
            work.spend([(Task::Comparison, 16 * (1 + spans.len()))])?;
            until = Some(until.map_or(obstacle.area.bottom, |y| y.min(obstacle.area.bottom)));
        }
        Ok(until.map_or(Room::Clear, |until| Room::Narrowed { spans, until }))
    }

    /// The least top, from `area`'s own down, at which it is clear of other floats.
    ///
    /// Two floats may overlap if either allows it (서로 겹침 허용). Without that, a label that
    /// is laid over a table would push the table down. Measured from stored lines.
    pub fn clear_top(&self, work: &Work, mut area: Area) -> Limited<Hu> {
        while let Some(obstacle) =
            self.all(work)?.iter().find(|own| !own.allows_overlap && own.area.overlaps(area))
        {
            area = area.span().between(obstacle.area.bottom, obstacle.area.bottom + area.height());
        }
        Ok(area.top)
    }

    /// All the obstacles, for one look through them.
    pub fn all(&self, work: &Work) -> Limited<&[Obstacle]> {
        work.spend([(Task::Comparison, self.0.len())])?;
        Ok(&self.0)
    }
}

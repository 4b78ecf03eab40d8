//! The areas that floats keep free of text.

use smallvec::{SmallVec, smallvec};

use crate::layout::geometry::{Area, Span};
use crate::layout::inline::NARROWEST_LINE;
use crate::layout::object::contour;
use crate::layout::work::{Task, Work};
use crate::model::{Hu, Object, Wrap, WrapSide};
use crate::page::ElementId;

/// The area of a float that text gives way to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Obstacle {
    pub source: ElementId,
    pub area: Area,
    /// The sides along which text may flow; `None` where it may not.
    pub sides: Option<WrapSide>,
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
        let source = ElementId::of(object);
        contour(object, area).into_iter().map(|area| Self { source, area, sides }).collect()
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

/// The room for a line of `text`'s width that would take `band` of its column.
pub fn room(work: &Work, obstacles: &[Obstacle], band: Area, text: Span) -> Room {
    if !work.allows(Task::Glance, obstacles.len()) {
        return Room::Clear;
    }
    let mut spans: Spans = smallvec![text];
    let mut until: Option<Hu> = None;
    for obstacle in obstacles.iter().filter(|obstacle| obstacle.area.overlaps(band)) {
        if !work.allows(Task::Character, spans.len()) {
            return Room::Clear;
        }
        let blocked = obstacle.blocked(band.span());
        let parts = spans.iter().flat_map(|span| {
            let left = Span { right: span.right.min(blocked.left), ..*span };
            [left, Span { left: span.left.max(blocked.right), ..*span }]
        });
        spans = parts.filter(|span| span.width() >= NARROWEST_LINE).collect();
        until = Some(until.map_or(obstacle.area.bottom, |y| y.min(obstacle.area.bottom)));
    }
    until.map_or(Room::Clear, |until| Room::Narrowed { spans, until })
}

/// The least top, from `area`'s own down, at which it overlaps no obstacle.
pub fn clear_top(work: &Work, obstacles: &[Obstacle], mut area: Area) -> Hu {
    while work.allows(Task::Glance, obstacles.len())
        && let Some(obstacle) = obstacles.iter().find(|obstacle| obstacle.area.overlaps(area))
    {
        area = area.span().between(obstacle.area.bottom, obstacle.area.bottom + area.height());
    }
    area.top
}

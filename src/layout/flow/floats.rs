//! Placing floating objects, and carrying over those that do not fit.

use std::ops::Range;

use super::column::Filling;
use super::obstacles::{self, Obstacle};
use super::{Placed, PlacedFloat, Surroundings};
use crate::layout::geometry::{Area, Span};
use crate::layout::inline::Composed;
use crate::layout::object::{self, Bases, ObjectBox};
use crate::layout::sheet::Sheet;
use crate::layout::table::TableCursor;
use crate::layout::work::Task;
use crate::model::*;

/// A float, or the rest of a table, that opens the next column.
#[derive(Clone)]
pub struct Waiting<'a> {
    object: &'a Object,
    /// The span of its anchor paragraph, from the column's left edge.
    anchor: Span,
    /// Where a table goes on.
    rest: Option<TableCursor<'a>>,
}

/// Where a float would begin if no other were in its way.
#[derive(Clone, Copy)]
struct Start {
    top: Hu,
    /// The space before its anchor paragraph.
    space_before: Hu,
    /// A float that comes from the same place is above it.
    has_sibling: bool,
}

impl<'a> Filling<'_, 'a> {
    /// Places at the column's top the floats that earlier columns left over.
    pub fn place_waiting_floats(&mut self) {
        for (index, waiting) in
            std::mem::take(&mut self.state.cursor.floats).into_iter().enumerate()
        {
            let start =
                Start { top: self.column.area.top, space_before: Hu::ZERO, has_sibling: index > 0 };
            self.place_in_flow(waiting, start);
        }
    }

    /// Places those of a paragraph's floats that belong to its line at `top`. Returns
    /// false if one that must stay with its anchor cannot begin in this column.
    pub fn place_floats(
        &mut self,
        paragraph: &Composed<'a>,
        which: Range<usize>,
        top: Hu,
        first_line: bool,
    ) -> bool {
        let space_before = if first_line { paragraph.spacing.before } else { Hu::ZERO };
        let top = top - space_before;
        let mut together = true;
        let mut has_sibling = false;
        for &(_, object) in &paragraph.floats[which] {
            let placement = &object.placement;
            let waiting = Waiting { object, anchor: paragraph.span, rest: None };
            let placed = self.state.items.len();
            if let Some(top) = self.top_in_flow(&waiting, top) {
                self.place_in_flow(waiting, Start { top, space_before, has_sibling });
                has_sibling = true;
            } else {
                self.place_freely(waiting, top);
            }
            together &= !placement.keep_with_anchor || self.state.items.len() > placed;
        }
        together
    }

    /// The top of a float that makes way for other floats and goes on in the next
    /// column, or `None` if it is placed freely. A table that is free to leave the
    /// body flows all the same once it is too long to be seen whole.
    fn top_in_flow(&self, waiting: &Waiting<'a>, anchor_top: Hu) -> Option<Hu> {
        let Object { placement, kind, .. } = waiting.object;
        let follows_anchor = placement.vertical_base == VerticalBase::Paragraph;
        if !placement.wrap.takes_room() {
            return None;
        } else if follows_anchor && placement.keep_in_page {
            return Some(anchor_top + placement.offset.y.max(Hu::ZERO));
        }
        let can_break = matches!(kind, ObjectKind::Table(table) if follows_anchor || table.split != TableSplit::Never);
        if !can_break || !self.column.region.is_body() {
            return None;
        }
        let bases = self.bases(waiting, anchor_top);
        let height = ObjectBox::whole(self.column.ctx, waiting.object, bases).size.height;
        let top = object::top_edge(placement, height, bases, true);
        let limit = if follows_anchor { self.column.area.bottom } else { bases.paper.bottom };
        (top + height > limit && top < self.column.area.bottom).then_some(top.max(bases.paper.top))
    }

    /// Whether a float in a cell, text box or header is placed on the real page: one
    /// that lies behind or over the text, with both its offsets from the page.
    fn is_pinned(&self, placement: &Placement) -> bool {
        !self.column.region.is_body()
            && !placement.wrap.takes_room()
            && placement.vertical_base != VerticalBase::Paragraph
            && matches!(placement.horizontal_base, HorizontalBase::Paper | HorizontalBase::Body)
            && !matches!(self.column.region.frame, Surroundings::Master { .. })
    }

    fn bases(&self, waiting: &Waiting, top: Hu) -> Bases {
        let area = self.column.area;
        let paragraph = waiting.anchor.shifted(area.left).between(top, top);
        Bases { paragraph, ..self.column.bases(waiting.object.placement.keep_in_page) }
    }

    /// Places a float that stays in this column wherever its offsets put it.
    fn place_freely(&mut self, waiting: Waiting<'a>, anchor_top: Hu) {
        let ctx = self.column.ctx;
        let placement = &waiting.object.placement;
        let mut bases = self.bases(&waiting, anchor_top);
        let pinned = self.is_pinned(placement);
        if pinned {
            let sheet = Sheet::new(&ctx.section.get().paper, ctx.page_number.get());
            (bases.paper, bases.body) = (sheet.paper, sheet.body);
        }
        let object =
            ObjectBox::whole(ctx, waiting.object, bases).upright_in(self.column.region.direction);
        let left = object::left_edge(ctx, placement, object.size.width, bases);
        let top =
            object::top_edge(placement, object.size.height, bases, self.column.region.is_body());
        let area = Area::new(Xy::new(left, top), object.size);
        let obstacles = Obstacle::of(waiting.object, area);
        let is_fixed = placement.vertical_base != VerticalBase::Paragraph;
        let fixed = if is_fixed { obstacles.clone() } else { Vec::new() };
        // A cell or note grows to hold the floats that keep within it.
        if placement.wrap.takes_room()
            && !self.column.region.is_body()
            && (placement.keep_in_page || is_fixed)
        {
            self.state.bottom = self.state.bottom.max(area.bottom);
        }
        let is_new = |own| {
            ctx.work.allows(Task::Glance, self.state.obstacles.len())
                && !self.state.obstacles.contains(own)
        };
        if obstacles.first().is_some_and(is_new) {
            self.state.obstacles.extend(obstacles);
        }
        self.state.items.push(Placed::Float(Box::new(PlacedFloat { object, area, fixed, pinned })));
    }

    /// Places a float at its start, or as little lower as other floats allow. What does
    /// not fit above the column's bottom waits for the next column.
    fn place_in_flow(&mut self, waiting: Waiting<'a>, start: Start) {
        let (ctx, column) = (self.column.ctx, self.column.area);
        let mut top = start.top;
        let bases = self.bases(&waiting, top);
        let source = waiting.object;
        let forced = self.is_forced();

        let (object, area, rest) = loop {
            if !ctx.work.allows(Task::Block, 1) {
                return;
            }
            // Hancom measures the room before it moves a float out of the space above its anchor.
            let room = column.bottom - top + (top - start.top).min(start.space_before);
            let part = ObjectBox::part(ctx, source, bases, waiting.rest.as_ref(), room, forced);
            let Some((object, rest)) = part else { return self.state.cursor.floats.push(waiting) };
            let object = object.upright_in(self.column.region.direction);
            let left = object::left_edge(ctx, &source.placement, object.size.width, bases);
            let area = Area::new(Xy::new(left, top), object.size);
            let clear = obstacles::clear_top(&ctx.work, &self.state.obstacles, area);
            if clear == top || source.placement.allow_overlap {
                break (object, area, rest);
            }
            top = clear;
        };
        // A table that a float of the same anchor has pushed down moves on whole.
        if rest.is_some() && top > start.top && start.has_sibling {
            return self.state.cursor.floats.push(waiting);
        }
        // No text follows a table in a column that the table runs out of.
        let taken = if rest.is_some() {
            Area { bottom: column.bottom.max(area.bottom), ..area }
        } else {
            area
        };
        self.state.obstacles.extend(Obstacle::of(source, taken));
        self.state.bottom = self.state.bottom.max(area.bottom);
        self.state.items.push(Placed::Float(Box::new(PlacedFloat {
            object,
            area,
            fixed: Vec::new(),
            pinned: false,
        })));
        if rest.is_some() {
            self.state.cursor.floats.push(Waiting { rest, ..waiting });
        }
    }
}

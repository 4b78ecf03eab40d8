//! Placing floating objects, and carrying over those that do not fit.
//!
//! A float is placed in one of two ways. A *flowing* float makes way for other floats and goes on
//! in the next column, as text does. A *free* float lies wherever its offsets put it, even over
//! others or off the paper.

use std::ops::Range;

use super::column::{Column, Filled};
use super::obstacles::Obstacle;
use super::{Allowance, Placed, PlacedFloat, Progress, Surroundings};
use crate::geometry::{Area, Span};
use crate::layout::inline::Composed;
use crate::layout::object::{self, Bases, ObjectBox};
use crate::layout::table::TableCursor;
use crate::model::{
    HorizontalBase, Hu, Object, ObjectKind, Placement, TableSplit, VerticalBase, Xy,
};
use crate::work::Limited;

/// A float, or the rest of a table, that is yet to be placed.
#[derive(Clone)]
pub struct WaitingFloat<'a> {
    object: &'a Object,
    /// The span of its anchor paragraph, from the column's left edge.
    anchor: Span,
    /// Where a table goes on.
    rest: Option<TableCursor<'a>>,
}

/// The line that some floats hang from.
#[derive(Clone, Copy)]
pub struct AnchorLine {
    pub top: Hu,
    /// The space before its paragraph, if it is the paragraph's first line.
    pub space_before: Hu,
}

/// Where a flowing float would begin if no other were in its way.
#[derive(Clone, Copy)]
struct Start {
    top: Hu,
    /// The space before its anchor paragraph.
    space_before: Hu,
    /// Another flowing float was placed from the same line.
    has_sibling: bool,
}

/// Adds floats to a column that is being filled.
pub struct FloatPlacer<'p, 'c, 'a> {
    pub column: Column<'c, 'a>,
    pub filled: &'p mut Filled<'a>,
}

impl<'a> FloatPlacer<'_, '_, 'a> {
    /// Places at the column's top the floats that earlier columns left over.
    pub fn place_waiting(&mut self) -> Limited<()> {
        for (index, waiting) in
            std::mem::take(&mut self.filled.cursor.floats).into_iter().enumerate()
        {
            let start =
                Start { top: self.column.area.top, space_before: Hu::ZERO, has_sibling: index > 0 };
            let progress = self.column.progress_after(self.filled);
            self.place_flowing(waiting, start, progress)?;
        }
        Ok(())
    }

    /// Places some of a paragraph's floats. Returns false if one that must stay with its anchor
    /// (개체와 조판 부호를 항상 같은 쪽에 놓기) cannot begin in this column.
    pub fn place(
        &mut self,
        paragraph: &Composed<'a>,
        which: Range<usize>,
        line: AnchorLine,
    ) -> Limited<bool> {
        // Hancom's menu says that the offset counts from the paragraph. It really counts from the
        // line that holds the anchor, and on a first line from above the space before the
        // paragraph. Measured from Hancom's PDFs.
        let AnchorLine { top, space_before } = line;
        let anchor_top = top - space_before;
        let mut stay_together = true;
        let mut has_sibling = false;
        for &(_, object) in &paragraph.floats[which] {
            let placed_early = &mut self.filled.cursor.placed_early;
            if let Some(index) = placed_early.iter().position(|id| *id == object.id) {
                placed_early.swap_remove(index);
                continue;
            }
            let waiting = WaitingFloat { object, anchor: paragraph.span, rest: None };
            let placed = self.filled.items.len();
            if let Some(top) = self.flowing_top(&waiting, anchor_top)? {
                // A table that cannot break and does not fit waits for the next column even if this
                // one is empty, and only there runs over. Inferred from two documents.
                let may_wait = self.column.region.is_body()
                    && matches!(&object.kind, ObjectKind::Table(table) if table.split == TableSplit::Never);
                let progress = self.column.progress_after(self.filled).only_if(!may_wait);
                self.place_flowing(waiting, Start { top, space_before, has_sibling }, progress)?;
                has_sibling = true;
            } else {
                self.place_free(waiting, anchor_top)?;
            }
            stay_together &= !object.placement.keep_with_anchor || self.filled.items.len() > placed;
        }
        Ok(stay_together)
    }

    /// The top of a float that flows, or `None` if it is free.
    fn flowing_top(&self, waiting: &WaitingFloat<'a>, anchor_top: Hu) -> Limited<Option<Hu>> {
        let Object { placement, kind, .. } = waiting.object;
        let follows_anchor = placement.vertical_base == VerticalBase::Paragraph;
        if placement.wrap.takes_room() && follows_anchor && placement.keep_in_page {
            // Such a float never rises above its anchor, whatever its offset. Measured.
            return Ok(Some(anchor_top + placement.offset.y.max(Hu::ZERO)));
        }

        // Any other table still breaks once it is too long to be seen whole. Without this its last
        // rows would be lost below the paper.
        let ObjectKind::Table(table) = kind else { return Ok(None) };
        let region = self.column.region;
        let may_flow = if placement.wrap.takes_room() {
            // Inferred from two documents.
            region.is_body() && (follows_anchor || table.split != TableSplit::Never)
        } else {
            // Even one behind or in front of the text breaks, in a cell as well, and the text takes
            // no notice of its parts. Measured from the stored heights of first parts.
            follows_anchor
                && table.split != TableSplit::Never
                && !region.is_endless()
                && (region.is_body() || placement.keep_in_page)
        };
        if !may_flow {
            return Ok(None);
        }
        let bases = self.bases(waiting, anchor_top);
        let height = ObjectBox::whole(self.column.ctx, waiting.object, bases)?.size.height;
        let top = if follows_anchor {
            anchor_top + placement.offset.y
        } else {
            object::top_edge(placement, height, bases)
        };
        let limit = if follows_anchor { self.column.area.bottom } else { bases.paper.bottom };
        Ok((top + height > limit && top < self.column.area.bottom)
            .then_some(top.max(bases.paper.top)))
    }

    /// Whether a float in a cell, text box or header escapes it, and is placed on the real paper.
    ///
    /// That is so for one that lies behind or over the text with both its offsets from the paper or
    /// the page, such as a seal or a watermark whose anchor happens to be in a table. Taking its
    /// container for the paper, as for other floats, would put it far from its place. Inferred.
    fn is_on_paper(&self, placement: &Placement) -> bool {
        !matches!(
            self.column.region.surroundings,
            Surroundings::Body { .. } | Surroundings::Master { .. }
        ) && !placement.wrap.takes_room()
            && placement.vertical_base != VerticalBase::Paragraph
            && matches!(placement.horizontal_base, HorizontalBase::Paper | HorizontalBase::Body)
    }

    fn bases(&self, waiting: &WaitingFloat, top: Hu) -> Bases {
        let paragraph = waiting.anchor.shifted(self.column.area.left).between(top, top);
        Bases { paragraph, ..self.column.bases(Some(&waiting.object.placement)) }
    }

    /// Places a float that stays in this column wherever its offsets put it.
    fn place_free(&mut self, waiting: WaitingFloat<'a>, anchor_top: Hu) -> Limited<()> {
        let Column { ctx, region, .. } = self.column;
        let placement = &waiting.object.placement;
        let mut bases = self.bases(&waiting, anchor_top);
        let on_paper = self.is_on_paper(placement);
        if on_paper {
            let sheet = ctx.page.sheet();
            (bases.paper, bases.body) = (sheet.paper, sheet.body);
        }
        let object = ObjectBox::whole(ctx, waiting.object, bases)?.upright_in(region.direction);
        let left = object::left_edge(&ctx.page, placement, object.size.width, bases);
        let area = Area::new(
            Xy::new(left, object::top_edge(placement, object.size.height, bases)),
            object.size,
        );

        // A cell or note grows to hold a float that is restricted to it, even one behind or in front
        // of the text, and a fixed float that text gives way to. Measured from the stored heights
        // of tables.
        let is_fixed = placement.vertical_base != VerticalBase::Paragraph;
        let is_held = if is_fixed { placement.wrap.takes_room() } else { placement.keep_in_page };
        if is_held && !region.is_body() {
            // At the foot of a page, one that takes no room may stick out of its cell. Inferred.
            let limit =
                if placement.wrap.takes_room() { Hu::ENDLESS } else { self.column.area.bottom };
            self.filled.bottom = self.filled.bottom.max(area.bottom.min(limit));
        }
        let obstacles = Obstacle::of(waiting.object, area);
        let fixed = if is_fixed { obstacles.clone() } else { Vec::new() };
        // An earlier attempt at the page may have put this float among the obstacles already.
        self.filled.obstacles.add_unless_known(&ctx.work, obstacles)?;
        self.filled.items.push(Placed::Float(Box::new(PlacedFloat {
            object,
            area,
            fixed,
            on_paper,
        })));
        Ok(())
    }

    /// Places a float at its start, or as little lower as other floats allow. What does not fit
    /// above the column's bottom waits for the next column, while the text after it fills this one.
    fn place_flowing(
        &mut self,
        waiting: WaitingFloat<'a>,
        start: Start,
        progress: Progress,
    ) -> Limited<()> {
        let Column { ctx, region, area: column, .. } = self.column;
        let bases = self.bases(&waiting, start.top);
        let source = waiting.object;
        let takes_room = source.placement.wrap.takes_room();

        // How much of a table fits depends on its top, and whether it overlaps another float on
        // its height. So it is laid out again at each lower top until it is clear.
        let mut top = start.top;
        let (object, area, rest) = loop {
            // The space before the anchor still counts as room after the float has been pushed out
            // of it. Inferred from the stored heights of tables that break.
            let height = column.bottom - top + (top - start.top).min(start.space_before);
            // A column is not empty if a float of another column reaches into it. What does not fit
            // below that float waits, and does not run off the paper. Inferred.
            let progress = progress.only_if(top == start.top);
            let part = ObjectBox::part(
                ctx,
                source,
                bases,
                waiting.rest.as_ref(),
                Allowance { height, progress },
            )?;
            let Some((object, rest)) = part else {
                self.filled.cursor.floats.push(waiting);
                return Ok(());
            };
            let object = object.upright_in(region.direction);
            let left = object::left_edge(&ctx.page, &source.placement, object.size.width, bases);
            let area = Area::new(Xy::new(left, top), object.size);
            let clear = self.filled.obstacles.clear_top(&ctx.work, area)?;
            if clear == top || source.placement.allow_overlap || !takes_room {
                break (object, area, rest);
            }
            top = clear;
        };

        // When two tables hang from one line and the first has pushed the second down, the second
        // is not broken here: it moves to the next column whole. Inferred.
        if rest.is_some() && top > start.top && start.has_sibling {
            self.filled.cursor.floats.push(waiting);
            return Ok(());
        }
        // A table that goes on blocks the rest of the column. Otherwise a short line of the next
        // paragraph could slip in under its first part, ahead of its remaining rows.
        let blocked = if rest.is_some() {
            Area { bottom: column.bottom.max(area.bottom), ..area }
        } else {
            area
        };
        self.filled.obstacles.add(Obstacle::of(source, blocked));
        if takes_room || !region.is_body() {
            self.filled.bottom = self.filled.bottom.max(area.bottom);
        }
        let float = PlacedFloat { object, area, fixed: Vec::new(), on_paper: false };
        self.filled.items.push(Placed::Float(Box::new(float)));
        if rest.is_some() {
            self.filled.cursor.floats.push(WaitingFloat { rest, ..waiting });
        }
        Ok(())
    }
}

//! Tables.
//!
//! [`grid`] settles the columns once. [`rows`] then fills one region after
//! another with rows, laying each cell out by the ordinary flow, so that a cell
//! breaks across pages like any other text. [`paint`] and [`edges`] draw a part.

mod edges;
mod grid;
mod paint;
mod rows;

use std::rc::Rc;

use grid::Grid;

use super::context::Context;
use super::flow::{self, Allowance, Flowed, Visit};
use crate::geometry::Area;
use crate::model::{Cell, Extent, Hu, Placement, Table};
use crate::work::{Limited, Task};

/// The rows of a table that lie in one region.
pub struct TablePart<'a> {
    source: &'a Table,
    pub size: Extent,
    pub cells: Vec<PlacedCell<'a>>,
    /// It is its table's first part, whose height the document stores.
    #[cfg_attr(not(feature = "audit"), expect(dead_code, reason = "only the audit reads it"))]
    pub is_first: bool,
}

/// A cell, or the part of one that lies in a region.
pub struct PlacedCell<'a> {
    pub source: &'a Cell,
    pub area: Area,
    pub text: Flowed<'a>,
    /// It is a copy of a header cell.
    repeated: bool,
    /// Its table's size is locked, and its text is higher than it.
    is_overfull: bool,
}

/// Where a table resumes.
#[derive(Clone)]
pub struct TableCursor<'a> {
    grid: Rc<Grid<'a>>,
    /// The first row that is not finished.
    row: usize,
    /// The first row that has not begun.
    unbegun: usize,
    /// The cells that have begun and go on.
    carried: Vec<OpenCell<'a>>,
}

/// A cell that is yet to be finished.
#[derive(Clone)]
struct OpenCell<'a> {
    source: &'a Cell,
    /// Where its text resumes; `None` once all of it is placed.
    text: Option<flow::Cursor<'a>>,
    /// What is left of its stored height.
    least_height: Hu,
}

impl PlacedCell<'_> {
    /// Moves the cell's bottom down, and aligns its text anew.
    fn stretch_to(&mut self, bottom: Hu) {
        self.area.bottom = bottom;
        if self.text.turned_at.is_none() {
            let height = self.area.inset(self.source.padding).height();
            self.text = std::mem::take(&mut self.text).aligned(self.source.text.align, height);
        }
    }
}

impl<'a> TableCursor<'a> {
    /// The beginning of `table`.
    pub fn new(ctx: &Context, table: &'a Table, placement: &Placement) -> Limited<Self> {
        ctx.work.spend([(Task::Measurement, table.cells.len())])?;
        Ok(Self {
            grid: Rc::new(Grid::new(table, placement)),
            row: 0,
            unbegun: 0,
            carried: Vec::new(),
        })
    }

    /// The width of the table.
    pub fn width(&self) -> Hu {
        self.grid.width()
    }
}

impl<'a> TablePart<'a> {
    /// Lays out all of `table`.
    pub fn whole(ctx: &Context<'a>, table: &'a Table, placement: &Placement) -> Limited<Self> {
        rows::whole(ctx, &TableCursor::new(ctx, table, placement)?)
    }

    /// Lays out the rows from `cursor` that `allowance` has room for, if any, and returns them with
    /// where to go on.
    pub fn fill(
        ctx: &Context<'a>,
        cursor: &TableCursor<'a>,
        allowance: Allowance,
    ) -> Limited<Option<rows::FilledPart<'a>>> {
        rows::fill(ctx, cursor, allowance)
    }

    /// Visits the controls in the cells, for a part whose top is at `top`.
    pub fn visit_controls(&self, top: Hu, visit: &mut Visit<'_, 'a>) {
        for cell in self.cells.iter().filter(|cell| !cell.repeated) {
            cell.text.visit_controls(top + cell.area.top + cell.source.padding.top, visit);
        }
    }
}

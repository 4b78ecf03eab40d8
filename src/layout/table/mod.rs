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
use super::flow::{self, Flowed, Visit};
use super::geometry::Area;
use super::work::Task;
use crate::model::{Cell, Extent, Hu, Table};

/// The rows of a table that lie in one region.
pub struct TablePart<'a> {
    source: &'a Table,
    pub size: Extent,
    cells: Vec<PlacedCell<'a>>,
    #[cfg(feature = "audit")]
    is_first: bool,
}

/// A cell, or the part of one that lies in a region.
struct PlacedCell<'a> {
    source: &'a Cell,
    area: Area,
    text: Flowed<'a>,
    /// It is a copy of a header cell.
    repeated: bool,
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
    pub fn new(ctx: &Context, table: &'a Table) -> Self {
        ctx.work.spend(Task::Character, table.cells.len());
        Self { grid: Rc::new(Grid::new(table)), row: 0, unbegun: 0, carried: Vec::new() }
    }

    /// The width of the table.
    pub fn width(&self) -> Hu {
        self.grid.width()
    }
}

impl<'a> TablePart<'a> {
    /// Lays out all of `table`.
    pub fn whole(ctx: &Context<'a>, table: &'a Table) -> Self {
        let cursor = TableCursor::new(ctx, table);
        rows::whole(ctx, &cursor)
    }

    /// Lays out the rows from `cursor` that are at most `room` high, and returns
    /// them with where to go on. Unless `forced`, none may fit.
    pub fn fill(
        ctx: &Context<'a>,
        cursor: &TableCursor<'a>,
        room: Hu,
        forced: bool,
    ) -> Option<(Self, Option<TableCursor<'a>>)> {
        rows::fill(ctx, cursor, room, forced)
    }

    /// Visits the controls in the cells, for a part whose top is at `top`.
    pub fn visit_controls(&self, top: Hu, visit: &mut Visit<'_, 'a>) {
        for cell in self.cells.iter().filter(|cell| !cell.repeated) {
            cell.text.visit_controls(top + cell.area.top + cell.source.padding.top, visit);
        }
    }
}

#[cfg(feature = "audit")]
impl<'a> TablePart<'a> {
    pub fn cells(&self) -> impl Iterator<Item = (&'a Cell, Area, &Flowed<'a>)> {
        self.cells.iter().map(|cell| (cell.source, cell.area, &cell.text))
    }

    /// Whether it is its table's first part, whose height the document stores.
    pub fn is_first(&self) -> bool {
        self.is_first
    }
}

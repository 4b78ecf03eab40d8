//! Filling a region with rows, and breaking the table at its end.

use super::grid::{Grid, rows_of};
use super::{OpenCell, PlacedCell, TableCursor, TablePart};
use crate::layout::context::Context;
use crate::layout::flow::{self, Flowed, Region, Story};
use crate::model::*;

/// A table that may break keeps this far from the bottom of its column.
const BOTTOM_CLEARANCE: Hu = Hu(101);

/// A cell whose text is laid out, and whose bottom is not yet known.
struct Begun<'a> {
    open: OpenCell<'a>,
    top: Hu,
    text: Flowed<'a>,
    rest: Option<flow::Cursor<'a>>,
}

/// A part being filled.
struct Filling<'f, 'a> {
    ctx: &'f Context<'a>,
    grid: &'f Grid<'a>,
    /// The lowest that a cell may reach.
    limit: Hu,
    /// The top of the next row.
    top: Hu,
    placed: Vec<PlacedCell<'a>>,
    /// The cells that reach into the next row.
    begun: Vec<Begun<'a>>,
}

pub fn fill<'a>(
    ctx: &Context<'a>,
    cursor: &TableCursor<'a>,
    room: Hu,
    forced: bool,
) -> Option<(TablePart<'a>, Option<TableCursor<'a>>)> {
    let grid = &*cursor.grid;
    let spacing = grid.source.cell_spacing;
    let mut filling = Filling {
        ctx,
        grid,
        limit: room - spacing - BOTTOM_CLEARANCE,
        top: spacing,
        placed: Vec::new(),
        begun: Vec::new(),
    };
    if cursor.row >= grid.header_rows {
        filling.repeat_header();
    }
    // A header alone is no part of a table.
    let first_body_row = if forced { cursor.row } else { cursor.row.max(grid.header_rows) };
    for open in &cursor.carried {
        filling.begin(open.clone(), forced);
    }
    for row in cursor.row..grid.rows {
        let opens_part = row == cursor.row;
        let older = filling.begun.len();
        if row >= cursor.unbegun {
            filling.begin_row(row, forced && opens_part);
        }
        let (bottom, complete) = filling.measure(row);
        let splits = grid.source.split == TableSplit::InsideCells || (forced && opens_part);
        if (complete && bottom <= filling.limit)
            || (forced && opens_part && complete && !filling.can_split(row))
        {
            filling.finish_row(row, bottom);
        } else if splits
            && row >= first_body_row
            && (filling.can_split(row) || (forced && opens_part))
        {
            let bottom = filling.begun.iter().map(Begun::text_bottom).fold(filling.limit, Hu::max);
            return Some(filling.cut(cursor, bottom, row, row + 1));
        } else if row > first_body_row {
            filling.begun.truncate(older);
            let bottom = filling.top - spacing;
            return Some(filling.cut(cursor, bottom, row, row));
        } else {
            return None;
        }
    }
    Some((filling.into_part(cursor.unbegun > 0), None))
}

impl<'a> Filling<'_, 'a> {
    /// Sets the header rows again, unless they would leave no room for more.
    fn repeat_header(&mut self) {
        let (limit, top) = (self.limit, self.top);
        self.limit = Hu::ENDLESS;
        for row in 0..self.grid.header_rows {
            self.begin_row(row, true);
            self.finish_row(row, self.measure(row).0);
        }
        self.limit = limit;
        self.placed.iter_mut().for_each(|cell| cell.repeated = true);
        if self.top > limit / 2 {
            self.placed.clear();
            self.top = top;
        }
    }

    fn begin_row(&mut self, row: usize, forced: bool) {
        for &source in self.grid.row(row) {
            let text = Some(flow::Cursor::default());
            self.begin(OpenCell { source, text, least_height: source.size.height }, forced);
        }
    }

    fn begin(&mut self, open: OpenCell<'a>, forced: bool) {
        let begun = self.lay_out(open, self.top, self.limit, forced);
        self.begun.push(begun);
    }

    /// Lays out as much of a cell's text as fits between `top` and `bottom`.
    fn lay_out(&self, open: OpenCell<'a>, top: Hu, bottom: Hu, forced: bool) -> Begun<'a> {
        let cell = open.source;
        let Some(cursor) = &open.text else {
            return Begun { open, top, text: Flowed::default(), rest: None };
        };
        let padding = cell.padding.vertical();
        let width = self.grid.span(cell).width() - cell.padding.horizontal();
        if cell.text.direction != TextDirection::Horizontal {
            // Its lines run the cell's whole height, so they are set when that is known.
            let height = flow::vertical::least_height(
                self.ctx,
                &cell.text,
                Extent::new(width, cell.size.height - padding),
            );
            let waits = top + height + padding > bottom && !forced;
            let text =
                Flowed { height: if waits { Hu::ZERO } else { height }, ..Flowed::default() };
            return Begun { rest: open.text.clone().filter(|_| waits), open, top, text };
        }
        let region = Region {
            size: Extent::new(width, bottom - top - padding),
            must_advance: forced,
            ..Region::endless(&cell.text, width, cell.size.height - padding)
        };
        let (text, rest) = flow::fill(self.ctx, Story::of(&cell.text.paragraphs), cursor, &region);
        Begun { open, top, text, rest }
    }

    /// The bottom of `row`, and whether all the text that must end in it has.
    fn measure(&self, row: usize) -> (Hu, bool) {
        let ending = self.begun.iter().filter(|cell| cell.ends_in(row));
        ending.fold((self.top, true), |(bottom, complete), cell| {
            let own = cell.text_bottom().max(cell.top + cell.open.least_height);
            (bottom.max(own), complete && cell.rest.is_none())
        })
    }

    /// Whether `row` can be cut at the limit: each cell that begins in it shows a line.
    fn can_split(&self, _row: usize) -> bool {
        let shows = |cell: &Begun| !cell.text.items.is_empty() || cell.rest.is_none();
        self.top < self.limit
            && self.begun.iter().filter(|cell| cell.top == self.top).all(shows)
            && self
                .begun
                .iter()
                .all(|cell| cell.text_bottom() <= self.limit || cell.text.items.is_empty())
    }

    fn finish_row(&mut self, row: usize, bottom: Hu) {
        for cell in self.begun.extract_if(.., |cell| cell.ends_in(row)) {
            self.placed.push(cell.place(self.ctx, self.grid, bottom));
        }
        self.top = bottom + self.grid.source.cell_spacing;
    }

    /// Ends the part at `bottom`. The next goes on with `row`.
    fn cut(
        mut self,
        cursor: &TableCursor<'a>,
        bottom: Hu,
        row: usize,
        unbegun: usize,
    ) -> (TablePart<'a>, Option<TableCursor<'a>>) {
        let mut carried = Vec::new();
        for mut cell in std::mem::take(&mut self.begun) {
            if cell.text_bottom() > bottom {
                cell = self.lay_out(cell.open, cell.top, bottom, false);
            }
            let least_height = cell.open.least_height - (bottom - cell.top);
            carried.push(OpenCell {
                source: cell.open.source,
                text: cell.rest.clone(),
                least_height,
            });
            self.placed.push(cell.place(self.ctx, self.grid, bottom));
        }
        self.top = bottom + self.grid.source.cell_spacing;
        let rest = TableCursor { grid: cursor.grid.clone(), row, unbegun, carried };
        (self.into_part(true), Some(rest))
    }

    fn into_part(mut self, is_cut: bool) -> TablePart<'a> {
        self.placed.sort_by_key(|cell| (cell.area.top, cell.area.left));
        TablePart {
            source: self.grid.source,
            size: Extent::new(self.grid.width(), self.top),
            cells: self.placed,
            is_cut,
        }
    }
}

impl<'a> Begun<'a> {
    fn ends_in(&self, row: usize) -> bool {
        rows_of(self.open.source).end <= row + 1
    }

    /// The bottom that the cell's text and padding need.
    fn text_bottom(&self) -> Hu {
        match self.open.text {
            Some(_) => self.top + self.text.height + self.open.source.padding.vertical(),
            None => self.top,
        }
    }

    fn place(self, ctx: &Context<'a>, grid: &Grid, bottom: Hu) -> PlacedCell<'a> {
        let source = self.open.source;
        let area = grid.span(source).between(self.top, bottom);
        let inner = area.inset(source.padding).size();
        let is_vertical = source.text.direction != TextDirection::Horizontal;
        let text = if is_vertical && self.open.text.is_some() && self.rest.is_none() {
            flow::fill_box(ctx, &source.text, inner)
        } else {
            self.text.aligned(source.text.align, inner.height)
        };
        PlacedCell { source, area, text, repeated: false }
    }
}

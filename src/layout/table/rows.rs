//! Filling a region with rows, and breaking the table at its end.

use super::grid::{Grid, rows_of};
use super::{OpenCell, PlacedCell, TableCursor, TablePart};
use crate::layout::context::Context;
use crate::layout::flow::{self, Flowed, Region, Story};
use crate::layout::work::Task;
use crate::model::*;

/// A table that may break keeps this far from the bottom of its column.
const BOTTOM_CLEARANCE: Hu = Hu(101);
/// The same for a table whose cells are not adjusted.
const FIXED_BOTTOM_CLEARANCE: Hu = Hu(2);

/// The empty rest of a row is dropped if it is lower than a row of 10 pt text.
const LEAST_REMAINDER: Hu = Hu(1282);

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

/// Lays out all rows.
pub fn whole<'a>(ctx: &Context<'a>, start: &TableCursor<'a>) -> TablePart<'a> {
    let mut filling = Filling::new(ctx, &start.grid, Hu::ENDLESS);
    filling.whole_rows(start.grid.rows);
    filling.into_part(start)
}

/// Lays out the rows from `cursor` that are at most `room` high.
pub fn fill<'a>(
    ctx: &Context<'a>,
    cursor: &TableCursor<'a>,
    room: Hu,
    forced: bool,
) -> Option<(TablePart<'a>, Option<TableCursor<'a>>)> {
    let grid = &*cursor.grid;
    let spacing = grid.source.cell_spacing;
    let clearance = if grid.source.no_adjust { FIXED_BOTTOM_CLEARANCE } else { BOTTOM_CLEARANCE };
    let mut filling = Filling::new(ctx, grid, room - spacing - clearance);
    if cursor.row >= grid.header_rows {
        filling.repeat_header();
    }
    for open in &cursor.carried {
        filling.begin(open.clone(), forced);
    }
    for row in cursor.row..grid.rows {
        let opens_part = row == cursor.row;
        let must_fit = forced && opens_part;
        let older = filling.begun.len();
        if row >= cursor.unbegun {
            filling.begin_row(row, must_fit);
        }
        let (bottom, complete) = filling.measure(row);
        let splits = grid.source.split == TableSplit::InsideCells || must_fit;
        let can_split = filling.can_split();
        let in_header = row < grid.header_rows && !forced;
        if complete && (bottom <= filling.limit || (must_fit && !can_split)) {
            filling.finish_row(row, bottom);
        } else if in_header {
            return None;
        } else if splits && can_split && complete && bottom - filling.limit < LEAST_REMAINDER {
            filling.finish_row(row, filling.limit);
        } else if (splits && can_split) || must_fit {
            let bottom = filling.bottom_of_cut(filling.top);
            return Some(filling.cut(cursor, bottom, row, row + 1));
        } else if opens_part {
            return None;
        } else {
            filling.begun.truncate(older);
            let above = filling.top - spacing;
            let bottom = if splits { filling.bottom_of_cut(above) } else { above };
            // The last row reaches down as far as the merged cells beside it.
            for cell in filling.placed.iter_mut().filter(|cell| cell.area.bottom == above) {
                cell.stretch_to(bottom);
            }
            return Some(filling.cut(cursor, bottom, row, row));
        }
    }
    Some((filling.into_part(cursor), None))
}

impl<'f, 'a> Filling<'f, 'a> {
    fn new(ctx: &'f Context<'a>, grid: &'f Grid<'a>, limit: Hu) -> Self {
        Self {
            ctx,
            grid,
            limit,
            top: grid.source.cell_spacing,
            placed: Vec::new(),
            begun: Vec::new(),
        }
    }

    /// Places the first `count` rows, however high they are.
    fn whole_rows(&mut self, count: usize) {
        for row in 0..count {
            self.begin_row(row, true);
            self.finish_row(row, self.measure(row).0);
        }
    }

    /// Sets the header rows again, unless they would leave no room for more.
    fn repeat_header(&mut self) {
        let (limit, top) = (self.limit, self.top);
        self.limit = Hu::ENDLESS;
        self.whole_rows(self.grid.header_rows);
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
        self.ctx.work.spend(Task::Character, 1);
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
        self.ctx.work.spend(Task::Byte, 1 + self.begun.len());
        let ending = self.begun.iter().filter(|cell| cell.ends_in(row));
        ending.fold((self.top, true), |(bottom, complete), cell| {
            let own = cell.text_bottom().max(cell.top + cell.open.least_height);
            (bottom.max(own), complete && cell.rest.is_none())
        })
    }

    /// Whether the current row can be cut at the limit: each cell that begins in it shows a line.
    fn can_split(&self) -> bool {
        let shows = |cell: &Begun| !cell.text.items.is_empty() || cell.rest.is_none();
        self.top < self.limit
            && self.begun.iter().filter(|cell| cell.top == self.top).all(shows)
            && self
                .begun
                .iter()
                .all(|cell| cell.text_bottom() <= self.limit || cell.text.items.is_empty())
    }

    /// Where a part ends that cuts through the begun cells: below the text that
    /// fits, or at the limit if a stored height reaches that far.
    fn bottom_of_cut(&self, least: Hu) -> Hu {
        let bottom = |cell: &Begun| {
            cell.text_bottom().max((cell.top + cell.open.least_height).min(self.limit))
        };
        self.begun.iter().map(bottom).fold(least, Hu::max)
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
        (self.into_part(cursor), Some(rest))
    }

    fn into_part(mut self, _start: &TableCursor) -> TablePart<'a> {
        self.placed.sort_by_key(|cell| (cell.area.top, cell.area.left));
        TablePart {
            source: self.grid.source,
            size: Extent::new(self.grid.width(), self.top),
            cells: self.placed,
            #[cfg(feature = "audit")]
            is_first: _start.unbegun == 0,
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

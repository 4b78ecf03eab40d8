//! Filling a region with rows, and breaking the table at its end.
//!
//! A cell's text is laid out when its first row begins, as far as the region's limit. The cell gets
//! its bottom only when its last row is finished or the table is cut, because the other cells of
//! those rows have a say in it.

use super::grid::{Grid, rows_of};
use super::{OpenCell, PlacedCell, TableCursor, TablePart};
use crate::layout::context::Context;
use crate::layout::flow::{self, Allowance, Flowed, Paragraphs, Progress, Region};
use crate::model::{Extent, Hu, TableSplit, TextDirection};
use crate::work::{Limited, Task};

/// A table that may break ends at least this far above the bottom of its column. A row that would
/// end lower goes to the next column although it seems to fit, so without this we would keep one
/// row too many. Measured from the stored heights of tables that Hancom cut at the limit.
const BOTTOM_CLEARANCE: Hu = Hu(101);

/// The same for a table with `noAdjust`. Measured likewise; why the two differ is not known.
const NO_ADJUST_BOTTOM_CLEARANCE: Hu = Hu(2);

/// When all the text of a row fits but its stored height does not, the empty rest goes on in the
/// next column only if it is at least this high. Otherwise Hancom drops it, and no sliver of a row
/// opens the page. The figure is the height of a new row: a line of 10 pt and a padding of 141 above
/// and below. That this is the very threshold is inferred.
const LEAST_REMAINDER: Hu = Hu(1282);

/// A part of a table, and where the table goes on if it is not finished.
pub type FilledPart<'a> = (TablePart<'a>, Option<TableCursor<'a>>);

/// A cell whose text is laid out, and whose bottom is not yet known.
struct Begun<'a> {
    open: OpenCell<'a>,
    top: Hu,
    text: Flowed<'a>,
    rest: Option<flow::Cursor<'a>>,
    /// All its text is laid out, and is higher than a locked table lets the cell be.
    is_overfull: bool,
}

/// A part being filled.
struct RowFiller<'f, 'a> {
    ctx: &'f Context<'a>,
    /// Where the part begins.
    start: &'f TableCursor<'a>,
    grid: &'f Grid<'a>,
    /// The lowest that a cell may reach.
    limit: Hu,
    /// The top of the next row.
    top: Hu,
    placed: Vec<PlacedCell<'a>>,
    /// The cells that reach into the next row.
    begun: Vec<Begun<'a>>,
}

/// What the cells that end in a row need.
struct RowNeeds {
    bottom: Hu,
    /// All their text is placed above the limit.
    text_is_complete: bool,
}

/// Lays out all rows.
pub fn whole<'a>(ctx: &Context<'a>, start: &TableCursor<'a>) -> Limited<TablePart<'a>> {
    let mut filler = RowFiller::new(ctx, start, Hu::ENDLESS);
    filler.whole_rows(start.grid.rows)?;
    Ok(filler.into_part())
}

/// Lays out the rows from `cursor` that `allowance` has room for, if any.
pub fn fill<'a>(
    ctx: &Context<'a>,
    cursor: &TableCursor<'a>,
    allowance: Allowance,
) -> Limited<Option<FilledPart<'a>>> {
    let grid = &*cursor.grid;
    let spacing = grid.source.cell_spacing;
    let clearance =
        if grid.source.no_adjust { NO_ADJUST_BOTTOM_CLEARANCE } else { BOTTOM_CLEARANCE };
    let mut filler = RowFiller::new(ctx, cursor, allowance.height - spacing - clearance);
    if cursor.row >= grid.header_rows {
        filler.repeat_header()?;
    }
    for open in &cursor.carried {
        filler.begin(open.clone(), allowance.progress)?;
    }
    for row in cursor.row..grid.rows {
        let opens_part = row == cursor.row;
        let progress = allowance.progress.only_if(opens_part);
        let older_cells = filler.begun.len();
        if row >= cursor.unbegun {
            filler.begin_row(row, progress)?;
        }
        let RowNeeds { bottom, text_is_complete } = filler.needs_of(row)?;
        // A row that is higher than a whole column is cut even in a table that breaks only between
        // rows. Hancom lets it run off the page; we would rather lose nothing.
        let cuts_cells = grid.source.split == TableSplit::InsideCells || progress.is_required();
        let can_cut = filler.can_cut();

        if text_is_complete && (bottom <= filler.limit || (progress.is_required() && !can_cut)) {
            // The row fits, or nothing else can be done with it.
            filler.finish_row(row, bottom)?;
        } else if row < grid.header_rows && !allowance.progress.is_required() {
            // The header rows stay together, so the whole table waits.
            return Ok(None);
        } else if cuts_cells
            && can_cut
            && text_is_complete
            && bottom - filler.limit < LEAST_REMAINDER
        {
            filler.finish_row(row, filler.limit)?;
        } else if (cuts_cells && can_cut) || progress.is_required() {
            // The part ends inside this row.
            let bottom = filler.bottom_of_cut(filler.top);
            return filler.cut(bottom, row, row + 1).map(Some);
        } else if opens_part {
            return Ok(None);
        } else {
            // The part ends above this row, through any merged cells that reach into it.
            filler.begun.truncate(older_cells);
            let above = filler.top - spacing;
            let bottom = if cuts_cells { filler.bottom_of_cut(above) } else { above };
            // The last row reaches down as far as the merged cells beside it.
            for cell in filler.placed.iter_mut().filter(|cell| cell.area.bottom == above) {
                cell.stretch_to(bottom);
            }
            return filler.cut(bottom, row, row).map(Some);
        }
    }
    Ok(Some((filler.into_part(), None)))
}

impl<'f, 'a> RowFiller<'f, 'a> {
    fn new(ctx: &'f Context<'a>, start: &'f TableCursor<'a>, limit: Hu) -> Self {
        let grid = &*start.grid;
        Self {
            ctx,
            start,
            grid,
            limit,
            top: grid.source.cell_spacing,
            placed: Vec::new(),
            begun: Vec::new(),
        }
    }

    /// Places the first `count` rows, however high they are.
    fn whole_rows(&mut self, count: usize) -> Limited<()> {
        for row in 0..count {
            self.begin_row(row, Progress::Required)?;
            self.finish_row(row, self.needs_of(row)?.bottom)?;
        }
        Ok(())
    }

    /// Sets the header rows again, unless they take over half the room: a header as high as the
    /// page would leave none for the other rows. The half is our bound.
    fn repeat_header(&mut self) -> Limited<()> {
        let (limit, top) = (self.limit, self.top);
        self.limit = Hu::ENDLESS;
        self.whole_rows(self.grid.header_rows)?;
        self.limit = limit;
        self.placed.iter_mut().for_each(|cell| cell.repeated = true);
        if self.top > limit / 2 {
            self.placed.clear();
            self.top = top;
        }
        Ok(())
    }

    fn begin_row(&mut self, row: usize, progress: Progress) -> Limited<()> {
        for &source in self.grid.row(row) {
            let text = Some(flow::Cursor::default());
            self.begin(OpenCell { source, text, least_height: source.size.height }, progress)?;
        }
        Ok(())
    }

    fn begin(&mut self, open: OpenCell<'a>, progress: Progress) -> Limited<()> {
        let begun = self.lay_out(open, self.top, self.limit, progress)?;
        self.begun.push(begun);
        Ok(())
    }

    /// Lays out as much of a cell's text as fits between `top` and `bottom`.
    fn lay_out(
        &self,
        open: OpenCell<'a>,
        top: Hu,
        bottom: Hu,
        progress: Progress,
    ) -> Limited<Begun<'a>> {
        let cell = open.source;
        let Some(cursor) = &open.text else {
            return Ok(Begun {
                open,
                top,
                text: Flowed::default(),
                rest: None,
                is_overfull: false,
            });
        };
        let padding = cell.padding.vertical();
        let width = self.grid.span(cell).width() - cell.padding.horizontal();
        if cell.text.direction != TextDirection::Horizontal {
            // Its lines run the cell's whole height, so they are set when that is known.
            let size = Extent::new(width, cell.size.height - padding);
            let height = flow::vertical::least_height(self.ctx, &cell.text, size)?;
            let waits = top + height + padding > bottom && !progress.is_required();
            let text =
                Flowed { height: if waits { Hu::ZERO } else { height }, ..Flowed::default() };
            return Ok(Begun {
                rest: open.text.clone().filter(|_| waits),
                open,
                top,
                text,
                is_overfull: false,
            });
        }
        // A locked cell that fits takes all its text, however high that is.
        let is_fixed = self.grid.is_locked && top + open.least_height <= bottom;
        let region = Region {
            size: Extent::new(width, if is_fixed { Hu::ENDLESS } else { bottom - top - padding }),
            progress,
            ..Region::endless(&cell.text, width, cell.size.height - padding)
        };
        let (text, rest) =
            flow::fill(self.ctx, Paragraphs::of(&cell.text.paragraphs), cursor, &region)?;
        let is_overfull = is_fixed && text.height + padding > open.least_height;
        Ok(Begun { open, top, text, rest, is_overfull })
    }

    /// A row is as high as the cells that end in it need: each its stored height, or its text and
    /// padding if that is more. Measured from the stored heights of tables.
    fn needs_of(&self, row: usize) -> Limited<RowNeeds> {
        // Each row looks at all the cells that reach into it a few times.
        self.ctx.work.spend([(Task::Comparison, 4 * (1 + self.begun.len()))])?;
        let mut needs = RowNeeds { bottom: self.top, text_is_complete: true };
        for cell in self.begun.iter().filter(|cell| cell.ends_in(row)) {
            needs.bottom =
                needs.bottom.max(cell.text_bottom()).max(cell.top + cell.open.least_height);
            needs.text_is_complete &= cell.rest.is_none();
        }
        Ok(needs)
    }

    /// Whether the current row can be cut at the limit. Hancom does not begin a row unless each of
    /// its cells shows a line there. Measured from Hancom's PDFs.
    fn can_cut(&self) -> bool {
        let shows_a_line = |cell: &Begun| !cell.text.items.is_empty() || cell.rest.is_none();
        let stays_above_limit =
            |cell: &Begun| cell.text_bottom() <= self.limit || cell.text.items.is_empty();
        self.top < self.limit
            && self.begun.iter().filter(|cell| cell.top == self.top).all(shows_a_line)
            && self.begun.iter().all(stays_above_limit)
    }

    /// Where a part ends that cuts through the begun cells: below the text that fits, or at the
    /// limit if a stored height reaches that far. Measured from the stored heights of first parts.
    fn bottom_of_cut(&self, least: Hu) -> Hu {
        let bottom = |cell: &Begun| {
            cell.text_bottom().max((cell.top + cell.open.least_height).min(self.limit))
        };
        self.begun.iter().map(bottom).fold(least, Hu::max)
    }

    fn finish_row(&mut self, row: usize, bottom: Hu) -> Limited<()> {
        for cell in self.begun.extract_if(.., |cell| cell.ends_in(row)) {
            self.placed.push(cell.place(self.ctx, self.grid, bottom)?);
        }
        self.top = bottom + self.grid.source.cell_spacing;
        Ok(())
    }

    /// Ends the part at `bottom`. The next goes on with `row`, and begins the rows from `unbegun`.
    fn cut(mut self, bottom: Hu, row: usize, unbegun: usize) -> Limited<FilledPart<'a>> {
        self.ctx.work.spend([(Task::CarriedItem, self.begun.len())])?;
        let mut carried = Vec::new();
        for mut cell in std::mem::take(&mut self.begun) {
            if cell.text_bottom() > bottom {
                cell = self.lay_out(cell.open, cell.top, bottom, Progress::Optional)?;
            }
            let least_height = cell.open.least_height - (bottom - cell.top);
            carried.push(OpenCell {
                source: cell.open.source,
                text: cell.rest.clone(),
                least_height,
            });
            self.placed.push(cell.place(self.ctx, self.grid, bottom)?);
        }
        self.top = bottom + self.grid.source.cell_spacing;
        let rest = TableCursor { grid: self.start.grid.clone(), row, unbegun, carried };
        Ok((self.into_part(), Some(rest)))
    }

    fn into_part(mut self) -> TablePart<'a> {
        self.placed.sort_by_key(|cell| (cell.area.top, cell.area.left));
        TablePart {
            source: self.grid.source,
            size: Extent::new(self.grid.width(), self.top),
            cells: self.placed,
            is_first: self.start.unbegun == 0,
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
            Some(_) if self.is_overfull => self.top + self.open.least_height,
            Some(_) => self.top + self.text.height + self.open.source.padding.vertical(),
            None => self.top,
        }
    }

    fn place(self, ctx: &Context<'a>, grid: &Grid, bottom: Hu) -> Limited<PlacedCell<'a>> {
        let source = self.open.source;
        let area = grid.span(source).between(self.top, bottom);
        let inner = area.inset(source.padding).size();
        let is_vertical = source.text.direction != TextDirection::Horizontal;
        let text = if is_vertical && self.open.text.is_some() && self.rest.is_none() {
            flow::fill_box(ctx, &source.text, inner)?
        } else {
            self.text.aligned(source.text.align, inner.height)
        };
        Ok(PlacedCell { source, area, text, repeated: false, is_overfull: self.is_overfull })
    }
}

//! Tables.

use std::ops::RangeInclusive;

use super::object::Kind;
use super::*;

coded! {
    /// Where a table may break across pages. Only a floating table does.
    Split { Never = "NONE", BetweenRows = "TABLE", InsideCells = "CELL" }
}

/// The width of the default page's body, which a table fills unless it is given widths.
const BODY_WIDTH: Hu = 42520;
/// The height of a row with one line of 10 pt text.
const ROW_HEIGHT: Hu = 1282;

/// A cell.
#[derive(Debug, Clone)]
pub struct Cell {
    pub(super) body: Body,
    /// Rows and columns.
    pub(super) span: (u16, u16),
    pub(super) frame: Option<Frame>,
    pub(super) padding: Option<[Hu; 4]>,
    pub(super) align: VAlign,
}

/// A cell, to be given a span or a look of its own.
pub fn cell(body: impl Into<Body>) -> Cell {
    Cell { body: body.into(), span: (1, 1), frame: None, padding: None, align: VAlign::Centre }
}

impl<T: Into<Body>> From<T> for Cell {
    fn from(body: T) -> Self {
        cell(body)
    }
}

impl Cell {
    setters! { pub this;
        /// The cells that it covers are left out of their rows.
        span(rows: u16, columns: u16) => this.span = (rows, columns);
        frame(frame: Frame) => this.frame = Some(frame);
        /// Left, right, top, bottom.
        padding(padding: [Hu; 4]) => this.padding = Some(padding);
        align(align: VAlign) => this.align = align;
    }
}

/// A table.
#[derive(Debug, Clone)]
pub struct Table {
    rows: Vec<Vec<Cell>>,
    widths: Vec<Hu>,
    heights: Vec<Hu>,
    place: Place,
    pub(super) frame: Frame,
    pub(super) padding: [Hu; 4],
    pub(super) spacing: Hu,
    pub(super) split: Split,
    pub(super) header_rows: u16,
    pub(super) no_adjust: bool,
    /// The first row and column, the last row and column, and the frame of each zone.
    pub(super) zones: Vec<([u16; 4], Frame)>,
}

/// A table with thin borders, from its rows of cells.
pub fn table<C: Into<Cell>>(rows: impl IntoIterator<Item = impl IntoIterator<Item = C>>) -> Table {
    Table {
        rows: rows.into_iter().map(|row| row.into_iter().map(Into::into).collect()).collect(),
        widths: Vec::new(),
        heights: Vec::new(),
        place: Place::default(),
        frame: frame(Pen::THIN),
        padding: [510, 510, 141, 141],
        spacing: 0,
        split: Split::InsideCells,
        header_rows: 0,
        no_adjust: false,
        zones: Vec::new(),
    }
}

/// A cell with its address and size.
pub(super) struct Slot<'a> {
    pub cell: &'a Cell,
    pub row: u16,
    pub column: u16,
    pub size: (Hu, Hu),
}

impl Table {
    setters! { pub this;
        /// Adds a row.
        row(cells: impl IntoIterator<Item = impl Into<Cell>>) =>
            this.rows.push(cells.into_iter().map(Into::into).collect());
        widths(widths: impl IntoIterator<Item = Hu>) => this.widths = widths.into_iter().collect();
        /// The least height of each row; the last one given goes for the rest.
        heights(heights: impl IntoIterator<Item = Hu>) => this.heights = heights.into_iter().collect();
        /// The frame of cells that have none of their own.
        frame(frame: Frame) => this.frame = frame;
        /// Left, right, top, bottom.
        padding(padding: [Hu; 4]) => this.padding = padding;
        spacing(spacing: Hu) => this.spacing = spacing;
        /// Floats the table at its paragraph, so that it can break.
        split(split: Split) => (this.split, this.place.inline) = (split, false);
        /// The first rows repeat on each page.
        header_rows(count: u16) => this.header_rows = count;
        /// Sets `noAdjust`.
        no_adjust() => this.no_adjust = true;
        /// Gives a block of cells one frame, as if they were one cell.
        zone(rows: RangeInclusive<u16>, columns: RangeInclusive<u16>, frame: Frame) =>
            this.zones.push(([*rows.start(), *columns.start(), *rows.end(), *columns.end()], frame));
    }

    /// The numbers of rows and of columns.
    pub(super) fn counts(&self) -> (u16, u16) {
        (self.rows.len() as u16, self.rows[0].iter().map(|cell| cell.span.1).sum())
    }

    /// The size of a block of cells.
    fn extent(&self, row: u16, column: u16, (rows, columns): (u16, u16)) -> (Hu, Hu) {
        let even = BODY_WIDTH / Hu::from(self.counts().1);
        let last = self.heights.last().copied().unwrap_or(ROW_HEIGHT);
        let sum = |sizes: &[Hu], first: u16, count: u16, default: Hu| -> Hu {
            (first..first + count)
                .map(|i| sizes.get(usize::from(i)).copied().unwrap_or(default))
                .sum()
        };
        (sum(&self.widths, column, columns, even), sum(&self.heights, row, rows, last))
    }

    /// The cells of each row, placed around those that span down from above.
    pub(super) fn slots(&self) -> Vec<Vec<Slot<'_>>> {
        let mut free_from = vec![0; self.counts().1.into()];
        let mut rows = Vec::new();
        for (cells, row) in self.rows.iter().zip(0..) {
            let slots = cells.iter().map(|cell| {
                let first = free_from.iter().position(|&free| free <= row).expect("too many cells");
                free_from[first..][..cell.span.1.into()].fill(row + cell.span.0);
                Slot {
                    cell,
                    row,
                    column: first as u16,
                    size: self.extent(row, first as u16, cell.span),
                }
            });
            rows.push(slots.collect());
        }
        rows
    }
}

impl Placed for Table {
    fn place(&mut self) -> &mut Place {
        &mut self.place
    }
}

impl From<Table> for Inline {
    fn from(table: Table) -> Self {
        let ((width, height), place) = (table.extent(0, 0, table.counts()), table.place.clone());
        Object { place, ..Object::new(Kind::Table(Box::new(table)), width, height) }.into()
    }
}

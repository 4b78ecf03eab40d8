//! Tables.

use std::ops::Range;

use super::*;

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Table {
    pub rows: u16,
    pub columns: u16,
    pub split: TableSplit,
    /// Header cells are repeated on each page.
    pub repeat_header: bool,
    /// HWPX's `noAdjust`.
    pub no_adjust: bool,
    pub cell_spacing: Hu,
    pub border_fill: Option<Id<BorderFill>>,
    pub zones: Vec<Zone>,
    /// Sorted by row, then by column. All lie inside the grid.
    pub cells: Vec<Cell>,
}

/// Where a table may break across pages.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum TableSplit {
    Never,
    BetweenRows,
    #[default]
    InsideCells,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Cell {
    pub id: ElementId,
    pub row: u16,
    pub column: u16,
    /// At least 1.
    pub row_span: u16,
    /// At least 1.
    pub column_span: u16,
    /// The height is only a minimum.
    pub size: Extent,
    /// The cell's own margins if it has them, else the table's.
    pub padding: Sides<Hu>,
    pub border_fill: Option<Id<BorderFill>>,
    pub header: bool,
    pub text: TextList,
}

/// A block of cells with one border and background.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Zone {
    pub rows: Range<u16>,
    pub columns: Range<u16>,
    pub border_fill: Option<Id<BorderFill>>,
}

//! A table's columns, and its cells by row.

use std::ops::Range;

use crate::geometry::{LAYOUT_UNIT, Span};
use crate::model::{Cell, Hu, Placement, Table};

/// A cell is at least this much wider than its padding, whatever width it stores: 1 mm. Measured
/// from the stored widths of tables with very narrow columns.
const NARROWEST_TEXT_AREA: Hu = Hu(283);

/// What does not change from one part of a table to the next.
pub struct Grid<'a> {
    pub source: &'a Table,
    /// The left edge of each column, and the right edge of the table.
    edges: Vec<Hu>,
    /// The cells, ordered by the row that they begin in.
    cells: Vec<&'a Cell>,
    pub rows: usize,
    /// How many rows at the top are repeated in each part.
    pub header_rows: usize,
    /// The rows keep their stored heights, even where their text needs more.
    pub is_locked: bool,
}

/// The rows that a cell lies in.
pub fn rows_of(cell: &Cell) -> Range<usize> {
    usize::from(cell.row)..usize::from(cell.row) + usize::from(cell.row_span.max(1))
}

/// The columns that a cell lies in.
pub fn columns_of(cell: &Cell) -> Range<usize> {
    usize::from(cell.column)..usize::from(cell.column) + usize::from(cell.column_span.max(1))
}

impl<'a> Grid<'a> {
    pub fn new(source: &'a Table, placement: &Placement) -> Self {
        let mut cells: Vec<&Cell> = source.cells.iter().collect();
        let spacing = source.cell_spacing;
        // A table whose size is locked does not grow with its text. Its cells normally store only
        // their least heights, so the lock can be honoured only if they add up to the table's own.
        // Inferred from the stored heights in three documents.
        let is_locked = placement.size_locked && {
            let rows = edges(&mut cells, spacing, rows_of, |cell| cell.size.height);
            (rows[rows.len() - 1] - placement.size.height).abs() <= Hu(LAYOUT_UNIT)
        };
        let edges = edges(&mut cells, spacing, columns_of, |cell| {
            cell.size.width.max(cell.padding.horizontal() + NARROWEST_TEXT_AREA)
        });
        cells.sort_by_key(|cell| (cell.row, cell.column));
        let rows = cells.iter().map(|cell| rows_of(cell).end).max().unwrap_or(0);
        let header_rows = if source.repeat_header { header_rows(&cells) } else { 0 };
        Self {
            source,
            edges,
            cells,
            rows,
            is_locked,
            header_rows: if header_rows < rows { header_rows } else { 0 },
        }
    }

    pub fn width(&self) -> Hu {
        self.edges.last().copied().unwrap_or_default()
    }

    /// The cells that begin in `row`.
    pub fn row(&self, row: usize) -> &[&'a Cell] {
        let before = |row: usize| self.cells.partition_point(|cell| usize::from(cell.row) < row);
        &self.cells[before(row)..before(row + 1)]
    }

    /// The horizontal stretch of a cell.
    pub fn span(&self, cell: &Cell) -> Span {
        let columns = columns_of(cell);
        Span {
            left: self.edges[columns.start],
            right: self.edges[columns.end] - self.source.cell_spacing,
        }
    }
}

/// The edges of the columns or the rows, whichever `tracks_of` gives. Each lies as far on as the
/// cells that end at it need.
fn edges(
    cells: &mut [&Cell],
    spacing: Hu,
    tracks_of: fn(&Cell) -> Range<usize>,
    size: impl Fn(&Cell) -> Hu,
) -> Vec<Hu> {
    cells.sort_by_key(|cell| tracks_of(cell).end);
    let mut edges = vec![spacing];
    for cell in cells.iter() {
        let tracks = tracks_of(cell);
        edges.resize(tracks.end + 1, edges[edges.len() - 1]);
        let needed = edges[tracks.start] + size(cell) + spacing;
        edges[tracks.end] = edges[tracks.end].max(needed);
    }
    edges
}

/// The number of rows from the top that hold header cells, with all rows that their cells span.
fn header_rows(cells: &[&Cell]) -> usize {
    let mut count = 0;
    for row in cells.chunk_by(|a, b| a.row == b.row) {
        let index = usize::from(row[0].row);
        if index > count || (index == count && !row.iter().any(|cell| cell.header)) {
            break;
        }
        count = row.iter().map(|cell| rows_of(cell).end).fold(count, usize::max);
    }
    count
}

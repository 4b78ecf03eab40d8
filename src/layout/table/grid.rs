//! A table's columns, and its cells by row.

use std::ops::Range;

use crate::geometry::Span;
use crate::model::{Cell, Hu, Table};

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
    pub fn new(source: &'a Table) -> Self {
        let mut cells: Vec<&Cell> = source.cells.iter().collect();
        let edges = edges(&mut cells, source.cell_spacing);
        cells.sort_by_key(|cell| (cell.row, cell.column));
        let rows = cells.iter().map(|cell| rows_of(cell).end).max().unwrap_or(0);
        let header_rows = if source.repeat_header { header_rows(&cells) } else { 0 };
        Self {
            source,
            edges,
            cells,
            rows,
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

/// Each column edge lies as far right as the cells that end at it need.
fn edges(cells: &mut [&Cell], spacing: Hu) -> Vec<Hu> {
    cells.sort_by_key(|cell| columns_of(cell).end);
    let mut edges = vec![spacing];
    for cell in cells.iter() {
        let columns = columns_of(cell);
        edges.resize(columns.end + 1, edges[edges.len() - 1]);
        let needed = edges[columns.start] + cell.size.width + spacing;
        edges[columns.end] = edges[columns.end].max(needed);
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

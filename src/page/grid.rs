//! The rows and columns of a table in the structure tree.

use super::{NodeId, Tree};

/// The cells of a table that are on the pages at hand. A row or a column in which no cell begins
/// is not counted, so the rows of pages that were left out leave no gap.
pub struct Grid {
    pub rows: usize,
    pub columns: usize,
    /// By row and then by column.
    pub cells: Vec<GridCell>,
}

pub struct GridCell {
    pub node: NodeId,
    pub row: usize,
    pub column: usize,
    pub row_span: usize,
    pub column_span: usize,
    pub header: bool,
}

impl<L> Tree<'_, L> {
    pub fn grid(&self, table: NodeId) -> Grid {
        let cells = self[table].elements().filter_map(|node| Some((node, self[node].role.cell()?)));
        let mut cells = Vec::from_iter(cells);
        cells.sort_by_key(|(_, cell)| (cell.row, cell.column));
        let rows = Starts::new(cells.iter().map(|(_, cell)| cell.row));
        let columns = Starts::new(cells.iter().map(|(_, cell)| cell.column));
        let cells = cells.into_iter().map(|(node, cell)| {
            let (row, row_span) = rows.counted(cell.row, cell.row_span);
            let (column, column_span) = columns.counted(cell.column, cell.column_span);
            GridCell { node, row, column, row_span, column_span, header: cell.header }
        });
        Grid { cells: cells.collect(), rows: rows.0.len(), columns: columns.0.len() }
    }
}

/// The rows, or the columns, in which a cell begins, in ascending order.
struct Starts(Vec<u16>);

impl Starts {
    fn new(starts: impl Iterator<Item = u16>) -> Self {
        let mut starts = Vec::from_iter(starts);
        starts.sort_unstable();
        starts.dedup();
        Self(starts)
    }

    /// The position and the span of a cell when only these are counted.
    fn counted(&self, start: u16, span: u16) -> (usize, usize) {
        let before = |end: u32| self.0.partition_point(|own| u32::from(*own) < end);
        let first = before(start.into());
        (first, before(u32::from(start) + u32::from(span.max(1))) - first)
    }
}

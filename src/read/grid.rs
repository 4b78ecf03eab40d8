//! Making a table's grid agree with its cells.

use super::Context;
use crate::limits::Limit;
use crate::model::Table;

/// Gives `table` the smallest grid that holds its cells, and sorts them.
///
/// Afterwards every cell lies inside the grid, whatever counts the file states.
pub fn settle(mut table: Table, cx: &Context) -> Table {
    let (mut rows, mut columns) = (0, 0);
    for cell in &mut table.cells {
        rows = rows.max(fit(&mut cell.row, &mut cell.row_span, table.rows));
        columns = columns.max(fit(&mut cell.column, &mut cell.column_span, table.columns));
    }
    cx.spend(Limit::TableCells, table.cells.len().max(usize::from(rows) * usize::from(columns)));
    table.cells.sort_by_key(|cell| (cell.row, cell.column));
    Table { rows, columns, ..table }
}

/// Keeps a span from running past the `stated` number of tracks, and returns its end.
fn fit(start: &mut u16, span: &mut u16, stated: u16) -> u16 {
    *start = (*start).min(u16::MAX - 1);
    let end = if *start < stated { stated } else { u16::MAX };
    *span = (*span).clamp(1, end - *start);
    *start + *span
}

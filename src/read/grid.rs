//! Making a table's grid agree with its cells.
//!
//! Programs that fill in templates copy and delete rows and cells, and often leave the addresses
//! and the counts as they were. The order in the file then tells what they meant.

use super::Context;
use crate::limits::Limit;
use crate::model::{Cell, Table};

/// Mends the addresses of the cells if need be, and [encloses](enclose) them. `row_lengths` is
/// the number of cells that the file lists for each row.
pub fn settle(mut table: Table, row_lengths: &[usize], cx: &Context) -> Table {
    if !has_sound_addresses(&table.cells) {
        let listed = row_lengths.iter().sum::<usize>() == table.cells.len();
        let lengths = if listed { row_lengths.to_vec() } else { rows_by_order(&table.cells) };
        readdress(&mut table.cells, &lengths, cx);
        table.rows = lengths.len().try_into().unwrap_or(u16::MAX);
        table.columns = u16::MAX;
    }
    enclose(table, cx)
}

/// Gives `table` the smallest grid that holds its cells, and sorts them.
///
/// Afterwards every cell lies inside the grid, whatever counts the file states.
pub fn enclose(mut table: Table, cx: &Context) -> Table {
    // A count is wrong if a cell starts beyond it, and then cuts no span short.
    if table.cells.iter().any(|cell| cell.row >= table.rows) {
        table.rows = u16::MAX;
    }
    if table.cells.iter().any(|cell| cell.column >= table.columns) {
        table.columns = u16::MAX;
    }
    let (mut rows, mut columns) = (0, 0);
    for cell in &mut table.cells {
        rows = rows.max(fit(&mut cell.row, &mut cell.row_span, table.rows));
        columns = columns.max(fit(&mut cell.column, &mut cell.column_span, table.columns));
    }
    cx.spend(Limit::TableCells, table.cells.len().max(usize::from(rows) * usize::from(columns)));
    table.cells.sort_by_key(|cell| (cell.row, cell.column));
    columns -= close_empty_columns(&mut table.cells);
    Table { rows, columns, ..table }
}

/// Keeps a span from running past the `stated` number of tracks, and returns its end.
fn fit(start: &mut u16, span: &mut u16, stated: u16) -> u16 {
    *start = (*start).min(u16::MAX - 1);
    *span = (*span).clamp(1, stated - *start);
    *start + *span
}

/// The column after the last one of `cell`.
fn column_end(cell: &Cell) -> u16 {
    cell.column.saturating_add(cell.column_span.max(1))
}

/// Whether no two cells have the same address, and no row is without a cell.
fn has_sound_addresses(cells: &[Cell]) -> bool {
    let mut sorted: Vec<_> = cells.iter().map(|c| (c.row, c.column, c.row_span.max(1))).collect();
    sorted.sort_unstable();
    let (mut previous, mut covered_rows) = (None, 0);
    sorted.into_iter().all(|(row, column, span)| {
        let sound = previous.replace((row, column)) != Some((row, column)) && row <= covered_rows;
        covered_rows = covered_rows.max(row.saturating_add(span));
        sound
    })
}

/// The lengths of the rows, if each goes on while its address stays and its columns rise.
fn rows_by_order(cells: &[Cell]) -> Vec<usize> {
    cells.chunk_by(|a, b| a.row == b.row && a.column < b.column).map(<[Cell]>::len).collect()
}

/// Puts the cells into rows of these `lengths`, in their order.
///
/// A row keeps its columns unless its own cells collide. A merged cell from above ends where a
/// later cell takes its place, as happens when one of its rows was deleted.
fn readdress(cells: &mut [Cell], lengths: &[usize], cx: &Context) {
    // For each column, the index of the last cell that lies in it.
    let mut lowest: Vec<Option<usize>> = Vec::new();
    let mut first = 0;
    for (row, length) in lengths.iter().enumerate() {
        let row = row.try_into().unwrap_or(u16::MAX);
        let own = first..first + length;
        first = own.end;
        let collides = cells[own.clone()].windows(2).any(|c| column_end(&c[0]) > c[1].column);
        let reaches_here = |cell: &Cell| cell.row < row && row - cell.row < cell.row_span;
        let mut next = 0;
        for index in own {
            if collides {
                while let Some(&Some(above)) = lowest.get(usize::from(next))
                    && reaches_here(&cells[above])
                {
                    next += 1;
                }
                cells[index].column = next;
            }
            cells[index].row = row;
            next = column_end(&cells[index]);
            if u64::from(row) * lowest.len() as u64 > cx.left(Limit::TableCells) || next == u16::MAX
            {
                return cx.exceed(Limit::TableCells);
            }
            lowest.resize(lowest.len().max(next.into()), None);
            for slot in &mut lowest[cells[index].column.into()..next.into()] {
                if let Some(above) = slot.replace(index)
                    && reaches_here(&cells[above])
                {
                    cells[above].row_span = row - cells[above].row;
                }
            }
        }
    }
}

/// Moves cells left over the columns in which no cell lies, and returns how many those are.
fn close_empty_columns(cells: &mut [Cell]) -> u16 {
    let mut from_left: Vec<&mut Cell> = cells.iter_mut().collect();
    from_left.sort_by_key(|cell| cell.column);
    let (mut covered, mut empty) = (0, 0);
    for cell in from_left {
        empty += cell.column.saturating_sub(covered);
        covered = covered.max(column_end(cell));
        cell.column -= empty;
    }
    empty
}

//! Matrices, piles, cases and aligned rows.

use super::{Piece, Style};
use crate::equation::tree::{Justify, Node, StackKind};

/// The gaps between rows and between columns.
pub const ROW_GAP: f64 = 0.15;
const COLUMN_GAP: f64 = 0.2;
/// The width that an empty cell keeps.
const EMPTY_CELL: f64 = 0.5;

pub fn layout(style: Style, kind: &StackKind, rows: &[Vec<Node>]) -> Piece {
    let has_tabs = rows.iter().any(|row| row.len() > 1);
    let justify = |column: usize| match kind {
        StackKind::Uniform(justify) => *justify,
        StackKind::Columns(justifies) => justifies.get(column).copied().unwrap_or(Justify::Centre),
        StackKind::Aligned if has_tabs && column == 0 => Justify::Right,
        StackKind::Aligned => Justify::Left,
    };
    let empty = if *kind == StackKind::Aligned { 0.0 } else { EMPTY_CELL * style.em };
    style.centred(Grid::new(style, rows, empty, COLUMN_GAP * style.em, justify).piece)
}

/// Cells in rows and columns, hanging from the origin.
pub struct Grid {
    pub piece: Piece,
    /// The left and the right of each column.
    pub columns: Vec<(f64, f64)>,
    /// The top and the bottom of each row.
    pub rows: Vec<(f64, f64)>,
}

impl Grid {
    /// An empty cell is `empty` wide, and columns are `gap` apart.
    pub fn new(
        style: Style,
        rows: &[Vec<Node>],
        empty: f64,
        gap: f64,
        justify: impl Fn(usize) -> Justify,
    ) -> Self {
        let cell =
            |node: &Node| if node.is_empty() { style.strut(empty) } else { style.line(node) };
        let cells: Vec<Vec<Piece>> =
            rows.iter().map(|row| row.iter().map(cell).collect()).collect();
        let mut widths = vec![0.0_f64; cells.iter().map(Vec::len).max().unwrap_or(0)];
        for (column, cell) in cells.iter().flat_map(|row| row.iter().enumerate()) {
            widths[column] = widths[column].max(cell.width);
        }
        let mut x = -gap;
        let span = |width: f64| {
            x += gap + width;
            (x - width, x)
        };
        let columns: Vec<_> = widths.into_iter().map(span).collect();

        let mut grid =
            Self { piece: Piece::blank(x.max(0.0), 0.0, 0.0), columns, rows: Vec::new() };
        for row in cells {
            let mut line = Piece::default();
            for (column, cell) in row.into_iter().enumerate() {
                let (left, right) = grid.columns[column];
                let x = match justify(column) {
                    Justify::Left => left,
                    Justify::Centre => (left + right - cell.width) / 2.0,
                    Justify::Right => right - cell.width,
                };
                line.place(x, 0.0, cell);
            }
            let top = grid.rows.last().map_or(0.0, |(_, bottom)| bottom + ROW_GAP * style.em);
            grid.rows.push((top, top + line.height()));
            grid.piece.place(0.0, top + line.ascent, line);
        }
        grid
    }
}

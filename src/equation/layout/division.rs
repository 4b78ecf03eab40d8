//! Long division, and the ladders of repeated division.

use super::stack::{Grid, ROW_GAP};
use super::{Piece, RULE, Style, text};
use crate::equation::tree::{Justify, Letters, Node};

/// The gap between a ladder's columns.
const LADDER_GAP: f64 = 0.45;

/// The dividend is the first of `steps`. After it come a product and a remainder in turn.
pub fn long(style: Style, divisor: &Node, quotient: &Node, steps: &[Node]) -> Piece {
    let gap = ROW_GAP * style.em;
    let mut piece = style.line(divisor);
    let bracket = piece.width;
    piece.append(text::layout(style, ')', Letters::default()));
    let left = piece.width;
    let digit = style.layout(&Node::word("0", false)).width;
    let dividend = steps.first().map(|dividend| style.line(dividend)).unwrap_or_default();
    let (right, top) = (left + dividend.width, -dividend.ascent.max(piece.ascent));
    piece.place(left, 0.0, dividend);
    style.bar(&mut piece, bracket + gap / 2.0, right, top);
    let above = style.line(quotient);
    piece.place(right - above.width, top - gap - above.descent, above);

    // Each product ends under its digit of the quotient, unless the author indents the steps.
    let digits = characters(quotient);
    let ends: Vec<usize> =
        (0..digits.len()).filter(|&at| digits[at] != '0').map(|at| digits.len() - 1 - at).collect();
    let indented = steps.iter().any(|step| characters(step).first() == Some(&' '));
    for (index, step) in steps.iter().enumerate().skip(1) {
        let line = style.line(step);
        let short_by = ends.get(index / 2).copied().unwrap_or(0) as f64 * digit;
        let x = if indented { left } else { (right - short_by - line.width).max(0.0) };
        piece.place(x, piece.descent + gap + line.ascent, line);
        if index % 2 == 1 {
            let y = piece.descent + (gap - RULE * style.em) / 2.0;
            style.bar(&mut piece, left, right, y);
        }
    }
    style.centred(piece)
}

/// The characters and blanks of a plain term.
fn characters(node: &Node) -> Vec<char> {
    match node {
        Node::Char('.', _) => Vec::new(),
        Node::Char(c, _) => vec![*c],
        Node::Space(_) => vec![' '],
        Node::Row(terms) => terms.iter().flat_map(characters).collect(),
        _ => Vec::new(),
    }
}

/// Every row but the last has a divisor, and a bracket around the numbers that it divides.
pub fn ladder(style: Style, rows: &[Vec<Node>], remainders: bool) -> Piece {
    let mut rows = rows.to_vec();
    // The last row has no divisor, and is written with its empty cell at the end.
    if let Some(last) = rows.last_mut().filter(|last| last.last().is_some_and(Node::is_empty)) {
        last.rotate_right(1);
    }
    if remainders {
        for remainder in
            rows.iter_mut().filter_map(|row| row.get_mut(2)).filter(|cell| !cell.is_empty())
        {
            *remainder =
                Node::Row(vec![Node::word("⋯", false), std::mem::replace(remainder, Node::EMPTY)]);
        }
    }
    let gap = LADDER_GAP * style.em;
    // The numbers are centred in their columns. Inferred from one document.
    let Grid { mut piece, columns, rows } = Grid::new(style, &rows, 0.0, gap, |_| Justify::Centre);
    let last = if remainders { columns.get(1) } else { columns.last() };
    if let (Some(&(left, _)), Some(&(_, right))) = (columns.get(1), last) {
        for &(top, bottom) in &rows[..rows.len() - 1] {
            let (x, y) = (left - gap / 2.0, bottom + ROW_GAP / 2.0 * style.em);
            style.post(&mut piece, x, top, y);
            style.bar(&mut piece, x, right, y);
        }
    }
    style.centred(piece)
}

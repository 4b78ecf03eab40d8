//! Tables, whose cells have places and sizes but no rows or columns.

use super::syntax::{BOX_SIZE, CELL_SIZE, Item};
use super::{Reader, UNIT, length, offset};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::grid;

/// The edges of neighbouring cells can differ by a unit of rounding on either side.
const ROUNDING: Hu = Hu(2 * UNIT);

impl<'a> Reader<'a> {
    /// A table. A text box or a button is one with a single cell.
    pub(super) fn table(&mut self, item: &Item<'a>) -> Table {
        let stored = || item.data.at(BOX_SIZE).items(CELL_SIZE);
        let columns = Tracks::new(stored().map(|cell| length(&mut cell.at(4))));
        let rows = Tracks::new(stored().map(|cell| length(&mut cell.at(6))));
        let padding = item.data.at(34).sides(offset);
        let cells = stored().zip(&item.lists).map(|(data, paras)| {
            let mut place = data.at(4);
            let [x, y, width, height] = std::array::from_fn(|_| length(&mut place));
            let ((column, column_span), (row, row_span)) =
                (columns.find(x, width), rows.find(y, height));
            let [left, right, top, bottom, shading, flags] = data.at(20).array();
            let border = [left, right, top, bottom, data.at(2).u8(), shading, flags & 3];
            Cell {
                id: ElementId::default(),
                row,
                column,
                row_span,
                column_span,
                size: Extent::new(width, height),
                padding,
                border_fill: Some(self.border_fill(border)),
                header: false,
                text: TextList { paragraphs: self.list(paras).paragraphs, ..look(data) },
            }
        });
        let table = Table { split: TableSplit::Never, cells: cells.collect(), ..Table::default() };
        grid::enclose(table, self.cx)
    }
}

/// How a cell sets its text.
fn look(data: Bytes) -> TextList {
    TextList {
        align: if data.at(19).u8() != 0 { VerticalAlign::Centre } else { VerticalAlign::Top },
        wrap: if data.at(25).flags16().has(2) { LineWrap::Squeeze } else { LineWrap::Break },
        ..TextList::default()
    }
}

/// Where each row, or each column, starts.
struct Tracks(Vec<Hu>);

impl Tracks {
    fn new(starts: impl Iterator<Item = Hu>) -> Self {
        let mut starts: Vec<Hu> = starts.collect();
        starts.sort_unstable();
        starts.dedup_by(|next, kept| *next - *kept <= ROUNDING);
        Self(starts)
    }

    /// The first track of a cell, and how many it spans.
    fn find(&self, start: Hu, size: Hu) -> (u16, u16) {
        let first = self.0.partition_point(|&track| track <= start).saturating_sub(1);
        let end = self.0.partition_point(|&track| track < start + size - ROUNDING);
        (first as u16, end.saturating_sub(first) as u16)
    }
}

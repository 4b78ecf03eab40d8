//! Tables and their cells.

use super::{Reader, SIDES};
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::{codes, grid};
use crate::warning::WarningKind;

impl Reader<'_> {
    pub(super) fn table(&self, node: Node) -> Table {
        let padding = node.child("inMargin").sides(SIDES);
        let (mut cells, mut row_lengths) = (Vec::new(), Vec::new());
        let mut rows = node.all("tr");
        for (row, tr) in (0..u16::MAX).zip(&mut rows) {
            let (mut column, before) = (0, cells.len());
            for tc in tr.all("tc").take_while(|_| self.cx.spend_on::<Cell>()) {
                let cell = self.cell(tc, (row, column), padding);
                column = cell.column.saturating_add(cell.column_span.max(1));
                cells.push(cell);
            }
            row_lengths.push(cells.len() - before);
        }
        if rows.next().is_some() {
            self.cx
                .warn(WarningKind::Unsupported, "a table's rows after the 65,535th are left out");
        }
        let table = Table {
            rows: node.u16("rowCnt"),
            columns: node.u16("colCnt"),
            split: node.pick("pageBreak", &codes::TABLE_SPLIT),
            repeat_header: node.flag("repeatHeader"),
            no_adjust: node.flag("noAdjust"),
            cell_spacing: node.hu("cellSpacing"),
            border_fill: self.border_fills.find(node, "borderFillIDRef"),
            zones: node.child("cellzoneList").all("cellzone").map(|zone| self.zone(zone)).collect(),
            cells,
        };
        with_widths(grid::settle(table, &row_lengths, self.cx), node.child("sz").hu("width"))
    }

    fn zone(&self, node: Node) -> Zone {
        Zone {
            rows: node.u16("startRowAddr")..node.u16("endRowAddr").saturating_add(1),
            columns: node.u16("startColAddr")..node.u16("endColAddr").saturating_add(1),
            border_fill: self.border_fills.find(node, "borderFillIDRef"),
        }
    }

    /// A cell, which lies at the row and column `next` unless it states its address.
    fn cell(&self, node: Node, next: (u16, u16), table_padding: Sides<Hu>) -> Cell {
        let address = node.child("cellAddr").present();
        let (row, column) = address.map_or(next, |at| (at.u16("rowAddr"), at.u16("colAddr")));
        let span = node.child("cellSpan");
        Cell {
            id: ElementId::default(),
            row,
            column,
            row_span: span.u16("rowSpan"),
            column_span: span.u16("colSpan"),
            size: node.child("cellSz").extent("width", "height"),
            padding: match node.flag("hasMargin") {
                true => node.child("cellMargin").sides(SIDES),
                false => table_padding,
            },
            border_fill: self.border_fills.find(node, "borderFillIDRef"),
            header: node.flag("header"),
            text: self.list(node),
        }
    }
}

/// Gives equal columns to a table of this `width` whose writer left out all cell sizes.
/// A table without a width spans the default page.
fn with_widths(mut table: Table, width: Hu) -> Table {
    if table.cells.iter().all(|cell| cell.size.width == Hu::ZERO) {
        let paper = Paper::default();
        let width =
            if width > Hu::ZERO { width } else { paper.size.width - paper.margins.horizontal() };
        for cell in &mut table.cells {
            cell.size.width = width.scale(cell.column_span.into(), table.columns.into());
        }
    }
    table
}

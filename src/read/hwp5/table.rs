//! Tables and their cells.

use super::record::{Record, Tag};
use super::text::{self, LIST_HEADER_SIZE};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::{Context, codes, grid, values};

/// The table that `record` describes, whose cells follow it.
pub fn read(record: Record, cx: &Context) -> Table {
    let mut data = record.data;
    let (flags, rows, columns) = (data.flags(), data.u16(), data.u16());
    let (cell_spacing, padding) = (data.hu16(), data.sides(Bytes::hu16));
    let row_lengths = data.take(2 * usize::from(rows)).items(2).map(|mut item| item.u16().into());
    let row_lengths: Vec<usize> = row_lengths.collect();
    let (border_fill, zones) = (values::one_based(data.u16()), data.u16());
    let lists = record.following.tagged(Tag::LIST_HEADER).take_while(|_| cx.spend_on::<Cell>());
    let table = Table {
        rows,
        columns,
        split: codes::TABLE_SPLIT.code(flags.field(0..=1)),
        repeat_header: flags.has(2),
        no_adjust: flags.has(3),
        cell_spacing,
        border_fill,
        zones: data.items(10).take(zones.into()).map(zone).collect(),
        cells: lists.map(|list| cell(list, padding, cx)).collect(),
    };
    grid::settle(table, &row_lengths, cx)
}

fn zone(mut data: Bytes) -> Zone {
    let [row, column, last_row, last_column] = std::array::from_fn(|_| data.u16());
    Zone {
        rows: row..last_row.saturating_add(1),
        columns: column..last_column.saturating_add(1),
        border_fill: values::one_based(data.u16()),
    }
}

fn cell(list: Record, table_padding: Sides<Hu>, cx: &Context) -> Cell {
    let flags = list.data.at(4).flags();
    let mut data = list.data.at(LIST_HEADER_SIZE);
    let [column, row, column_span, row_span] = std::array::from_fn(|_| data.u16());
    let (size, padding) = (data.extent(), data.sides(Bytes::hu16));
    Cell {
        id: ElementId::default(),
        row,
        column,
        row_span,
        column_span,
        size,
        padding: if flags.has(16) { padding } else { table_padding },
        border_fill: values::one_based(data.u16()),
        header: flags.has(18),
        text: text::list(list, cx),
    }
}

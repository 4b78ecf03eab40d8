//! The objects of an HWP 5.0 file.

use super::super::catalog::natural_size;
use super::super::object::{CAPTION, Kind, TEXT_PADDING};
use super::super::table::Slot;
use super::body::{CTRL_HEADER, list};
use super::*;

pub(super) fn object(object: &Object, catalog: &mut Catalog) -> Record {
    let place = &object.place;
    let instance = catalog.instance();
    let mut children = Vec::new();
    if let Some((edge, body)) = &place.caption {
        let fields = data![*edge as u32, CAPTION.0, CAPTION.1 as i16, object.size.0, [0u8; 8]];
        children = list(body, VAlign::Top, 0, &fields, catalog);
    }
    let (name, own) = match &object.kind {
        Kind::Table(inner) => (b"tbl ", table(inner, catalog)),
        Kind::Equation(script) => (
            b"eqed",
            vec![leaf(88, data![0, script, 1000, 0, [85u16, 0], "Equation Version 60", "HYhwpEQ"])],
        ),
        _ => (b"gso ", vec![shape(object, catalog)]),
    };
    children.extend(own);
    let header = data![
        [id(name), flags(place)],
        (place.vertical.2, place.horizontal.2),
        object.size,
        place.z_order,
        short(place.margins),
        [instance, place.keep_with_anchor.into()],
        place.description,
    ];
    Record(CTRL_HEADER, header, children)
}

fn flags(place: &Place) -> u32 {
    const ABSOLUTE_SIZE: u32 = 4 << 15 | 2 << 18;
    bits(0, [place.inline, false, place.affects_spacing])
        | (place.vertical.0 as u32).min(2) << 3
        | (place.vertical.1 as u32) << 5
        | (place.horizontal.0 as u32) << 8
        | (place.horizontal.1 as u32) << 10
        | bits(13, [place.keep_in_page, place.allow_overlap])
        | bits(20, [place.size_locked])
        | ABSOLUTE_SIZE
        | (place.wrap.0 as u32) << 21
        | (place.wrap.1 as u32) << 24
        | place.category.map_or(0, |counter| counter as u32 - Counter::Endnote as u32) << 26
}

fn shape(object: &Object, catalog: &mut Catalog) -> Record {
    const FLAT_CAPS: u32 = 1 << 6;
    let (size, pen) = (object.size, object.outline);
    let outline = data![colorref(pen.color), mm(pen.millimetres), pen.stroke as u32 | FLAT_CAPS];
    let mut children = Vec::new();
    if let Some(body) = &object.text {
        let fields = data![short([TEXT_PADDING; 4]), size.0, [0u8; 13]];
        children = list(body, VAlign::Centre, 0, &fields, catalog);
    }
    let (name, tag, geometry) = match &object.kind {
        Kind::Picture(file) => {
            let full = natural_size(file, size);
            let image = data![[0u8; 3], catalog.file(file), 0u8, 0, 0, full, 0u8];
            (b"$pic", 85, data![outline, object.corners(), (0, 0), full, [0i16; 4], image])
        }
        Kind::Rect(rounding) => (b"$rec", 79, data![rounding, object.corners()]),
        Kind::Ellipse => (b"$ell", 80, data![0, object.axes(), [0; 8]]),
        Kind::Line => (b"$lin", 78, data![(0, 0), size, 0]),
        Kind::Polygon(points) => (b"$pol", 82, data![points.len() as u32, points, 0]),
        Kind::Table(_) | Kind::Equation(_) => unreachable!("not a shape"),
    };
    if !object.place.link.is_empty() {
        let sets = [0x21Bu16, 1, 0, 0x26F, 0x8000, 0x26F, 1, 0, 0x265, 1];
        children.insert(0, leaf(87, data![sets, object.place.link]));
    }
    children.push(leaf(tag, geometry));
    let centre = (size.0 / 2, size.1 / 2);
    let mut fields = data![[id(name); 2], (0, 0), [0u16, 1], [size; 2], 0, object.degrees, centre];
    fields.extend(data![1u16, object.matrices().concat()]);
    if name != b"$pic" {
        fields.extend(data![outline, 0u8, brush(object.fill), [0u8; 22]]);
    }
    Record(76, fields, children)
}

fn table(table: &Table, catalog: &mut Catalog) -> Vec<Record> {
    const REPEAT_HEADER: u32 = 1 << 2;
    let slots = table.slots();
    let lengths: Vec<u16> = slots.iter().map(|row| row.len() as u16).collect();
    let flags = table.split as u32 | REPEAT_HEADER | bits(3, [table.no_adjust]);
    let frame = catalog.frame(table.frame);
    let zones = table.zones.iter().flat_map(|(corners, own)| data![corners, catalog.frame(*own)]);
    let fields = data![
        flags,
        table.counts(),
        table.spacing as i16,
        short(table.padding),
        lengths,
        frame,
        table.zones.len() as u16,
        zones.collect::<Vec<u8>>()
    ];
    let mut records = vec![leaf(77, fields)];
    for Slot { cell, row, column, size } in slots.into_iter().flatten() {
        let flags = bits(16, [cell.padding.is_some(), false, row < table.header_rows]);
        let (padding, frame) =
            (cell.padding.unwrap_or(table.padding), cell.frame.unwrap_or(table.frame));
        let address = [column, row, cell.span.1, cell.span.0];
        let fields = data![address, size, short(padding), catalog.frame(frame), size.0, [0u8; 9]];
        records.extend(list(&cell.body, cell.align, flags, &fields, catalog));
    }
    records
}

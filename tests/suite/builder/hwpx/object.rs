//! The objects of an HWPX file.

use super::super::catalog::natural_size;
use super::super::object::{CAPTION, Kind, TEXT_PADDING};
use super::super::table::Slot;
use super::body::list;
use super::*;

pub fn object(object: &Object, catalog: &mut Catalog) -> String {
    let place = &object.place;
    let common = format!(
        r#" id="{}" zOrder="{}" numberingType="{}"{} textWrap="{}" textFlow="{}" lock="0""#,
        catalog.instance(),
        place.z_order,
        place.category.map_or("NONE".into(), |counter| counter.to_string()),
        if place.link.is_empty() {
            String::new()
        } else {
            format!(r#" href="{}""#, escape(&place.link))
        },
        place.wrap.0,
        place.wrap.1,
    );
    let placement = placement(object, catalog);
    let point = |name: &str, (x, y): (Hu, Hu)| el!(name, x = x, y = y);
    let corners =
        each(object.corners().into_iter().enumerate(), |(i, at)| point(&format!("hc:pt{i}"), at));
    let (name, attributes, geometry) = match &object.kind {
        Kind::Table(inner) => return table(inner, &common, &placement, catalog),
        Kind::Equation(script) => {
            let own = r##" version="Equation Version 60" baseLine="85" textColor="#000000" baseUnit="1000" lineMode="CHAR" font="HYhwpEQ""##;
            return element(
                "hp:equation",
                &(common + own),
                &(placement + &el!("hp:script"; escape(script))),
            );
        }
        Kind::Picture(file) => {
            let (width, height) = natural_size(file, object.size);
            let parts = [
                el!("hp:imgRect"; corners),
                sides("hp:imgClip", [0, width, 0, height]),
                sides("hp:inMargin", [0; 4]),
                el!("hp:imgDim", dimwidth = width, dimheight = height),
                el!(
                    "hc:img",
                    binaryItemIDRef = format!("image{}", catalog.file(file)),
                    bright = 0,
                    contrast = 0,
                    effect = "REAL_PIC",
                    alpha = 0
                ),
            ];
            ("hp:pic", String::new(), parts.concat())
        }
        Kind::Rect(rounding) => ("hp:rect", format!(r#" ratio="{rounding}""#), corners),
        Kind::Ellipse => {
            let points = ["hc:center", "hc:ax1", "hc:ax2"].into_iter().zip(object.axes());
            (
                "hp:ellipse",
                r#" hasArcPr="0" arcType="NORMAL""#.into(),
                each(points, |(name, at)| point(name, at)),
            )
        }
        Kind::Line => (
            "hp:line",
            String::new(),
            point("hc:startPt", (0, 0)) + &point("hc:endPt", object.size),
        ),
        Kind::Polygon(points) => {
            ("hp:polygon", String::new(), each(points, |&at| point("hc:pt", at)))
        }
    };
    element(
        name,
        &(common + &attributes),
        &[component(object, catalog), geometry, placement].concat(),
    )
}

fn placement(object: &Object, catalog: &mut Catalog) -> String {
    let Place { horizontal, vertical, .. } = object.place;
    let place = &object.place;
    [
        el!(
            "hp:sz",
            width = object.size.0,
            widthRelTo = "ABSOLUTE",
            height = object.size.1,
            heightRelTo = "ABSOLUTE",
            protect = bit(place.size_locked)
        ),
        el!(
            "hp:pos",
            treatAsChar = bit(place.inline),
            affectLSpacing = bit(place.affects_spacing),
            flowWithText = bit(place.keep_in_page),
            allowOverlap = bit(place.allow_overlap),
            holdAnchorAndSO = bit(place.keep_with_anchor),
            vertRelTo = vertical.0,
            horzRelTo = horizontal.0,
            vertAlign = vertical.1,
            horzAlign = horizontal.1,
            vertOffset = vertical.2,
            horzOffset = horizontal.2
        ),
        sides("hp:outMargin", place.margins),
        each(&place.caption, |(edge, body)| {
            el!("hp:caption", side = edge, fullSz = 0, width = CAPTION.0,
            gap = CAPTION.1, lastWidth = object.size.0; list(body, VAlign::Top, catalog))
        }),
        el!("hp:shapeComment"; escape(&place.description)),
    ]
    .concat()
}

/// What every picture and shape has.
fn component(object: &Object, catalog: &mut Catalog) -> String {
    let ((width, height), pen) = (object.size, object.outline);
    let matrices =
        ["hc:transMatrix", "hc:scaMatrix", "hc:rotMatrix"].into_iter().zip(object.matrices());
    [
        el!("hp:offset", x = 0, y = 0),
        each(["hp:orgSz", "hp:curSz"], |name| el!(name, width = width, height = height)),
        el!("hp:flip", horizontal = 0, vertical = 0),
        el!("hp:rotationInfo", angle = object.degrees, centerX = width / 2, centerY = height / 2),
        el!("hp:renderingInfo"; each(matrices, |(name, [a, b, c, d, e, f])| {
            el!(name, e1 = a, e2 = b, e3 = c, e4 = d, e5 = e, e6 = f)
        })),
        el!(
            "hp:lineShape",
            color = hex(pen.color),
            width = mm(pen.millimetres),
            style = pen.stroke,
            endCap = "FLAT",
            headStyle = "NORMAL",
            tailStyle = "NORMAL",
            outlineStyle = "NORMAL",
            alpha = 0
        ),
        brush(object.fill),
        each(&object.text, |body| {
            el!("hp:drawText", lastWidth = width;
            list(body, VAlign::Centre, catalog), sides("hp:textMargin", [TEXT_PADDING; 4]))
        }),
    ]
    .concat()
}

fn table(table: &Table, common: &str, placement: &str, catalog: &mut Catalog) -> String {
    let (rows, columns) = table.counts();
    let attributes = format!(
        r#"{common} pageBreak="{}" repeatHeader="1" rowCnt="{rows}" colCnt="{columns}" cellSpacing="{}" borderFillIDRef="{}" noAdjust="{}""#,
        table.split,
        table.spacing,
        catalog.frame(table.frame),
        bit(table.no_adjust),
    );
    let zones = each(&table.zones, |&([row, column, last_row, last_column], frame)| {
        el!(
            "hp:cellzone",
            startRowAddr = row,
            startColAddr = column,
            endRowAddr = last_row,
            endColAddr = last_column,
            borderFillIDRef = catalog.frame(frame)
        )
    });
    let zones = if zones.is_empty() { zones } else { el!("hp:cellzoneList"; zones) };
    let rows =
        each(table.slots(), |row| el!("hp:tr"; each(row, |slot| cell(table, &slot, catalog))));
    element(
        "hp:tbl",
        &attributes,
        &[placement, &sides("hp:inMargin", table.padding), &zones, &rows].concat(),
    )
}

fn cell(table: &Table, &Slot { cell, row, column, size }: &Slot, catalog: &mut Catalog) -> String {
    el!("hp:tc", name = "", header = bit(row < table.header_rows), hasMargin = bit(cell.padding.is_some()),
        protect = 0, editable = 0, dirty = 0, borderFillIDRef = catalog.frame(cell.frame.unwrap_or(table.frame));
        list(&cell.body, cell.align, catalog),
        el!("hp:cellAddr", colAddr = column, rowAddr = row),
        el!("hp:cellSpan", colSpan = cell.span.1, rowSpan = cell.span.0),
        el!("hp:cellSz", width = size.0, height = size.1),
        sides("hp:cellMargin", cell.padding.unwrap_or(table.padding)))
}

//! The `DocInfo` stream.

use super::super::style::{Format, Stops};
use super::*;

pub(super) fn head(catalog: &mut Catalog, sections: usize, target: Program) -> Vec<Record> {
    let fonts: Vec<_> = catalog.fonts.iter().map(|name| data![1u8, name]).collect();
    let files =
        catalog.files.iter().zip(1u16..).map(|(file, number)| data![1u16, number, extension(file)]);
    let mut lists: Vec<(u32, Vec<Vec<u8>>)> = vec![(18, files.collect())];
    lists.extend(std::iter::repeat_n((19, fonts), 7));
    lists.extend([
        (20, catalog.frames.iter().map(border_fill).collect()),
        (21, catalog.looks.clone().into_iter().map(|look| char_shape(look, catalog)).collect()),
        (22, catalog.stops.iter().map(tab_set).collect()),
        (23, catalog.numberings.iter().copied().map(numbering).collect()),
        (
            24,
            catalog
                .bullets
                .iter()
                .map(|&c| data![para_head(Numeral::Digit), c as u16, [0u8; 11]])
                .collect(),
        ),
        (25, catalog.formats.clone().iter().map(|format| para_shape(format, catalog)).collect()),
        (26, vec![data!["바탕글", "Normal", 0u16, 1042u16, [0u16; 3]]]),
    ]);
    let counts: Vec<u32> = lists.iter().map(|(_, list)| list.len() as u32).chain([0; 3]).collect();
    let entries =
        lists.into_iter().flat_map(|(tag, list)| list.into_iter().map(move |data| leaf(tag, data)));
    vec![
        leaf(16, data![sections as u16, [1u16; 6], [0; 3]]),
        Record(17, counts.stored(), entries.collect()),
        Record(30, data![target as u32], vec![leaf(31, data![[0; 5]])]),
    ]
}

fn border_fill(frame: &Frame) -> Vec<u8> {
    let flags = bits(3, [frame.slash]) | bits(6, [frame.backslash]);
    data![flags as u16, frame.borders.map(border).concat(), border(Pen::THIN), brush(frame.fill)]
}

fn char_shape(look: Look, catalog: &mut Catalog) -> Vec<u8> {
    let (_, size, color, ratio, tracking) = look.basics();
    let flags = bits(0, [look.italic, look.bold, look.underline])
        | bits(15, [look.superscript, look.subscript, false, look.strikeout]);
    let (color, shade) = (colorref(color), look.shade.map_or(u32::MAX, colorref));
    let scripts = data![[catalog.font(look); 7], [ratio; 7], [tracking; 7], [100u8; 7], [0u8; 7]];
    data![scripts, size, flags, [10u8; 2], [color, color, shade, 0xC0C0C0], 1u16, color]
}

fn tab_set(stops: &Stops) -> Vec<u8> {
    let items = stops
        .iter()
        .flat_map(|&(at, align, leader)| data![at * 2, align as u8, leader as u8, 0u16]);
    data![0, stops.len() as u32, items.collect::<Vec<u8>>()]
}

fn para_head(numeral: Numeral) -> Vec<u8> {
    data![bits(2, [true, true]) | (numeral as u32) << 5, [0i16, 50], u32::MAX]
}

fn numbering(levels: Levels) -> Vec<u8> {
    let heads = (0..7).flat_map(|level| {
        let (template, numeral) = *levels.get(level).unwrap_or(&OUTLINE[level]);
        data![para_head(numeral), template]
    });
    data![heads.collect::<Vec<u8>>(), 1u16, [1; 7]]
}

fn para_shape(format: &Format, catalog: &mut Catalog) -> Vec<u8> {
    let (stops, frame, (head, head_id, level)) = catalog.references(format);
    let (kind, value) = format.spacing;
    let value = if kind == Spacing::Percent { value } else { value * 2 };
    let flags = kind as u32
        | (format.align as u32) << 2
        | bits(7, [!format.keep_words, true])
        | u32::from(format.condense) << 9
        | bits(16, format.keeps)
        | bits(22, [format.font_line_height])
        | (head as u32) << 23
        | u32::from(level) << 25
        | bits(28, [format.connect]);
    let [indent, left, right, before, after] = format.margins.map(|length| length * 2);
    let lengths = [left, right, indent, before, after, value];
    data![
        flags,
        lengths,
        [stops, head_id, frame],
        short([format.padding; 4]),
        [0, kind as i32, value, level.into()]
    ]
}

//! The sections, paragraphs and controls of an HWP 5.0 file.

use super::super::control::Control;
use super::super::doc::{BORDER_OFFSET, NOTE_SPACING, Section};
use super::super::text::Content;
use super::*;

pub(super) const CTRL_HEADER: u32 = 71;

pub(super) fn section(section: &Section, catalog: &mut Catalog) -> Vec<Record> {
    let definition = definition(section, catalog);
    let mut records = paragraphs(&section.body(), Some(definition), catalog);
    // The master pages of single pages hang from the section's last paragraph.
    for master in &section.special_masters {
        const LAST_PAGE: u16 = 3;
        let kind = LAST_PAGE + master.page.unwrap_or(0);
        let flags = bits(0, [master.overlay, master.in_front]) as u16;
        let fields = data![[0u8; 10], kind, flags, [0u8; 12]];
        records.last_mut().unwrap().2.extend(list(&master.body, VAlign::Top, 0, &fields, catalog));
    }
    records
}

fn definition(section: &Section, catalog: &mut Catalog) -> Record {
    let frame = catalog.frame(section.border);
    let mut children = vec![leaf(
        73,
        data![section.paper, section.margins, bits(0, [section.landscape, section.facing])],
    )];
    let note_flags = [bits(13, [section.notes_beneath_text]), 0];
    children.extend(NOTE_SPACING.into_iter().zip(note_flags).map(
        |([length, gaps @ ..], flags)| {
            leaf(74, data![flags, [0, 0, ')' as u16, 1], length, short(gaps), border(Pen::THIN)])
        },
    ));
    children.extend([(); 3].map(|()| leaf(75, data![0, short([BORDER_OFFSET; 4]), frame])));
    for body in section.master_pages.iter().flatten() {
        children.extend(list(body, VAlign::Top, 0, &[0; 26], catalog));
    }
    let flags = bits(29, section.master_pages.each_ref().map(Option::is_some))
        | (section.starts_on as u32) << 20;
    let rest = data![[0u8; 8], section.special_masters.len() as u16, [0u8; 15]];
    let header = data![id(b"secd"), flags, [1134u16, 0, 0], 8000, [1, section.first_page], rest];
    Record(CTRL_HEADER, header, children)
}

/// A list header with its owner's `flags` and `fields`, and the paragraphs after it.
pub(super) fn list(
    body: &Body,
    align: VAlign,
    flags: u32,
    fields: &[u8],
    catalog: &mut Catalog,
) -> Vec<Record> {
    let header = leaf(72, data![body.0.len() as u32, flags | (align as u32) << 5, fields]);
    [header].into_iter().chain(paragraphs(&body.0, None, catalog)).collect()
}

/// Paragraphs, of which the first may start with a section's `definition`.
fn paragraphs(list: &[Para], mut definition: Option<Record>, catalog: &mut Catalog) -> Vec<Record> {
    let last = |index| index + 1 == list.len();
    list.iter()
        .enumerate()
        .map(|(i, para)| paragraph(para, definition.take(), last(i), catalog))
        .collect()
}

/// The parts of a paragraph while it is written.
#[derive(Default)]
struct Draft {
    text: Vec<u16>,
    /// A bit for each control code in the text.
    mask: u32,
    shapes: Vec<(u32, u32)>,
    ranges: Vec<u32>,
    controls: Vec<Record>,
}

impl Draft {
    fn position(&self) -> u32 {
        self.text.len() as u32
    }

    fn shape(&mut self, id: u16) {
        let position = self.position();
        self.shapes.pop_if(|last| last.0 == position);
        if self.shapes.last().is_none_or(|last| last.1 != u32::from(id)) {
            self.shapes.push((position, id.into()));
        }
    }

    /// Adds a control code that takes eight units.
    fn code(&mut self, code: u16, id: u32) {
        self.mask |= 1 << code;
        self.text.extend([code, id as u16, (id >> 16) as u16, 0, 0, 0, 0, code]);
    }

    fn control(&mut self, code: u16, header: Record) {
        self.code(code, u32::from_le_bytes(header.1[..4].try_into().unwrap()));
        self.controls.push(header);
    }

    fn text(&mut self, text: &str) {
        for unit in text.encode_utf16() {
            match unit {
                9 => self.code(9, 0),
                0xAD => self.text.push(24),
                0xA0 => self.text.push(30),
                0x2007 => self.text.push(31),
                _ => self.text.push(unit),
            }
        }
    }

    fn content(&mut self, content: &Content, catalog: &mut Catalog) {
        match content {
            Content::Text(text) => self.text(text),
            Content::Highlighted(text, color) => {
                let start = self.position();
                self.text(text);
                self.ranges.extend([start, self.position(), 2 << 24 | colorref(*color)]);
            }
            Content::Object(inner) => self.control(11, object::object(inner, catalog)),
            Content::Control(inner) => {
                let (code, header) = control(inner, catalog);
                self.control(code, header);
            }
            Content::Field(kind, command, text) => {
                let id = id([b"%hlk", b"%clk"][*kind as usize]);
                self.control(
                    3,
                    leaf(CTRL_HEADER, data![id, 1, 0u8, command, catalog.instance(), 0]),
                );
                self.text(text);
                self.code(4, id & 0xFF_FFFF);
            }
            Content::Raw(_) => panic!("raw XML is for HWPX only"),
        }
    }
}

fn paragraph(para: &Para, definition: Option<Record>, last: bool, catalog: &mut Catalog) -> Record {
    let mut draft = Draft::default();
    let breaks =
        bits(0, [definition.is_some(), definition.is_some(), para.page_break, para.column_break]);
    if definition.is_some() || para.inlines.is_empty() {
        draft.shape(catalog.look(para.look));
    }
    definition.into_iter().for_each(|header| draft.control(2, header));
    for inline in &para.inlines {
        draft.shape(catalog.look(inline.look.over(para.look)));
        draft.content(&inline.content, catalog);
    }

    let counts =
        [draft.shapes.len(), draft.ranges.len() / 3, para.lines.len()].map(|count| count as u16);
    let length = (draft.position() + 1) | bits(31, [last]);
    let header =
        data![length, draft.mask, catalog.format(&para.format), [0, breaks as u8], counts, 0, 0u16];
    let text = if draft.text.is_empty() { Vec::new() } else { data![draft.text, 13u16] };
    let lines: Vec<i32> = para.lines.iter().flat_map(|line| line.fields()).collect();
    let parts = [
        (67, text),
        (68, draft.shapes.stored()),
        (69, lines.stored()),
        (70, draft.ranges.stored()),
    ];
    let parts =
        parts.into_iter().filter(|(_, data)| !data.is_empty()).map(|(tag, data)| leaf(tag, data));
    Record(66, header, parts.chain(draft.controls).collect())
}

/// A control's code in the text, and its header.
fn control(control: &Control, catalog: &mut Catalog) -> (u16, Record) {
    let (code, name, fields, children) = match control {
        Control::Columns(columns) => (2, b"cold", self::columns(columns), Vec::new()),
        Control::Header(side, body) => {
            (16, b"head", data![*side as u32, 0], list(body, VAlign::Top, 0, &[0; 26], catalog))
        }
        Control::Footer(side, body) => {
            (16, b"foot", data![*side as u32, 0], list(body, VAlign::Bottom, 0, &[0; 26], catalog))
        }
        Control::Note(counter, body) => {
            let name = if *counter == Counter::Footnote { b"fn  " } else { b"en  " };
            let fields =
                data![u32::from(catalog.count(*counter)), [0, ')' as u16], 0, catalog.instance()];
            (17, name, fields, list(body, VAlign::Top, 0, &[0; 8], catalog))
        }
        Control::Number(counter) => {
            let (value, suffix) = catalog.number(*counter);
            let suffix = suffix.encode_utf16().next().unwrap_or(0);
            (18, b"atno", data![*counter as u32, [value, 0, 0, suffix]], Vec::new())
        }
        Control::NewNumber(counter, value) => {
            (21, b"nwno", data![*counter as u32, value], Vec::new())
        }
        Control::PageNumbers(spot, numeral) => (
            21,
            b"pgnp",
            data![*numeral as u32 | (*spot as u32) << 8, [0, 0, 0, '-' as u16]],
            Vec::new(),
        ),
        Control::PageParity(side) => (21, b"pgct", data![*side as u32], Vec::new()),
        Control::Hide(parts) => (21, b"pghd", data![bits(0, *parts)], Vec::new()),
        Control::Bookmark(name) => {
            (22, b"bokm", Vec::new(), vec![leaf(87, data![[0x21Bu16, 1, 0, 0x4000, 1], name])])
        }
    };
    (code, Record(CTRL_HEADER, data![id(name), fields], children))
}

fn columns(columns: &Columns) -> Vec<u8> {
    let equal = columns.shares.is_empty();
    let flags = columns.flow as u32
        | u32::from(columns.count) << 2
        | (columns.order as u32) << 10
        | bits(12, [equal]);
    let widths = if equal { data![short([columns.gap, 0])] } else { data![0u16, columns.shares] };
    data![flags as u16, widths, border(columns.separator)]
}

//! Paragraphs and the lists that hold them.

use std::array;

use super::control;
use super::record::{Record, Tag};
use crate::model::*;
use crate::parse;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::paragraph::{CONTROL_UNITS, MAX_BYTES_PER_UNIT, ParagraphBuilder, paragraphs};
use crate::read::{Context, codes, values};

/// The size of the fields that every list header starts with.
pub const LIST_HEADER_SIZE: usize = 8;

/// The codes below the space that mean something on the page.
const FIELD_END: u16 = 4;
const TAB: u16 = 9;
const LINE_BREAK: u16 = 10;
const PARAGRAPH_END: u16 = 13;
const HYPHEN: u16 = 24;
const BINDING_SPACE: u16 = 30;
const FIXED_WIDTH_SPACE: u16 = 31;

/// The paragraphs that follow a list header.
pub fn list(header: Record, cx: &Context) -> TextList {
    let flags = header.data.at(4).flags();
    let records = header.following.iter().take_while(|record| record.tag != Tag::LIST_HEADER);
    let records = records.filter(|record| record.tag == Tag::PARA_HEADER);
    TextList {
        paragraphs: cx.nested(|| paragraphs(records, cx, paragraph)),
        direction: codes::TEXT_DIRECTION.code(flags.field(0..=2)),
        wrap: codes::LINE_WRAP.code(flags.field(3..=4)),
        align: codes::VERTICAL_ALIGN.code(flags.field(5..=6)),
    }
}

/// The first list inside `parent`.
pub fn list_in(parent: Record, cx: &Context) -> TextList {
    parent.children.find(Tag::LIST_HEADER).map(|header| list(header, cx)).unwrap_or_default()
}

pub fn paragraph(record: Record, cx: &Context) -> Paragraph {
    let mut header = record.data.at(8);
    let (shape, style, breaks) = (header.u16(), header.u8(), Flags(header.u8().into()));
    let lines = record.children.data(Tag::PARA_LINE_SEG).items(36);
    Paragraph {
        instance: Some(InstanceId(record.data.at(18).u32())),
        shape: Id::new(shape.into()),
        style: Id::new(style.into()),
        break_before: values::break_before(breaks.has(2), breaks.has(3)),
        marks: record.children.data(Tag::PARA_RANGE_TAG).items(12).filter_map(mark).collect(),
        lines: lines.map(|mut line| values::stored_line(array::from_fn(|_| line.i32()))).collect(),
        ..runs(record, cx)
    }
}

/// Walks the text, cutting it where the character shape changes and at each control code.
fn runs(record: Record, cx: &Context) -> Paragraph {
    let mut builder = ParagraphBuilder::new(cx);
    let text = record.children.data(Tag::PARA_TEXT);
    let units = text.0.as_chunks::<2>().0;
    let unit = |index: usize| units.get(index).map(|&unit| u16::from_le_bytes(unit));
    let changes = record.children.data(Tag::PARA_CHAR_SHAPE).items(8);
    let mut changes = changes.map(|mut item| (item.u32() as usize, Id::new(item.u32()))).peekable();
    let mut controls = record.children.tagged(Tag::CTRL_HEADER);
    let mut buffer = String::new();

    let mut at = 0;
    while cx.goes_on() {
        while let Some((_, shape)) = changes.next_if(|&(start, _)| start <= at) {
            builder.shape = shape;
        }
        let Some(code) = unit(at).filter(|&code| code != PARAGRAPH_END || at + 1 < units.len())
        else {
            break;
        };
        if let Some(symbol) = values::hancom_symbol(code.into()) {
            builder.char_in_one_unit(symbol);
            at += 1;
        } else if code >= 0x20 {
            let change = changes.peek().map_or(usize::MAX, |&(start, _)| start);
            let length = plain_length(&units[at..], change - at);
            buffer.clear();
            buffer.reserve(length * MAX_BYTES_PER_UNIT);
            push_utf16(&mut buffer, &units[at..at + length]);
            builder.text(&buffer);
            at += length;
        } else {
            at += control_code(code, &mut controls, &mut builder, cx);
        }
    }
    if controls.next().is_some() {
        cx.damaged("a paragraph has lost the place of an object or a control, which is left out");
    }
    builder.finish()
}

/// How many of `units` are ordinary characters before the shape changes, `change` units on. A change
/// does not part the halves of a surrogate pair.
fn plain_length(units: &[[u8; 2]], change: usize) -> usize {
    let is_low_surrogate = |unit: u16| unit & 0xFC00 == 0xDC00;
    let ends = |(index, &unit): (usize, &[u8; 2])| {
        let unit = u16::from_le_bytes(unit);
        unit < 0x20
            || values::hancom_symbol(unit.into()).is_some()
            || (index >= change && !is_low_surrogate(unit))
    };
    units.iter().enumerate().position(ends).unwrap_or(units.len())
}

fn push_utf16(text: &mut String, units: &[[u8; 2]]) {
    // Nearly all text has no surrogates, and is decoded faster without looking for pairs.
    for (index, &unit) in units.iter().enumerate() {
        match char::from_u32(u16::from_le_bytes(unit).into()) {
            Some(c) => text.push(c),
            None => return text.extend(Bytes(units[index..].as_flattened()).chars()),
        }
    }
}

/// Adds what a control code stands for, and returns how many units it takes.
fn control_code<'a>(
    code: u16,
    controls: &mut impl Iterator<Item = Record<'a>>,
    builder: &mut ParagraphBuilder,
    cx: &Context,
) -> usize {
    match code {
        LINE_BREAK => builder.push(Content::LineBreak, 1),
        HYPHEN => builder.char(SOFT_HYPHEN),
        BINDING_SPACE => builder.char(NO_BREAK_SPACE),
        FIXED_WIDTH_SPACE => builder.char(FIXED_SPACE),
        0 | PARAGRAPH_END | 25..=29 => builder.skip(1),
        FIELD_END => builder.end_field(),
        TAB => builder.push(Content::Tab, CONTROL_UNITS),
        5..=8 | 19 | 20 => builder.skip(CONTROL_UNITS),
        _ => match controls.next() {
            Some(header) => control::read(header, builder, cx),
            None => {
                cx.damaged("a paragraph has lost an object or a control");
                builder.skip(CONTROL_UNITS);
            }
        },
    }
    if matches!(code, 0 | LINE_BREAK | PARAGRAPH_END | HYPHEN..) {
        1
    } else {
        CONTROL_UNITS as usize
    }
}

/// A range tag, if it is one that shows.
fn mark(mut item: Bytes) -> Option<Mark> {
    let (range, tag) = (TextPos(item.u32())..TextPos(item.u32()), item.flags());
    let kind = match tag.field(24..=31) {
        2 => MarkKind::Highlight(parse::colorref(tag.field(0..=23))?),
        17 => MarkKind::Deleted,
        _ => return None,
    };
    (!range.is_empty()).then_some(Mark { range, kind })
}

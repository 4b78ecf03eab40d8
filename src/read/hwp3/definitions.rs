//! Fonts, styles, and the shapes of characters, paragraphs and borders.

use super::syntax::{CHAR_SHAPE_SIZE, FONT_NAME_SIZE};
use super::{Reader, UNIT, charset, length, offset, palette};
use crate::model::*;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::{codes, values};

/// The built-in fonts whose names later gained their maker's, 한양.
const HANYANG_FONTS: [&str; 6] = ["신명조", "중고딕", "견명조", "견고딕", "그래픽", "궁서"];

/// These two were built-in fonts then, with a wider bold than the TrueType fonts that have their
/// names now. Each is given a built-in font as its substitute, so the stored lines can tell which it was.
const HFT_STAND_INS: [(&str, &str); 2] = [("휴먼명조", "한양신명조"), ("휴먼고딕", "한양중고딕")];

/// A box's four borders, its colour, the percentage of its shading, and its diagonals.
pub type Border = [u8; 7];

impl<'a> Reader<'a> {
    pub(super) fn define_fonts(&mut self, names: [Bytes; 7]) {
        for (script, names) in Script::ALL.into_iter().zip(names) {
            for name in names.items(FONT_NAME_SIZE).map(charset::byte_string) {
                let (name, technology) = match HANYANG_FONTS.contains(&name.as_str()) {
                    true => (format!("한양{name}"), FontTechnology::Hft),
                    false => (name, FontTechnology::Unknown),
                };
                let stand_in = HFT_STAND_INS.iter().find(|(own, _)| *own == name);
                self.document.fonts[script].push(FontFace {
                    name,
                    substitute: stand_in.map(|(_, other)| (*other).to_owned()),
                    technology,
                    ..FontFace::default()
                });
            }
        }
    }

    pub(super) fn define_style(&mut self, mut data: Bytes<'a>) {
        let name = charset::byte_string(data.take(20));
        let style = Style { name, char_shape: self.char_shape(data.take(CHAR_SHAPE_SIZE)) };
        self.document.styles.push(style);
    }

    pub(super) fn char_shape(&mut self, data: Bytes<'a>) -> Id<CharShape> {
        *self.char_shapes.entry(data.0).or_insert_with(|| {
            self.cx.spend_on::<CharShape>();
            self.document.char_shapes.push(char_shape(data))
        })
    }

    /// The shape stored as `data`, of a paragraph with these `flags`.
    pub(super) fn para_shape(&mut self, data: Bytes<'a>, flags: Flags) -> Id<ParaShape> {
        // A protected block keeps its paragraphs on one page.
        let key = (data.0, flags.field(3..=6) as u8);
        if let Some(&id) = self.para_shapes.get(&key) {
            return id;
        }
        let mut tail = data.at(180);
        let (shading, boxed, connect) = (tail.u8(), tail.u8(), tail.u8() != 0);
        let border =
            (shading != 0 || boxed != 0).then_some([boxed, boxed, boxed, boxed, 0, shading, 0]);
        let shape = ParaShape {
            space_before: Length::Absolute(length(&mut tail)),
            keep_with_next: flags.field(3..=4) != 0,
            keep_lines: flags.field(3..=5) != 0,
            widow_orphan: flags.has(6),
            tabs: self.document.tab_sets.push(tab_set(data.at(12).take(160))),
            border: ParaBorder {
                border_fill: border.map(|border| self.border_fill(border)),
                connect,
                ..ParaBorder::default()
            },
            ..para_shape(data)
        };
        self.cx.spend_on::<(ParaShape, [TabStop; 40])>();
        let id = self.document.para_shapes.push(shape);
        self.para_shapes.insert(key, id);
        id
    }

    pub(super) fn border_fill(&mut self, border: Border) -> Id<BorderFill> {
        *self.border_fills.entry(border).or_insert_with(|| {
            let [left, right, top, bottom, color, shading, diagonals] = border;
            let diagonal =
                |bit: u8| Diagonal { centre: diagonals & bit != 0, ..Diagonal::default() };
            let [left, right, top, bottom] = [left, right, top, bottom].map(line);
            let color = (shading != 0).then(|| palette(color.into(), shading.into()));
            self.cx.spend_on::<BorderFill>();
            self.document.border_fills.push(BorderFill {
                borders: Sides { left, right, top, bottom },
                diagonal: line(1),
                backslash: diagonal(1),
                slash: diagonal(2),
                fill: Fill { color, ..Fill::default() },
                ..BorderFill::default()
            })
        })
    }
}

/// One of the four lines: thin, thick, dotted and double.
pub fn line(kind: u8) -> Option<Line> {
    let (kind, millimetres) = match kind {
        0 => return None,
        2 => (LineKind::Solid, 0.4),
        3 => (LineKind::Dotted, 0.12),
        4 => (LineKind::Double, 0.5),
        _ => (LineKind::Solid, 0.12),
    };
    Some(Line { kind, width: Hu::from_mm(millimetres), color: Color::BLACK })
}

fn char_shape(mut data: Bytes) -> CharShape {
    /// The shadow that later versions give to text that had one.
    const SHADOW: TextShadow =
        TextShadow { continuous: false, color: Color::rgb(192, 192, 192), dx: 10, dy: 10 };

    let (size, fonts, width_ratio) = (length(&mut data), data.array(), PerScript(data.array()));
    let letter_spacing = PerScript(data.array().map(u8::cast_signed));
    let (shade, color, shading) = (data.u8(), palette(data.u8().into(), 100), data.u8());
    let flags = Flags(data.u8().into());
    CharShape {
        font: PerScript(fonts.map(|font| Id::new(font.into()))),
        width_ratio,
        letter_spacing,
        size,
        color,
        shade: (shading != 0).then(|| palette(shade.into(), shading.into())),
        italic: flags.has(0),
        bold: flags.has(1),
        underline: flags.has(2).then_some(TextLine { kind: LineKind::Solid, color }),
        outline: flags.has(3).then_some(LineKind::Solid),
        shadow: flags.has(4).then_some(SHADOW),
        position: values::script_position(flags.has(5), flags.has(6)),
        font_space: flags.has(7),
        ..CharShape::default()
    }
}

/// The left and right margins and the indent, as the model has them.
pub fn margins(mut shape: Bytes) -> (Hu, Hu, Hu) {
    let (left, right, indent) = (length(&mut shape), length(&mut shape), offset(&mut shape));
    // A hanging first line starts left of the stored margin, where the model puts the margin.
    ((left + indent.min(Hu::ZERO)).max(Hu::ZERO), right, indent)
}

/// The first twelve bytes of a paragraph shape.
fn para_shape(data: Bytes) -> ParaShape {
    /// From this alignment on, lines break between syllables. This one is justified.
    const BY_SYLLABLE: u8 = 6;
    /// This one also spreads the words of the last line. Inferred from one document.
    const SPLIT_BY_SYLLABLE: u8 = 7;

    let (left, right, indent) = margins(data);
    let mut data = data.at(6);
    let (spacing, space_after, condense, align) =
        (data.flags16(), length(&mut data), data.u8(), data.u8());
    let amount = spacing.field(0..=14) as i32;
    ParaShape {
        align: if align == SPLIT_BY_SYLLABLE { Align::Split } else { codes::ALIGN.code(align) },
        korean_break: if align < BY_SYLLABLE { KoreanBreak::Word } else { KoreanBreak::Syllable },
        margin_left: Length::Absolute(left),
        margin_right: Length::Absolute(right),
        indent: Length::Absolute(indent),
        space_after: Length::Absolute(space_after),
        line_spacing: match spacing.has(15) {
            true => LineSpacing::Fixed(Length::Absolute(Hu(amount) * UNIT)),
            false => LineSpacing::Percent(amount),
        },
        condense: condense.min(100),
        ..ParaShape::default()
    }
}

/// Forty stops, of which those not in use lie at zero.
fn tab_set(data: Bytes) -> TabSet {
    let stops = data.items(4).filter(|stop| stop.at(2).u16() != 0).map(|mut stop| TabStop {
        align: codes::TAB_ALIGN.code(stop.u8()),
        leader: (stop.u8() != 0).then_some(LineKind::Dotted),
        position: Length::Absolute(length(&mut stop)),
    });
    TabSet { stops: stops.collect(), ..TabSet::default() }
}

//! The `DocInfo` stream: fonts, shapes, tabs, numbering and styles.

use std::array;

use super::paint;
use super::record::{Records, Tag};
use super::storage::Storage;
use crate::model::*;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::codes::{self, HeadKind};
use crate::read::undrawn::Undrawn;
use crate::read::{Context, values};

/// In a document with a password, so many bytes of filler come before the properties in their record.
const PASSWORD_FILLER_SIZE: usize = 256;

/// Fills the catalogs of `document`, and returns the number of sections that the file states.
pub fn read(records: &Records, storage: &Storage, document: &mut Document, cx: &Context) -> u32 {
    let mut sections = 0;
    // The fonts of all scripts form one list, which these counts divide.
    let mut font_counts = PerScript([0; 7]);
    // No definition is larger than a border fill.
    for (tag, mut data) in records.flat().take_while(|_| cx.spend_on::<BorderFill>()) {
        match tag {
            Tag::DOCUMENT_PROPERTIES => {
                if storage.has_password() && data.len() > PASSWORD_FILLER_SIZE {
                    data.skip(PASSWORD_FILLER_SIZE);
                }
                sections = data.u16().into();
                document.first_numbers = first_numbers(data);
            }
            Tag::ID_MAPPINGS => font_counts = per_script(&mut data.at(4), Bytes::u32),
            Tag::FACE_NAME => {
                let has_room = |&script: &Script| {
                    document.fonts[script].entries().len() < font_counts[script] as usize
                };
                let script = Script::ALL.into_iter().find(has_room).unwrap_or(Script::User);
                document.fonts[script].push(font(data));
            }
            Tag::BIN_DATA => _ = document.blobs.push(blob(data, storage)),
            Tag::BORDER_FILL => {
                Undrawn::BorderRelief.warn_if(data.at(0).flags16().field(0..=1) != 0, cx);
                document.border_fills.push(paint::border_fill(data));
            }
            Tag::CHAR_SHAPE => _ = document.char_shapes.push(char_shape(data)),
            Tag::TAB_DEF => _ = document.tab_sets.push(tab_set(data)),
            Tag::NUMBERING => _ = document.numberings.push(numbering(data)),
            Tag::BULLET => _ = document.bullets.push(bullet(data)),
            Tag::PARA_SHAPE => _ = document.para_shapes.push(para_shape(data)),
            Tag::STYLE => _ = document.styles.push(style(data)),
            Tag::COMPATIBLE_DOCUMENT => {
                document.compatibility = codes::COMPATIBILITY.code(data.u32())
            }
            Tag::LAYOUT_COMPATIBILITY => {
                let switches: [u32; 5] = array::from_fn(|_| data.u32());
                let is_current = document.compatibility == Compatibility::Current;
                Undrawn::LayoutSwitches.warn_if(is_current && switches != [0; 5], cx);
            }
            Tag::FORBIDDEN_CHAR => {
                let lengths: [u32; 4] = array::from_fn(|_| data.u32());
                let [_, _, line_start, line_end] = lengths.map(|units| data.utf16(units as usize));
                document.forbidden = values::forbidden(&line_start, &line_end);
            }
            _ => {}
        }
    }
    sections
}

fn per_script<'a, T>(data: &mut Bytes<'a>, read: impl Fn(&mut Bytes<'a>) -> T) -> PerScript<T> {
    PerScript(array::from_fn(|_| read(data)))
}

fn first_numbers(mut data: Bytes) -> FirstNumbers {
    let [page, footnote, endnote, picture, table, equation] =
        array::from_fn(|_| data.u16().max(1).into());
    FirstNumbers { page, footnote, endnote, picture, table, equation }
}

fn blob(mut data: Bytes, storage: &Storage) -> Blob {
    const LINK: u32 = 0;
    let flags = data.flags16();
    if flags.field(0..=3) == LINK {
        let (absolute, relative) = (data.string(), data.string());
        return Blob::linked(if absolute.is_empty() { relative } else { absolute });
    }
    let compressed = match flags.field(4..=5) {
        1 => Some(true),
        2 => Some(false),
        _ => None,
    };
    storage.blob(data.u16(), data.string(), compressed)
}

fn font(mut data: Bytes) -> FontFace {
    let flags = Flags(data.u8().into());
    FontFace {
        name: data.string(),
        technology: codes::FONT_TECHNOLOGY.code(flags.field(0..=1)),
        substitute: flags.has(7).then(|| {
            data.skip(1);
            data.string()
        }),
        panose: flags.has(6).then(|| data.array()),
        embedded: None,
    }
}

fn char_shape(mut data: Bytes) -> CharShape {
    /// The size of the oldest form of the record.
    const MIN_SIZE: usize = 68;
    if data.len() < MIN_SIZE {
        return CharShape::default();
    }
    let font = per_script(&mut data, |data| Id::new(data.u16().into()));
    let width_ratio = per_script(&mut data, Bytes::u8);
    let letter_spacing = per_script(&mut data, Bytes::i8);
    let relative_size = per_script(&mut data, Bytes::u8);
    let offset = per_script(&mut data, Bytes::i8);
    let (size, flags, dx, dy) = (data.hu(), data.flags(), data.i8(), data.i8());
    let (color, line_color, shade, shadow_color) =
        (data.color(), data.color(), data.paint(), data.color());
    let border_fill = values::one_based(data.u16());
    let strikeout_color = data.optional(Bytes::color).unwrap_or(line_color);

    // These two fields have no value for "none", so they count one lower than other lines.
    let line_kind = |bits| codes::LINE_KIND.code(flags.field(bits) + 1);
    let line = line_kind(4..=7).map(|kind| TextLine { kind, color: line_color });
    let line_position = flags.field(2..=3);
    CharShape {
        font,
        width_ratio,
        letter_spacing,
        relative_size,
        offset,
        size,
        italic: flags.has(0),
        bold: flags.has(1),
        color,
        shade,
        underline: line.filter(|_| line_position == 1),
        overline: line.filter(|_| line_position == 3),
        strikeout: values::strikeout(line_kind(26..=29), strikeout_color)
            .filter(|_| flags.field(18..=20) != 0),
        outline: codes::TEXT_OUTLINE.code(flags.field(8..=10)),
        shadow: codes::TEXT_SHADOW.code(flags.field(11..=12)).map(|continuous| TextShadow {
            continuous,
            color: shadow_color,
            dx,
            dy,
        }),
        relief: values::relief(flags.has(13), flags.has(14)),
        position: values::script_position(flags.has(15), flags.has(16)),
        emphasis: codes::EMPHASIS.code(flags.field(21..=24)),
        font_space: flags.has(25),
        kerning: flags.has(30),
        border_fill,
    }
}

fn tab_set(mut data: Bytes) -> TabSet {
    let (flags, count) = (data.flags(), data.u32());
    let stops = data.items(8).take(count as usize).map(|mut stop| TabStop {
        position: values::doubled(stop.i32()),
        align: codes::TAB_ALIGN.code(stop.u8()),
        leader: codes::LINE_KIND.code(stop.u8()),
    });
    TabSet { stops: stops.collect(), auto_left: flags.has(0), auto_right: flags.has(1) }
}

/// How a number or bullet is set, and the format of the number.
fn head(data: &mut Bytes) -> (HeadLayout, NumberFormat) {
    let (flags, extra_width, gap) = (data.flags(), data.hu16(), data.hu16());
    let layout = HeadLayout {
        align: codes::HEAD_ALIGN.code(flags.field(0..=1)),
        natural_width: flags.has(2),
        auto_indent: flags.has(3),
        extra_width,
        gap: if flags.has(4) { HeadGap::Absolute(gap) } else { HeadGap::Percent(gap.0) },
        char_shape: values::unless_unset(data.u32()),
    };
    (layout, codes::NUMBER_FORMAT.code(flags.field(5..=9)))
}

/// Seven levels and their starts, then in later versions three more and theirs.
fn numbering(mut data: Bytes) -> Numbering {
    let level = |data: &mut Bytes| {
        let (layout, format) = head(data);
        NumberLevel { layout, format, template: values::hwp5_text(&data.string()), start: 1 }
    };
    let set_starts = |levels: &mut [NumberLevel], data: &mut Bytes| {
        for level in levels {
            level.start = data.optional(Bytes::u32).unwrap_or(1);
        }
    };
    let mut levels = data.list(7, level);
    let start = data.u16().into();
    set_starts(&mut levels, &mut data);
    let mut deeper = data.list(3, level);
    set_starts(&mut deeper, &mut data);
    levels.append(&mut deeper);
    Numbering { start, levels }
}

fn bullet(mut data: Bytes) -> Bullet {
    let (layout, _) = head(&mut data);
    let (symbol, has_image, image) = (data.char(), data.u32() != 0, paint::image(&mut data));
    Bullet {
        layout,
        symbol: symbol.map_or(' ', values::hwp5_char),
        checked_symbol: data.char().filter(|&symbol| symbol != ' ').map(values::hwp5_char),
        image: has_image.then_some(image),
    }
}

fn para_shape(mut data: Bytes) -> ParaShape {
    /// The size of the oldest form of the record.
    const MIN_SIZE: usize = 42;
    if data.len() < MIN_SIZE {
        return ParaShape::default();
    }
    let flags = data.flags();
    let [margin_left, margin_right, indent, space_before, space_after] =
        array::from_fn(|_| values::doubled(data.i32()));
    let old_spacing = (flags.field(0..=1), data.i32());
    let (tabs, head_id, border_fill) = (data.u16(), data.u16(), data.u16());
    let (padding, more_flags) = (data.sides(Bytes::hu16), data.flags());
    let (spacing_kind, spacing) =
        data.optional(|data| (data.flags().field(0..=4), data.i32())).unwrap_or(old_spacing);
    // The three bits of the level stop at 7; deeper levels have a field of their own.
    let level = flags.field(25..=27).max(data.u32()).min(values::DEEPEST_LEVEL) as u8;

    ParaShape {
        align: codes::ALIGN.code(flags.field(2..=4)),
        // No public description says which bit holds the direction.
        reading_direction: ReadingDirection::LeftToRight,
        margin_left,
        margin_right,
        indent,
        space_before,
        space_after,
        line_spacing: codes::LINE_SPACING
            .code(spacing_kind)
            .map_or(LineSpacing::Percent(spacing), |make| make(values::doubled(spacing))),
        line_align: codes::LINE_ALIGN.code(flags.field(20..=21)),
        font_line_height: flags.has(22),
        korean_break: codes::KOREAN_BREAK.code(flags.has(7)),
        latin_break: codes::LATIN_BREAK.code(flags.field(5..=6)),
        condense: flags.field(9..=15) as u8,
        single_line: more_flags.field(0..=1) != 0,
        snap_to_grid: flags.has(8),
        space_hangul_latin: more_flags.has(4),
        space_hangul_digit: more_flags.has(5),
        widow_orphan: flags.has(16),
        keep_with_next: flags.has(17),
        keep_lines: flags.has(18),
        page_break_before: flags.has(19),
        suppress_line_numbers: more_flags.has(6),
        checked: more_flags.has(7),
        tabs: Id::new(tabs.into()),
        head: codes::HEAD_KIND.code(flags.field(23..=24)).and_then(|kind| match kind {
            HeadKind::Outline => Some(Head::Outline { level }),
            HeadKind::Number => {
                Some(Head::Number { numbering: values::one_based(head_id)?, level })
            }
            HeadKind::Bullet => values::one_based(head_id).map(Head::Bullet),
        }),
        border: ParaBorder {
            border_fill: values::one_based(border_fill),
            padding,
            connect: flags.has(28),
            within_margins: flags.has(29),
        },
    }
}

fn style(mut data: Bytes) -> Style {
    let (name, _english_name) = (data.string(), data.string());
    Style { name, char_shape: Id::new(data.at(6).u16().into()) }
}

//! Stored values whose meaning is the same in every format, and what stands in for missing ones.

use std::collections::BTreeSet;

use super::codes;
use crate::model::*;
use crate::parse::bytes::Flags;

/// The widths of borders in millimetres, by stored index.
const LINE_WIDTHS: [f64; 16] =
    [0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0];

/// The distance between default tab stops in a new document.
pub const DEFAULT_TAB_INTERVAL: Hu = Hu(4000);

/// The width of a border with this stored index.
pub fn line_width(index: u8) -> Hu {
    Hu::from_mm(*LINE_WIDTHS.get(usize::from(index)).unwrap_or(&LINE_WIDTHS[0]))
}

/// `color` with a stored transparency, of which 0 is opaque.
pub fn faded(color: Color, transparency: u8) -> Color {
    color.with_alpha(u8::MAX - transparency)
}

/// `color` with a transparency from 0 to 1.
pub fn faded_by(color: Color, transparency: f32) -> Color {
    faded(color, (transparency * 255.0).round() as u8)
}

/// An id that counts from 1, where 0 is none.
pub fn one_based<T>(stored: impl Into<u32>) -> Option<Id<T>> {
    stored.into().checked_sub(1).map(Id::new)
}

/// An id that counts from 0, where all bits set is none.
pub fn unless_unset<T>(stored: u32) -> Option<Id<T>> {
    (stored != u32::MAX).then_some(Id::new(stored))
}

/// A first number, where 0 continues the count.
pub fn restart(stored: impl Into<u32>) -> Option<u32> {
    Some(stored.into()).filter(|&number| number != 0)
}

/// A length of a paragraph shape, stored shifted left with its unit in bit 0.
pub fn doubled(stored: i32) -> Length {
    if stored & 1 == 0 { Length::Absolute(Hu(stored >> 1)) } else { Length::Chars(stored >> 1) }
}

/// The interval of default tabs, which cannot be nothing.
pub fn tab_interval(stored: Hu) -> Hu {
    if stored > Hu::ZERO { stored } else { DEFAULT_TAB_INTERVAL }
}

/// A number format; `custom` is the character that the user's own format repeats.
pub fn number_format(format: NumberFormat, custom: Option<char>) -> NumberFormat {
    match (format, custom) {
        (NumberFormat::Custom(_), Some(symbol)) => NumberFormat::Custom(symbol),
        _ => format,
    }
}

/// A strikeout of this kind. Old versions mark "no strikeout" with a 3D line.
pub fn strikeout(kind: Option<LineKind>, color: Color) -> Option<TextLine> {
    kind.filter(|&kind| kind != LineKind::Thin3d).map(|kind| TextLine { kind, color })
}

/// Sets the diagonals and centre lines of `border_fill` from their stored switches.
///
/// With bit 13, the two bits of the slash's bend stand for centre lines instead.
pub fn set_diagonals(border_fill: &mut BorderFill, flags: Flags) {
    let centre_lines = flags.has(13);
    let diagonal = |first: u32, crooked: bool, reversed: bool| Diagonal {
        below: flags.has(first),
        centre: flags.has(first + 1),
        above: flags.has(first + 2),
        crooked: crooked && !centre_lines && flags.field(first..=first + 2) != 0,
        reversed,
    };
    border_fill.slash = diagonal(2, flags.has(8), flags.has(11));
    border_fill.backslash = diagonal(5, flags.has(9) || flags.has(10), flags.has(12));
    border_fill.horizontal_centre_line = centre_lines && flags.has(8);
    border_fill.vertical_centre_line = centre_lines && flags.has(9);
}

/// An arrow head from its stored kind and size.
pub fn arrow(kind: u32, size: u32, filled: bool) -> Option<Arrow> {
    let (kind, always_filled) = codes::ARROW.code(kind)?;
    let (width, length) = codes::ARROW_SIZE.code(size);
    Some(Arrow { kind, width, length, filled: filled || always_filled })
}

/// The length of the line above notes. Negative values name the editor's presets.
pub fn separator_length(stored: i32) -> SeparatorLength {
    /// Longer than any paper: the endnote default, which spans the column.
    const BEYOND_PAPER: i32 = 1 << 20;
    match stored {
        -1 => SeparatorLength::Absolute(Hu::from_mm(50.0)),
        -2 => SeparatorLength::Absolute(Hu::from_mm(20.0)),
        -3 => SeparatorLength::ThirdOfColumn,
        0..BEYOND_PAPER => SeparatorLength::Absolute(Hu(stored)),
        _ => SeparatorLength::Column,
    }
}

/// The sheet as it is seen, from its portrait size. A sheet without a size is A4.
pub fn sheet(portrait: Extent, landscape: bool) -> Extent {
    let sound = portrait.width > Hu::ZERO && portrait.height > Hu::ZERO;
    let size = if sound { portrait } else { Paper::default().size };
    if landscape { Extent::new(size.height, size.width) } else { size }
}

/// The section of a file that defines none.
pub fn default_section() -> Section {
    let notes = NoteSettings {
        style: NumberStyle { suffix: Some(')'), ..NumberStyle::default() },
        start: 1,
        separator: Some(Line { kind: LineKind::Solid, width: line_width(1), color: Color::BLACK }),
        above_separator: Hu::from_mm(3.0),
        below_separator: Hu::from_mm(2.0),
        ..NoteSettings::default()
    };
    Section {
        tab_interval: DEFAULT_TAB_INTERVAL,
        column_set_gap: Hu::from_mm(4.0),
        footnotes: NoteSettings {
            separator_length: separator_length(-1),
            between_notes: Hu::from_mm(1.0),
            ..notes
        },
        endnotes: NoteSettings { placement: NotePlacement::EndOfDocument, ..notes },
        ..Section::default()
    }
}

/// A stored line from its nine stored fields.
pub fn stored_line(fields: [i32; 9]) -> StoredLine {
    let [start, y, line_height, text_height, baseline, spacing, x, width, flags] = fields;
    let flags = Flags(flags as u32);
    StoredLine {
        start: TextPos(start as u32),
        y: Hu(y),
        line_height: Hu(line_height),
        text_height: Hu(text_height),
        baseline: Hu(baseline),
        spacing: Hu(spacing),
        x: Hu(x),
        width: Hu(width),
        empty: flags.has(16),
        first_piece: flags.has(17),
        last_piece: flags.has(18),
    }
}

/// The lists of banned characters, unless both are blank.
pub fn forbidden(line_start: &str, line_end: &str) -> Option<ForbiddenChars> {
    let [line_start, line_end] =
        [line_start, line_end].map(|list| BTreeSet::from_iter(list.trim().chars()));
    (!line_start.is_empty() || !line_end.is_empty())
        .then_some(ForbiddenChars { line_start, line_end })
}

/// Text with each of its line ends as `\n`. HWPX spells them with control pictures.
pub fn unix_lines(text: &str) -> String {
    text.replace('␍', "\r").replace('␊', "\n").replace("\r\n", "\n").replace('\r', "\n")
}

/// The route of a connector: through its control points, if it has any.
pub fn connector(start: Xy, end: Xy, points: Vec<Xy>, route: ConnectorRoute) -> Geometry {
    let direct = points.len() < 2 || route == ConnectorRoute::Straight;
    Geometry::Connector { points: if direct { vec![start, end] } else { points }, route }
}

/// The full size of a picture, unless it is stored as nothing.
pub fn full_size(stored: Extent) -> Option<Extent> {
    (stored.width > Hu::ZERO && stored.height > Hu::ZERO).then_some(stored)
}

/// The tenth and last level of numbering.
pub const DEEPEST_LEVEL: u32 = 9;

pub fn relief(emboss: bool, engrave: bool) -> Option<Relief> {
    emboss.then_some(Relief::Emboss).or(engrave.then_some(Relief::Engrave))
}

pub fn script_position(superscript: bool, subscript: bool) -> ScriptPosition {
    match (superscript, subscript) {
        (true, _) => ScriptPosition::Superscript,
        (_, true) => ScriptPosition::Subscript,
        _ => ScriptPosition::Normal,
    }
}

pub fn break_before(page: bool, column: bool) -> Option<Break> {
    page.then_some(Break::Page).or(column.then_some(Break::Column))
}

/// A form as it shows: a password is masked, and only check boxes and radio buttons can be clear.
pub fn finish_form(mut form: Form, opaque: bool, mask: Option<char>) -> Form {
    if let Some(mask) = mask.filter(|mask| !mask.is_control()) {
        form.text = form.text.chars().map(|_| mask).collect();
    }
    if !opaque && matches!(form.kind, FormKind::CheckBox | FormKind::RadioButton) {
        form.background = None;
    }
    form
}

/// A number format by its code. Two exist only for notes, and have codes apart from the rest.
pub fn note_format(code: u32, custom: Option<char>) -> NumberFormat {
    match code {
        0x80 => NumberFormat::Symbols,
        0x81 => NumberFormat::Custom(custom.unwrap_or('*')),
        _ => number_format(codes::NUMBER_FORMAT.code(code), custom),
    }
}

/// The corners of a box at the origin, clockwise from the top left.
pub fn corners(Extent { width, height }: Extent) -> [Xy; 4] {
    let zero = Hu::ZERO;
    [Xy::new(zero, zero), Xy::new(width, zero), Xy::new(width, height), Xy::new(zero, height)]
}

/// A note whose mark is not stored, and so looks like the number in its own text.
pub fn note_numbered_inside(text: TextList) -> Note {
    let mut runs = text.paragraphs.iter().take(1).flat_map(|paragraph| &paragraph.runs);
    let shown = runs.find_map(|run| match &run.content {
        Content::Control(control) => match **control {
            Control::AutoNumber(shown) => Some((shown.stored, shown.style)),
            _ => None,
        },
        _ => None,
    });
    let (number, style) = shown.unwrap_or((1, default_section().footnotes.style));
    Note {
        id: ElementId::default(),
        number,
        style: NumberStyle { superscript: false, ..style },
        text,
    }
}

/// The frame of a form control. Both formats store the same number.
pub fn form_border(code: u32) -> FormBorder {
    match code {
        0 => FormBorder::None,
        1 => FormBorder::Flat,
        2 => FormBorder::ThinRaised,
        3 => FormBorder::ThinSunken,
        4 => FormBorder::Raised,
        6 => FormBorder::Etched,
        7 => FormBorder::Bump,
        _ => FormBorder::Sunken,
    }
}

/// The symbol of Hancom's that HWP 5.0 stores as this one unit, and HWPX in plane 15.
/// The old jamo among these codes are themselves.
pub fn hancom_symbol(unit: u32) -> Option<char> {
    let is_symbol = matches!(unit, 0xA000..0xA960 | 0xA980..0xAC00);
    is_symbol.then(|| char::from_u32(unit - 0xA000 + 0xF_0000))?
}

/// What a character of an HWP 5.0 file stands for.
pub fn hwp5_char(stored: char) -> char {
    hancom_symbol(stored.into()).unwrap_or(stored)
}

/// What a string of an HWP 5.0 file stands for.
pub fn hwp5_text(stored: &str) -> String {
    stored.chars().map(hwp5_char).collect()
}

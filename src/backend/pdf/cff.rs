//! Writing glyph outlines as a font in the Compact Font Format (Adobe's Technical Notes 5176 and 5177).
//!
//! The subsetter can only copy glyphs, and no crate writes this format from outlines.

use kurbo::{PathEl, Point, QuadBez};

use crate::backend::decimal::Decimal;

/// The operators of a font's dictionaries.
mod key {
    pub const FONT_BOX: &[u8] = &[5];
    pub const CHARSET: &[u8] = &[15];
    pub const GLYPHS: &[u8] = &[17];
    pub const PRIVATE: &[u8] = &[18];
    pub const DEFAULT_WIDTH: &[u8] = &[20];
    pub const COLLECTION: &[u8] = &[12, 30];
    pub const CODE_COUNT: &[u8] = &[12, 34];
    pub const SUBFONTS: &[u8] = &[12, 36];
    pub const SUBFONT_OF_GLYPHS: &[u8] = &[12, 37];
}

/// The operators of a glyph's program.
const LINE: u8 = 5;
const LEVEL_LINE: u8 = 6;
const UPRIGHT_LINE: u8 = 7;
const CURVE: u8 = 8;
const END: u8 = 14;
const MOVE: u8 = 21;
const UPRIGHT_TO_LEVEL_CURVE: u8 = 30;
const LEVEL_TO_UPRIGHT_CURVE: u8 = 31;

/// Version 1.0, the header's own length, and the length of an offset.
const HEADER: [u8; 4] = [1, 0, 4, 4];
/// The id of a font's first string of its own. The lower ones are predefined.
const FIRST_OWN_STRING: i32 = 391;

/// A font whose codes from 1 on draw `glyphs`. Code 0 draws nothing.
pub fn font(name: &str, glyphs: &[Program]) -> Vec<u8> {
    let count = (glyphs.len() + 1) as u16;
    let words =
        |words: &[u16]| words.iter().flat_map(|word| word.to_be_bytes()).collect::<Vec<_>>();
    // Both tables are one range: each glyph's code is its number, and all share one subfont.
    let charset = [vec![2], words(&[1, count.saturating_sub(2)])].concat();
    let subfont_of_glyphs = [vec![3], words(&[1, 0]), vec![0], words(&[count])].concat();
    let programs: Vec<_> =
        [&[END][..]].into_iter().chain(glyphs.iter().map(|glyph| &glyph.0[..])).collect();
    let private = entry(key::DEFAULT_WIDTH, &[0]);
    let parts = [charset, subfont_of_glyphs, index(&programs), private];

    // Offsets in a dictionary have a fixed length here, so a first writing measures the front.
    let front = |[charset, selection, programs, _, subfonts]: [i32; 5]| {
        let top = [
            collection(),
            entry(key::CODE_COUNT, &[count.into()]),
            entry(key::FONT_BOX, &[-1000, -1000, 3000, 2000]),
            entry(key::CHARSET, &[charset]),
            entry(key::SUBFONT_OF_GLYPHS, &[selection]),
            entry(key::GLYPHS, &[programs]),
            entry(key::SUBFONTS, &[subfonts]),
        ];
        let no_subroutines = vec![0, 0];
        let strings = index(&["Adobe", "Identity"]);
        [HEADER.into(), index(&[name]), index(&[top.concat()]), strings, no_subroutines].concat()
    };
    let mut offsets = [front([0; 5]).len() as i32; 5];
    for (at, part) in parts.iter().enumerate() {
        offsets[at + 1] = offsets[at] + part.len() as i32;
    }
    let [.., private_start, private_end] = offsets;
    let subfont = entry(key::PRIVATE, &[private_end - private_start, private_start]);
    [front(offsets), parts.concat(), index(&[subfont])].concat()
}

/// One entry of a dictionary.
fn entry(key: &[u8], values: &[i32]) -> Vec<u8> {
    const FOUR_BYTES_FOLLOW: u8 = 29;
    let number = |value: &i32| [FOUR_BYTES_FOLLOW].into_iter().chain(value.to_be_bytes());
    values.iter().flat_map(number).chain(key.iter().copied()).collect()
}

/// The entry that names the font's collection of characters, by its two strings and a version.
/// Unless these numbers are in their short forms, veraPDF warns that the entry is out of place.
fn collection() -> Vec<u8> {
    let mut bytes = Vec::new();
    for number in [FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0] {
        push_number(&mut bytes, number);
    }
    bytes.extend(key::COLLECTION);
    bytes
}

/// A list of one or more items: their count, their offsets and their bytes.
fn index(items: &[impl AsRef<[u8]>]) -> Vec<u8> {
    let mut bytes = (items.len() as u16).to_be_bytes().to_vec();
    bytes.push(size_of::<u32>() as u8);
    let mut offset = 1_u32;
    for item in items {
        bytes.extend(offset.to_be_bytes());
        offset += item.as_ref().len() as u32;
    }
    bytes.extend(offset.to_be_bytes());
    items.iter().for_each(|item| bytes.extend(item.as_ref()));
    bytes
}

/// The program that draws one glyph. It begins with the advance, and each point is a step from the
/// one before it.
pub struct Program(Vec<u8>);

impl Program {
    /// The lengths are thousandths of an em, and `y` grows upwards.
    pub fn new(outline: impl Iterator<Item = PathEl>, advance: i32) -> Self {
        /// Room for the program of a usual Hangul syllable.
        const USUAL_BYTES: usize = 320;
        let mut bytes = Vec::with_capacity(USUAL_BYTES);
        push_number(&mut bytes, advance);
        let mut pen = [0, 0];
        for element in outline {
            let (points, operator): (&[Point], _) = match element {
                PathEl::MoveTo(to) => (&[to], MOVE),
                PathEl::LineTo(to) => (&[to], LINE),
                PathEl::CurveTo(a, b, to) => (&[a, b, to], CURVE),
                PathEl::QuadTo(control, to) => {
                    let from = Point::new(pen[0].into(), pen[1].into());
                    let cubic = QuadBez::new(from, control, to).raise();
                    (&[cubic.p1, cubic.p2, to], CURVE)
                }
                // Every contour closes by itself.
                PathEl::ClosePath => continue,
            };
            let mut steps = [[0; 2]; 3];
            for (point, step) in points.iter().zip(&mut steps) {
                let to = [point.x, point.y].map(|length| Decimal::<0>::of(length).0 as i32);
                *step = [to[0] - pen[0], to[1] - pen[1]];
                pen = to;
            }
            push_operation(&mut bytes, operator, steps[..points.len()].as_flattened());
        }
        bytes.push(END);
        Self(bytes)
    }
}

/// Adds a move, a line or a curve, in a shorter form if its ends run along the axes.
fn push_operation(bytes: &mut Vec<u8>, operator: u8, steps: &[i32]) {
    let (operator, numbers): (u8, &[i32]) = match (operator, steps) {
        (LINE, &[x, 0]) => (LEVEL_LINE, &[x]),
        (LINE, &[0, y]) => (UPRIGHT_LINE, &[y]),
        (CURVE, &[first, 0, x, y, 0, last]) => (LEVEL_TO_UPRIGHT_CURVE, &[first, x, y, last]),
        (CURVE, &[0, first, x, y, last, 0]) => (UPRIGHT_TO_LEVEL_CURVE, &[first, x, y, last]),
        _ => (operator, steps),
    };
    numbers.iter().for_each(|&number| push_number(bytes, number));
    bytes.push(operator);
}

/// Adds a number in the shortest of the three forms that programs and dictionaries share.
fn push_number(bytes: &mut Vec<u8>, value: i32) {
    match value {
        -107..=107 => bytes.push((value + 139) as u8),
        108..=1131 => bytes.extend(((value - 108) as u16 + (247 << 8)).to_be_bytes()),
        -1131..=-108 => bytes.extend(((-value - 108) as u16 + (251 << 8)).to_be_bytes()),
        _ => {
            bytes.push(28);
            bytes.extend((value.clamp(i16::MIN.into(), i16::MAX.into()) as i16).to_be_bytes());
        }
    }
}

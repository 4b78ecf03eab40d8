//! Single characters: Latin Modern's glyphs in the advances of Hancom's equation font.

use super::piece::{Mark, MarkKind};
use super::{Piece, Style};
use crate::equation::tree::Letters;
use crate::font::{Fitted, FontStyle};
use crate::model::FontFace;
use crate::page::Point;

/// The units to an em of the advances below.
const UNITS: f64 = 1024.0;
/// The advances of upright A to Z and a to z, which are not Computer Modern's as the rest are.
const UPRIGHT_CAPITALS: [u16; 26] = [
    768, 682, 682, 725, 682, 640, 725, 768, 341, 426, 768, 640, 938, 768, 725, 640, 725, 682, 640,
    768, 768, 725, 981, 682, 682, 640,
];
const UPRIGHT_SMALL: [u16; 26] = [
    500, 554, 500, 554, 554, 384, 554, 554, 298, 298, 554, 298, 853, 554, 554, 554, 554, 426, 500,
    384, 554, 554, 810, 554, 554, 469,
];
/// How far signs are raised, to lie on the middle of the digits.
const SIGN_RISE: f64 = 0.07;
/// The font of the characters that are not mathematics, such as Hangul.
const TEXT_FONT: &str = "한컴바탕";

pub fn layout(style: Style, c: char, letters: Letters) -> Piece {
    let glyph = find(style, c, letters);
    let width = style.measured(advance(style, c, letters, glyph));
    let (own, room) = (f64::from(glyph.advance), width / style.em);
    // A letter keeps its left bearing; a sign stands in the middle of its room.
    let scale_x = if own > room * 1.12 { room / own } else { 1.0 };
    let dx = if c.is_alphanumeric() && !letters.upright {
        0.0
    } else {
        ((room - own * scale_x) / 2.0).max(0.0)
    };
    let rise = if is_centred_on_axis(c) { SIGN_RISE } else { 0.0 };
    let glyph = Fitted { scale_x: glyph.scale_x * scale_x as f32, ..glyph };
    let mut piece = style.strut(width);
    piece.marks.push(mark(style, glyph, Some(c), Point::new(dx * style.em, -rise * style.em)));
    piece
}

pub fn mark(style: Style, glyph: Fitted, char: Option<char>, at: Point) -> Mark {
    Mark { at, color: style.color, kind: MarkKind::Glyph { glyph, size: style.em, char } }
}

/// The glyph of `c` in a mathematics font, or else in the text font.
pub fn find(style: Style, c: char, letters: Letters) -> Fitted {
    let styled = styled(c, letters);
    let plain = || style.fonts.math_glyph(styled);
    match (!matches!(c, '∴' | '∵' | '\u{2460}'..='\u{24FF}' | '\u{2E80}'..)).then(plain).flatten()
    {
        Some(glyph) if c == '′' => as_superscript(glyph),
        Some(glyph) => glyph,
        None => {
            let font = FontFace { name: TEXT_FONT.into(), ..FontFace::default() };
            let weight = FontStyle { bold: letters.bold, italic: false };
            style.fonts.glyph(style.fonts.font(&font, weight), c)
        }
    }
}

/// Latin Modern's prime has wide bearings, for a place among superscripts.
fn as_superscript(prime: Fitted) -> Fitted {
    Fitted { advance: 0.2, dx: -0.05, ..prime }
}

/// The advance that Hancom's font gives `c`, in ems.
fn advance(style: Style, c: char, letters: Letters, glyph: Fitted) -> f64 {
    let units = match c {
        'A'..='Z' if letters.upright && !letters.bold => {
            UPRIGHT_CAPITALS[c as usize - 'A' as usize]
        }
        'a'..='z' if letters.upright && !letters.bold => UPRIGHT_SMALL[c as usize - 'a' as usize],
        // Italic capitals are slanted roman ones.
        'A'..='Z' => return find(style, c, Letters { upright: true, ..letters }).advance.into(),
        '0'..='9' if !letters.bold => 508,
        'f' => 553,
        '−' => 774,
        '<' | '>' => 864,
        '×' | '±' | '∓' | '÷' => 831,
        '≠' => 880,
        '′' => 210,
        '|' => 205,
        '°' => 447,
        'ℏ' | 'ℓ' | '∂' | '‖' => return glyph.advance.into(),
        '\u{2000}'..='\u{2BFF}' => return 1.0,
        _ => return glyph.advance.into(),
    };
    f64::from(units) / UNITS
}

/// Whether Latin Modern centres `c` on TeX's axis, which is lower than Hancom's.
fn is_centred_on_axis(c: char) -> bool {
    matches!(
        c,
        '+' | '='
            | '<'
            | '>'
            | '×'
            | '÷'
            | '±'
            | '('
            | ')'
            | '['
            | ']'
            | '{'
            | '}'
            | '|'
            | '/'
            | ':'
    ) || (matches!(c, '\u{2190}'..='\u{22FF}')
        && !matches!(c, '∴' | '∵' | '∂' | '∀' | '∃' | '∇' | '∠' | '⊥' | '∅'))
}

/// The mathematical alphanumeric that shows `c` in a style. Greek is italic even after `rm`.
fn styled(c: char, letters: Letters) -> char {
    let latin = match (letters.upright, letters.bold) {
        (true, false) => None,
        (true, true) => Some(0x1_D400),
        (false, false) => Some(0x1_D434),
        (false, true) => Some(0x1_D468),
    };
    let greek = if letters.bold { 0x1_D71C } else { 0x1_D6E2 };
    let from = |first: char| u32::from(c) - u32::from(first);
    let code = match c {
        'h' if letters == Letters::default() => Some(0x210E),
        'A'..='Z' => latin.map(|start| start + from('A')),
        'a'..='z' => latin.map(|start| start + 26 + from('a')),
        '0'..='9' => letters.bold.then(|| 0x1_D7CE + from('0')),
        'Α'..='Ω' => (!letters.upright).then(|| greek + from('Α')),
        'α'..='ω' => Some(greek + 26 + from('α')),
        'ı' => Some(0x1_D6A4),
        'ȷ' => Some(0x1_D6A5),
        _ => "∂ϵϑϰϕϱϖ".chars().position(|variant| variant == c).map(|at| greek + 51 + at as u32),
    };
    code.and_then(char::from_u32).unwrap_or(c)
}

//! Standard characters for the private-use ones that Hancom's fonts and symbol fonts have.

use std::sync::LazyLock;

/// The start of plane 15, where Hancom's own symbols are.
pub const HANCOM_SYMBOLS: char = '\u{F0000}';
/// The first code of Hanyang's old Hangul.
const OLD_HANGUL_START: u32 = 0xE0BC;

/// The jamo of each code from `OLD_HANGUL_START` on; empty for a code that is not assigned.
static OLD_HANGUL: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let lines = include_str!("../../fonts/old-hangul.txt").lines();
    lines.skip_while(|line| line.starts_with('#')).collect()
});

/// The conjoining jamo of an old Hangul syllable in Hanyang's private-use range.
pub fn old_hangul(c: char) -> Option<&'static str> {
    if !('\u{E0BC}'..='\u{F8F7}').contains(&c) || SYMBOL_CODES.contains(&c) {
        return None;
    }
    let jamo = OLD_HANGUL.get((u32::from(c) - OLD_HANGUL_START) as usize)?;
    Some(*jamo).filter(|jamo| !jamo.is_empty())
}

/// A symbol font's bytes, plus 0xF000.
const SYMBOL_CODES: std::ops::RangeInclusive<char> = '\u{F020}'..='\u{F0FF}';

/// Wingdings from byte 0x20, sixteen to a line.
const WINGDINGS: &str = concat!(
    " ✏✂✁👓🕭🕮🕯☎✆🖂🖃📪📫📬📭",
    "🗀🗁🗎🗏🗐🗄⌛🖮🖰🖲🖳🖴🖫🖬✇✍",
    "🖎✌🖏👍👎☜☞☝☟🖐☺😐☹💣☠🏳",
    "⚐✈☼🌢❄🕆✞🕈✠✡☪☯🕉☸♈♉",
    "♊♋♌♍♎♏♐♑♒♓🙰🙵●❍■□",
    "🞐❑❒⬧⧫◆❖⬥⌧⮹⌘🏵🏶❝❞▯",
    "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹",
    "❺❻❼❽❾❿🙢🙠🙡🙣🙞🙜🙝🙟·•",
    "⬝⚪🞆🞈◉◎❍▪◻🟂✦★✶✴✹✵",
    "⯐⌖⟡⌑⯑✪✰🕐🕑🕒🕓🕔🕕🕖🕗🕘",
    "🕙🕚🕛⮰⮱⮲⮳⮴⮵⮶⮷🙪🙫🙕🙔🙗",
    "🙖🙐🙑🙒🙓⌫⌦⮘➢⮙⮛⮈➲⮉⮋🡨",
    "🡪🡩🡫🡬🡭🡯🡮🡸➔🡹🡻🡼🡽🡿🡾⇦",
    "⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✔☒☑⊞",
);

/// Symbol from byte 0x20, sixteen to a line.
const SYMBOL: &str = concat!(
    " !∀#∃%&∋()∗+,−./",
    "0123456789:;<=>?",
    "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟ",
    "ΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    "‾αβχδεφγηιϕκλμνο",
    "πθρστυϖωξψζ{|}∼ ",
    "                ",
    "                ",
    "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓",
    "°±″≥×∝∂•÷≠≡≈…⏐⎯↵",
    "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉",
    "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
    "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪",
    " ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭ ",
);

/// Hancom's pieces of rules and boxes, which are half an em wide.
pub const LINE_PIECES: std::ops::RangeInclusive<char> = '\u{F0806}'..='\u{F0848}';

/// The advance in ems of most Wingdings characters.
pub const WINGDINGS_ADVANCE: f32 = 0.891;

/// What a character of a font really shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// Itself.
    Plain,
    /// The Wingdings character with this private-use code, which looks like a standard one.
    Wingdings { code: char, like: char },
    /// Something that looks like this standard character.
    Like(char),
}

/// What `c` shows in the font named `font`. Hancom draws symbol codes in Wingdings whatever the
/// font, unless it is Symbol.
pub fn meaning(font: &str, c: char) -> Meaning {
    let is_symbol = font.eq_ignore_ascii_case("symbol");
    let byte = match c {
        '!'..='ÿ' if is_symbol || font.eq_ignore_ascii_case("wingdings") => u32::from(c),
        _ if SYMBOL_CODES.contains(&c) => u32::from(c) - 0xF000,
        _ => return hancom_symbol(c).map_or(Meaning::Plain, Meaning::Like),
    };
    let table = if is_symbol { SYMBOL } else { WINGDINGS };
    match (table.chars().nth(byte as usize - 0x20), char::from_u32(0xF000 + byte)) {
        (Some(like), Some(code)) if !is_symbol => Meaning::Wingdings { code, like },
        (like, _) => like.map_or(Meaning::Plain, Meaning::Like),
    }
}

/// Hancom's numbers in squares, from 1 to 9.
pub const BOXED_NUMBERS: std::ops::RangeInclusive<char> = '\u{F02B1}'..='\u{F02B9}';

/// Adds `c` to `text`, or if it is a private-use character, the standard ones that it shows.
pub fn readable(c: char, text: &mut String) {
    match (old_hangul(c), meaning("", c)) {
        (Some(jamo), _) => text.push_str(jamo),
        (None, Meaning::Wingdings { like, .. } | Meaning::Like(like)) => text.push(like),
        // Unicode has numbers only in circles.
        _ if BOXED_NUMBERS.contains(&c) => {
            text.extend(BOXED_NUMBERS.zip('①'..).find(|own| own.0 == c).map(|own| own.1))
        }
        (None, Meaning::Plain) => text.push(c),
    }
}

/// Look-alikes of Hancom's own symbols in plane 15.
fn hancom_symbol(c: char) -> Option<char> {
    Some(match u32::from(c) {
        0xF_003B => '↓',
        0xF_0090 => '✺',
        0xF_00DA | 0xF_02FB => '▸',
        0xF_02EC => '◇',
        0xF_02EF => '·',
        0xF_02FC => '►',
        0xF_031C => '■',
        0xF_03A0 => '↵',
        0xF_03A7 => '⊟',
        0xF_03A8 => '⊞',
        0xF_03DA | 0xF_03FF => '□',
        code @ 0xF_03EF..=0xF_03F4 => "한글과컴퓨터".chars().nth((code - 0xF_03EF) as usize)?,
        code @ 0xF_0806..=0xF_0810 => "┌┬┐├┼┤└┴┘━│".chars().nth((code - 0xF_0806) as usize)?,
        0xF_0811 => '┌',
        0xF_0817 => '└',
        0xF_081A => '─',
        0xF_0827 | 0xF_0832 => '═',
        0xF_0848 => '━',
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::font::{FontBook, FontStyle, Fonts};
    use crate::model::FontFace;

    #[test]
    fn every_symbol_code_has_a_glyph() {
        assert_eq!([WINGDINGS, SYMBOL].map(|table| table.chars().count()), [0xE0; 2]);
        let book = FontBook::new(&Fonts::default());
        let hancom = (HANCOM_SYMBOLS..'\u{F1000}').filter(|&c| hancom_symbol(c).is_some());
        for name in ["바탕", "Symbol"] {
            let font = book
                .font(&FontFace { name: name.into(), ..FontFace::default() }, FontStyle::default());
            let missing: Vec<_> = SYMBOL_CODES
                .chain(hancom.clone())
                .filter(|&c| book.glyph(font, c).id == 0)
                .collect();
            assert_eq!(missing, []);
        }
    }

    #[test]
    fn old_hangul_becomes_jamo() {
        assert_eq!(old_hangul('\u{F53A}'), Some("\u{1112}\u{119E}\u{11AB}"));
        assert_eq!(old_hangul('\u{F06C}'), None);
    }
}

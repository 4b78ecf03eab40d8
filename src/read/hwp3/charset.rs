//! Hancom's 16-bit character code: Johab Hangul, and blocks of Hanja and symbols.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use encoding_rs::EUC_KR;
use rustc_hash::FxHashMap;

use crate::parse::bytes::Bytes;

/// The jamo for each value of a syllable's three 5-bit fields, as they combine and as they stand
/// alone. A space is no jamo, and a dot an unused value. Old jamo fill the gaps of standard Johab.
const INITIALS: [&str; 2] = [
    "\u{111E} \u{1100}\u{1101}\u{1102}\u{1103}\u{1104}\u{1105}\u{1106}\u{1107}\u{1108}\u{1109}\
     \u{110A}\u{110B}\u{110C}\u{110D}\u{110E}\u{110F}\u{1110}\u{1111}\u{1112}\u{1120}\u{1121}\
     \u{1127}\u{112B}\u{112D}\u{112F}\u{1132}\u{1136}\u{1140}\u{114C}\u{1158}",
    "ㅲ ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎㅳㅄㅶㅸㅺㅼㅽㅾㅿㆁㆅ",
];
const VOWELS: [&str; 2] = [
    ".. \u{1161}\u{1162}\u{1163}\u{1164}\u{1165}..\u{1166}\u{1167}\u{1168}\u{1169}\u{116A}\u{116B}\
     .\u{1188}\u{116C}\u{116D}\u{116E}\u{116F}\u{1170}\u{1171}\u{1191}\u{1194}\u{1172}\u{1173}\
     \u{1174}\u{1175}\u{119E}\u{11A1}",
    ".. ㅏㅐㅑㅒㅓ..ㅔㅕㅖㅗㅘㅙ.ㆉㅚㅛㅜㅝㅞㅟㆊㆌㅠㅡㅢㅣㆍㆎ",
];
const FINALS: [&str; 2] = [
    "\u{11D9} \u{11A8}\u{11A9}\u{11AA}\u{11AB}\u{11AC}\u{11AD}\u{11AE}\u{11AF}\u{11B0}\u{11B1}\
     \u{11B2}\u{11B3}\u{11B4}\u{11B5}\u{11B6}\u{11B7}\u{11E6}\u{11B8}\u{11B9}\u{11BA}\u{11BB}\
     \u{11BC}\u{11BD}\u{11BE}\u{11BF}\u{11C0}\u{11C1}\u{11C2}\u{11EB}\u{11F0}",
    "ㅭ ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅸㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎㅿㆁ",
];

/// Blocks of codes that run parallel to Unicode, with the character of the first.
/// Plane 15 holds the symbols that only Hancom's fonts have.
const BLOCKS: &[(RangeInclusive<u16>, char)] = &[
    (0x0020..=0x007E, ' '),
    (0x0081..=0x0082, '“'),
    (0x0083..=0x0084, '‘'),
    (0x00A0..=0x00FF, '\u{A0}'),
    (0x0480..=0x0480, 'ː'),
    (0x1F01..=0x1F53, 'ぁ'),
    (0x1F61..=0x1FB6, 'ァ'),
    (0x2010..=0x2022, '‐'),
    (0x2024..=0x2024, '・'),
    (0x203B..=0x203B, '※'),
    (0x2058..=0x2058, '△'),
    (0x205A..=0x205A, '○'),
    (0x2100..=0x22F1, '℀'),
    (0x2BCE..=0x2BCE, '\u{F012B}'),
    (0x2C21..=0x2C3A, 'ⓐ'),
    (0x2C40..=0x2C4D, '㉠'),
    (0x2E00..=0x2E00, '⓪'),
    (0x2E01..=0x2E09, '①'),
    (0x2E0A..=0x2E12, '①'),
    (0x2F06..=0x2F06, '■'),
    (0x2F08..=0x2F08, '▪'),
    (0x2F11..=0x2F11, '◦'),
    (0x2F14..=0x2F14, '◦'),
    (0x2F17..=0x2F17, '•'),
    (0x2F67..=0x2F67, '▸'),
    (0x3013..=0x3028, '\u{F0806}'),
    (0x303D..=0x3048, '\u{F0827}'),
    (0x3067..=0x3068, '‘'),
    (0x309B..=0x309B, '｢'),
    (0x309D..=0x309D, '｣'),
    (0x3157..=0x3157, '‧'),
    (0x32B0..=0x32B0, 'ｰ'),
    (0x3366..=0x3366, '\u{F03C5}'),
    (0x3404..=0x3404, '․'),
    (0x340D..=0x340D, '～'),
    (0x3481..=0x3481, '◉'),
    (0x37C0..=0x37C5, '\u{F03EF}'),
    (0x37ED..=0x37ED, '═'),
];

/// The symbols of KS X 1001 in rows of 96, without its two rows of kana.
const SYMBOLS: RangeInclusive<u16> = 0x3400..=0x37BF;
/// The 4,888 Hanja of KS X 1001 in their order.
const HANJA: RangeInclusive<u16> = 0x4000..=0x5317;

/// The second-level Hanja, and the letters and symbols that are neither in [`BLOCKS`] nor in KS X 1001.
static RARER: LazyLock<FxHashMap<u16, char>> = LazyLock::new(|| {
    let lines = include_str!("characters.txt").lines().filter(|line| !line.starts_with('#'));
    let runs = lines.filter_map(|line| {
        let (first, characters) = line.split_once(' ')?;
        Some((u16::from_str_radix(first, 16).ok()?..).zip(characters.chars()))
    });
    runs.flatten().collect()
});

/// Adds the character with this code to `text`, or U+FFFD if it is unknown.
pub fn push(text: &mut String, code: u16) {
    let before = text.len();
    match code {
        0x20..0x7F => text.push(char::from(code as u8)),
        0x8000.. => match syllable(code) {
            Some(syllable) => text.push(syllable),
            None => push_jamo(text, code),
        },
        _ => text.extend(
            in_block(code).or_else(|| in_standard(code)).or_else(|| RARER.get(&code).copied()),
        ),
    }
    if text.len() == before {
        text.push(char::REPLACEMENT_CHARACTER);
    }
}

/// A string of 16-bit codes that ends at its first zero.
pub fn string(data: Bytes) -> String {
    let mut text = String::new();
    let codes = data.items(2).map(|mut code| code.u16());
    codes.take_while(|&code| code != 0).for_each(|code| push(&mut text, code));
    text
}

/// A string of bytes that ends at its first zero, in which Hangul takes two.
pub fn byte_string(mut data: Bytes) -> String {
    let mut text = String::new();
    loop {
        match data.u8() {
            0 => return text,
            first @ 0x80.. => push(&mut text, u16::from_be_bytes([first, data.u8()])),
            byte => push(&mut text, byte.into()),
        }
    }
}

fn fields(code: u16) -> [u32; 3] {
    [10, 5, 0].map(|shift| u32::from(code) >> shift & 0x1F)
}

/// A modern syllable. Each field counts its jamo in Unicode's order, with gaps.
fn syllable(code: u16) -> Option<char> {
    let [initial, vowel, last] = fields(code);
    let initial = (2..=20).contains(&initial).then(|| initial - 2)?;
    let vowel = ((3..=29).contains(&vowel) && vowel % 8 >= 2).then(|| vowel - 3 - vowel / 8 * 2)?;
    let last = ((1..=29).contains(&last) && last != 18).then(|| last - 1 - last / 19)?;
    char::from_u32(u32::from('가') + (initial * 21 + vowel) * 28 + last)
}

/// Adds a jamo that stands alone, or those of an old syllable.
fn push_jamo(text: &mut String, code: u16) {
    let [combining, alone] = [0, 1].map(|form| {
        let tables = [INITIALS[form], VOWELS[form], FINALS[form]].into_iter().zip(fields(code));
        let jamo = tables.filter_map(|(table, value)| table.chars().nth(value as usize));
        jamo.filter(|&c| c != ' ').collect::<String>()
    });
    match alone.chars().count() {
        0 => text.push('\u{3000}'),
        _ if alone.contains('.') => {}
        1 => text.push_str(&alone),
        _ => text.push_str(&combining),
    }
}

fn in_block(code: u16) -> Option<char> {
    let (codes, first) = BLOCKS.iter().find(|(codes, _)| codes.contains(&code))?;
    char::from_u32(u32::from(*first) + u32::from(code - codes.start()))
}

/// A character of KS X 1001.
fn in_standard(code: u16) -> Option<char> {
    let (row, cell) = if SYMBOLS.contains(&code) {
        let (row, cell) = ((code - SYMBOLS.start()) / 96, (code - SYMBOLS.start()) % 96);
        (0xA1 + row + if row < 9 { 0 } else { 2 }, 0xA0 + cell)
    } else if HANJA.contains(&code) {
        (0xCA + (code - HANJA.start()) / 94, 0xA1 + (code - HANJA.start()) % 94)
    } else {
        return None;
    };
    let bytes = [row as u8, Some(cell as u8).filter(|&cell| cell > 0xA0)?];
    EUC_KR.decode_without_bom_handling_and_without_replacement(&bytes)?.chars().next()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decode(codes: &[u16]) -> String {
        string(Bytes(&codes.iter().flat_map(|code| code.to_le_bytes()).collect::<Vec<_>>()))
    }

    #[test]
    fn every_modern_syllable_has_one_code() {
        assert!((0x8000..=u16::MAX).filter_map(syllable).eq('가'..='힣'));
    }

    #[test]
    fn each_block_is_decoded() {
        assert_eq!(
            decode(&[0xD065, 0x8B69, 0x41, 0x4388, 0x5317, 0x3438, 0x36E7, 0x1F2E]),
            "한글A代詰※①の"
        );
        assert_eq!(decode(&[0x8841, 0x8461, 0xD3C5]), "ㄱㅏ\u{1112}\u{119E}\u{11AB}");
        assert_eq!(decode(&[0x7D98, 0x8801]), "\u{FFFD}\u{FFFD}");
    }

    #[test]
    fn rarer_hanja_letters_and_symbols_are_decoded() {
        assert_eq!(decode(&[0x5318, 0x6977, 0x7D97, 0x7F02]), "仮\u{296AC}黠脿");
        assert_eq!(decode(&[0x0141, 0x0736, 0x2F66, 0x3062, 0x3341, 0x37B6]), "Łж▶“↵⑯");
    }

    #[test]
    fn the_table_of_rarer_characters_has_each_code_once_and_none_that_a_rule_decodes() {
        let lines = include_str!("characters.txt").lines().filter(|line| !line.starts_with('#'));
        let listed: usize = lines.map(|line| line.chars().count() - "0000 ".len()).sum();
        assert_eq!(RARER.len(), listed);
        assert!(RARER.keys().all(|&code| in_block(code).or(in_standard(code)).is_none()));
    }

    #[test]
    fn jamo_tables_cover_their_five_bits() {
        assert!(
            [INITIALS, VOWELS, FINALS]
                .as_flattened()
                .iter()
                .all(|table| table.chars().count() == 32)
        );
    }
}

//! The ways to write a number.

use crate::model::{NumberFormat, NumberStyle};

const SYLLABLES: &str = "가나다라마바사아자차카타파하거너더러머버서어저처커터퍼허고노도로모보소오조초코토포호\
                         구누두루무부수우주추쿠투푸후그느드르므브스으즈츠크트프흐기니디리미비시이지치키티피히";
const JAMO: &str = "ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ";

/// Writes `number` with its prefix and suffix.
pub fn decorated(number: u32, style: NumberStyle) -> String {
    let digits = format_number(number, style.format);
    style.prefix.into_iter().chain(digits.chars()).chain(style.suffix).collect()
}

/// Writes `number`. Formats with a limited alphabet start over when it runs out.
pub fn format_number(number: u32, format: NumberFormat) -> String {
    let Some(index) = number.checked_sub(1) else { return number.to_string() };
    let from_block = |first: char, count: u32| {
        char::from_u32(u32::from(first) + index % count).into_iter().collect()
    };
    let from_list = |list: &str| list.chars().nth(index as usize % list.chars().count());
    match format {
        NumberFormat::Digit => number.to_string(),
        NumberFormat::CircledDigit => from_block('①', 20),
        NumberFormat::UpperRoman => roman(number),
        NumberFormat::LowerRoman => roman(number).to_lowercase(),
        NumberFormat::UpperLatin => from_block('A', 26),
        NumberFormat::LowerLatin => from_block('a', 26),
        NumberFormat::CircledUpperLatin => from_block('Ⓐ', 26),
        NumberFormat::CircledLowerLatin => from_block('ⓐ', 26),
        NumberFormat::HangulSyllable => from_list(SYLLABLES).into_iter().collect(),
        NumberFormat::CircledHangulSyllable => from_block('㉮', 14),
        NumberFormat::HangulJamo => from_list(JAMO).into_iter().collect(),
        NumberFormat::CircledHangulJamo => from_block('㉠', 14),
        NumberFormat::HangulNumeral => spelled(number, "일이삼사오육칠팔구", "천백십"),
        NumberFormat::Ideograph => spelled(number, "一二三四五六七八九", "千百十"),
        NumberFormat::CircledIdeograph => from_block('㊀', 10),
        NumberFormat::HangulStem => from_list("갑을병정무기경신임계").into_iter().collect(),
        NumberFormat::HanjaStem => from_list("甲乙丙丁戊己庚辛壬癸").into_iter().collect(),
        NumberFormat::Symbols => repeated(from_list("*†‡§"), index / 4 + 1),
        NumberFormat::Custom(symbol) => repeated(Some(symbol), number),
    }
}

/// A symbol written `times` times, as far as a line could hold it.
fn repeated(symbol: Option<char>, times: u32) -> String {
    const MOST: u32 = 64;
    symbol.into_iter().cycle().take(times.min(MOST) as usize).collect()
}

fn roman(mut number: u32) -> String {
    const VALUES: [u32; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    const SIGNS: [&str; 13] =
        ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"];
    if number >= 4000 {
        return number.to_string();
    }
    let mut text = String::new();
    for (value, sign) in VALUES.into_iter().zip(SIGNS) {
        text.push_str(&sign.repeat((number / value) as usize));
        number %= value;
    }
    text
}

/// A Sino-Korean numeral, from its nine digits and its words for 1000, 100 and 10.
fn spelled(number: u32, digits: &str, powers: &str) -> String {
    if number >= 10_000 {
        return number.to_string();
    }
    let mut text = String::new();
    let powers = powers.chars().map(Some).chain([None]);
    for (value, power) in [1000, 100, 10, 1].into_iter().zip(powers) {
        let digit = (number / value % 10) as usize;
        if digit > 1 || (digit == 1 && power.is_none()) {
            text.extend(digits.chars().nth(digit - 1));
        }
        text.extend(power.filter(|_| digit > 0));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_each_kind_of_number() {
        let cases = [
            (14, NumberFormat::UpperRoman, "XIV"),
            (27, NumberFormat::LowerLatin, "a"),
            (15, NumberFormat::HangulSyllable, "거"),
            (12, NumberFormat::CircledDigit, "⑫"),
            (211, NumberFormat::HangulNumeral, "이백십일"),
            (6, NumberFormat::Symbols, "††"),
            (0, NumberFormat::CircledDigit, "0"),
        ];
        for (number, format, expected) in cases {
            assert_eq!(format_number(number, format), expected);
        }
    }
}

//! Reading a format code.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::date::Part;
use super::{Condition, Section, Token};
use crate::page::Color;

/// The colours of a format, in the order of `[Color1]` to `[Color8]`.
const COLORS: [(&str, &str, Color); 8] = [
    ("black", "검정", Color::BLACK),
    ("white", "흰색", Color::WHITE),
    ("red", "빨강", Color::rgb(255, 0, 0)),
    ("green", "녹색", Color::rgb(0, 255, 0)),
    ("blue", "파랑", Color::rgb(0, 0, 255)),
    ("yellow", "노랑", Color::rgb(255, 255, 0)),
    ("magenta", "자홍", Color::rgb(255, 0, 255)),
    ("cyan", "녹청", Color::rgb(0, 255, 255)),
];

const COMPARISONS: [(&str, &[Ordering]); 6] = [
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("<>", &[Less, Greater]),
    ("<", &[Less]),
    (">", &[Greater]),
    ("=", &[Equal]),
];

/// The tokens that are spelled with several characters, in either case.
const WORDS: [(&str, Token); 5] = [
    ("General", Token::General),
    ("G/표준", Token::General),
    ("AM/PM", Token::Date(Part::HalfOfDay, 2)),
    ("A/P", Token::Date(Part::HalfOfDay, 1)),
    ("오전/오후", Token::Date(Part::KoreanHalfOfDay, 2)),
];

/// The sections of `code` that are for numbers, each with the condition that selects it.
pub fn sections(code: &str) -> Option<Vec<Section>> {
    let (mut sections, mut rest) = (Vec::new(), code);
    let mut goes_on = !code.trim().is_empty();
    // A fourth section is for text, and so is a last one that has `@`.
    while goes_on && sections.len() < 3 {
        let mut reader = Reader { rest, ..Reader::default() };
        goes_on = reader.read()?;
        rest = reader.rest;
        if goes_on || !reader.is_for_text || sections.is_empty() {
            sections.push(reader.finish()?);
        }
    }
    let zero = |accepted| Condition { accepted, bound: 0.0 };
    match &mut sections[..] {
        [first, second] if first.condition.is_none() => {
            first.condition = Some(zero(&[Greater, Equal]));
            second.condition.get_or_insert(zero(&[Less]));
        }
        [first, second, _] => {
            first.condition.get_or_insert(zero(&[Greater]));
            second.condition.get_or_insert(zero(&[Less]));
        }
        // What is not above zero has a section to itself, just as if there were no condition.
        [first, second] if second.condition.is_none() => {
            second.unsigned = first.condition.is_some_and(|own| {
                own.bound == 0.0 && own.accepted.contains(&Greater) && !own.holds(-1.0)
            });
        }
        _ => {}
    }
    for section in &mut sections {
        section.unsigned |= section.condition.is_some_and(|own| {
            own.bound <= 0.0 && !own.accepted.contains(&Greater) && !own.holds(0.0)
        });
    }
    Some(sections)
}

/// Reads one section.
#[derive(Default)]
struct Reader<'a> {
    rest: &'a str,
    section: Section,
    is_for_text: bool,
    /// It names a language whose names of months and days we do not have.
    is_foreign: bool,
}

impl<'a> Reader<'a> {
    /// Reads up to the end of the section, and tells whether another one follows.
    fn read(&mut self) -> Option<bool> {
        loop {
            if let Some((_, token)) = WORDS.iter().find(|(word, _)| self.skip(word)) {
                self.section.tokens.push(*token);
                continue;
            }
            let Some(c) = self.next() else { return Some(false) };
            let token = match c {
                ';' => return Some(true),
                '"' => {
                    let text = self.until('"')?;
                    self.section.tokens.extend(text.chars().map(Token::Literal));
                    continue;
                }
                '[' => {
                    let inside = self.until(']')?;
                    self.bracket(&inside.to_ascii_lowercase(), inside)?;
                    continue;
                }
                // The next character only pads a cell.
                '_' | '*' => {
                    self.next();
                    continue;
                }
                '\\' | '!' => Token::Literal(self.next().unwrap_or(c)),
                '0' | '#' | '?' => Token::Digit(c),
                '.' => Token::Point,
                ',' => Token::Comma,
                '%' => Token::Percent,
                '/' => Token::Slash,
                '@' => {
                    self.is_for_text = true;
                    Token::General
                }
                'E' | 'e' if self.skip("+") => Token::Exponent { letter: c, plus: true },
                'E' | 'e' if self.skip("-") => Token::Exponent { letter: c, plus: false },
                // These are the years and eras of other calendars.
                'B' | 'b' | 'E' | 'e' | 'G' | 'g' => return None,
                _ => self.letters(c),
            };
            self.section.tokens.push(token);
        }
    }

    fn next(&mut self) -> Option<char> {
        let mut chars = self.rest.chars();
        let c = chars.next();
        self.rest = chars.as_str();
        c
    }

    /// Passes over `word` if it comes next.
    fn skip(&mut self, word: &str) -> bool {
        let split = self.rest.split_at_checked(word.len());
        let after = split.filter(|(start, _)| start.eq_ignore_ascii_case(word));
        after.map(|(_, rest)| self.rest = rest).is_some()
    }

    fn until(&mut self, end: char) -> Option<&'a str> {
        let inside;
        (inside, self.rest) = self.rest.split_once(end)?;
        Some(inside)
    }

    /// The part of a date that begins with `first`, or else that character itself.
    fn letters(&mut self, first: char) -> Token {
        let rest = self.rest.trim_start_matches(|c: char| c.eq_ignore_ascii_case(&first));
        let count = 1 + self.rest.len() - rest.len();
        let part = match (first.to_ascii_lowercase(), count) {
            ('y', _) => Part::Year,
            ('m', _) => Part::Month,
            ('d', 1 | 2) => Part::Day,
            ('d', _) => Part::Weekday,
            ('a', 3..) => Part::KoreanWeekday,
            ('h', _) => Part::Hour,
            ('s', _) => Part::Second,
            _ => return Token::Literal(first),
        };
        self.rest = rest;
        Token::Date(part, count)
    }

    /// Takes in what a pair of brackets holds, which is `lower` in small letters.
    fn bracket(&mut self, lower: &str, inside: &str) -> Option<()> {
        let elapsed = [('h', Part::AllHours), ('m', Part::AllMinutes), ('s', Part::AllSeconds)]
            .into_iter()
            .find(|(letter, _)| !lower.is_empty() && lower.chars().all(|c| c == *letter));
        let comparison = COMPARISONS.iter().find(|(sign, _)| lower.starts_with(sign));
        if let Some(rest) = inside.strip_prefix('$') {
            let (currency, locale) = rest.split_once('-').unwrap_or((rest, ""));
            self.section.tokens.extend(currency.chars().map(Token::Literal));
            self.locale(&locale.to_ascii_lowercase())?;
        } else if let Some((_, part)) = elapsed {
            self.section.tokens.push(Token::Date(part, lower.len()));
        } else if let Some((sign, accepted)) = comparison {
            let bound = lower[sign.len()..].trim().parse().ok()?;
            self.section.condition = Some(Condition { accepted, bound });
        } else if let Some(number) = lower.strip_prefix("color").or(lower.strip_prefix('색')) {
            let index = number.trim().parse::<usize>().ok()?.checked_sub(1)?;
            self.section.color = COLORS.get(index).map(|color| color.2);
        } else {
            let named = COLORS.iter().find(|color| [color.0, color.1].contains(&lower))?;
            self.section.color = Some(named.2);
        }
        Some(())
    }

    /// Takes in a locale, which is a language tag or a hexadecimal Windows identifier.
    fn locale(&mut self, locale: &str) -> Option<()> {
        const LANGUAGE_BITS: u32 = 0x3FF;
        const ENGLISH: u32 = 0x09;
        const KOREAN: u32 = 0x12;
        // The reader's own language, which we take to be Korean.
        const SYSTEM: u32 = 0;
        let language = match u32::from_str_radix(locale, 16) {
            // The upper bytes choose numerals and a calendar, of which 0 and 1 are the usual ones.
            Ok(id) if id >> 24 > 1 || id >> 16 & 0xFF > 1 => return None,
            Ok(id) => Some(id & LANGUAGE_BITS),
            Err(_) if locale.is_empty() || locale.starts_with("en") => Some(ENGLISH),
            Err(_) if locale.starts_with("ko") || locale.starts_with("x-sys") => Some(KOREAN),
            Err(_) => None,
        };
        self.section.korean = matches!(language, Some(KOREAN | SYSTEM));
        self.is_foreign = !self.section.korean && language != Some(ENGLISH);
        Some(())
    }

    /// The section, if its tokens make sense together.
    fn finish(mut self) -> Option<Section> {
        let is_sound = if self.section.is_date() {
            mark_minutes(&mut self.section.tokens);
            let tokens = &self.section.tokens;
            tokens.iter().enumerate().all(|(index, token)| match token {
                // Only the decimals of seconds have placeholders.
                Token::Digit(digit) => {
                    *digit == '0'
                        && matches!(tokens[..index].last(), Some(Token::Point | Token::Digit(_)))
                }
                Token::Date(Part::Month | Part::Weekday, 3..) => !self.is_foreign,
                Token::General | Token::Exponent { .. } | Token::Percent => false,
                _ => true,
            })
        } else {
            super::digits::write(1.0, &self.section.tokens).is_some()
        };
        is_sound.then_some(self.section)
    }
}

/// `m` and `mm` are minutes after hours and before seconds, and otherwise the month.
fn mark_minutes(tokens: &mut [Token]) {
    let mut parts: Vec<(&mut Part, usize)> = (tokens.iter_mut())
        .filter_map(|token| match token {
            Token::Date(part, count) => Some((part, *count)),
            _ => None,
        })
        .collect();
    for index in 0..parts.len() {
        let part = |index: usize| parts.get(index).map(|(part, _)| **part);
        let is_in_time = matches!(part(index.wrapping_sub(1)), Some(Part::Hour | Part::AllHours))
            || matches!(part(index + 1), Some(Part::Second | Part::AllSeconds));
        if is_in_time && matches!(parts[index], (Part::Month, 1 | 2)) {
            *parts[index].0 = Part::Minute;
        }
    }
}

//! The numbers and signs that Korean documents begin their headings with.

use crate::font::BOXED_NUMBERS;

/// A way of numbering. They are in the order in which documents nest them, outermost first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Marker {
    /// 붙임 1, [별표 2], <참고>
    Appendix,
    /// 제1편, 제1부
    Part,
    /// 제1장
    Chapter,
    /// 제1절
    Section,
    /// 제1관
    Subsection,
    /// Ⅰ.
    Roman,
    /// A number in a square, which is one of Hancom's own symbols
    Boxed,
    /// So many numbers, as in 1. or 1.1 or 1-1
    Decimal(u8),
    /// 가.
    Syllable,
    /// 1)
    DecimalInBracket,
    /// 가)
    SyllableInBracket,
    /// (1)
    DecimalInBrackets,
    /// (가)
    SyllableInBrackets,
    /// □
    Square,
}

const SYLLABLES: &str = "가나다라마바사아자차카타파하";
const SQUARES: &str = "□■▣◈❏❐❑❒◼◻";
const APPENDICES: [&str; 7] = ["붙임", "별첨", "별표", "별지", "부록", "참고", "첨부"];
/// Longer numbers are years and amounts.
const MOST_DIGITS: usize = 2;

impl Marker {
    /// The marker that `text` begins with, and the text after it.
    pub fn split(text: &str) -> Option<(Self, &str)> {
        let first = text.chars().next()?;
        let rest = &text[first.len_utf8()..];
        match first {
            '제' => division(rest),
            'Ⅰ'..='Ⅻ' => Some((Self::Roman, after_stop(rest)?)),
            'I' | 'V' | 'X' => {
                Some((Self::Roman, rest.trim_start_matches(['I', 'V', 'X']).strip_prefix(". ")?))
            }
            _ if BOXED_NUMBERS.contains(&first) => Some((Self::Boxed, rest)),
            '0'..='9' => decimal(text),
            '(' if rest.starts_with(|c| SYLLABLES.contains(c)) => {
                Some((Self::SyllableInBrackets, rest['가'.len_utf8()..].strip_prefix(')')?))
            }
            '(' if rest.starts_with(|c: char| c.is_ascii_digit()) => {
                Some((Self::DecimalInBrackets, after_number(rest)?.strip_prefix(')')?))
            }
            _ if SYLLABLES.contains(first) => match rest.split_at_checked(1)? {
                (".", rest) => Some((Self::Syllable, rest)),
                (")", rest) => Some((Self::SyllableInBracket, rest)),
                _ => None,
            },
            _ if SQUARES.contains(first) => Some((Self::Square, rest)),
            _ => appendix(text),
        }
    }

    /// The marker that is all of `text`, as in the first cell of a banner. There a number needs no
    /// full stop.
    pub fn whole(text: &str) -> Option<Self> {
        let is_all =
            |text: &str| Self::split(text).filter(|own| own.1.trim().is_empty()).map(|own| own.0);
        is_all(text).or_else(|| is_all(&format!("{text}. ")))
    }

    /// Whether it opens a division of the document, whatever its line looks like.
    pub fn is_explicit(self) -> bool {
        matches!(
            self,
            Self::Part | Self::Chapter | Self::Section | Self::Subsection | Self::Decimal(2..)
        )
    }
}

fn after_number(text: &str) -> Option<&str> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    (1..=MOST_DIGITS).contains(&digits).then(|| &text[digits..])
}

/// The text after a full stop, or from a space or the end on.
fn after_stop(text: &str) -> Option<&str> {
    text.strip_prefix(['.', '．']).or(after_word(text))
}

/// The text, if a word has ended before it.
fn after_word(text: &str) -> Option<&str> {
    text.chars().next().is_none_or(char::is_whitespace).then_some(text)
}

/// What follows 제.
fn division(text: &str) -> Option<(Marker, &str)> {
    let text = text.trim_start();
    let mut rest =
        after_number(text).or(text.strip_prefix(|c| matches!(c, 'Ⅰ'..='Ⅻ')))?.trim_start().chars();
    let marker = match rest.next()? {
        '편' | '부' => Marker::Part,
        '장' => Marker::Chapter,
        '절' => Marker::Section,
        '관' => Marker::Subsection,
        _ => return None,
    };
    Some((marker, after_stop(rest.as_str())?))
}

fn decimal(text: &str) -> Option<(Marker, &str)> {
    let (mut rest, mut numbers) = (after_number(text)?, 1_u8);
    while let Some(more) = rest.strip_prefix(['.', '-']).and_then(after_number) {
        (rest, numbers) = (more, numbers.saturating_add(1));
    }
    if let (Some(rest), 1) = (rest.strip_prefix(')'), numbers) {
        return Some((Marker::DecimalInBracket, rest));
    }
    let rest = if numbers == 1 { rest.strip_prefix(['.', '．'])? } else { after_stop(rest)? };
    // In "3. 15." the numbers are a date.
    let is_date =
        after_number(rest.trim_start()).is_some_and(|after| after.starts_with(['.', '(']));
    (!is_date).then_some((Marker::Decimal(numbers), rest))
}

/// An appendix's name in brackets, or else before a number or by itself.
fn appendix(text: &str) -> Option<(Marker, &str)> {
    const CLOSING: [char; 5] = [']', '>', '】', '〉', '〕'];
    let inner = text.strip_prefix(['[', '<', '【', '〈', '〔']).map(str::trim_start);
    let rest =
        APPENDICES.iter().find_map(|name| inner.unwrap_or(text).strip_prefix(name))?.trim_start();
    let rest = match inner {
        Some(_) => rest.split_once(CLOSING).filter(|(number, _)| number.chars().count() <= 10)?.1,
        None if rest.is_empty() => rest,
        None => after_stop(after_number(rest)?)?,
    };
    Some((Marker::Appendix, rest))
}

//! What a PDF file says about itself.

use krilla::metadata::{DateTime, Metadata as PdfMetadata};

/// The most characters of a title or other string; PDF/A bounds the length of strings.
const MAX_STRING_CHARS: usize = 4000;
/// The last second of the year 9999, the latest that a PDF date can state.
const LAST_TIME: i64 = 253_402_300_799;

/// The document's description of itself. Empty strings are absent values.
#[derive(Debug, Default, Clone)]
pub struct Metadata {
    pub title: String,
    pub subject: String,
    pub author: String,
    pub keywords: String,
    /// A BCP 47 tag.
    pub language: &'static str,
    /// Seconds since 1970-01-01 00:00 UTC.
    pub date: Option<i64>,
}

impl Metadata {
    pub(super) fn to_krilla(&self, archival: bool) -> PdfMetadata {
        let present = |text: &str| Some(plain(text)).filter(|text| !text.is_empty());
        let mut metadata = PdfMetadata::new()
            .title(plain(&self.title))
            .description(plain(&self.subject))
            .authors(present(&self.author).into_iter().collect())
            .keywords(present(&self.keywords).into_iter().collect())
            .language(self.language.into())
            .producer(env!("CARGO_PKG_NAME").into());
        // PDF/A needs a date, and the clock would make each run differ.
        if let Some(date) = self.date.or(archival.then_some(0)) {
            metadata = metadata.creation_date(date_time(date));
        }
        metadata
    }
}

/// Document text as a PDF or XMP string: one trimmed line of bounded length.
pub(super) fn plain(text: &str) -> String {
    let unfit = |c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    let chars = text.trim_matches(|c: char| unfit(c) || c.is_whitespace()).chars();
    chars.take(MAX_STRING_CHARS).map(|c| if unfit(c) { ' ' } else { c }).collect()
}

fn date_time(seconds: i64) -> DateTime {
    let seconds = seconds.clamp(0, LAST_TIME);
    let (year, month, day) = calendar_date(seconds / 86_400);
    DateTime::new(year)
        .month(month)
        .day(day)
        .hour((seconds / 3600 % 24) as u8)
        .minute((seconds / 60 % 60) as u8)
        .second((seconds % 60) as u8)
        .utc_offset_hour(0)
        .utc_offset_minute(0)
}

/// The year, month and day that lie `days` after 1970-01-01.
fn calendar_date(mut days: i64) -> (u16, u8, u8) {
    let (mut year, mut month) = (1970_u16, 1);
    loop {
        let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let length = match month {
            2 => 28 + i64::from(leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        if days < length {
            return (year, month, days as u8 + 1);
        }
        days -= length;
        (year, month) = if month == 12 { (year + 1, 1) } else { (year, month + 1) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_become_dates() {
        assert_eq!(calendar_date(0), (1970, 1, 1));
        assert_eq!(calendar_date(11_016), (2000, 2, 29));
        assert_eq!(calendar_date(LAST_TIME / 86_400), (9999, 12, 31));
    }
}

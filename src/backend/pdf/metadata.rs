//! What a PDF file says about itself.

use krilla::metadata::{DateTime, Metadata as PdfMetadata};

use crate::page::{Affine, Item, Page};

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
    /// Seconds since 1970-01-01 00:00 UTC.
    pub date: Option<i64>,
}

impl Metadata {
    pub(super) fn to_krilla(&self, pages: &[(usize, Page)], archival: bool) -> PdfMetadata {
        let present = |text: &str| Some(plain(text)).filter(|text| !text.is_empty());
        let mut metadata = PdfMetadata::new()
            .title(plain(&self.title))
            .description(plain(&self.subject))
            .authors(present(&self.author).into_iter().collect())
            .keywords(present(&self.keywords).into_iter().collect())
            .language(language(pages).into())
            .producer(env!("CARGO_PKG_NAME").into());
        // PDF/A needs a date, and the clock would make each run differ.
        if let Some(date) = self.date.or(archival.then_some(0)) {
            metadata = metadata.creation_date(date_time(date));
        }
        metadata
    }
}

/// The language of the text. Documents do not state one, so this is told by the script:
/// Korean, unless there is next to no Hangul among kana or Latin letters.
fn language(pages: &[(usize, Page)]) -> &'static str {
    const SAMPLED_PAGES: usize = 5;
    const DOMINANCE: usize = 20;
    let (mut hangul, mut kana, mut latin) = (0, 0, 0);
    for (_, page) in pages.iter().take(SAMPLED_PAGES) {
        page.frame.walk(Affine::IDENTITY, &mut |item, _| {
            let Item::Text(run) = item else { return };
            for c in run.text.chars() {
                hangul += usize::from(matches!(c, '가'..='힣'));
                kana += usize::from(matches!(c, 'ぁ'..='ヺ'));
                latin += usize::from(c.is_ascii_alphabetic());
            }
        });
    }
    match hangul * DOMINANCE {
        bar if kana > bar => "ja",
        bar if latin > bar => "en",
        _ => "ko",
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
    let (year, month, day) = crate::calendar::date(seconds / 86_400);
    DateTime::new(year)
        .month(month)
        .day(day)
        .hour((seconds / 3600 % 24) as u8)
        .minute((seconds / 60 % 60) as u8)
        .second((seconds % 60) as u8)
        .utc_offset_hour(0)
        .utc_offset_minute(0)
}

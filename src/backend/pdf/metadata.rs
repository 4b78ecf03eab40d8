//! What a PDF file says about itself.

use pdf_writer::{Date, Name, Ref, TextStr};
use xmp_writer::{DateTime, LangId, Timezone, XmpWriter};

use super::PdfStandard;
use super::file::File;
use crate::page::{Affine, Item, Page};

const PRODUCER: &str = env!("CARGO_PKG_NAME");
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
    /// The title, the subject, the author and the keywords, where there are any.
    fn strings(&self) -> [Option<String>; 4] {
        [&self.title, &self.subject, &self.author, &self.keywords]
            .map(|text| Some(plain(text)).filter(|text| !text.is_empty()))
    }

    /// Gives a document without a title its first `heading` as one, or else its first line.
    pub(super) fn ensure_title(&mut self, heading: Option<&str>, pages: &[(usize, Page)]) {
        let lines = pages.iter().flat_map(|(_, page)| page.lines());
        let lines = lines.filter(|line| !line.furniture).map(|line| line.text);
        let titles = [self.title.clone()].into_iter().chain(heading.map(String::from)).chain(lines);
        let title = titles.map(|text| plain(&text)).find(|text| !text.is_empty());
        self.title = title.unwrap_or_else(|| "제목 없음".into());
    }

    /// Writes the information dictionary.
    pub(super) fn write_info(&self, file: &mut File) {
        let id = file.reserve();
        let mut info = file.pdf.document_info(id);
        info.producer(TextStr(PRODUCER));
        for (key, text) in ["Title", "Subject", "Author", "Keywords"].iter().zip(self.strings()) {
            if let Some(text) = text {
                info.pair(Name(key.as_bytes()), TextStr(&text));
            }
        }
        if let Some((year, [month, day, hour, minute, second])) = self.date.map(calendar_time) {
            let date = Date::new(year).month(month).day(day).hour(hour).minute(minute);
            let date = date.second(second).utc_offset_hour(0).utc_offset_minute(0);
            info.creation_date(date).modified_date(date);
        }
    }

    /// Writes the same as XMP, which is where a file claims its `standard`.
    pub(super) fn write_xmp(
        &self,
        language: &str,
        standard: Option<PdfStandard>,
        file: &mut File,
    ) -> Ref {
        let [title, subject, author, keywords] = self.strings();
        let mut xmp = XmpWriter::new();
        xmp.format("application/pdf").language([LangId(language)]).producer(PRODUCER);
        if let Some(title) = &title {
            xmp.title([(None, title.as_str())]);
        }
        if let Some(subject) = &subject {
            xmp.description([(None, subject.as_str())]);
        }
        if let Some(author) = &author {
            xmp.creator([author.as_str()]);
        }
        if let Some(keywords) = &keywords {
            xmp.pdf_keywords(keywords);
        }
        if let Some((year, [month, day, hour, minute, second])) = self.date.map(calendar_time) {
            let date = DateTime::new(year, month, day, hour, minute, second, Timezone::Utc);
            xmp.create_date(date).modify_date(date);
        }
        match standard {
            Some(PdfStandard::A2b) => _ = xmp.pdfa_part(2).pdfa_conformance("B"),
            Some(PdfStandard::Ua1) => _ = xmp.pdfua_part(1),
            None => {}
        }
        let id = file.reserve();
        file.pdf.metadata(id, xmp.finish(None).as_bytes());
        id
    }
}

/// The language of the text. Documents do not state one, so this is told by the script:
/// Korean, unless there is next to no Hangul among kana or Latin letters.
pub(super) fn language(pages: &[(usize, Page)]) -> &'static str {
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

/// The year, and the month, day, hour, minute and second.
fn calendar_time(seconds: i64) -> (u16, [u8; 5]) {
    let seconds = seconds.clamp(0, LAST_TIME);
    let (year, month, day) = crate::calendar::date(seconds / 86_400);
    let [hour, minute, second] = [seconds / 3600 % 24, seconds / 60 % 60, seconds % 60];
    (year, [month, day, hour as u8, minute as u8, second as u8])
}

//! What a paragraph says and how it looks, as far as that tells a heading from other text.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::model::{Content, Document, Hu, Paragraph, Run, Script};

/// No heading has more characters than this.
const LONGEST: usize = 80;
/// A paragraph that takes more positions has too much text, even with a few controls.
const MOST_POSITIONS: u32 = 200;
/// Fonts with these in their names are heavy without being set in bold.
const HEAVY_FONTS: [&str; 11] = [
    "헤드라인",
    "견고딕",
    "견명조",
    "태고딕",
    "태명조",
    "울릉도",
    "수평선",
    "Bold",
    "Black",
    "Heavy",
    "볼드",
];

/// The size and the weight of most of a paragraph's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Look {
    pub size: Hu,
    pub heavy: bool,
    /// How much text there is.
    bytes: usize,
}

/// Tells the look of a document's paragraphs.
pub struct Looks<'a> {
    document: &'a Document,
    /// For each Hangul font, whether it is heavy.
    heavy_fonts: Vec<bool>,
}

impl<'a> Looks<'a> {
    pub fn new(document: &'a Document) -> Self {
        let is_heavy =
            |name: &str| name.ends_with('B') || HEAVY_FONTS.iter().any(|part| name.contains(part));
        let fonts = document.fonts[Script::Hangul].entries().iter();
        Self { document, heavy_fonts: fonts.map(|font| is_heavy(&font.name)).collect() }
    }

    /// The look of a paragraph, unless it has no text: the size of its longest run, and heavy if
    /// well over half of it is.
    pub fn of(&self, paragraph: &Paragraph) -> Option<Look> {
        let (mut longest, mut bytes, mut heavy) = ((0, Hu::ZERO), 0, 0);
        for run in &paragraph.runs {
            let Content::Text(text) = &run.content else { continue };
            let (own, shape) = (text.trim_ascii().len(), &self.document.char_shapes[run.shape]);
            longest = longest.max((own, shape.size));
            bytes += own;
            if shape.bold || self.heavy_fonts.get(shape.font[Script::Hangul].index()) == Some(&true)
            {
                heavy += own;
            }
        }
        (bytes > 0).then_some(Look { size: longest.1, heavy: 5 * heavy >= 3 * bytes, bytes })
    }
}

/// The size that most of the text has.
pub fn usual_size(looks: impl Iterator<Item = Look>) -> Hu {
    let mut sizes = FxHashMap::<i32, usize>::default();
    looks.for_each(|look| *sizes.entry(look.size.0).or_default() += look.bytes);
    sizes
        .into_iter()
        .max_by_key(|&(size, bytes)| (bytes, size))
        .map_or(Hu::ZERO, |(size, _)| Hu(size))
}

/// The text of a paragraph, if it is short enough for a heading and is not blank.
pub fn short_text(paragraph: &Paragraph) -> Option<Cow<'_, str>> {
    if paragraph.end.0 > MOST_POSITIONS {
        return None;
    }
    let text = match &paragraph.runs[..] {
        [Run { content: Content::Text(text), .. }] => Cow::from(text.trim()),
        runs => {
            let parts = runs.iter().map(|run| match &run.content {
                Content::Text(text) => text.as_str(),
                Content::Tab => "\t",
                Content::LineBreak => "\n",
                Content::Object(_) | Content::Control(_) => "",
            });
            String::from_iter(parts).trim().to_owned().into()
        }
    };
    (!text.is_empty() && (text.len() <= LONGEST || text.chars().count() <= LONGEST)).then_some(text)
}

/// Whether `text` ends with a number that is set apart, as in a table of contents.
pub fn has_page_number(text: &str) -> bool {
    let before = text.trim_end_matches(|c: char| c.is_ascii_digit());
    before.len() < text.len()
        && (before.ends_with("   ")
            || before.trim_end_matches(' ').ends_with(['\t', '·', '…', '.', '-', '‥']))
}

/// Whether `text` reads like a title: not like a sentence, a question, an entry of a form or a
/// line of a table of contents.
pub fn reads_like_title(text: &str) -> bool {
    const SENTENCE_ENDINGS: [&str; 16] = [
        "니다", "한다", "된다", "있다", "없다", "이다", "하다", "는다", "였다", "시오", "세요",
        "있음", "없음", "였음", "바람", " 것",
    ];
    let text = text.trim();
    // A colon in brackets, as in "(단위: 원)", does not make an entry.
    let is_entry = text.split('(').next().is_some_and(|start| start.contains([':', '：']));
    text.chars().any(char::is_alphabetic)
        && !text.ends_with(['.', ',', '?'])
        && !text.ends_with("점]")
        && !text.contains("다. ")
        && !text.contains("? ")
        && !SENTENCE_ENDINGS.iter().any(|ending| text.ends_with(ending))
        && !has_page_number(text)
        && !is_entry
}

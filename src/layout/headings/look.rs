//! What a paragraph says and how it looks, as far as that tells a heading from other text.

use std::collections::BTreeMap;

use crate::model::{CharShape, Content, Document, Hu, Paragraph, Script};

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
}

impl Look {
    /// The look of a paragraph, unless it has no text: the size of its longest run, and heavy if
    /// well over half of it is.
    pub fn of(document: &Document, paragraph: &Paragraph) -> Option<Self> {
        let (mut longest, mut all, mut heavy) = ((0, Hu::ZERO), 0, 0);
        let could_be_heading = paragraph.end.0 <= MOST_POSITIONS;
        for (bytes, shape) in runs(document, paragraph) {
            longest = longest.max((bytes, shape.size));
            all += bytes;
            heavy += if could_be_heading && is_heavy(document, shape) { bytes } else { 0 };
        }
        (all > 0).then_some(Self { size: longest.1, heavy: 5 * heavy >= 3 * all })
    }
}

/// The size that most of the text of `paragraphs` has.
pub fn usual_size<'a>(document: &Document, paragraphs: impl Iterator<Item = &'a Paragraph>) -> Hu {
    let mut sizes = BTreeMap::<Hu, usize>::new();
    for (bytes, shape) in paragraphs.flat_map(|paragraph| runs(document, paragraph)) {
        *sizes.entry(shape.size).or_default() += bytes;
    }
    sizes.into_iter().max_by_key(|(_, bytes)| *bytes).map_or(Hu::ZERO, |(size, _)| size)
}

/// The length and the shape of each run of text.
fn runs<'a>(
    document: &'a Document,
    paragraph: &Paragraph,
) -> impl Iterator<Item = (usize, &'a CharShape)> {
    paragraph.runs.iter().filter_map(|run| match &run.content {
        Content::Text(text) => Some((text.trim().len(), &document.char_shapes[run.shape])),
        _ => None,
    })
}

fn is_heavy(document: &Document, shape: &CharShape) -> bool {
    let font = &document.fonts[Script::Hangul][shape.font[Script::Hangul]].name;
    shape.bold || font.ends_with('B') || HEAVY_FONTS.iter().any(|part| font.contains(part))
}

/// The text of a paragraph, if it is short enough for a heading and is not blank.
pub fn short_text(paragraph: &Paragraph) -> Option<String> {
    if paragraph.end.0 > MOST_POSITIONS {
        return None;
    }
    let mut whole = String::new();
    for run in &paragraph.runs {
        match &run.content {
            Content::Text(text) => whole.push_str(text),
            Content::Tab => whole.push('\t'),
            Content::LineBreak => whole.push('\n'),
            Content::Object(_) | Content::Control(_) => {}
        }
    }
    let text = whole.trim();
    (1..=LONGEST).contains(&text.chars().count()).then(|| text.to_owned())
}

/// Whether `text` reads like a title: not like a sentence, a question, an entry of a form or a
/// line of a table of contents.
pub fn reads_like_title(text: &str) -> bool {
    const SENTENCE_ENDINGS: [&str; 16] = [
        "니다", "한다", "된다", "있다", "없다", "이다", "하다", "는다", "였다", "시오", "세요",
        "있음", "없음", "였음", "바람", " 것",
    ];
    let text = text.trim();
    let before_number = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let has_page_number = before_number.len() < text.len()
        && (before_number.trim_end_matches(' ').ends_with(['\t', '·', '…', '.', '-', '‥'])
            || before_number.ends_with("   "));
    // A colon in brackets, as in "(단위: 원)", does not make an entry.
    let is_entry = text.split('(').next().is_some_and(|start| start.contains([':', '：']));
    text.chars().any(char::is_alphabetic)
        && !text.ends_with(['.', ',', '?'])
        && !text.ends_with("점]")
        && !text.contains("다. ")
        && !text.contains("? ")
        && !SENTENCE_ENDINGS.iter().any(|ending| text.ends_with(ending))
        && !has_page_number
        && !is_entry
}

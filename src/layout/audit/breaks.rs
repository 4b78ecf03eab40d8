//! Comparing the line breaker with a paragraph's stored lines.

use crate::font::Widths;
use crate::geometry::Span;
use crate::layout::context::Engine;
use crate::layout::inline::{AtomKind, Composed, LineStart};
use crate::work::Limited;

/// How one paragraph breaks.
pub struct Breaks {
    /// How many breaks it stores.
    pub stored: usize,
    /// For each that we miss, starting from the stored start of its line: the end of the line,
    /// with `│` at the stored break and `¦` at ours.
    pub missed: Vec<String>,
    /// The font of most of its characters.
    pub font: String,
    /// The settings that bear on its breaks.
    pub settings: Vec<&'static str>,
}

impl Breaks {
    /// Compares a paragraph that has trusted stored lines.
    pub(super) fn of(engine: &Engine, paragraph: &Composed) -> Limited<Self> {
        let mut breaks = Self {
            stored: 0,
            missed: Vec::new(),
            font: main_font(engine, paragraph),
            settings: settings(engine, paragraph),
        };
        let mut start = LineStart::default();
        loop {
            let stored = paragraph.line(engine, start, &[])?;
            // The stored spans stand in for the floats that the line avoids.
            let spans: Vec<Span> = stored.pieces.iter().map(|piece| piece.span).collect();
            let end =
                |next: Option<LineStart>| next.map_or(paragraph.atoms.len(), |next| next.atom);
            let (theirs, ours) =
                (end(stored.next), end(paragraph.fresh_line(engine, start, &spans).next));
            if theirs != ours {
                breaks.missed.push(excerpt(paragraph, start.atom, theirs, ours));
            }
            let Some(next) = stored.next else { break };
            breaks.stored += 1;
            start = next;
        }
        Ok(breaks)
    }
}

fn excerpt(paragraph: &Composed, start: usize, theirs: usize, ours: usize) -> String {
    const AROUND: usize = 10;
    let from = theirs.min(ours).saturating_sub(AROUND).max(start);
    let mut text = String::new();
    for at in from..=(theirs.max(ours) + AROUND).min(paragraph.atoms.len()) {
        text.extend((at == theirs).then_some('│').or((at == ours).then_some('¦')));
        text.extend(paragraph.atoms.get(at).map(|atom| atom.character().unwrap_or('\u{FFFC}')));
    }
    text
}

fn main_font(engine: &Engine, paragraph: &Composed) -> String {
    let mut names: Vec<&str> = (paragraph.atoms.iter())
        .filter_map(|atom| {
            let AtomKind::Char(_, script) = atom.kind else { return None };
            let shape =
                &engine.document.char_shapes[paragraph.stretches[atom.stretch as usize].shape];
            Some(engine.document.fonts[script][shape.font[script]].name.as_str())
        })
        .collect();
    names.sort_unstable();
    names
        .chunk_by(|a, b| a == b)
        .max_by_key(|same| same.len())
        .map_or("", |same| same[0])
        .to_owned()
}

fn settings(engine: &Engine, paragraph: &Composed) -> Vec<&'static str> {
    use crate::model::{CharShape, KoreanBreak, LatinBreak, Script};
    let shape = paragraph.shape;
    let any = |test: fn(&CharShape) -> bool| {
        paragraph.stretches.iter().any(|stretch| test(&engine.document.char_shapes[stretch.shape]))
    };
    let widths = paragraph.atoms.iter().filter_map(|atom| {
        let AtomKind::Char(_, script) = atom.kind else { return None };
        let style = paragraph.stretches[atom.stretch as usize].style(engine, script);
        Some(engine.fonts.widths(style.font))
    });
    let least_known = widths.max().unwrap_or(Widths::Known);
    let settings = [
        ("known widths", least_known == Widths::Known),
        ("estimated widths", least_known == Widths::Estimated),
        ("guessed widths", least_known == Widths::Guessed),
        ("Korean by word", shape.korean_break == KoreanBreak::Word),
        ("Korean by syllable", shape.korean_break == KoreanBreak::Syllable),
        ("Latin by hyphen", shape.latin_break == LatinBreak::Hyphen),
        ("Latin by letter", shape.latin_break == LatinBreak::Letter),
        ("condensed spaces", shape.condense > 0),
        ("automatic spacing", shape.space_hangul_latin || shape.space_hangul_digit),
        ("number or bullet", paragraph.shape.head.is_some()),
        ("tabs", paragraph.atoms.iter().any(|atom| matches!(atom.kind, AtomKind::Tab))),
        ("inline objects", !paragraph.objects.is_empty()),
        ("letter spacing", any(|shape| shape.letter_spacing[Script::Hangul] != 0)),
        ("width ratio", any(|shape| shape.width_ratio[Script::Hangul] != 100)),
        ("bold", any(|shape| shape.bold)),
        ("kerning", any(|shape| shape.kerning)),
        ("the font's own space", any(|shape| shape.font_space)),
    ];
    settings.into_iter().filter_map(|(name, applies)| applies.then_some(name)).collect()
}

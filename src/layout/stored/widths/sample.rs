//! Choosing the paragraphs to learn widths from.

use std::collections::BTreeMap;

use crate::layout::context::Engine;
use crate::model::{
    CharShape, Content, FontFace, Hu, LineWrap, Paragraph, Run, Script, Section, TextDirection,
    TextPos,
};
use crate::work::{Limited, Task};

/// About how many characters are measured for one family, which is some eighty lines, and for all
/// of them together. These are our bounds.
const CHARACTERS_OF_A_FAMILY: usize = 3_000;
const CHARACTERS_IN_ALL: usize = 12_000;

/// A paragraph of several stored lines.
#[derive(Clone, Copy)]
pub struct Sampled<'a> {
    pub section: &'a Section,
    pub paragraph: &'a Paragraph,
}

impl Sampled<'_> {
    fn length(&self) -> usize {
        self.paragraph.end.0 as usize
    }
}

/// Paragraphs from all over the document for each family of fonts whose widths are in doubt.
pub fn choose<'a>(engine: &Engine<'a>) -> Limited<Vec<Sampled<'a>>> {
    let document = engine.document;
    let scripts = [Script::Hangul, Script::Latin];
    let families = scripts.map(|script| {
        let doubted = |face: &FontFace| engine.fonts.doubted_family(face);
        document.fonts[script].entries().iter().map(doubted).collect::<Vec<_>>()
    });
    engine.work.spend([(Task::Item, families.iter().map(Vec::len).sum())])?;
    let family_of = |shape: &CharShape| {
        let mut scripts = scripts.iter().zip(&families);
        scripts.find_map(|(&script, own)| own.get(shape.font[script].index())?.as_deref())
    };
    let by_shape: Vec<_> = document.char_shapes.entries().iter().map(family_of).collect();
    if by_shape.iter().all(Option::is_none) {
        return Ok(Vec::new());
    }

    let mut finder = Finder { by_shape: &by_shape, found: BTreeMap::new(), runs: 0 };
    // A grid of characters hides their widths.
    for section in document.sections.iter().filter(|section| section.char_grid <= Hu::ZERO) {
        finder.search(section, &section.paragraphs, true);
    }
    engine.work.spend([(Task::Comparison, finder.runs)])?;

    // The families with the most text come first, and the last may get nothing.
    let mut found: Vec<_> = finder.found.into_values().collect();
    found.sort_by_key(|paragraphs| std::cmp::Reverse(paragraphs.len()));
    let sample = found.iter().flat_map(|paragraphs| spread(paragraphs));
    Ok(up_to(CHARACTERS_IN_ALL, sample).collect())
}

/// Every so many of `paragraphs`, so that a stale part of the document does not fill the sample.
fn spread<'a>(paragraphs: &[Sampled<'a>]) -> impl Iterator<Item = Sampled<'a>> {
    let length: usize = paragraphs.iter().map(Sampled::length).sum();
    let step = (length / CHARACTERS_OF_A_FAMILY).max(1);
    up_to(CHARACTERS_OF_A_FAMILY, paragraphs.iter().copied().step_by(step))
}

/// The first of `paragraphs`, up to the one that makes them as long as `characters`.
fn up_to<'a>(
    characters: usize,
    paragraphs: impl Iterator<Item = Sampled<'a>>,
) -> impl Iterator<Item = Sampled<'a>> {
    let mut taken = 0;
    paragraphs.take_while(move |sampled| {
        let has_room = taken < characters;
        taken += sampled.length();
        has_room
    })
}

struct Finder<'f, 'a> {
    /// For each character shape, the doubted family of its Hangul or else of its Latin letters.
    by_shape: &'f [Option<&'f str>],
    found: BTreeMap<&'f str, Vec<Sampled<'a>>>,
    /// How many runs were looked at.
    runs: usize,
}

impl<'f, 'a> Finder<'f, 'a> {
    /// Looks through `paragraphs`, whose lines count if they `wrap`, and the lists within them.
    fn search(&mut self, section: &'a Section, paragraphs: &'a [Paragraph], wrap: bool) {
        for paragraph in paragraphs {
            self.runs += paragraph.runs.len();
            if wrap
                && is_plain(paragraph)
                && let Some(family) = self.family(paragraph)
            {
                self.found.entry(family).or_default().push(Sampled { section, paragraph });
            }
            for run in &paragraph.runs {
                run.for_each_list(&mut |list| {
                    let is_horizontal = list.direction == TextDirection::Horizontal;
                    let wrap = is_horizontal && list.wrap == LineWrap::Break;
                    self.search(section, &list.paragraphs, wrap);
                });
            }
        }
    }

    /// The family of the paragraph's longest run in a doubted font.
    fn family(&self, paragraph: &Paragraph) -> Option<&'f str> {
        let doubted = paragraph.runs.iter().filter_map(|run| {
            let Content::Text(text) = &run.content else { return None };
            Some((text.len(), (*self.by_shape.get(run.shape.index())?)?))
        });
        doubted.max().map(|(_, family)| family)
    }
}

/// Whether a paragraph has stored breaks in order, and is cheap to measure.
fn is_plain(paragraph: &Paragraph) -> bool {
    let Paragraph { lines, runs, end, .. } = paragraph;
    let is_inline_object =
        |run: &Run| matches!(&run.content, Content::Object(object) if object.placement.inline);
    lines.len() > 1
        && end.0 as usize <= CHARACTERS_OF_A_FAMILY
        && lines[0].start == TextPos(0)
        && lines.is_sorted_by_key(|line| line.start)
        && lines.iter().all(|line| line.start <= *end)
        && !runs.iter().any(is_inline_object)
}

//! The counters of numbered paragraphs.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::format_number;
use crate::model::{HeadLayout, Id, NumberFormat, NumberLevel, Numbering};

const LEVELS: usize = 10;

/// The numbers of outline paragraphs in a section that names no numbering: 1., 1.1., 1.1.1.
/// Hancom does not write this one into its files (inferred from a report).
pub static BUILT_IN_OUTLINE: LazyLock<Numbering> = LazyLock::new(|| {
    let layout = HeadLayout { natural_width: true, auto_indent: true, ..HeadLayout::default() };
    let level =
        NumberLevel { layout, template: "^N".into(), format: NumberFormat::Digit, start: 1 };
    Numbering { start: 1, levels: vec![level; LEVELS] }
});

/// The last number of each level; `None` before its first paragraph.
type Counts = [Option<u32>; LEVELS];

/// One set of counters for each numbering. Returning to a numbering continues it.
#[derive(Default)]
pub struct Lists {
    counts: FxHashMap<Option<Id<Numbering>>, Counts>,
    last: Counts,
}

impl Lists {
    /// Counts a paragraph and returns the text of its number. The built-in outline has no `id`.
    pub fn next(
        &mut self,
        id: Option<Id<Numbering>>,
        numbering: &Numbering,
        level: u8,
    ) -> Option<String> {
        let level = usize::from(level).min(LEVELS - 1);
        let own = numbering.levels.get(level)?;
        let inherited = if numbering.start == 0 { self.last } else { Counts::default() };
        let counts = self.counts.entry(id).or_insert(inherited);
        for (count, outer) in counts.iter_mut().zip(&numbering.levels).take(level) {
            count.get_or_insert(outer.start);
        }
        counts[level] = Some(counts[level].map_or(own.start, |count| count.saturating_add(1)));
        counts[level + 1..].fill(None);
        self.last = *counts;
        Some(expand(&own.template, numbering, counts, level))
    }
}

/// Fills in a template: `^1` is the first level's number, `^n` the whole path
/// as in `1.2.3`, and `^N` the path with a final full stop.
fn expand(template: &str, numbering: &Numbering, counts: &Counts, level: usize) -> String {
    let number = |level: usize| match numbering.levels.get(level) {
        Some(own) => format_number(counts[level].unwrap_or(own.start), own.format),
        None => String::new(),
    };
    let mut text = String::new();
    let mut chars = template.chars().peekable();
    while let Some(c) = chars.next() {
        match chars.next_if(|&code| c == '^' && matches!(code, '1'..='9' | 'n' | 'N')) {
            Some('1') if chars.next_if_eq(&'0').is_some() => text.push_str(&number(9)),
            Some(code @ ('n' | 'N')) => {
                text.push_str(&(0..=level).map(number).collect::<Vec<_>>().join("."));
                text.extend((code == 'N').then_some('.'));
            }
            Some(digit) => text.push_str(&number(digit as usize - '1' as usize)),
            None => text.push(c),
        }
    }
    text
}

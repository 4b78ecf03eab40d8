//! The advances of fonts that we may not ship, from `fonts/widths.txt`.

use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::script_of;
use crate::model::Script;

static SOURCE: &str = include_str!("../../fonts/widths.txt");

/// The tables of the file, found but not yet parsed.
static SECTIONS: LazyLock<Vec<Section>> = LazyLock::new(|| {
    // Looking for one character is far quicker than looking for two.
    let opens_line = |at: &usize| SOURCE[..*at].ends_with('\n');
    let starts: Vec<_> = SOURCE.match_indices('[').map(|(at, _)| at).filter(opens_line).collect();
    let ends = starts.iter().copied().skip(1).chain([SOURCE.len()]);
    starts
        .iter()
        .zip(ends)
        .filter_map(|(start, end)| Section::new(&SOURCE[start + 1..end]))
        .collect()
});

/// The sections that each name opens: its regular, its bold or both.
static BY_NAME: LazyLock<FxHashMap<&str, SmallVec<[&Section; 2]>>> = LazyLock::new(|| {
    let mut by_name = FxHashMap::<_, SmallVec<_>>::default();
    by_name.reserve(2 * SECTIONS.len());
    for section in SECTIONS.iter() {
        section.names.split('|').for_each(|name| by_name.entry(name).or_default().push(section));
    }
    by_name
});

/// One font's part of the file. It opens with a line like `[bold] name|name`.
struct Section {
    bold: bool,
    names: &'static str,
    body: &'static str,
    table: OnceLock<WidthTable>,
}

impl Section {
    fn new(text: &'static str) -> Option<Self> {
        let (header, body) = text.split_once('\n')?;
        let (kind, names) = header.split_once(']')?;
        Some(Self { bold: kind == "bold", names: names.trim_start(), body, table: OnceLock::new() })
    }

    fn table(&self) -> &WidthTable {
        self.table.get_or_init(|| WidthTable { bold: self.bold, ..WidthTable::parse(self.body) })
    }
}

/// What was measured of one font in one weight. Lengths are ems.
#[derive(Debug, Default)]
pub struct WidthTable {
    /// The height of its ascenders and descenders together.
    pub height: Option<f32>,
    /// It is in Hancom's own format.
    pub hft: bool,
    /// It comes with neither Hancom Office nor Windows.
    pub optional: bool,
    pub bold: bool,
    hangul: Option<f32>,
    hanja: Option<f32>,
    advances: FxHashMap<char, f32>,
}

impl WidthTable {
    /// Whether a font has a table, by its name as `table_key` gives it.
    pub fn exists(key: &str) -> bool {
        BY_NAME.contains_key(key)
    }

    /// The tables of such a font, the one of the wanted weight first.
    pub fn find(key: &str, bold: bool) -> Vec<&'static Self> {
        let mut found = BY_NAME.get(key).cloned().unwrap_or_default();
        found.sort_by_key(|section| section.bold != bold);
        found.into_iter().map(Section::table).collect()
    }

    /// Each line is a key, a tab and a value. A number as the key is the advance of the
    /// characters in the value.
    fn parse(body: &str) -> Self {
        let mut table = Self::default();
        let mut em = 1000.0;
        for (key, value) in body.lines().filter_map(|line| line.split_once('\t')) {
            let ems = |units: &str| units.parse::<f32>().ok().map(|units| units / em);
            match key {
                "em" => em = value.parse().unwrap_or(em),
                "height" => table.height = ems(value),
                "format" => table.hft = value == "hft",
                "installed" => table.optional = value == "optionally",
                "hangul" => table.hangul = ems(value),
                "hanja" => table.hanja = ems(value),
                _ => {
                    let advance = ems(key.trim_start_matches('~'));
                    table.advances.extend(value.chars().filter_map(|c| Some((c, advance?))));
                }
            }
        }
        table
    }

    /// Whether it leaves all advances to the table of the other weight.
    pub fn is_empty(&self) -> bool {
        self.advances.is_empty() && self.hangul.is_none()
    }

    /// The advance of `c`, if it or its class was measured.
    pub fn advance(&self, c: char) -> Option<f32> {
        self.advances.get(&c).copied().or_else(|| match script_of(c) {
            Script::Hangul => self.hangul,
            Script::Hanja => self.hanja,
            _ => None,
        })
    }
}

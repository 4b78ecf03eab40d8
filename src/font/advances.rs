//! The advances of a font that is not at hand: from its own table, from another font's, or as
//! estimated from the document.

use std::sync::LazyLock;

use super::classify::Design;
use super::name::{Name, table_key};
use super::private_use::HANCOM_SYMBOLS;
use super::script::is_full_width;
use super::script_of;
use super::widths::WidthTable;
use crate::model::{FontFace, FontTechnology, Script};

/// The fonts whose advances Hancom uses for a font or a character that it lacks.
pub const FALLBACK_FONTS: [&str; 3] = ["한컴바탕", "함초롬바탕", "함초롬돋움"];
static FALLBACK_TABLES: LazyLock<Vec<&WidthTable>> = LazyLock::new(|| {
    FALLBACK_FONTS.iter().flat_map(|name| WidthTable::find(name, false)).collect()
});
/// Typical fonts in Hancom's own format, a sans and a serif. The names of its Western ones begin with HCI.
const TYPICAL_KOREAN_HFT: [&str; 2] = ["한양중고딕", "한양신명조"];
const TYPICAL_WESTERN_HFT: [&str; 2] = ["hcihollyhock", "hcipoppy"];
/// The names of Apple SD 산돌고딕 Neo, the default on macOS, begin so. We have no table for it, but
/// Pretendard was drawn to match it, and has the same syllables.
const APPLE_GOTHIC: [&str; 2] = ["applesd산돌고딕", "applesdgothic"];
/// Its Latin letters are narrower than Pretendard's. Inferred from Hancom's PDFs of a few documents.
const APPLE_GOTHIC_LATIN: f32 = 0.94;
/// The ems that Hancom adds to each advance when it makes a bold of a font in its own format.
const BOLD_WIDENING: f32 = 0.05;
/// The own space of a font in Hancom's own format, which its PDFs never show: half an em in a Korean
/// font, and a quarter in a Western one. Inferred from the stored lines of four documents.
const KOREAN_HFT_SPACE: f32 = 0.5;
const WESTERN_HFT_SPACE: f32 = 0.25;

/// Whose tables a font's advances start from.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// Those that are likeliest before any line is looked at.
    #[default]
    Usual,
    /// The font's own.
    Own,
    /// Those of the substitute that the document records.
    Substitute,
    /// Those of the font that has this name in the tables.
    Like(&'static str),
}

/// What a document's lines show of the advances of a family of fonts. The default changes nothing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    pub basis: Basis,
    /// The ems of a Hangul syllable, where they are not the basis's.
    pub hangul: Option<f32>,
    /// The factor on the basis's Latin letters, digits and punctuation.
    pub latin: f32,
    /// The ems of the font's own space, where they are not the basis's.
    pub space: Option<f32>,
}

impl Default for Estimate {
    fn default() -> Self {
        Self { basis: Basis::Usual, hangul: None, latin: 1.0, space: None }
    }
}

/// The characters whose advances an [`Estimate`] changes together.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WidthClass {
    Hangul,
    Latin,
    Space,
    /// Signs, Hanja and the rest, which keep the advances of the basis.
    Other,
}

impl WidthClass {
    pub fn of(c: char) -> Self {
        match script_of(c) {
            Script::Hangul => Self::Hangul,
            _ if c == ' ' => Self::Space,
            _ if c.is_ascii() => Self::Latin,
            _ => Self::Other,
        }
    }
}

/// The advances of a named font in one weight.
pub struct Advances {
    /// The measured advances, best first.
    tables: Vec<&'static WidthTable>,
    estimate: Estimate,
    /// It is a bold that the font lacks, which Hancom makes by stroking the regular.
    pub stroked: bool,
    /// The tables are of a font in Hancom's own format.
    pub hft: bool,
}

impl Advances {
    pub fn new(font: &FontFace, design: Design, bold: bool, estimate: Estimate) -> Self {
        let is_apple_gothic = estimate.basis == Basis::Usual
            && substitute_tables(font, bold).is_empty()
            && APPLE_GOTHIC.iter().any(|name| table_key(&font.name).starts_with(name));
        let latin = estimate.latin * if is_apple_gothic { APPLE_GOTHIC_LATIN } else { 1.0 };
        let tables = match estimate.basis {
            _ if is_apple_gothic => WidthTable::find("pretendard", bold || design.heavy),
            Basis::Usual => usual_tables(font, design, bold),
            Basis::Own => own_tables(&font.name, bold),
            Basis::Substitute => substitute_tables(font, bold),
            Basis::Like(name) => WidthTable::find(name, bold),
        };
        let best = tables.first();
        Self {
            stroked: bold && design.latin.is_none() && best.is_some_and(|table| !table.bold),
            hft: best.is_some_and(|table| table.hft),
            tables,
            estimate: Estimate { latin, ..estimate },
        }
    }

    /// Whether they have nothing to say that a face with the font's own metrics would not.
    pub fn are_blank(&self) -> bool {
        self.tables.is_empty() && self.estimate == Estimate::default()
    }

    /// Whether Hancom sets this bold in the advances of the regular, although it has its own.
    pub fn ignore_own_bold(&self) -> bool {
        self.tables.first().is_some_and(|table| table.bold && table.is_empty())
    }

    /// What the bold adds to each advance, in ems.
    pub fn bold_widening(&self) -> f32 {
        if self.stroked && self.hft { BOLD_WIDENING } else { 0.0 }
    }

    /// The height of the ascenders and descenders together, in ems.
    pub fn height(&self) -> Option<f32> {
        self.tables.iter().find_map(|table| table.height)
    }

    /// The advance of `c` in ems, unless nothing is known about it.
    pub fn of(&self, c: char) -> Option<f32> {
        let Estimate { hangul, latin, space, .. } = self.estimate;
        let tabled = || Some(self.in_tables(c)? + self.bold_widening());
        match WidthClass::of(c) {
            WidthClass::Hangul => hangul.or_else(tabled),
            WidthClass::Latin => Some(tabled()? * latin),
            WidthClass::Space => space.or_else(|| self.hft_space()).or_else(tabled),
            WidthClass::Other => tabled(),
        }
    }

    fn hft_space(&self) -> Option<f32> {
        let is_korean = self.tables.iter().any(|table| table.advance('가').is_some());
        self.hft.then_some(if is_korean { KOREAN_HFT_SPACE } else { WESTERN_HFT_SPACE })
    }

    fn in_tables(&self, c: char) -> Option<f32> {
        // Hancom's own symbols are as wide as a circled number.
        let c = if c >= HANCOM_SYMBOLS { '①' } else { c };
        let own = |c| self.tables.iter().find_map(|table| table.advance(c));
        let fallback = || {
            let advance = FALLBACK_TABLES.iter().find_map(|table| table.advance(c));
            // Greek and Cyrillic are among the full-width signs, but most fonts set them as letters.
            let is_wide = || is_full_width(c) && !(c < '\u{1100}' && c.is_alphabetic());
            match advance.or_else(|| is_wide().then_some(1.0))? {
                // A Western font has a small circle, and none of the full-width signs.
                1.0 if script_of(c) == Script::Symbol => own('가').and(own('○')).or(Some(1.0)),
                advance => Some(advance),
            }
        };
        own(c).or_else(fallback)
    }
}

/// Whether there is a table for the font named `name`, or for its family.
pub fn has_table(name: &str) -> bool {
    WidthTable::exists(&table_key(name)) || WidthTable::exists(&Name::parse(name).family)
}

/// The tables for `name`, or else those of the nearest weight of its family.
fn own_tables(name: &str, bold: bool) -> Vec<&'static WidthTable> {
    let exact = WidthTable::find(&table_key(name), bold);
    if !exact.is_empty() {
        return exact;
    }
    let name = Name::parse(name);
    WidthTable::find(&name.family, bold || name.bold == Some(true))
}

fn substitute_tables(font: &FontFace, bold: bool) -> Vec<&'static WidthTable> {
    font.substitute.as_ref().map(|name| own_tables(name, bold)).unwrap_or_default()
}

/// Whether the document was probably set without `font`, although we have a table for it.
///
/// Hancom records a substitute on a machine that lacks the font, and keeps the record ever after.
/// Where the lines tell, a font that must be installed separately was then missing in two documents
/// of three, and one that comes with Hancom Office or Windows in one of five. Measured.
pub fn was_probably_missing(font: &FontFace) -> bool {
    font.substitute.as_deref().is_some_and(has_table)
        && own_tables(&font.name, false).first().is_some_and(|table| table.optional)
}

/// The tables of a font. One that was never measured or was probably missing has those of the
/// substitute that the document records, as it has in Hancom, or else those of a font like it.
fn usual_tables(font: &FontFace, design: Design, bold: bool) -> Vec<&'static WidthTable> {
    let mut tables = own_tables(&font.name, bold);
    if design.latin.is_some() {
        return tables;
    }
    if tables.is_empty() || was_probably_missing(font) {
        tables = substitute_tables(font, bold);
    }
    // The fonts in Hancom's own format are much alike, and of some only a few letters were measured.
    let is_western = font.name.starts_with("HCI");
    let is_hft = font.technology == FontTechnology::Hft || is_western;
    if tables.first().map_or(is_hft, |table| table.hft && table.advance('a').is_none()) {
        let typical = if is_western { TYPICAL_WESTERN_HFT } else { TYPICAL_KOREAN_HFT };
        tables.extend(WidthTable::find(typical[usize::from(design.serif)], bold));
    }
    tables
}

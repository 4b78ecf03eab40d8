//! How the bundled typefaces are drawn to look like the commonest fonts.
//!
//! The figures are measured, by `fonts/tools/likeness.py`, from the glyphs in Hancom's PDFs.

use super::bundled::Typeface;
use super::bundled::catalogue::*;
use super::name::table_key;
use super::script_of;
use crate::model::Script;

include!("../../fonts/likeness.rs");

/// What stands in for one font in one weight. A class that was printed too seldom has no fit.
pub struct Likeness {
    /// The font's names as `table_key` gives them, joined by `|`.
    names: &'static str,
    pub bold: bool,
    pub hangul: Option<Fit>,
    hanja: Option<Fit>,
    latin: Option<Fit>,
    signs: Option<Fit>,
}

/// A typeface, and how its glyphs are sized and moved.
#[derive(Debug)]
pub struct Fit {
    pub typeface: &'static Typeface,
    /// The factors on a glyph's width and height.
    pub width: f32,
    pub height: f32,
    /// The ems that it moves right of the middle of its advance, and down from the baseline.
    pub dx: f32,
    pub dy: f32,
}

impl Likeness {
    /// That of the font named `name`, or of its own bold.
    pub fn of(name: &str, bold: bool) -> Option<&'static Self> {
        let key = table_key(name);
        let is_named = |likeness: &Self| likeness.names.split('|').any(|name| name == key);
        LIKENESSES.iter().find(|likeness| likeness.bold == bold && is_named(likeness))
    }

    /// The fit for the class of `c`.
    pub fn fit(&self, c: char) -> Option<&Fit> {
        let fit = match (script_of(c), c) {
            (Script::Hangul, _) => &self.hangul,
            (Script::Hanja, _) => &self.hanja,
            (Script::Latin, _) => &self.latin,
            // The gap is the pieces of lines and boxes, which must keep their size to join.
            (_, '\u{2190}'..='\u{24FF}' | '\u{25A0}'..='\u{26FF}' | '※') => &self.signs,
            _ => &None,
        };
        fit.as_ref()
    }
}

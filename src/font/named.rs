//! A font that a document names, in one style: its advances, and the faces that draw it.

use std::cell::OnceCell;
use std::sync::LazyLock;

use super::bundled::{Family, LAST_RESORTS};
use super::classify::{Design, normalise};
use super::private_use::HANCOM_SYMBOLS;
use super::script::is_full_width;
use super::widths::WidthTable;
use super::{Face, FontStyle, Widths, script_of};
use crate::model::{FontFace, FontTechnology, Script};

/// The advances that Hancom uses for a font or a character that it lacks.
static DEFAULT_TABLES: LazyLock<Vec<&WidthTable>> = LazyLock::new(|| {
    ["한컴바탕", "함초롬바탕", "함초롬돋움"]
        .iter()
        .flat_map(|name| WidthTable::find(name, false))
        .collect()
});
const TYPICAL_HFT_SERIF: &str = "한양신명조";
const TYPICAL_HFT_SANS: &str = "한양중고딕";
/// The ems that Hancom adds to each advance when it makes a bold of a font in its own format.
const BOLD_WIDENING: f32 = 0.05;
/// Letters and digits in about the proportions of ordinary text.
const LATIN_SAMPLE: &str = "aeeinorstlcdhmupAEST0012";
/// The limits on how far a substitute's Hangul and its Latin letters are widened or narrowed.
const HANGUL_STRETCH: (f32, f32) = (0.5, 1.04);
const LATIN_STRETCH: (f32, f32) = (0.8, 1.08);
/// Latin letters take the stretch of the Hangul when theirs is this close, and share its runs.
const SAME_STRETCH: f32 = 0.05;

/// A face that can draw a named font.
#[derive(Debug, Clone)]
pub struct Candidate {
    pub face: Face,
    /// The style that the face has by itself.
    pub style: FontStyle,
    /// The factor on its glyphs' width.
    pub stretch: f32,
    /// Its advances are those of the named font.
    pub exact: bool,
}

pub struct NamedFont {
    pub name: String,
    pub style: FontStyle,
    /// The font itself, if it is embedded, given or installed, or what the user mapped it to.
    pub real: Option<Candidate>,
    pub widths: Widths,
    design: Design,
    /// Its measured advances, best first.
    tables: Vec<&'static WidthTable>,
    /// It is a bold that the font lacks, which Hancom makes by stroking the regular.
    stroked: bool,
    korean: OnceCell<Candidate>,
    latin: OnceCell<Candidate>,
}

impl NamedFont {
    pub fn new(font: &FontFace, style: FontStyle, real: Option<Candidate>) -> Self {
        let design = Design::of(font);
        let tables = tables(font, design, style.bold);
        let stroked =
            style.bold && design.latin.is_none() && tables.first().is_some_and(|table| !table.bold);
        let is_known = real.as_ref().is_some_and(|real| real.exact)
            || design.latin.is_some()
            || !WidthTable::find(&normalise(&font.name), style.bold).is_empty();
        Self {
            name: font.name.clone(),
            style,
            real,
            widths: if is_known { Widths::Known } else { Widths::Guessed },
            design,
            tables,
            stroked,
            korean: OnceCell::new(),
            latin: OnceCell::new(),
        }
    }

    /// The style that a substitute is drawn in.
    pub fn substitute_style(&self) -> FontStyle {
        FontStyle { bold: (self.style.bold && !self.stroked) || self.design.heavy, ..self.style }
    }

    /// Whether a face with this font's own advances and kerning is at hand.
    pub fn has_own_metrics(&self) -> bool {
        self.real.as_ref().map_or(self.design.latin.is_some(), |real| real.exact)
    }

    /// Whether Hancom sets this bold in the advances of the regular, although it has its own.
    pub fn ignores_own_bold(&self) -> bool {
        self.tables.first().is_some_and(|table| table.bold && table.is_empty())
    }

    /// Whether it is in Hancom's own format.
    pub fn is_hft(&self) -> bool {
        self.real.is_none() && self.tables.first().is_some_and(|table| table.hft)
    }

    /// What its bold adds to each advance, in ems.
    fn bold_widening(&self) -> f32 {
        if self.stroked && self.is_hft() { BOLD_WIDENING } else { 0.0 }
    }

    /// The advance of `c` in ems, unless nothing is known about it.
    pub fn advance(&self, c: char) -> Option<f32> {
        // Hancom's own symbols are as wide as a circled number.
        let c = if c >= HANCOM_SYMBOLS { '①' } else { c };
        let own = |c| self.tables.iter().find_map(|table| table.advance(c));
        let fallback = || {
            let advance = DEFAULT_TABLES.iter().find_map(|table| table.advance(c));
            // Greek and Cyrillic are among the full-width signs, but most fonts set them as letters.
            let is_wide = || is_full_width(c) && !(c < '\u{1100}' && c.is_alphabetic());
            match advance.or_else(|| is_wide().then_some(1.0))? {
                1.0 if script_of(c) == Script::Symbol => own('○').or(Some(1.0)),
                advance => Some(advance),
            }
        };
        Some(own(c).or_else(fallback)? + self.bold_widening())
    }

    /// The height of the ascenders and descenders together, in ems.
    pub fn height(&self) -> f32 {
        let own = self.real.iter().chain([self.latin()]).find(|candidate| candidate.exact);
        own.map(|candidate| candidate.face.height())
            .or_else(|| self.tables.iter().find_map(|table| table.height))
            .unwrap_or(1.0)
    }

    /// The faces to try for `c`, best first.
    pub fn candidates(&self, c: char) -> impl Iterator<Item = Candidate> {
        let latin_first = script_of(c) == Script::Latin || self.design.latin.is_some();
        let (korean, latin) = self.design.families();
        let style = self.substitute_style();
        let regular = FontStyle { bold: false, ..style };
        let fallbacks = [(korean, regular), (Family::KoreanSans, regular), (latin, style)];
        let symbols = LAST_RESORTS.iter().map(|bundled| (bundled.face(), FontStyle::default()));
        let fallbacks = fallbacks.into_iter().map(|(family, style)| family.face(style));
        self.real
            .iter()
            .chain(latin_first.then(|| self.latin()))
            .chain(std::iter::once_with(|| self.korean()))
            .cloned()
            .chain(fallbacks.chain(symbols).map(Candidate::unstretched))
    }

    /// The bundled face for Hangul, Hanja and symbols.
    pub fn korean(&self) -> &Candidate {
        self.korean.get_or_init(|| {
            let face = self.design.families().0.face(self.substitute_style());
            let stretch = self.compare(face.0, "가").0.clamp(HANGUL_STRETCH.0, HANGUL_STRETCH.1);
            Candidate { stretch, ..Candidate::unstretched(face) }
        })
    }

    /// The bundled face for Latin letters: the one whose proportions are nearest.
    fn latin(&self) -> &Candidate {
        self.latin.get_or_init(|| {
            let style = self.substitute_style();
            if let Some(family) = self.design.latin {
                let exact = self.tables.is_empty();
                return Candidate { exact, ..Candidate::unstretched(family.face(style)) };
            }
            let korean = self.korean();
            let (stretch, misfit) = self.compare(&korean.face, LATIN_SAMPLE);
            let other = self.design.families().1.face(style);
            let (other_stretch, other_misfit) = self.compare(other.0, LATIN_SAMPLE);
            let limit = |stretch: f32| stretch.clamp(LATIN_STRETCH.0, LATIN_STRETCH.1);
            if (stretch - korean.stretch).abs() < SAME_STRETCH {
                korean.clone()
            } else if other_misfit < misfit {
                Candidate { stretch: limit(other_stretch), ..Candidate::unstretched(other) }
            } else {
                Candidate { stretch: limit(stretch), ..korean.clone() }
            }
        })
    }

    /// How many times wider `sample` is in this font than in `face`, and the sum of the
    /// differences between their advances.
    fn compare(&self, face: &Face, sample: &str) -> (f32, f32) {
        let pairs =
            sample.chars().filter_map(|c| Some((self.advance(c)?, face.advance(face.glyph(c)?))));
        let pairs = pairs.map(|(named, own)| (named - self.bold_widening(), own));
        let (named, own, misfit) = pairs.fold((0.0, 0.0, 0.0), |(named, own, misfit), (a, b)| {
            (named + a, own + b, misfit + (a - b).abs())
        });
        (if own > 0.0 { named / own } else { 1.0 }, misfit)
    }
}

/// The tables of a font. One that was never measured has those of the substitute that the
/// document records, as it has in Hancom, or those of a typical font of Hancom's own format.
fn tables(font: &FontFace, design: Design, bold: bool) -> Vec<&'static WidthTable> {
    let typical = if design.serif { TYPICAL_HFT_SERIF } else { TYPICAL_HFT_SANS };
    let stand_ins =
        [font.substitute.as_deref(), (font.technology == FontTechnology::Hft).then_some(typical)];
    let stand_ins = stand_ins.into_iter().flatten().filter(|_| design.latin.is_none());
    let mut tables = [font.name.as_str()]
        .into_iter()
        .chain(stand_ins)
        .map(|name| WidthTable::find(&normalise(name), bold));
    tables.find(|tables| !tables.is_empty()).unwrap_or_default()
}

impl Candidate {
    /// A substitute at its own width.
    pub fn unstretched((face, style): (&Face, FontStyle)) -> Self {
        Self { face: face.clone(), style, stretch: 1.0, exact: false }
    }
}

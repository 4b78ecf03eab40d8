//! A font that a document names, in one style: its advances, and the faces that draw it.

use std::cell::OnceCell;
use std::rc::Rc;

use super::advances::{Advances, Estimate, has_table, was_probably_missing};
use super::bundled::{Family, LAST_RESORTS, Typeface};
use super::candidate::{Candidate, Offer};
use super::classify::Design;
use super::likeness::Likeness;
use super::source::Loader;
use super::{FontStyle, Widths, emoji, script_of};
use crate::model::{FontFace, Script};

/// Letters and digits in about the proportions of ordinary text.
const LATIN_SAMPLE: &str = "aeeinorstlcdhmupAEST0012";
/// The limits on how far a substitute's Hangul and its Latin letters are widened or narrowed.
const HANGUL_STRETCH: (f32, f32) = (0.5, 1.04);
const LATIN_STRETCH: (f32, f32) = (0.8, 1.08);
/// Latin letters take the stretch of the Hangul when theirs is this close, and share its runs.
const SAME_STRETCH: f32 = 0.05;

pub struct NamedFont {
    /// What the document says of it.
    pub source: Rc<FontFace>,
    pub style: FontStyle,
    /// The font itself, if it is embedded, given or installed, or what the user mapped it to.
    pub real: Option<Offer>,
    pub widths: Widths,
    design: Design,
    advances: Advances,
    likeness: Option<&'static Likeness>,
    korean: OnceCell<Offer>,
    latin: OnceCell<Offer>,
    loader: Rc<Loader>,
}

impl NamedFont {
    /// `estimate` is what the document's lines show of the font's family, if anything.
    pub fn new(
        font: &FontFace,
        style: FontStyle,
        real: Option<Offer>,
        estimate: Option<Estimate>,
        loader: Rc<Loader>,
    ) -> Self {
        let design = Design::of(font);
        let is_real = real.as_ref().is_some_and(|real| real.exact);
        let estimate = estimate.filter(|_| !is_real);
        let is_known = is_real
            || design.latin.is_some()
            || (has_table(&font.name) && !was_probably_missing(font));
        let widths = match estimate {
            Some(estimate) if !is_known || estimate != Estimate::default() => Widths::Estimated,
            _ if is_known => Widths::Known,
            _ => Widths::Guessed,
        };
        let mut advances = Advances::new(font, design, style.bold, estimate.unwrap_or_default());
        advances.hft &= real.is_none();
        // A font in other widths than its own was not the one that Hancom drew.
        let likeness = (widths == Widths::Known && design.latin.is_none())
            .then(|| Likeness::of(&font.name, style.bold && !advances.stroked))
            .flatten();
        Self {
            source: Rc::new(font.clone()),
            style,
            real,
            widths,
            design,
            advances,
            likeness,
            korean: OnceCell::new(),
            latin: OnceCell::new(),
            loader,
        }
    }

    /// The advances that it would have under `estimate`.
    pub fn advances_if(&self, estimate: Estimate) -> Advances {
        Advances::new(&self.source, self.design, self.style.bold, estimate)
    }

    /// The style that a substitute is drawn in.
    pub fn substitute_style(&self) -> FontStyle {
        FontStyle {
            bold: (self.style.bold && !self.advances.stroked) || self.design.heavy,
            ..self.style
        }
    }

    /// Whether a face with this font's own advances and kerning is at hand.
    pub fn has_own_metrics(&self) -> bool {
        self.real.as_ref().map_or(self.design.latin.is_some(), |real| real.exact)
    }

    /// Whether Hancom sets this bold in the advances of the regular, although it has its own.
    pub fn ignores_own_bold(&self) -> bool {
        self.advances.ignore_own_bold()
    }

    /// The gap between its lines in ems, if we know it to have no East Asian characters.
    pub fn latin_line_gap(&self) -> Option<f32> {
        self.design
            .latin
            .is_some()
            .then(|| self.real.as_ref().unwrap_or(self.latin()).first(&self.loader).face.line_gap())
    }

    /// Whether it is in Hancom's own format.
    pub fn is_hft(&self) -> bool {
        self.advances.hft
    }

    /// The advance of `c` in ems, unless nothing is known about it.
    pub fn advance(&self, c: char) -> Option<f32> {
        self.advances.of(c)
    }

    /// The height of the ascenders and descenders together, in ems.
    pub fn height(&self) -> f32 {
        let own = self.real.iter().chain([self.latin()]).find(|candidate| candidate.exact);
        own.map(|candidate| candidate.first(&self.loader).face.height())
            .or_else(|| self.advances.height())
            .unwrap_or(1.0)
    }

    /// The faces that have `c`, best first.
    pub fn candidates(&self, c: char) -> impl Iterator<Item = Candidate> {
        let latin_first = script_of(c) == Script::Latin || self.design.latin.is_some();
        let (korean, latin) = self.design.families();
        let style = self.substitute_style();
        let regular = FontStyle { bold: false, ..style };
        let fallbacks = [(korean, regular), (Family::KoreanSans, regular), (latin, style)];
        let fallbacks = fallbacks.into_iter().map(|(family, style)| family.typeface(style));
        self.real
            .clone()
            .into_iter()
            .chain(self.fitted(c))
            .chain(latin_first.then(|| self.latin().clone()))
            .chain(std::iter::once_with(|| self.korean().clone()))
            .chain(fallbacks.map(Offer::bundled))
            .chain(emoji::is_pictograph(c).then(emoji::offer))
            .chain(LAST_RESORTS.map(Offer::bundled))
            .chain([emoji::offer()])
            .flat_map(move |offer| offer.having(c, &self.loader))
    }

    /// The faces to try for a `cluster` whose first character is drawn as `first`, best first.
    pub fn cluster_candidates(
        &self,
        cluster: &str,
        first: char,
    ) -> impl Iterator<Item = Candidate> {
        let emoji = emoji::is_sequence(cluster).then(emoji::offer).into_iter();
        emoji.flat_map(move |offer| offer.having(first, &self.loader)).chain(self.candidates(first))
    }

    /// The bundled typeface that was fitted to this font for the class of `c`, if one was.
    fn fitted(&self, c: char) -> Option<Offer> {
        let fit = self.likeness?.fit(c)?;
        Some(Offer { stretch: fit.width, fit: Some(fit), ..self.in_measured_weight(fit.typeface)? })
    }

    /// A typeface that has the weight of the measured font. If that is a regular, Hancom strokes it
    /// for a bold, however heavy it is already.
    fn in_measured_weight(&self, typeface: &'static Typeface) -> Option<Offer> {
        let style = FontStyle { bold: self.likeness?.bold, italic: false };
        Some(Offer { style, ..Offer::bundled(typeface) })
    }

    /// The bundled typeface for the Hangul, Hanja and symbols that have no fit.
    pub fn korean(&self) -> &Offer {
        self.korean.get_or_init(|| {
            let measured = self.likeness.and_then(|likeness| likeness.hangul.as_ref());
            let usual = || self.design.families().0.typeface(self.substitute_style());
            let typeface = measured.map_or_else(usual, |fit| fit.typeface);
            let stretch = self.compare(typeface, "가").0.clamp(HANGUL_STRETCH.0, HANGUL_STRETCH.1);
            let offer = measured.and_then(|_| self.in_measured_weight(typeface));
            Offer { stretch, ..offer.unwrap_or_else(|| Offer::bundled(typeface)) }
        })
    }

    /// The bundled typeface for Latin letters: the one whose proportions are nearest.
    fn latin(&self) -> &Offer {
        self.latin.get_or_init(|| {
            let style = self.substitute_style();
            let limit = |stretch: f32| stretch.clamp(LATIN_STRETCH.0, LATIN_STRETCH.1);
            if let Some(family) = self.design.latin {
                let (typeface, exact) = (family.typeface(style), self.advances.are_blank());
                let stretch =
                    if exact { 1.0 } else { limit(self.compare(typeface, LATIN_SAMPLE).0) };
                return Offer { exact, stretch, ..Offer::bundled(typeface) };
            }
            let korean = self.korean();
            let (korean_family, other_family) = self.design.families();
            let (stretch, misfit) = self.compare(korean_family.typeface(style), LATIN_SAMPLE);
            let other = other_family.typeface(style);
            let (other_stretch, other_misfit) = self.compare(other, LATIN_SAMPLE);
            if (stretch - korean.stretch).abs() < SAME_STRETCH {
                korean.clone()
            } else if other_misfit < misfit {
                Offer { stretch: limit(other_stretch), ..Offer::bundled(other) }
            } else {
                Offer { stretch: limit(stretch), ..korean.clone() }
            }
        })
    }

    /// How many times wider `sample` is in this font than in `typeface`, and the sum of the
    /// differences between their advances.
    fn compare(&self, typeface: &Typeface, sample: &str) -> (f32, f32) {
        let pairs = sample.chars().filter_map(|c| Some((self.advance(c)?, typeface.advance(c)?)));
        let pairs = pairs.map(|(named, own)| (named - self.advances.bold_widening(), own));
        let (named, own, misfit) = pairs.fold((0.0, 0.0, 0.0), |(named, own, misfit), (a, b)| {
            (named + a, own + b, misfit + (a - b).abs())
        });
        (if own > 0.0 { named / own } else { 1.0 }, misfit)
    }
}

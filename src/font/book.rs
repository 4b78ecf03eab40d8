//! The fonts of one document.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::advances::{Advances, Estimate, has_table};
use super::bundled::{MATH, PRIVATE_SYMBOLS};
use super::candidate::{Candidate, Offer};
use super::classify::Design;
use super::name::Name;
use super::named::NamedFont;
use super::private_use::{HANCOM_SYMBOLS, Meaning};
use super::shaping::Answers;
use super::source::Loader;
use super::{Face, FaceId, Fitted, FontId, FontStyle, Fonts, Widths, fit, private_use};
use crate::Error;
use crate::model::{FontFace, FontTechnology};

/// The width in ems of the stroke with which Hancom makes a bold of a regular face.
const FAKE_BOLD_STROKE: f32 = 0.02;

/// What tells named fonts apart: name, substitute, technology, whether it is embedded, and style.
type FontKey = (String, Option<String>, FontTechnology, bool, FontStyle);

/// The fonts of one document, with their caches.
pub struct FontBook {
    fonts: Fonts,
    loader: Rc<Loader>,
    ids: RefCell<FxHashMap<FontKey, FontId>>,
    named: RefCell<Vec<Rc<NamedFont>>>,
    /// The fonts that the document carries, by name.
    embedded: RefCell<FxHashMap<String, Option<Face>>>,
    /// What the document's lines show of the widths of its fonts, by family.
    estimates: RefCell<FxHashMap<String, Estimate>>,
    faces: RefCell<Vec<Face>>,
    glyphs: RefCell<FxHashMap<(FontId, char), Fitted>>,
    /// The faces of the clusters that were shaped, by their first character.
    clusters: RefCell<FxHashMap<(FontId, char), FaceId>>,
    pub(super) shaping: Answers,
    /// How many answers had to be worked out, since that was last asked.
    searches: Cell<usize>,
}

/// A font that a document's text is set in, and what draws it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct UsedFont {
    /// The name in the document.
    pub name: String,
    /// The families that draw its characters, the most used first.
    pub drawn_with: Vec<String>,
    /// The font itself was not at hand.
    pub substituted: bool,
}

impl FontBook {
    pub fn new(fonts: &Fonts) -> Self {
        Self {
            fonts: fonts.clone(),
            loader: Rc::new(fonts.loader()),
            ids: RefCell::default(),
            named: RefCell::default(),
            embedded: RefCell::default(),
            estimates: RefCell::default(),
            faces: RefCell::default(),
            glyphs: RefCell::default(),
            clusters: RefCell::default(),
            shaping: Answers::default(),
            searches: Cell::new(0),
        }
    }

    /// The font that a document names as `face`, in one style.
    pub fn font(&self, face: &FontFace, style: FontStyle) -> FontId {
        let key = (
            face.name.clone(),
            face.substitute.clone(),
            face.technology,
            face.embedded.is_some(),
            style,
        );
        *self.ids.borrow_mut().entry(key).or_insert_with(|| {
            let mut named = self.named.borrow_mut();
            let real = self.fonts.find(&face.name, self.embedded(face).as_ref(), style);
            let estimate = self.estimates.borrow().get(&Name::parse(&face.name).family).copied();
            named.push(Rc::new(NamedFont::new(
                face,
                style,
                real,
                estimate,
                Rc::clone(&self.loader),
            )));
            FontId(named.len() as u32 - 1)
        })
    }

    /// The name of the family of `face`, if the document may have been set in other widths than
    /// ours. That is so where we have neither the font nor a table, and where a substitute is
    /// recorded, because Hancom records one on a machine that lacks the font.
    pub fn doubted_family(&self, face: &FontFace) -> Option<String> {
        let is_known = || has_table(&face.name) || Design::of(face).latin.is_some();
        let was_missing = face.substitute.as_ref().is_some_and(|other| *other != face.name);
        let is_at_hand = || {
            let found = || self.fonts.find(&face.name, None, FontStyle::default());
            face.embedded.is_some() || found().is_some_and(|real| real.exact)
        };
        ((was_missing || !is_known()) && !is_at_hand()).then(|| Name::parse(&face.name).family)
    }

    /// What the document says of `font`.
    pub fn named_face(&self, font: FontId) -> Rc<FontFace> {
        Rc::clone(&self.named(font).source)
    }

    /// The advances that `font` would have under `estimate`.
    pub fn advances_if(&self, font: FontId, estimate: Estimate) -> Advances {
        self.named(font).advances_if(estimate)
    }

    /// Forgets all fonts and glyphs, and from now on gives each family in `estimates` those widths.
    /// No id that was handed out before may be used again.
    pub fn begin_again_with(&self, estimates: FxHashMap<String, Estimate>) {
        self.estimates.replace(estimates);
        self.ids.take();
        self.named.take();
        self.faces.take();
        self.glyphs.borrow_mut().clear();
        self.clusters.take();
        self.shaping.clear();
    }

    /// The font file that the document carries for `font`, read once for all its styles.
    fn embedded(&self, font: &FontFace) -> Option<Face> {
        let blob = font.embedded.as_ref()?;
        let read = || Face::new(Arc::new(blob.load().ok()?), 0);
        self.embedded.borrow_mut().entry(font.name.clone()).or_insert_with(read).clone()
    }

    /// The glyph for one character, from a fallback if need be.
    #[inline]
    pub fn glyph(&self, font: FontId, c: char) -> Fitted {
        let cached = self.glyphs.borrow().get(&(font, c)).copied();
        cached.unwrap_or_else(|| self.find_glyph(font, c))
    }

    /// How often a glyph had to be found or text shaped, since this was last asked.
    #[inline]
    pub fn take_searches(&self) -> usize {
        self.searches.take()
    }

    pub(super) fn count_search(&self) {
        self.searches.update(|count| count + 1);
    }

    /// Notes that `face` draws a cluster of `font` that starts with `first`.
    pub(super) fn note_cluster(&self, font: FontId, first: char, face: &Face) {
        self.clusters.borrow_mut().insert((font, first), self.plain_glyph(face, 0).face);
    }

    #[cold]
    fn find_glyph(&self, font: FontId, c: char) -> Fitted {
        self.count_search();
        let named = self.named(font);
        let (mut candidate, mut id) = self.choose(&named, c);
        let own = candidate.face.advance(id);
        let advance = match private_use::meaning(&named.source.name, c) {
            Meaning::Plain if named.ignores_own_bold() => named.advance(c).unwrap_or(own),
            _ if candidate.exact && id != 0 => own,
            _ if private_use::LINE_PIECES.contains(&c) => 0.5,
            Meaning::Wingdings { .. } => private_use::WINGDINGS_ADVANCE,
            Meaning::Like(_) if c < HANCOM_SYMBOLS => own,
            _ => named.advance(c).unwrap_or(own),
        };
        // A placeholder's advance says nothing, and must not make us ask for further files.
        let is_substitute = !candidate.exact && !self.loader.is_placeholder(&candidate.face);
        if is_substitute && (!fit::suits(own, advance) || c == '․') {
            // Punctuation comes in several widths, and another form may suit as it is. Korean
            // fonts draw the one-dot leader as a middle dot.
            let forms = fit::other_forms(c).map(|form| self.choose(&named, form));
            let misfit =
                |(candidate, id): &(Candidate, u16)| (candidate.face.advance(*id) - advance).abs();
            let best =
                forms.filter(|(_, id)| *id != 0).min_by(|a, b| misfit(a).total_cmp(&misfit(b)));
            (candidate, id) = best.unwrap_or((candidate, id));
        }
        let fit::Placement { scale_x, dx } =
            fit::place(&candidate.face, id, c, advance, candidate.stretch);
        let glyph = candidate.adjust(Fitted {
            advance,
            scale_x,
            dx,
            ..self.unfitted(&named, &candidate, id)
        });
        self.glyphs.borrow_mut().insert((font, c), glyph);
        glyph
    }

    /// The first face that has `c` or its standard equivalent, with the glyph.
    pub(super) fn choose(&self, named: &NamedFont, c: char) -> (Candidate, u16) {
        let (private, standard) = match private_use::meaning(&named.source.name, c) {
            Meaning::Plain => ((c >= HANCOM_SYMBOLS).then_some(c), c),
            Meaning::Wingdings { code, like } => (Some(code), like),
            Meaning::Like(like) => (None, like),
        };
        let own_symbol = |code| {
            let (symbols, id) = Offer::bundled(PRIVATE_SYMBOLS).find(code, &self.loader)?;
            // A full-width symbol takes the named font's full width.
            Some((Candidate { exact: symbols.face.advance(id) != 1.0, ..symbols }, id))
        };
        let substitute = || {
            let candidate = named.candidates(standard).next()?;
            candidate.face.glyph(standard).map(|id| (candidate, id))
        };
        let real = named.real.as_ref().and_then(|real| real.find(c, &self.loader));
        real.or_else(|| private.and_then(own_symbol))
            .or_else(substitute)
            .or_else(|| self.fonts.covering(standard)?.find(standard, &self.loader))
            .unwrap_or_else(|| (named.korean().first(&self.loader), 0))
    }

    /// The glyph of `c` in the first mathematics font that has it.
    pub fn math_glyph(&self, c: char) -> Option<Fitted> {
        let find = |typeface| Offer::bundled(typeface).find(c, &self.loader);
        MATH.into_iter().find_map(find).map(|(candidate, id)| self.plain_glyph(&candidate.face, id))
    }

    /// Fails if text was set without a bundled file that the source of fonts did not supply.
    pub fn check_files(&self) -> Result<(), Error> {
        self.loader.check()
    }

    /// A glyph at its own size, with the bold and the italic that its face lacks made up.
    pub(super) fn unfitted(&self, named: &NamedFont, candidate: &Candidate, id: u16) -> Fitted {
        let fake_bold = named.style.bold && !candidate.style.bold;
        Fitted {
            embolden: if fake_bold { FAKE_BOLD_STROKE } else { 0.0 },
            slant: named.style.italic && !candidate.style.italic,
            ..self.plain_glyph(&candidate.face, id)
        }
    }

    /// A glyph of `face` just as the face has it.
    pub fn plain_glyph(&self, face: &Face, id: u16) -> Fitted {
        let mut faces = self.faces.borrow_mut();
        let index = faces.iter().position(|known| known == face).unwrap_or_else(|| {
            faces.push(face.clone());
            faces.len() - 1
        });
        Fitted {
            face: FaceId(index as u32),
            id,
            advance: face.advance(id),
            scale: 1.0,
            scale_x: 1.0,
            dx: 0.0,
            dy: 0.0,
            embolden: 0.0,
            slant: false,
        }
    }

    pub(super) fn named(&self, font: FontId) -> Rc<NamedFont> {
        self.named.borrow()[font.0 as usize].clone()
    }

    /// The width of the named font's own space, in ems.
    pub fn space(&self, font: FontId) -> f32 {
        self.glyph(font, ' ').advance
    }

    /// Whether the named font is in Hancom's own format, whose advances are rounded another way.
    pub fn is_hft(&self, font: FontId) -> bool {
        self.named(font).is_hft()
    }

    /// How well the named font's advances are known.
    pub fn widths(&self, font: FontId) -> Widths {
        self.named.borrow()[font.0 as usize].widths
    }

    /// The height of a line in ems, for paragraphs that take it from the font.
    pub fn line_height(&self, font: FontId) -> f32 {
        self.named(font).height()
    }

    /// The gap between lines in ems, for a font that we know to have no East Asian characters.
    pub fn latin_line_gap(&self, font: FontId) -> Option<f32> {
        self.named(font).latin_line_gap()
    }

    pub fn face(&self, id: FaceId) -> Face {
        self.faces.borrow()[id.0 as usize].clone()
    }

    /// Whether `id` stands for `face`.
    #[inline]
    pub fn is_face(&self, id: FaceId, face: &Face) -> bool {
        self.faces.borrow()[id.0 as usize] == *face
    }

    /// The fonts that text has been set in so far, by name.
    pub fn used(&self) -> Vec<UsedFont> {
        let named = self.named.borrow();
        let families: Vec<String> = self.faces.borrow().iter().map(Face::family).collect();
        let mut counts = std::collections::BTreeMap::<_, FxHashMap<&str, usize>>::new();
        let mut drawn = self.clusters.borrow().clone();
        drawn.extend(self.glyphs.borrow().iter().map(|(&key, glyph)| (key, glyph.face)));
        for ((font, _), face) in drawn.into_iter().filter(|((_, c), _)| *c != ' ') {
            let font = &named[font.0 as usize];
            let substituted = !font.real.as_ref().is_some_and(|real| real.exact);
            let family = &families[face.0 as usize];
            *counts
                .entry((&font.source.name, substituted))
                .or_default()
                .entry(family)
                .or_default() += 1;
        }
        let used = counts.into_iter().map(|((name, substituted), counts)| {
            let mut counts: Vec<_> = counts.into_iter().collect();
            counts.sort_by_key(|&(family, count)| (std::cmp::Reverse(count), family));
            let drawn_with = counts.into_iter().map(|(family, _)| family.to_owned()).collect();
            UsedFont { name: name.clone(), drawn_with, substituted }
        });
        used.collect()
    }
}

//! Text whose glyphs depend on their neighbours, kerning, and vertical forms.

use std::cell::RefCell;

use harfrust::{Buffer, Direction, Feature, ShapeOptions, ShaperFont, Tag};
use rustc_hash::FxHashMap;

use super::named::NamedFont;
use super::{Face, Fitted, FontBook, FontId, is_invisible, private_use, script_of, syllables};
use crate::model::Script;

/// What the shaper has answered.
#[derive(Default)]
pub(super) struct Answers {
    pairs: RefCell<FxHashMap<(FontId, char, char), f32>>,
    vertical: RefCell<FxHashMap<(FontId, char), Option<Fitted>>>,
}

impl Answers {
    pub fn clear(&self) {
        self.pairs.take();
        self.vertical.take();
    }
}

/// A glyph of shaped text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Shaped {
    pub glyph: Fitted,
    /// The byte offset in the text of the cluster that it belongs to.
    pub cluster: usize,
}

impl FontBook {
    /// The glyphs of `text`, which is one cluster or one word of one script, from left to right.
    pub fn shape(&self, font: FontId, text: &str) -> Vec<Shaped> {
        self.count_search();
        let mut buffer = Buffer::new();
        let mut chars = Vec::new();
        for (at, c) in text.char_indices() {
            match private_use::old_hangul(c) {
                Some(jamo) => chars.extend(jamo.chars().map(|jamo| (at, jamo))),
                None => chars.push((at, c)),
            }
        }
        syllables::respell(&mut chars);
        let Some(&(_, first)) = chars.first() else { return Vec::new() };
        let named = self.named(font);
        let covers =
            |face: &Face| chars.iter().all(|&(_, c)| is_invisible(c) || face.glyph(c).is_some());
        let candidate =
            named.cluster_candidates(text, first).find(|candidate| covers(&candidate.face));
        let candidate = candidate.unwrap_or_else(|| self.choose(&named, first).0);
        self.note_cluster(font, first, &candidate.face);
        for &(at, c) in &chars {
            buffer.push(c.into(), at as u32);
        }
        if run_shaper(&candidate.face, &mut buffer, &[]).is_none() {
            let unshaped = |(cluster, c)| Shaped { glyph: self.glyph(font, c), cluster };
            return text.char_indices().map(unshaped).collect();
        }

        // Hangul fills the named font's syllable; other scripts keep their own advances.
        let syllable = (script_of(first) == Script::Hangul).then(|| self.glyph(font, '가').advance);
        let unit = candidate.face.unit() * candidate.stretch;
        let glyphs = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
        let mut spare = 0.0;
        let shaped = glyphs.map(|(info, position)| {
            let own = position.x_advance as f32 * unit;
            let advance = syllable.filter(|_| own > 0.0).unwrap_or(own);
            if own > 0.0 {
                spare = (advance - own) / 2.0;
            }
            let glyph = Fitted {
                advance,
                scale_x: candidate.stretch,
                dx: position.x_offset as f32 * unit + if own > 0.0 { spare } else { -spare },
                dy: -position.y_offset as f32 * candidate.face.unit(),
                ..self.unfitted(&named, &candidate, info.glyph_id as u16)
            };
            Shaped { glyph: candidate.adjust(glyph), cluster: info.cluster as usize }
        });
        shaped.collect()
    }

    /// A combining mark by itself, at its own size.
    pub fn mark(&self, font: FontId, mark: char) -> Fitted {
        let named = self.named(font);
        let (candidate, id) = self.choose(&named, mark);
        self.plain_glyph(&candidate.face, id)
    }

    /// The ems by which kerning changes the advance of `left` when `right` follows it. Only a
    /// face with the named font's own metrics kerns: a substitute's pairs would move line breaks.
    pub fn kerning(&self, font: FontId, left: char, right: char) -> f32 {
        let named = self.named(font);
        if !named.has_own_metrics() {
            return 0.0;
        }
        let mut pairs = self.shaping.pairs.borrow_mut();
        *pairs.entry((font, left, right)).or_insert_with(|| self.find_kerning(&named, left, right))
    }

    fn find_kerning(&self, named: &NamedFont, left: char, right: char) -> f32 {
        self.count_search();
        let (candidate, id) = self.choose(named, left);
        if !candidate.exact || candidate.face.glyph(right).is_none() {
            return 0.0;
        }
        let mut buffer = Buffer::new();
        buffer.push_codepoints(&[left.into(), right.into()]);
        let no_ligatures = [Feature::new(Tag::new(b"liga"), 0, ..)];
        match run_shaper(&candidate.face, &mut buffer, &no_ligatures)
            .map(|()| buffer.glyph_positions())
        {
            Some([first, _]) => {
                first.x_advance as f32 * candidate.face.unit() - candidate.face.advance(id)
            }
            _ => 0.0,
        }
    }

    /// The form that `c` takes in vertical text, to be drawn upright in a full em, if it has one.
    pub fn vertical_glyph(&self, font: FontId, c: char) -> Option<Fitted> {
        let mut forms = self.shaping.vertical.borrow_mut();
        *forms.entry((font, c)).or_insert_with(|| self.find_vertical_glyph(font, c))
    }

    fn find_vertical_glyph(&self, font: FontId, c: char) -> Option<Fitted> {
        let named = self.named(font);
        let (candidate, id) = self.choose(&named, c);
        let mut buffer = Buffer::new();
        buffer.push(c.into(), 0);
        buffer.set_direction(Direction::TopToBottom);
        run_shaper(&candidate.face, &mut buffer, &[])?;
        let vertical = buffer.glyph_infos().first()?.glyph_id as u16;
        (vertical != id).then(|| self.unfitted(&named, &candidate, vertical))
    }
}

fn run_shaper(face: &Face, buffer: &mut Buffer, features: &[Feature]) -> Option<()> {
    buffer.guess_segment_properties();
    harfrust::shape(&ShaperFont::new(face.font()), buffer, ShapeOptions::new().features(features))
        .ok()
}

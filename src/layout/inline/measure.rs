//! From text to atoms with their advances.

use super::Composed;
use super::atom::{Atom, AtomKind, Stretch};
use super::compound::Compound;
use crate::font::{
    follows_vertical_line, is_full_width, is_invisible, is_upright_in_vertical_text,
    leading_cluster, script_of,
};
use crate::geometry::floor_to_layout_unit;
use crate::layout::context::Engine;
use crate::layout::styles::CharStyle;
use crate::model::{
    CharShape, FIXED_SPACE, Hu, NO_BREAK_SPACE, SOFT_HYPHEN, Script, TextDirection, TextPos,
};
use crate::page::PlainText;
use crate::work::{Limited, Task};

/// An ordinary space is half an em whatever the font, and a fixed space a quarter.
const SPACES_TO_AN_EM: i32 = 2;
const FIXED_SPACES_TO_AN_EM: i32 = 4;
/// The automatic gap between Hangul and Latin letters or digits is an eighth.
const AUTOMATIC_GAPS_TO_AN_EM: i32 = 8;

/// Measures text of one stretch.
pub struct Measurer<'m, 'a> {
    pub engine: &'m Engine<'a>,
    pub stretch: Stretch<'m>,
    /// The index that atoms name the stretch by.
    pub index: u32,
    pub direction: TextDirection,
    pub atoms: &'m mut Vec<Atom>,
    pub compounds: &'m mut Vec<Compound>,
}

impl Measurer<'_, '_> {
    /// Adds the atoms of `text`, which begins at `pos`.
    pub fn text(&mut self, mut text: &str, mut pos: TextPos) -> Limited<()> {
        let shape = &self.engine.document.char_shapes[self.stretch.shape];
        let mut script = Script::Hangul;
        let mut own = self.stretch.style(self.engine, script);
        while let Some(c) = text.chars().next() {
            if script_of(c) != script {
                script = script_of(c);
                own = self.stretch.style(self.engine, script);
            }
            let units = if let Some(cluster) = leading_cluster(text) {
                text = &text[cluster.len()..];
                self.engine.work.spend([(Task::Glyph, cluster.chars().count())])?;
                self.cluster(cluster, c, own, shape, pos);
                cluster.encode_utf16().count()
            } else {
                text = &text[c.len_utf8()..];
                self.char(c, text, script, own, shape, pos);
                c.len_utf16()
            };
            pos.0 = pos.0.saturating_add(units as u32);
            let searches = self.engine.fonts.take_searches();
            self.engine.work.spend([(Task::Measurement, 1), (Task::Glyph, searches)])?;
        }
        Ok(())
    }

    #[inline]
    fn char(
        &mut self,
        c: char,
        after: &str,
        script: Script,
        own: CharStyle,
        shape: &CharShape,
        pos: TextPos,
    ) {
        let fonts = self.engine.fonts;
        let mut kind = if c == ' ' { AtomKind::Space } else { AtomKind::Char(c, script) };
        let advance = match c {
            ' ' | NO_BREAK_SPACE if shape.font_space => own.advance(fonts.space(own.font)),
            ' ' | NO_BREAK_SPACE => own.blank(SPACES_TO_AN_EM),
            FIXED_SPACE => {
                self.stretch.style(self.engine, Script::Latin).blank(FIXED_SPACES_TO_AN_EM)
            }
            SOFT_HYPHEN => own.advance(0.0),
            _ if is_invisible(c) => {
                kind = AtomKind::Compound(c, self.compounds.len() as u32);
                self.compounds.push(Compound::default());
                own.advance(0.0)
            }
            _ if stands_upright(self.direction, c) => own.advance(1.0),
            _ => {
                let next = shape.kerning.then(|| after.chars().next()).flatten();
                let kerning = next.map_or(0.0, |next| fonts.kerning(own.font, c, next));
                own.advance(fonts.glyph(own.font, c).advance + kerning)
            }
        };
        self.atoms.push(Atom::new(kind, pos, advance, self.index));
    }

    #[cold]
    fn cluster(
        &mut self,
        text: &str,
        first: char,
        own: CharStyle,
        shape: &CharShape,
        pos: TextPos,
    ) {
        let mut set = PlainText::default();
        let look = own.look(shape.color);
        let ems = set.add_cluster(self.engine.fonts, text, look);
        set.width = Hu::from_pt((ems * look.style.size * look.style.scale_x).into()).pt();
        let compound = Compound { set, ..Compound::default() };
        let kind = AtomKind::Compound(first, self.compounds.len() as u32);
        self.atoms.push(Atom::new(kind, pos, own.advance(ems), self.index));
        self.compounds.push(compound);
    }
}

/// Whether `c` is turned back to stand upright in text that runs in `direction`.
#[inline]
pub fn stands_upright(direction: TextDirection, c: char) -> bool {
    match direction {
        TextDirection::Horizontal => false,
        TextDirection::Vertical => is_upright_in_vertical_text(c),
        TextDirection::VerticalUpright => !follows_vertical_line(c),
    }
}

/// Adds the spacing that the paragraph asks for: automatic gaps, and the character grid.
pub fn space_out(engine: &Engine, paragraph: &mut Composed) {
    let Composed { shape, atoms, stretches, .. } = paragraph;
    if shape.space_hangul_latin || shape.space_hangul_digit {
        let parts = |hangul: &Atom, other: &Atom| match (hangul.kind, other.kind) {
            (AtomKind::Char(_, Script::Hangul), AtomKind::Char(c, Script::Latin)) => {
                (shape.space_hangul_latin && c.is_alphabetic())
                    || (shape.space_hangul_digit && c.is_ascii_digit())
            }
            _ => false,
        };
        for at in 1..atoms.len() {
            if parts(&atoms[at - 1], &atoms[at]) || parts(&atoms[at], &atoms[at - 1]) {
                let size =
                    engine.document.char_shapes[stretches[atoms[at].stretch as usize].shape].size;
                atoms[at - 1].widen(floor_to_layout_unit(size / AUTOMATIC_GAPS_TO_AN_EM));
            }
        }
    }
    // Each full-width character takes whole cells of the grid.
    let grid = paragraph.char_grid;
    if grid > Hu::ZERO {
        for atom in atoms.iter_mut().filter(|atom| atom.character().is_some_and(is_full_width)) {
            atom.widen(Hu((-atom.advance).0.rem_euclid(grid.0)));
        }
    }
}

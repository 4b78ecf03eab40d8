//! From text to atoms with their advances.

use super::Composed;
use super::atom::{Atom, AtomKind, Stretch};
use super::compound::Compound;
use super::style::{CharStyle, style};
use crate::font::{is_full_width, is_invisible, leading_cluster, script_of};
use crate::layout::context::Context;
use crate::layout::geometry::floor_to_grain;
use crate::layout::work::Task;
use crate::model::*;

/// An ordinary space is half an em whatever the font, and a fixed space a quarter.
const SPACES_TO_AN_EM: i32 = 2;
const FIXED_SPACES_TO_AN_EM: i32 = 4;
/// The automatic gap between Hangul and Latin letters or digits is an eighth.
const AUTOMATIC_GAPS_TO_AN_EM: i32 = 8;

/// Measures text of one stretch.
pub struct Measurer<'m, 'a> {
    pub ctx: &'m Context<'a>,
    pub stretch: Stretch<'m>,
    /// The index that atoms name the stretch by.
    pub index: u32,
    pub direction: TextDirection,
    pub atoms: &'m mut Vec<Atom>,
    pub compounds: &'m mut Vec<Compound>,
}

impl Measurer<'_, '_> {
    /// Adds the atoms of `text`, which begins at `pos`.
    pub fn text(&mut self, mut text: &str, mut pos: TextPos) {
        let shape = &self.ctx.document.char_shapes[self.stretch.shape];
        let mut script = Script::Hangul;
        let mut own = style(self.ctx, &self.stretch, script);
        let Context { work, fonts, .. } = self.ctx;
        while let Some(c) = text.chars().next().filter(|_| work.allows(Task::Character, 1)) {
            if script_of(c) != script {
                script = script_of(c);
                own = style(self.ctx, &self.stretch, script);
            }
            let units = if let Some(cluster) = leading_cluster(text) {
                text = &text[cluster.len()..];
                self.cluster(cluster, c, own, shape, pos);
                cluster.encode_utf16().count()
            } else {
                text = &text[c.len_utf8()..];
                self.char(c, text, script, own, shape, pos);
                c.len_utf16()
            };
            pos.0 = pos.0.saturating_add(units as u32);
            work.spend(Task::Glyph, fonts.take_searches());
        }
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
        let fonts = self.ctx.fonts;
        let mut kind = if c == ' ' { AtomKind::Space } else { AtomKind::Char(c, script) };
        let advance = match c {
            ' ' | NO_BREAK_SPACE if shape.font_space => own.advance(fonts.space(own.font)),
            ' ' | NO_BREAK_SPACE => own.blank(SPACES_TO_AN_EM),
            FIXED_SPACE => {
                style(self.ctx, &self.stretch, Script::Latin).blank(FIXED_SPACES_TO_AN_EM)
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
        self.ctx.work.spend(Task::Glyph, text.chars().count());
        let mut compound = Compound::default();
        let ems = compound.add(self.ctx, text, own, shape.color);
        let kind = AtomKind::Compound(first, self.compounds.len() as u32);
        self.atoms.push(Atom::new(kind, pos, own.advance(ems), self.index));
        self.compounds.push(compound);
    }
}

/// Whether `c` is turned back to stand upright in text that runs in `direction`.
#[inline]
pub fn stands_upright(direction: TextDirection, c: char) -> bool {
    // These run along the line, so they lie on their side in any vertical text.
    let follows_line = || " ()[]{}<>-~–—―…‥∼～〈〉《》「」『』【】〔〕（）［］｛｝".contains(c);
    match direction {
        TextDirection::Horizontal => false,
        TextDirection::Vertical => is_full_width(c) && !follows_line(),
        TextDirection::VerticalUpright => !follows_line(),
    }
}

/// Adds the spacing that the paragraph asks for: automatic gaps, and the character grid.
pub fn space_out(ctx: &Context, paragraph: &mut Composed) {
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
                    ctx.document.char_shapes[stretches[atoms[at].stretch as usize].shape].size;
                atoms[at - 1].widen(floor_to_grain(size / AUTOMATIC_GAPS_TO_AN_EM));
            }
        }
    }
    // Each full-width character takes whole cells of the grid.
    let grid = ctx.section.get().char_grid;
    if paragraph.gridded && grid > Hu::ZERO {
        for atom in atoms.iter_mut().filter(|atom| atom.character().is_some_and(is_full_width)) {
            atom.widen(Hu((-atom.advance).0.rem_euclid(grid.0)));
        }
    }
}

//! What stored lines say about the advances of their characters.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::sample::Sampled;
use crate::font::{FontId, WidthClass};
use crate::layout::context::{Context, Engine, PageState};
use crate::layout::inline::{Atom, AtomKind, Composed, LineStart, Setting, next_break};
use crate::layout::styles::CharStyle;
use crate::model::{Hu, LineWrap, Script, StoredLine};
use crate::work::{Limited, Task};

/// The lines of the sample, and the families of fonts in them whose widths are in doubt.
#[derive(Default)]
pub struct Evidence {
    pub families: Vec<Family>,
    pub lines: Vec<Witness>,
    /// The place of each font among the families, unless its widths are beyond doubt.
    members: FxHashMap<FontId, Option<Member>>,
}

/// The weights and styles of one font, which are estimated together.
pub struct Family {
    pub name: String,
    pub fonts: Vec<FontId>,
}

/// A font, by its index in [`Evidence::families`] and in that family's fonts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Member {
    pub family: usize,
    pub font: usize,
}

/// One stored line.
pub struct Witness {
    /// The room that it had for text.
    pub room: Hu,
    /// Its text, which was no wider than the room.
    pub fitted: Text,
    /// What it would have held had it gone on, which was wider. A line that ends its paragraph or
    /// ends in a forced break has none.
    pub overflowed: Option<Text>,
}

/// Some text, whose width is a known part and the advances of the characters in doubt.
#[derive(Default)]
pub struct Text {
    pub known: Hu,
    pub terms: Vec<Term>,
}

/// All occurrences of one character in one style. Hangul syllables count as one character.
pub struct Term {
    pub member: Member,
    pub style: CharStyle,
    pub character: char,
    /// Its advance before any estimate.
    pub usual_ems: f32,
    /// How many there are. A space that may be condensed counts for less than one.
    pub count: f32,
}

impl Evidence {
    pub fn gather<'a>(engine: &'a Engine<'a>, sample: &[Sampled<'a>]) -> Limited<Self> {
        let mut evidence = Self::default();
        for &Sampled { section, paragraph } in sample {
            let page = PageState::first(section);
            let ctx = Context::new(engine, page);
            let paragraph = Composed::measured(&ctx, paragraph, Setting::unbounded())?;
            // Stored breaks made room for prompts and deleted text, which are not measured.
            if !paragraph.omits_text && paragraph.wrap == LineWrap::Break {
                evidence.add_paragraph(engine, &paragraph)?;
            }
        }
        Ok(evidence)
    }

    /// How many fonts the families have in all.
    pub fn fonts(&self) -> usize {
        self.families.iter().map(|family| family.fonts.len()).sum()
    }

    fn add_paragraph(&mut self, engine: &Engine, paragraph: &Composed) -> Limited<()> {
        let lines = &paragraph.source.lines;
        // The pieces of a line that a float divides are broken by other rules.
        if lines.windows(2).any(|pair| pair[0].y == pair[1].y && pair[0].x != pair[1].x) {
            return Ok(());
        }
        let atoms = &paragraph.atoms;
        let first_atom = |line: &StoredLine| atoms.partition_point(|atom| atom.pos < line.start);
        for (number, line) in lines.iter().enumerate() {
            let own = first_atom(line)..lines.get(number + 1).map_or(atoms.len(), first_atom);
            if own.is_empty() {
                continue;
            }
            let next = next_break(engine, paragraph, own.end);
            engine.work.spend([(Task::Measurement, 2 * (next - own.start))])?;
            let indent = paragraph.text_start(LineStart { number, ..LineStart::default() });
            let witness = self.witness(engine, paragraph, own, next, line.width - indent);
            self.lines.extend(witness.filter(|witness| !witness.fitted.terms.is_empty()));
        }
        Ok(())
    }

    /// The line that holds the atoms `own`, and could next have ended before the atom `next`.
    fn witness(
        &mut self,
        engine: &Engine,
        paragraph: &Composed,
        own: Range<usize>,
        next: usize,
        room: Hu,
    ) -> Option<Witness> {
        let (held, longer) = (&paragraph.atoms[own.clone()], &paragraph.atoms[own.start..next]);
        // The width of a tab depends on the widths before it.
        if longer.iter().any(|atom| matches!(atom.kind, AtomKind::Tab)) {
            return None;
        }
        let condense = paragraph.shape.condense.into();
        let mut text = |atoms, condense| self.text(engine, paragraph, atoms, condense);
        let fitted = text(visible(held), condense);
        let is_forced = matches!(held.last()?.kind, AtomKind::LineBreak);
        let overflowed = (!is_forced && longer.len() > held.len()).then(|| {
            // A line also ends at a space that lies past the edge before any is condensed.
            let hangs = held.last().is_some_and(Atom::is_space);
            let blanks = held.len() - visible(held).len();
            let reach = if blanks > 1 { held } else { visible(held) };
            if hangs && width(reach, 0) > width(visible(longer), condense) {
                text(reach, 0)
            } else {
                text(visible(longer), condense)
            }
        });
        Some(Witness { room, fitted, overflowed })
    }

    /// `atoms`, with the spaces between their words condensed by `condense` percent.
    fn text(
        &mut self,
        engine: &Engine,
        paragraph: &Composed,
        atoms: &[Atom],
        condense: i32,
    ) -> Text {
        let mut text = Text { known: width(atoms, condense), terms: Vec::new() };
        for atom in atoms {
            let stretch = paragraph.stretches[atom.stretch as usize];
            let (character, script, count) = match atom.kind {
                AtomKind::Char(c, script) if WidthClass::of(c) == WidthClass::Hangul => {
                    ('가', script, 1.0)
                }
                AtomKind::Char(c, script) if !c.is_whitespace() => (c, script, 1.0),
                AtomKind::Space if engine.document.char_shapes[stretch.shape].font_space => {
                    (' ', Script::Latin, 1.0 - condense as f32 / 100.0)
                }
                _ => continue,
            };
            let style = stretch.style(engine, script);
            let Some(member) = self.member(engine, style.font) else { continue };
            let usual_ems = engine.fonts.glyph(style.font, character).advance;
            text.known -= Hu((style.advance(usual_ems).whole.0 as f32 * count) as i32);
            let is_same = |term: &&mut Term| term.character == character && term.style == style;
            // A long line is searched only so far, and may list a character twice.
            const LOOKED_AT: usize = 32;
            match text.terms.iter_mut().take(LOOKED_AT).find(is_same) {
                Some(term) => term.count += count,
                None => text.terms.push(Term { member, style, character, usual_ems, count }),
            }
        }
        text
    }

    fn member(&mut self, engine: &Engine, font: FontId) -> Option<Member> {
        /// No more families than this are estimated. This is our bound.
        const MOST_FAMILIES: usize = 16;
        let families = &mut self.families;
        *self.members.entry(font).or_insert_with(|| {
            let name = engine.fonts.doubted_family(&engine.fonts.named_face(font))?;
            let family = families.iter().position(|own| own.name == name).unwrap_or(families.len());
            if family == families.len() && family < MOST_FAMILIES {
                families.push(Family { name, fonts: Vec::new() });
            }
            let fonts = &mut families.get_mut(family)?.fonts;
            fonts.push(font);
            Some(Member { family, font: fonts.len() - 1 })
        })
    }
}

/// `atoms` without the spaces and the forced break at their end.
fn visible(atoms: &[Atom]) -> &[Atom] {
    let is_shown = |atom: &Atom| !matches!(atom.kind, AtomKind::Space | AtomKind::LineBreak);
    &atoms[..atoms.iter().rposition(is_shown).map_or(0, |last| last + 1)]
}

/// The room that the line breaker needs for `atoms`.
fn width(atoms: &[Atom], condense: i32) -> Hu {
    let between_words = atoms.iter().skip_while(|atom| atom.is_space());
    let spaces = between_words.filter(|atom| atom.is_space()).map(|atom| atom.advance - atom.gap);
    let whole: Hu = atoms.iter().map(|atom| atom.advance).sum();
    whole - atoms.last().map_or(Hu::ZERO, |last| last.gap) - spaces.sum::<Hu>().percent(condense)
}

//! Finding the simplest widths that explain the stored lines.
//!
//! Each guess has a cost: one for every line that it does not explain, and a price for every way in
//! which it departs from the font's usual widths. The cheapest wins. So a stale line, which no
//! widths explain, costs all guesses alike, and a line or two cannot overturn a table.

use rustc_hash::FxHashMap;

use super::evidence::{Evidence, Term, Text, Witness};
use crate::font::{Advances, Basis, Estimate, FALLBACK_FONTS, FontId, WidthClass, Widths};
use crate::layout::context::Engine;
use crate::work::{Limited, Task};

/// Fonts whose Latin letters and signs are typical of the older and of the newer Korean fonts.
const TYPICAL_FONTS: [&str; 2] = ["바탕", "나눔고딕"];
/// The advances that are tried for a syllable, in steps of 0.004 em: 0.70 to 1.04 em. At 10 pt a
/// step is Hancom's unit of layout.
const HANGUL_STEPS: std::ops::RangeInclusive<u16> = 175..=260;
const STEPS_TO_AN_EM: f32 = 250.0;
/// The factors that are tried for Latin letters, and the ems for a font's own space, likeliest first.
const LATIN_FACTORS: [f32; 9] = [1.0, 0.95, 1.05, 0.9, 1.1, 0.85, 1.15, 0.8, 1.2];
const SPACES: [f32; 4] = [0.3, 0.25, 0.35, 0.5];
/// The fewest broken lines that confirm a guess well enough for its widths to count as estimated.
const LEAST_TO_CONFIRM: usize = 3;

/// The estimate for each family of which the lines say enough.
pub fn all(engine: &Engine, evidence: &Evidence) -> Limited<FxHashMap<String, Estimate>> {
    let mut estimates = vec![None; evidence.families.len()];
    // Families share lines, so the first is fitted again once the others are better known.
    let rounds = evidence.families.len().min(2);
    for family in (0..rounds).flat_map(|_| 0..evidence.families.len()) {
        estimates[family] = Fit::new(engine, evidence, family, &estimates)?.best()?;
    }
    let named = evidence.families.iter().zip(estimates);
    Ok(named.filter_map(|(family, estimate)| Some((family.name.clone(), estimate?))).collect())
}

/// The search for the widths of one family.
struct Fit<'f> {
    engine: &'f Engine<'f>,
    evidence: &'f Evidence,
    family: usize,
    /// The lines in which the family occurs, as bounds on the width of its characters.
    lines: Vec<Bounds<'f>>,
    /// What one departure from the usual widths costs, in lines.
    price: f32,
    has_table: bool,
}

/// What one line says about the family.
struct Bounds<'f> {
    at_most: Bound<'f>,
    more_than: Option<Bound<'f>>,
}

/// Characters of the family, and the room that the rest of their line leaves them.
struct Bound<'f> {
    terms: Vec<&'f Term>,
    room: f32,
}

/// A width for each line's two bounds.
type Sums = Vec<[f32; 2]>;

/// A guess, and how it fares.
#[derive(Clone, Copy)]
struct Trial {
    estimate: Estimate,
    /// The price of its departures, and that with the lines that it misses.
    price: f32,
    cost: f32,
    /// How many of the broken lines it explains.
    explained: usize,
}

impl<'f> Fit<'f> {
    /// Takes the other families to have the widths in `estimates`.
    fn new(
        engine: &'f Engine<'f>,
        evidence: &'f Evidence,
        family: usize,
        estimates: &[Option<Estimate>],
    ) -> Limited<Self> {
        let others: Vec<_> = (estimates.iter().enumerate())
            .map(|(index, own)| advances(engine, evidence, index, own.unwrap_or_default()))
            .collect();
        let bound = |line: &Witness, text: &'f Text| {
            let (terms, rest): (Vec<_>, Vec<_>) =
                text.terms.iter().partition(|term| term.member.family == family);
            let rest = rest.iter().map(|term| width(term, ems(term, &others[term.member.family])));
            Bound { terms, room: (line.room - text.known).0 as f32 - rest.sum::<f32>() }
        };
        let lines = evidence.lines.iter().map(|line| Bounds {
            at_most: bound(line, &line.fitted),
            more_than: line.overflowed.as_ref().map(|text| bound(line, text)),
        });
        let lines: Vec<_> = lines.filter(|line| !line.at_most.terms.is_empty()).collect();
        let terms = evidence.lines.iter().map(|line| line.fitted.terms.len()).sum();
        engine.work.spend([(Task::Measurement, terms), (Task::Item, evidence.fonts())])?;

        // Even the true widths miss a few lines in a hundred, and some other guess will miss fewer
        // by chance. So the price grows with the number of lines, and is higher against a table.
        let has_table = engine.fonts.widths(evidence.families[family].fonts[0]) == Widths::Known;
        let count = lines.len() as f32;
        let price = if has_table { 1.5 + 0.05 * count } else { 1.0 + 0.03 * count };
        Ok(Self { engine, evidence, family, lines, price, has_table })
    }

    /// The cheapest guess, if it explains enough.
    fn best(&self) -> Limited<Option<Estimate>> {
        let usual = self.whole_table(Basis::Usual, 0.0)?;
        let mut best = usual;
        // Where a substitute is recorded, the font may or may not have been there the last time.
        let has_substitute = self.engine.fonts.named_face(self.first_font()).substitute.is_some();
        let either = [Basis::Own, Basis::Substitute].into_iter().filter(|_| has_substitute);
        let share = if self.has_table { 1.0 } else { 0.5 };
        let either = either.map(|basis| (basis, share * self.price));
        let fallbacks = FALLBACK_FONTS.map(|name| (Basis::Like(name), self.price));
        for (basis, price) in either.chain(fallbacks) {
            if price < best.cost {
                best = cheaper(best, self.whole_table(basis, price)?);
            }
        }
        // A font with a table may have come in another release, but it is no other font.
        let typical = TYPICAL_FONTS.iter().filter(|_| !self.has_table);
        let typical = typical.map(|name| (Basis::Like(name), 0.5 * self.price));
        let so_far = (best.estimate.basis, best.price);
        for (basis, price) in [so_far].into_iter().chain(typical) {
            if price + self.price < best.cost {
                best = cheaper(best, self.adjusted(basis, price)?);
            }
        }
        let broken = self.lines.iter().filter(|line| line.more_than.is_some()).count();
        let least = if best.cost < usual.cost { 1 } else { LEAST_TO_CONFIRM };
        // Widths that explain under half of the breaks are chance: those lines are not Hancom's.
        Ok((best.explained >= least.max(broken.div_ceil(2))).then_some(best.estimate))
    }

    /// Tries the tables of `basis` as they are.
    fn whole_table(&self, basis: Basis, price: f32) -> Limited<Trial> {
        let estimate = Estimate { basis, ..Estimate::default() };
        let advances = advances(self.engine, self.evidence, self.family, estimate);
        let sums = self.sums(|term| Some(ems(term, &advances)))?;
        Ok(self.judge(estimate, price, sums.into_iter()))
    }

    /// Tries the tables of `basis` with other widths for Hangul, Latin letters and the space.
    fn adjusted(&self, basis: Basis, price: f32) -> Limited<Trial> {
        let plain = Estimate { basis, ..Estimate::default() };
        let advances = advances(self.engine, self.evidence, self.family, plain);
        let of_class = |class: WidthClass, own: Option<f32>| {
            let is_in_class = |term: &Term| WidthClass::of(term.character) == class;
            self.sums(|term| is_in_class(term).then(|| own.unwrap_or_else(|| ems(term, &advances))))
        };
        // The widths of a class are added up once for each value, and then only combined.
        let choices = |class, values: &[f32]| -> Limited<Vec<(Option<f32>, Sums)>> {
            let occurs = self.terms().any(|term| WidthClass::of(term.character) == class);
            let values = values.iter().filter(|_| occurs).map(|&value| Some(value));
            [None].into_iter().chain(values).map(|own| Ok((own, of_class(class, own)?))).collect()
        };
        let syllables: Vec<_> = HANGUL_STEPS.map(|step| f32::from(step) / STEPS_TO_AN_EM).collect();
        let syllables = choices(WidthClass::Hangul, &syllables)?;
        let spaces = choices(WidthClass::Space, &SPACES)?;
        let (letters, signs) =
            (of_class(WidthClass::Latin, None)?, of_class(WidthClass::Other, None)?);

        let mut best = Trial { estimate: plain, price, cost: f32::INFINITY, explained: 0 };
        for (space, blanks) in &spaces {
            for latin in LATIN_FACTORS {
                self.engine.work.spend([(Task::Comparison, syllables.len() * self.lines.len())])?;
                let rest: Sums = (0..self.lines.len())
                    .map(|at| [0, 1].map(|i| signs[at][i] + blanks[at][i] + letters[at][i] * latin))
                    .collect();
                let trials = syllables.iter().map(|(hangul, own)| {
                    let departures = [hangul.is_some(), latin != 1.0, space.is_some()];
                    let departures = departures.iter().filter(|departs| **departs).count().max(1);
                    let estimate = Estimate { basis, hangul: *hangul, latin, space: *space };
                    let sums = own.iter().zip(&rest).map(|(a, b)| [a[0] + b[0], a[1] + b[1]]);
                    self.judge(estimate, price + self.price * departures as f32, sums)
                });
                best = cheaper(best, middle_of_the_cheapest(trials.collect()));
            }
        }
        Ok(best)
    }

    /// The widths within each bound of the characters to which `ems` gives an advance.
    fn sums(&self, ems: impl Fn(&Term) -> Option<f32>) -> Limited<Sums> {
        self.engine.work.spend([(Task::Fitting, 2 * self.terms().count())])?;
        let sum = |bound: &Bound| -> f32 {
            bound.terms.iter().filter_map(|term| Some(width(term, ems(term)?))).sum()
        };
        let both = |line: &Bounds| [sum(&line.at_most), line.more_than.as_ref().map_or(0.0, sum)];
        Ok(self.lines.iter().map(both).collect())
    }

    /// How a guess fares that gives the lines' bounds the widths `sums`.
    fn judge(&self, estimate: Estimate, price: f32, sums: impl Iterator<Item = [f32; 2]>) -> Trial {
        let mut trial = Trial { estimate, price, cost: price, explained: 0 };
        let mut missed = 0;
        for (line, [fitted, overflowed]) in self.lines.iter().zip(sums) {
            let holds = fitted <= line.at_most.room
                && line.more_than.as_ref().is_none_or(|bound| overflowed > bound.room);
            missed += usize::from(!holds);
            trial.explained += usize::from(holds && line.more_than.is_some());
        }
        trial.cost += missed as f32;
        trial
    }

    fn terms(&self) -> impl Iterator<Item = &Term> {
        self.lines.iter().flat_map(|line| line.at_most.terms.iter().copied())
    }

    fn first_font(&self) -> FontId {
        self.evidence.families[self.family].fonts[0]
    }
}

/// The cheaper of two trials, or the first if they cost the same.
fn cheaper(first: Trial, second: Trial) -> Trial {
    if second.cost < first.cost { second } else { first }
}

/// Few lines leave a range of widths open. The middle of it is the least wrong at worst.
fn middle_of_the_cheapest(mut trials: Vec<Trial>) -> Trial {
    let least = trials.iter().map(|trial| trial.cost).fold(f32::INFINITY, f32::min);
    trials.retain(|trial| trial.cost <= least);
    trials[trials.len() / 2]
}

/// The advances of each font of a family under `estimate`, or none where that changes nothing.
fn advances(
    engine: &Engine,
    evidence: &Evidence,
    family: usize,
    estimate: Estimate,
) -> Vec<Advances> {
    let fonts = evidence.families[family].fonts.iter().filter(|_| estimate != Estimate::default());
    fonts.map(|&font| engine.fonts.advances_if(font, estimate)).collect()
}

/// The advance of a term's character, given the `advances` of its family.
fn ems(term: &Term, advances: &[Advances]) -> f32 {
    let own = advances.get(term.member.font).and_then(|own| own.of(term.character));
    own.unwrap_or(term.usual_ems)
}

/// The width of a term in HWPUNIT, if its character is `ems` wide.
fn width(term: &Term, ems: f32) -> f32 {
    term.style.advance(ems).whole.0 as f32 * term.count
}

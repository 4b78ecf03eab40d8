//! A line's box: its height, its baseline and the spacing below it.

use std::ops::Range;

use smallvec::SmallVec;

use super::boxes::CharBox;
use super::height::Height;
use super::{AtomKind, Composed};
use crate::geometry::{LAYOUT_UNIT, Span};
use crate::layout::context::Engine;
use crate::layout::stored::TrustedLine;
use crate::model::{Compatibility, Hu, LineAlign, LineSpacing, Script};

/// Where in a paragraph a line begins.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct LineStart {
    pub atom: usize,
    /// How many lines come before it.
    pub number: usize,
    /// The index of its first stored piece, when the paragraph's lines are stored.
    pub piece: usize,
}

/// A line of a paragraph.
#[derive(Debug, Clone)]
pub struct Line {
    pub start: LineStart,
    /// Where the next line begins; `None` on the paragraph's last.
    pub next: Option<LineStart>,
    /// From left to right. There are several where floats divide the line.
    pub pieces: SmallVec<[Piece; 1]>,
    pub height: Hu,
    /// From the line's top.
    pub baseline: Hu,
    /// From the line's bottom to the next one's top; may be negative.
    pub spacing: Hu,
    /// The line as the document stores it.
    pub stored: Option<TrustedLine>,
}

/// The atoms that fill one stretch of a line.
#[derive(Debug, Clone)]
pub struct Piece {
    pub atoms: Range<usize>,
    /// Measured from the column's left edge, before any indent.
    pub span: Span,
}

impl Line {
    /// Measures the line made of `pieces`.
    pub fn new(
        engine: &Engine,
        paragraph: &Composed,
        start: LineStart,
        next: Option<LineStart>,
        pieces: SmallVec<[Piece; 1]>,
    ) -> Self {
        let extents = Extents::of(engine, paragraph, start, next);
        let height = extents.tallest;
        let baseline = match paragraph.line_align {
            LineAlign::Baseline => extents.baseline,
            LineAlign::Top => Hu::ZERO,
            LineAlign::Centre => height / 2,
            LineAlign::Bottom => height,
        };
        let grid = paragraph.line_grid;
        let spacing = match paragraph.shape.line_spacing {
            // A line takes whole rows of the grid, unless its pitch is fixed.
            LineSpacing::Percent(percent) if grid > Hu::ZERO => {
                let to_next_row = Hu((-height).0.rem_euclid(grid.0));
                // In Word's layout the percentage is one of a row. Inferred from one document.
                let is_word = engine.document.compatibility == Compatibility::Word;
                if is_word { to_next_row.max(grid.percent(percent) - height) } else { to_next_row }
            }
            LineSpacing::Percent(percent) => percent_spacing(extents.basis, percent),
            LineSpacing::Fixed(pitch) => engine.styles.length(pitch) - height,
            LineSpacing::Gap(gap) => engine.styles.length(gap),
            LineSpacing::AtLeast(pitch) => (engine.styles.length(pitch) - height).max(Hu::ZERO),
        };
        Self { start, next, pieces, height, baseline, spacing, stored: None }
    }

    pub fn is_first(&self) -> bool {
        self.start.number == 0
    }

    pub fn is_last(&self) -> bool {
        self.next.is_none()
    }

    /// The entries that stand on this line, of a list that is sorted by atom.
    pub fn own<'l, T>(&self, entries: &'l [(usize, T)]) -> &'l [(usize, T)] {
        between(entries, self.start, self.next)
    }
}

/// The entries from one line's start up to another's, of a list that is sorted by atom.
fn between<T>(entries: &[(usize, T)], start: LineStart, next: Option<LineStart>) -> &[(usize, T)] {
    let before = |atom: usize| entries.partition_point(|(at, _)| *at < atom);
    &entries[before(start.atom)..next.map_or(entries.len(), |next| before(next.atom))]
}

/// The largest measures among the things on a line.
#[derive(Default)]
struct Extents {
    tallest: Hu,
    /// The lowest baseline.
    baseline: Hu,
    /// What percent spacing is a percentage of.
    basis: Hu,
}

impl Extents {
    /// Those of the line from `start` to `next`.
    fn of(
        engine: &Engine,
        paragraph: &Composed,
        start: LineStart,
        next: Option<LineStart>,
    ) -> Self {
        let atoms =
            &paragraph.atoms[start.atom..next.map_or(paragraph.atoms.len(), |next| next.atom)];
        let char_size = |shape| engine.document.char_shapes[shape].size;
        // A line of nothing but objects has no font to take a height from, except in Word's layout.
        // Measured from stored lines.
        let has_no_font = !atoms.is_empty()
            && atoms.iter().all(|atom| matches!(atom.kind, AtomKind::Object(_)))
            && engine.document.compatibility != Compatibility::Word;
        let text_height = |shape, script| {
            if has_no_font {
                Height::of_size(char_size(shape))
            } else {
                Height::of_text(engine, paragraph, shape, script)
            }
        };
        let mut extents = Self::default();
        let mut last_text = None;
        for atom in atoms {
            let shape = paragraph.stretches[atom.stretch as usize].shape;
            match atom.kind {
                AtomKind::Object(index) => {
                    let object = &paragraph.objects[index as usize].1;
                    let (total, affects) =
                        (object.size.height, object.source.placement.affects_spacing);
                    extents.add(Height { total, baseline: object.baseline() });
                    extents.basis =
                        extents.basis.max(if affects { total } else { char_size(shape) });
                }
                AtomKind::Compound(_, index) => {
                    let compound = &paragraph.compounds[index as usize];
                    let Height { total, baseline } = text_height(shape, Script::Hangul);
                    extents.add_text(Height {
                        total: total + compound.above + compound.below,
                        baseline: baseline + compound.above,
                    });
                }
                kind => {
                    let script =
                        if let AtomKind::Char(_, own) = kind { own } else { Script::Latin };
                    if last_text.replace((shape, script)) != Some((shape, script)) {
                        // Borders above and below the characters move no baseline.
                        let borders = CharBox::of(engine, shape).map(|own| own.widths().vertical());
                        let Height { total, baseline } = text_height(shape, script);
                        extents.add_text(Height {
                            total: total + borders.unwrap_or_default(),
                            baseline,
                        });
                    }
                }
            }
        }
        // A line with no atoms holds the controls that stand before the next one's first.
        let past = next.map(|next| LineStart { atom: next.atom.max(start.atom + 1), ..next });
        let controls = between(&paragraph.unseen, start, past).iter().map(|(_, shape)| *shape);
        let mark = next.is_none().then_some(paragraph.source.end_shape);
        let head =
            paragraph.visible_head().filter(|_| start.number == 0).map(|head| head.stretch.shape);
        for shape in controls.chain(mark).chain(head) {
            extents.add_text(text_height(shape, Script::Latin));
        }
        extents
    }

    fn add(&mut self, height: Height) {
        self.tallest = self.tallest.max(height.total);
        self.baseline = self.baseline.max(height.baseline);
    }

    fn add_text(&mut self, height: Height) {
        self.add(height);
        self.basis = self.basis.max(height.total);
    }
}

/// The gap below a line of `size` at `percent` line spacing, rounded as Hancom does.
fn percent_spacing(size: Hu, percent: i32) -> Hu {
    let units = f64::from(size.0 / LAYOUT_UNIT) * (f64::from(percent) - 100.0) / 100.0;
    Hu(units.round() as i32) * LAYOUT_UNIT
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percent_spacing_rounds_halves_away_from_zero() {
        assert_eq!(percent_spacing(Hu(1100), 130), Hu(332));
        assert_eq!(percent_spacing(Hu(1100), 70), Hu(-332));
        assert_eq!(percent_spacing(Hu(1000), 160), Hu(600));
    }
}

//! A line's box: its height, its baseline and the spacing below it.

use std::ops::Range;

use smallvec::SmallVec;

use super::boxes::CharBox;
use super::{AtomKind, Composed};
use crate::geometry::{LAYOUT_UNIT, Span, ascent};
use crate::layout::context::Engine;
use crate::layout::stored::TrustedLine;
use crate::model::{CharShape, Hu, Id, LineAlign, LineSpacing, ParaShape, Script};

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
        let end = next.map_or(paragraph.atoms.len(), |next| next.atom);
        let char_size = |shape| engine.document.char_shapes[shape].size;
        // A line of nothing but objects has no font to take a height from. Measured from stored lines.
        let atoms = &paragraph.atoms[start.atom..end];
        let has_only_objects =
            !atoms.is_empty() && atoms.iter().all(|atom| matches!(atom.kind, AtomKind::Object(_)));
        let text_height = |shape| {
            if has_only_objects {
                char_size(shape)
            } else {
                text_height(engine, paragraph.shape, shape)
            }
        };
        let mut extents = Extents::default();
        let mut last_stretch = None;
        for atom in atoms {
            let size = || text_height(paragraph.stretches[atom.stretch as usize].shape);
            if let AtomKind::Object(index) = atom.kind {
                let object = &paragraph.objects[index as usize].1;
                extents.add(object.size.height, object.baseline());
                let affects = object.source.placement.affects_spacing;
                let size = char_size(paragraph.stretches[atom.stretch as usize].shape);
                extents.basis = extents.basis.max(if affects { object.size.height } else { size });
            } else if let AtomKind::Compound(_, index) = atom.kind {
                let compound = &paragraph.compounds[index as usize];
                let height = size() + compound.above + compound.below;
                extents.add(height, ascent(size()) + compound.above);
                extents.basis = extents.basis.max(height);
            } else if last_stretch.replace(atom.stretch) != Some(atom.stretch) {
                let lines = CharBox::of(engine, paragraph.stretches[atom.stretch as usize].shape);
                extents.add_boxed(size(), lines.map_or(Hu::ZERO, |own| own.widths().vertical()));
            }
        }
        // A line with no atoms holds the controls that stand before the next one's first.
        let past = next.map(|next| LineStart { atom: next.atom.max(start.atom + 1), ..next });
        for (_, shape) in between(&paragraph.unseen, start, past) {
            extents.add_text(text_height(*shape));
        }
        if next.is_none() {
            extents.add_text(text_height(paragraph.source.end_shape));
        }
        if let Some(head) = paragraph.head.as_ref().filter(|_| start.number == 0) {
            extents.add_text(text_height(head.stretch.shape));
        }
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
            LineSpacing::Percent(_) if grid > Hu::ZERO => Hu((-height).0.rem_euclid(grid.0)),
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

/// The height that characters of one shape give their line.
fn text_height(engine: &Engine, paragraph: &ParaShape, shape: Id<CharShape>) -> Hu {
    let size = engine.document.char_shapes[shape].size;
    if !paragraph.font_line_height {
        return size;
    }
    let font = engine.styles.character(shape, Script::Hangul).font;
    Hu((size.0 as f32 * engine.fonts.line_height(font)).round() as i32)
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
    fn add(&mut self, height: Hu, baseline: Hu) {
        self.tallest = self.tallest.max(height);
        self.baseline = self.baseline.max(baseline);
    }

    fn add_text(&mut self, size: Hu) {
        self.add_boxed(size, Hu::ZERO);
    }

    /// Adds text whose borders above and below are together `lines` wide. They move no baseline.
    fn add_boxed(&mut self, size: Hu, lines: Hu) {
        self.add(size + lines, ascent(size));
        self.basis = self.basis.max(size + lines);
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

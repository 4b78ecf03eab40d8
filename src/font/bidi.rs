//! The order of text that mixes both directions, by Unicode's bidirectional algorithm (UAX #9).
//!
//! Text always stays in the order in which it is read. Only the places of its glyphs change.

use std::ops::Range;

use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

use crate::model::ReadingDirection;

/// The level of embedding of each item of a paragraph. An item is a character or a cluster.
pub struct Levels(Vec<Level>);

impl Levels {
    /// The levels of the items that begin with `firsts`, or `None` if all run from left to right.
    pub fn of(firsts: impl Iterator<Item = char> + Clone, base: ReadingDirection) -> Option<Self> {
        let level = match base {
            ReadingDirection::LeftToRight if !firsts.clone().any(may_reorder) => return None,
            ReadingDirection::LeftToRight => Level::ltr(),
            ReadingDirection::RightToLeft => Level::rtl(),
        };
        // The algorithm would end the paragraph at a separator, but ours is given whole.
        let text: String =
            firsts.map(|c| if bidi_class(c) == BidiClass::B { '\t' } else { c }).collect();
        let info = ParagraphBidiInfo::new(&text, Some(level));
        Some(Self(info.reordered_levels_per_char(0..text.len())))
    }

    /// The items of one line, from left to right.
    pub fn left_to_right(&self, line: Range<usize>) -> impl Iterator<Item = usize> {
        let start = line.start;
        ParagraphBidiInfo::reorder_visual(&self.0[line]).into_iter().map(move |at| start + at)
    }

    /// Whether the item at `index` is read from right to left.
    pub fn is_reversed(&self, index: usize) -> bool {
        self.0[index].is_rtl()
    }
}

/// The character whose glyph draws `c` among text that runs from right to left, so that an opening
/// bracket still faces what it encloses.
pub fn mirrored(c: char) -> char {
    unicode_bidi_mirroring::get_mirrored(c).unwrap_or(c)
}

/// Whether `c` is written from right to left.
#[inline]
pub fn is_right_to_left(c: char) -> bool {
    !is_surely_left_to_right(c) && matches!(bidi_class(c), BidiClass::R | BidiClass::AL)
}

/// Whether `c` can change the order of a paragraph that runs from left to right.
#[inline]
fn may_reorder(c: char) -> bool {
    use BidiClass::{AL, AN, FSI, R, RLE, RLI, RLO};
    !is_surely_left_to_right(c) && matches!(bidi_class(c), R | AL | AN | RLE | RLO | RLI | FSI)
}

/// Spares most text the search in Unicode's table. Hebrew is the first script that runs leftwards.
#[inline]
fn is_surely_left_to_right(c: char) -> bool {
    c < '\u{590}' || ('\u{3000}'..='\u{D7FF}').contains(&c)
}

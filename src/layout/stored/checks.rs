//! Whether a paragraph's stored breaks are ones that Hancom could have made of its text.
//!
//! A program that fills a template replaces the text and leaves the lines. Believing those would cut
//! words and press letters into each other. But Hancom's own lines never fit our measures exactly
//! either, so the checks of width have an [`Allowance`].

use super::TrustedLines;
use super::allowance::Allowance;
use crate::geometry::LAYOUT_UNIT;
use crate::layout::context::Engine;
use crate::layout::inline::{Atom, AtomKind, Composed, Line, LineStart, Piece};
use crate::model::{Hu, LineWrap, Paragraph, StoredLine, TextPos};

/// A line that holds only a few characters is never called too short. One character is a large share
/// of it, and Hancom's rounding decides.
const SHORTEST_JUDGED_LINE: Hu = Hu(4000);

/// Why a paragraph's stored lines are not used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    /// It has none, or the caller asked for them to be ignored.
    Absent,
    /// They have no height, do not go forward, or lie outside the text.
    Disorder,
    /// They made room for a prompt or for deleted text, which is not printed.
    HiddenText,
    /// A line was made for characters of another size.
    OtherSize,
    /// A line ends where the paragraph's rules allow no break, or runs past a forced one.
    ForbiddenBreak,
    /// A line holds more than can have fitted.
    TooFull,
    /// A line ends although the next word plainly fitted.
    TooShort,
    /// The lines give way to a float that is not there, or run through one that is.
    OtherRoom,
}

/// Checks the stored `lines` of `paragraph`.
pub fn check(
    engine: &Engine,
    paragraph: &Composed,
    lines: TrustedLines,
    allowance: Allowance,
) -> Result<(), Doubt> {
    let source = paragraph.source;
    if !are_in_order(source) {
        return Err(Doubt::Disorder);
    } else if paragraph.omits_text && source.lines.len() > 1 {
        return Err(Doubt::HiddenText);
    }
    let mut start = Some(LineStart::default());
    while let Some(at) = start {
        let (pieces, next) = lines.pieces(paragraph, at);
        for (index, piece) in pieces.iter().enumerate() {
            // Later lines may be in a wider column than the one that the paragraph begins in.
            let width = if at.number == 0 {
                piece.span.width()
            } else {
                source.lines[at.piece + index].width
            };
            let indent = if index == 0 { paragraph.text_start(at) } else { Hu::ZERO };
            let check = PieceCheck { engine, paragraph, piece, room: width - indent, allowance };
            check.holds_its_text()?;
            if pieces.len() == 1 && next.is_some() && check.ends_by_itself() {
                check.ends_at_a_break()?;
                check.is_as_full_as_it_can_be()?;
            }
        }
        // A single line has no break that a change of size could have made wrong.
        if source.lines.len() > 1 {
            let line = Line::new(engine, paragraph, at, next, pieces);
            check_size(paragraph, &line, source.lines[at.piece])?;
        }
        start = next;
    }
    Ok(())
}

/// Whether the lines have heights, begin at the start, go forward and end within the text.
fn are_in_order(source: &Paragraph) -> bool {
    let lines = &source.lines;
    let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return false };
    let follows = |a: &StoredLine, b: &StoredLine| {
        a.start < b.start || (a.start == b.start && (a.empty || b.empty || a.start > source.end))
    };
    // The pieces at the right of a float begin after the paragraph mark if no text reaches them.
    let end = TextPos(source.end.0.saturating_add(u32::from(!last.first_piece)));
    first.start == TextPos(0)
        && last.start <= end
        && lines.iter().all(|line| line.text_height > Hu::ZERO)
        && lines.windows(2).all(|pair| follows(&pair[0], &pair[1]))
}

/// A line of plain text is as high as its largest character, so another stored height shows that
/// the characters have been given another size since. Their borders may add a little.
fn check_size(paragraph: &Composed, line: &Line, stored: StoredLine) -> Result<(), Doubt> {
    let is_plain = !paragraph.has_font_heights() && line.own(&paragraph.objects).is_empty();
    let differs =
        (stored.text_height - line.height).abs() > line.height.percent(4).max(Hu(LAYOUT_UNIT));
    if is_plain && differs { Err(Doubt::OtherSize) } else { Ok(()) }
}

/// One piece of a stored line, with the room that its text had.
struct PieceCheck<'c, 'a> {
    engine: &'c Engine<'c>,
    paragraph: &'c Composed<'a>,
    piece: &'c Piece,
    room: Hu,
    allowance: Allowance,
}

impl PieceCheck<'_, '_> {
    fn atoms(&self) -> &[Atom] {
        &self.paragraph.atoms[self.piece.atoms.clone()]
    }

    fn holds_its_text(&self) -> Result<(), Doubt> {
        let is_blank = |atom: &Atom| matches!(atom.kind, AtomKind::Space | AtomKind::LineBreak);
        let atoms = self.atoms();
        if atoms.iter().rev().skip(1).any(|atom| matches!(atom.kind, AtomKind::LineBreak)) {
            return Err(Doubt::ForbiddenBreak);
        }
        let Some(last) = atoms.iter().rposition(|atom| !is_blank(atom)) else { return Ok(()) };
        // One character or object may be wider than any line.
        let is_alone = atoms[..last].iter().all(is_blank);
        if self.paragraph.wrap != LineWrap::Break || is_alone {
            return Ok(());
        }
        let atoms = &atoms[..=last];
        let spaces: Hu = atoms.iter().filter(|atom| atom.is_space()).map(|atom| atom.advance).sum();
        let width =
            advance_of(atoms) - atoms[last].gap - spaces.percent(self.paragraph.shape.condense);
        if self.is_beyond_doubt(width - self.room, atoms) { Err(Doubt::TooFull) } else { Ok(()) }
    }

    /// Whether the line ends because it is full, with more text after it.
    fn ends_by_itself(&self) -> bool {
        let is_forced =
            self.atoms().last().is_none_or(|atom| matches!(atom.kind, AtomKind::LineBreak));
        !is_forced && self.piece.atoms.end < self.paragraph.atoms.len()
    }

    fn ends_at_a_break(&self) -> Result<(), Doubt> {
        let (atoms, end) = (&self.paragraph.atoms, self.piece.atoms.end);
        // The space after a word hangs over the edge. It opens the next line only after something
        // that overfills this one.
        let leaves_its_space = atoms[end].is_space()
            && !atoms[end - 1].is_space()
            && advance_of(self.atoms()) < self.room;
        // A word is cut only if it is longer than the whole line.
        let cuts_a_word = self.is_in_word(end)
            && !self.paragraph.may_break_before(self.engine, end)
            && (self.piece.atoms.start + 1..end).any(|at| self.surely_breaks(at));
        if leaves_its_space || cuts_a_word { Err(Doubt::ForbiddenBreak) } else { Ok(()) }
    }

    /// Checks that the next word, or the next syllable where lines break at those, did not fit.
    fn is_as_full_as_it_can_be(&self) -> Result<(), Doubt> {
        let (atoms, start) = (&self.paragraph.atoms, self.piece.atoms.start);
        let mut end = self.piece.atoms.end + 1;
        let mut width = advance_of(&atoms[start..end]);
        while width < self.room
            && atoms.get(end).is_some_and(|atom| !atom.is_space())
            && !self.surely_breaks(end)
        {
            width += atoms[end].advance;
            end += 1;
        }
        // How much room a tab took depends on all the widths before it, and an object may have had
        // another size.
        let is_text = |atom: &Atom| !matches!(atom.kind, AtomKind::Tab | AtomKind::Object(_));
        let atoms = &atoms[start..end];
        // A line that is a little short harms no reader, so it gets twice the allowance.
        let is_short = self.room >= SHORTEST_JUDGED_LINE
            && self.is_beyond_doubt((self.room - width) / 2, atoms)
            && atoms.iter().all(is_text);
        if is_short { Err(Doubt::TooShort) } else { Ok(()) }
    }

    /// Whether `excess` is more than our measure of `atoms` can be wrong by.
    fn is_beyond_doubt(&self, excess: Hu, atoms: &[Atom]) -> bool {
        excess > Hu::ZERO && excess > self.allowance.of(self.engine, self.paragraph, atoms)
    }

    /// Whether a line may surely end before the atom at `at`. Hancom's rules for signs have more
    /// exceptions than we know, so only letters and spaces give a sure answer.
    fn surely_breaks(&self, at: usize) -> bool {
        let [before, after] = [at - 1, at].map(|own| self.paragraph.atoms[own].is_space());
        (before && !after)
            || (self.is_in_word(at) && self.paragraph.may_break_before(self.engine, at))
    }

    /// Whether the atom at `at` and the one before it are both letters or digits.
    fn is_in_word(&self, at: usize) -> bool {
        let is_letter =
            |atom: &Atom| matches!(atom.kind, AtomKind::Char(c, _) if c.is_alphanumeric());
        self.paragraph.atoms[at - 1..=at].iter().all(is_letter)
    }
}

fn advance_of(atoms: &[Atom]) -> Hu {
    atoms.iter().map(|atom| atom.advance).sum()
}

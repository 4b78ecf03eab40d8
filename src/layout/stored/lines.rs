//! Taking a paragraph's breaks from its stored lines.

use smallvec::SmallVec;

use crate::geometry::Span;
use crate::layout::context::Engine;
use crate::layout::inline::{AtomKind, Composed, Line, LineStart, Piece};
use crate::model::{Hu, LineWrap, ObjectKind, Paragraph, StoredLine, TextPos};

/// How many percent wider than its line a stored line's text may measure. Our widths for a font
/// that we know nothing of are wrong by less than this.
const MOST_OVERFLOW_PERCENT: i32 = 25;

/// A paragraph's stored lines, which have been checked against its text.
#[derive(Clone, Copy)]
pub struct TrustedLines<'a>(&'a [StoredLine]);

/// One of them. Where floats divide a line, it is the first piece.
#[derive(Debug, Clone, Copy)]
pub struct TrustedLine(pub(super) StoredLine);

#[cfg(feature = "audit")]
impl TrustedLine {
    pub fn for_audit(self) -> StoredLine {
        self.0
    }
}

impl<'a> TrustedLines<'a> {
    /// The stored lines of `paragraph`, if they can be what Hancom made of it.
    pub fn of(engine: &Engine, paragraph: &Composed<'a>) -> Option<Self> {
        let lines = Self(&paragraph.source.lines);
        // Stored breaks made room for prompts and deleted text, which are not printed.
        let counts_hidden_text = paragraph.omits_text && lines.0.len() > 1;
        let is_trusted = !engine.settings.reflow
            && !counts_hidden_text
            && lines.are_in_order(paragraph.source)
            && (0..lines.0.len()).all(|index| lines.holds_its_text(paragraph, index));
        is_trusted.then_some(lines)
    }

    /// Whether the lines have heights, begin at the start, go forward and end within the text.
    fn are_in_order(self, source: &Paragraph) -> bool {
        let (Some(first), Some(last)) = (self.0.first(), self.0.last()) else { return false };
        let follows = |a: &StoredLine, b: &StoredLine| {
            a.start < b.start || (a.start == b.start && (a.empty || b.empty))
        };
        first.start == TextPos(0)
            && last.start <= source.end
            && self.0.iter().all(|line| line.text_height > Hu::ZERO)
            && self.0.windows(2).all(|pair| follows(&pair[0], &pair[1]))
    }

    /// Whether a stored piece has room for the text that it claims.
    fn holds_its_text(self, paragraph: &Composed, index: usize) -> bool {
        let piece = self.piece(paragraph, index);
        let atoms = &paragraph.atoms[piece.atoms];
        let Some(last) = atoms.iter().rposition(|atom| !atom.is_space()) else { return true };
        let atoms = &atoms[..last];
        if atoms.iter().any(|atom| matches!(atom.kind, AtomKind::LineBreak)) {
            return false;
        }
        let width: Hu = atoms.iter().map(|atom| atom.advance).sum();
        let spaces: Hu = atoms.iter().filter(|atom| atom.is_space()).map(|atom| atom.advance).sum();
        // Later lines may be in a wider column than the one that the paragraph begins in.
        let own = if index == 0 { piece.span.width() } else { self.0[index].width };
        let room = own.percent(100 + MOST_OVERFLOW_PERCENT);
        paragraph.wrap != LineWrap::Break
            || width - spaces.percent(paragraph.shape.condense) <= room
    }

    /// Where in the paragraph's text the line at `start` begins.
    pub fn text_position(self, start: LineStart) -> TextPos {
        self.0[start.piece].start
    }

    /// The stored line that begins at `start`.
    pub fn line(self, engine: &Engine, paragraph: &Composed, start: LineStart) -> Line {
        let first = self.0[start.piece];
        let is_further_piece = |own: &&StoredLine| {
            !own.first_piece && !first.last_piece && own.y == first.y && own.x > first.x
        };
        let end =
            start.piece + 1 + self.0[start.piece + 1..].iter().take_while(is_further_piece).count();
        let pieces: SmallVec<_> =
            (start.piece..end).map(|index| self.piece(paragraph, index)).collect();
        let next = self.0.get(end).map(|line| LineStart {
            atom: atom_at(paragraph, line.start),
            number: start.number + 1,
            piece: end,
        });
        let mut line = Line::new(engine, paragraph, start, next, pieces);
        take_heights(&mut line, paragraph, first);
        Line { stored: Some(TrustedLine(first)), ..line }
    }

    fn piece(self, paragraph: &Composed, index: usize) -> Piece {
        let line = self.0[index];
        let end = self
            .0
            .get(index + 1)
            .map_or(paragraph.atoms.len(), |next| atom_at(paragraph, next.start));
        Piece {
            atoms: atom_at(paragraph, line.start)..end,
            span: Span {
                left: line.x,
                right: (line.x + line.width).min(paragraph.span.right).max(line.x),
            },
        }
    }
}

/// Takes the stored heights where the engine cannot know them. Elsewhere its own are exact.
fn take_heights(line: &mut Line, paragraph: &Composed, stored: StoredLine) {
    let objects = line.own(&paragraph.objects);
    // A height that comes from the font needs the font, which only the author had.
    if paragraph.shape.font_line_height && objects.is_empty() {
        (line.height, line.baseline, line.spacing) =
            (stored.text_height, stored.baseline, stored.spacing);
    }
    // A drawing takes more room than its size when it has effects or has grown with its text, and
    // an equation is as high as Hancom set it.
    let mut tallest = objects.iter().filter(|(_, object)| object.size.height == line.height);
    let is_unsure = tallest.any(|(_, object)| match object.source.kind {
        ObjectKind::Table(_) => false,
        ObjectKind::Equation(_) => true,
        _ => stored.text_height > line.height,
    });
    if is_unsure {
        line.height = stored.text_height;
    }
}

/// The index of the first atom at or after `pos`.
fn atom_at(paragraph: &Composed, pos: TextPos) -> usize {
    paragraph.atoms.partition_point(|atom| atom.pos < pos)
}

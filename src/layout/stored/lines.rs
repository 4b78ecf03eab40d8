//! Taking a paragraph's breaks from its stored lines.

use smallvec::SmallVec;

use super::allowance::Allowance;
use super::checks::{self, Doubt};
use crate::geometry::Span;
use crate::layout::context::{Context, Engine};
use crate::layout::inline::{Composed, Line, LineStart, Piece};
use crate::model::{ObjectKind, Paragraph, StoredLine, TextPos};
use crate::work::Limited;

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
    pub fn of(ctx: &Context, paragraph: &Composed<'a>) -> Limited<Result<Self, Doubt>> {
        if ctx.settings.reflow || paragraph.source.lines.is_empty() {
            return Ok(Err(Doubt::Absent));
        }
        let lines = Self::unchecked(paragraph.source);
        let check = |allowance| checks::check(ctx, paragraph, lines, allowance);
        let mut verdict = check(Allowance::Strict);
        if matches!(verdict, Err(Doubt::TooFull | Doubt::TooShort))
            && check(Allowance::Lenient).is_ok()
        {
            verdict = check(Allowance::of_document(ctx)?);
        }
        Ok(verdict.map(|()| lines))
    }

    pub(super) fn unchecked(source: &'a Paragraph) -> Self {
        Self(&source.lines)
    }

    /// Where in the paragraph's text the line at `start` begins.
    pub fn text_position(self, start: LineStart) -> TextPos {
        self.0[start.piece].start
    }

    /// The stored line that begins at `start`.
    pub fn line(self, engine: &Engine, paragraph: &Composed, start: LineStart) -> Line {
        let (pieces, next) = self.pieces(paragraph, start);
        let mut line = Line::new(engine, paragraph, start, next, pieces);
        take_heights(&mut line, paragraph, self.0[start.piece]);
        Line { stored: Some(TrustedLine(self.0[start.piece])), ..line }
    }

    /// The pieces of the line that begins at `start`, and where the next line begins.
    pub(super) fn pieces(
        self,
        paragraph: &Composed,
        start: LineStart,
    ) -> (SmallVec<[Piece; 1]>, Option<LineStart>) {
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
        (pieces, next)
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

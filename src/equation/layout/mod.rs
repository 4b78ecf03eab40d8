//! From a tree to boxes, in Hancom's proportions.
//!
//! Hancom stacks boxes where TeX places ink: a character is an em high, and
//! whatever is taller is centred on the middle of that em. Constants are ems.

mod accent;
mod delimiter;
mod division;
mod fraction;
mod operator;
mod piece;
mod radical;
mod row;
mod scripts;
mod stack;
mod stretch;
mod text;

pub use piece::{MarkKind, Piece};

use super::tree::Node;
use crate::color::Color;
use crate::font::FontBook;
use crate::page::Rect;

/// Hancom measures equations on a screen of 96 dots to the inch. This is one dot, in points.
const PIXEL: f64 = 0.75;
/// The share of a character's box that lies above the baseline.
const ASCENT: f64 = 0.86;
/// The size of scripts and limits.
const SCRIPT_SIZE: f64 = 0.68;
/// The thickness of bars.
const RULE: f64 = 0.04;

/// What a part of an equation inherits.
#[derive(Clone, Copy)]
pub struct Style<'f> {
    fonts: &'f FontBook,
    /// The current size, in points.
    em: f64,
    /// The size that `scale` refers to.
    base: f64,
    color: Color,
}

impl<'f> Style<'f> {
    pub fn new(fonts: &'f FontBook, size: f64, color: Color) -> Self {
        Self { fonts, em: size, base: size, color }
    }

    pub fn layout(self, node: &Node) -> Piece {
        match node {
            Node::Row(terms) => row::layout(self, terms),
            Node::Char(c, letters) => text::layout(self, *c, *letters),
            Node::Space(eighths) => self.strut(f64::from(*eighths) / 8.0 * self.em),
            Node::Switch | Node::Scale(_) => Piece::default(),
            Node::Fraction { above, below, bar } => fraction::layout(self, above, below, *bar),
            Node::Scripts { base, scripts, side } => scripts::layout(self, base, scripts, *side),
            Node::Root { index, body } => radical::layout(self, index.as_deref(), body),
            Node::Delimited { open, body, close } => delimiter::around(self, *open, body, *close),
            Node::Big(sign) => delimiter::big(self, *sign),
            Node::Operator(sign, limits) => operator::layout(self, *sign, limits),
            Node::Relation(arrow, labels) => operator::relation(self, *arrow, labels),
            Node::Accent(mark, body) => accent::layout(self, *mark, body),
            Node::Not(body) => accent::slashed(self, body),
            Node::Boxed(body) => accent::boxed(self, body),
            Node::Colored(color, body) => Self { color: *color, ..self }.layout(body),
            Node::Stack(kind, rows) => stack::layout(self, kind, rows),
            Node::LongDivision { divisor, quotient, steps } => {
                division::long(self, divisor, quotient, steps)
            }
            Node::Ladder { rows, remainders } => division::ladder(self, rows, *remainders),
        }
    }

    /// Lays `node` out at least as high as a character.
    pub fn line(self, node: &Node) -> Piece {
        let piece = self.layout(node);
        if piece.height() > 0.0 { piece } else { self.strut(piece.width) }
    }

    fn scaled(self, factor: f64) -> Self {
        Self { em: self.em * factor, base: self.base * factor, ..self }
    }

    /// The height of a character's box: the em, in whole dots.
    fn height(self) -> f64 {
        (self.em / PIXEL).round().max(1.0) * PIXEL
    }

    /// A width of `ems`, in whole dots of a font whose size is in whole dots.
    fn measured(self, ems: f64) -> f64 {
        // A length a hair under a step counts as that step.
        let dots = (self.em / PIXEL + 0.1).floor().max(1.0);
        (ems * dots + 0.01).round() * PIXEL
    }

    /// An empty box as high as a character.
    fn strut(self, width: f64) -> Piece {
        Piece::blank(width, ASCENT * self.height(), (1.0 - ASCENT) * self.height())
    }

    /// The `y` of the middle of a character's box.
    fn axis(self) -> f64 {
        (0.5 - ASCENT) * self.height()
    }

    /// `piece` with its middle on the axis.
    fn centred(self, piece: Piece) -> Piece {
        let shift = self.axis() - piece.middle();
        piece.lowered(shift)
    }

    /// Draws a horizontal bar whose top is at `y`.
    fn bar(self, piece: &mut Piece, from: f64, to: f64, y: f64) {
        piece.rule(Rect::new(from, y, to, y + RULE * self.em), self.color);
    }

    /// Draws a vertical bar whose left is at `x`.
    fn post(self, piece: &mut Piece, x: f64, from: f64, to: f64) {
        piece.rule(Rect::new(x, from, x + RULE * self.em, to), self.color);
    }
}

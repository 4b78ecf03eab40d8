//! Marks over, under, through and around a term.

use super::stretch::{self, Axis};
use super::{Piece, RULE, Style, text};
use crate::equation::tree::{Accent, Letters, Node};

/// The room that a mark adds over or under its term, and on each side.
const ROOM: f64 = 0.2;
const MARGIN: f64 = 0.05;
/// The most that a mark is high, and how far over the term's box its middle lies.
const MARK_HEIGHT: f64 = 0.24;
const MARK_RISE: f64 = 0.05;
/// How far a mark comes down over letters without ascenders.
const SHORT_LETTER_DROP: f64 = 0.2;
/// The room between a term and the box around it.
const BOX_PADDING: f64 = 0.1;

pub fn layout(style: Style, accent: Accent, node: &Node) -> Piece {
    let body = style.line(node);
    let (margin, room) = (MARGIN * style.em, ROOM * style.em);
    let (width, length) = (body.width + 2.0 * margin, body.width);
    let drop = if is_short(node) { SHORT_LETTER_DROP } else { 0.0 };
    let (y, bottom) = ((drop - MARK_RISE) * style.em - body.ascent, body.descent);
    let mut piece = match accent {
        Accent::Under => Piece::blank(width, body.ascent, bottom + room),
        _ => Piece::blank(width, body.ascent + room, bottom),
    };
    piece.place(margin, 0.0, body);
    let (mark, length) = match accent {
        Accent::Bar | Accent::Under => {
            let y = if accent == Accent::Bar { y } else { bottom + room / 2.0 };
            style.bar(&mut piece, margin, width - margin, y);
            return piece;
        }
        Accent::Wide(mark) => (mark, length.max(style.em / 3.0)),
        Accent::Mark(mark) => {
            let glyph = text::find(style, mark, Letters::default());
            (mark, style.fonts.face(glyph.face).bounds(glyph.id).width() * style.em)
        }
    };
    let ink = stretch::sign(style, mark, Axis::Horizontal, length, MARK_HEIGHT * style.em);
    piece.overlay((width - length + margin) / 2.0, y - ink.middle(), ink);
    piece
}

/// Whether a term is all lower-case letters without ascenders.
fn is_short(node: &Node) -> bool {
    match node {
        Node::Char(c, _) => "acegmnopqrsuvwxyzαγεϵηικμνοπρστυχωıȷ".contains(*c),
        Node::Row(terms) => terms.iter().all(is_short),
        Node::Space(_) | Node::Switch => true,
        _ => false,
    }
}

pub fn slashed(style: Style, node: &Node) -> Piece {
    let mut piece = style.line(node);
    let slash = text::layout(style, '/', Letters::default());
    piece.overlay((piece.width - slash.width) / 2.0, piece.middle() - slash.middle(), slash);
    piece
}

pub fn boxed(style: Style, node: &Node) -> Piece {
    let body = style.line(node);
    let padding = BOX_PADDING * style.em;
    let (width, top, bottom) =
        (body.width + 2.0 * padding, -body.ascent - padding, body.descent + padding);
    let mut piece = Piece::blank(width, -top, bottom);
    piece.place(padding, 0.0, body);
    let rule = RULE * style.em;
    style.bar(&mut piece, 0.0, width, top);
    style.bar(&mut piece, 0.0, width, bottom - rule);
    style.post(&mut piece, 0.0, top, bottom);
    style.post(&mut piece, width - rule, top, bottom);
    piece
}

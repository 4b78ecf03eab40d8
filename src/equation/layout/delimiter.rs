//! Brackets that grow with what they hold.

use super::stretch::{self, Axis};
use super::{Piece, Style, text};
use crate::equation::tree::{Letters, Node};

/// The advances of a stretched parenthesis and of any other delimiter.
const PARENTHESIS: f64 = 0.389;
const OTHER: f64 = 0.494;
/// The least room on each side of a delimiter's ink.
const BEARING: f64 = 0.04;
/// Content up to this many characters high takes delimiters of the ordinary size.
const ORDINARY_HEIGHT: f64 = 1.25;
/// The height of a sign after `bigg`, in characters.
const BIG_HEIGHT: f64 = 2.0;

pub fn around(style: Style, open: Option<char>, body: &Node, close: Option<char>) -> Piece {
    let body = style.line(body);
    let sign = |sign: Option<char>| {
        sign.map_or_else(Piece::default, |sign| delimiter(style, sign, body.ascent, body.descent))
    };
    let (mut piece, close) = (sign(open), sign(close));
    piece.append(body);
    piece.append(close);
    piece
}

pub fn big(style: Style, sign: char) -> Piece {
    let half = BIG_HEIGHT * style.height() / 2.0;
    delimiter(style, sign, half - style.axis(), half + style.axis())
}

fn delimiter(style: Style, sign: char, ascent: f64, descent: f64) -> Piece {
    let sign = match sign {
        '<' => '⟨',
        '>' => '⟩',
        _ => sign,
    };
    let advance = if matches!(sign, '(' | ')') { PARENTHESIS } else { OTHER };
    let mut piece = Piece::blank(style.measured(advance), ascent, descent);
    if ascent + descent <= ORDINARY_HEIGHT * style.height() {
        let glyph = text::layout(style, sign, Letters::default());
        piece.overlay(
            (piece.width - glyph.width) / 2.0,
            (piece.middle() - glyph.middle()) / 2.0,
            glyph,
        );
    } else {
        let room = piece.width - 2.0 * BEARING * style.em;
        let ink = stretch::sign(style, sign, Axis::Vertical, ascent + descent, room);
        piece.overlay((piece.width - ink.width) / 2.0, -ascent, ink);
    }
    piece
}

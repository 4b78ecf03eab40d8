//! Roots.

use super::stretch::{self, Axis};
use super::{Piece, Style};
use crate::equation::tree::Node;

/// The room over the radicand and after it.
const HEADROOM: f64 = 0.15;
const TRAIL: f64 = 0.17;
/// The width of the sign's ink, at the right of its em.
const SIGN_WIDTH: f64 = 0.75;
/// The size of the index, and where it ends within the sign's em.
const INDEX_SIZE: f64 = 0.48;
const INDEX_END: f64 = 0.5;

pub fn layout(style: Style, index: Option<&Node>, body: &Node) -> Piece {
    let body = style.line(body);
    let (top, bottom) = (-body.ascent - HEADROOM / 3.0 * style.em, body.descent);
    let mut piece = Piece::blank(0.0, body.ascent + HEADROOM * style.em, body.descent);
    let mut start = style.measured(1.0);
    if let Some(index) = index {
        let index = style.scaled(INDEX_SIZE).line(index);
        let x = INDEX_END * style.em - index.width;
        start += (-x).max(0.0);
        piece.place(x.max(0.0), (top + bottom) / 2.0 - index.descent, index);
    }
    let sign = stretch::sign(style, '√', Axis::Vertical, bottom - top, SIGN_WIDTH * style.em);
    piece.overlay(start - sign.width, top, sign);
    let end = start + body.width;
    piece.place(start, 0.0, body);
    style.bar(&mut piece, start - 0.02 * style.em, end + TRAIL / 2.0 * style.em, top);
    piece.width = end + TRAIL * style.em;
    piece
}

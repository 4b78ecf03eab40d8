//! `over` and `atop`. Both parts keep the full size.

use super::{Piece, RULE, Style};
use crate::equation::tree::Node;

/// The room on each side of the wider part, and the part of it that the bar leaves free.
const MARGIN: f64 = 0.25;
const BAR_INSET: f64 = 0.1;
/// The gap between the parts, with a bar and without.
const GAP: f64 = 0.3;
const BARE_GAP: f64 = 0.1;

pub fn layout(style: Style, above: &Node, below: &Node, bar: bool) -> Piece {
    let (above, below) = (style.line(above), style.line(below));
    let width = above.width.max(below.width) + 2.0 * MARGIN * style.em;
    let half_gap = if bar { GAP } else { BARE_GAP } * style.em / 2.0;
    let mut piece = Piece::blank(width, 0.0, 0.0);
    piece.place_centred(style.axis() - half_gap - above.descent, above);
    piece.place_centred(style.axis() + half_gap + below.ascent, below);
    if bar {
        let inset = BAR_INSET * style.em;
        style.bar(&mut piece, inset, width - inset, style.axis() + RULE / 2.0 * style.em);
    }
    piece
}

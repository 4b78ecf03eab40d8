//! Sums, integrals, limits and labelled arrows.

use super::stretch::{self, Axis};
use super::{Piece, SCRIPT_SIZE, Style, text};
use crate::equation::tree::{Letters, Node, Operator, Scripts};
use crate::page::Point;

/// A sum is a Greek capital of this size, in a box of this height, on a baseline this far down.
const SUM_SIZE: f64 = 1.8;
const SUM_HEIGHT: f64 = 1.36;
const SUM_DROP: f64 = 0.28;
/// The advance of a sum's sign at its own size.
const SUM_ADVANCE: f64 = 0.722;
/// The size of `lim`.
const LIMIT_SIZE: f64 = 1.2;
/// An integral's height, and the size of the glyph that fills it.
const INTEGRAL_HEIGHT: f64 = 1.88;
const INTEGRAL_SIZE: f64 = 1.75;
/// Where an integral's lower limit begins, back from the sign's end.
const LOWER_KERN: f64 = 0.54;

/// The room beside an arrow's labels.
const ARROW_MARGIN: f64 = 0.25;

pub fn layout(style: Style, operator: Operator, limits: &Scripts) -> Piece {
    let limits = small(style, limits);
    match operator {
        Operator::Sum(sign) => stacked(sum(style, sign), limits),
        Operator::Limit(word) => stacked(
            style.centred(style.scaled(LIMIT_SIZE).layout(&Node::word(word, false))),
            limits,
        ),
        Operator::Integral(sign) => integral(style, sign, limits),
    }
}

pub fn relation(style: Style, arrow: char, labels: &Scripts) -> Piece {
    let labels = small(style, labels);
    let widest = labels.iter().flatten().map(|label| label.width).fold(0.0, f64::max);
    let width = (widest + 2.0 * ARROW_MARGIN * style.em).max(style.em);
    let ink = stretch::sign(style, arrow, Axis::Horizontal, width, style.em / 2.0);
    let mut sign = Piece::blank(width, style.em / 6.0, style.em / 6.0);
    sign.overlay(0.0, -ink.middle(), ink);
    stacked(style.centred(sign), labels)
}

/// The upper and the lower limit.
fn small(style: Style, limits: &Scripts) -> [Option<Piece>; 2] {
    [&limits.upper, &limits.lower]
        .map(|limit| Some(style.scaled(SCRIPT_SIZE).line(limit.as_deref()?)))
}

/// A sign with its limits centred over and under it.
fn stacked(sign: Piece, [upper, lower]: [Option<Piece>; 2]) -> Piece {
    let width = upper.iter().chain(&lower).map(|limit| limit.width).fold(sign.width, f64::max);
    let mut piece = Piece::blank(width, 0.0, 0.0);
    let (ascent, descent) = (sign.ascent, sign.descent);
    piece.place_centred(0.0, sign);
    if let Some(lower) = lower {
        piece.place_centred(descent + lower.ascent, lower);
    }
    if let Some(upper) = upper {
        piece.place_centred(-ascent - upper.descent, upper);
    }
    piece
}

fn sum(style: Style, sign: char) -> Piece {
    let large = style.scaled(SUM_SIZE);
    let half = SUM_HEIGHT * style.em / 2.0;
    let mut piece = style.centred(Piece::blank(large.measured(SUM_ADVANCE), half, half));
    if let Some(letter) = [('∑', 'Σ'), ('∏', 'Π')]
        .into_iter()
        .find_map(|(own, letter)| (own == sign).then_some(letter))
    {
        let glyph = text::find(large, letter, Letters { upright: true, bold: false });
        piece.marks.push(text::mark(
            large,
            glyph,
            Some(sign),
            Point::new(0.0, SUM_DROP * style.em),
        ));
    } else {
        let ink = stretch::sign(
            style,
            sign,
            Axis::Vertical,
            piece.height() - style.em / 8.0,
            piece.width,
        );
        piece.overlay((piece.width - ink.width) / 2.0, piece.middle() - ink.middle(), ink);
    }
    piece
}

/// The limits are centred on the top and the bottom of the sign.
fn integral(style: Style, sign: char, [upper, lower]: [Option<Piece>; 2]) -> Piece {
    let large = style.scaled(INTEGRAL_SIZE);
    let glyph = text::find(large, sign, Letters::default());
    let ink = style.fonts.face(glyph.face).bounds(glyph.id);
    let half = INTEGRAL_HEIGHT * style.em / 2.0;
    let end = (ink.x1 + ink.x0 * 2.0) * large.em;
    let mut piece = style.centred(Piece::blank(end, half, half));
    let origin = Point::new(ink.x0 * large.em, style.axis() - ink.center().y * large.em);
    piece.marks.push(text::mark(large, glyph, Some(sign), origin));
    let (ascent, descent) = (piece.ascent, piece.descent);
    if let Some(lower) = lower {
        piece.place(end - LOWER_KERN * style.em, descent - lower.middle(), lower);
    }
    if let Some(upper) = upper {
        piece.place(end, -ascent - upper.middle(), upper);
    }
    piece
}

//! Superscripts and subscripts, on either side.

use super::{Piece, SCRIPT_SIZE, Style};
use crate::equation::tree::{Node, Scripts, Side};

/// How far a superscript reaches down from its base's top, and a subscript up from its bottom,
/// in heights of a character.
const UPPER_OVERLAP: f64 = 0.5;
const LOWER_OVERLAP: f64 = 0.467;
/// The gap between a capital and its superscript.
const CAPITAL_KERN: f64 = 0.15;

pub fn layout(style: Style, base: &Node, scripts: &Scripts, side: Side) -> Piece {
    let kern =
        if side == Side::Right && ends_in_capital(base) { CAPITAL_KERN * style.em } else { 0.0 };
    let base = style.line(base);
    let small = style.scaled(SCRIPT_SIZE);
    let upper = scripts.upper.as_deref().map(|node| {
        let script = small.line(node);
        (kern, UPPER_OVERLAP * style.height() - base.ascent - script.descent, script)
    });
    let lower = scripts.lower.as_deref().map(|node| {
        let script = small.line(node);
        (0.0, base.descent - LOWER_OVERLAP * style.height() + script.ascent, script)
    });
    let width = lower.iter().chain(&upper).map(|(_, _, script)| script.width).fold(0.0, f64::max);
    let mut beside = Piece::default();
    for (x, y, script) in lower.into_iter().chain(upper) {
        beside.place(if side == Side::Left { width - script.width } else { x }, y, script);
    }
    let (mut first, second) = if side == Side::Left { (beside, base) } else { (base, beside) };
    first.append(second);
    first
}

fn ends_in_capital(node: &Node) -> bool {
    match node {
        Node::Char(c, _) => c.is_ascii_uppercase(),
        Node::Row(terms) => terms.last().is_some_and(ends_in_capital),
        _ => false,
    }
}

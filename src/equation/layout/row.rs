//! Terms side by side, and the gaps around signs.

use super::{Piece, Style};
use crate::equation::tree::{Node, Side};

/// The gaps beside a relation, a binary sign, and a comma or bracket.
const RELATION_GAP: f64 = 0.3;
const BINARY_GAP: f64 = 0.2;
const THIN_GAP: f64 = 0.1;
/// Except after a script, a gap is this share of its full width.
const USUAL_SHARE: f64 = 0.7;
/// The limits of `scale`, in percent.
const SCALES: (u16, u16) = (10, 1000);

/// What the end of a term is, for the gap beside it.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Edge {
    Letter,
    Space,
    Script,
    /// A sign with the gap that it wants.
    Sign(f64),
    Comma,
    Opening,
    Closing,
    /// A construct that has its own margins.
    Padded,
}

pub fn layout(mut style: Style, terms: &[Node]) -> Piece {
    let mut row = Piece::default();
    let mut previous = None;
    for term in terms {
        if let Node::Scale(percent) = term {
            style.em = style.base * f64::from((*percent).clamp(SCALES.0, SCALES.1)) / 100.0;
            continue;
        }
        if let Some(previous) = previous {
            row.width += gap(previous, edge(term, Side::Left)) * style.em;
        }
        row.append(style.layout(term));
        previous = Some(edge(term, Side::Right));
    }
    row
}

/// The gap between two terms, in ems.
fn gap(before: Edge, after: Edge) -> f64 {
    match (before, after) {
        (Edge::Script, Edge::Sign(gap)) => gap,
        (Edge::Letter | Edge::Space | Edge::Closing, Edge::Sign(gap)) => gap * USUAL_SHARE,
        (_, Edge::Sign(_)) | (Edge::Sign(_), Edge::Comma) => 0.0,
        (Edge::Sign(gap), _) => gap * USUAL_SHARE,
        (Edge::Script, Edge::Opening | Edge::Closing) => THIN_GAP,
        (Edge::Comma, _) | (Edge::Letter, Edge::Opening | Edge::Closing) => THIN_GAP * USUAL_SHARE,
        _ => 0.0,
    }
}

fn edge(node: &Node, side: Side) -> Edge {
    match node {
        Node::Char(c, _) => edge_of_char(*c),
        Node::Space(_) => Edge::Space,
        Node::Row(terms) => {
            let end = if side == Side::Left { terms.first() } else { terms.last() };
            end.map_or(Edge::Padded, |end| edge(end, side))
        }
        Node::Scripts { side: own, .. } if *own == side => Edge::Script,
        Node::Scripts { base: inner, .. } | Node::Not(inner) | Node::Colored(_, inner) => {
            edge(inner, side)
        }
        Node::Relation(..) => Edge::Sign(BINARY_GAP),
        _ => Edge::Padded,
    }
}

fn edge_of_char(c: char) -> Edge {
    match c {
        '=' | '<' | '>' | ':' | '≠' | '≤' | '≥' | '≡' | '⋯' | '≪' | '≫' => {
            Edge::Sign(RELATION_GAP)
        }
        '+' | '−' | '×' | '÷' | '±' | '∓' | '∼' => Edge::Sign(BINARY_GAP),
        ',' | ';' => Edge::Comma,
        '(' | '[' => Edge::Opening,
        ')' | ']' => Edge::Closing,
        _ => Edge::Letter,
    }
}

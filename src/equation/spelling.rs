//! An equation as one line of plain text that means the same, such as `(a+b)/2` or `10³`.

use super::tree::{Accent, Node, Operator, Scripts, Side, StackKind};

/// The characters that Unicode has raised and lowered forms of, and those forms.
const SCRIPT_CHARACTERS: &str = "0123456789+−-=()";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎";

pub fn spell(equation: &Node) -> String {
    text_of(equation).split_whitespace().collect::<Vec<_>>().join(" ")
}

fn text_of(node: &Node) -> String {
    match node {
        Node::Row(terms) => row(terms),
        Node::Char(c, _) | Node::Big(c) => c.to_string(),
        Node::Space(_) => " ".into(),
        Node::Switch | Node::Scale(_) => String::new(),
        Node::Fraction { above, below, bar: true } => format!("{}/{}", term(above), term(below)),
        Node::Fraction { above, below, bar: false } => {
            format!("{}; {}", spell(above), spell(below))
        }
        Node::Scripts { base, scripts, side: Side::Left } => script_text(scripts) + &text_of(base),
        Node::Scripts { base, scripts, side: Side::Right } => {
            let is_compound = matches!(lone(base), Node::Fraction { .. } | Node::Root { .. });
            (if is_compound { format!("({})", spell(base)) } else { text_of(base) })
                + &script_text(scripts)
        }
        Node::Root { index, body } => {
            let index = index.as_deref().map(|index| script(index, '^', RAISED));
            format!("{}√{}", index.unwrap_or_default(), term(body))
        }
        Node::Delimited { open, body, close } => {
            open.iter().copied().chain(spell(body).chars()).chain(*close).collect()
        }
        Node::Operator(Operator::Sum(sign) | Operator::Integral(sign), limits)
        | Node::Relation(sign, limits) => format!("{sign}{} ", script_text(limits)),
        Node::Operator(Operator::Limit(name), limits) => format!("{name}{} ", script_text(limits)),
        Node::Accent(Accent::Mark(mark) | Accent::Wide(mark), body) => {
            format!("{}{mark}", term(body))
        }
        Node::Accent(Accent::Bar, body) => with_each(body, '\u{305}'),
        Node::Accent(Accent::Under, body) => with_each(body, '\u{332}'),
        Node::Not(body) => with_each(body, '\u{338}'),
        Node::Boxed(body) | Node::Colored(_, body) => text_of(body),
        Node::Stack(StackKind::Aligned, rows) => table(rows, ""),
        Node::Stack(_, rows) | Node::Ladder { rows, .. } => table(rows, " "),
        Node::LongDivision { divisor, quotient, steps } => {
            let mut steps = steps.iter().map(spell);
            let dividend = steps.next().unwrap_or_default();
            let division = format!("{dividend}÷{}={}", spell(divisor), spell(quotient));
            [division].into_iter().chain(steps).collect::<Vec<_>>().join("; ")
        }
    }
}

/// Terms side by side. A space parts those that would otherwise run together into another value,
/// as the mixed number `2 1/3` would.
fn row(terms: &[Node]) -> String {
    let (mut text, mut is_open) = (String::new(), false);
    for node in terms {
        let (own, node) = (text_of(node), lone(node));
        let is_fraction = matches!(node, Node::Fraction { .. });
        let follows_value = text.ends_with(|c: char| c.is_alphanumeric() || c == ')');
        let opens_value = own.starts_with(|c: char| c.is_alphanumeric() || "(√".contains(c));
        if (is_fraction && follows_value) || (is_open && opens_value) {
            text.push(' ');
        }
        if !own.is_empty() {
            let ends_in_script = matches!(node, Node::Scripts { .. }) && own.contains(['^', '_']);
            is_open = is_fraction || ends_in_script || matches!(node, Node::Root { .. });
        }
        text.push_str(&own);
    }
    text
}

/// The one term of a row that has only one, or else the node itself.
fn lone(node: &Node) -> &Node {
    match node {
        Node::Row(terms) if terms.len() == 1 => lone(&terms[0]),
        _ => node,
    }
}

/// A part of a fraction, a root or a script, in brackets unless it is one number or one sign.
fn term(node: &Node) -> String {
    let text = spell(node);
    let is_number = text.chars().all(|c| c.is_ascii_digit() || c == '.');
    let is_enclosed = matches!(lone(node), Node::Delimited { open: Some(_), close: Some(_), .. });
    if is_number || is_enclosed || text.chars().count() == 1 { text } else { format!("({text})") }
}

fn script_text(Scripts { upper, lower }: &Scripts) -> String {
    let lower = lower.as_deref().map(|lower| script(lower, '_', LOWERED));
    let upper = upper.as_deref().map(|upper| script(upper, '^', RAISED));
    lower.into_iter().chain(upper).collect()
}

/// A script in the small characters of `forms` if they suffice, and else after `sign`.
fn script(node: &Node, sign: char, forms: &str) -> String {
    let small = |c: char| match c {
        '′' | '″' | '°' => Some(c),
        _ => forms.chars().nth(SCRIPT_CHARACTERS.chars().position(|plain| plain == c)?),
    };
    let text = spell(node);
    let in_small_characters: Option<String> = text.chars().map(small).collect();
    in_small_characters.unwrap_or_else(|| match text.chars().count() {
        1 => format!("{sign}{text}"),
        _ => format!("{sign}({text})"),
    })
}

/// The text of `node` with a combining `mark` after each character that has none yet.
fn with_each(node: &Node, mark: char) -> String {
    let is_mark = |c: char| ('\u{300}'..='\u{36F}').contains(&c);
    let text = spell(node);
    if text.contains(is_mark) {
        return format!("({text}){mark}");
    }
    text.chars().flat_map(|c| [c, mark]).collect()
}

fn table(rows: &[Vec<Node>], between_cells: &str) -> String {
    let line = |cells: &Vec<Node>| cells.iter().map(spell).collect::<Vec<_>>().join(between_cells);
    rows.iter().map(line).collect::<Vec<_>>().join("; ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::equation::parser::parse;

    #[test]
    fn plain_text_keeps_the_meaning() {
        let cases = [
            ("1 over 9", "1/9"),
            ("10^{3}", "10³"),
            ("2 {1} over {3}", "2 1/3"),
            ("{a+b} over {2c} x", "(a+b)/(2c) x"),
            ("x^{n+1} y_2", "x^(n+1) y₂"),
            ("sqrt {2} 3 + root {3} of {x+1}", "√2 3+³√(x+1)"),
            ("{1 over 2}^2", "(1/2)²"),
            ("sum_{k=1}^{5} a_k", "∑_(k=1)⁵ a_k"),
            ("pmatrix {1 & 2 # 3 & 4}", "(1 2; 3 4)"),
            ("bar {AB}", "A\u{305}B\u{305}"),
        ];
        for (script, text) in cases {
            assert_eq!(spell(&parse(script).0), text, "{script}");
        }
    }
}

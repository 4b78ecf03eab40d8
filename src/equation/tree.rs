//! A parsed equation.

use crate::color::Color;

#[derive(Debug, Clone, PartialEq)]
pub enum Node {
    /// Terms side by side.
    Row(Vec<Node>),
    Char(char, Letters),
    /// A blank, in eighths of an em.
    Space(u8),
    /// `rm`, `it` or `bold`. It draws nothing, but parts a sign from the term before it.
    Switch,
    /// The size of the rest of the row, in percent of the equation's.
    Scale(u16),
    Fraction {
        above: Box<Node>,
        below: Box<Node>,
        bar: bool,
    },
    Scripts {
        base: Box<Node>,
        scripts: Scripts,
        side: Side,
    },
    Root {
        index: Option<Box<Node>>,
        body: Box<Node>,
    },
    Delimited {
        open: Option<char>,
        body: Box<Node>,
        close: Option<char>,
    },
    Operator(Operator, Scripts),
    Accent(Accent, Box<Node>),
    Stack(StackKind, Vec<Vec<Node>>),
    /// An arrow that stretches under and over its labels.
    Relation(char, Scripts),
    /// A term with a slash through it.
    Not(Box<Node>),
    /// A sign of twice the height.
    Big(char),
    Boxed(Box<Node>),
    Colored(Color, Box<Node>),
    LongDivision {
        divisor: Box<Node>,
        quotient: Box<Node>,
        steps: Vec<Node>,
    },
    /// Repeated division by the first column. With `remainders`, the last column holds those.
    Ladder {
        rows: Vec<Vec<Node>>,
        remainders: bool,
    },
}

impl Node {
    pub const EMPTY: Self = Self::Row(Vec::new());

    /// Upright text.
    pub fn word(text: &str, bold: bool) -> Self {
        Self::Row(text.chars().map(|c| Self::Char(c, Letters { upright: true, bold })).collect())
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Row(terms) if terms.iter().all(Self::is_empty))
    }
}

/// How letters are drawn.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Letters {
    pub upright: bool,
    pub bold: bool,
}

/// What stands high and low beside a term, or over and under it.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Scripts {
    pub upper: Option<Box<Node>>,
    pub lower: Option<Box<Node>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// A large sign that takes limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// A sum or its like, with limits over and under it.
    Sum(char),
    /// An integral, with limits at its side.
    Integral(char),
    /// `lim` or `Lim`.
    Limit(&'static str),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Accent {
    /// A mark of one size.
    Mark(char),
    /// A mark as wide as its term.
    Wide(char),
    Bar,
    Under,
}

/// The ways to set rows of cells.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum StackKind {
    /// All columns are aligned alike.
    Uniform(Justify),
    /// Each column has its own alignment.
    Columns(Vec<Justify>),
    /// The rows meet at their first `&`.
    Aligned,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Justify {
    Left,
    Centre,
    Right,
}

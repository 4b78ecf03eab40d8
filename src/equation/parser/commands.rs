//! The commands that take operands.

use super::{Fault, Parser, between, stacked};
use crate::color::Color;
use crate::equation::keywords::Keyword;
use crate::equation::lexer::{Kind, Token};
use crate::equation::tree::*;

/// How many columns a matrix may have that is written column by column.
const MAX_COLUMNS: usize = 100;

impl Parser<'_> {
    /// What `keyword` makes of the tokens after it.
    pub(super) fn command(&mut self, keyword: Keyword) -> Node {
        match keyword {
            Keyword::Symbol(c) => self.word(c),
            Keyword::Function(name) => Node::word(name, self.letters.bold),
            Keyword::Operator(operator) => Node::Operator(operator, self.scripts(Side::Right)),
            Keyword::Accent(accent) => Node::Accent(accent, self.operand(Self::atom)),
            Keyword::Binom => {
                let (above, below) = (self.operand(Self::term), self.operand(Self::term));
                between(Some('('), Node::Fraction { above, below, bar: false }, Some(')'))
            }
            Keyword::Sqrt => self.root(),
            Keyword::Left => self.nested(Self::delimited),
            Keyword::Right => {
                self.fail(Fault::UnmatchedDelimiter);
                between(None, Node::EMPTY, self.delimiter())
            }
            Keyword::Matrix(open, close) => between(open, self.matrix(), close),
            Keyword::Pile(justify) | Keyword::Column(justify) => {
                Node::Stack(StackKind::Uniform(justify), self.table())
            }
            Keyword::Cases => between(
                Some('{'),
                Node::Stack(StackKind::Uniform(Justify::Left), self.table()),
                None,
            ),
            Keyword::Eqalign => stacked(StackKind::Aligned, self.table()),
            Keyword::Rel | Keyword::Buildrel => {
                let arrow = self.delimiter().unwrap_or('→');
                let upper = Some(self.operand(Self::atom));
                let lower = (keyword == Keyword::Rel).then(|| self.operand(Self::atom));
                Node::Relation(arrow, Scripts { upper, lower })
            }
            Keyword::Not => Node::Not(self.operand(Self::atom)),
            Keyword::Bigg => self.delimiter().map_or(Node::EMPTY, Node::Big),
            Keyword::Box => Node::Boxed(self.operand(Self::atom)),
            Keyword::Color => self.colored(),
            Keyword::Scale => match self.number() {
                Some(percent) => Node::Scale(percent),
                None => self.fail(Fault::MissingOperand),
            },
            Keyword::Roman | Keyword::Italic | Keyword::Bold => {
                let upright =
                    keyword == Keyword::Roman || (keyword == Keyword::Bold && self.letters.upright);
                self.letters = Letters { upright, bold: keyword == Keyword::Bold };
                Node::Switch
            }
            Keyword::Longdiv => {
                let (divisor, quotient) = (self.operand(Self::atom), self.operand(Self::atom));
                Node::LongDivision {
                    divisor,
                    quotient,
                    steps: self.table().into_iter().flatten().collect(),
                }
            }
            Keyword::Ladder { remainders } => Node::Ladder { rows: self.table(), remainders },
            Keyword::Of => Node::word("of", self.letters.bold),
            Keyword::Over
            | Keyword::Atop
            | Keyword::Choose
            | Keyword::Upper(_)
            | Keyword::Lower(_) => self.fail(Fault::Misplaced),
        }
    }

    /// `sqrt x` or `root n of x`.
    fn root(&mut self) -> Node {
        let first = self.operand(Self::atom);
        match self.eat(Kind::Keyword(Keyword::Of)) {
            true => Node::Root { index: Some(first), body: self.operand(Self::atom) },
            false => Node::Root { index: None, body: first },
        }
    }

    /// What follows LEFT.
    fn delimited(&mut self) -> Node {
        let open = self.delimiter();
        self.lefts += 1;
        let body = self.row();
        self.lefts -= 1;
        if self.eat(Kind::Keyword(Keyword::Right)) {
            return between(open, body, self.delimiter());
        }
        self.fail(Fault::UnmatchedDelimiter);
        between(open, body, None)
    }

    /// The sign after LEFT, RIGHT, BIGG or REL. A full stop is no sign.
    fn delimiter(&mut self) -> Option<char> {
        let sign = match self.peek() {
            Some(Kind::Open) => '{',
            Some(Kind::Close) => '}',
            Some(Kind::Char(c) | Kind::Keyword(Keyword::Symbol(c))) if !c.is_alphanumeric() => c,
            _ => {
                self.fail(Fault::MissingOperand);
                return None;
            }
        };
        self.next();
        Some(sign).filter(|&sign| sign != '.')
    }

    /// A matrix is written row by row, or as a list of `col`s.
    fn matrix(&mut self) -> Node {
        let by_column = matches!(
            self.tokens.get(1),
            Some(Token { kind: Kind::Keyword(Keyword::Column(_)), .. })
        );
        let cells = self.table();
        if !by_column {
            return Node::Stack(StackKind::Uniform(Justify::Centre), cells);
        }
        let (mut justifies, mut rows) = (Vec::new(), Vec::<Vec<Node>>::new());
        let terms = cells.into_iter().flatten().flat_map(|cell| match cell {
            Node::Row(terms) => terms,
            term => vec![term],
        });
        for term in terms {
            if justifies.len() == MAX_COLUMNS {
                self.fail(Fault::TooWide);
                break;
            }
            let (justify, cells) = match term {
                Node::Stack(StackKind::Uniform(justify), cells) => (justify, cells),
                term => (Justify::Centre, vec![vec![term]]),
            };
            rows.resize(rows.len().max(cells.len()), Vec::new());
            for (row, cell) in rows.iter_mut().zip(cells) {
                row.resize(justifies.len(), Node::EMPTY);
                row.push(Node::Row(cell));
            }
            justifies.push(justify);
        }
        Node::Stack(StackKind::Columns(justifies), rows)
    }

    /// What follows COLOR: `{red, green, blue}` and a term.
    fn colored(&mut self) -> Node {
        let mut channel = |before| {
            let number = self.eat(before).then(|| self.number())??;
            Some(u8::try_from(number).unwrap_or(u8::MAX))
        };
        match (channel(Kind::Open), channel(Kind::Char(',')), channel(Kind::Char(','))) {
            (Some(red), Some(green), Some(blue)) if self.eat(Kind::Close) => {
                Node::Colored(Color::rgb(red, green, blue), self.operand(Self::term))
            }
            _ => self.fail(Fault::MissingOperand),
        }
    }

    fn number(&mut self) -> Option<u16> {
        let (mut number, mut next) = (None::<u16>, self.peek());
        while let Some(Kind::Char(digit @ '0'..='9')) = next {
            self.next();
            number = Some(
                number.unwrap_or(0).saturating_mul(10).saturating_add(digit as u16 - '0' as u16),
            );
            next = self.glued();
        }
        number
    }
}

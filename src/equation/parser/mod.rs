//! From tokens to a tree. Any script gives a tree; its faults are noted beside it.

mod commands;

use super::keywords::Keyword;
use super::lexer::{Kind, Token, tokens};
use super::tree::*;

/// How many characters of a script are read.
const MAX_CHARS: usize = 30_000;
/// How deep constructs may nest.
const MAX_DEPTH: usize = 40;
/// How many fractions or scripts may build on one term without braces.
const MAX_CHAIN: usize = 8;

/// What is wrong with a script.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("a command lacks what it applies to")]
    MissingOperand,
    #[error("a command stands where it means nothing")]
    Misplaced,
    #[error("its braces do not match")]
    UnmatchedBrace,
    #[error("its LEFT and RIGHT do not match")]
    UnmatchedDelimiter,
    #[error("it nests too deeply")]
    TooDeep,
    #[error("a matrix has too many columns")]
    TooWide,
    #[error("it is too long, and its end is left out")]
    TooLong,
}

/// The tree of a script, and its first fault.
pub fn parse(script: &str) -> (Node, Option<Fault>) {
    let cut = script.char_indices().nth(MAX_CHARS).map(|(at, _)| at);
    let tokens = tokens(&script[..cut.unwrap_or(script.len())]);
    let mut parser = Parser {
        tokens: &tokens,
        letters: Letters::default(),
        depth: 0,
        braces: 0,
        lefts: 0,
        fault: cut.map(|_| Fault::TooLong),
    };
    let rows = parser.rows();
    (stacked(StackKind::Aligned, rows), parser.fault)
}

struct Parser<'t> {
    tokens: &'t [Token<'t>],
    /// The style of letters, which lasts until it is switched again, whatever the braces.
    letters: Letters,
    depth: usize,
    /// How many groups are open, and how many LEFTs.
    braces: usize,
    lefts: usize,
    fault: Option<Fault>,
}

impl<'t> Parser<'t> {
    fn peek(&self) -> Option<Kind<'t>> {
        self.tokens.first().map(|token| token.kind)
    }

    fn next(&mut self) -> Option<Kind<'t>> {
        self.tokens.split_off_first().map(|token| token.kind)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        self.peek() == Some(kind) && self.next().is_some()
    }

    /// The next token, if no white space comes before it.
    fn glued(&self) -> Option<Kind<'t>> {
        self.tokens.first().filter(|token| token.glued).map(|token| token.kind)
    }

    /// Notes a fault, and gives the nothing that stands for the faulty part.
    fn fail(&mut self, fault: Fault) -> Node {
        self.fault.get_or_insert(fault);
        Node::EMPTY
    }

    /// Whether the next token ends the row.
    fn at_end(&self) -> bool {
        match self.peek() {
            None | Some(Kind::NextRow | Kind::NextCell) => true,
            Some(Kind::Close) => self.braces > 0,
            Some(Kind::Keyword(Keyword::Right)) => self.lefts > 0,
            Some(_) => false,
        }
    }

    /// Cells parted by `&`, in rows parted by `#`.
    fn rows(&mut self) -> Vec<Vec<Node>> {
        let (mut rows, mut cells) = (Vec::new(), Vec::new());
        loop {
            cells.push(self.row());
            if !self.eat(Kind::NextCell) {
                rows.push(std::mem::take(&mut cells));
                if !self.eat(Kind::NextRow) {
                    return rows;
                }
            }
        }
    }

    fn row(&mut self) -> Node {
        let mut terms = Vec::new();
        while !self.at_end() {
            terms.push(self.fraction());
        }
        Node::Row(terms)
    }

    /// A fraction takes one term on each side.
    fn fraction(&mut self) -> Node {
        let mut term = self.term();
        for _ in 0..MAX_CHAIN {
            let Some(Kind::Keyword(command @ (Keyword::Over | Keyword::Atop | Keyword::Choose))) =
                self.peek()
            else {
                break;
            };
            self.next();
            let below = self.operand(Self::term);
            term = Node::Fraction { above: term.into(), below, bar: command == Keyword::Over };
            if command == Keyword::Choose {
                term = between(Some('('), term, Some(')'));
            }
        }
        term
    }

    /// An atom with its scripts.
    fn term(&mut self) -> Node {
        let is_script =
            |kind| matches!(kind, Some(Kind::Keyword(Keyword::Upper(_) | Keyword::Lower(_))));
        let mut base = if is_script(self.peek()) { Node::EMPTY } else { self.atom() };
        for _ in 0..MAX_CHAIN {
            let Some(Kind::Keyword(Keyword::Upper(side) | Keyword::Lower(side))) = self.peek()
            else {
                break;
            };
            let scripts = self.scripts(side);
            let is_bare = base.is_empty() || matches!(base, Node::Space(_));
            if is_bare && scripts.lower.is_none() && self.eat(Kind::Keyword(Keyword::Sqrt)) {
                let root = Node::Root { index: scripts.upper, body: self.operand(Self::atom) };
                base = Node::Row(vec![base, root]);
            } else {
                base = Node::Scripts { base: base.into(), scripts, side };
            }
        }
        base
    }

    /// At most one upper and one lower script, in either order.
    fn scripts(&mut self, side: Side) -> Scripts {
        let mut scripts = Scripts::default();
        loop {
            if scripts.upper.is_none() && self.eat(Kind::Keyword(Keyword::Upper(side))) {
                scripts.upper = Some(self.operand(Self::script));
            } else if scripts.lower.is_none() && self.eat(Kind::Keyword(Keyword::Lower(side))) {
                scripts.lower = Some(self.operand(Self::script));
            } else {
                return scripts;
            }
        }
    }

    /// Without braces, a script runs on over signs, up to a blank or a bracket that it did not open.
    fn script(&mut self) -> Node {
        let first = self.peek();
        if !matches!(first, Some(Kind::Char(_) | Kind::Keyword(Keyword::Symbol(_)))) {
            return self.atom();
        }
        let mut terms = vec![self.atom()];
        let mut open = usize::from(first == Some(Kind::Char('(')));
        loop {
            match self.glued() {
                Some(Kind::Char(')' | ']' | ',')) if open == 0 => break,
                Some(Kind::Char(')' | ']')) => open -= 1,
                Some(Kind::Char('(' | '[')) => open += 1,
                Some(Kind::Char(_) | Kind::Keyword(Keyword::Symbol(_))) => {}
                _ => break,
            }
            terms.push(self.atom());
        }
        Node::Row(terms)
    }

    /// What a command applies to. Switches of style may come first.
    fn operand(&mut self, parse: fn(&mut Self) -> Node) -> Box<Node> {
        while let Some(Kind::Keyword(Keyword::Roman | Keyword::Italic | Keyword::Bold)) =
            self.peek()
        {
            self.atom();
        }
        Box::new(if self.at_end() { self.fail(Fault::MissingOperand) } else { self.nested(parse) })
    }

    /// Parses one level down, or gives nothing where that is too deep.
    fn nested(&mut self, parse: fn(&mut Self) -> Node) -> Node {
        if self.depth >= MAX_DEPTH {
            return self.fail(Fault::TooDeep);
        }
        self.depth += 1;
        let node = parse(self);
        self.depth -= 1;
        node
    }

    /// A group, a word, a sign or a command. It takes at least one token, if there is one.
    fn atom(&mut self) -> Node {
        match self.next() {
            Some(Kind::Char(c) | Kind::Keyword(Keyword::Symbol(c))) => self.word(c),
            Some(Kind::Keyword(keyword)) => self.command(keyword),
            Some(Kind::Quoted(text)) => {
                let char = |c: char| {
                    if c.is_whitespace() { Node::Space(4) } else { Node::Char(c, self.letters) }
                };
                Node::Row(text.chars().map(char).collect())
            }
            Some(Kind::Space(eighths)) => Node::Space(eighths),
            Some(Kind::Open) => {
                self.nested(|parser| stacked(StackKind::Aligned, parser.rest_of_group()))
            }
            Some(Kind::Close) => self.fail(Fault::UnmatchedBrace),
            Some(Kind::NextRow | Kind::NextCell) | None => self.fail(Fault::MissingOperand),
        }
    }

    /// A sign, or the whole run of letters and digits that begins with `first`.
    fn word(&mut self, first: char) -> Node {
        let is_part = |c: char| c.is_alphanumeric() || c == '.';
        let mut chars = Vec::new();
        while let Some(Kind::Char(c) | Kind::Keyword(Keyword::Symbol(c))) = self.glued()
            && is_part(first)
            && (is_part(c) || c == '′')
        {
            self.next();
            chars.push(Node::Char(c, self.letters));
        }
        let first = Node::Char(first, self.letters);
        if chars.is_empty() {
            return first;
        }
        chars.insert(0, first);
        Node::Row(chars)
    }

    /// The rows up to the closing brace.
    fn rest_of_group(&mut self) -> Vec<Vec<Node>> {
        self.braces += 1;
        let rows = self.rows();
        self.braces -= 1;
        if !self.eat(Kind::Close) {
            self.fail(Fault::UnmatchedBrace);
        }
        rows
    }

    /// The rows of the group that a command applies to.
    fn table(&mut self) -> Vec<Vec<Node>> {
        let group = |parser: &mut Self| match parser.eat(Kind::Open) {
            true => Node::Stack(StackKind::Aligned, parser.rest_of_group()),
            false => parser.atom(),
        };
        match *self.operand(group) {
            Node::Stack(StackKind::Aligned, rows) => rows,
            single => vec![vec![single]],
        }
    }
}

/// A stack, unless there is only one cell.
fn stacked(kind: StackKind, mut rows: Vec<Vec<Node>>) -> Node {
    match rows.as_mut_slice() {
        [cells] if cells.len() == 1 => cells.remove(0),
        _ => Node::Stack(kind, rows),
    }
}

fn between(open: Option<char>, body: Node, close: Option<char>) -> Node {
    Node::Delimited { open, body: body.into(), close }
}

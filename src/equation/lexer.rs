//! From a script to tokens.

use super::keywords::{Keyword, longest_prefix};
use super::tree::Side;

/// Signs that are spelled with several characters, longest first.
const LIGATURES: [(&str, char); 14] = [
    ("<->", '↔'),
    ("<=>", '⇔'),
    (">>>", '⋙'),
    ("<<<", '⋘'),
    ("->", '→'),
    ("+-", '±'),
    ("-+", '∓'),
    ("!=", '≠'),
    ("==", '≡'),
    ("<<", '≪'),
    (">>", '≫'),
    ("<=", '≤'),
    (">=", '≥'),
    ("||", '‖'),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Token<'s> {
    pub kind: Kind<'s>,
    /// No white space comes before it.
    pub glued: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind<'s> {
    Char(char),
    Keyword(Keyword),
    Quoted(&'s str),
    /// A blank, in eighths of an em.
    Space(u8),
    Open,
    Close,
    /// `#`
    NextRow,
    /// `&`
    NextCell,
}

pub fn tokens(script: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::with_capacity(script.len().min(256));
    let mut rest = script;
    loop {
        let start = rest.trim_start_matches(|c: char| c.is_whitespace() || c.is_control());
        let glued = start.len() == rest.len();
        let Some(first) = start.chars().next() else { return tokens };
        rest = if first.is_ascii_alphabetic() {
            word(start, glued, &mut tokens)
        } else {
            let (kind, length) = sign(start, first);
            tokens.push(Token { kind, glued });
            &start[length..]
        };
    }
}

/// Takes a run of letters: any keywords that it begins with, and then plain letters.
fn word<'s>(text: &'s str, mut glued: bool, tokens: &mut Vec<Token<'s>>) -> &'s str {
    let (mut letters, rest) =
        text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());
    let mut push = |kind| tokens.push(Token { kind, glued: std::mem::replace(&mut glued, true) });
    while let Some((keyword, length)) = longest_prefix(letters) {
        push(Kind::Keyword(keyword));
        letters = &letters[length..];
    }
    letters.chars().map(Kind::Char).for_each(push);
    rest
}

/// The token that is not a word at the start of `text`, and its length.
fn sign(text: &str, first: char) -> (Kind<'_>, usize) {
    if let Some((spelling, sign)) =
        LIGATURES.iter().find(|(spelling, _)| text.starts_with(spelling))
    {
        return (Kind::Char(*sign), spelling.len());
    }
    let kind = match first {
        '"' => {
            let quoted = text[1..].split('"').next().unwrap_or_default();
            return (Kind::Quoted(quoted), (quoted.len() + 2).min(text.len()));
        }
        '{' => Kind::Open,
        '}' => Kind::Close,
        '#' => Kind::NextRow,
        '&' => Kind::NextCell,
        '`' => Kind::Space(1),
        '~' => Kind::Space(4),
        '^' => Kind::Keyword(Keyword::Upper(Side::Right)),
        '_' => Kind::Keyword(Keyword::Lower(Side::Right)),
        '-' => Kind::Char('−'),
        '\'' => Kind::Char('′'),
        // The vertical bar of Hancom's equation font.
        '\u{E04D}' => Kind::Char('|'),
        _ => Kind::Char(first),
    };
    (kind, first.len_utf8())
}

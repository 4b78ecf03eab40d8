//! Keeping the document's text from being read as markup.
//!
//! Much Markdown is read by programs that never parse it, so a character gets a backslash only
//! where it could mean something: `1~3`, `R&D`, `[붙임]` and `a_b` stay as they are.

/// What a block has anywhere in it, without which some signs are harmless.
#[derive(Clone, Copy)]
pub struct Hazards {
    /// Two tildes may strike text out.
    tildes: bool,
    /// A character reference ends with a semicolon.
    semicolon: bool,
}

impl Hazards {
    pub fn of(texts: &[&str]) -> Self {
        Self {
            tildes: texts.iter().flat_map(|text| text.matches('~')).count() > 1,
            semicolon: texts.iter().any(|text| text.contains(';')),
        }
    }
}

/// Adds `text` to `out`. Unless it `ends_word`, anything may follow it directly.
pub fn markdown(text: &str, ends_word: bool, hazards: Hazards, out: &mut String) {
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        let next = chars.peek().copied().or(ends_word.then_some(' '));
        let is_markup = match c {
            '\\' | '*' | '`' | '|' | '$' => true,
            '~' => hazards.tildes,
            '_' => {
                !(out.ends_with(char::is_alphanumeric) && next.is_some_and(char::is_alphanumeric))
            }
            // A tag, an autolink or a character reference goes on in ASCII.
            '<' => next.is_none_or(|next| next.is_ascii_graphic()),
            '&' => hazards.semicolon,
            // Brackets make a link only with what follows them, since we define no labels.
            '[' => out.ends_with(']') || next.is_none_or(|next| matches!(next, '^' | '[' | '!')),
            ']' => next.is_none_or(|next| matches!(next, '(' | '[' | ':')),
            '(' | ':' => out.ends_with(']') && !out.ends_with("\\]"),
            _ => false,
        };
        if is_markup {
            out.push('\\');
        }
        out.push(c);
    }
}

/// The text of a link or the description of a picture.
pub fn in_brackets(text: &str) -> String {
    let mut out = String::new();
    for part in text.split_inclusive(['[', ']']) {
        // A bracket at the end of a text is always escaped.
        markdown(part, false, Hazards { tildes: true, semicolon: true }, &mut out);
    }
    out
}

/// Escapes the start of a `line` of finished Markdown, if that would open a block.
pub fn line_start(line: &mut String) {
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    let at = match &line.as_bytes()[digits..] {
        [b'.' | b')'] | [b'.' | b')', b' ', ..] if digits > 0 => digits,
        _ if digits > 0 => return,
        [b'#' | b'>' | b'=', ..] | [b'-' | b'+'] | [b'-' | b'+', b' ' | b'-', ..] => 0,
        [b'[', b' ' | b'x' | b'X', b']', ..] if !line[3..].starts_with('(') => 0,
        _ => return,
    };
    line.insert(at, '\\');
}

/// Text for an element or a quoted attribute of HTML.
pub fn html(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            _ => out.push(c),
        }
    }
    out
}

/// An address that [`safe_url`](crate::page::safe_url) has passed, as the target of a link.
pub fn url(address: &str) -> String {
    let address = address.replace('(', "%28").replace(')', "%29").replace('$', "%24");
    // A character reference ends with a semicolon, so without one an ampersand is itself.
    if address.contains(';') { address.replace('&', "&amp;") } else { address }
}

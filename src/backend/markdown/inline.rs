//! The text of one paragraph.
//!
//! Bold and italic go to whole words. Korean sets the stem of a word in bold and not its ending,
//! and asterisks inside the word would hide it from a search and often not parse.

use super::escape::{self, Hazards};
use crate::page::blocks::{Span, Text};

/// Where text is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    /// In a paragraph, whose lines may be several.
    Paragraph,
    /// On the one line of a list item.
    Line,
    /// After the hashes of a heading, which is bold already.
    Heading,
    /// In a cell of one of GitHub's tables.
    Cell,
    /// In an HTML element, where Markdown means nothing.
    Html,
}

/// What stands between white space.
#[derive(Default)]
struct Word {
    written: String,
    /// A line ends before it.
    after_break: bool,
    /// How many characters it has, and how many of them are bold and italic.
    characters: usize,
    bold: usize,
    italic: usize,
}

/// Text without emphasis.
pub fn plain(text: &str, syntax: Syntax) -> String {
    write(Some(text), &Text::default(), syntax)
}

/// A paragraph's `label` and `text`, with single spaces between their words.
pub fn write(label: Option<&str>, text: &Text, syntax: Syntax) -> String {
    let hazards = Hazards::of(&[label.unwrap_or_default(), &text.text]);
    let mut words = Words { syntax, hazards, done: Vec::new(), word: Word::default() };
    if let Some(label) = label {
        words.text(label, &Span::default(), true);
    }
    let mut runs = text.spans.chunk_by(|a, b| a.link.is_some() && a.link == b.link).peekable();
    while let Some(spans) = runs.next() {
        let ends_word = runs.peek().is_none_or(|next| next[0].text.starts_with(' '));
        match &spans[0] {
            Span { link: Some(address), .. } => words.link(spans, address),
            Span { note: Some(id), .. } => words.markup(&format!("[^{id}]")),
            Span { script: Some(_), text, .. } => words.equation(text),
            span => words.text(&span.text, span, ends_word),
        }
    }
    words.end_word();
    join(&words.done, syntax)
}

struct Words {
    syntax: Syntax,
    hazards: Hazards,
    done: Vec<Word>,
    word: Word,
}

impl Words {
    fn end_word(&mut self) {
        if !self.word.written.is_empty() {
            self.done.push(std::mem::take(&mut self.word));
        }
    }

    fn count(&mut self, text: &str, span: &Span) {
        let count = text.chars().count();
        self.word.characters += count;
        self.word.bold += if span.bold { count } else { 0 };
        self.word.italic += if span.italic { count } else { 0 };
    }

    /// Adds `text`, which has the look of `span`, and whose end `ends_word` or not.
    fn text(&mut self, text: &str, span: &Span, ends_word: bool) {
        let tag = [(span.strikeout, "del"), (span.superscript, "sup"), (span.subscript, "sub")];
        let tag = tag.into_iter().find_map(|(is_on, tag)| is_on.then_some(tag));
        let parts_words = |c: char| c.is_whitespace() || c.is_control();
        for part in text.split_inclusive(parts_words) {
            let letters = part.trim_end_matches(parts_words);
            let ends_word = ends_word || letters.len() < part.len();
            if !letters.is_empty() {
                self.count(letters, span);
                let written = &mut self.word.written;
                written.extend(tag.into_iter().flat_map(|tag| ["<", tag, ">"]));
                match self.syntax {
                    Syntax::Html => written.push_str(&escape::html(letters)),
                    _ => escape::markdown(letters, ends_word, self.hazards, written),
                }
                written.extend(tag.into_iter().flat_map(|tag| ["</", tag, ">"]));
            }
            if ends_word {
                self.end_word();
                self.word.after_break |= part.ends_with('\n');
            }
        }
    }

    /// Adds something that begins with a bracket.
    fn markup(&mut self, markup: &str) {
        let written = &mut self.word.written;
        if written.ends_with('!') && self.syntax != Syntax::Html {
            written.insert(written.len() - 1, '\\');
        }
        self.word.written.push_str(markup);
    }

    fn equation(&mut self, latex: &str) {
        if self.word.written.ends_with('$') {
            self.end_word();
        }
        self.word.written.extend(["$", latex, "$"]);
    }

    fn link(&mut self, spans: &[Span], address: &str) {
        let text: String = spans.iter().map(|span| span.text.as_str()).collect();
        let words = Vec::from_iter(text.split_whitespace()).join(" ");
        if text.starts_with(char::is_whitespace) {
            self.end_word();
        }
        if !words.is_empty() {
            self.markup(&match self.syntax {
                Syntax::Html => {
                    format!("<a href=\"{}\">{}</a>", escape::html(address), escape::html(&words))
                }
                _ => format!("[{}]({})", escape::in_brackets(&words), escape::url(address)),
            });
            spans.iter().for_each(|span| self.count(&span.text, span));
        }
        if text.ends_with(char::is_whitespace) {
            self.end_word();
        }
    }
}

/// Puts spaces and breaks between words, and emphasis around those that are mostly emphasised.
fn join(words: &[Word], syntax: Syntax) -> String {
    let look = |word: &Word| {
        let mostly =
            |count: usize| syntax != Syntax::Heading && count > 0 && 2 * count >= word.characters;
        (mostly(word.bold), mostly(word.italic))
    };
    let line = |words: &[Word]| {
        let mut line = String::new();
        for run in words.chunk_by(|a, b| look(a) == look(b)) {
            let (open, close) = match (look(&run[0]), syntax) {
                ((false, false), _) => ("", ""),
                ((true, false), Syntax::Html) => ("<b>", "</b>"),
                ((false, true), Syntax::Html) => ("<i>", "</i>"),
                ((true, true), Syntax::Html) => ("<b><i>", "</i></b>"),
                ((true, false), _) => ("**", "**"),
                ((false, true), _) => ("*", "*"),
                ((true, true), _) => ("***", "***"),
            };
            line.extend([if line.is_empty() { "" } else { " " }, open]);
            for (index, word) in run.iter().enumerate() {
                line.extend([if index > 0 { " " } else { "" }, &word.written]);
            }
            line.push_str(close);
        }
        match syntax {
            Syntax::Paragraph | Syntax::Line => escape::line_start(&mut line),
            // Hashes at the end of a heading would be dropped.
            Syntax::Heading if line.ends_with('#') => line.insert(line.len() - 1, '\\'),
            Syntax::Heading | Syntax::Cell | Syntax::Html => {}
        }
        line
    };
    let lines = Vec::from_iter(words.chunk_by(|_, next| !next.after_break).map(line));
    lines.join(match syntax {
        Syntax::Paragraph => "\\\n",
        Syntax::Heading => " ",
        Syntax::Line | Syntax::Cell | Syntax::Html => "<br>",
    })
}

//! The words of a paragraph while they are gathered.

use super::{Line, PageBox, Span, Text};

/// Spans that each lie on one line.
#[derive(Default)]
pub struct Draft {
    parts: Vec<(Span, LinePlace)>,
}

/// Where a line of a paragraph lies.
#[derive(Clone, Copy)]
pub struct LinePlace {
    pub bounds: PageBox,
    /// How many times the paragraph has gone on to another column or page before it.
    pub column: usize,
}

impl Draft {
    pub fn push(&mut self, span: Span, line: LinePlace) {
        if !span.text.is_empty() {
            self.parts.push((span, line));
        }
    }

    /// Adds a space, unless the text ends with one.
    pub fn part_words(&mut self, line: LinePlace) {
        if self.parts.last().is_some_and(|(span, _)| !span.text.ends_with(char::is_whitespace)) {
            self.push(Span { text: " ".into(), ..Span::default() }, line);
        }
    }

    pub fn is_blank(&self) -> bool {
        self.parts.iter().all(|(span, _)| span.text.trim().is_empty())
    }

    /// Takes the first `count` characters that are not white space off the text, and returns them.
    pub fn take_label(&mut self, mut count: usize) -> String {
        let mut label = String::new();
        for (span, _) in &mut self.parts {
            let is_past = |c: char| {
                let past = count == 0;
                count -= usize::from(!past && !c.is_whitespace());
                past
            };
            let end = span.text.find(is_past).unwrap_or(span.text.len());
            label.extend(span.text.drain(..end));
        }
        label.trim().to_owned()
    }

    /// The text without white space at its ends, and a box for each column that it lies in.
    pub fn finish(mut self) -> (Text, Vec<PageBox>) {
        self.trim();
        let (mut whole, mut boxes) = (Text::default(), Vec::<PageBox>::new());
        let mut last_column = None;
        for (span, LinePlace { bounds, column }) in self.parts {
            whole.text.push_str(&span.text);
            match whole.lines.last_mut() {
                Some(line) if line.bounds == bounds => line.text.push_str(&span.text),
                _ => whole.lines.push(Line { text: span.text.clone(), bounds }),
            }
            match boxes.last_mut() {
                Some(last) if last_column == Some(column) => *last = last.union(bounds),
                _ => boxes.push(bounds),
            }
            last_column = Some(column);
            match whole.spans.last_mut() {
                Some(last) if continues(last, &span) => last.text.push_str(&span.text),
                _ => whole.spans.push(span),
            }
        }
        (whole, boxes)
    }

    fn trim(&mut self) {
        let shows = |(span, _): &(Span, _)| !span.text.trim().is_empty();
        self.parts.truncate(self.parts.iter().rposition(shows).map_or(0, |last| last + 1));
        self.parts.drain(..self.parts.iter().position(shows).unwrap_or(0));
        if let Some((Span { text, .. }, _)) = self.parts.first_mut() {
            text.drain(..text.len() - text.trim_start().len());
        }
        if let Some((Span { text, .. }, _)) = self.parts.last_mut() {
            text.truncate(text.trim_end().len());
        }
    }
}

/// Whether two neighbours are one span. Equations never are.
fn continues(first: &Span, second: &Span) -> bool {
    let look = |own: &Span| {
        [own.bold, own.italic, own.underline, own.strikeout, own.superscript, own.subscript]
    };
    look(first) == look(second)
        && (&first.link, first.note) == (&second.link, second.note)
        && first.script.is_none()
        && second.script.is_none()
}

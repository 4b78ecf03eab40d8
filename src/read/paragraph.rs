//! Putting a paragraph together, and paragraphs into sections.

use super::field::StoredField;
use super::{Context, values};
use crate::limits::Limit;
use crate::model::*;

/// The positions that a tab, an object or a control takes in the text.
pub const CONTROL_UNITS: u32 = 8;

/// The most bytes of UTF-8 that one unit of UTF-16 takes.
pub const MAX_BYTES_PER_UNIT: usize = 3;

/// Collects the runs of a paragraph and counts their positions.
pub struct ParagraphBuilder<'a> {
    cx: &'a Context,
    runs: Vec<Run>,
    position: u32,
    /// The shape of what is added next.
    pub shape: Id<CharShape>,
    /// Where the last run ends, if it is text.
    text_end: Option<u32>,
    /// The run that starts an open click-here field, and the field's prompt.
    prompt: Option<(usize, String)>,
}

impl<'a> ParagraphBuilder<'a> {
    pub fn new(cx: &'a Context) -> Self {
        Self { cx, runs: Vec::new(), position: 0, shape: Id::new(0), text_end: None, prompt: None }
    }

    /// The position of what is added next.
    pub fn position(&self) -> TextPos {
        TextPos(self.position)
    }

    /// Passes over something that is not kept.
    pub fn skip(&mut self, units: u32) {
        self.cx.spend(Limit::Characters, units as usize);
        self.position = self.position.saturating_add(units);
    }

    /// Adds text. Tabs and line feeds in it count as such; other control characters are dropped.
    pub fn text(&mut self, mut text: &str) {
        if text.len().div_ceil(MAX_BYTES_PER_UNIT) as u64 > self.cx.left(Limit::Characters) {
            return self.cx.exceed(Limit::Characters);
        }
        while let Some((index, control)) = first_control(text) {
            self.plain_text(&text[..index]);
            match control {
                '\t' => self.push(Content::Tab, CONTROL_UNITS),
                '\n' => self.push(Content::LineBreak, 1),
                _ => self.skip(1),
            }
            text = &text[index + control.len_utf8()..];
        }
        self.plain_text(text);
    }

    pub fn char(&mut self, c: char) {
        self.text(c.encode_utf8(&mut [0; 4]));
    }

    /// Adds a character that takes one position, though it has two units of UTF-16.
    pub fn char_in_one_unit(&mut self, c: char) {
        // It is a run of its own, since positions within a run are counted in UTF-16.
        self.push(Content::Text(c.into()), 1);
        self.text_end = None;
    }

    /// Adds text without control characters, joining it to the text before it if it can.
    fn plain_text(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let units = utf16_len(text);
        match self.runs.last_mut() {
            Some(Run { content: Content::Text(last), shape, .. })
                if *shape == self.shape && self.text_end == Some(self.position) =>
            {
                last.push_str(text);
                self.skip(units as u32);
            }
            _ => self.push(Content::Text(text.to_owned()), units as u32),
        }
        self.text_end = Some(self.position);
    }

    /// Adds a run that takes `units` positions.
    pub fn push(&mut self, content: Content, units: u32) {
        if self.cx.spend_on::<Run>() {
            if self.runs.is_empty() {
                // Most paragraphs have one run.
                self.runs.reserve_exact(1);
            }
            self.runs.push(Run { start: self.position(), shape: self.shape, content });
        }
        self.skip(units);
    }

    /// Counts text that an object or a control shows, which takes no positions.
    fn spend_on_text(&self, text: &str) {
        self.cx.spend(Limit::Characters, utf16_len(text));
    }

    pub fn control(&mut self, mut control: Control) {
        match &mut control {
            Control::Overlap(overlap) => {
                self.spend_on_text(&overlap.text);
                // Binary files repeat the frame as the first character.
                let framed = overlap.frame.sign().and_then(|sign| overlap.text.strip_prefix(sign));
                if let Some(inside) = framed.filter(|inside| !inside.is_empty()) {
                    overlap.text = inside.to_owned();
                }
            }
            Control::Ruby(ruby) => {
                self.spend_on_text(&ruby.base);
                self.spend_on_text(&ruby.annotation);
            }
            _ => {}
        }
        self.push(Content::Control(Box::new(control)), CONTROL_UNITS);
    }

    pub fn object(&mut self, object: Object) {
        self.cx.spend_on::<Object>();
        match &object.kind {
            ObjectKind::Equation(equation) => self.spend_on_text(&equation.script),
            ObjectKind::Form(form) => self.spend_on_text(&form.text),
            _ => {}
        }
        self.push(Content::Object(Box::new(object)), CONTROL_UNITS);
    }

    pub fn start_field(&mut self, field: StoredField) {
        let (field, prompt) = match field {
            StoredField::Known(field) => (field, None),
            StoredField::Unfilled { name, prompt } => {
                (Field::Input(name), Some((self.runs.len(), prompt)))
            }
        };
        self.prompt = prompt;
        self.control(Control::FieldStart(field));
    }

    /// Ends a field. Other programs fill in click-here fields without marking
    /// them, so one counts as unfilled only if it holds no more than its prompt.
    pub fn end_field(&mut self) {
        if let Some((start, prompt)) = self.prompt.take()
            && let Some([first, inside @ ..]) = self.runs.get_mut(start..)
            && only_text(inside).is_some_and(|text| ["", prompt.trim()].contains(&text.trim()))
            && let Content::Control(control) = &mut first.content
            && let Control::FieldStart(Field::Input(name)) = &mut **control
        {
            **control = Control::FieldStart(Field::Prompt(std::mem::take(name)));
        }
        self.control(Control::FieldEnd);
    }

    /// A paragraph of the runs so far, whose mark has the current shape.
    pub fn finish(self) -> Paragraph {
        self.cx.spend(Limit::Paragraphs, 1);
        Paragraph {
            end: self.position(),
            end_shape: self.shape,
            runs: self.runs,
            ..Paragraph::default()
        }
    }
}

/// The first control character in `text`, and where it is. Most text has none, which its
/// bytes show without being decoded: the controls above ASCII start with `0xC2`.
fn first_control(text: &str) -> Option<(usize, char)> {
    let from = text.bytes().position(|byte| byte.is_ascii_control() || byte == 0xC2)?;
    text[from..].char_indices().find(|(_, c)| c.is_control()).map(|(at, c)| (from + at, c))
}

/// The text of `runs`, if they hold nothing else.
fn only_text(runs: &[Run]) -> Option<String> {
    runs.iter()
        .map(|run| match &run.content {
            Content::Text(text) => Some(text.as_str()),
            _ => None,
        })
        .collect()
}

/// The length of `text` in UTF-16: one unit for each first byte, and two for a four-byte form.
fn utf16_len(text: &str) -> usize {
    text.bytes().map(|byte| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0)).sum()
}

/// Adds a paragraph of the body. One that holds a section's `definition` starts that section.
pub fn append(sections: &mut Vec<Section>, definition: Option<Section>, paragraph: Paragraph) {
    sections.extend(definition.or_else(|| sections.is_empty().then(values::default_section)));
    if let Some(section) = sections.last_mut() {
        section.paragraphs.push(paragraph);
    }
}

/// Reads a paragraph from each of `sources`, until a limit is passed.
pub fn paragraphs<T>(
    sources: impl Iterator<Item = T>,
    cx: &Context,
    read: impl Fn(T, &Context) -> Paragraph,
) -> Vec<Paragraph> {
    // Most lists are cells with one paragraph.
    let mut list = Vec::with_capacity(1);
    list.extend(sources.take_while(|_| cx.goes_on()).map(|source| read(source, cx)));
    list
}

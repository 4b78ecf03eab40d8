//! What a paragraph says, apart from how it is drawn.
//!
//! Glyph runs are a poor source of text: they lack the spaces at line ends, and have hyphens that
//! nobody typed. So each piece of a paragraph on a page also carries its own words.

use smallvec::SmallVec;

use super::{ElementId, LinkTarget, NoteKind, Rect};

/// The content of some consecutive lines of a paragraph, in logical order.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Wording {
    /// How many lines of the paragraph come before these.
    pub first_line: usize,
    /// All the characters, which the tokens divide among them.
    pub text: String,
    pub tokens: SmallVec<[Token; 2]>,
}

/// One step through a [`Wording`]. Each `length` takes so many more bytes of its text.
#[derive(Debug, Clone, PartialEq)]
pub enum Token {
    /// A line begins. Its box is in the coordinates of the paragraph's group.
    Line {
        bounds: Rect,
        opens_column: bool,
    },
    /// The automatic number or bullet of the paragraph.
    Label {
        length: usize,
    },
    /// The number of the note that the paragraph is in.
    NoteNumber {
        length: usize,
    },
    Text {
        length: usize,
        emphasis: Emphasis,
    },
    /// Where the text from here on leads.
    Link(Option<LinkTarget>),
    /// The mark that refers to a note.
    NoteMark {
        length: usize,
        note: ElementId,
        kind: NoteKind,
    },
    /// An object that stands in the line.
    Object(ElementId),
    /// The anchor of a floating object, which is read before the paragraph if it `leads`.
    Float {
        object: ElementId,
        leads: bool,
    },
    /// A field begins. One that is there to be filled in has a name, which may be empty.
    FieldStart(Option<Box<str>>),
    /// The innermost field ends.
    FieldEnd,
}

impl Token {
    /// How many bytes of the text it takes.
    pub fn length(&self) -> usize {
        match *self {
            Self::Label { length }
            | Self::NoteNumber { length }
            | Self::Text { length, .. }
            | Self::NoteMark { length, .. } => length,
            _ => 0,
        }
    }
}

/// The ways of setting text apart that may bear on its meaning.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Emphasis {
    pub bold: bool,
    pub italic: bool,
    pub underline: bool,
    pub strikeout: bool,
    pub superscript: bool,
    pub subscript: bool,
}

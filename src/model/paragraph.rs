//! Paragraphs and the lists that hold them.

use std::ops::Range;

use super::*;

/// A space at which no line breaks (묶음 빈칸), as it stands in [`Content::Text`].
pub const NO_BREAK_SPACE: char = '\u{A0}';
/// A space that justification leaves alone (고정폭 빈칸).
pub const FIXED_SPACE: char = '\u{2007}';
/// A hyphen that shows only at the end of a line.
pub const SOFT_HYPHEN: char = '\u{AD}';

/// A place in a paragraph, counted as its stored lines count: text by UTF-16
/// units, anything else by as many as the reader's format gives it.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TextPos(pub u32);

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Paragraph {
    pub id: ElementId,
    /// Its stored id, if a link leads to it.
    pub instance: Option<InstanceId>,
    pub shape: Id<ParaShape>,
    pub style: Id<Style>,
    pub break_before: Option<Break>,
    /// In order of position.
    pub runs: Vec<Run>,
    /// The position of the paragraph mark, after all runs.
    pub end: TextPos,
    /// The shape of the paragraph mark, which gives an empty paragraph its height.
    pub end_shape: Id<CharShape>,
    pub marks: Vec<Mark>,
    /// The lines as the saving program laid them out; empty if it stored none.
    pub lines: Vec<StoredLine>,
}

/// A break that the author put before a paragraph.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Break {
    Column,
    Page,
}

/// A piece of a paragraph in one character shape.
#[derive(Debug, Clone, PartialEq)]
pub struct Run {
    pub start: TextPos,
    pub shape: Id<CharShape>,
    pub content: Content,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Content {
    /// Never empty, and free of control characters.
    Text(String),
    Tab,
    LineBreak,
    Object(Box<Object>),
    Control(Box<Control>),
}

/// Something that applies to a stretch of a paragraph.
#[derive(Debug, Clone, PartialEq)]
pub struct Mark {
    pub range: Range<TextPos>,
    pub kind: MarkKind,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum MarkKind {
    Highlight(Color),
    /// Removed by a tracked change. Of what it covers, readers leave only text and fields.
    Deleted,
}

/// A line, or one piece of a line that an object divides, as stored.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct StoredLine {
    pub start: TextPos,
    /// From the top of the column or of the cell's text area.
    pub y: Hu,
    pub line_height: Hu,
    pub text_height: Hu,
    pub baseline: Hu,
    pub spacing: Hu,
    pub x: Hu,
    pub width: Hu,
    /// It is the first piece of its line (flag bit 17).
    pub first_piece: bool,
    /// It is the last piece of its line (flag bit 18).
    pub last_piece: bool,
    /// It holds no text (flag bit 16).
    pub empty: bool,
}

/// The paragraphs of a cell, text box, caption, note, header or master page.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct TextList {
    pub paragraphs: Vec<Paragraph>,
    pub direction: TextDirection,
    pub wrap: LineWrap,
    pub align: VerticalAlign,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum TextDirection {
    #[default]
    Horizontal,
    /// Top to bottom, with Latin letters on their side.
    Vertical,
    /// Top to bottom, with Latin letters upright.
    VerticalUpright,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum LineWrap {
    #[default]
    Break,
    /// Each paragraph is tightened onto one line.
    Squeeze,
    /// The box widens to hold the line.
    Keep,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum VerticalAlign {
    #[default]
    Top,
    Centre,
    Bottom,
}

//! The units that lines are made of.

use crate::layout::context::Engine;
use crate::layout::styles::{Advance, CharStyle};
use crate::model::{CharShape, Color, Field, Hu, Id, Script, TextPos};

/// One character, tab or inline object, with its width.
#[derive(Debug, Clone, Copy)]
pub struct Atom {
    pub kind: AtomKind,
    /// Its place in the paragraph's stored text.
    pub pos: TextPos,
    /// Its width with letter spacing. A tab's is found when its line is set.
    pub advance: Hu,
    /// The part of `advance` that is spacing after it, and need not fit on the line.
    pub gap: Hu,
    /// The index of its [`Stretch`].
    pub stretch: u32,
}

#[derive(Debug, Clone, Copy)]
pub enum AtomKind {
    Char(char, Script),
    /// Characters that are set as one, by their index in the paragraph's compounds. The first of
    /// them decides where lines may break.
    Compound(char, u32),
    /// An ordinary space, which may stretch, shrink and end a line.
    Space,
    Tab,
    LineBreak,
    /// An inline object, by its index in the paragraph's objects.
    Object(u32),
}

impl Atom {
    pub fn new(kind: AtomKind, pos: TextPos, advance: Advance, stretch: u32) -> Self {
        Self { kind, pos, advance: advance.whole, gap: advance.gap, stretch }
    }

    /// Adds spacing after it.
    pub fn widen(&mut self, by: Hu) {
        self.advance += by;
        self.gap += by;
    }

    pub fn is_space(&self) -> bool {
        matches!(self.kind, AtomKind::Space)
    }

    /// The character that it stands for in plain text.
    pub fn character(&self) -> Option<char> {
        match self.kind {
            AtomKind::Char(c, _) | AtomKind::Compound(c, _) => Some(c),
            AtomKind::Space | AtomKind::Tab | AtomKind::LineBreak => Some(' '),
            AtomKind::Object(_) => None,
        }
    }
}

/// What neighbouring atoms share.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Stretch<'a> {
    pub shape: Id<CharShape>,
    pub role: TextRole,
    pub highlight: Option<Color>,
    /// The link field that the atoms lie in.
    pub link: Option<&'a Field>,
}

impl Stretch<'_> {
    pub fn plain(shape: Id<CharShape>) -> Self {
        Self { shape, role: TextRole::Text, highlight: None, link: None }
    }

    /// The style of its characters of `script`.
    #[inline]
    pub fn style(&self, engine: &Engine, script: Script) -> CharStyle {
        let style = engine.styles.character(self.shape, script);
        if self.role == TextRole::NoteMark { style.as_note_mark() } else { style }
    }
}

/// What a stretch of characters is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TextRole {
    Text,
    /// The small raised number that refers to a note.
    NoteMark,
}

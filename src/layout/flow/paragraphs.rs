//! The sequence of paragraphs that a flow lays out.

use crate::layout::counters::{EndnoteParagraph, NoteStart};
use crate::model::Paragraph;

/// A list's paragraphs, and those of the endnotes that follow them. Endnotes run through columns
/// and pages like body text, so the flow treats both as one sequence.
#[derive(Clone, Copy)]
pub struct Paragraphs<'a> {
    own: &'a [Paragraph],
    endnotes: &'a [EndnoteParagraph<'a>],
}

impl<'a> Paragraphs<'a> {
    pub fn of(own: &'a [Paragraph]) -> Self {
        Self { own, endnotes: &[] }
    }

    /// These paragraphs, followed by those of endnotes.
    pub fn followed_by(self, endnotes: &'a [EndnoteParagraph<'a>]) -> Self {
        Self { endnotes, ..self }
    }

    /// Those before the one at `end`.
    pub(super) fn until(self, end: usize) -> Self {
        let own = end.min(self.own.len());
        Self { own: &self.own[..own], endnotes: &self.endnotes[..end - own] }
    }

    pub(super) fn len(self) -> usize {
        self.own.len() + self.endnotes.len()
    }

    pub(super) fn get(self, index: usize) -> Option<&'a Paragraph> {
        self.own.get(index).or_else(|| Some(self.endnote(index)?.paragraph))
    }

    /// How the paragraph at `index` opens an endnote, if it does.
    pub(super) fn note_start(self, index: usize) -> Option<NoteStart> {
        self.endnote(index)?.opens
    }

    pub(super) fn is_endnote(self, index: usize) -> bool {
        index >= self.own.len()
    }

    fn endnote(self, index: usize) -> Option<&'a EndnoteParagraph<'a>> {
        self.endnotes.get(index.checked_sub(self.own.len())?)
    }
}

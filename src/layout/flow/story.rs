//! The sequence of paragraphs that a flow lays out.

use crate::model::{Note, Paragraph};

/// A list's paragraphs, and the endnotes that follow them.
#[derive(Clone, Copy)]
pub struct Story<'s, 'a> {
    paragraphs: &'a [Paragraph],
    endnotes: &'s [(&'a Paragraph, Lead)],
}

/// What comes before a paragraph of a story.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    Nothing,
    /// The line above the first endnote.
    Separator,
    /// The gap between two endnotes.
    NoteGap,
}

impl<'s, 'a> Story<'s, 'a> {
    pub fn of(paragraphs: &'a [Paragraph]) -> Self {
        Self { paragraphs, endnotes: &[] }
    }

    /// This story, followed by paragraphs from [`Story::endnotes`].
    pub fn followed_by(self, endnotes: &'s [(&'a Paragraph, Lead)]) -> Self {
        Self { endnotes, ..self }
    }

    /// The paragraphs of `notes`, one note after another.
    pub fn endnotes(notes: &[&'a Note]) -> Vec<(&'a Paragraph, Lead)> {
        let mut entries = Vec::new();
        for note in notes {
            let mut lead = if entries.is_empty() { Lead::Separator } else { Lead::NoteGap };
            for paragraph in &note.text.paragraphs {
                entries.push((paragraph, std::mem::replace(&mut lead, Lead::Nothing)));
            }
        }
        entries
    }

    /// The part of this story before the paragraph at `end`.
    pub(super) fn until(self, end: usize) -> Self {
        let own = end.min(self.paragraphs.len());
        Self { paragraphs: &self.paragraphs[..own], endnotes: &self.endnotes[..end - own] }
    }

    pub(super) fn len(self) -> usize {
        self.paragraphs.len() + self.endnotes.len()
    }

    pub(super) fn get(self, index: usize) -> Option<(&'a Paragraph, Lead)> {
        match index.checked_sub(self.paragraphs.len()) {
            None => Some((&self.paragraphs[index], Lead::Nothing)),
            Some(index) => self.endnotes.get(index).copied(),
        }
    }

    pub(super) fn is_endnote(self, index: usize) -> bool {
        index >= self.paragraphs.len()
    }
}

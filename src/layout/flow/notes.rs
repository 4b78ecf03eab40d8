//! Sharing a column between its text and the footnotes that the text refers to.
//!
//! Each depends on the other: more text brings more notes, which leave less room for text. So the
//! column is filled twice. The first time it has its full height, which shows the notes that could
//! belong in it. The second time it ends above those of them that fit.

use super::column::{Column, Filled};
use super::obstacles::Obstacles;
use super::{Cursor, Flowed, Obstacle, Paragraphs, Placed, Progress, Region, Surroundings};
use crate::geometry::{Area, Span};
use crate::model::{Control, Extent, Hu, Note, NoteSettings, SeparatorLength, Xy};
use crate::work::{Limited, Task};

/// A footnote, or the rest of one, that is yet to be placed.
#[derive(Clone)]
pub struct WaitingNote<'a> {
    source: &'a Note,
    cursor: Cursor<'a>,
}

/// A reference to a footnote, with the bottom of its line.
struct Reference<'a> {
    note: &'a Note,
    bottom: Hu,
}

/// The footnotes of one column, stacked.
struct Stack<'c, 'a> {
    column: Column<'c, 'a>,
    settings: &'a NoteSettings,
    /// Each note with its top, measured from the stack's.
    notes: Vec<(&'a Note, Hu, Flowed<'a>)>,
    height: Hu,
    left_over: Vec<WaitingNote<'a>>,
}

/// Fills a column, with footnotes at its foot if it is in the body. The footnotes of a cell or text
/// box go to the foot of the body's column that holds it.
pub fn fill<'a>(
    column: Column<'_, 'a>,
    cursor: Cursor<'a>,
    obstacles: &Obstacles,
) -> Limited<Filled<'a>> {
    if !column.region.is_body() {
        return column.fill(cursor, obstacles);
    }
    share(column, cursor, column.area.bottom, |bottom, cursor| {
        Column { area: Area { bottom, ..column.area }, ..column }.fill(cursor, obstacles)
    })
}

/// Fills the columns within `whole` by `fill_text`, with their footnotes under them all.
pub fn fill_across<'a>(
    whole: Column<'_, 'a>,
    cursor: Cursor<'a>,
    fill_text: impl Fn(Hu, Cursor<'a>) -> Limited<Filled<'a>>,
) -> Limited<Filled<'a>> {
    // A reference at the foot of the first column seems to leave its note no room. But once the
    // columns are shortened it moves to the top of the second, on the same page. So the notes may
    // take the lower half of the page wherever their references are. The half is our own choice.
    let middle = whole.area.top + whole.area.height() / 2;
    share(whole, cursor, middle, fill_text)
}

/// Leaves a column's footnotes to a later column.
pub fn pass_on(mut filled: Filled<'_>) -> Filled<'_> {
    let found = references(&filled, Hu::ZERO);
    filled.cursor.notes.extend(found.iter().map(Reference::waiting));
    filled
}

/// Divides `column` between notes and text, which `fill_text` lays out down to a given bottom. No
/// reference counts as lower than `lowest`.
fn share<'a>(
    column: Column<'_, 'a>,
    mut cursor: Cursor<'a>,
    lowest: Hu,
    fill_text: impl Fn(Hu, Cursor<'a>) -> Limited<Filled<'a>>,
) -> Limited<Filled<'a>> {
    let foot = column.area.bottom;
    let carried = std::mem::take(&mut cursor.notes);
    let mut filled = fill_text(foot, cursor.clone())?;
    let found = references(&filled, lowest);
    if found.is_empty() && carried.is_empty() {
        return Ok(filled);
    }

    // Each note may rise as far as the line that refers to it. If not even its first line fits
    // there, Hancom leaves the referring line where it is and begins the note in the next column;
    // Word would move both. Inferred from one document's PDF.
    let mut stack = Stack::new(column, &carried)?;
    for reference in &found {
        stack.push_new(reference, reference.bottom)?;
    }
    let bottom = foot - stack.height;
    if filled.bottom > bottom {
        // Shorter text may have lost some references, so the notes are stacked again under it.
        filled = fill_text(bottom, cursor)?;
        stack = Stack::new(column, &carried)?;
        for reference in &references(&filled, lowest) {
            stack.push_new(reference, filled.bottom)?;
        }
    }
    Ok(stack.finish(filled))
}

impl<'a> Reference<'a> {
    fn waiting(&self) -> WaitingNote<'a> {
        WaitingNote { source: self.note, cursor: Cursor::default() }
    }
}

fn references<'a>(filled: &Filled<'a>, lowest: Hu) -> Vec<Reference<'a>> {
    let mut found = Vec::new();
    for item in &filled.items {
        item.visit_controls(Hu::ZERO, &mut |control, bottom| {
            if let Control::Footnote(note) = control {
                found.push(Reference { note, bottom: bottom.min(lowest) });
            }
        });
    }
    found
}

impl<'c, 'a> Stack<'c, 'a> {
    /// A stack that begins with the notes that earlier columns left over. They may take the whole
    /// column, and the first must place something, or a note higher than a page would never end.
    fn new(column: Column<'c, 'a>, carried: &[WaitingNote<'a>]) -> Limited<Self> {
        column.ctx.work.spend([(Task::CarriedItem, carried.len())])?;
        let settings = &column.ctx.page.section.footnotes;
        let mut stack =
            Self { column, settings, notes: Vec::new(), height: Hu::ZERO, left_over: Vec::new() };
        for (index, waiting) in carried.iter().enumerate() {
            stack.push(waiting, column.area.top, Progress::Required.only_if(index == 0))?;
        }
        Ok(stack)
    }

    /// Adds a note that begins in this column, below `text_bottom`.
    fn push_new(&mut self, reference: &Reference<'a>, text_bottom: Hu) -> Limited<()> {
        self.push(&reference.waiting(), text_bottom, Progress::Optional)
    }

    /// Adds as much of a note as fits below `text_bottom`, and leaves the rest to the next column.
    fn push(
        &mut self,
        waiting: &WaitingNote<'a>,
        text_bottom: Hu,
        progress: Progress,
    ) -> Limited<()> {
        // Notes keep their order, so once one has to wait, all later ones do.
        if !self.left_over.is_empty() {
            self.left_over.push(waiting.clone());
            return Ok(());
        }
        let gap = match self.notes.last() {
            None => self.settings.above_separator + self.settings.below_separator,
            Some(_) => self.settings.between_notes,
        };
        let (area, top) = (self.column.area, self.height + gap);
        let region = Region {
            size: Extent::new(area.width(), area.bottom - text_bottom - top),
            progress,
            surroundings: Surroundings::Container { height: Hu::ZERO },
            ..*self.column.region
        };
        let paragraphs = Paragraphs::of(&waiting.source.text.paragraphs);
        let (text, rest) = super::fill(self.column.ctx, paragraphs, &waiting.cursor, &region)?;
        if text.items.is_empty() && rest.is_some() {
            self.left_over.push(waiting.clone());
        } else {
            self.height = top + text.height;
            self.notes.push((waiting.source, top, text));
            self.left_over
                .extend(rest.map(|cursor| WaitingNote { source: waiting.source, cursor }));
        }
        Ok(())
    }

    /// Puts the notes under the column's text. They rest on the column's bottom with their last
    /// line, without its spacing (measured), unless the section wants them right beneath the text.
    fn finish(self, mut filled: Filled<'a>) -> Filled<'a> {
        let area = self.column.area;
        let resting = area.bottom - self.height;
        let top = if self.settings.beneath_text { filled.bottom.min(resting) } else { resting };
        if let Some((first, ..)) = self.notes.first() {
            filled.items.extend(separator(
                self.settings,
                area.span(),
                top + self.settings.above_separator,
            ));
            // A later set of columns on this page must not run into the notes.
            let taken = area.span().between(top, area.bottom);
            filled.obstacles.add([Obstacle {
                source: first.id,
                area: taken,
                sides: None,
                allows_overlap: false,
            }]);
        }
        for (source, y, text) in self.notes {
            filled.items.push(Placed::Note { source, at: Xy::new(area.left, top + y), text });
        }
        filled.cursor.notes = self.left_over;
        filled
    }
}

/// The line above notes, if they have one.
pub fn separator<'a>(settings: &NoteSettings, column: Span, y: Hu) -> Option<Placed<'a>> {
    let length = match settings.separator_length {
        SeparatorLength::Absolute(length) => length.min(column.width()),
        SeparatorLength::ThirdOfColumn => column.width() / 3,
        SeparatorLength::Column => column.width(),
    };
    let (from, to) = (Xy::new(column.left, y), Xy::new(column.left + length, y));
    Some(Placed::Rule { from, to, line: settings.separator? })
}

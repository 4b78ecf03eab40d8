//! Sharing a column between its text and the footnotes that the text refers to.

use super::column::{Column, Filled};
use super::{Cursor, Flowed, Obstacle, Placed, Region, Story, Surroundings};
use crate::layout::geometry::{Area, Span};
use crate::layout::work::Task;
use crate::model::*;

/// A footnote, or the rest of one, that is yet to be placed.
#[derive(Clone)]
pub struct Waiting<'a> {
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
    left_over: Vec<Waiting<'a>>,
}

/// Fills a column, with footnotes at its foot if it is in the body.
pub fn fill<'a>(column: Column<'_, 'a>, cursor: Cursor<'a>, obstacles: &[Obstacle]) -> Filled<'a> {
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
    fill_text: impl Fn(Hu, Cursor<'a>) -> Filled<'a>,
) -> Filled<'a> {
    // A reference low in one column moves to the next, so it does not hold its note back.
    let middle = whole.area.top + whole.area.height() / 2;
    share(whole, cursor, middle, fill_text)
}

/// Leaves a column's footnotes to a later column.
pub fn pass_on(mut filled: Filled<'_>) -> Filled<'_> {
    let found = references(&filled, Hu::ZERO);
    filled.cursor.notes.extend(found.iter().map(Reference::waiting));
    filled
}

/// Divides `column` between notes and text, which `fill_text` lays out down to a
/// given bottom. No reference counts as lower than `lowest`.
fn share<'a>(
    column: Column<'_, 'a>,
    mut cursor: Cursor<'a>,
    lowest: Hu,
    fill_text: impl Fn(Hu, Cursor<'a>) -> Filled<'a>,
) -> Filled<'a> {
    let foot = column.area.bottom;
    let carried = std::mem::take(&mut cursor.notes);
    let mut filled = fill_text(foot, cursor.clone());
    let found = references(&filled, lowest);
    if found.is_empty() && carried.is_empty() {
        return filled;
    }

    // The text reaches down to its notes. A note that cannot begin holds no line back.
    let mut stack = Stack::new(column, &carried);
    found.iter().for_each(|reference| stack.push_new(reference, reference.bottom));
    let bottom = foot - stack.height;
    if filled.bottom > bottom {
        filled = fill_text(bottom, cursor);
        stack = Stack::new(column, &carried);
        for reference in &references(&filled, lowest) {
            stack.push_new(reference, filled.bottom);
        }
    }
    stack.finish(filled)
}

impl<'a> Reference<'a> {
    fn waiting(&self) -> Waiting<'a> {
        Waiting { source: self.note, cursor: Cursor::default() }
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
    /// A stack that begins with the notes that earlier columns left over.
    fn new(column: Column<'c, 'a>, carried: &[Waiting<'a>]) -> Self {
        let settings = &column.ctx.section.get().footnotes;
        let mut stack =
            Self { column, settings, notes: Vec::new(), height: Hu::ZERO, left_over: Vec::new() };
        column.ctx.work.spend(Task::Character, carried.len());
        for (index, waiting) in carried.iter().enumerate() {
            if !stack.push(waiting, column.area.top, index == 0) {
                stack.left_over.push(waiting.clone());
            }
        }
        stack
    }

    /// Adds a note below `text_bottom`, or leaves it to the next column.
    fn push_new(&mut self, reference: &Reference<'a>, text_bottom: Hu) {
        let waiting = reference.waiting();
        if !self.push(&waiting, text_bottom, false) {
            self.left_over.push(waiting);
        }
    }

    /// Adds as much of a note as fits below `text_bottom`. Returns whether any did.
    fn push(&mut self, waiting: &Waiting<'a>, text_bottom: Hu, must_advance: bool) -> bool {
        if !self.left_over.is_empty() {
            return false;
        }
        let gap = match self.notes.last() {
            None => self.settings.above_separator + self.settings.below_separator,
            Some(_) => self.settings.between_notes,
        };
        let (area, top) = (self.column.area, self.height + gap);
        let region = Region {
            size: Extent::new(area.width(), area.bottom - text_bottom - top),
            must_advance,
            frame: Surroundings::Container { height: Hu::ZERO },
            ..*self.column.region
        };
        let story = Story::of(&waiting.source.text.paragraphs);
        let (text, rest) = super::fill(self.column.ctx, story, &waiting.cursor, &region);
        if text.items.is_empty() && rest.is_some() {
            return false;
        }
        self.height = top + text.height;
        self.notes.push((waiting.source, top, text));
        self.left_over.extend(rest.map(|cursor| Waiting { source: waiting.source, cursor }));
        true
    }

    /// Puts the notes under the column's text.
    fn finish(self, mut filled: Filled<'a>) -> Filled<'a> {
        let area = self.column.area;
        let resting = area.bottom - self.height;
        let top = if self.settings.beneath_text { filled.bottom.min(resting) } else { resting };
        if !self.notes.is_empty() {
            filled.items.extend(separator(
                self.settings,
                area.span(),
                top + self.settings.above_separator,
            ));
            let taken = area.span().between(top, area.bottom);
            let source = crate::page::ElementId::of(self.settings);
            filled.obstacles.push(Obstacle { source, area: taken, sides: None });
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

//! Tracked deletions. The document is printed as if all its changes were accepted.
//!
//! Layout passes over deleted text. All else that a deletion covers is removed here, so that it
//! takes no number and no room.

use std::ops::Range;

use crate::model::{Content, Control, Mark, MarkKind, Paragraph, Run, TextPos};

/// The ends of deletions that have their other end outside a paragraph.
#[derive(Clone, Copy)]
pub struct LooseEnds {
    /// Where one ends that began earlier.
    pub end: Option<TextPos>,
    /// One begins and does not end.
    pub stays_open: bool,
}

/// Follows a deletion that runs through several paragraphs of a list.
///
/// Nothing is marked until its end is found, so one that never ends hides no later paragraph.
#[derive(Default)]
pub struct LongDeletion {
    /// The index of the paragraph in which it began.
    began_in: Option<usize>,
}

impl LongDeletion {
    /// Takes note of the `loose_ends` of the paragraph that has just been added to `list`.
    pub fn follow(&mut self, list: &mut [Paragraph], loose_ends: LooseEnds) {
        let Some((last, earlier)) = list.split_last_mut() else { return };
        if earlier.is_empty() {
            self.began_in = None;
        }
        if let Some(end) = loose_ends.end
            && let Some(first) = self.began_in.take()
        {
            let deleted = |range| Mark { range, kind: MarkKind::Deleted };
            for (index, own) in earlier.iter_mut().enumerate().skip(first) {
                // The first paragraph has its text marked already, but not its paragraph mark.
                let start = if index == first { own.end } else { TextPos(0) };
                own.marks.push(deleted(start..TextPos(own.end.0.saturating_add(1))));
            }
            last.marks.push(deleted(TextPos(0)..end));
        }
        if loose_ends.stays_open {
            self.began_in = Some(earlier.len());
        }
    }
}

/// Removes what is deleted from `list`, and joins the paragraphs whose marks are deleted to those
/// that follow them.
pub fn accept_deletions(list: &mut Vec<Paragraph>) {
    if !list.iter().flat_map(|own| &own.marks).any(|mark| mark.kind == MarkKind::Deleted) {
        return;
    }
    let mut joins = false;
    // Whether nothing is left of the paragraphs that have been joined so far.
    let mut is_empty = true;
    for mut paragraph in std::mem::take(list) {
        let lost_its_mark = remove_deleted(&mut paragraph);
        let follows_nothing = is_empty || !joins;
        is_empty = follows_nothing && paragraph.runs.iter().all(shapes_other_text);
        match list.last_mut().filter(|_| joins) {
            Some(before) => join(before, paragraph, follows_nothing),
            None => list.push(paragraph),
        }
        joins = lost_its_mark;
    }
}

/// Removes the runs that are wholly deleted, and tells whether the paragraph's mark is deleted.
fn remove_deleted(paragraph: &mut Paragraph) -> bool {
    let deleted = deleted_ranges(paragraph);
    let covers = |first: TextPos, last: TextPos| {
        let begun = deleted.partition_point(|range| range.start <= first);
        deleted[..begun].last().is_some_and(|range| last < range.end)
    };
    let count = paragraph.runs.len();
    paragraph.runs.retain(|run| shapes_other_text(run) || !covers(run.start, last_position(run)));
    if paragraph.runs.len() < count {
        // The stored lines may have made room for what is gone.
        paragraph.lines.clear();
    }
    let end = paragraph.end;
    paragraph.marks.iter_mut().for_each(|mark| mark.range.end = mark.range.end.min(end));
    paragraph.marks.retain(|mark| !mark.range.is_empty());
    covers(end, end)
}

/// The deleted stretches in order, with those that touch made one.
fn deleted_ranges(paragraph: &Paragraph) -> Vec<Range<TextPos>> {
    let deletions = paragraph.marks.iter().filter(|mark| mark.kind == MarkKind::Deleted);
    let mut ranges: Vec<_> = deletions.map(|mark| mark.range.clone()).collect();
    ranges.sort_by_key(|range| range.start);
    ranges.dedup_by(|next, kept| {
        let touches = next.start <= kept.end;
        if touches {
            kept.end = kept.end.max(next.end);
        }
        touches
    });
    ranges
}

/// Whether text outside the deletion may depend on `run`, as on one end of a field.
fn shapes_other_text(run: &Run) -> bool {
    matches!(&run.content, Content::Control(control)
        if matches!(**control, Control::Columns(_) | Control::FieldStart(_) | Control::FieldEnd))
}

/// The position of the last character of `run`.
fn last_position(run: &Run) -> TextPos {
    let Content::Text(text) = &run.content else { return run.start };
    let before_last: usize = text.chars().rev().skip(1).map(char::len_utf16).sum();
    TextPos(run.start.0.saturating_add(before_last as u32))
}

/// Appends `next` to `paragraph`, which keeps its own shape unless it `is_empty`.
fn join(paragraph: &mut Paragraph, mut next: Paragraph, is_empty: bool) {
    if is_empty {
        paragraph.shape = next.shape;
        paragraph.style = next.style;
        paragraph.break_before = next.break_before;
        paragraph.instance = next.instance;
        paragraph.marks.clear();
    }
    let offset = paragraph.end.0;
    let moved = |position: TextPos| TextPos(position.0.saturating_add(offset));
    next.runs.iter_mut().for_each(|run| run.start = moved(run.start));
    for mark in &mut next.marks {
        mark.range = moved(mark.range.start)..moved(mark.range.end);
    }
    paragraph.runs.append(&mut next.runs);
    paragraph.marks.append(&mut next.marks);
    paragraph.end = moved(next.end);
    paragraph.end_shape = next.end_shape;
    paragraph.lines.clear();
}

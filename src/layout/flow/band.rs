//! Filling one band of columns, from one column definition to the next.

use super::column::{Column, Filled, Stop};
use super::{Cursor, Obstacle, Placed, Region, Story, columns, notes, parallel};
use crate::layout::context::Context;
use crate::layout::geometry::Span;
use crate::model::*;

/// A band that is about to be filled.
pub struct Band<'b, 'a> {
    pub ctx: &'b Context<'a>,
    pub story: Story<'b, 'a>,
    pub region: &'b Region<'b>,
    pub top: Hu,
    /// Nothing stands in the region yet.
    pub opens_region: bool,
    pub obstacles: &'b [Obstacle],
}

impl<'b, 'a> Band<'b, 'a> {
    /// Fills the columns that are in force at `cursor`.
    pub fn fill(&self, cursor: Cursor<'a>) -> Filled<'a> {
        let Extent { width, height } = self.region.size;
        let Some((_, columns)) = cursor.columns.filter(|(_, columns)| columns.count > 1) else {
            let column = self.column(&[Span { left: Hu::ZERO, right: width }], 0, height);
            return notes::fill(column, cursor, self.obstacles);
        };
        let spans = columns::spans(columns, width, self.ctx.on_even_page());
        let mut filled = match columns.kind {
            ColumnKind::Parallel => parallel::fill(self, &spans, cursor),
            kind => self.fill_in_turn(&spans, kind, cursor),
        };
        if let Some(line) = columns.separator {
            for pair in spans.windows(2) {
                let x = (pair[0].right.min(pair[1].right) + pair[0].left.max(pair[1].left)) / 2;
                let (from, to) = (Xy::new(x, self.top), Xy::new(x, filled.bottom));
                filled.items.push(Placed::Rule { from, to, line });
            }
        }
        filled
    }

    /// The column at `index` of `spans`, down to `bottom`.
    pub fn column(&self, spans: &[Span], index: usize, bottom: Hu) -> Column<'b, 'a> {
        Column {
            ctx: self.ctx,
            story: self.story,
            region: self.region,
            area: spans[index].between(self.top, bottom),
            opens_region: self.opens_region && index == 0,
            must_advance: self.region.must_advance && self.opens_region,
            may_break: self.region.is_body() || index + 1 < spans.len(),
        }
    }

    /// Fills columns that the text runs through one after another.
    fn fill_in_turn(&self, spans: &[Span], kind: ColumnKind, cursor: Cursor<'a>) -> Filled<'a> {
        let Extent { width, height } = self.region.size;
        let filled = if self.note_placement() == NotePlacement::AcrossColumns {
            let whole = self.column(&[Span { left: Hu::ZERO, right: width }], 0, height);
            notes::fill_across(whole, cursor.clone(), |bottom, cursor| {
                self.fill_down_to(spans, bottom, cursor)
            })
        } else {
            self.fill_down_to(spans, height, cursor.clone())
        };
        let balances = match filled.stop {
            Stop::NewColumns => true,
            Stop::End | Stop::Page => kind == ColumnKind::Balanced || !self.region.is_body(),
            Stop::Column => false,
        };
        let search = (balances && can_be_balanced(&filled)).then(|| self.ctx.search()).flatten();
        if search.is_some() { self.balance(spans, &cursor, filled) } else { filled }
    }

    /// The lowest columns that hold all that `best` does.
    fn balance(&self, spans: &[Span], cursor: &Cursor<'a>, mut best: Filled<'a>) -> Filled<'a> {
        /// Closer than this, two heights hold the same lines.
        const PRECISION: Hu = Hu(100);
        let mut too_low = self.top;
        while best.bottom - too_low > PRECISION {
            let bottom = too_low + (best.bottom - too_low) / 2;
            let size = Extent { height: bottom, ..self.region.size };
            let region = Region { size, must_advance: false, ..*self.region };
            let tried =
                Band { region: &region, ..*self }.fill_down_to(spans, bottom, cursor.clone());
            let holds_all = tried.stop == best.stop
                && tried.cursor.paragraph == best.cursor.paragraph
                && !tried.cursor.has_waiting()
                && tried.bottom <= bottom;
            if holds_all {
                best = tried;
            } else {
                too_low = bottom;
            }
        }
        best
    }

    fn fill_down_to(&self, spans: &[Span], bottom: Hu, cursor: Cursor<'a>) -> Filled<'a> {
        let fill = |index: usize, cursor, obstacles: &[Obstacle]| {
            let column = self.column(spans, index, bottom);
            match self.note_placement() {
                NotePlacement::AcrossColumns => column.fill(cursor, obstacles),
                NotePlacement::RightColumn if index + 1 < spans.len() => {
                    notes::pass_on(column.fill(cursor, obstacles))
                }
                _ => notes::fill(column, cursor, obstacles),
            }
        };
        let mut all = fill(0, cursor, self.obstacles);
        for index in 1..spans.len() {
            if all.stop != Stop::Column && !all.cursor.has_waiting() {
                break;
            }
            let next = fill(index, std::mem::take(&mut all.cursor), &all.obstacles);
            all = all.followed_by(next);
        }
        all
    }

    fn note_placement(&self) -> NotePlacement {
        if self.region.is_body() {
            self.ctx.section.get().footnotes.placement
        } else {
            NotePlacement::EachColumn
        }
    }
}

/// Whether a band's columns may be shortened. Stored lines that reach a later
/// column are balanced already, and floats and notes hold the columns' height.
fn can_be_balanced(filled: &Filled) -> bool {
    let mut lines = filled.items.iter().filter_map(Placed::as_line);
    let ends = lines.next().zip(lines.next_back());
    let is_stored =
        ends.is_some_and(|(first, last)| last.line.stored.is_some() && first.column != last.column);
    let has_notes = filled.items.iter().any(|item| matches!(item, Placed::Note { .. }));
    !is_stored && !has_notes && !filled.cursor.has_waiting()
}

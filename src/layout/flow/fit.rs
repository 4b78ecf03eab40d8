//! Finding the place of the next line: around floats, and in the light of its stored position.

use super::column::{Column, Filling, Stop};
use super::evidence::{self, Evidence};
use super::obstacles::{self, Room, Spans};
use super::story::Lead;
use crate::layout::inline::{Composed, Line, LineStart, NARROWEST_LINE};
use crate::model::*;

impl<'a> Filling<'_, 'a> {
    /// The line that begins at `start`, and the first top at which floats leave room
    /// for it. If it `anchors` floats that were just placed, those may not move it.
    pub fn fit_line(
        &self,
        paragraph: &Composed<'a>,
        start: LineStart,
        anchors: bool,
    ) -> (Hu, Line) {
        let Column { ctx, area, .. } = self.column;
        let text = paragraph.span.shifted(area.left);
        let mut top = self.state.next_top;
        let line = paragraph.line(ctx, start, &[paragraph.span]);
        // An object that opens the line cannot be broken to fit beside a float.
        let leading = line.own(&paragraph.objects).first().filter(|(at, _)| *at == start.atom);
        let needed = leading.map_or(Hu::ZERO, |(_, object)| object.size.width.min(text.width()));
        loop {
            let band = area.span().between(top, top + line.height);
            let Room::Narrowed { spans, until } =
                obstacles::room(&ctx.work, &self.state.obstacles, band, text)
            else {
                return (top, line);
            };
            if spans.iter().any(|span| span.width() >= needed) {
                let spans: Spans = spans.iter().map(|span| span.shifted(-area.left)).collect();
                return (
                    top,
                    if paragraph.has_stored_lines() {
                        line
                    } else {
                        paragraph.line(ctx, start, &spans)
                    },
                );
            } else if anchors && stays_beside_its_float(paragraph, &line) {
                return (top, line);
            }
            top = until;
        }
    }

    /// How many of a paragraph's floats belong to `line` at `top`, or to lines above it.
    ///
    /// A float stays on the line that held its anchor, even if it then pushes the anchor on.
    /// That shows in a stored line which is narrowed before any float is there to narrow it.
    pub fn floats_due(&self, paragraph: &Composed, line: &Line, top: Hu) -> usize {
        let Column { ctx, area, .. } = self.column;
        let due = paragraph.floats_due(line);
        let (Some(stored), Some(next), Some((_, float))) =
            (line.stored, line.next, paragraph.floats.get(due))
        else {
            return due;
        };
        let Placement { wrap, vertical_base, offset, .. } = float.placement;
        let band = area.span().between(top, top + line.height);
        let has_pushed = matches!(wrap, Wrap::Square | Wrap::Tight | Wrap::Through)
            && vertical_base == VerticalBase::Paragraph
            && offset.y < line.height
            && stored.width + NARROWEST_LINE < paragraph.span.width()
            && matches!(
                obstacles::room(&ctx.work, &self.state.obstacles, band, area.span()),
                Room::Clear
            )
            && paragraph.floats_due(&paragraph.line(ctx, next, &[])) > due;
        due + usize::from(has_pushed)
    }

    /// The top of `line` in the light of its stored position, unless that ends the column.
    pub fn corrected(&self, computed: Hu, line: &Line) -> Result<Hu, Stop> {
        let Column { story, area, region, may_break, .. } = self.column;
        let cursor = &self.state.cursor;
        let opens_note = line.is_first()
            && story.get(cursor.paragraph).is_some_and(|(_, lead)| lead != Lead::Nothing);
        let evidence = match self.last_line() {
            // After a float that goes on, positions may count from the top of any later page.
            _ if opens_note || !cursor.floats.is_empty() => Evidence::None,
            Some(above) => evidence::weigh(above, line, area),
            None if cursor.paragraph == 0 && line.is_first() && region.is_body() => {
                evidence::weigh_first(line, area)
            }
            None => Evidence::None,
        };
        match evidence {
            Evidence::At(top) if top >= computed || !self.is_blocked(top, line) => Ok(top),
            Evidence::NextColumn if may_break => Err(Stop::Column),
            _ => Ok(computed),
        }
    }

    /// Whether `line` at `top` has to wait for the next column.
    pub fn overflows(&self, top: Hu, line: &Line) -> bool {
        top + line.height > self.column.area.bottom
            && !self.column.region.is_endless()
            && !self.is_forced()
    }

    /// Whether a float leaves no room at all for `line` at `top`.
    fn is_blocked(&self, top: Hu, line: &Line) -> bool {
        let span = self.column.area.span();
        let band = span.between(top, top + line.height);
        let room = obstacles::room(&self.column.ctx.work, &self.state.obstacles, band, span);
        matches!(room, Room::Narrowed { spans, .. } if spans.is_empty())
    }
}

/// Whether an anchor's line stays where it is, with no width, when its own float
/// leaves it no room. A blank one does, unless it has several floats or one that
/// may overlap; otherwise it goes below the float.
fn stays_beside_its_float(paragraph: &Composed, line: &Line) -> bool {
    let placements = paragraph.floats.iter().map(|(_, object)| object.placement);
    let mut taking_room = placements.filter(|own| own.wrap.takes_room());
    let is_alone =
        taking_room.next().is_some_and(|own| !own.allow_overlap) && taking_room.next().is_none();
    let is_empty = !line.is_first() && line.pieces.iter().all(|piece| piece.atoms.is_empty());
    (paragraph.is_blank() || is_empty)
        && (is_alone || line.stored.is_some_and(|stored| stored.width == Hu::ZERO))
}

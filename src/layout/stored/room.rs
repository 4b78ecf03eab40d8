//! Whether stored lines were made for the floats that are there now.
//!
//! When paragraphs are deleted or added, those after them move past the floats. Their lines would
//! keep a gap where there is no float any more, or run through one that has come beside them. Some
//! converters also store positions on the paper instead of in the text box.
//!
//! The engine may be a little off about a float's edges, so only a clear case counts. The margins
//! that say what is clear are our own bounds.

use crate::geometry::Area;
use crate::layout::flow::Obstacle;
use crate::layout::inline::{Composed, NARROWEST_LINE};
use crate::model::{Hu, Placement, Sides, StoredLine, VerticalBase, Wrap};

/// Whether the stored lines of a paragraph that begins at `top` of `column` suit the `obstacles`.
pub fn suit_their_room(
    paragraph: &Composed,
    column: Area,
    top: Hu,
    obstacles: &[Obstacle],
) -> bool {
    let Some(first) = paragraph.source.lines.first().filter(|_| !paragraph.is_blank()) else {
        return true;
    };
    let room = Room { paragraph, column, shift: top - first.y, obstacles };
    let has_moved = (room.shift - column.top).abs() > first.text_height / 2;
    if has_moved { room.suits_moved_lines() } else { room.suits_unmoved_lines() }
}

/// The place in which a paragraph's stored lines would now stand.
struct Room<'r, 'a> {
    paragraph: &'r Composed<'a>,
    column: Area,
    /// From a stored position to the present one.
    shift: Hu,
    obstacles: &'r [Obstacle],
}

impl Room<'_, '_> {
    fn suits_unmoved_lines(&self) -> bool {
        let suits = |line: &StoredLine| match self.is_narrowed(line) {
            true => self.is_near_a_float(line),
            false => !self.is_beside_a_float(line),
        };
        // Its own floats are not placed yet, so they may account for any narrowed line.
        self.own_floats().next().is_some() || self.lines_in_column().all(suits)
    }

    /// Only floats that have moved with the paragraph still leave the same room.
    fn suits_moved_lines(&self) -> bool {
        let leaves_the_same_room = |float: Placement| {
            float.wrap == Wrap::TopAndBottom || float.vertical_base == VerticalBase::Paragraph
        };
        let is_unchanged = match self.own_floats().next() {
            Some(_) => self.own_floats().all(leaves_the_same_room),
            None => !self.paragraph.source.lines.iter().any(|line| self.is_narrowed(line)),
        };
        is_unchanged && !self.lines_in_column().any(|line| self.is_beside_a_float(line))
    }

    /// The paragraph's floats that text gives way to.
    fn own_floats(&self) -> impl Iterator<Item = Placement> {
        let placements = self.paragraph.floats.iter().map(|(_, float)| float.placement);
        placements.filter(|own| own.wrap.takes_room())
    }

    /// The lines up to the end of the column. Those in a later one have other room.
    fn lines_in_column(&self) -> impl Iterator<Item = &StoredLine> {
        let lines = &self.paragraph.source.lines;
        let mut columns = lines.chunk_by(|before, line| line.y > before.y || line.x > before.x);
        let first_column = columns.next().unwrap_or_default();
        first_column.iter().take_while(|line| self.strip(line).top < self.column.bottom)
    }

    /// The whole width of the paragraph at the height of `line`.
    fn strip(&self, line: &StoredLine) -> Area {
        let top = line.y + self.shift;
        self.paragraph.span.shifted(self.column.left).between(top, top + line.text_height)
    }

    fn is_narrowed(&self, line: &StoredLine) -> bool {
        let whole = self.paragraph.span;
        line.width > Hu::ZERO
            && (line.x > whole.left + NARROWEST_LINE
                || line.x + line.width + NARROWEST_LINE < whole.right)
    }

    fn is_near_a_float(&self, line: &StoredLine) -> bool {
        let near = self.strip(line).outset(Sides::splat(line.text_height / 2));
        self.obstacles.iter().any(|obstacle| obstacle.area.overlaps(near))
    }

    fn is_beside_a_float(&self, line: &StoredLine) -> bool {
        let (strip, margin) = (self.strip(line), line.text_height / 4);
        let sides =
            Sides { left: NARROWEST_LINE, right: NARROWEST_LINE, top: margin, bottom: margin };
        let narrows = |own: &Obstacle| {
            own.area.overlaps(strip.inset(sides)) && own.leaves_room_in(strip.span())
        };
        self.obstacles.iter().any(narrows)
    }
}

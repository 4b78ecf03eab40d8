//! What stored lines show about floats, columns and vertical text.

use crate::geometry::{Area, LAYOUT_UNIT};
use crate::layout::context::Engine;
use crate::layout::flow::{Flowed, Obstacle, Placed, PlacedLine};
use crate::layout::inline::{Composed, Line, NARROWEST_LINE};
use crate::model::{Hu, Placement, Sides, StoredLine, TextList, VerticalBase, Wrap};
use crate::work::Limited;

/// Whether the paragraph's next float belongs to `line` although its anchor is on the next one.
///
/// Hancom places a float from the line that holds its anchor. The float then narrows that line,
/// which may push the anchor on, but the float stays. Stored breaks show only the outcome. What
/// gives it away is a narrowed line, which the caller checks that no other float accounts for.
/// Inferred.
pub fn float_pushed_its_anchor(
    engine: &Engine,
    paragraph: &Composed,
    line: &Line,
) -> Limited<bool> {
    let due = paragraph.floats_due(line);
    let (Some(stored), Some(next), Some((_, float))) =
        (line.stored, line.next, paragraph.floats.get(due))
    else {
        return Ok(false);
    };
    let Placement { wrap, vertical_base, offset, .. } = float.placement;
    Ok(matches!(wrap, Wrap::Square | Wrap::Tight | Wrap::Through)
        && vertical_base == VerticalBase::Paragraph
        && offset.y < line.height
        && stored.0.width + NARROWEST_LINE < paragraph.span.width()
        && paragraph.floats_due(&paragraph.line(engine, next, &[])?) > due)
}

/// Whether Hancom gave `line` no width, as it does for one that it leaves beside a float as wide as
/// the column.
pub fn has_no_width(line: &Line) -> bool {
    line.stored.is_some_and(|stored| stored.0.width == Hu::ZERO)
}

/// Whether the lines of a set of columns reach a later column, and each stands where it is stored.
/// They are then divided as Hancom divided them.
pub fn are_balanced(items: &[Placed]) -> bool {
    let lines = || items.iter().filter_map(Placed::as_line);
    let is_as_stored = |own: &PlacedLine| {
        own.line
            .stored
            .is_some_and(|stored| (own.column_top + stored.0.y - own.top).abs() <= Hu(LAYOUT_UNIT))
    };
    let ends = lines().next().zip(lines().next_back());
    ends.is_some_and(|(first, last)| first.column != last.column) && lines().all(is_as_stored)
}

/// Whether the stored lines of a paragraph that begins at `top` of `column` were made for the floats
/// that are there now.
///
/// When paragraphs are deleted or added, those after them move past the floats. Their lines would
/// keep a gap where there is no float any more, or run through one that has come beside them. Some
/// converters also store positions on the paper instead of in the text box.
pub fn suit_their_room(
    paragraph: &Composed,
    column: Area,
    top: Hu,
    obstacles: &[Obstacle],
) -> bool {
    let lines = &paragraph.source.lines;
    let Some(first) = lines.first().filter(|_| !paragraph.is_blank()) else { return true };
    let own = paragraph.span;
    let is_narrowed = |line: &StoredLine| {
        line.width > Hu::ZERO
            && (line.x > own.left + NARROWEST_LINE
                || line.x + line.width + NARROWEST_LINE < own.right)
    };
    let strip_of = |line: &StoredLine| {
        let line_top = top + line.y - first.y;
        own.shifted(column.left).between(line_top, line_top + line.text_height)
    };
    // The engine may be a little off about a float's edges, so only a clear case counts.
    let is_near_a_float = |line: &StoredLine| {
        let near = strip_of(line).outset(Sides::splat(line.text_height / 2));
        obstacles.iter().any(|obstacle| obstacle.area.overlaps(near))
    };
    let is_beside_a_float = |line: &StoredLine| {
        let (strip, margin) = (strip_of(line), line.text_height / 4);
        let sides =
            Sides { left: NARROWEST_LINE, right: NARROWEST_LINE, top: margin, bottom: margin };
        obstacles
            .iter()
            .any(|own| own.area.overlaps(strip.inset(sides)) && own.leaves_room_in(strip.span()))
    };
    // Lines in a later column have other room.
    let in_column = 1 + lines
        .windows(2)
        .take_while(|pair| pair[1].y > pair[0].y || pair[1].x > pair[0].x)
        .count();
    let mut here = lines[..in_column].iter().take_while(|line| strip_of(line).top < column.bottom);
    // Its own floats are not placed yet, so they may account for any narrowed line.
    let placements = paragraph.floats.iter().map(|(_, float)| float.placement);
    let mut own_floats = placements.filter(|own| own.wrap.takes_room()).peekable();
    let has_floats = own_floats.peek().is_some();
    if (top - column.top - first.y).abs() <= first.text_height / 2 {
        has_floats
            || here.all(|line| {
                if is_narrowed(line) { is_near_a_float(line) } else { !is_beside_a_float(line) }
            })
    } else {
        // The paragraph has moved. Only floats that have moved with it still leave the same room.
        let is_unchanged = if has_floats {
            own_floats.all(|own| {
                own.wrap == Wrap::TopAndBottom || own.vertical_base == VerticalBase::Paragraph
            })
        } else {
            !lines.iter().any(is_narrowed)
        };
        is_unchanged && !here.any(is_beside_a_float)
    }
}

/// The length that Hancom gave the lines of the vertical text `list`. It counts only if the lines
/// are trusted when `fill` lays the text out at that length.
pub fn line_length<'a>(
    list: &TextList,
    fill: impl FnOnce(Hu) -> Limited<Flowed<'a>>,
) -> Limited<Option<Hu>> {
    let lines = list.paragraphs.iter().flat_map(|paragraph| &paragraph.lines);
    let Some(longest) = lines.map(|line| line.width).max() else { return Ok(None) };
    let is_trusted = |own: &PlacedLine| own.line.stored.is_some();
    Ok(fill(longest)?.lines().all(is_trusted).then_some(longest))
}

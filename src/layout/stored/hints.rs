//! What stored lines show about floats, columns and vertical text.

use super::positions::agree;
use crate::layout::context::Engine;
use crate::layout::flow::{Flowed, Placed, PlacedLine};
use crate::layout::inline::{Composed, Line, NARROWEST_LINE};
use crate::model::{Hu, Placement, TextList, VerticalBase, Wrap};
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
        own.line.stored.is_some_and(|stored| agree(own.column_top + stored.0.y, own.top))
    };
    let ends = lines().next().zip(lines().next_back());
    ends.is_some_and(|(first, last)| first.column != last.column) && lines().all(is_as_stored)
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

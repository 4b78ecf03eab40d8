//! Filling the body of one page.

use rustc_hash::FxHashSet;

use super::furniture::Furniture;
use super::with_parity;
use crate::geometry::Area;
use crate::layout::context::{Context, Engine, PageState};
use crate::layout::flow::{
    self, Cursor, Flowed, Obstacle, Paragraphs, Placed, Progress, Region, Surroundings,
};
use crate::model::{
    Compatibility, Control, Counter, ElementId, Extent, Hidden, Hu, LineWrap, TextDirection,
};
use crate::work::{Limited, Task};

/// A page is laid out again when its content changes its number, or brings floats that earlier text
/// must give way to. That can move the content that caused it, and so go round for ever; it stops
/// after this many attempts. This is our bound.
const MOST_ATTEMPTS: usize = 3;

/// Where a page of a section begins.
pub struct PageStart<'a> {
    pub paragraphs: Paragraphs<'a>,
    pub cursor: Cursor<'a>,
    /// With the number that the page has unless its content sets another.
    pub page: PageState<'a>,
    /// The page's position in its section, from 1.
    pub position: u32,
}

/// A page whose body is filled.
pub struct Draft<'a> {
    pub ctx: Context<'a>,
    pub body: Flowed<'a>,
    /// Its position in its section, from 1.
    pub(super) position: u32,
    /// It is its section's last.
    pub(super) is_last: bool,
    /// The headers, footers and page numbers that are in force, with those that this page sets.
    pub(super) furniture: Furniture<'a>,
    pub(super) hidden: Hidden,
    /// The line number of its first line.
    pub(super) first_line: u32,
}

/// One attempt at the body of a page.
struct Attempt<'a> {
    body: Flowed<'a>,
    rest: Option<Cursor<'a>>,
    controls: Vec<&'a Control>,
}

impl<'a> Draft<'a> {
    /// Fills the page that begins at `start`, and returns it with the start of the section's next.
    pub(super) fn new(
        engine: &'a Engine<'a>,
        mut start: PageStart<'a>,
        furniture: Furniture<'a>,
    ) -> Limited<(Self, Option<PageStart<'a>>)> {
        let filled = Self::filled(engine, &start, furniture)?;
        if engine.document.compatibility != Compatibility::Word {
            return Ok(filled);
        }
        // In Word's layout the body gives way to a header or footer that is higher than its band.
        // Which ones a page has is known only once it is filled. Inferred from two documents.
        let bands = filled.0.needed_bands()?;
        if bands == start.page.bands {
            return Ok(filled);
        }
        start.page.bands = bands;
        Self::filled(engine, &start, furniture)
    }

    fn filled(
        engine: &'a Engine<'a>,
        start: &PageStart<'a>,
        mut furniture: Furniture<'a>,
    ) -> Limited<(Self, Option<PageStart<'a>>)> {
        let (page, Attempt { body, rest, controls }) = settle(engine, start)?;
        let position = start.position;
        let mut hidden = if position == 1 { page.section.first_page } else { Hidden::default() };
        for control in &controls {
            furniture.update(control, &mut hidden);
        }
        let footnotes = controls.iter().filter(|own| matches!(own, Control::Footnote(_))).count();
        let next = rest.map(|cursor| PageStart {
            cursor,
            page: PageState {
                number: page.number.saturating_add(1),
                earlier_footnotes: page.earlier_footnotes.saturating_add(footnotes as u32),
                ..page
            },
            position: position + 1,
            paragraphs: start.paragraphs,
        });
        let ctx = Context::new(engine, page);
        Ok((
            Self { ctx, body, position, is_last: next.is_none(), furniture, hidden, first_line: 1 },
            next,
        ))
    }
}

/// Fills the body until the page's number and its fixed floats are what the attempt assumed.
fn settle<'a>(
    engine: &'a Engine<'a>,
    start: &PageStart<'a>,
) -> Limited<(PageState<'a>, Attempt<'a>)> {
    let mut page = start.page;
    let mut fixed: Vec<Obstacle> = Vec::new();
    let mut earlier: Option<Flowed> = None;
    let mut attempts = 1;
    loop {
        let mut attempt = fill_body(&Context::new(engine, page), start, &fixed)?;
        if let Some(mut earlier) = earlier.take() {
            // A float whose anchor the other floats push off the page goes with it.
            let staying = fixed_obstacles(&attempt.body);
            if !staying.is_empty() && staying != fixed {
                earlier = fill_body(&Context::new(engine, page), start, &staying)?.body;
            }
            attempt.keep_floats_that_text_passes(earlier);
        }
        let number = renumbered(start.page.number, &attempt.controls);
        let assumed = std::mem::replace(&mut page.number, number);

        // A float that is fixed to the page may lie above its anchor. The text before the anchor
        // must give way to it too, but was laid out before the float was known.
        let body = &attempt.body;
        let found = fixed_obstacles(body);
        let comparisons = (found.len() + fixed.len()) * body.items.len().max(found.len());
        engine.work.spend([(Task::Comparison, comparisons)])?;
        let disturbs =
            found.iter().any(|obstacle| !fixed.contains(obstacle) && covers_text(obstacle, body));
        // If a float has left the page with its anchor, its room goes back to the text.
        let has_left = fixed.iter().any(|obstacle| !found.contains(obstacle));

        if (page.number == assumed && !disturbs && !has_left) || attempts == MOST_ATTEMPTS {
            return Ok((page, attempt));
        }
        (fixed, earlier) = if has_left { (Vec::new(), None) } else { (found, Some(attempt.body)) };
        attempts += 1;
    }
}

fn fixed_obstacles(body: &Flowed) -> Vec<Obstacle> {
    body.floats().flat_map(|float| float.fixed.clone()).collect()
}

impl<'a> Attempt<'a> {
    /// Takes over fixed floats from the `earlier` attempt whose anchors this one has lost.
    ///
    /// Giving way to a fixed float may push its own anchor off the page. If the text goes on below
    /// the float, Hancom leaves the float where it is. Inferred from the stored lines of two
    /// documents. A float at the foot of the page, such as the signature block of an official
    /// letter, follows its anchor instead.
    fn keep_floats_that_text_passes(&mut self, earlier: Flowed<'a>) {
        let (Some(rest), Some(last)) = (&mut self.rest, self.body.lines().next_back()) else {
            return;
        };
        let lowest_line = last.top;
        let present: FxHashSet<ElementId> =
            self.body.floats().map(|own| own.object.source.id).collect();
        for item in earlier.items {
            let Placed::Float(float) = &item else { continue };
            let source = float.object.source;
            // Footnotes in the float would come too late for this page.
            let mut has_footnotes = false;
            float.object.visit_controls(Hu::ZERO, &mut |control, _| {
                has_footnotes |= matches!(control, Control::Footnote(_));
            });
            if !float.fixed.is_empty()
                && float.area.bottom <= lowest_line
                && !present.contains(&source.id)
                && !has_footnotes
            {
                rest.place_early(source);
                self.body.items.push(item);
            }
        }
    }
}

fn fill_body<'a>(
    ctx: &Context<'a>,
    start: &PageStart<'a>,
    fixed: &[Obstacle],
) -> Limited<Attempt<'a>> {
    let (sheet, direction) = (ctx.page.sheet(), ctx.page.section.direction);
    let (mut size, mut paper) = (sheet.body.size(), sheet.paper.relative_to(sheet.body.origin()));
    let width = size.width;
    if direction != TextDirection::Horizontal {
        size = Extent::new(size.height, width);
        paper = Area {
            left: paper.top,
            right: paper.bottom,
            top: width - paper.right,
            bottom: width - paper.left,
        };
    }
    let region = Region {
        size,
        progress: Progress::Required,
        wrap: LineWrap::Break,
        direction,
        surroundings: Surroundings::Body { paper, fixed },
    };
    let (mut body, rest) = flow::fill(ctx, start.paragraphs, &start.cursor, &region)?;
    if direction != TextDirection::Horizontal {
        body = body.turned(width);
    }
    let mut controls = Vec::new();
    body.visit_controls(Hu::ZERO, &mut |control, _| controls.push(control));
    Ok(Attempt { body, rest, controls })
}

/// The number of a page that would be `number` but for its controls.
fn renumbered(number: u32, controls: &[&Control]) -> u32 {
    controls.iter().fold(number, |number, control| match control {
        Control::NewNumber { counter: Counter::Page, value } => *value,
        Control::PageParity(side) => with_parity(number, *side),
        _ => number,
    })
}

/// Whether any line of `body` runs into `obstacle`.
fn covers_text(obstacle: &Obstacle, body: &Flowed) -> bool {
    body.lines().any(|line| obstacle.area.overlaps(line.column.between(line.top, line.bottom())))
}

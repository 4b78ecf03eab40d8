//! One page: its body, and all that is drawn around it.

use super::furniture::Furniture;
use super::{backdrop, line_numbers, with_parity};
use crate::layout::context::Context;
use crate::layout::flow::{self, Cursor, Flowed, Obstacle, Region, Story, Surroundings};
use crate::layout::geometry::Area;
use crate::layout::sheet::Sheet;
use crate::layout::work::Task;
use crate::model::*;
use crate::page::{Frame, Group, Page, Tag};

/// A page that is laid out but not yet drawn.
pub struct Draft<'a> {
    pub number: u32,
    /// Its position in its section, from 1.
    pub(super) position: u32,
    /// It is its section's last.
    pub(super) is_last: bool,
    pub(super) section: &'a Section,
    pub(super) sheet: Sheet,
    pub(super) furniture: Furniture<'a>,
    pub(super) hidden: Hidden,
    /// The line number of its first line.
    pub(super) first_line: u32,
    /// How many footnotes it refers to.
    pub(super) footnotes: u32,
    pub body: Flowed<'a>,
}

/// A page is laid out again when its content changes its number or brings floats
/// that earlier text must give way to, but no more often than this.
const MOST_ATTEMPTS: usize = 3;

impl<'a> Draft<'a> {
    /// Fills the page that begins at `start`, and returns it with where the next
    /// begins. `furniture` is brought up to date with the controls on the page.
    pub fn new(
        ctx: &Context<'a>,
        story: Story<'_, 'a>,
        start: &Cursor<'a>,
        furniture: &mut Furniture<'a>,
        expected: u32,
        position: u32,
    ) -> (Self, Option<Cursor<'a>>) {
        let section = ctx.section.get();
        let mut number = expected;
        let mut fixed: Vec<Obstacle> = Vec::new();
        let mut attempts = 0;
        let (body, rest, controls) = loop {
            ctx.page_number.set(number);
            let (body, rest) = fill_body(ctx, story, start, &fixed);
            let mut controls = Vec::new();
            body.visit_controls(Hu::ZERO, &mut |control, _| controls.push(control));
            let assumed = std::mem::replace(&mut number, renumbered(expected, &controls));
            let found: Vec<Obstacle> =
                body.floats().flat_map(|float| float.fixed.clone()).collect();
            let comparisons = (found.len() + fixed.len()) * body.items.len().max(found.len());
            if !ctx.work.allows(Task::Glance, comparisons) {
                break (body, rest, controls);
            }
            let disturbs = found
                .iter()
                .any(|obstacle| !fixed.contains(obstacle) && covers_text(obstacle, &body));
            // An anchor that its own float pushed off the page leaves the float's room unused.
            let is_stale = fixed.iter().any(|obstacle| !found.contains(obstacle));
            attempts += 1;
            if (number == assumed && !disturbs && !is_stale) || attempts == MOST_ATTEMPTS {
                break (body, rest, controls);
            }
            fixed = if is_stale { Vec::new() } else { found };
        };

        let mut hidden = if position == 1 { section.first_page } else { Hidden::default() };
        let footnotes =
            controls.iter().filter(|control| matches!(control, Control::Footnote(_))).count();
        for control in controls {
            furniture.update(control, &mut hidden);
        }
        let sheet = Sheet::new(&section.paper, number);
        let is_last = rest.is_none();
        (
            Self {
                number,
                position,
                is_last,
                section,
                sheet,
                furniture: *furniture,
                hidden,
                first_line: 1,
                footnotes: footnotes as u32,
                body,
            },
            rest,
        )
    }

    #[cfg(feature = "audit")]
    pub fn body_size(&self) -> (i32, i32) {
        (self.sheet.body.width().0, self.sheet.body.height().0)
    }

    /// Draws the page.
    pub fn paint(&self, ctx: &Context<'a>) -> Page {
        ctx.page_number.set(self.number);
        let Section { master_pages, page_borders, .. } = self.section;
        let choices = master_pages.len() + page_borders.len() + ctx.document.styles.entries().len();
        ctx.work.spend(Task::Byte, choices);
        let mut behind = Frame::new();
        ctx.work.draw(&mut behind, |frame| backdrop::page_border(ctx, self, frame));
        backdrop::master_pages(ctx, self, false, &mut behind);
        self.furniture.paint(ctx, self, &mut behind);
        ctx.work.draw(&mut behind, |frame| line_numbers::paint(ctx, self, frame));

        let mut frame = Frame::new();
        frame.push(Group::new(with_pinned(ctx, behind)).tagged(Tag::Furniture));
        let mut body = Frame::new();
        self.body.paint(ctx, &mut body, self.sheet.body.origin());
        frame.append(with_pinned(ctx, body));
        let mut in_front = Frame::new();
        backdrop::master_pages(ctx, self, true, &mut in_front);
        frame.push(Group::new(with_pinned(ctx, in_front)).tagged(Tag::Furniture));
        Page { size: self.sheet.paper.rect().size(), number: self.number, frame }
    }

    /// Draws a header or footer into `area` of the sheet.
    pub(super) fn paint_running(
        &self,
        ctx: &Context<'a>,
        list: &'a TextList,
        area: Area,
        frame: &mut Frame,
    ) {
        let [paper, body] = self.seen_from(area);
        paint_list(
            ctx,
            list,
            area,
            Surroundings::Running { paper, body, height: area.height() },
            frame,
        );
    }

    /// Draws a master page.
    pub(super) fn paint_master(&self, ctx: &Context<'a>, list: &'a TextList, frame: &mut Frame) {
        let [paper, body] = self.seen_from(self.sheet.body);
        paint_list(ctx, list, self.sheet.body, Surroundings::Master { paper, body }, frame);
    }

    /// The paper and the body, measured from the corner of `area`.
    fn seen_from(&self, area: Area) -> [Area; 2] {
        [self.sheet.paper, self.sheet.body].map(|own| own.relative_to(area.origin()))
    }
}

fn paint_list<'a>(
    ctx: &Context<'a>,
    list: &'a TextList,
    area: Area,
    surroundings: Surroundings,
    frame: &mut Frame,
) {
    let region =
        Region { frame: surroundings, ..Region::endless(list, area.width(), area.height()) };
    let flowed = flow::fill_all(ctx, list, &region);
    flowed.aligned(list.align, area.height()).paint(ctx, frame, area.origin());
}

/// `content` between the floats that it pinned to the page as it was drawn.
fn with_pinned(ctx: &Context, content: Frame) -> Frame {
    let (behind, in_front): (Vec<_>, Vec<_>) =
        ctx.pinned.take().into_iter().partition(|(wrap, _)| *wrap == Wrap::Behind);
    let items = |floats: Vec<(Wrap, Group)>| floats.into_iter().map(|(_, group)| group.into());
    Frame { items: items(behind).chain(content.items).chain(items(in_front)).collect() }
}

fn fill_body<'a>(
    ctx: &Context<'a>,
    story: Story<'_, 'a>,
    start: &Cursor<'a>,
    fixed: &[Obstacle],
) -> (Flowed<'a>, Option<Cursor<'a>>) {
    let section = ctx.section.get();
    let sheet = Sheet::new(&section.paper, ctx.page_number.get());
    let size = sheet.body.size();
    let paper = sheet.paper.relative_to(sheet.body.origin());
    let region = |size, paper| Region {
        size,
        must_advance: true,
        wrap: LineWrap::Break,
        direction: section.direction,
        frame: Surroundings::Body { paper, fixed },
    };
    if section.direction == TextDirection::Horizontal {
        return flow::fill(ctx, story, start, &region(size, paper));
    }
    let paper = Area {
        left: paper.top,
        right: paper.bottom,
        top: size.width - paper.right,
        bottom: size.width - paper.left,
    };
    let (body, rest) =
        flow::fill(ctx, story, start, &region(Extent::new(size.height, size.width), paper));
    (body.turned(size.width), rest)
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

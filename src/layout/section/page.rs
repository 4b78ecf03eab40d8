//! A whole page: its body, and all that stands around it.

use super::{Draft, backdrop, line_numbers};
use crate::geometry::Area;
use crate::layout::context::{Context, Engine};
use crate::layout::flow::{self, Flowed, Region, Surroundings};
use crate::layout::sheet::Bands;
use crate::model::{Section, TextList, Wrap, Xy};
use crate::page::{Frame, Group, Page, Tag};
use crate::work::{Limited, Task};

/// A page that is wholly laid out, but not yet painted.
pub struct FinishedPage<'a> {
    pub draft: Draft<'a>,
    /// The master pages behind the body, then the header and the footer.
    pub behind: Vec<PlacedText<'a>>,
    /// The master pages over the body.
    pub in_front: Vec<PlacedText<'a>>,
}

/// A header, footer or master page.
pub struct PlacedText<'a> {
    /// The corner of its area on the paper.
    at: Xy,
    pub text: Flowed<'a>,
}

impl<'a> Draft<'a> {
    /// Lays out the page's master pages, header and footer.
    pub fn finish(self) -> Limited<FinishedPage<'a>> {
        let ctx = &self.ctx;
        let Section { master_pages, page_borders, .. } = ctx.page.section;
        ctx.work.spend([(Task::Comparison, 4 * (master_pages.len() + page_borders.len()))])?;
        let sheet = ctx.page.sheet();

        let (mut behind, mut in_front) = (Vec::new(), Vec::new());
        for master in backdrop::master_pages(&self) {
            let [paper, body] = self.paper_and_body_from(sheet.body);
            let text = PlacedText::new(
                ctx,
                &master.text,
                sheet.body,
                Surroundings::Master { paper, body },
            )?;
            if master.in_front { in_front.push(text) } else { behind.push(text) }
        }
        for (list, area) in self.furniture.header_and_footer(&self).into_iter().flatten() {
            behind.push(self.header_or_footer(list, area)?);
        }
        Ok(FinishedPage { draft: self, behind, in_front })
    }

    /// The heights of bands that would hold the page's header and footer. Neither grows beyond a
    /// third of the paper, so that room is left for the body; this is our bound.
    pub(super) fn needed_bands(&self) -> Limited<Bands> {
        let mut bands = Bands::of(&self.ctx.page.section.paper);
        let highest = self.ctx.page.sheet().paper.height() / 3;
        let heights = [&mut bands.header, &mut bands.footer];
        for (band, shown) in heights.into_iter().zip(self.furniture.header_and_footer(self)) {
            let Some((list, area)) = shown else { continue };
            // In an area of no height, the text's alignment adds nothing to its own.
            let text = self.header_or_footer(list, Area { bottom: area.top, ..area })?.text;
            *band = text.height.min(highest).max(*band);
        }
        Ok(bands)
    }

    fn header_or_footer(&self, list: &'a TextList, area: Area) -> Limited<PlacedText<'a>> {
        let [paper, body] = self.paper_and_body_from(area);
        let surroundings = Surroundings::HeaderOrFooter { paper, body, height: area.height() };
        PlacedText::new(&self.ctx, list, area, surroundings)
    }

    /// The paper and the body, measured from the corner of `area`.
    fn paper_and_body_from(&self, area: Area) -> [Area; 2] {
        let sheet = self.ctx.page.sheet();
        [sheet.paper, sheet.body].map(|own| own.relative_to(area.origin()))
    }
}

impl<'a> PlacedText<'a> {
    /// Lays out all of `list` in `area`. Text that is higher runs over, and does not move the body.
    fn new(
        ctx: &Context<'a>,
        list: &'a TextList,
        area: Area,
        surroundings: Surroundings,
    ) -> Limited<Self> {
        let region = Region { surroundings, ..Region::endless(list, area.width(), area.height()) };
        let text = flow::fill_all(ctx, list, &region)?.aligned(list.align, area.height());
        Ok(Self { at: area.origin(), text })
    }
}

impl<'a> FinishedPage<'a> {
    /// The body, the master pages, the header and the footer.
    pub fn texts(&self) -> impl Iterator<Item = &Flowed<'a>> {
        let around = self.behind.iter().chain(&self.in_front).map(|own| &own.text);
        std::iter::once(&self.draft.body).chain(around)
    }

    /// Paints the page.
    pub fn paint(&self) -> Limited<Page> {
        let Self { draft, behind, in_front } = self;
        let (engine, sheet) = (&*draft.ctx, draft.ctx.page.sheet());
        let paint_all = |texts: &[PlacedText], frame: &mut Frame| {
            texts
                .iter()
                .try_for_each(|own| own.text.paint(engine, own.at).map(|group| frame.push(group)))
        };
        let as_furniture = |content: Frame, texts: &[PlacedText]| {
            let frame = with_floats_on_paper(engine, content, texts.iter().map(|own| &own.text))?;
            Ok(Group::new(frame).tagged(Tag::Furniture))
        };

        let mut back = Frame::new();
        backdrop::paint_border(draft, &mut back)?;
        paint_all(behind, &mut back)?;
        engine.drawer.add(&mut back, |frame| {
            draft.furniture.paint_page_number(draft, frame);
            line_numbers::paint(draft, frame);
        })?;
        let mut frame = Frame::from(as_furniture(back, behind)?);

        let body = draft.body.paint(engine, sheet.body.origin())?;
        frame.append(with_floats_on_paper(engine, body.into(), [&draft.body])?);

        let mut front = Frame::new();
        paint_all(in_front, &mut front)?;
        frame.push(as_furniture(front, in_front)?);
        Ok(Page {
            size: sheet.paper.rect().size(),
            number: draft.ctx.page.number,
            numeral: draft.furniture.numeral(draft),
            frame,
        })
    }
}

/// The painted `content` of `texts`, between those of their floats that are placed on the paper.
fn with_floats_on_paper<'t, 'a: 't>(
    engine: &Engine,
    content: Frame,
    texts: impl IntoIterator<Item = &'t Flowed<'a>>,
) -> Limited<Frame> {
    let mut floats = Vec::new();
    texts.into_iter().for_each(|text| text.floats_on_paper(&mut floats));
    let (mut behind, mut rest) = (Frame::new(), content);
    for float in floats {
        let layer = if float.object.source.placement.wrap == Wrap::Behind {
            &mut behind
        } else {
            &mut rest
        };
        layer.push(float.paint(engine)?);
    }
    behind.append(rest);
    Ok(behind)
}

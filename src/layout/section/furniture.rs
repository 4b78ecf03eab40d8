//! Headers, footers and page numbers.

use super::is_on;
use super::label::Label;
use super::page::Draft;
use crate::layout::context::Context;
use crate::layout::counters::decorated;
use crate::layout::object::aligned_left;
use crate::model::*;
use crate::page::Frame;

/// What is in force on a page. It carries on from section to section.
#[derive(Default, Clone, Copy)]
pub struct Furniture<'a> {
    headers: BySide<'a>,
    footers: BySide<'a>,
    page_number: PageNumber,
}

/// The header or the footer of even pages and of odd ones.
#[derive(Default, Clone, Copy)]
struct BySide<'a>([Option<&'a TextList>; 2]);

impl<'a> BySide<'a> {
    fn set(&mut self, running: &'a Running) {
        for (parity, slot) in (0..).zip(&mut self.0) {
            if is_on(running.side, parity) {
                *slot = Some(&running.text);
            }
        }
    }

    fn get(&self, number: u32) -> Option<&'a TextList> {
        self.0[number as usize % 2]
    }
}

/// The style that page numbers are set in, where the document has it.
const PAGE_NUMBER_STYLE: &str = "쪽 번호";

impl<'a> Furniture<'a> {
    /// Takes in a control that stands on the current page.
    pub fn update(&mut self, control: &'a Control, hidden: &mut Hidden) {
        match control {
            Control::Header(running) => self.headers.set(running),
            Control::Footer(running) => self.footers.set(running),
            Control::PageNumber(number) => self.page_number = *number,
            Control::Hide(more) => {
                hidden.header |= more.header;
                hidden.footer |= more.footer;
                hidden.master_page |= more.master_page;
                hidden.border |= more.border;
                hidden.fill |= more.fill;
                hidden.page_number |= more.page_number;
            }
            _ => {}
        }
    }

    pub fn paint(&self, ctx: &Context<'a>, page: &Draft<'a>, frame: &mut Frame) {
        if let Some(header) = self.headers.get(page.number).filter(|_| !page.hidden.header) {
            page.paint_running(ctx, header, page.sheet.header, frame);
        }
        if let Some(footer) = self.footers.get(page.number).filter(|_| !page.hidden.footer) {
            page.paint_running(ctx, footer, page.sheet.footer, frame);
        }
        if let Some(position) = self.page_number.position.filter(|_| !page.hidden.page_number) {
            self.paint_number(ctx, page, position, frame);
        }
    }

    fn paint_number(
        &self,
        ctx: &Context,
        page: &Draft,
        position: PageNumberPosition,
        frame: &mut Frame,
    ) {
        let document = ctx.document;
        let style = document.styles.entries().iter().find(|style| style.name == PAGE_NUMBER_STYLE);
        let number = decorated(page.number, self.page_number.style);
        let text = match self.page_number.dash {
            Some(dash) => format!("{dash} {number} {dash}"),
            None => number,
        };
        let label =
            Label::new(ctx, &text, style.map(|style| &document.char_shapes[style.char_shape]));
        let sheet = page.sheet;
        let x = aligned_left(ctx, position.align, sheet.body.span(), label.size.width, Hu::ZERO);
        // With no room for a header or footer, the number goes to the middle of the margin.
        let y = match position.top {
            true if sheet.header.height() > Hu::ZERO => sheet.header.top,
            true => sheet.header.top / 2,
            false if sheet.footer.height() > Hu::ZERO => sheet.footer.bottom - label.size.height,
            false => (sheet.footer.bottom + sheet.paper.bottom) / 2 - label.size.height,
        };
        frame.push(label.at(Xy::new(x, y)));
    }
}

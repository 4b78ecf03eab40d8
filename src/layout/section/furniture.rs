//! Headers, footers and page numbers.

use super::label::Label;
use super::{Draft, is_on};
use crate::geometry::Area;
use crate::layout::counters::{decorated, format_number};
use crate::layout::object::aligned_left;
use crate::model::{
    Content, Control, Counter, Hidden, Hu, NumberFormat, PageNumber, Running, TextList, Xy,
};
use crate::page::{Frame, Numeral};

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

    /// The header and the footer that `draft` shows, each with its area on the paper.
    pub fn header_and_footer(&self, draft: &Draft) -> [Option<(&'a TextList, Area)>; 2] {
        let (number, sheet) = (draft.ctx.page.number, draft.ctx.page.sheet());
        let header = self.headers.get(number).filter(|_| !draft.hidden.header);
        let footer = self.footers.get(number).filter(|_| !draft.hidden.footer);
        [header.zip(Some(sheet.header)), footer.zip(Some(sheet.footer))]
    }

    /// How `draft` writes its number: as the automatic page number does, or else as its header
    /// or its footer does.
    pub fn numeral(&self, draft: &Draft) -> Numeral {
        let number = draft.ctx.page.number;
        let automatic = self.page_number.position.map(|_| self.page_number.style.format);
        let mut running =
            [self.footers, self.headers].into_iter().filter_map(|own| own.get(number));
        match automatic.or_else(|| running.find_map(page_number_format)).unwrap_or_default() {
            NumberFormat::Digit => Numeral::Decimal,
            NumberFormat::UpperRoman => Numeral::UpperRoman,
            NumberFormat::LowerRoman => Numeral::LowerRoman,
            format => Numeral::Other(format_number(number, format)),
        }
    }

    /// Paints the automatic page number (쪽 번호 매기기), if `draft` has one.
    pub fn paint_page_number(&self, draft: &Draft, frame: &mut Frame) {
        let Some(position) = self.page_number.position.filter(|_| !draft.hidden.page_number) else {
            return;
        };
        let ctx = &draft.ctx;
        let number = decorated(ctx.page.number, self.page_number.style);
        let text = match self.page_number.dash {
            Some(dash) => format!("{dash} {number} {dash}"),
            None => number,
        };
        let label = Label::new(ctx, &text, ctx.styles.page_number);
        let sheet = ctx.page.sheet();
        let x =
            aligned_left(&ctx.page, position.align, sheet.body.span(), label.size.width, Hu::ZERO);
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

/// The format of the first page number in `list`, at any depth.
fn page_number_format(list: &TextList) -> Option<NumberFormat> {
    list.paragraphs.iter().flat_map(|paragraph| &paragraph.runs).find_map(|run| {
        if let Content::Control(control) = &run.content
            && let Control::AutoNumber(auto) = **control
        {
            return (auto.counter == Counter::Page).then_some(auto.style.format);
        }
        let mut found = None;
        run.for_each_list(&mut |inner| found = found.or_else(|| page_number_format(inner)));
        found
    })
}

//! Headers, notes, numbers, columns and other controls.

use super::text::Content;
use super::*;

coded! {
    /// The pages that something applies to.
    Side { Both = "BOTH", Even = "EVEN", Odd = "ODD" }
}

coded! {
    /// What a number counts.
    Counter {
        Page = "PAGE", Footnote = "FOOTNOTE", Endnote = "ENDNOTE", Picture = "PICTURE",
        Table = "TABLE", Equation = "EQUATION", TotalPages = "TOTAL_PAGE",
    }
}

coded! {
    /// Where page numbers stand.
    Spot {
        None = "NONE", TopLeft = "TOP_LEFT", TopCentre = "TOP_CENTER", TopRight = "TOP_RIGHT",
        BottomLeft = "BOTTOM_LEFT", BottomCentre = "BOTTOM_CENTER", BottomRight = "BOTTOM_RIGHT",
        OutsideTop = "OUTSIDE_TOP", OutsideBottom = "OUTSIDE_BOTTOM", InsideTop = "INSIDE_TOP",
        InsideBottom = "INSIDE_BOTTOM",
    }
}

coded! {
    /// How text fills columns.
    Flow { Newspaper = "NEWSPAPER", Balanced = "BALANCED_NEWSPAPER", Parallel = "PARALLEL" }
}

coded! {
    /// The side at which columns begin. Mirrored ones begin at the right on even pages.
    Order { LeftToRight = "LEFT", RightToLeft = "RIGHT", Mirrored = "MIRROR" }
}

#[derive(Debug, Clone)]
pub(super) enum Control {
    Columns(Columns),
    Header(Side, Body),
    Footer(Side, Body),
    /// The counter tells a footnote from an endnote.
    Note(Counter, Body),
    Number(Counter),
    NewNumber(Counter, u16),
    PageNumbers(Spot, Numeral),
    PageParity(Side),
    /// Header, footer, master page, border, fill, page number.
    Hide([bool; 6]),
    Bookmark(String),
}

impl From<Control> for Inline {
    fn from(control: Control) -> Self {
        Content::Control(control).into()
    }
}

/// The columns from a paragraph on.
#[derive(Debug, Clone)]
pub struct Columns {
    pub(super) count: u8,
    pub(super) gap: Hu,
    pub(super) flow: Flow,
    pub(super) order: Order,
    pub(super) shares: Vec<(u16, u16)>,
    pub(super) separator: Pen,
}

/// Equal columns with `gap` between them.
pub fn columns(count: u8, gap: Hu) -> Columns {
    let (flow, order) = (Flow::Newspaper, Order::LeftToRight);
    Columns { count, gap, flow, order, shares: Vec::new(), separator: Pen::NONE }
}

impl Columns {
    setters! { pub this;
        flow(flow: Flow) => this.flow = flow;
        order(order: Order) => this.order = order;
        separator(pen: Pen) => this.separator = pen;
        /// Each column's width and the gap after it, as shares of 32768.
        shares(shares: &[(u16, u16)]) => (this.shares, this.gap) = (shares.to_vec(), 0);
    }
}

impl From<Columns> for Inline {
    fn from(columns: Columns) -> Self {
        Control::Columns(columns).into()
    }
}

pub fn header(side: Side, body: impl Into<Body>) -> Inline {
    Control::Header(side, body.into()).into()
}

pub fn footer(side: Side, body: impl Into<Body>) -> Inline {
    Control::Footer(side, body.into()).into()
}

/// A footnote. Its number and a space are put before its text.
pub fn footnote(body: impl Into<Body>) -> Inline {
    note(Counter::Footnote, body.into())
}

/// An endnote. Its number and a space are put before its text.
pub fn endnote(body: impl Into<Body>) -> Inline {
    note(Counter::Endnote, body.into())
}

fn note(counter: Counter, mut body: Body) -> Inline {
    body.0[0].inlines.splice(..0, [number(counter), t(" ")]);
    Control::Note(counter, body).into()
}

/// Shows a counter, such as the page number in a footer or a table's in its caption.
pub fn number(counter: Counter) -> Inline {
    Control::Number(counter).into()
}

/// Sets a counter.
pub fn new_number(counter: Counter, value: u16) -> Inline {
    Control::NewNumber(counter, value).into()
}

/// Prints `- 1 -` from this page on.
pub fn page_numbers(spot: Spot, numeral: Numeral) -> Inline {
    Control::PageNumbers(spot, numeral).into()
}

/// Makes this page's number even or odd.
pub fn page_parity(side: Side) -> Inline {
    Control::PageParity(side).into()
}

/// Hides this page's header, footer, master page, border, fill and page number, in that order.
pub fn hide(parts: [bool; 6]) -> Inline {
    Control::Hide(parts).into()
}

pub fn bookmark(name: &str) -> Inline {
    Control::Bookmark(name.into()).into()
}

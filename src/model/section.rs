//! Sections: paper, columns, notes and page furniture.

use super::*;

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Section {
    pub paper: Paper,
    pub direction: TextDirection,
    /// The distance between default tab stops.
    pub tab_interval: Hu,
    /// The distance from one set of columns to the next below it.
    pub column_set_gap: Hu,
    /// The pitch of the line grid, or zero.
    pub line_grid: Hu,
    /// The pitch of the character grid, or zero.
    pub char_grid: Hu,
    pub outline_numbering: Option<Id<Numbering>>,
    pub starts: SectionStarts,
    /// What the section's first page leaves out.
    pub first_page: Hidden,
    /// Empty lines at the top of a page take no room.
    pub hide_empty_lines: bool,
    pub footnotes: NoteSettings,
    pub endnotes: NoteSettings,
    pub page_borders: Vec<PageBorder>,
    pub master_pages: Vec<MasterPage>,
    pub line_numbers: Option<LineNumbers>,
    pub paragraphs: Vec<Paragraph>,
}

/// The sheet and its margins.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Paper {
    /// As the page is seen: a landscape sheet is wider than high.
    pub size: Extent,
    pub margins: Sides<Hu>,
    pub header: Hu,
    pub footer: Hu,
    pub gutter: Hu,
    pub binding: Binding,
}

impl Default for Paper {
    fn default() -> Self {
        Self {
            size: Extent::new(Hu(59528), Hu(84188)),
            margins: Sides { left: Hu(8504), right: Hu(8504), top: Hu(5668), bottom: Hu(4252) },
            header: Hu(4252),
            footer: Hu(4252),
            gutter: Hu::ZERO,
            binding: Binding::Left,
        }
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Binding {
    #[default]
    Left,
    /// Left and right margins swap on even pages.
    Facing,
    Top,
}

/// Counters that restart with a section; `None` continues.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct SectionStarts {
    /// The parity of the first page's number.
    pub side: PageSide,
    pub page: Option<u32>,
    pub picture: Option<u32>,
    pub table: Option<u32>,
    pub equation: Option<u32>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Columns {
    pub kind: ColumnKind,
    /// At least 1.
    pub count: u8,
    pub order: ColumnOrder,
    /// The gap between equal columns.
    pub gap: Hu,
    /// For unequal columns, each one's width and the gap after it, as shares of their sum.
    pub shares: Vec<(u32, u32)>,
    pub separator: Option<Line>,
}

impl Default for Columns {
    fn default() -> Self {
        Self {
            kind: ColumnKind::Newspaper,
            count: 1,
            order: ColumnOrder::LeftToRight,
            gap: Hu::ZERO,
            shares: Vec::new(),
            separator: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnKind {
    Newspaper,
    Balanced,
    Parallel,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnOrder {
    LeftToRight,
    RightToLeft,
    /// Reversed on even pages.
    Mirrored,
}

/// How a section numbers and places its footnotes, or its endnotes.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct NoteSettings {
    pub style: NumberStyle,
    pub numbering: NoteNumbering,
    /// The first number after a restart.
    pub start: u32,
    pub placement: NotePlacement,
    /// Footnotes follow the text directly instead of resting on the page's bottom.
    pub beneath_text: bool,
    pub separator: Option<Line>,
    pub separator_length: SeparatorLength,
    pub above_separator: Hu,
    pub below_separator: Hu,
    pub between_notes: Hu,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum NoteNumbering {
    #[default]
    Continuous,
    PerSection,
    PerPage,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum NotePlacement {
    #[default]
    EachColumn,
    AcrossColumns,
    RightColumn,
    EndOfDocument,
    EndOfSection,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum SeparatorLength {
    Absolute(Hu),
    ThirdOfColumn,
    #[default]
    Column,
}

/// The border and background of pages.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct PageBorder {
    pub side: PageSide,
    pub border_fill: Option<Id<BorderFill>>,
    /// `offsets` run inwards from the paper's edge, not outwards from the body.
    pub from_paper: bool,
    pub around_header: bool,
    pub around_footer: bool,
    pub fill_area: FillArea,
    pub offsets: Sides<Hu>,
    /// Only the section's first page has the border.
    pub border_first_only: bool,
    /// Only the section's first page has the background.
    pub fill_first_only: bool,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum FillArea {
    #[default]
    Paper,
    Body,
    Border,
}

/// Content that stands behind the body of some pages (바탕쪽).
#[derive(Debug, Default, Clone, PartialEq)]
pub struct MasterPage {
    pub applies: MasterScope,
    /// It is drawn in addition to the side's master page, not in its place.
    pub overlay: bool,
    /// It is drawn over the body.
    pub in_front: bool,
    pub text: TextList,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MasterScope {
    Side(PageSide),
    LastPage,
    /// The section's page with this position, from 1.
    Page(u32),
}

impl Default for MasterScope {
    fn default() -> Self {
        Self::Side(PageSide::Both)
    }
}

/// Numbers beside the body's lines.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LineNumbers {
    pub numbering: NoteNumbering,
    /// Every line whose number is a multiple of this shows it. At least 1.
    pub every: u32,
    pub distance: Hu,
    pub start: u32,
}

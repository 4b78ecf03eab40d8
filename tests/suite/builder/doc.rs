//! Documents and their sections.

use super::control::Control;
use super::text::Content;
use super::*;

coded! {
    /// A program whose layout a document can ask for.
    Program { Current = "HWP201X", Hwp2007 = "HWP200X", Word = "MS_WORD" }
}

/// A document. Settings of the page apply to its last section.
#[derive(Debug, Clone)]
pub struct Doc {
    pub(super) target: Program,
    pub(super) title: String,
    pub(super) author: String,
    pub(super) sections: Vec<Section>,
    pub(super) edits: Vec<(String, String)>,
    pub(super) parts: Parts,
}

#[derive(Debug, Clone)]
pub(super) struct Section {
    /// The portrait width and height.
    pub paper: (Hu, Hu),
    pub landscape: bool,
    /// Left, right, top, bottom, header, footer, gutter.
    pub margins: [Hu; 7],
    pub facing: bool,
    pub first_page: u16,
    pub starts_on: Side,
    pub notes_beneath_text: bool,
    pub border: Frame,
    /// For both sides, even pages and odd pages.
    pub master_pages: [Option<Body>; 3],
    pub special_masters: Vec<SpecialMaster>,
    pub paragraphs: Vec<Para>,
}

/// A master page for one page of a section.
#[derive(Debug, Clone)]
pub struct SpecialMaster {
    /// The page's position in its section, from 1. `None` is the last page.
    pub(super) page: Option<u16>,
    pub(super) overlay: bool,
    pub(super) in_front: bool,
    pub(super) body: Body,
}

/// A master page for a section's last page.
pub fn last_page_master(body: impl Into<Body>) -> SpecialMaster {
    SpecialMaster { page: None, overlay: false, in_front: false, body: body.into() }
}

/// A master page for the page at this position in its section, counted from 1.
pub fn single_page_master(page: u16, body: impl Into<Body>) -> SpecialMaster {
    SpecialMaster { page: Some(page), ..last_page_master(body) }
}

impl SpecialMaster {
    setters! { pub this;
        /// Adds it to the usual master page, which it would otherwise replace.
        overlay() => this.overlay = true;
        /// Draws it over the body.
        in_front() => this.in_front = true;
    }
}

/// When every document was created: 2024-03-01 00:00 UTC, as text and in seconds since 1970.
pub(super) const CREATED: (&str, u64) = ("2024-03-01T00:00:00Z", 1_709_251_200);
/// The distance of a page border from the paper's edge.
pub(super) const BORDER_OFFSET: Hu = 1417;
/// The separator's length, the space above and below it, and the space between notes,
/// for footnotes and for endnotes.
pub(super) const NOTE_SPACING: [[Hu; 4]; 2] = [[-1, 850, 567, 283], [14_692_344, 850, 567, 0]];

impl Default for Doc {
    fn default() -> Self {
        Self::new()
    }
}

impl Doc {
    /// A document with the editor's A4 page: the body is 425.2 × 657.64 pt, at (85.04, 99.2).
    pub fn new() -> Self {
        let section = Section {
            paper: (59528, 84188),
            landscape: false,
            margins: [8504, 8504, 5668, 4252, 4252, 4252, 0],
            facing: false,
            first_page: 0,
            starts_on: Side::Both,
            notes_beneath_text: false,
            border: Frame::NONE,
            master_pages: [None, None, None],
            special_masters: Vec::new(),
            paragraphs: Vec::new(),
        };
        let (title, author) = (String::new(), String::new());
        Self {
            target: Program::Current,
            title,
            author,
            sections: vec![section],
            edits: Vec::new(),
            parts: Vec::new(),
        }
    }

    fn last(&mut self) -> &mut Section {
        self.sections.last_mut().unwrap()
    }

    /// Starts a section with the same page as the one before.
    pub fn section(mut self) -> Self {
        let next = Section { paragraphs: Vec::new(), first_page: 0, ..self.last().clone() };
        self.sections.push(next);
        self
    }

    setters! { pub this;
        /// Adds a paragraph, or anything that can stand in one.
        with(paragraph: impl Into<Para>) => this.last().paragraphs.push(paragraph.into());
        with_all(paragraphs: impl IntoIterator<Item = impl Into<Para>>) =>
            this.last().paragraphs.extend(paragraphs.into_iter().map(Into::into));
        /// Asks for the layout of another program.
        target(program: Program) => this.target = program;
        title(title: &str) => this.title = title.into();
        author(author: &str) => this.author = author.into();
        paper(width: Hu, height: Hu) => this.last().paper = (width, height);
        landscape() => this.last().landscape = true;
        /// Left, right, top, bottom.
        margins(margins: [Hu; 4]) => this.last().margins[..4].copy_from_slice(&margins);
        /// The heights of the header and the footer, which lie inside the margins.
        bands(header: Hu, footer: Hu) => this.last().margins[4..6].copy_from_slice(&[header, footer]);
        gutter(width: Hu) => this.last().margins[6] = width;
        /// Mirrors the margins on even pages.
        facing() => this.last().facing = true;
        first_page_number(number: u16) => this.last().first_page = number;
        /// Makes the number of the section's first page even or odd.
        starts_on(side: Side) => this.last().starts_on = side;
        /// Puts footnotes right under the text, and not at the bottom of the column.
        notes_beneath_text() => this.last().notes_beneath_text = true;
        /// A border 5 mm inside the paper's edge, and the paper's background.
        page_border(frame: Frame) => this.last().border = frame;
        master_page(side: Side, body: impl Into<Body>) =>
            this.last().master_pages[side as usize] = Some(body.into());
        special_master(master: SpecialMaster) => this.last().special_masters.push(master);
        /// Replaces text in the finished XML, where it must occur. HWPX only.
        replace(from: &str, to: &str) => this.edits.push((from.into(), to.into()));
        /// Adds a file such as `Chart/chart1.xml` or `BinData/ole1.ole`. HWPX only.
        part(path: &str, bytes: impl Into<Vec<u8>>) => this.parts.push((path.into(), bytes.into()));
    }

    /// The document as an HWPX file.
    pub fn hwpx(&self) -> Vec<u8> {
        zip(&self.hwpx_parts())
    }

    /// The entries of the HWPX file, to be tampered with and put together by [`zip`].
    pub fn hwpx_parts(&self) -> Parts {
        hwpx::parts(self)
    }

    /// The document as a compressed HWP 5.0 file.
    pub fn hwp(&self) -> Vec<u8> {
        compound_file(&self.hwp_streams(true))
    }

    /// The streams of the HWP 5.0 file, to be tampered with and put together by [`compound_file`].
    pub fn hwp_streams(&self, compressed: bool) -> Parts {
        assert!(self.edits.is_empty() && self.parts.is_empty(), "raw XML is for HWPX only");
        hwp5::streams(self, compressed)
    }
}

impl Section {
    /// The paragraphs, of which the first defines the columns, as it does in Hancom's files.
    pub(super) fn body(&self) -> Vec<Para> {
        let mut paragraphs = self.paragraphs.clone();
        paragraphs.resize_with(paragraphs.len().max(1), Para::default);
        let first = &mut paragraphs[0].inlines;
        if !first
            .iter()
            .any(|inline| matches!(inline.content, Content::Control(Control::Columns(_))))
        {
            first.insert(0, columns(1, 0).into());
        }
        paragraphs
    }
}

//! Laid-out pages.

use std::fmt;
use std::sync::OnceLock;

use super::Output;
use crate::backend::markdown::{self, MarkdownOptions};
use crate::backend::pdf::{self, Metadata, PdfOptions};
use crate::backend::raster::{self, PngOptions, Raster, Sheet};
use crate::backend::svg::{self, Bookmarks};
use crate::backend::{json, picture};
use crate::equation;
use crate::error::Error;
use crate::font::UsedFont;
use crate::layout::{Layout, LineSources};
use crate::limits::Limits;
use crate::page::blocks::{self, BlockKind, Picture, Structure};
use crate::page::{self, TextLine};
use crate::warning::Warning;

/// A document's pages. They may be drawn from several threads at once.
pub struct Pages {
    /// Each with its number in the document.
    pages: Vec<(usize, page::Page)>,
    metadata: Metadata,
    warnings: Vec<Warning>,
    fonts: Vec<UsedFont>,
    line_sources: LineSources,
    limits: Limits,
    bookmarks: OnceLock<Bookmarks>,
    structure: OnceLock<Structure>,
    raster_cache: raster::Cache,
    svg_outlines: svg::Outlines,
}

impl Pages {
    pub(super) fn new(
        layout: Layout,
        metadata: Metadata,
        fonts: Vec<UsedFont>,
        limits: Limits,
    ) -> Self {
        Self {
            pages: layout.pages,
            metadata,
            warnings: Warning::distinct(layout.warnings),
            fonts,
            line_sources: layout.line_sources,
            limits,
            bookmarks: OnceLock::new(),
            structure: OnceLock::new(),
            raster_cache: raster::Cache::default(),
            svg_outlines: svg::Outlines::default(),
        }
    }

    /// How many pages there are.
    pub fn len(&self) -> usize {
        self.pages.len()
    }

    /// Whether there are none, as [`retain`](Self::retain) can bring about.
    pub fn is_empty(&self) -> bool {
        self.pages.is_empty()
    }

    /// The page with this [`number`](Page::number), counted from 1.
    pub fn page(&self, number: usize) -> Option<Page<'_>> {
        let index = self.pages.binary_search_by_key(&number, |page| page.0).ok()?;
        Some(Page { owner: self, number, page: &self.pages[index].1 })
    }

    /// The pages in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Page<'_>> + DoubleEndedIterator {
        self.pages.iter().map(|(number, page)| Page { owner: self, number: *number, page })
    }

    /// Keeps only the pages whose number `keep` accepts, and their warnings.
    /// They keep their numbers.
    pub fn retain(&mut self, keep: impl Fn(usize) -> bool) {
        self.pages.retain(|page| keep(page.0));
        self.warnings.retain(|warning| warning.page().is_none_or(&keep));
        self.bookmarks.take();
        self.structure.take();
    }

    /// What was lost in reading the document and laying it out.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The fonts that the text is set in, and what draws each.
    pub fn fonts(&self) -> &[UsedFont] {
        &self.fonts
    }

    /// How many paragraphs have their stored lines, and how many were broken afresh.
    pub fn line_sources(&self) -> LineSources {
        self.line_sources
    }

    /// All the pages as one PDF file.
    pub fn to_pdf(&self, options: &PdfOptions) -> Result<Output, Error> {
        let (bytes, warnings) = pdf::write(&self.pages, &self.metadata, options)?;
        Ok(Output::new(bytes, warnings))
    }

    /// The headings, paragraphs, tables and other blocks of these pages, each with its boxes. It is
    /// made when first asked for.
    pub fn structure(&self) -> &Structure {
        (self.structure)
            .get_or_init(|| blocks::build(&self.pages, equation::to_latex, picture::extension))
    }

    /// The [`structure`](Self::structure) as JSON, with the pages' sizes and the warnings.
    pub fn to_json(&self) -> String {
        json::write(self.structure(), &self.metadata.title, &self.pages, &self.warnings)
    }

    /// The [`structure`](Self::structure) as Markdown.
    pub fn to_markdown(&self, options: &MarkdownOptions) -> String {
        markdown::write(self.structure(), options)
    }

    /// The name and the PNG or JPEG file of each picture in the [`structure`](Self::structure).
    /// A picture is drawn when the iterator reaches it.
    pub fn picture_files(&self) -> impl Iterator<Item = Result<(&str, Output), Error>> {
        self.structure().all_blocks().into_iter().filter_map(|block| {
            let BlockKind::Picture(Picture { file, element, .. }) = &block.kind else {
                return None;
            };
            let page = self.page(block.boxes.first()?.page)?;
            let (figure, frame) = picture::find(page.page, *element)?;
            let output = match picture::photograph(frame) {
                Some(jpeg) => Ok(page.output(jpeg.file.into_owned(), Vec::new())),
                None => {
                    let (sheet, options) = picture::sheet(figure, frame);
                    Page { page: &sheet, ..page }.to_png(&options)
                }
            };
            Some(output.map(|output| (file.as_str(), output)))
        })
    }
}

impl fmt::Debug for Pages {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// One of a document's [`Pages`].
#[derive(Clone, Copy)]
pub struct Page<'a> {
    owner: &'a Pages,
    number: usize,
    page: &'a page::Page,
}

impl Page<'_> {
    /// Its position in the document, counted from 1, whatever number is printed on it.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Its width in points.
    pub fn width(&self) -> f64 {
        self.page.size.width
    }

    /// Its height in points.
    pub fn height(&self) -> f64 {
        self.page.size.height
    }

    /// Its lines of text with their boxes, in the order they are drawn.
    pub fn lines(&self) -> Vec<TextLine> {
        self.page.lines()
    }

    /// Its text, with a line feed after each line.
    pub fn text(&self) -> String {
        self.lines().into_iter().map(|line| line.text + "\n").collect()
    }

    /// The page as a self-contained SVG file.
    pub fn to_svg(&self) -> Output {
        let Pages { pages, bookmarks, metadata, svg_outlines, .. } = self.owner;
        let bookmarks = bookmarks.get_or_init(|| Bookmarks::of(pages));
        let (svg, warnings) =
            svg::write(self.page, self.number, &metadata.title, bookmarks, svg_outlines);
        self.output(svg.into_bytes(), warnings)
    }

    /// The page as a PNG file.
    pub fn to_png(&self, options: &PngOptions) -> Result<Output, Error> {
        let (file, warnings) = self.sheet(options)?.to_png();
        Ok(self.output(file, warnings))
    }

    pub(crate) fn rasterize(&self, options: &PngOptions) -> Result<Raster, Error> {
        Ok(self.sheet(options)?.to_raster())
    }

    fn sheet(&self, options: &PngOptions) -> Result<Sheet<'_>, Error> {
        Sheet::new(self.page, options, &self.owner.limits, &self.owner.raster_cache)
    }

    fn output(&self, bytes: Vec<u8>, warnings: Vec<Warning>) -> Output {
        Output::new(
            bytes,
            warnings.into_iter().map(|warning| warning.on_page(self.number)).collect(),
        )
    }
}

impl fmt::Debug for Page<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Page {} ({} × {} pt)", self.number, self.width(), self.height())
    }
}

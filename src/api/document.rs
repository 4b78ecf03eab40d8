//! Opening a document and laying it out.

use std::fmt;
use std::ops::RangeInclusive;
use std::path::Path;

use super::Pages;
use crate::backend::pdf::Metadata;
use crate::error::Error;
use crate::font::{FontBook, Fonts};
use crate::limits::Limits;
use crate::read::{self, SourceFormat};
use crate::{layout, model};

/// How to open a document.
#[derive(Default, Clone)]
pub struct ReadOptions(read::Settings);

impl ReadOptions {
    /// No password, and the usual limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// The password of a protected document.
    #[must_use]
    pub fn password(mut self, password: impl Into<String>) -> Self {
        self.0.password = Some(password.into());
        self
    }

    /// The most that the document may cost, from reading it to drawing its pages.
    #[must_use]
    pub fn limits(mut self, limits: Limits) -> Self {
        self.0.limits = limits;
        self
    }
}

impl fmt::Debug for ReadOptions {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("ReadOptions").finish_non_exhaustive()
    }
}

/// How to lay a document out.
#[derive(Debug, Default, Clone)]
pub struct LayoutOptions(layout::Settings);

impl LayoutOptions {
    /// Every page, with the line breaks that the document stores.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ignores the stored line breaks and breaks every line afresh.
    #[must_use]
    pub fn reflow(mut self, reflow: bool) -> Self {
        self.0.reflow = reflow;
        self
    }

    /// Breaks across pages a table that stands in its line or is set never to break, if its last
    /// rows would otherwise run off the paper. Hancom Office loses those rows.
    #[must_use]
    pub fn break_tall_tables(mut self, break_tall_tables: bool) -> Self {
        self.0.break_tall_tables = break_tall_tables;
        self
    }

    /// Stops after `count` pages, which is all that a thumbnail needs.
    #[must_use]
    pub fn first_pages(mut self, count: usize) -> Self {
        self.0.page_limit = Some(count);
        self
    }

    /// Makes only the pages whose [`number`](crate::Page::number) is in one of `ranges`. Earlier
    /// pages are laid out but not painted, and later ones are not touched, so this is much faster
    /// than [`Pages::retain`].
    #[must_use]
    pub fn only_pages(mut self, ranges: impl IntoIterator<Item = RangeInclusive<usize>>) -> Self {
        self.0.pages = Some(ranges.into_iter().collect());
        self
    }
}

/// A document that has been read but not laid out.
pub struct Document {
    parsed: read::Parsed,
    limits: Limits,
}

impl Document {
    /// Reads a file. Its format is told by its content, never by its name.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_with(path, &ReadOptions::new())
    }

    /// Like [`open`](Self::open), with options.
    pub fn open_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self, Error> {
        Self::from_bytes_with(std::fs::read(path).map_err(Error::Io)?, options)
    }

    /// Reads a document from memory.
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Result<Self, Error> {
        Self::from_bytes_with(bytes, &ReadOptions::new())
    }

    /// Like [`from_bytes`](Self::from_bytes), with options.
    pub fn from_bytes_with(
        bytes: impl Into<Vec<u8>>,
        options: &ReadOptions,
    ) -> Result<Self, Error> {
        Ok(Self { parsed: read::read(bytes.into(), &options.0)?, limits: options.0.limits })
    }

    /// The format that it was stored in.
    pub fn format(&self) -> SourceFormat {
        self.parsed.format
    }

    /// The title in its summary.
    pub fn title(&self) -> Option<&str> {
        Some(self.parsed.document.summary.title.trim()).filter(|title| !title.is_empty())
    }

    /// The author in its summary.
    pub fn author(&self) -> Option<&str> {
        Some(self.parsed.document.summary.author.trim()).filter(|author| !author.is_empty())
    }

    /// Lays out all its pages.
    pub fn layout(&self, fonts: &Fonts) -> Result<Pages, Error> {
        self.layout_with(fonts, &LayoutOptions::new())
    }

    /// Like [`layout`](Self::layout), with options.
    pub fn layout_with(&self, fonts: &Fonts, options: &LayoutOptions) -> Result<Pages, Error> {
        let document = &self.parsed.document;
        let book = FontBook::new(fonts);
        let limits = self.limits;
        let settings = layout::Settings { limits, ..options.0.clone() };
        let layout = layout::layout(document, &book, &settings);
        // Without its fonts, whatever else layout found may be wrong.
        book.check_files()?;
        let mut layout = layout?;
        layout.warnings.splice(..0, self.parsed.warnings.iter().cloned());
        Ok(Pages::new(layout, metadata(&document.summary), book.used(), limits))
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Document").field("format", &self.format()).finish_non_exhaustive()
    }
}

/// Whether a title says less than the file's name, which a viewer shows when there is no title.
/// Such a title has no letters, or only those of a program's placeholder.
fn is_junk(title: &str) -> bool {
    const PLACEHOLDERS: [&str; 5] = ["", "untitled", "무제", "제목없음", "빈문서"];
    let letters: String = title.chars().filter(|c| c.is_alphabetic()).collect();
    PLACEHOLDERS.contains(&letters.to_lowercase().as_str())
}

fn metadata(summary: &model::Summary) -> Metadata {
    Metadata {
        title: if is_junk(&summary.title) { String::new() } else { summary.title.clone() },
        subject: summary.subject.clone(),
        author: summary.author.clone(),
        keywords: summary.keywords.clone(),
        date: summary.created.or(summary.modified).map(|time| time.0),
    }
}

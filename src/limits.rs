//! Bounds on what one document may cost.

use std::fmt;

use crate::error::Error;

/// A quantity that [`Limits`] bounds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes that the document's text and definitions, or one embedded file, inflate to.
    InflatedBytes,
    /// Binary records, or XML elements and attributes, in the document.
    Elements,
    /// Levels of XML elements inside each other.
    XmlDepth,
    /// Levels of tables, text boxes, notes and groups inside each other.
    Nesting,
    /// Paragraphs in the document, those of cells and notes included.
    Paragraphs,
    /// Characters in the document, those of equations and forms included, of which a tab, an object or a control counts as eight.
    Characters,
    /// Rows times columns, summed over the document's tables.
    TableCells,
    /// Pages of the document.
    Pages,
    /// Steps of layout, which grow with its time and its memory. A dense page takes about 150,000.
    LayoutSteps,
    /// Pixels of one picture.
    PicturePixels,
    /// Pixels of all the different pictures in the document.
    DocumentPixels,
    /// Pixels of one rasterised page.
    CanvasPixels,
    /// How many times over one rasterised page is painted.
    Overdraw,
    /// Records of one WMF or EMF picture.
    MetafileRecords,
}

impl Limit {
    /// Every limit.
    pub const ALL: &[Self] = &[
        Self::InflatedBytes,
        Self::Elements,
        Self::XmlDepth,
        Self::Nesting,
        Self::Paragraphs,
        Self::Characters,
        Self::TableCells,
        Self::Pages,
        Self::LayoutSteps,
        Self::PicturePixels,
        Self::DocumentPixels,
        Self::CanvasPixels,
        Self::Overdraw,
        Self::MetafileRecords,
    ];

    /// The name that errors and the command line use, such as `table-cells`.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    /// The name, what is counted, and the default.
    fn facts(self) -> (&'static str, &'static str, u64) {
        match self {
            Self::InflatedBytes => ("inflated-bytes", "bytes once inflated", 128 << 20),
            Self::Elements => ("elements", "records, elements and attributes", 6_000_000),
            Self::XmlDepth => ("xml-depth", "levels of XML", 256),
            Self::Nesting => ("nesting", "levels of nested objects", 32),
            Self::Paragraphs => ("paragraphs", "paragraphs", 500_000),
            Self::Characters => ("characters", "characters", 5_000_000),
            Self::TableCells => ("table-cells", "table cells", 300_000),
            Self::Pages => ("pages", "pages", 10_000),
            Self::LayoutSteps => ("layout-steps", "steps of layout", 400_000_000),
            Self::PicturePixels => ("picture-pixels", "pixels in one picture", 50_000_000),
            Self::DocumentPixels => ("document-pixels", "pixels in all pictures", 1_500_000_000),
            Self::CanvasPixels => ("canvas-pixels", "pixels on one page", 50_000_000),
            Self::Overdraw => ("overdraw", "layers of paint on one page", 1_000),
            Self::MetafileRecords => ("metafile-records", "records in one metafile", 1_000_000),
        }
    }

    /// What is counted, as a plural noun.
    pub(crate) fn unit(self) -> &'static str {
        self.facts().1
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The most that a document may ask for. The defaults are far above real documents.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits([u64; Limit::ALL.len()]);

impl Default for Limits {
    fn default() -> Self {
        Self(std::array::from_fn(|index| Limit::ALL[index].facts().2))
    }
}

impl Limits {
    /// Sets one limit.
    #[must_use]
    pub fn with(mut self, limit: Limit, maximum: u64) -> Self {
        self.0[limit as usize] = maximum;
        self
    }

    /// The most that `limit` allows.
    pub fn get(&self, limit: Limit) -> u64 {
        self.0[limit as usize]
    }

    /// Fails if `amount` is more than `limit` allows.
    pub(crate) fn check(&self, limit: Limit, amount: u64) -> Result<(), Error> {
        if amount > self.get(limit) { Err(self.exceeded(limit)) } else { Ok(()) }
    }

    /// The error for going past `limit`.
    pub(crate) fn exceeded(&self, limit: Limit) -> Error {
        Error::LimitExceeded { limit, maximum: self.get(limit) }
    }
}

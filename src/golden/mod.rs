//! Golden-image testing: holding pages against a folder of accepted pictures.
//!
//! ```
//! use hwp_render::golden::Golden;
//! use hwp_render::{Document, Fonts};
//!
//! # let folder = tempfile::tempdir()?;
//! let pages = Document::open("examples/sample.hwpx")?.layout(&Fonts::default())?;
//! let golden = Golden::new(folder.path());
//! // Accept the pages once, and from then on expect them.
//! golden.clone().update(true).compare("sample", &pages)?;
//! let differences = golden.compare("sample", &pages)?;
//! assert!(differences.is_empty(), "{differences:?}");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod difference;
mod folder;
mod report;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

pub use difference::{Difference, DifferenceKind};
pub use report::{write_report, write_report_with_failures};

use crate::{Error, Page, Pages, PngOptions};

/// A folder of accepted pictures. Page 2 of the document named `a/b` is `a/b-2.png` in it.
#[derive(Debug, Clone)]
pub struct Golden {
    folder: PathBuf,
    png: PngOptions,
    tolerance: u8,
    update: bool,
}

impl Golden {
    /// Compares at 96 pixels to the inch, with a tolerance of 1.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        Self { folder: folder.into(), png: PngOptions::dpi(96.0), tolerance: 1, update: false }
    }

    /// The size of the pictures.
    #[must_use]
    pub fn png(self, png: PngOptions) -> Self {
        Self { png, ..self }
    }

    /// By how many of its 255 levels a colour channel of a pixel may differ.
    #[must_use]
    pub fn tolerance(self, tolerance: u8) -> Self {
        Self { tolerance, ..self }
    }

    /// Accepts each difference as it is found, by writing or deleting its picture.
    #[must_use]
    pub fn update(self, update: bool) -> Self {
        Self { update, ..self }
    }

    /// The pages of the document `name` that differ from their pictures, in order.
    pub fn compare(&self, name: impl AsRef<Path>, pages: &Pages) -> Result<Vec<Difference>, Error> {
        self.compare_pages(name.as_ref(), Some(pages))
    }

    /// The differences for a document that is no more: each of its pictures lacks its page.
    pub fn compare_absent(&self, name: impl AsRef<Path>) -> Result<Vec<Difference>, Error> {
        self.compare_pages(name.as_ref(), None)
    }

    /// The names of the documents that have pictures in the folder, sorted.
    pub fn names(&self) -> Result<Vec<PathBuf>, Error> {
        let mut names = BTreeSet::new();
        folder::collect_names(&self.folder, Path::new(""), &mut names)?;
        Ok(names.into_iter().collect())
    }

    fn compare_pages(&self, name: &Path, pages: Option<&Pages>) -> Result<Vec<Difference>, Error> {
        let mut numbers = folder::page_numbers(&self.folder.join(name))?;
        numbers.extend(pages.into_iter().flat_map(Pages::iter).map(|page| page.number()));
        let results = Vec::from_iter(numbers).into_par_iter().map(|number| {
            self.compare_page(name, number, pages.and_then(|pages| pages.page(number)))
        });
        results.filter_map(Result::transpose).collect()
    }

    fn compare_page(
        &self,
        name: &Path,
        number: usize,
        page: Option<Page>,
    ) -> Result<Option<Difference>, Error> {
        let path = folder::picture_path(&self.folder.join(name), number);
        let expected = folder::read(&path)?;
        let actual = page.map(|page| page.rasterize(&self.png)).transpose()?;
        let difference = Difference::between(name, number, expected, actual, self.tolerance);
        match &difference {
            Some(Difference { actual: Some(png), .. }) if self.update => folder::write(&path, png)?,
            Some(_) if self.update => folder::remove(&path)?,
            _ => {}
        }
        Ok(difference)
    }
}

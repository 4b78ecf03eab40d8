//! Laid-out pages, and the files made of them.

use std::sync::Arc;

use hwp_render::{MarkdownOptions, Output, Page, PdfOptions, PdfStandard, PngOptions, Warning};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::failure::Failure;
use crate::work;

/// The kind, the message and the page of a warning.
type WarningFields = (&'static str, String, Option<usize>);
/// The bytes of a file, and what was lost in drawing it.
type File = (Vec<u8>, Vec<WarningFields>);

#[pyclass(frozen, module = "hwp_render._native")]
pub struct Pages(Arc<hwp_render::Pages>);

impl Pages {
    pub fn new(pages: hwp_render::Pages) -> Self {
        Self(Arc::new(pages))
    }

    fn with_all<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&hwp_render::Pages) -> Result<T, Failure> + Send + 'static,
    ) -> PyResult<T> {
        let pages = Arc::clone(&self.0);
        work::run(py, move || work(&pages))
    }

    fn with_page<T: Send + 'static>(
        &self,
        py: Python<'_>,
        number: usize,
        work: impl FnOnce(Page) -> Result<T, Failure> + Send + 'static,
    ) -> PyResult<T> {
        let missing = move || Failure::new("no-such-page", format!("there is no page {number}"));
        self.with_all(py, move |pages| work(pages.page(number).ok_or_else(missing)?))
    }
}

#[pymethods]
impl Pages {
    /// The number, the width and the height of each page.
    fn sizes(&self) -> Vec<(usize, f64, f64)> {
        self.0.iter().map(|page| (page.number(), page.width(), page.height())).collect()
    }

    fn warnings(&self) -> Vec<WarningFields> {
        fields_of(self.0.warnings())
    }

    fn to_pdf(&self, py: Python<'_>, tagged: bool, standard: Option<&str>) -> PyResult<File> {
        let standard = match standard {
            None => None,
            Some("a-2b") => Some(PdfStandard::A2b),
            Some("ua-1") => Some(PdfStandard::Ua1),
            Some(other) => {
                let message = format!("no standard is named {other:?}; use \"a-2b\" or \"ua-1\"");
                return Err(PyValueError::new_err(message));
            }
        };
        let options = PdfOptions::new().tagged(tagged).standard(standard);
        self.with_all(py, move |pages| Ok(file(pages.to_pdf(&options)?)))
    }

    fn to_json(&self, py: Python<'_>) -> PyResult<String> {
        self.with_all(py, |pages| Ok(pages.to_json()))
    }

    fn to_markdown(
        &self,
        py: Python<'_>,
        page_markers: bool,
        picture_folder: Option<String>,
    ) -> PyResult<String> {
        let options = MarkdownOptions::new().page_markers(page_markers);
        let options = picture_folder.into_iter().fold(options, MarkdownOptions::picture_folder);
        self.with_all(py, move |pages| Ok(pages.to_markdown(&options)))
    }

    fn picture_files(&self, py: Python<'_>) -> PyResult<Vec<(String, File)>> {
        self.with_all(py, |pages| {
            let named = |(name, output): (&str, Output)| (name.to_owned(), file(output));
            pages.picture_files().map(|picture| Ok(named(picture?))).collect()
        })
    }

    fn text(&self, py: Python<'_>, number: usize) -> PyResult<String> {
        self.with_page(py, number, |page| Ok(page.text()))
    }

    fn to_svg(&self, py: Python<'_>, number: usize) -> PyResult<File> {
        self.with_page(py, number, |page| Ok(file(page.to_svg())))
    }

    fn to_png(
        &self,
        py: Python<'_>,
        number: usize,
        dpi: Option<f64>,
        thumbnail: Option<u32>,
    ) -> PyResult<File> {
        let size = thumbnail.map(PngOptions::thumbnail).or(dpi.map(PngOptions::dpi));
        self.with_page(py, number, move |page| Ok(file(page.to_png(&size.unwrap_or_default())?)))
    }
}

fn file(output: Output) -> File {
    let warnings = fields_of(output.warnings());
    (output.into_bytes(), warnings)
}

fn fields_of(warnings: &[Warning]) -> Vec<WarningFields> {
    warnings.iter().map(|own| (own.kind().name(), own.message().to_owned(), own.page())).collect()
}

//! Fonts, and opening a document.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use hwp_render::{Error, LayoutOptions, Limit, Limits, ReadOptions};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::command::{font_folders, names};
use crate::failure::Failure;
use crate::pages::Pages;
use crate::work;

#[pyclass(frozen, module = "hwp_render._native")]
pub struct Fonts(hwp_render::Fonts);

#[pymethods]
impl Fonts {
    #[new]
    fn new(
        py: Python<'_>,
        folders: Vec<PathBuf>,
        files: Vec<Vec<u8>>,
        mapping: BTreeMap<String, String>,
        system: bool,
    ) -> PyResult<Self> {
        work::run(py, move || {
            let fonts =
                folders.into_iter().fold(hwp_render::Fonts::builder(), |all, own| all.dir(own));
            let fonts = files.into_iter().fold(fonts, |all, own| all.bytes(own));
            let fonts = mapping.iter().fold(fonts, |all, (name, family)| all.map(name, family));
            let fonts = if system { font_folders::add_installed(fonts) } else { fonts };
            fonts.build().map(Self).map_err(|error| Failure::new("font", error))
        })
    }
}

#[pyclass(frozen, module = "hwp_render._native")]
pub struct Document(Arc<hwp_render::Document>);

#[pymethods]
impl Document {
    #[new]
    fn new(
        py: Python<'_>,
        data: &[u8],
        password: Option<String>,
        limits: BTreeMap<String, u64>,
    ) -> PyResult<Self> {
        let mut options = ReadOptions::new().limits(limits_named(&limits)?);
        if let Some(password) = password {
            options = options.password(password);
        }
        let data = data.to_vec();
        work::run(py, move || {
            let document = hwp_render::Document::from_bytes_with(&data[..], &options);
            Ok(Self(Arc::new(document.map_err(|error| explained(error, &data))?)))
        })
    }

    #[getter]
    fn format(&self) -> &'static str {
        names::format(self.0.format())
    }

    #[getter]
    fn title(&self) -> Option<&str> {
        self.0.title()
    }

    #[getter]
    fn author(&self) -> Option<&str> {
        self.0.author()
    }

    /// Makes the pages with these `numbers`, or all.
    fn layout(
        &self,
        py: Python<'_>,
        fonts: &Fonts,
        reflow: bool,
        break_tall_tables: bool,
        numbers: Option<Vec<usize>>,
    ) -> PyResult<Pages> {
        let mut options = LayoutOptions::new().reflow(reflow).break_tall_tables(break_tall_tables);
        if let Some(numbers) = numbers {
            options = options.only_pages(numbers.into_iter().map(|number| number..=number));
        }
        let (document, fonts) = (Arc::clone(&self.0), fonts.0.clone());
        work::run(py, move || Ok(Pages::new(document.layout_with(&fonts, &options)?)))
    }
}

/// The failure to open `data`, which says what it is if it is no document.
fn explained(error: Error, data: &[u8]) -> Failure {
    let is_unknown = matches!(error, Error::UnknownFormat);
    let mut failure = Failure::from(error);
    if let Some(kind) = is_unknown.then(|| hwp_render::describe_unknown_format(data)).flatten() {
        failure.message += &format!(": it is {kind}");
    }
    failure
}

fn limits_named(wanted: &BTreeMap<String, u64>) -> PyResult<Limits> {
    wanted.iter().try_fold(Limits::default(), |limits, (name, &maximum)| {
        let limit = Limit::ALL.iter().find(|limit| limit.name() == name).ok_or_else(|| {
            let all = Vec::from_iter(Limit::ALL.iter().map(|limit| limit.name())).join(", ");
            PyValueError::new_err(format!("no limit is named {name:?}; the limits are {all}"))
        })?;
        Ok(limits.with(*limit, maximum))
    })
}

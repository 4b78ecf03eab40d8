//! The structure as JSON, which `docs/structure.schema.json` describes.

use serde::Serialize;

use crate::page::Page;
use crate::page::blocks::{Structure, hundredths};
use crate::warning::Warning;

/// It goes up only if a key is removed or changes its meaning.
const VERSION: u32 = 1;

#[derive(Serialize)]
struct File<'a> {
    version: u32,
    title: Option<&'a str>,
    pages: Vec<Sheet>,
    warnings: Vec<Loss<'a>>,
    #[serde(flatten)]
    structure: &'a Structure,
}

#[derive(Serialize)]
struct Sheet {
    page: usize,
    #[serde(serialize_with = "hundredths")]
    width: f64,
    #[serde(serialize_with = "hundredths")]
    height: f64,
}

#[derive(Serialize)]
struct Loss<'a> {
    kind: &'static str,
    page: Option<usize>,
    message: &'a str,
}

/// Writes one line of JSON. An empty `title` is none.
pub fn write(
    structure: &Structure,
    title: &str,
    pages: &[(usize, Page)],
    warnings: &[Warning],
) -> String {
    let sheet = |(number, page): &(usize, Page)| Sheet {
        page: *number,
        width: page.size.width,
        height: page.size.height,
    };
    let losses = warnings.iter().map(|own| Loss {
        kind: own.kind().name(),
        page: own.page(),
        message: own.message(),
    });
    let file = File {
        version: VERSION,
        title: Some(title.trim()).filter(|title| !title.is_empty()),
        pages: pages.iter().map(sheet).collect(),
        warnings: losses.collect(),
        structure,
    };
    serde_json::to_string(&file).expect("every key is a string") + "\n"
}

//! PDF, written with krilla.

mod image;
mod metadata;
mod navigation;
mod paint;
mod painter;
mod structure;
mod text;

use std::num::NonZeroU32;

use krilla::configure::{Archival, Configuration, ConfigurationBuilder, ValidationError};
use krilla::error::KrillaError;
use krilla::page::{NumberingStyle, PageLabel, PageSettings};
use krilla::{Document, SerializeSettings};

pub use metadata::Metadata;

use crate::error::Error;
use crate::page::Page;
use crate::warning::Warning;
use navigation::Navigation;
use painter::Painter;
use structure::Structure;

/// A standard that a PDF file can be made to conform to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdfStandard {
    /// PDF/A-2b (ISO 19005-2, level B), for long-term archiving.
    A2b,
}

/// How to write a PDF file.
#[derive(Debug, Default, Clone)]
pub struct PdfOptions {
    tagged: bool,
    standard: Option<PdfStandard>,
}

impl PdfOptions {
    /// An ordinary PDF 1.7 file without a structure tree.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a structure tree, for screen readers and reflowing viewers.
    #[must_use]
    pub fn tagged(self, tagged: bool) -> Self {
        Self { tagged, ..self }
    }

    /// Makes the file conform to a standard.
    #[must_use]
    pub fn standard(self, standard: impl Into<Option<PdfStandard>>) -> Self {
        Self { standard: standard.into(), ..self }
    }
}

/// What the pages of one file share.
struct Resources {
    fonts: text::Fonts,
    images: image::Images,
    structure: Option<Structure>,
}

/// Writes pages, each with its position in the document counted from 1, as one file.
pub fn write(
    pages: &[(usize, Page)],
    metadata: &Metadata,
    options: &PdfOptions,
) -> Result<(Vec<u8>, Vec<Warning>), Error> {
    let archival = options.standard.is_some();
    let mut document = Document::new_with(settings(options));
    let navigation = Navigation::new(pages);
    let mut resources = Resources {
        fonts: text::Fonts::default(),
        images: image::Images::prepare(pages, archival),
        structure: options.tagged.then(Structure::new),
    };
    let labelled = pages.iter().zip(1..).any(|((_, page), plain)| page.number != plain);
    let mut warnings = Vec::new();
    for (position, page) in pages {
        let mut sheet = document.start_page_with(page_settings(page, labelled));
        let painted = Painter::new(sheet.surface(), &mut resources).paint(&page.frame);
        warnings.extend(painted.warnings.into_iter().map(|warning| warning.on_page(*position)));
        for link in painted.links {
            navigation.annotate(&mut sheet, link, resources.structure.as_mut());
        }
    }
    document.set_metadata(metadata.to_krilla(pages, archival));
    if let Some(outline) = navigation.outline() {
        document.set_outline(outline);
    }
    if let Some(structure) = resources.structure {
        document.set_tag_tree(structure.finish());
    }
    Ok((document.finish().map_err(explain)?, warnings))
}

fn settings(options: &PdfOptions) -> SerializeSettings {
    let configuration = match options.standard {
        Some(PdfStandard::A2b) => ConfigurationBuilder::new()
            .with_archival_validator(Archival::A2_B)
            .finish()
            .expect("a standard alone conflicts with nothing"),
        None => Configuration::default(),
    };
    SerializeSettings {
        configuration,
        enable_tagging: options.tagged,
        xmp_metadata: options.tagged || options.standard.is_some(),
        ..SerializeSettings::default()
    }
}

fn page_settings(page: &Page, labelled: bool) -> PageSettings {
    let size = super::sheet_size(page);
    let settings = PageSettings::from_wh(size.width as f32, size.height as f32)
        .expect("both sides are positive");
    match NonZeroU32::new(page.number) {
        _ if !labelled => settings,
        None => settings.with_page_label(PageLabel::new(None, Some("0".into()), None)),
        number => {
            settings.with_page_label(PageLabel::new(Some(NumberingStyle::Arabic), None, number))
        }
    }
}

/// Puts a failure of the writer in the user's terms.
fn explain(error: KrillaError) -> Error {
    let KrillaError::Validation(violations) = &error else {
        return Error::Pdf(error.to_string());
    };
    Error::Pdf(match violations.first() {
        Some((ValidationError::RestrictedLicense(_), _)) => {
            "PDF/A embeds every font, and the licence of one forbids that".into()
        }
        Some((violation, _)) => format!("it would not conform to PDF/A ({violation:?})"),
        None => error.to_string(),
    })
}

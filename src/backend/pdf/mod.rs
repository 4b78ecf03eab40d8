//! PDF.
//!
//! A first walk finds what the pages share. Then [`font`]s are cut and [`image`]s
//! encoded in parallel, and so is each page drawn, by [`painter`]. Last, the
//! objects are written in order, so that every run gives the same bytes.

mod canvas;
mod catalog;
mod cff;
mod file;
mod font;
mod image;
mod marks;
mod metadata;
mod navigation;
mod pages;
mod painter;
mod pieces;
mod resources;
mod srgb;
mod structure;
mod syntax;
mod tags;
mod text;

use pdf_writer::Ref;
use rayon::prelude::*;

pub use metadata::Metadata;

use crate::error::Error;
use crate::page::{Affine, Item, Page};
use crate::warning::Warning;
use catalog::Catalog;
use file::File;
use navigation::{Navigation, Spot};
use pages::PageWriter;
use resources::Resources;
use structure::Structure;

/// A standard that a PDF file can be made to conform to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdfStandard {
    /// PDF/A-2b (ISO 19005-2, level B), for long-term archiving.
    A2b,
    /// PDF/UA-1 (ISO 14289-1), for accessibility. The file is tagged, and a document without a
    /// title takes its first heading or line as one.
    Ua1,
}

impl PdfStandard {
    fn name(self) -> &'static str {
        match self {
            Self::A2b => "PDF/A",
            Self::Ua1 => "PDF/UA",
        }
    }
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
#[derive(Default)]
struct Shared<'a> {
    fonts: font::Fonts<'a>,
    images: image::Images<'a>,
    navigation: Navigation<'a>,
}

impl<'a> Shared<'a> {
    /// Finds what `pages` use. Their objects will be `ids`.
    fn of(pages: &'a [(usize, Page)], ids: &[Ref]) -> Self {
        let mut shared = Self::default();
        for ((_, page), &id) in pages.iter().zip(ids) {
            page.frame.walk(upright(page), &mut |item, transform| match item {
                Item::Text(run) if !run.text.is_empty() => shared.fonts.add(run),
                Item::Image(image) => shared.images.add(&image.bitmap),
                Item::Anchor(anchor) => {
                    let spot = Spot { page: id, at: transform * anchor.position };
                    shared.navigation.add(&anchor.kind, spot);
                }
                _ => {}
            });
        }
        shared
    }
}

/// Writes pages, each with its position in the document counted from 1, as one file.
pub fn write(
    pages: &[(usize, Page)],
    metadata: &Metadata,
    options: &PdfOptions,
) -> Result<(Vec<u8>, Vec<Warning>), Error> {
    if pages.is_empty() {
        return Err(Error::Pdf("there are no pages".into()));
    }
    let standard = options.standard;
    let archival = standard == Some(PdfStandard::A2b);
    let accessible = standard == Some(PdfStandard::Ua1);
    let tagged = options.tagged || accessible;
    let mut file = File::new();
    let (tree, ids) = (file.reserve(), file.reserve_many(pages.len()));
    let mut shared = Shared::of(pages, &ids);
    let restricted = shared.fonts.restricted();
    if let Some(standard) = standard
        && let Some(family) = restricted.first()
    {
        let standard = standard.name();
        let cause =
            format!("{standard} embeds every font, and the licence of {family} forbids that");
        return Err(Error::Pdf(cause));
    }
    rayon::join(|| shared.fonts.cut(accessible), || shared.images.encode(archival));
    let painted: Vec<_> =
        pages.par_iter().map(|(_, page)| painter::paint(page, &shared, tagged)).collect();

    let mut writer = PageWriter {
        tree,
        resources: Resources::new(shared.fonts.write(&mut file), shared.images.write(&mut file)),
        navigation: &shared.navigation,
        structure: tagged.then(Structure::new),
    };
    let mut warnings: Vec<_> =
        restricted.iter().map(|family| Warning::font_licence(family)).collect();
    for (((position, page), painted), &id) in pages.iter().zip(painted).zip(&ids) {
        writer.write(id, page, &painted, &mut file);
        warnings.extend(painted.warnings.into_iter().map(|warning| warning.on_page(*position)));
    }
    file.pdf.pages(tree).count(ids.len() as i32).kids(ids);
    let language = metadata::language(pages);
    let structure = writer.structure.map(|structure| structure.write(language, &mut file));
    let outline = shared.navigation.write_outline(&mut file);
    let mut metadata = metadata.clone();
    if accessible {
        metadata.ensure_title(shared.navigation.first_heading(), pages);
    }
    Catalog { tree, structure, outline, standard, language }.write(pages, &metadata, &mut file);
    Ok((file.finish(), warnings))
}

/// From the coordinates of a page to the file's, in which `y` grows upwards.
fn upright(page: &Page) -> Affine {
    Affine::new([1.0, 0.0, 0.0, -1.0, 0.0, super::sheet_size(page).height])
}

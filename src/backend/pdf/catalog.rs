//! The root of a file, from which viewers find its parts.

use pdf_writer::types::OutputIntentSubtype;
use pdf_writer::{Dict, Filter, Name, Ref, TextStr};

use super::deflate::deflate;
use super::file::File;
use super::metadata::{self, Metadata};
use super::srgb;
use crate::page::Page;

/// The parts of a file that are already written.
pub struct Catalog {
    pub tree: Ref,
    pub structure: Option<Ref>,
    pub outline: Option<Ref>,
    pub archival: bool,
}

impl Catalog {
    pub fn write(self, pages: &[(usize, Page)], metadata: &Metadata, file: &mut File) {
        let language = metadata::language(pages);
        metadata.write_info(file);
        let xmp = (self.archival || self.structure.is_some())
            .then(|| metadata.write_xmp(language, self.archival, file));
        let profile = self.archival.then(|| {
            let id = file.reserve();
            file.pdf.icc_profile(id, &deflate(&srgb::profile())).n(3).filter(Filter::FlateDecode);
            id
        });

        let id = file.reserve();
        let mut catalog = file.pdf.catalog(id);
        catalog.pages(self.tree).lang(TextStr(language));
        write_labels(pages, &mut catalog);
        if let Some(outline) = self.outline {
            catalog.outlines(outline);
        }
        if let Some(xmp) = xmp {
            catalog.metadata(xmp);
        }
        if let Some(structure) = self.structure {
            catalog.pair(Name(b"StructTreeRoot"), structure);
            catalog.mark_info().marked(true);
            catalog.viewer_preferences().display_doc_title(true);
        }
        if let Some(profile) = profile {
            (catalog.output_intents().push())
                .subtype(OutputIntentSubtype::PDFA)
                .output_condition_identifier(TextStr("sRGB IEC61966-2.1"))
                .dest_output_profile(profile);
        }
    }
}

/// States the numbers that the document gives its pages, unless they simply count from 1.
fn write_labels(pages: &[(usize, Page)], catalog: &mut Dict) {
    let numbers = || pages.iter().map(|(_, page)| page.number.min(i32::MAX as u32) as i32);
    if numbers().eq(1..=pages.len() as i32) {
        return;
    }
    let mut tree = catalog.insert(Name(b"PageLabels")).dict();
    let mut ranges = tree.insert(Name(b"Nums")).array();
    let mut last = 0;
    for (index, number) in (0..).zip(numbers()) {
        if number == 0 {
            // A range cannot count from zero.
            ranges.item(index).push().dict().pair(Name(b"P"), TextStr("0"));
        } else if last == 0 || number - 1 != last {
            // With no `Type`, which is optional and which PyMuPDF takes for a prefix.
            let mut label = ranges.item(index).push().dict();
            label.pair(Name(b"S"), Name(b"D")).pair(Name(b"St"), number);
        }
        last = number;
    }
}

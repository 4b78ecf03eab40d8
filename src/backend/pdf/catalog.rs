//! The root of a file, from which viewers find its parts.

use pdf_writer::types::OutputIntentSubtype;
use pdf_writer::{Dict, Filter, Name, Ref, TextStr};

use super::file::File;
use super::metadata::Metadata;
use super::{PdfStandard, srgb};
use crate::deflate::deflate;
use crate::page::{Numeral, Page};

/// The parts of a file that are already written.
pub struct Catalog {
    pub tree: Ref,
    pub structure: Option<Ref>,
    pub outline: Option<Ref>,
    pub standard: Option<PdfStandard>,
    pub language: &'static str,
}

impl Catalog {
    pub fn write(self, pages: &[(usize, Page)], metadata: &Metadata, file: &mut File) {
        let (language, archival) = (self.language, self.standard == Some(PdfStandard::A2b));
        metadata.write_info(file);
        let xmp = (archival || self.structure.is_some())
            .then(|| metadata.write_xmp(language, self.standard, file));
        let profile = archival.then(|| {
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
    let numerals = || pages.iter().map(|(_, page)| &page.numeral);
    if numbers().eq(1..=pages.len() as i32) && numerals().all(|own| *own == Numeral::Decimal) {
        return;
    }
    let mut tree = catalog.insert(Name(b"PageLabels")).dict();
    let mut ranges = tree.insert(Name(b"Nums")).array();
    let mut last = None;
    for (index, (number, numeral)) in (0..).zip(numbers().zip(numerals())) {
        // A range cannot count from zero, nor in other numerals. Such a label is all prefix.
        let style = match numeral {
            Numeral::Other(text) => Err(text.as_str()),
            _ if number == 0 => Err("0"),
            Numeral::Decimal => Ok(Name(b"D")),
            Numeral::UpperRoman => Ok(Name(b"R")),
            Numeral::LowerRoman => Ok(Name(b"r")),
        };
        match style {
            Err(text) => _ = ranges.item(index).push().dict().pair(Name(b"P"), TextStr(text)),
            Ok(_) if last == Some((style, number - 1)) => {}
            Ok(style) => {
                // With no `Type`, which is optional and which PyMuPDF takes for a prefix.
                let mut label = ranges.item(index).push().dict();
                label.pair(Name(b"S"), style).pair(Name(b"St"), number);
            }
        }
        last = Some((style, number));
    }
}

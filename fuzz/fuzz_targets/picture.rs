//! Raster and SVG pictures. Pixels are decoded only by a backend, so every input goes through two.
#![no_main]

use hwp_render::{PdfOptions, PngOptions};
use hwp_render_fuzz::builder::{Doc, compound_file, picture};
use hwp_render_fuzz::pages;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut streams = Doc::new().with(picture([], 30000, 20000)).hwp_streams(false);
    streams.last_mut().unwrap().1 = input.to_vec();
    let Some(pages) = pages(compound_file(&streams)) else { return };
    drop(pages.to_pdf(&PdfOptions::new()));
    drop(pages.page(1).map(|page| page.to_png(&PngOptions::thumbnail(32))));
});

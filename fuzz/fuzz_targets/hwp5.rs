//! The records of HWP 5.0.
#![no_main]

use hwp_render_fuzz::builder::{Doc, compound_file};
use hwp_render_fuzz::{lay_out, with_halves};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let streams = with_halves(Doc::new().hwp_streams(false), ["DocInfo", "Section0"], input);
    lay_out(compound_file(&streams));
});

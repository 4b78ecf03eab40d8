//! Equation scripts.
#![no_main]

use hwp_render_fuzz::builder::{Doc, compound_file, equation};
use hwp_render_fuzz::lay_out;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let doc = Doc::new().with(equation(&String::from_utf8_lossy(input), 9000, 3000));
    lay_out(compound_file(&doc.hwp_streams(false)));
});

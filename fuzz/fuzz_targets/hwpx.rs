//! The XML of HWPX.
#![no_main]

use hwp_render_fuzz::builder::{Doc, zip};
use hwp_render_fuzz::{lay_out, with_halves};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    lay_out(zip(&with_halves(Doc::new().hwpx_parts(), ["header", "section0"], input)));
});

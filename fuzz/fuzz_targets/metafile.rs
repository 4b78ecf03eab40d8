//! WMF and EMF pictures.
#![no_main]

use hwp_render_fuzz::builder::{Doc, compound_file, picture};
use hwp_render_fuzz::lay_out;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut streams = Doc::new().with(picture([], 30000, 20000)).hwp_streams(false);
    streams.last_mut().unwrap().1 = input.to_vec();
    lay_out(compound_file(&streams));
});

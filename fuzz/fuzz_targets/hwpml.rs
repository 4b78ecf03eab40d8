//! HWPML, with an end so that it is not refused as truncated.
#![no_main]

use hwp_render_fuzz::lay_out;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    lay_out([input, b"</HWPML>"].concat());
});

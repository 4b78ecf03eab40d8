//! HWP 3.0, behind its signature.
#![no_main]

use hwp_render_fuzz::lay_out;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    const SIGNATURE: &[u8] = b"HWP Document File V3.00 \x1A\x01\x02\x03\x04\x05";
    lay_out([SIGNATURE, input.get(SIGNATURE.len()..).unwrap_or_default()].concat());
});

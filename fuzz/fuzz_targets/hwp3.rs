//! HWP 3.0, behind its signature.
#![no_main]

use hwp_render_fuzz::{HWP3_SIGNATURE, lay_out};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    lay_out([HWP3_SIGNATURE, input.get(HWP3_SIGNATURE.len()..).unwrap_or_default()].concat());
});

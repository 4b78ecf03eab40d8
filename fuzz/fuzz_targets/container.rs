//! Whole files: detection, the compound file and ZIP.
#![no_main]

use hwp_render_fuzz::lay_out;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    hwp_render::describe_unknown_format(input);
    lay_out(input);
});

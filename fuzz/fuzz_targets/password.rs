//! Documents with a password. The first byte chooses the format, and the rest is what gets encrypted,
//! or for HWPX the manifest that says how it was.
#![no_main]

use hwp_render_fuzz::builder::protected::{self, HWP3_HEAD_SIZE, SHORT_PASSWORD};
use hwp_render_fuzz::builder::{Doc, zip};
use hwp_render_fuzz::{HWP3_SIGNATURE, lay_out, with_halves};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, input)) = input.split_first() else { return };
    let streams = |compressed| {
        with_halves(Doc::new().hwp_streams(compressed), ["DocInfo", "Section0"], input)
    };
    lay_out(match choice {
        b'3' => {
            let mut head = HWP3_SIGNATURE.to_vec();
            head.resize(HWP3_HEAD_SIZE, 0);
            protected::hwp3(&[&head, input].concat())
        }
        b'x' => {
            let mut parts = protected::hwpx(Doc::new().hwpx_parts(), 1, SHORT_PASSWORD);
            parts.last_mut().unwrap().1 = input.to_vec();
            zip(&parts)
        }
        b'A' | b'a' => protected::hwp5(streams(choice == b'a'), 4, protected::with_aes(*b"ab")),
        _ => protected::hwp5(streams(choice.is_ascii_lowercase()), choice % 4, protected::with_des),
    });
});

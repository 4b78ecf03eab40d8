//! Charts: DrawingML, or else the `Contents` stream of an old chart object.
#![no_main]

use hwp_render_fuzz::builder::{Doc, compound_file, raw};
use hwp_render_fuzz::{CHART_SIZE, chart, lay_out};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let doc = if input.starts_with(b"<") {
        chart(input)
    } else {
        let object = compound_file(&vec![("Contents".into(), input.to_vec())]);
        let ole = format!(r#"<hp:ole binaryItemIDRef="ole1">{CHART_SIZE}</hp:ole>"#);
        Doc::new().with(raw(ole)).part("BinData/ole1.ole", object)
    };
    lay_out(doc.hwpx());
});

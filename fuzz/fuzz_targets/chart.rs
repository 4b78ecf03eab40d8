//! Charts: DrawingML, or else the `Contents` stream of an old chart object.
#![no_main]

use hwp_render_fuzz::builder::{Doc, compound_file, raw};
use hwp_render_fuzz::lay_out;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    const SIZE: &str = r#"<hp:sz width="32000" height="18000"/>"#;
    let doc = if input.starts_with(b"<") {
        let chart = format!(r#"<hp:chart chartIDRef="Chart/chart1.xml">{SIZE}</hp:chart>"#);
        Doc::new().with(raw(chart)).part("Chart/chart1.xml", input)
    } else {
        let object = compound_file(&vec![("Contents".into(), input.to_vec())]);
        let ole = format!(r#"<hp:ole binaryItemIDRef="ole1">{SIZE}</hp:ole>"#);
        Doc::new().with(raw(ole)).part("BinData/ole1.ole", object)
    };
    lay_out(doc.hwpx());
});

//! The number format of a chart's label. The first eight bytes are the number, and the rest its format.
#![no_main]

use hwp_render_fuzz::{chart, lay_out};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((number, format)) = input.split_first_chunk() else { return };
    let number = f64::from_le_bytes(*number);
    let format = String::from_utf8_lossy(format);
    let format = format.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
    let xml = format!(
        r#"<chartSpace><chart><plotArea><pieChart><ser>
        <dLbls><numFmt formatCode="{format}" sourceLinked="0"/><showVal val="1"/></dLbls>
        <val><numLit><ptCount val="1"/><pt idx="0"><v>{number:e}</v></pt></numLit></val>
        </ser></pieChart></plotArea></chart></chartSpace>"#
    );
    lay_out(chart(xml.as_bytes()).hwpx());
});

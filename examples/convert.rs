//! Converts a document to PDF: `cargo run --example convert -- examples/sample.hwp out.pdf`

use hwp_render::{Document, Fonts, PdfOptions};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [input, output] = &Vec::from_iter(std::env::args_os().skip(1))[..] else {
        return Err("usage: convert INPUT OUTPUT.pdf".into());
    };
    let fonts = Fonts::builder().system_fonts().build()?;
    let pages = Document::open(input)?.layout(&fonts)?;
    let pdf = pages.to_pdf(&PdfOptions::new().tagged(true))?;
    for warning in pages.warnings().iter().chain(pdf.warnings()) {
        eprintln!("warning: {warning}");
    }
    Ok(std::fs::write(output, pdf)?)
}

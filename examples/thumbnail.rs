//! Draws the first page small: `cargo run --example thumbnail -- examples/sample.hwp out.png`

use hwp_render::{Document, Fonts, LayoutOptions, PngOptions};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [input, output] = &Vec::from_iter(std::env::args_os().skip(1))[..] else {
        return Err("usage: thumbnail INPUT OUTPUT.png".into());
    };
    let first_only = LayoutOptions::new().first_pages(1);
    let pages = Document::open(input)?.layout_with(&Fonts::default(), &first_only)?;
    let page = pages.page(1).ok_or("the document has no pages")?;
    Ok(std::fs::write(output, page.to_png(&PngOptions::thumbnail(256))?)?)
}

//! The structure of a document: its blocks, and their JSON and Markdown.

mod blocks;
mod equations;
mod headings;
mod json;
mod markdown;

use hwp_render::structure::{Block, BlockKind, Structure};
use hwp_render::{Document, LayoutOptions, MarkdownOptions, Pages};

use crate::builder::*;
use crate::support::{FONTS, pages};

fn structure(doc: &Doc) -> Structure {
    pages(doc.hwpx()).structure().clone()
}

fn markdown(doc: &Doc) -> String {
    pages(doc.hwpx()).to_markdown(&MarkdownOptions::new())
}

fn only_page(doc: &Doc, number: usize) -> Pages {
    let options = LayoutOptions::new().only_pages([number..=number]);
    Document::from_bytes(doc.hwpx()).unwrap().layout_with(&FONTS, &options).unwrap()
}

/// The text of each block, or the name of its kind if it has none.
fn summary(blocks: &[Block]) -> Vec<&str> {
    blocks
        .iter()
        .map(|block| match &block.kind {
            BlockKind::Table(_) => "(table)",
            BlockKind::Picture(_) => "(picture)",
            BlockKind::TextBox(_) => "(text box)",
            BlockKind::Equation(_) => "(equation)",
            _ => block.text().unwrap().text.as_str(),
        })
        .collect()
}

fn grey_picture() -> Object {
    picture(png(4, 4, |_, _| 0x808080), mm(10.0), mm(10.0))
}

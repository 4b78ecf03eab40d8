//! The content of a document as typed blocks, each with its place on the page.
//!
//! ```
//! use hwp_render::structure::BlockKind;
//! use hwp_render::{Document, Fonts};
//!
//! let pages = Document::open("examples/sample.hwp")?.layout(&Fonts::default())?;
//! for block in &pages.structure().blocks {
//!     match &block.kind {
//!         BlockKind::Paragraph(words) => println!("page {}: {}", block.boxes[0].page, words.text),
//!         BlockKind::Table(table) => println!("a table of {} rows", table.rows),
//!         _ => {}
//!     }
//! }
//! # Ok::<(), hwp_render::Error>(())
//! ```
//!
//! With serde, each type is written as it is in [`Pages::to_json`](crate::Pages::to_json).

pub use crate::page::blocks::{
    Block, BlockKind, Cell, Chart, Equation, Field, FieldKind, Heading, Line, ListItem, Note,
    NoteKind, OutlineEntry, PageBox, Picture, Series, Span, Structure, Table, Text, TextBox,
};

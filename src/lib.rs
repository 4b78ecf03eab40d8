//! Renders Korean HWP and HWPX documents to PDF, SVG, PNG, Markdown and JSON.
//!
//! ```
//! use hwp_render::{Document, Fonts, PdfOptions, PngOptions};
//!
//! # let temporary = tempfile::tempdir()?;
//! # let folder = temporary.path();
//! let fonts = Fonts::default();
//! let pages = Document::open("examples/sample.hwp")?.layout(&fonts)?;
//! for warning in pages.warnings() {
//!     eprintln!("{warning}");
//! }
//! std::fs::write(folder.join("sample.pdf"), pages.to_pdf(&PdfOptions::new())?)?;
//! for page in pages.iter() {
//!     let png = page.to_png(&PngOptions::dpi(150.0))?;
//!     std::fs::write(folder.join(format!("sample-{}.png", page.number())), png)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The library prints nothing and reads no environment variable or clock. With the same
//! [`Fonts`], the same input gives the same bytes. What cannot be drawn keeps its space, gets
//! a placeholder and yields a [`Warning`].
//!
//! 본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.

mod api;
mod backend;
mod bitmap;
mod calendar;
mod chart;
mod color;
mod deflate;
mod draw;
mod equation;
mod error;
mod font;
mod geometry;
pub mod golden;
mod layout;
mod limits;
mod metafile;
mod model;
mod page;
mod parse;
mod read;
pub mod structure;
mod svg_picture;
mod warning;
mod work;

#[cfg(feature = "audit")]
#[doc(hidden)]
pub mod audit;
pub use api::{Document, LayoutOptions, Output, Page, Pages, ReadOptions};
pub use backend::markdown::MarkdownOptions;
pub use backend::pdf::{PdfOptions, PdfStandard};
pub use backend::raster::PngOptions;
pub use error::Error;
pub use font::{FontError, Fonts, FontsBuilder, UsedFont};
pub use layout::LineSources;
pub use limits::{Limit, Limits};
pub use page::TextLine;
pub use read::SourceFormat;
pub use read::describe_unknown_format;
pub use warning::{Warning, WarningKind};

/// Has `cargo test` run the Rust examples of both READMEs.
#[cfg(doctest)]
mod readmes {
    #[doc = include_str!("../README.md")]
    struct English;

    #[doc = include_str!("../README.ko.md")]
    struct Korean;
}

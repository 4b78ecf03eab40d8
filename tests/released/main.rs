//! What a program that was written for version 0.1.0 relies on.
//!
//! These tests use only the public API and the files beside them. If one stops building or
//! passing, users' programs do too: mend the library, and leave the test and its files as they are.
//! They also run with `--no-default-features`. The command's are in `suite/command/released.rs`.

mod features;
mod golden;
mod library;
mod signatures;

use std::path::{Path, PathBuf};

use hwp_render::{Document, Fonts, Pages};

/// A file or folder beside these tests.
fn fixture(name: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}

/// The pages of a document beside these tests, in the bundled fonts.
fn pages(name: impl AsRef<Path>) -> Pages {
    Document::open(fixture(name)).unwrap().layout(&Fonts::default()).unwrap()
}

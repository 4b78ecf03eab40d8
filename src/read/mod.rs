//! From bytes to the model. Every quirk of a file format ends here.

use crate::error::Error;
use crate::model::Document;
use crate::warning::Warning;

/// The formats that a document can be stored in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum SourceFormat {
    /// The binary format of Hangul 2002 and later.
    Hwp5,
    /// The zipped XML format, KS X 6101.
    Hwpx,
}

/// How to read a document.
#[derive(Debug, Default, Clone)]
pub struct Settings {
    pub password: Option<String>,
}

/// A document, and what could not be read of it.
#[derive(Debug)]
pub struct Parsed {
    pub document: Document,
    pub format: SourceFormat,
    pub warnings: Vec<Warning>,
}

/// Reads a document, whose format is told by its content.
pub fn read(_bytes: Vec<u8>, _settings: &Settings) -> Result<Parsed, Error> {
    todo!()
}

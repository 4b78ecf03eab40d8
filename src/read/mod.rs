//! From bytes to the model. Every quirk of a file format ends here.
//!
//! Readers fail only when nothing useful can be read. Damage to a part costs
//! that part and leaves a warning in the [`Context`].

mod cipher;
mod codes;
mod compound;
#[cfg(test)]
pub mod corpus;
mod envelope;
mod field;
mod foreign;
mod grid;
mod hwp3;
mod hwp5;
mod hwpml;
mod hwpx;
mod inflate;
mod links;
mod ole;
mod owpml;
mod paragraph;
mod properties;
mod time;
mod tracked;
mod undrawn;
mod values;

pub use self::foreign::describe_unknown_format;
use crate::error::Error;
use crate::limits::Limits;
use crate::model::Document;
use crate::parse::Context;
use crate::warning::Warning;

/// The formats that a document can be stored in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum SourceFormat {
    /// The binary format of Hangul 2002 and later.
    Hwp5,
    /// The zipped XML format, KS X 6101.
    Hwpx,
    /// The binary format of Hangul 3.0 to 97.
    Hwp3,
    /// The single XML file that came before HWPX.
    Hwpml,
}

/// How to read a document.
#[derive(Debug, Default, Clone)]
pub struct Settings {
    pub password: Option<String>,
    pub limits: Limits,
}

/// A document, and what could not be read of it.
#[derive(Debug)]
pub struct Parsed {
    pub document: Document,
    pub format: SourceFormat,
    pub warnings: Vec<Warning>,
}

/// The first bytes of a compound file: the container of HWP 5.0 and of OLE objects.
const COMPOUND_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The first bytes of files that Fasoo and SoftCamp DRM have wrapped.
const DRM_SIGNATURES: [&[u8]; 2] = [b"\x9B DRMONE", b"SCDSA"];

/// Reads a document, whose format is told by its content.
pub fn read(bytes: Vec<u8>, settings: &Settings) -> Result<Parsed, Error> {
    let bytes = envelope::remove(bytes);
    let format = detect(&bytes)?;
    let cx = Context::new(settings.limits);
    let document = match format {
        SourceFormat::Hwp5 => hwp5::read(bytes, settings.password.as_deref(), &cx),
        SourceFormat::Hwpx => hwpx::read(bytes, settings.password.as_deref(), &cx),
        SourceFormat::Hwp3 => hwp3::read(&bytes, settings.password.as_deref(), &cx),
        SourceFormat::Hwpml => hwpml::read(bytes, &cx),
    };
    let warnings = cx.finish()?;
    let mut document = document?;
    if document.sections.is_empty() {
        return Err(Error::Damaged("none of its text can be read".into()));
    }
    document.for_each_list_mut(&mut tracked::accept_deletions);
    links::keep_targets(&mut document);
    document.assign_ids();
    Ok(Parsed { document, format, warnings })
}

/// Tells the format from the first bytes. Its reader still checks what the container holds.
fn detect(bytes: &[u8]) -> Result<SourceFormat, Error> {
    const SIGNATURES: [(&[u8], SourceFormat); 3] = [
        (COMPOUND_SIGNATURE, SourceFormat::Hwp5),
        (ZIP_SIGNATURE, SourceFormat::Hwpx),
        (hwp3::SIGNATURE, SourceFormat::Hwp3),
    ];

    if bytes.is_empty() {
        Err(Error::Empty)
    } else if let Some((_, format)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start))
    {
        Ok(*format)
    } else if hwpml::recognizes(bytes) {
        Ok(SourceFormat::Hwpml)
    } else if SIGNATURES.iter().any(|(start, _)| start.starts_with(bytes)) {
        Err(Error::Truncated)
    } else if DRM_SIGNATURES.iter().any(|start| bytes.starts_with(start)) {
        Err(Error::Drm)
    } else {
        Err(Error::UnknownFormat)
    }
}

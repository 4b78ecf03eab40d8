//! Naming the files that are mistaken for documents, so that an error can say what arrived.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::compound::Compound;
use super::{COMPOUND_SIGNATURE, ZIP_SIGNATURE};
use crate::parse::xml;

/// How much of a file is searched for the marks of HTML.
const HTML_PROLOGUE: usize = 4096;

/// What a file is that gave [`Error::UnknownFormat`](crate::Error::UnknownFormat), in words that
/// complete "it is …", such as "a PDF file". The words are for people, and may change.
pub fn describe_unknown_format(bytes: &[u8]) -> Option<&'static str> {
    let content = &bytes[super::envelope::start(bytes)..];
    if content.starts_with(COMPOUND_SIGNATURE) {
        by_streams(content)
    } else if content.starts_with(ZIP_SIGNATURE) {
        Some(by_entries(content).unwrap_or("a ZIP archive; unpack it first"))
    } else {
        by_signature(bytes).or_else(|| is_html(bytes).then_some(HTML))
    }
}

const HTML: &str = "an HTML page, perhaps one that a failed download left in the document's place";

/// The kind of a file that its first bytes give away.
pub fn by_signature(bytes: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(usize, &[u8], &str); 13] = [
        (0, b"%PDF-", "a PDF file"),
        (0, b"HWP Document File V1.", "an HWP 1 document; save it again from Hancom Office"),
        (0, b"HWP Document File V2.", "an HWP 2 document; save it again from Hancom Office"),
        (0, b"{\\rtf", "an RTF document"),
        (0, b"\x89PNG", "a PNG picture"),
        (0, b"\xFF\xD8\xFF", "a JPEG picture"),
        (0, b"PK\x05\x06", "an empty ZIP archive"),
        (0, b"ALZ\x01", "an ALZ archive; unpack it first"),
        (0, b"EGGA", "an EGG archive; unpack it first"),
        (0, b"Rar!", "a RAR archive; unpack it first"),
        (0, b"7z\xBC\xAF", "a 7z archive; unpack it first"),
        (0, b"\x1F\x8B", "a gzip file; unpack it first"),
        (257, b"ustar", "a tar archive; unpack it first"),
    ];
    let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
    let has = |at: usize, mark: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(mark));
    SIGNATURES.iter().find(|(at, mark, _)| has(*at, mark)).map(|(_, _, kind)| *kind)
}

fn is_html(bytes: &[u8]) -> bool {
    let text = xml::peek(&bytes[..bytes.len().min(HTML_PROLOGUE)]).to_lowercase();
    let tags = ["<!doctype html", "<html", "<head", "<body", "<script", "<meta"];
    text.trim_start().starts_with('<') && tags.iter().any(|tag| text.contains(tag))
}

/// The kind of a compound file. Hancell and Hanshow store their files as Excel and PowerPoint do.
fn by_streams(bytes: &[u8]) -> Option<&'static str> {
    const STREAMS: [(&str, &str); 4] = [
        ("WordDocument", "a Word document (DOC)"),
        ("Workbook", "a spreadsheet of Excel or Hancell"),
        ("PowerPoint Document", "a presentation of PowerPoint or Hanshow"),
        ("EncryptedPackage", "an encrypted file of Microsoft Office"),
    ];
    let file = Compound::open(bytes.to_vec()).ok()?;
    STREAMS.iter().find(|(stream, _)| file.length(stream).is_some()).map(|(_, kind)| *kind)
}

/// The kind of a ZIP file that is a document of another program.
fn by_entries(bytes: &[u8]) -> Option<&'static str> {
    const ENTRIES: [(&str, &str); 3] = [
        ("word/document.xml", "a Word document (DOCX)"),
        ("xl/workbook.xml", "a spreadsheet of Excel (XLSX) or Hancell"),
        ("ppt/presentation.xml", "a presentation of PowerPoint (PPTX) or Hanshow"),
    ];
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    if let Some((_, kind)) = ENTRIES.iter().find(|(name, _)| archive.index_for_name(name).is_some())
    {
        return Some(kind);
    }
    let mut media_type = String::new();
    archive.by_name("mimetype").ok()?.take(128).read_to_string(&mut media_type).ok()?;
    media_type.contains("opendocument").then_some("an OpenDocument file")
}

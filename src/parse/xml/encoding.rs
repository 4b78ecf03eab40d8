//! From the bytes of an XML file to its text.

use std::borrow::Cow;

use encoding_rs::{EUC_KR, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::parse::Context;

/// Decodes the part that warnings call `name`.
///
/// An editor that converts a file leaves its declaration as it was, so text that is valid
/// as UTF-8, or else as the Korean code page, is taken for that whatever it declares.
pub fn decode(mut bytes: Vec<u8>, name: &str, cx: &Context) -> String {
    let mut encoding = marked(&bytes);
    if encoding.is_none() {
        match String::from_utf8(bytes) {
            Ok(text) => return text,
            Err(error) => bytes = error.into_bytes(),
        }
        let is_korean = || !EUC_KR.decode_without_bom_handling(&bytes).1;
        encoding = declared(&bytes).or_else(|| is_korean().then_some(EUC_KR));
    }
    let (text, encoding, malformed) = encoding.unwrap_or(UTF_8).decode(&bytes);
    if malformed {
        cx.damaged(format!("{name} has characters that are not valid {}", encoding.name()));
    }
    text.into_owned()
}

/// The start of a file as text, decoded well enough to read its markup.
pub fn peek(start: &[u8]) -> Cow<'_, str> {
    marked(start).unwrap_or(UTF_8).decode(start).0
}

/// The encoding that a byte-order mark, or the zeros of UTF-16, show.
fn marked(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    })
}

/// The encoding other than Unicode that the XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration =
        bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&b| b == b'>').next()?;
    let (_, value) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let label = value.split(['"', '\'']).nth(1)?;
    let encoding = match label.to_ascii_lowercase().as_str() {
        "cp949" | "ms949" | "uhc" => EUC_KR,
        _ => Encoding::for_label(label.as_bytes())?,
    };
    Some(encoding.output_encoding()).filter(|&encoding| encoding != UTF_8)
}

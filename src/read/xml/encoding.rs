//! From the bytes of an XML file to its text.

use encoding_rs::{EUC_KR, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::read::Context;

/// Decodes the part that warnings call `name`.
pub fn decode(mut bytes: Vec<u8>, name: &str, cx: &Context) -> String {
    let (encoding, mark) = encoding(&bytes);
    if encoding == UTF_8 && mark == 0 {
        match String::from_utf8(bytes) {
            Ok(text) => return text,
            Err(error) => bytes = error.into_bytes(),
        }
    }
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if malformed {
        cx.damaged(format!("{name} has characters that are not valid {}", encoding.name()));
    }
    text.into_owned()
}

/// The encoding that a file's first bytes show or declare, and the length of its byte-order mark.
pub fn encoding(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, ..] => (UTF_16BE, 0),
        // An editor that converts a file to UTF-8 leaves its declaration as it was.
        _ => match declared(bytes) {
            Some(legacy) if str::from_utf8(bytes).is_err() => (legacy, 0),
            _ => (UTF_8, 0),
        },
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

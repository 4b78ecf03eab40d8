//! Password protection: everything from the fonts on is deflated and then encrypted.

use flate2::Crc;
use flate2::bufread::DeflateDecoder;

use crate::error::Error;
use crate::limits::Limit;
use crate::parse::Context;
use crate::read::cipher::Cipher;
use crate::read::inflate::Unpacked;

/// The inflated stream begins with this many bytes that are not part of the document.
const PREAMBLE_SIZE: usize = 256;

/// Decrypts and inflates the stream of a document.
///
/// Nothing in the file checks the password but the checksum after the stream, so a damaged file cannot
/// be told from a wrong password.
pub fn open(encrypted: &[u8], password: &str, cx: &Context) -> Result<Vec<u8>, Error> {
    let mut packed = encrypted.to_vec();
    Cipher::des(password).decrypt(&mut packed);

    let (mut rest, size) = (packed.as_slice(), packed.len());
    let maximum = cx.left(Limit::InflatedBytes);
    let unpacked = Unpacked::read(DeflateDecoder::new(&mut rest), size, maximum);
    match &unpacked {
        Unpacked::Partial(_) => return Err(Error::WrongPassword),
        Unpacked::Whole(stream) if !rest.starts_with(&checksum(stream)) => {
            return Err(Error::WrongPassword);
        }
        _ => {}
    }
    let mut stream = unpacked.into_part(size, "the document", cx);
    stream.drain(..PREAMBLE_SIZE.min(stream.len()));
    Ok(stream)
}

fn checksum(stream: &[u8]) -> [u8; 4] {
    let mut crc = Crc::new();
    crc.update(stream);
    crc.sum().to_le_bytes()
}

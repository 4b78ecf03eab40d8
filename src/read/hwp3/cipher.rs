//! Password protection: everything from the fonts on is deflated and then encrypted with DES, each
//! block by itself. The specification does not describe it; the trackers of rhwp and kordoc do.

use des::Des;
use des::cipher::{Block, BlockCipherDecrypt, KeyInit};
use flate2::Crc;
use flate2::bufread::DeflateDecoder;

use crate::error::Error;
use crate::limits::Limit;
use crate::parse::Context;
use crate::read::inflate::Unpacked;

/// The inflated stream begins with this many bytes that are not part of the document.
const PREAMBLE_SIZE: usize = 256;
/// The bytes of a DES key without its parity bits.
const KEY_SIZE: usize = 7;

/// Decrypts and inflates the stream of a document.
///
/// Nothing in the file checks the password but the checksum after the stream, so a damaged file cannot
/// be told from a wrong password.
pub fn open(encrypted: &[u8], password: &str, cx: &Context) -> Result<Vec<u8>, Error> {
    let mut packed = encrypted.to_vec();
    let (blocks, _) = Block::<Des>::slice_as_chunks_mut(&mut packed);
    Des::new(&key(password).into()).decrypt_blocks(blocks);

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

/// Folds the password's UTF-16 bytes into seven, and spreads those over eight, seven bits in each.
fn key(password: &str) -> [u8; 8] {
    let mut folded = [0u8; 8];
    for (index, byte) in password.encode_utf16().flat_map(u16::to_le_bytes).enumerate() {
        let slot = &mut folded[index % KEY_SIZE];
        *slot = (*slot ^ byte).rotate_left(1);
    }
    let bits = u64::from_be_bytes(folded);
    std::array::from_fn(|index| (bits << (7 * index)).to_be_bytes()[0] & 0xFE)
}

fn checksum(stream: &[u8]) -> [u8; 4] {
    let mut crc = Crc::new();
    crc.update(stream);
    crc.sum().to_le_bytes()
}

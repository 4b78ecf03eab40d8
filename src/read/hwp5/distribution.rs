//! Distribution documents (배포용 문서), whose sections are encrypted with a key that they carry.

use aes::Aes128;
use aes::cipher::{Array, BlockCipherDecrypt, KeyInit};

/// The record header before the block that hides the key.
const RECORD_HEADER: usize = 4;
const KEY_BLOCK: usize = 256;

/// Decrypts a section stream. One too short to hold a key gives nothing.
pub fn decrypt(mut stream: Vec<u8>) -> Vec<u8> {
    let Some(block) = stream.get(RECORD_HEADER..).and_then(<[u8]>::first_chunk) else {
        return Vec::new();
    };
    let cipher = Aes128::new(&key(block).into());
    stream.drain(..RECORD_HEADER + KEY_BLOCK);
    cipher.decrypt_blocks(Array::slice_as_chunks_mut(&mut stream).0);
    stream
}

/// Takes the key out of a block masked with runs of pseudo-random bytes.
fn key(block: &[u8; KEY_BLOCK]) -> [u8; 16] {
    // The generator is `rand` of the Microsoft C runtime, seeded by the block's first word.
    let mut state = u32::from_le_bytes([block[0], block[1], block[2], block[3]]);
    let mut draw = || {
        state = state.wrapping_mul(214_013).wrapping_add(2_531_011);
        (state >> 16) as u8
    };
    let runs =
        std::iter::repeat_with(|| std::iter::repeat_n(draw(), usize::from(draw() & 0xF) + 1));
    let mut plain =
        block.iter().zip(runs.flatten()).map(|(a, b)| a ^ b).skip(4 + usize::from(block[0] & 0xF));
    std::array::from_fn(|_| plain.next().unwrap_or(0))
}

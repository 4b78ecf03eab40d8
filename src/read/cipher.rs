//! The ciphers with which a password protects the binary formats, HWP 3.0 and 5.0.
//!
//! The specifications do not describe them; the trackers of rhwp and kordoc do.

use aes::Aes128;
use aes::cipher::{Block, BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use des::Des;
use sha1::{Digest, Sha1};

/// A cipher with its key.
pub enum Cipher {
    /// DES, each block by itself: the cipher of HWP 3.0 and of early HWP 5.0.
    Des(Des),
    /// AES-128 in the mode CFB-1 of NIST SP 800-38A, with an initialisation vector of zeros: the
    /// cipher of Hangul 2007 and later.
    Aes(Box<Aes128>),
}

impl Cipher {
    /// Folds the password's UTF-16 bytes into seven, and spreads those over the eight of a key,
    /// seven bits in each.
    pub fn des(password: &str) -> Self {
        /// The bytes of a DES key without its parity bits.
        const KEY_SIZE: usize = 7;

        let mut folded = [0u8; 8];
        for (index, byte) in password.encode_utf16().flat_map(u16::to_le_bytes).enumerate() {
            let slot = &mut folded[index % KEY_SIZE];
            *slot = (*slot ^ byte).rotate_left(1);
        }
        let bits = u64::from_be_bytes(folded);
        let key: [u8; 8] = std::array::from_fn(|i| (bits << (7 * i)).to_be_bytes()[0] & 0xFE);
        Self::Des(Des::new(&key.into()))
    }

    /// The key is the start of a SHA-1 hash of the password, in which each byte is preceded by the
    /// one before it, rotated by a bit.
    pub fn aes(password: &[u8]) -> Self {
        const BEFORE_FIRST: u8 = 0xEC;

        let mut hash = Sha1::new();
        for (before, &byte) in [BEFORE_FIRST].iter().chain(password).zip(password) {
            hash.update([before.rotate_left(1), byte]);
        }
        let digest = hash.finalize();
        let key: [u8; 16] = std::array::from_fn(|index| digest[index]);
        Self::Aes(Box::new(Aes128::new(&key.into())))
    }

    /// Decrypts a whole stream in place.
    pub fn decrypt(&self, stream: &mut [u8]) {
        match self {
            Self::Des(des) => des.decrypt_blocks(Block::<Des>::slice_as_chunks_mut(stream).0),
            Self::Aes(aes) => decrypt_bit_by_bit(aes, stream),
        }
    }
}

/// Each bit is masked by the first bit of the encryption of the 128 encrypted bits before it. Those are
/// all known beforehand, so AES gets many blocks at once, which is several times faster.
fn decrypt_bit_by_bit(aes: &Aes128, stream: &mut [u8]) {
    const BYTES_AT_ONCE: usize = 64;

    let mut last_bits = 0_u128;
    let mut blocks: Vec<Block<Aes128>> = Vec::new();
    for bytes in stream.chunks_mut(BYTES_AT_ONCE) {
        blocks.clear();
        for bit in bytes.iter().flat_map(|byte| (0..8).rev().map(move |shift| byte >> shift & 1)) {
            blocks.push(last_bits.to_be_bytes().into());
            last_bits = last_bits << 1 | u128::from(bit);
        }
        aes.encrypt_blocks(&mut blocks);
        for (byte, masks) in bytes.iter_mut().zip(blocks.chunks(8)) {
            *byte ^= masks.iter().fold(0, |mask, block| mask << 1 | block[0] >> 7);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The bytes are those of `openssl enc -aes-128-cfb1`, with the key derived as described above.
    #[test]
    fn aes_agrees_with_openssl() {
        let mut stream = [0x7F, 0x26, 0x09, 0x14, 0xBF, 0x57];
        Cipher::aes(b"helloworld").decrypt(&mut stream);
        assert_eq!(&stream, b"foobar");
    }
}

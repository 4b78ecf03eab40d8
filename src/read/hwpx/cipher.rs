//! Password protection, which follows OpenDocument: each part is deflated and
//! then encrypted with AES-256, under a key derived from the password.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use aes::Aes256;
use aes::cipher::{Array, BlockModeDecrypt, KeyIvInit};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sha1::Sha1;
use sha2::{Digest, Sha256};

use crate::error::Error;
use crate::parse::xml::Node;
use crate::read::inflate::Unpacked;

/// The rounds of key derivation that all parts may ask for together; Hancom uses 1,024 for each.
const MAX_ROUNDS: u64 = 4 << 20;
/// A part's checksum covers this many bytes of its content.
const CHECKED_BYTES: usize = 1024;
/// A password that opens none of this many parts is wrong, and the parts not just damaged.
const PARTS_TRIED: usize = 4;

/// The passwords of all distribution documents (배포용 문서), which anyone may read. Hancom
/// publishes them in its OWPML model. The older one is a C string that ends after one character.
pub const DISTRIBUTION_PASSWORDS: [&str; 2] = ["\"Yang WangSunv!!\"", "\""];

/// How each encrypted part is encrypted, by the index of its entry.
#[derive(Default)]
pub struct Ciphers(BTreeMap<usize, Cipher>);

/// How one part is encrypted.
#[derive(Clone)]
pub struct Cipher {
    password_hash: [u8; 32],
    salt: Vec<u8>,
    rounds: u32,
    iv: [u8; 16],
    checksum: Vec<u8>,
    /// Derived once, however often the part is read.
    key: OnceLock<[u8; 32]>,
}

impl Ciphers {
    /// Reads the manifest; `find` gives the entry at a path.
    pub fn read(manifest: Node, find: impl Fn(&str) -> Option<usize>) -> Result<Self, Error> {
        let mut ciphers = BTreeMap::new();
        for entry in manifest.all("file-entry") {
            let data = entry.child("encryption-data");
            if let Some(index) = find(&entry.string("full-path")).filter(|_| data.exists()) {
                ciphers.insert(index, Cipher::read(data).ok_or(Error::UnsupportedPassword)?);
            }
        }
        let rounds: u64 = ciphers.values().map(|cipher| u64::from(cipher.rounds)).sum();
        if rounds > MAX_ROUNDS {
            return Err(Error::UnsupportedPassword);
        }
        Ok(Self(ciphers))
    }

    /// The same ciphers, with their keys derived from `password`.
    pub fn with_password(&self, password: &str) -> Self {
        let password_hash = Sha256::digest(password).into();
        let keyed =
            |cipher: &Cipher| Cipher { password_hash, key: OnceLock::new(), ..cipher.clone() };
        Self(self.0.iter().map(|(&index, cipher)| (index, keyed(cipher))).collect())
    }

    pub fn get(&self, index: usize) -> Option<&Cipher> {
        self.0.get(&index)
    }

    /// Whether some part, as `unpack` decrypts it, has its checksum, or none is encrypted.
    pub fn open_a_part(&self, unpack: impl Fn(usize) -> Unpacked) -> bool {
        let opens = |(&index, cipher): (&usize, &Cipher)| match unpack(index) {
            Unpacked::Whole(bytes) | Unpacked::Partial(bytes) => {
                !bytes.is_empty()
                    && Sha256::digest(&bytes[..bytes.len().min(CHECKED_BYTES)])[..]
                        == cipher.checksum
            }
            Unpacked::TooLarge => true,
        };
        self.0.is_empty() || self.0.iter().take(PARTS_TRIED).any(opens)
    }
}

impl Cipher {
    /// The cipher that `data` describes, if it is the one that Hancom uses.
    fn read(data: Node) -> Option<Self> {
        let (algorithm, derivation) = (data.child("algorithm"), data.child("key-derivation"));
        let bytes = |node: Node, name: &str| STANDARD.decode(node.string(name)).ok();
        algorithm.get("algorithm-name").filter(|name| name.ends_with("aes256-cbc"))?;
        Some(Self {
            password_hash: [0; 32],
            salt: bytes(derivation, "salt")?,
            rounds: derivation.u32("iteration-count"),
            iv: bytes(algorithm, "initialisation-vector")?.try_into().ok()?,
            checksum: bytes(data, "checksum")?,
            key: OnceLock::new(),
        })
    }

    /// Decrypts a part. Its padding is zeros after the end of the deflate data, so it may stay.
    pub fn decrypt(&self, mut bytes: Vec<u8>) -> Vec<u8> {
        let key = *self.key.get_or_init(|| {
            pbkdf2::pbkdf2_hmac_array::<Sha1, 32>(&self.password_hash, &self.salt, self.rounds)
        });
        cbc::Decryptor::<Aes256>::new(&key.into(), &self.iv.into())
            .decrypt_blocks(Array::slice_as_chunks_mut(&mut bytes).0);
        bytes
    }
}

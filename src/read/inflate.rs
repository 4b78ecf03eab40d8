//! Unpacking streams within the limits.

use std::io::Read;

use flate2::bufread::DeflateDecoder;

use super::{COMPOUND_SIGNATURE, Context};
use crate::limits::{Limit, Limits};
use crate::model::BlobError;

/// What came out of a stream.
pub enum Unpacked {
    Whole(Vec<u8>),
    /// The stream is damaged; these bytes came before the damage.
    Partial(Vec<u8>),
    TooLarge,
}

impl Unpacked {
    /// Reads `source` to its end, unless that is more than `maximum` bytes.
    pub fn read(source: impl Read, size_hint: usize, maximum: u64) -> Self {
        /// A size that the file states may be a lie, so no more than this is reserved for it.
        const MAX_RESERVED: usize = 32 << 20;

        let mut bytes = Vec::with_capacity(size_hint.min(MAX_RESERVED));
        let mut source = source.take(maximum);
        let result =
            source.read_to_end(&mut bytes).and_then(|_| source.into_inner().read(&mut [0]));
        match result {
            Ok(0) => Self::Whole(bytes),
            Ok(_) => Self::TooLarge,
            Err(_) => Self::Partial(bytes),
        }
    }

    /// Inflates raw deflate data, ignoring what follows its end.
    pub fn inflate(packed: &[u8], maximum: u64) -> Self {
        /// About how well records compress.
        const USUAL_RATIO: usize = 6;
        Self::read(DeflateDecoder::new(packed), packed.len().saturating_mul(USUAL_RATIO), maximum)
    }

    /// The bytes of the part called `name`, charged to the document's budget. It costs at least
    /// the `stored` bytes that it came from, since many parts can name the same ones.
    pub fn into_part(self, stored: usize, name: &str, cx: &Context) -> Vec<u8> {
        let bytes = match self {
            Self::Whole(bytes) => bytes,
            Self::Partial(bytes) => {
                cx.cut_short(name);
                bytes
            }
            Self::TooLarge => {
                cx.exceed(Limit::InflatedBytes);
                Vec::new()
            }
        };
        if cx.spend(Limit::InflatedBytes, bytes.len().max(stored)) { bytes } else { Vec::new() }
    }

    /// The bytes of an embedded file. An OLE object loses the length stored before it.
    pub fn into_blob(self, limits: &Limits) -> Result<Vec<u8>, BlobError> {
        match self {
            Self::Whole(mut bytes) => {
                if bytes.get(4..).is_some_and(|rest| rest.starts_with(COMPOUND_SIGNATURE)) {
                    bytes.drain(..4);
                }
                Ok(bytes)
            }
            Self::Partial(_) => Err(BlobError::Unreadable("it is damaged".into())),
            Self::TooLarge => {
                Err(BlobError::Unreadable(limits.exceeded(Limit::InflatedBytes).to_string()))
            }
        }
    }
}

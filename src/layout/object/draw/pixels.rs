//! The bound on the pixels of all of a document's pictures.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashSet;

use super::assets::Opened;
use crate::bitmap::Bitmap;
use crate::limits::{Limit, Limits};
use crate::page::{Affine, Frame, Item};

/// The pictures that have been placed so far, and what decoding them will cost.
#[derive(Default)]
pub struct Pixels {
    spent: Cell<u64>,
    admitted: RefCell<FxHashSet<Bitmap>>,
}

impl Pixels {
    /// Fails once the document is past its limit.
    pub fn check(&self, limits: &Limits) -> Opened<()> {
        let limit = limits.get(Limit::DocumentPixels);
        if self.spent.get() > limit {
            return Err(format!("the pictures are past the document-pixels limit of {limit}"));
        }
        Ok(())
    }

    /// Gives `frame` back, unless it has a new bitmap that goes past the limit.
    pub fn admit(&self, limits: &Limits, frame: Frame) -> Opened<Frame> {
        let mut admitted = self.admitted.borrow_mut();
        let mut new = FxHashSet::default();
        frame.walk(Affine::IDENTITY, &mut |item, _| match item {
            Item::Image(image) if !admitted.contains(&image.bitmap) => {
                new.insert(image.bitmap.clone());
            }
            _ => {}
        });
        if !new.is_empty() {
            self.spent
                .set(new.iter().map(Bitmap::cost).fold(self.spent.get(), u64::saturating_add));
            self.check(limits)?;
            admitted.extend(new);
        }
        Ok(frame)
    }
}

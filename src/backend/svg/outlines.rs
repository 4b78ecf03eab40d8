//! The path data of glyphs, written once for all the pages of a document.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::markup::PathData;
use crate::font::Face;
use crate::page::{Affine, Glyph, TextRun};

/// The text's em in a defined outline, which makes whole numbers fine enough.
pub const UNITS_PER_EM: f64 = 1000.0;
/// The cache starts afresh when it has this many outlines, which take about 20 MB.
const MAX_OUTLINES: usize = 20_000;

/// A glyph as it is fitted to the named font.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct FittedGlyph {
    face: Face,
    id: u16,
    /// The bits of the factors on its width and its height.
    factors: [u32; 2],
}

impl FittedGlyph {
    /// The missing glyph of the run's face, to be [changed](Self::change_to) into each of its own.
    /// That spares counting one more reference to the face for every glyph.
    pub fn for_run(run: &TextRun) -> Self {
        Self { face: run.face.clone(), id: 0, factors: [run.height.to_bits(); 2] }
    }

    pub fn change_to(&mut self, glyph: &Glyph) {
        (self.id, self.factors[0]) = (glyph.id, glyph.width.to_bits());
    }

    fn path_data(&self) -> Arc<str> {
        let [width, height] = self.factors.map(|bits| f64::from(f32::from_bits(bits)));
        let transform = Affine::scale_non_uniform(width, height).then_scale(UNITS_PER_EM);
        let mut data = String::new();
        PathData::<0>(&self.face.outline(self.id), transform).push_to(&mut data);
        data.into()
    }
}

/// The outlines that a document's pages have used. Nothing in it changes what is written.
#[derive(Default)]
pub struct Outlines(Mutex<FxHashMap<FittedGlyph, Arc<str>>>);

impl Outlines {
    /// The value of the `d` attribute of `glyph`, which is empty for a blank.
    pub(super) fn get(&self, glyph: &FittedGlyph) -> Arc<str> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(glyph) {
            return Arc::clone(known);
        }
        let data = glyph.path_data();
        let mut known = lock();
        if known.len() >= MAX_OUTLINES {
            known.clear();
        }
        known.insert(glyph.clone(), Arc::clone(&data));
        data
    }
}

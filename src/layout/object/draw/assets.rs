//! The embedded files that have been opened, so that each is opened once.

use std::cell::RefCell;
use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::adjust::Adjustment;
use super::budget::Budget;
use super::embedded::Embedded;
use super::pixels::Pixels;
use crate::bitmap::Bitmap;
use crate::layout::context::Context;
use crate::layout::work::Task;
use crate::limits::Limit;
use crate::metafile::Metafile;
use crate::model::{Blob, Id};
use crate::page::{Frame, Size};

/// The points of one pixel of a picture, whatever resolution its file states.
const POINTS_PER_PIXEL: f64 = 0.75;

/// Something that can be drawn, or why it cannot.
pub type Opened<T> = Result<T, String>;

#[derive(Default)]
pub struct Assets {
    pub budget: Budget,
    pub(super) pixels: Pixels,
    pub(super) images: Memo<Id<Blob>, Opened<Image>>,
    pub(super) adjusted: Memo<(Bitmap, Adjustment), Bitmap>,
    /// Metafiles by the bits of the size they were played at, so that copies share their bitmaps.
    pub(super) played: Memo<(Id<Blob>, [u64; 2]), Opened<Frame>>,
    pub(super) embedded: Memo<Id<Blob>, Opened<Rc<Embedded>>>,
}

/// Results that are computed when first asked for.
pub(super) struct Memo<K, V>(RefCell<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<K: Hash + Eq, V: Clone> Memo<K, V> {
    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        self.0.borrow_mut().entry(key).or_insert_with(compute).clone()
    }
}

/// A picture file.
#[derive(Clone)]
pub enum Image {
    Raster(Bitmap),
    /// With the file that holds it.
    Vector(Rc<Metafile>, Id<Blob>),
}

impl Image {
    /// The picture that is the embedded file `id`.
    pub fn load(ctx: &Context, id: Option<Id<Blob>>) -> Opened<Self> {
        let id = id.ok_or("it has no data")?;
        ctx.assets.images.get(id, || {
            ctx.assets.pixels.check(&ctx.settings.limits)?;
            Self::open(ctx, load(ctx, id)?, id)
        })
    }

    /// Tells the format of a picture that came from the embedded file `id`.
    pub fn open(ctx: &Context, bytes: Vec<u8>, id: Id<Blob>) -> Opened<Self> {
        match Metafile::new(bytes) {
            Ok(metafile) => Ok(Self::Vector(Rc::new(metafile), id)),
            Err(bytes) => {
                let bitmap = Bitmap::new(bytes, ctx.settings.limits.get(Limit::PicturePixels));
                bitmap.map(Self::Raster).map_err(|error| error.to_string())
            }
        }
    }

    /// Its size in points when it is neither stretched nor cropped.
    pub fn size(&self) -> Size {
        match self {
            Self::Raster(bitmap) => {
                Size::new(bitmap.size().0.into(), bitmap.size().1.into()) * POINTS_PER_PIXEL
            }
            Self::Vector(metafile, _) => metafile.size(),
        }
    }
}

/// The bytes of an embedded file.
pub fn load(ctx: &Context, id: Id<Blob>) -> Opened<Vec<u8>> {
    let bytes = ctx.document.blobs[id].load().map_err(|error| error.to_string())?;
    // A byte inflates in a fraction of a step.
    ctx.work.spend(Task::Glance, bytes.len() / 4);
    Ok(bytes)
}

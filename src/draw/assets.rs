//! The embedded files that have been opened, so that each is opened once.

use std::cell::RefCell;
use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Drawer;
use super::adjust::Adjustment;
use super::embedded::Embedded;
use crate::bitmap::Bitmap;
use crate::chart::Chart;
use crate::limits::Limit;
use crate::metafile::Metafile;
use crate::model::{Blob, Id, OleObject};
use crate::page::{Frame, Size};
use crate::svg_picture::{self, SvgPicture};

/// The points of one pixel of a picture, whatever resolution its file states.
const POINTS_PER_PIXEL: f64 = 0.75;

/// Something that can be drawn, or why it cannot.
pub type Opened<T> = Result<T, String>;

#[derive(Default)]
pub struct Assets {
    images: Memo<Id<Blob>, Opened<Image>>,
    pub adjusted: Memo<(Bitmap, Adjustment), Bitmap>,
    pub charts: Memo<Id<Blob>, Option<Rc<Chart>>>,
    pub embedded: Memo<Id<OleObject>, Opened<Rc<Embedded>>>,
}

/// Results that are computed when first asked for.
pub struct Memo<K, V>(RefCell<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<K: Hash + Eq, V: Clone> Memo<K, V> {
    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        self.0.borrow_mut().entry(key).or_insert_with(compute).clone()
    }

    /// The result for `key`, if it has been computed.
    pub fn known(&self, key: K) -> Option<V> {
        self.0.borrow().get(&key).cloned()
    }
}

/// A picture file.
#[derive(Clone)]
pub enum Image {
    Raster(Bitmap),
    Vector(Rc<VectorImage>),
    Svg(Rc<SvgPicture>),
}

/// A metafile, with what it has drawn at each size, so that its copies share their bitmaps.
pub struct VectorImage {
    pub metafile: Metafile,
    /// By the bits of the width and the height.
    played: Memo<[u64; 2], Opened<Frame>>,
}

impl Image {
    /// The picture that is the embedded file `id`.
    pub fn load(drawer: &Drawer, id: Option<Id<Blob>>) -> Opened<Self> {
        let id = id.ok_or("it has no data")?;
        drawer.assets.images.get(id, || {
            drawer.budget.check_pixels()?;
            Self::open(drawer, load(drawer, id)?)
        })
    }

    /// Tells the format of a picture file from its bytes.
    pub fn open(drawer: &Drawer, bytes: Vec<u8>) -> Opened<Self> {
        match Metafile::new(bytes) {
            Ok(metafile) => {
                Ok(Self::Vector(Rc::new(VectorImage { metafile, played: Memo::default() })))
            }
            Err(bytes) if svg_picture::is_svg(&bytes) => {
                let reading = svg_picture::Reading::new(drawer.fonts, drawer.limits);
                let picture = reading.read(bytes).map_err(|error| error.to_string());
                drawer.budget.note_parsed(reading.spent());
                picture.map(|picture| Self::Svg(Rc::new(picture)))
            }
            Err(bytes) => {
                let bitmap = Bitmap::new(bytes, drawer.limits.get(Limit::PicturePixels));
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
            Self::Svg(picture) => picture.size(),
            Self::Vector(image) => image.metafile.size(),
        }
    }
}

impl VectorImage {
    /// What the metafile draws into a box of `size`.
    pub fn play(&self, drawer: &Drawer, size: Size) -> Opened<Frame> {
        self.played.get([size.width, size.height].map(f64::to_bits), || {
            drawer.budget.check_pixels()?;
            self.metafile
                .play(size, drawer.fonts, &drawer.limits)
                .map_err(|error| error.to_string())
        })
    }
}

/// The bytes of an embedded file.
pub fn load(drawer: &Drawer, id: Id<Blob>) -> Opened<Vec<u8>> {
    let bytes = drawer.document.blobs[id].load().map_err(|error| error.to_string())?;
    drawer.budget.note_unpacked(bytes.len());
    Ok(bytes)
}

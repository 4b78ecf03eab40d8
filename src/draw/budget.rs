//! Counting what is drawn against the document's limits.
//!
//! A few bytes can ask for thousands of tiles, or for another copy of a large metafile, so the
//! size of the file bounds nothing here. Each new piece of a page is walked once, and that one
//! tally serves three limits:
//!
//! - `layout-steps` bounds the time. Past it, layout gives up.
//! - `elements` bounds the memory of shapes and patterned fills. Past it, they are left out.
//! - `document-pixels` bounds the decoding that the backends will do. Past it, new pictures are
//!   left out.
//!
//! What is left out gets a warning.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::assets::Opened;
use super::image;
use crate::bitmap::Bitmap;
use crate::limits::{Limit, Limits};
use crate::page::{Affine, AnchorKind, Frame, Geometry, Item, LinkTarget, Rect, Shape};
use crate::warning::{Warning, WarningKind};
use crate::work::{Limited, Task, Work};

/// How many elements an item of the page list and a segment of a path count as. An element of a
/// document takes about as much memory as an eighth of an item.
const ELEMENTS_PER_ITEM: u64 = 8;
const ELEMENTS_PER_SEGMENT: u64 = 2;

/// What has been drawn so far.
pub struct Budget {
    limits: Limits,
    work: Rc<Work>,
    elements: Cell<u64>,
    pixels: Cell<u64>,
    /// The bitmaps whose pixels are counted. Each is decoded once, however often it is shown.
    bitmaps: RefCell<FxHashSet<Bitmap>>,
    /// The bytes of embedded files that were unpacked, and that were parsed, but not yet counted.
    unpacked: Cell<usize>,
    parsed: Cell<usize>,
}

/// What some items of a page hold, at any depth.
#[derive(Default)]
struct Tally<'f> {
    items: usize,
    segments: usize,
    letters: usize,
    /// Glyphs that stand for no text, which the backends draw as outlines.
    outlines: usize,
    /// The bytes of link targets, names and messages.
    bytes: usize,
    bitmaps: Vec<&'f Bitmap>,
}

impl Budget {
    pub fn new(limits: Limits, work: Rc<Work>) -> Self {
        Self {
            limits,
            work,
            elements: Cell::new(0),
            pixels: Cell::new(0),
            bitmaps: RefCell::default(),
            unpacked: Cell::new(0),
            parsed: Cell::new(0),
        }
    }

    /// Adds what `draw` draws, which costs only steps.
    pub fn add(&self, frame: &mut Frame, draw: impl FnOnce(&mut Frame)) -> Limited<()> {
        let before = frame.items.len();
        draw(frame);
        self.spend_steps(&Tally::of(&frame.items[before..]))
    }

    /// Adds a shape, picture or patterned fill, or else a warning that names the limit which it
    /// is past. A placeholder then covers `bounds`, if there are any.
    pub fn add_artwork(
        &self,
        frame: &mut Frame,
        bounds: Option<Rect>,
        draw: impl FnOnce(&mut Frame),
    ) -> Limited<()> {
        let limit = self.limits.get(Limit::Elements);
        if self.elements.get() > limit {
            let message =
                format!("shapes and fills past the elements limit of {limit} are not drawn");
            return self.add(frame, |frame| {
                frame.push(Warning::new(WarningKind::Unsupported, message));
                frame.items.extend(bounds.map(|bounds| Shape::placeholder(bounds).into()));
            });
        }
        let mut drawn = Frame::new();
        draw(&mut drawn);
        self.pay_for_files()?;
        let tally = Tally::of(&drawn.items);
        self.spend_steps(&tally)?;
        let elements =
            ELEMENTS_PER_ITEM * tally.items as u64 + ELEMENTS_PER_SEGMENT * tally.segments as u64;
        self.elements.update(|spent| spent.saturating_add(elements));
        match (self.admit(tally.bitmaps), bounds) {
            (Ok(()), _) => frame.append(drawn),
            (Err(cause), Some(bounds)) => frame.append(image::missing(bounds, &cause)),
            (Err(cause), None) => frame.push(image::warning(&cause)),
        }
        Ok(())
    }

    /// Counts the pixels of those `bitmaps` that are new, and fails if they go past the limit.
    pub fn admit<'b>(&self, bitmaps: impl IntoIterator<Item = &'b Bitmap>) -> Opened<()> {
        let mut known = self.bitmaps.borrow_mut();
        let new: FxHashSet<&Bitmap> =
            bitmaps.into_iter().filter(|own| !known.contains(*own)).collect();
        if !new.is_empty() {
            let costs = new.iter().map(|bitmap| bitmap.cost());
            self.pixels.set(costs.fold(self.pixels.get(), u64::saturating_add));
            self.check_pixels()?;
            known.extend(new.into_iter().cloned());
        }
        Ok(())
    }

    /// Fails once the document is past its limit of pixels, so that no more files are opened.
    pub fn check_pixels(&self) -> Opened<()> {
        let limit = self.limits.get(Limit::DocumentPixels);
        if self.pixels.get() > limit {
            return Err(format!("the pictures are past the document-pixels limit of {limit}"));
        }
        Ok(())
    }

    /// Notes that an embedded file of so many bytes was unpacked.
    pub fn note_unpacked(&self, bytes: usize) {
        self.unpacked.update(|sum| sum.saturating_add(bytes));
    }

    /// Notes that so many bytes of an embedded file were parsed.
    pub fn note_parsed(&self, bytes: usize) {
        self.parsed.update(|sum| sum.saturating_add(bytes));
    }

    /// Spends the steps for the files that were opened since this was last called.
    pub fn pay_for_files(&self) -> Limited<()> {
        let kilobytes = self.unpacked.take() / 1024;
        self.work.spend([(Task::UnpackedKilobyte, kilobytes), (Task::Byte, self.parsed.take())])
    }

    fn spend_steps(&self, tally: &Tally) -> Limited<()> {
        self.work.spend([
            (Task::Item, tally.items),
            (Task::Segment, tally.segments),
            (Task::Letter, tally.letters),
            (Task::Glyph, tally.outlines),
            (Task::Byte, tally.bytes),
        ])
    }
}

impl<'f> Tally<'f> {
    fn of(items: &'f [Item]) -> Self {
        let mut tally = Self::default();
        for item in items {
            tally.count(item);
            if let Item::Group(group) = item {
                group.frame.walk(Affine::IDENTITY, &mut |item, _| tally.count(item));
            }
        }
        tally
    }

    fn count(&mut self, item: &'f Item) {
        let segments = |geometry: &Geometry| match geometry {
            Geometry::Path(path) => path.elements().len(),
            _ => 0,
        };
        self.items += 1;
        match item {
            Item::Shape(shape) => self.segments += segments(&shape.geometry),
            Item::Group(group) => {
                self.segments += group.clip.as_ref().map_or(0, |clip| segments(&clip.geometry));
            }
            Item::Text(run) if run.text.is_empty() => self.outlines += run.glyphs.len(),
            Item::Text(run) => self.letters += run.glyphs.len(),
            Item::Image(image) => self.bitmaps.push(&image.bitmap),
            Item::Link(link) => {
                let (LinkTarget::Url(target) | LinkTarget::Bookmark(target)) = &link.target;
                self.bytes += target.len();
            }
            Item::Anchor(anchor) => {
                let (AnchorKind::Bookmark(name) | AnchorKind::Heading { title: name, .. }) =
                    &anchor.kind;
                self.bytes += name.len();
            }
            Item::Warning(warning) => self.bytes += warning.message().len(),
        }
    }
}

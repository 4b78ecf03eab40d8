//! SVG pictures, drawn as vectors.
//!
//! The crate `usvg` resolves units, references and inheritance into plain paths. It would also
//! expand entities, open the files that a picture names and follow references without a bound on
//! the work. So it never sees the file itself:
//!
//! 1. [`markup`] copies the elements that draw, with their [`css`] applied and with no external
//!    reference. [`text`] is set in our fonts, and a marker takes its place.
//! 2. [`weight`] checks what the copy comes to once its references are followed.
//! 3. `usvg` reads the copy, and [`convert`] turns its tree into a frame.

mod convert;
mod css;
mod markup;
mod paint;
mod text;
mod weight;

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::io::Read;
use std::panic::catch_unwind;

use flate2::bufread::GzDecoder;

use crate::font::FontBook;
use crate::limits::{Limit, Limits};
use crate::page::{Affine, Frame, Group, Size};
use crate::parse::xml;
use crate::warning::{Warning, WarningKind};

/// The points of one CSS pixel.
const POINTS_PER_PIXEL: f64 = 0.75;
/// How far into a file its root element is looked for, past comments and a document type.
const START_BYTES: usize = 8192;
/// The first bytes of a compressed picture, an `.svgz` file.
const GZIP_SIGNATURE: &[u8] = b"\x1F\x8B";
/// A picture may come to so many bytes of markup for each element that the limit allows.
const BYTES_PER_ELEMENT: u64 = 8;
/// What an element, a glyph or a drawn item counts as, in bytes of markup.
const ITEM_BYTES: usize = 200;
/// How deep elements may lie in each other, with references followed. It bounds the stack.
const MAX_DEPTH: usize = 64;

/// An SVG picture that has been drawn.
pub struct SvgPicture {
    /// In CSS pixels, as the frame is.
    size: Size,
    frame: Frame,
}

/// Why an SVG file is not drawn.
#[derive(Debug, thiserror::Error)]
pub enum SvgError {
    #[error("its SVG is past the elements limit of {0}")]
    TooLarge(u64),
    #[error("its SVG is past the inflated-bytes limit of {0}")]
    InflatesTooFar(u64),
    #[error("its SVG refers to itself or is nested more than {MAX_DEPTH} deep")]
    TooDeep,
    #[error("its SVG is past a limit on XML")]
    PastXmlLimit,
    #[error("its SVG cannot be read ({0})")]
    Damaged(String),
}

/// What all steps of reading one picture share.
pub struct Reading<'a> {
    fonts: &'a FontBook,
    limits: Limits,
    /// The work so far, in bytes of markup.
    spent: Cell<usize>,
    /// What is not drawn as the file asks.
    omitted: RefCell<BTreeSet<&'static str>>,
}

/// Whether a file's root element is `svg`. The file may be compressed.
pub fn is_svg(bytes: &[u8]) -> bool {
    if !bytes.starts_with(GZIP_SIGNATURE) {
        return has_svg_root(bytes);
    }
    let mut start = Vec::new();
    // Damage further on is reported when the picture is read.
    _ = GzDecoder::new(bytes).take(START_BYTES as u64).read_to_end(&mut start);
    has_svg_root(&start)
}

fn has_svg_root(bytes: &[u8]) -> bool {
    let start = xml::peek(&bytes[..bytes.len().min(START_BYTES)]);
    let is_name = |c: char| c.is_alphanumeric() || c == ':';
    let mut rest = start.trim_start();
    while let Some(tag) = rest.strip_prefix('<') {
        let end = match tag.chars().next() {
            _ if tag.starts_with("!--") => "-->",
            Some('!') if tag.split('>').next().is_some_and(|head| head.contains('[')) => "]",
            Some('!' | '?') => ">",
            _ => {
                let name = tag.split(|c| !is_name(c)).next().unwrap_or_default();
                return name.rsplit(':').next() == Some("svg");
            }
        };
        rest = tag.split_once(end).map_or("", |(_, after)| after).trim_start();
        rest = rest.trim_start_matches('>').trim_start();
    }
    false
}

impl<'a> Reading<'a> {
    pub fn new(fonts: &'a FontBook, limits: Limits) -> Self {
        Self { fonts, limits, spent: Cell::new(0), omitted: RefCell::default() }
    }

    /// The work that was done, in bytes of markup.
    pub fn spent(&self) -> usize {
        self.spent.get()
    }

    /// Draws an SVG file.
    pub fn read(&self, bytes: Vec<u8>) -> Result<SvgPicture, SvgError> {
        let bytes = if bytes.starts_with(GZIP_SIGNATURE) { self.inflate(&bytes)? } else { bytes };
        let copied = xml::with_root(bytes, self.limits, |root| markup::copy(root, self));
        let (root, runs) = copied.ok_or(SvgError::PastXmlLimit)??;
        self.spend(weight::of(&root)?)?;
        let tree = parse(&root.to_string())?;
        let mut frame = convert::Converter { reading: self, runs: &runs }.group(tree.root(), 0)?;
        for part in self.omitted.take() {
            let message = format!("an SVG picture is drawn without {part}");
            frame.push(Warning::new(WarningKind::Unsupported, message));
        }
        let size = Size::new(tree.size().width().into(), tree.size().height().into());
        Ok(SvgPicture { size, frame })
    }

    /// The markup of a compressed picture. Inflating it counts as work, even if that fails.
    fn inflate(&self, packed: &[u8]) -> Result<Vec<u8>, SvgError> {
        let most = self.most_work().min(self.limits.get(Limit::InflatedBytes));
        let mut bytes = Vec::new();
        let outcome = GzDecoder::new(packed).take(most.saturating_add(1)).read_to_end(&mut bytes);
        self.spent.set(self.spent() + bytes.len());
        match outcome {
            Err(error) => Err(SvgError::Damaged(error.to_string())),
            Ok(length) if length as u64 <= most => Ok(bytes),
            Ok(_) if most == self.most_work() => Err(self.too_large()),
            Ok(_) => Err(SvgError::InflatesTooFar(most)),
        }
    }

    /// The most work for one picture, in bytes of markup.
    fn most_work(&self) -> u64 {
        self.limits.get(Limit::Elements).saturating_mul(BYTES_PER_ELEMENT)
    }

    fn too_large(&self) -> SvgError {
        SvgError::TooLarge(self.limits.get(Limit::Elements))
    }

    /// Counts work that is about to be done, unless it would go past the limit.
    fn spend(&self, bytes: usize) -> Result<(), SvgError> {
        let total = self.spent().saturating_add(bytes);
        if total as u64 > self.most_work() {
            return Err(self.too_large());
        }
        self.spent.set(total);
        Ok(())
    }

    fn omit(&self, part: &'static str) {
        self.omitted.borrow_mut().insert(part);
    }
}

/// Runs `usvg` so that it opens no file, and a fault in it costs only the picture.
fn parse(source: &str) -> Result<usvg::Tree, SvgError> {
    let parsed = catch_unwind(|| {
        let mut resolvers = usvg::Resolvers::default();
        resolvers.image_href.resolve_string = Box::new(|_, _, _| None);
        let options = usvg::Options { font_size: text::USUAL_SIZE as f32, ..Default::default() };
        usvg::Tree::from_str(source, &options, &resolvers).map_err(|error| error.to_string())
    });
    parsed.unwrap_or_else(|_| Err("its parser gave up".into())).map_err(SvgError::Damaged)
}

impl SvgPicture {
    /// Its own size in points.
    pub fn size(&self) -> Size {
        self.size * POINTS_PER_PIXEL
    }

    /// The picture stretched over a box of `size`.
    pub fn draw(&self, size: Size) -> Frame {
        let (across, down) = (size.width / self.size.width, size.height / self.size.height);
        Group::new(self.frame.clone()).transformed(Affine::scale_non_uniform(across, down)).into()
    }
}

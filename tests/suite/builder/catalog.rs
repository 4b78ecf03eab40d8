//! The definitions that a document's paragraphs share, gathered while they are written.

use super::style::{Format, Head, Stops};
use super::*;

/// Definitions in the order of their ids, and the running counters.
#[derive(Default)]
pub struct Catalog {
    pub fonts: Vec<&'static str>,
    pub looks: Vec<Look>,
    pub(super) formats: Vec<Format>,
    pub frames: Vec<Frame>,
    pub(super) stops: Vec<Stops>,
    pub numberings: Vec<Levels>,
    pub bullets: Vec<char>,
    pub files: Vec<Vec<u8>>,
    /// The last value of each [`Counter`].
    counters: [u16; 7],
    instances: u32,
}

/// The position of `entry` in `list`, to which it is added if it is new.
fn intern<T: PartialEq + Clone>(list: &mut Vec<T>, entry: &T) -> u16 {
    let position = list.iter().position(|known| known == entry).unwrap_or_else(|| {
        list.push(entry.clone());
        list.len() - 1
    });
    position as u16
}

impl Catalog {
    /// A catalog whose first entries are the defaults.
    pub fn new() -> Self {
        let mut catalog = Self { numberings: vec![OUTLINE], ..Self::default() };
        catalog.look(Look::default());
        catalog.format(&Format::default());
        catalog
    }

    pub fn font(&mut self, look: Look) -> u16 {
        intern(&mut self.fonts, &look.basics().0)
    }

    pub fn look(&mut self, look: Look) -> u16 {
        self.font(look);
        intern(&mut self.looks, &look)
    }

    pub(super) fn format(&mut self, format: &Format) -> u16 {
        self.references(format);
        intern(&mut self.formats, format)
    }

    /// The ids of a paragraph shape's tab stops and frame, and its head's kind, id and level.
    pub(super) fn references(&mut self, format: &Format) -> (u16, u16, (usize, u16, u8)) {
        let head = match format.head {
            Head::None => (0, 0, 0),
            Head::Outline(level) => (1, 0, level),
            Head::Number(levels, level) => (2, intern(&mut self.numberings, &levels) + 1, level),
            Head::Bullet(symbol) => (3, intern(&mut self.bullets, &symbol) + 1, 0),
        };
        (intern(&mut self.stops, &format.stops), self.frame(format.frame), head)
    }

    pub fn frame(&mut self, frame: Frame) -> u16 {
        intern(&mut self.frames, &frame) + 1
    }

    pub fn file(&mut self, bytes: &Vec<u8>) -> u16 {
        intern(&mut self.files, bytes) + 1
    }

    /// A number that no other object or field has.
    pub fn instance(&mut self) -> u32 {
        self.instances += 1;
        self.instances
    }

    /// Advances a counter.
    pub fn count(&mut self, counter: Counter) -> u16 {
        self.counters[counter as usize] += 1;
        self.counters[counter as usize]
    }

    /// What a number shows, and its suffix. A note has advanced its counter already.
    pub fn number(&mut self, counter: Counter) -> (u16, &'static str) {
        match counter {
            Counter::Page | Counter::TotalPages => (1, ""),
            Counter::Footnote | Counter::Endnote => (self.counters[counter as usize], ")"),
            _ => (self.count(counter), ""),
        }
    }
}

/// The usual extension of a picture file.
pub fn extension(file: &[u8]) -> &'static str {
    image::guess_format(file).map_or("wmf", |format| format.extensions_str()[0])
}

/// The size that Hancom gives a picture's pixels, or else the size that it is shown at.
pub fn natural_size(file: &[u8], shown: (Hu, Hu)) -> (Hu, Hu) {
    let reader = image::ImageReader::new(std::io::Cursor::new(file)).with_guessed_format().unwrap();
    let length = |pixels: u32| (pixels as Hu).saturating_mul(75);
    reader.into_dimensions().map_or(shown, |(width, height)| (length(width), length(height)))
}

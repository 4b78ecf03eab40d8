//! A given or installed font file, of which no more is read than is needed.

use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::ops::{Range, RangeInclusive};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

use skrifa::Tag;
use skrifa::raw::TableProvider;
use skrifa::raw::model::attribute::{Style, Width};
use skrifa::raw::model::{Blob, Font};
use skrifa::raw::tables::os2::SelectionFlags;
use skrifa::string::StringId;

use super::face::{BOLD, FontData, WEIGHT_AXIS};
use super::name::normalise;
use super::{Face, FontStyle};

/// The most faces that are read from one collection.
const MAX_FACES: u32 = 64;

/// One face of a font file, known by its names until it is needed.
#[derive(Debug)]
pub struct FontFile {
    /// Empty for a font that was given as bytes, whose face is there from the start.
    path: PathBuf,
    index: u32,
    pub names: Names,
    /// Which of the four styles of its family it is.
    pub link: FontStyle,
    /// It is neither condensed nor expanded.
    pub has_normal_width: bool,
    /// Its one weight, or all those of a variable font.
    weights: RangeInclusive<u16>,
    face: OnceLock<Option<Face>>,
    /// The characters that it has, in order.
    coverage: OnceLock<Vec<Range<u32>>>,
}

/// The normalised names of a face, in every language.
#[derive(Debug)]
pub struct Names {
    /// Those that it shares with its bold and its italics, such as "Arial Narrow".
    pub family: Vec<String>,
    /// Those that it shares with all weights and widths of its design, such as "Arial".
    pub typographic: Vec<String>,
    /// Its full and PostScript names.
    pub own: Vec<String>,
}

impl FontFile {
    pub fn is_variable(&self) -> bool {
        self.weights.start() < self.weights.end()
    }

    /// The nearest to `weight` that it can be drawn in.
    pub fn weight_nearest(&self, weight: u16) -> u16 {
        weight.min(*self.weights.end()).max(*self.weights.start())
    }

    /// Reads the file, the first time.
    pub fn face(&self) -> Option<&Face> {
        let read = || Face::new(Arc::new(fs::read(&self.path).ok()?), self.index);
        self.face.get_or_init(read).as_ref()
    }

    /// Whether it has `c`, judged without reading its outlines.
    pub fn has(&self, c: char) -> bool {
        let read = || {
            let mut ranges: Vec<Range<u32>> = Vec::new();
            let loaded = self.face.get().and_then(Option::as_ref).map(|face| face.font().clone());
            let Some(font) = loaded.or_else(|| open(&self.path, self.index)) else { return ranges };
            for (code, _) in font.charmap().unicodes() {
                match ranges.last_mut().filter(|last| last.end == code) {
                    Some(last) => last.end = code.saturating_add(1),
                    None => ranges.push(code..code.saturating_add(1)),
                }
            }
            ranges
        };
        self.coverage.get_or_init(read).iter().any(|range| range.contains(&c.into()))
    }

    /// The faces of the file at `path`.
    pub fn in_file(path: &Path) -> Vec<Self> {
        let describe = |index| Some(Self::describe(&open(path, index)?, path, index));
        (0..MAX_FACES).map_while(describe).collect()
    }

    /// The faces of a file that is in memory.
    pub fn in_bytes(data: &FontData) -> Vec<Self> {
        let describe = |index| {
            let face = Face::new(Arc::clone(data), index)?;
            let file = Self::describe(face.font(), Path::new(""), index);
            Some(Self { face: Some(face).into(), ..file })
        };
        (0..MAX_FACES).map_while(describe).collect()
    }

    /// Reads the names and the style of a face.
    fn describe(font: &Font, path: &Path, index: u32) -> Self {
        let names = |ids: &[StringId]| {
            let names =
                ids.iter().filter_map(|&id| font.names().get(id)).flat_map(|name| name.iter());
            let mut names: Vec<_> =
                names.map(|name| normalise(&name.name().chars().collect::<String>())).collect();
            names.retain(|name| !name.is_empty());
            names.sort();
            names.dedup();
            names
        };
        let attributes = font.default_attributes();
        let weight = attributes.weight.value() as u16;
        let selection = font.tables().os2().map(|os2| os2.fs_selection());
        let axis = font.axes().get_by_tag(WEIGHT_AXIS);
        Self {
            path: path.into(),
            index,
            names: Names {
                family: names(&[StringId::FAMILY_NAME]),
                typographic: names(&[StringId::TYPOGRAPHIC_FAMILY_NAME]),
                own: names(&[StringId::FULL_NAME, StringId::POSTSCRIPT_NAME]),
            },
            link: FontStyle {
                bold: selection
                    .map_or(weight >= BOLD, |flags| flags.contains(SelectionFlags::BOLD)),
                italic: attributes.style != Style::Normal,
            },
            has_normal_width: attributes.width == Width::NORMAL,
            weights: axis
                .map_or(weight..=weight, |axis| axis.min_value() as u16..=axis.max_value() as u16),
            face: OnceLock::new(),
            coverage: OnceLock::new(),
        }
    }

    /// Its line of an index file.
    pub fn to_line(&self) -> Option<String> {
        let Self { index, names, link: FontStyle { bold, italic }, has_normal_width, .. } = self;
        let (lightest, heaviest) = self.weights.clone().into_inner();
        let names =
            [&names.family, &names.typographic, &names.own].map(|list| list.join(" ")).join("\t");
        let path = self.path.to_str().filter(|path| !path.contains('\n'))?;
        Some(format!(
            "{index}\t{bold}\t{italic}\t{has_normal_width}\t{lightest}\t{heaviest}\t{names}\t{path}\n"
        ))
    }

    pub fn from_line(line: &str) -> Option<Self> {
        let mut fields = line.splitn(10, '\t');
        let list = |field: &str| field.split_terminator(' ').map(String::from).collect();
        Some(Self {
            index: fields.next()?.parse().ok()?,
            link: FontStyle {
                bold: fields.next()?.parse().ok()?,
                italic: fields.next()?.parse().ok()?,
            },
            has_normal_width: fields.next()?.parse().ok()?,
            weights: fields.next()?.parse().ok()?..=fields.next()?.parse().ok()?,
            names: Names {
                family: list(fields.next()?),
                typographic: list(fields.next()?),
                own: list(fields.next()?),
            },
            path: fields.next()?.into(),
            face: OnceLock::new(),
            coverage: OnceLock::new(),
        })
    }
}

/// A face that reads only the tables that are asked for.
fn open(path: &Path, index: u32) -> Option<Font> {
    let mut file = File::open(path).ok()?;
    let number = |bytes: &[u8]| bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
    let header = read_at(&mut file, 0, 12)?;
    let start = match header.starts_with(b"ttcf") {
        true if u64::from(index) < number(&header[8..]) => {
            number(&read_at(&mut file, 12 + 4 * u64::from(index), 4)?)
        }
        false if index == 0 => 0,
        _ => return None,
    };
    let count = number(&read_at(&mut file, start + 4, 2)?);
    let directory = read_at(&mut file, start + 12, 16 * count)?;
    let file = Mutex::new(file);
    let table: Arc<dyn Fn(Tag) -> Option<Blob> + Send + Sync> = Arc::new(move |tag| {
        let record = directory.chunks_exact(16).find(|record| record[..4] == tag.to_be_bytes())?;
        Some(
            read_at(&mut *file.lock().ok()?, number(&record[8..12]), number(&record[12..]))?.into(),
        )
    });
    Font::new(table, 0)
}

fn read_at(file: &mut File, offset: u64, length: u64) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(offset))
        .and_then(|_| file.take(length).read_to_end(&mut bytes))
        .ok()?;
    (bytes.len() as u64 == length).then_some(bytes)
}

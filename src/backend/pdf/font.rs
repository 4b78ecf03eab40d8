//! The fonts of a file, each cut down to the glyphs that are used.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::writers::FontDescriptor;
use pdf_writer::{Filter, Finish, Name, Rect, Ref, Str};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use skrifa::raw::TableProvider;
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider, Tag};
use subsetter::GlyphRemapper;

use super::cff;
use super::file::File;
use super::pieces::{Making, Piece, pieces};
use crate::backend::fingerprint::Fingerprint;
use crate::deflate::deflate;
use crate::font::Face;
use crate::page::{self, Affine, Cell, TextRun};

/// PDF measures glyphs in thousandths of an em.
pub const UNITS_PER_EM: f32 = 1000.0;
const WORD_JOINER: &str = "\u{2060}";
/// The codes of a subset are its own, and belong to no character collection.
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// The fonts of one file, in the order of their first use.
#[derive(Default)]
pub struct Fonts<'a> {
    list: Vec<Font<'a>>,
    indices: FxHashMap<(Face, Making), usize>,
}

/// A face, and the glyphs of it that are used.
pub struct Font<'a> {
    /// Its position among the file's fonts.
    pub index: usize,
    face: &'a Face,
    making: Making,
    glyphs: FxHashMap<Key, Glyph<'a>>,
    /// In the order of their codes, from 1 on. Code 0 is the missing glyph.
    keys: Vec<Key>,
    /// `None` before it is cut, and if it cannot be.
    subset: Option<Subset>,
}

/// What tells the glyphs of a font apart: their id in the face, and how they are redrawn, if they are.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    id: u16,
    fitting: Option<Fitting>,
}

/// How a redrawn glyph lies in the text's em, in thousandths of that.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Fitting {
    cell: Cell,
    /// The width and the height of the face's own em.
    em: (i16, i16),
    /// How far it lies below the baseline.
    drop: i16,
}

impl Key {
    /// What gives the key of each glyph of a piece.
    fn maker(Piece { run, making, .. }: Piece) -> impl Fn(&page::Glyph) -> Self + use<> {
        let units = |ems: f32| (ems * UNITS_PER_EM + 0.5) as i16;
        let (height, drop) = (units(run.height), units(run.drop() as f32 / run.style.size));
        let space = run.face.space();
        move |glyph| {
            // A space has no outline, so one glyph serves for all its widths.
            let width = if Some(glyph.id) == space { 0 } else { units(glyph.width) };
            let fitting = Fitting { cell: glyph.cell, em: (width, height), drop };
            Self { id: glyph.id, fitting: (making == Making::Redrawn).then_some(fitting) }
        }
    }
}

impl Fitting {
    /// From an outline in the face's ems, with `y` growing downwards, to the file's glyph.
    fn transform(self) -> Affine {
        let Self { cell, em: (width, height), drop } = self;
        let [width, height, left, drop] = [width, height, cell.before, drop].map(f64::from);
        Affine::new([width, 0.0, 0.0, -height, left, -drop])
    }
}

pub struct Glyph<'a> {
    pub code: u16,
    /// In thousandths of an em.
    pub width: f32,
    /// How far the file's glyph begins before the face's, in thousandths of an em.
    pub lead: f32,
    /// What it is copied as, unless a run states otherwise.
    text: &'a str,
    /// The same if it is one character, as nearly all are. The text lies in some earlier page, and
    /// fetching it from there for every glyph would be slow.
    character: Option<char>,
}

impl<'a> Glyph<'a> {
    /// Whether it is copied as `text`.
    #[inline]
    pub fn stands_for(&self, text: &str) -> bool {
        match self.character {
            Some(own) => only_character(text) == Some(own),
            None => self.text == text,
        }
    }

    fn set_text(&mut self, text: &'a str) {
        (self.text, self.character) = (text, only_character(text));
    }
}

#[inline]
fn only_character(text: &str) -> Option<char> {
    let mut characters = text.chars();
    characters.next().filter(|_| characters.as_str().is_empty())
}

/// The compressed streams of a font.
struct Subset {
    program: Vec<u8>,
    is_cff: bool,
    to_unicode: Vec<u8>,
}

impl<'a> Fonts<'a> {
    /// Notes the glyphs of a run.
    pub fn add(&mut self, run: &'a TextRun) {
        for piece @ Piece { glyphs, making, .. } in pieces(run) {
            let face = &run.face;
            let index = *self.indices.entry((face.clone(), making)).or_insert_with(|| {
                let (index, glyphs) = (self.list.len(), FxHashMap::default());
                self.list.push(Font {
                    index,
                    face,
                    making,
                    glyphs,
                    keys: Vec::new(),
                    subset: None,
                });
                index
            });
            let (font, key_of) = (&mut self.list[index], Key::maker(piece));
            let mut last_cluster = None;
            for glyph in glyphs.iter().filter(|glyph| glyph.id != 0) {
                let opens_cluster = last_cluster.replace(&glyph.range) != Some(&glyph.range);
                let text = if opens_cluster { run.text_of(glyph) } else { "" };
                font.add(key_of(glyph), text);
            }
        }
    }

    /// Cuts every font down to the glyphs noted, in parallel. With `maps_all`, as PDF/UA asks, even
    /// a glyph that only continues a cluster gets a character: an invisible one.
    pub fn cut(&mut self, maps_all: bool) {
        self.list.par_iter_mut().for_each(|font| font.subset = font.cut(maps_all));
    }

    /// The font that shows `piece`, unless it cannot be embedded.
    pub fn get(&self, piece: Piece) -> Option<&Font<'a>> {
        let index = *self.indices.get(&(piece.run.face.clone(), piece.making))?;
        Some(&self.list[index]).filter(|font| font.subset.is_some())
    }

    /// The families whose licence forbids embedding their outlines.
    pub fn restricted(&self) -> BTreeSet<String> {
        const LICENCE_BITS: u16 = 0xF;
        const RESTRICTED: u16 = 2;
        const BITMAPS_ONLY: u16 = 0x200;
        let is_restricted = |face: &&Face| {
            let flags = face.tables().and_then(|tables| Some(tables.os2().ok()?.fs_type()));
            flags.is_some_and(|flags| {
                flags & LICENCE_BITS == RESTRICTED || flags & BITMAPS_ONLY != 0
            })
        };
        self.list.iter().map(|font| font.face).filter(is_restricted).map(Face::family).collect()
    }

    /// Writes the fonts, and returns their objects by index.
    pub fn write(&self, file: &mut File) -> Vec<Option<Ref>> {
        self.list.iter().map(|font| Some(font.write(font.subset.as_ref()?, file))).collect()
    }
}

fn rank(text: &str) -> (bool, usize, &str) {
    (text.is_empty(), text.len(), text)
}

impl<'a> Font<'a> {
    /// Notes a glyph that stands for `text`.
    fn add(&mut self, key: Key, text: &'a str) {
        let known = self.glyphs.entry(key).or_insert_with(|| {
            self.keys.push(key);
            let (lead, width) = match key.fitting {
                Some(Fitting { cell, .. }) => (cell.before.into(), cell.advance.into()),
                None => (0.0, self.face.advance(key.id) * UNITS_PER_EM),
            };
            Glyph {
                code: self.keys.len() as u16,
                width,
                lead,
                text,
                character: only_character(text),
            }
        });
        // Of the texts that share a glyph, the shortest and lowest is the ordinary one.
        if !known.stands_for(text) && rank(text) < rank(known.text) {
            known.set_text(text);
        }
    }

    /// What finds the glyphs of `piece` among those that were noted.
    pub fn finder<'s>(
        &'s self,
        piece: Piece,
    ) -> impl Fn(&page::Glyph) -> &'s Glyph<'a> + use<'s, 'a> {
        let key_of = Key::maker(piece);
        move |glyph| &self.glyphs[&key_of(glyph)]
    }

    /// The glyphs after the missing one, in the order of their codes.
    fn in_order(&self) -> impl Iterator<Item = &Glyph<'a>> {
        self.keys.iter().map(|key| &self.glyphs[key])
    }

    /// The face's own glyphs as a font file, and whether that is in the Compact Font Format.
    fn copy(&self) -> Option<(Vec<u8>, bool)> {
        let (data, index) = self.face.data();
        let ids: Vec<u16> = self.keys.iter().map(|key| key.id).collect();
        let kept = GlyphRemapper::new_from_glyphs(&ids);
        let weight = self.face.variable_weight();
        let variations = weight.map(|weight| (subsetter::Tag::new(b"wght"), f32::from(weight)));
        // A font may come from the document, and a fault in cutting it must cost only itself.
        let subset = catch_unwind(AssertUnwindSafe(|| {
            subsetter::subset_with_variations(data, index, variations.as_slice(), &kept).ok()
        }));
        let subset = subset.ok()??;
        Some(match FontRef::new(&subset).ok()?.table_data(Tag::new(b"CFF ")) {
            Some(table) => (table.as_bytes().to_vec(), true),
            None => (subset, false),
        })
    }

    /// The glyphs within their cells, as a font in the Compact Font Format.
    fn redraw(&self) -> Option<Vec<u8>> {
        /// Fewer glyphs than this are not worth handing to another thread.
        const LEAST_SHARE: usize = 24;
        let draw = |&Key { id, fitting }: &Key| {
            let fitting = fitting?;
            let (outline, transform) = (self.face.outline(id), fitting.transform());
            let placed = outline.iter().map(|element| transform * element);
            Some(cff::Program::new(placed, fitting.cell.advance.into()))
        };
        let keys = self.keys.par_iter().with_min_len(LEAST_SHARE);
        let programs: Vec<_> = keys.map(draw).collect::<Option<_>>()?;
        let has_codes_for_all = programs.len() < usize::from(u16::MAX);
        has_codes_for_all.then(|| cff::font(&self.name(), &programs))
    }

    fn cut(&self, maps_all: bool) -> Option<Subset> {
        let (program, is_cff) = match self.making {
            Making::Copied => self.copy()?,
            Making::Redrawn => (self.redraw()?, true),
        };
        let mut to_unicode = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        for glyph in self.in_order().filter(|glyph| maps_all || !glyph.text.is_empty()) {
            let text = if glyph.text.is_empty() { WORD_JOINER } else { glyph.text };
            to_unicode.pair_with_multiple(glyph.code, text.chars());
        }
        Some(Subset {
            program: deflate(&program),
            is_cff,
            to_unicode: deflate(&to_unicode.finish()),
        })
    }

    fn write(&self, subset: &Subset, file: &mut File) -> Ref {
        let [id, descendant, descriptor, program, to_unicode] = [(); 5].map(|()| file.reserve());
        let name = self.name();
        let (name, pdf) = (Name(name.as_bytes()), &mut file.pdf);
        pdf.type0_font(id)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(descendant)
            .to_unicode(to_unicode);
        pdf.stream(to_unicode, &subset.to_unicode).filter(Filter::FlateDecode);

        let mut font = pdf.cid_font(descendant);
        font.base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
        if subset.is_cff {
            font.subtype(CidFontType::Type0);
        } else {
            font.subtype(CidFontType::Type2).cid_to_gid_map_predefined(Name(b"Identity"));
        }
        font.widths().consecutive(1, self.in_order().map(|glyph| glyph.width));
        font.finish();

        let key = Name(if subset.is_cff { b"FontFile3" } else { b"FontFile2" });
        describe(self.face, pdf.font_descriptor(descriptor).name(name)).pair(key, program);
        let mut stream = pdf.stream(program, &subset.program);
        stream.filter(Filter::FlateDecode);
        if subset.is_cff {
            stream.pair(Name(b"Subtype"), Name(b"CIDFontType0C"));
        }
        id
    }

    /// The face's PostScript name, after the six capitals that tell one subset from another.
    fn name(&self) -> String {
        const LONGEST: usize = 63;
        let hash = Fingerprint::of(&self.keys).to_le_bytes();
        let tag = hash[..6].iter().map(|byte| char::from(b'A' + byte % 26));
        let own = self.face.name(StringId::POSTSCRIPT_NAME).unwrap_or_else(|| "Unnamed".into());
        let weight = self.face.variable_weight().map(|weight| format!("_{weight}wght"));
        let own = own + &weight.unwrap_or_default();
        tag.chain(['+']).chain(own.chars().filter(char::is_ascii_graphic).take(LONGEST)).collect()
    }
}

/// States the measures by which viewers select text.
fn describe<'d, 'c>(face: &Face, out: &'d mut FontDescriptor<'c>) -> &'d mut FontDescriptor<'c> {
    let Some(tables) = face.tables() else { return out };
    let size = skrifa::instance::Size::new(UNITS_PER_EM);
    let metrics = tables.metrics(size, skrifa::instance::LocationRef::default());
    let typographic = tables.os2().ok().map(|os2| [os2.s_typo_ascender(), os2.s_typo_descender()]);
    let [ascent, descent] = typographic.map_or([metrics.ascent, metrics.descent], |units| {
        units.map(|units| f32::from(units) * face.unit() * UNITS_PER_EM)
    });
    let bounds = metrics.bounds.unwrap_or_default();
    let mut flags = FontFlags::SYMBOLIC;
    flags.set(FontFlags::FIXED_PITCH, metrics.is_monospace);
    flags.set(FontFlags::ITALIC, metrics.italic_angle != 0.0);
    flags.set(FontFlags::SERIF, face.family().contains("Serif"));
    out.flags(flags)
        .bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max))
        .italic_angle(metrics.italic_angle)
        .ascent(ascent)
        .descent(descent)
        .cap_height(metrics.cap_height.unwrap_or(ascent))
        // No table has the width of the stems, which is about a fifth of the weight.
        .stem_v(tables.attributes().weight.value() / 5.0)
}

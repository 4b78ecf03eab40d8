//! One face of a font file.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, Mutex, PoisonError};

use kurbo::BezPath;
use skrifa::raw::TableProvider;
use skrifa::raw::model::Font;
use skrifa::raw::model::glyph::outline::{DrawMemory, DrawOptions, PathSink};
use skrifa::string::StringId;
use skrifa::{FontRef, GlyphId, MetadataProvider, Tag};

/// The axis along which a variable font grows bolder, and the usual weights on it.
pub(super) const WEIGHT_AXIS: Tag = Tag::new(b"wght");
pub(super) const NORMAL: u16 = 400;
pub(super) const BOLD: u16 = 700;

/// The bytes of a font file.
pub type FontData = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// One font file's face. Cheap to clone; compares and hashes by identity.
#[derive(Clone)]
pub struct Face(Arc<Parsed>);

struct Parsed {
    data: FontData,
    index: u32,
    font: Font,
    /// Ems to a font unit.
    unit: f32,
    space: Option<u16>,
    bounds: kurbo::Rect,
    /// The weight that it is set to, if it is an instance of a variable font.
    weight: Option<u16>,
    /// The instances that have been made of it, so that each is one face.
    instances: Mutex<Vec<Face>>,
}

impl Face {
    /// The face at `index` of a TrueType or OpenType file, if it has outlines and characters.
    pub(super) fn new(data: FontData, index: u32) -> Option<Self> {
        FontRef::from_index((*data).as_ref(), index).ok()?.outline_glyphs().format()?;
        let font = Font::new(data.clone(), index).filter(|font| font.charmap().has_unicode())?;
        Some(Self::parsed(data, index, font, None))
    }

    fn parsed(data: FontData, index: u32, font: Font, weight: Option<u16>) -> Self {
        let unit = 1.0 / f32::from(font.units_per_em().max(1));
        let space = glyph_in(&font, ' ');
        let corners = font
            .tables()
            .head()
            .map_or([0; 4], |head| [head.x_min(), head.y_min(), head.x_max(), head.y_max()]);
        let [left, bottom, right, top] = corners.map(|units| f64::from(f32::from(units) * unit));
        Self(Arc::new(Parsed {
            bounds: kurbo::Rect::new(left, -top, right, -bottom),
            data,
            index,
            font,
            unit,
            space,
            weight,
            instances: Mutex::default(),
        }))
    }

    /// The face set to the nearest that it has to `weight`, if it is variable.
    pub(super) fn at_weight(&self, weight: u16) -> Option<Self> {
        let Parsed { data, index, font, instances, .. } = &*self.0;
        let axis = font.axes().get_by_tag(WEIGHT_AXIS)?;
        let weight = weight.min(axis.max_value() as u16).max(axis.min_value() as u16);
        let mut instances = instances.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = instances.iter().find(|face| face.0.weight == Some(weight)) {
            return Some(known.clone());
        }
        let font = font.instance_builder().variations([(WEIGHT_AXIS, f32::from(weight))]).build();
        instances.push(Self::parsed(Arc::clone(data), *index, font, Some(weight)));
        instances.last().cloned()
    }

    /// The weight that it is set to, if it is an instance of a variable font.
    pub fn variable_weight(&self) -> Option<u16> {
        self.0.weight
    }

    /// The font file and the face's position in it.
    pub fn data(&self) -> (&[u8], u32) {
        ((*self.0.data).as_ref(), self.0.index)
    }

    /// The file's tables, unparsed.
    pub fn tables(&self) -> Option<FontRef<'_>> {
        let (data, index) = self.data();
        FontRef::from_index(data, index).ok()
    }

    /// The parsed font, for its tables and for shaping.
    pub fn font(&self) -> &Font {
        &self.0.font
    }

    /// The family's name, in English if it has one.
    pub fn family(&self) -> String {
        // The plain family name of a variable font may include its default weight.
        let typographic = self.0.weight.and_then(|_| self.name(StringId::TYPOGRAPHIC_FAMILY_NAME));
        typographic.or_else(|| self.name(StringId::FAMILY_NAME)).unwrap_or_default()
    }

    /// One of its names, in English if it has that.
    pub fn name(&self, id: StringId) -> Option<String> {
        Some(self.0.font.names().get(id)?.english_or_first()?.name().chars().collect())
    }

    /// Ems to a font unit.
    pub fn unit(&self) -> f32 {
        self.0.unit
    }

    /// The glyph of a character, if the face has one.
    pub fn glyph(&self, c: char) -> Option<u16> {
        glyph_in(&self.0.font, c)
    }

    /// The glyph of the space.
    pub fn space(&self) -> Option<u16> {
        self.0.space
    }

    /// A glyph's own advance, in ems.
    pub fn advance(&self, glyph: u16) -> f32 {
        self.0.font.glyph_metrics().h_advance(glyph.into()) * self.0.unit
    }

    /// The box around a glyph's ink in ems, with `y` growing downwards.
    pub fn bounds(&self, glyph: u16) -> kurbo::Rect {
        kurbo::Shape::bounding_box(&self.outline(glyph))
    }

    /// The box that the face says all its glyphs lie in, in ems with `y` growing downwards.
    pub fn bounds_of_all(&self) -> kurbo::Rect {
        self.0.bounds
    }

    /// The height of the ascenders and descenders together, in ems.
    pub(super) fn height(&self) -> f32 {
        let line = self.0.font.metrics().scaled_f32(1.0).h_line();
        line.map_or(1.0, |line| line.ascender - line.descender)
    }

    /// The gap that the face asks for between two lines, in ems.
    pub(super) fn line_gap(&self) -> f32 {
        self.0.font.metrics().scaled_f32(1.0).h_line().map_or(0.0, |line| line.line_gap)
    }

    /// A glyph's outline in ems, with `y` growing downwards.
    pub fn outline(&self, glyph: u16) -> BezPath {
        /// Room for the outline of a usual Hangul syllable.
        const USUAL_ELEMENTS: usize = 64;
        let mut pen =
            Pen { path: BezPath::with_capacity(USUAL_ELEMENTS), unit: self.0.unit.into() };
        let outline = self.0.font.outline_glyphs().get(GlyphId::from(glyph));
        let drawn = outline.and_then(|outline| {
            outline.draw(&DrawOptions::new(), DrawMemory::Scratch, &mut pen).ok()
        });
        drawn.map(|_| pen.path).unwrap_or_default()
    }
}

fn glyph_in(font: &Font, c: char) -> Option<u16> {
    font.charmap().map_unicode(c)?.to_u32().try_into().ok().filter(|&id| id != 0)
}

impl PartialEq for Face {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Face {}

impl Hash for Face {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl fmt::Debug for Face {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Face({})", self.family())
    }
}

/// Collects an outline, turning font units into ems and `y` downwards.
struct Pen {
    path: BezPath,
    unit: f64,
}

impl Pen {
    fn point(&self, x: f32, y: f32) -> kurbo::Point {
        kurbo::Point::new(f64::from(x) * self.unit, -f64::from(y) * self.unit)
    }
}

impl PathSink for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.point(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.point(x, y));
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.path.quad_to(self.point(cx, cy), self.point(x, y));
    }

    fn curve_to(&mut self, ax: f32, ay: f32, bx: f32, by: f32, x: f32, y: f32) {
        self.path.curve_to(self.point(ax, ay), self.point(bx, by), self.point(x, y));
    }

    fn close(&mut self) {
        self.path.close_path();
    }
}

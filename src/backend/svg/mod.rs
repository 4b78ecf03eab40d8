//! SVG: one self-contained file a page, which needs no fonts.
//!
//! Glyphs are outlines, each defined once. Invisible text lies over them, to be selected and found.

mod image;
mod link;
pub mod markup;
mod outlines;
mod shape;
mod text;

use rustc_hash::FxHashMap;

pub use link::Bookmarks;
use markup::{Escaped, Matrix, PathData, put};
use outlines::FittedGlyph;
pub use outlines::Outlines;

use super::{MITER_LIMIT, as_translation, is_drawable, sheet_size};
use crate::backend::decimal::Decimal;
use crate::backend::fingerprint::Fingerprint;
use crate::bitmap::{Bitmap, BitmapError};
use crate::page::{Affine, FillRule, Frame, Group, Item, Page, Tag, Vec2};
use crate::warning::Warning;

/// Stands for the page's id prefix until the page is complete. Escaped text never holds it.
const PREFIX: char = '\u{1}';

/// Writes the page that is number `position` of its document.
pub fn write(
    page: &Page,
    position: usize,
    title: &str,
    bookmarks: &Bookmarks,
    outlines: &Outlines,
) -> (String, Vec<Warning>) {
    let mut writer = Writer::new(outlines);
    writer.frame(&page.frame, Vec2::ZERO);
    writer.end_line();
    link::write(&mut writer.body, page, position, bookmarks);

    // Ids come from the content, so that pages inlined into one HTML page do not share any.
    let Writer { defs, body, warnings, .. } = writer;
    let prefix = format!("p{:010x}-", Fingerprint::of((title, &defs, &body, position)) >> 24);

    let size = sheet_size(page);
    let (width, height) = (Decimal::<2>::of(size.width), Decimal::<2>::of(size.height));
    // The prefixes make the body about a third longer.
    let mut svg = String::with_capacity((defs.len() + body.len()) * 3 / 2);
    put!(svg, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" "#);
    put!(svg, r#"viewBox="0 0 {width} {height}" stroke-miterlimit="{MITER_LIMIT}">"#);
    if !title.trim().is_empty() {
        put!(svg, "\n<title>{}</title>", Escaped(title.trim()));
    }
    svg.push_str("\n<defs>\n");
    push_with_prefix(&mut svg, &defs, &prefix);
    put!(svg, "</defs>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n");
    push_with_prefix(&mut svg, &body, &prefix);
    svg.push_str("</svg>\n");
    (svg, warnings)
}

/// Adds `part` with `prefix` in place of each [`PREFIX`].
fn push_with_prefix(svg: &mut String, part: &str, prefix: &str) {
    let mut start = 0;
    for at in memchr::memchr_iter(PREFIX as u8, part.as_bytes()) {
        svg.extend([&part[start..at], prefix]);
        start = at + PREFIX.len_utf8();
    }
    svg.push_str(&part[start..]);
}

/// Writes one page. Moves are folded into coordinates, so most groups leave no element.
struct Writer<'a> {
    outlines: &'a Outlines,
    defs: String,
    body: String,
    /// The invisible text of the current line.
    line: Vec<text::Span>,
    in_line: bool,
    last_id: u32,
    /// Blank glyphs have no id.
    glyphs: FxHashMap<FittedGlyph, Option<u32>>,
    images: FxHashMap<Bitmap, Result<u32, BitmapError>>,
    warnings: Vec<Warning>,
}

impl<'a> Writer<'a> {
    fn new(outlines: &'a Outlines) -> Self {
        Self {
            outlines,
            defs: String::new(),
            body: String::new(),
            line: Vec::new(),
            in_line: false,
            last_id: 0,
            glyphs: FxHashMap::default(),
            images: FxHashMap::default(),
            warnings: Vec::new(),
        }
    }

    fn new_id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    fn frame(&mut self, frame: &Frame, offset: Vec2) {
        for item in &frame.items {
            match item {
                Item::Group(group) => self.group(group, offset),
                Item::Text(run) => self.text(run, offset),
                Item::Shape(shape) => self.shape(shape, offset),
                Item::Image(image) => self.image(image, offset),
                Item::Link(_) | Item::Anchor(_) | Item::Warning(_) => {}
            }
        }
    }

    fn group(&mut self, group: &Group, offset: Vec2) {
        let transform = group.transform.then_translate(offset);
        if !is_drawable(transform) {
            return;
        }
        let folded = as_translation(transform);
        let offset = folded.unwrap_or(Vec2::ZERO);
        let has_element = folded.is_none() || group.clip.is_some() || group.opacity < 1.0;
        let is_line = matches!(group.tag, Some(Tag::Line(_)));
        if has_element || is_line {
            self.end_line();
        }
        if has_element {
            self.open_group(group, folded.is_none().then_some(transform), offset);
        }
        let was_in_line = self.in_line;
        self.in_line |= is_line;
        self.frame(&group.frame, offset);
        self.in_line = was_in_line;
        if has_element || is_line {
            self.end_line();
        }
        if has_element {
            self.body.push_str("</g>\n");
        }
    }

    fn open_group(&mut self, group: &Group, transform: Option<Affine>, offset: Vec2) {
        self.body.push_str("<g");
        if let Some(transform) = transform {
            put!(self.body, r#" transform="{}""#, Matrix(transform));
        }
        if let Some(clip) = &group.clip {
            let id = self.new_id();
            let path = clip.geometry.to_path();
            let rule = if clip.rule == FillRule::EvenOdd { r#" clip-rule="evenodd""# } else { "" };
            put!(self.defs, r#"<clipPath id="{PREFIX}{id}"><path d=""#);
            PathData::<2>(&path, Affine::translate(offset)).push_to(&mut self.defs);
            put!(self.defs, "\"{rule}/></clipPath>\n");
            put!(self.body, r#" clip-path="url(#{PREFIX}{id})""#);
        }
        if group.opacity < 1.0 {
            put!(self.body, r#" opacity="{}""#, Decimal::<3>::of(group.opacity));
        }
        self.body.push_str(">\n");
    }
}

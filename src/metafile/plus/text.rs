//! Fonts, string formats, and the records that draw text.

use std::f64::consts::FRAC_PI_2;
use std::ops::RangeInclusive;

use unicode_linebreak::linebreaks;

use super::brush::Brush;
use super::record::{Record, Unit, float, matrix, point, rect};
use super::{Object, Player};
use crate::metafile::device::Device;
use crate::metafile::text::{self, BASELINE, Text};
use crate::page::{Affine, FillRule, Point, Rect};
use crate::parse::bytes::{Bytes, Flags};

/// The most UTF-16 units of a font's name that are read.
const MAX_NAME: usize = 64;
/// A line may be this much wider than its box before it is broken, since the box was often
/// measured to fit the text exactly, in a font that we may not have.
const LEEWAY: f64 = 1.1;
/// The ratios of a letter's room to its width that are no choice of the writer's: the two stock
/// formats have 1 and 1.03.
const USUAL_TRACKING: RangeInclusive<f64> = 0.99..=1.04;

pub struct Font {
    name: String,
    em: f64,
    unit: Unit,
    /// Bold, italic, underlined and struck out.
    style: [bool; 4],
}

impl Font {
    pub fn read(data: Bytes) -> Self {
        let data = &mut data.at(4);
        let (em, unit, style) = (float(data).abs(), Unit::new(data.u32()), data.flags());
        let (_reserved, length) = (data.u32(), data.u32() as usize);
        let name = data.utf16(length.min(MAX_NAME));
        Self { name, em, unit, style: [0, 1, 2, 3].map(|bit| style.has(bit)) }
    }
}

/// How a string is laid out in its box.
#[derive(Clone, Copy)]
pub struct Format {
    vertical: bool,
    wraps: bool,
    clips: bool,
    /// The share of the spare room that lies before a line, and before the first line.
    alignment: [f64; 2],
    /// Before and after each line, in ems.
    margins: [f64; 2],
    /// The letters are set clearly closer or wider than the font has them.
    is_tracked: bool,
    /// Text that does not fit ends in an ellipsis.
    has_ellipsis: bool,
    /// An `&` marks the next letter as the key of a menu.
    has_hot_keys: bool,
}

impl Default for Format {
    fn default() -> Self {
        Self {
            vertical: false,
            wraps: true,
            clips: true,
            alignment: [0.0; 2],
            margins: [1.0 / 6.0; 2],
            is_tracked: false,
            has_ellipsis: false,
            has_hot_keys: false,
        }
    }
}

impl Format {
    pub fn read(data: Bytes) -> Self {
        let flags = data.at(4).flags();
        let [along, across] = [12, 16].map(|at| f64::from(data.at(at).u32().min(2)) / 2.0);
        let tracking = float(&mut data.at(44));
        let (vertical, from_right) = (flags.has(1), flags.has(0));
        Self {
            vertical,
            wraps: !flags.has(12),
            clips: !flags.has(14),
            alignment: [
                if from_right && !vertical { 1.0 - along } else { along },
                if vertical && !from_right { 1.0 - across } else { across },
            ],
            margins: [36, 40].map(|at| float(&mut data.at(at))),
            is_tracked: tracking > 0.0 && !USUAL_TRACKING.contains(&tracking),
            has_ellipsis: matches!(data.at(48).u32(), 3..=5),
            has_hot_keys: data.at(32).u32() != 0,
        }
    }

    /// What would show in `string` and is not drawn.
    fn left_out(self, string: &str, overflows: bool) -> impl Iterator<Item = &'static str> {
        let settings = [
            (string.contains('\t'), "the width of a tab"),
            (self.is_tracked, "the spacing of letters"),
            (self.has_ellipsis && overflows, "the ellipsis of a text that does not fit"),
            (self.has_hot_keys && string.contains('&'), "the underline of a menu's key"),
        ];
        settings.into_iter().filter_map(|(shows, what)| shows.then_some(what))
    }
}

impl Player {
    /// Selects the font and the brush of a text record, and gives the em in world units.
    fn select_font(&self, record: &mut Record, vertical: bool, device: &mut Device) -> Option<f64> {
        let (font, brush) =
            (self.object(record.object().into(), device)?, self.brush(record, device)?);
        let (Object::Font(font), Object::Brush(brush)) = (&*font, &*brush) else { return None };
        if !matches!(brush, Brush::Solid(_)) {
            device.warn("the gradient or pattern within letters");
        }
        let em = match font.unit {
            Unit::World => font.em,
            unit => font.em * unit.pixels(self.dpi).y / self.graphics.page_unit.pixels(self.dpi).y,
        };
        let state = &mut device.state;
        state.font = text::Font::named(&font.name, em, font.style, vertical);
        (state.text_color, state.opaque) = (brush.color(), false);
        (em > 0.0 && device.transform().determinant().is_normal()).then_some(em)
    }

    pub(super) fn draw_string(&self, mut record: Record, device: &mut Device) {
        let number = u8::try_from(record.body.at(4).u32()).ok();
        let format =
            match number.and_then(|number| self.objects.get(&number)).map(|object| &**object) {
                Some(Object::Format(format)) => *format,
                _ => Format::default(),
            };
        let Some(em) = self.select_font(&mut record, format.vertical, device) else { return };
        let body = &mut record.body;
        let (_format, length, mut area) = (body.u32(), body.u32(), rect(body));
        let string = body.utf16(length as usize);
        if !device.afford(string.len()) {
            return;
        }
        let (world, clip) = (device.state.mapping.world, device.state.clip.clone());
        if format.clips && area.width() > 0.0 && area.height() > 0.0 {
            // The clip has the same leeway as the lines, so that it does not cut them.
            let spare = area.size() * (LEEWAY - 1.0);
            let shown = device.area(area.inflate(spare.width, spare.height));
            device.state.clip.intersect(shown, FillRule::NonZero);
        }
        if format.vertical {
            device.state.mapping.world = world * Affine::rotate(FRAC_PI_2);
            area = Rect::new(area.y0, -area.x1, area.y1, -area.x0);
        }

        // A box without a width or a height is a point that the text is aligned to.
        let [before, after] = format.margins.map(|margin| margin * em);
        let room = area.width() - before - after;
        let limit = if format.wraps && area.width() > 0.0 { room * LEEWAY } else { f64::INFINITY };
        let font = device.font_id();
        let fonts = device.fonts;
        let width = |text: &str| -> f64 {
            text.chars().map(|c| f64::from(fonts.glyph(font, c).advance) * em).sum()
        };
        let lines: Vec<&str> =
            string.lines().flat_map(|line| wrapped(line, limit, width)).collect();
        let pitch = f64::from(fonts.line_height(font)) * em;
        let is_too_wide =
            area.width() > 0.0 && lines.iter().any(|line| width(line) > room * LEEWAY);
        let is_too_high = lines.len() > 1
            && area.height() > 0.0
            && pitch * lines.len() as f64 > area.height() * LEEWAY;
        format.left_out(&string, is_too_wide || is_too_high).for_each(|what| device.warn(what));
        let mut y = area.y0 + (area.height() - pitch * lines.len() as f64) * format.alignment[1];
        device.state.text_align = 0;
        for line in lines {
            let x = area.x0 + before + (room - width(line)) * format.alignment[0];
            show(line.chars(), Point::new(x, y), Vec::new(), device);
            y += pitch;
        }
        (device.state.mapping.world, device.state.clip) = (world, clip);
    }

    /// Draws characters that each have a position of their own, on the baseline.
    pub(super) fn draw_driver_string(&self, mut record: Record, device: &mut Device) {
        let options: Flags = record.body.at(4).flags();
        let (has_characters, vertical, only_first_placed) =
            (options.has(0), options.has(1), options.has(2));
        if !has_characters {
            return device.warn("text that is stored as glyph numbers");
        }
        if self.select_font(&mut record, false, device).is_none() {
            return;
        }
        let body = &mut record.body;
        let (_options, has_matrix, count) = (body.u32(), body.u32() != 0, body.u32());
        let units = body.take((count as usize).saturating_mul(2));
        let matrix_bytes = if has_matrix { 24 } else { 0 };
        let positions = body
            .take(body.len().saturating_sub(matrix_bytes).min(units.len() * 4))
            .list(count, point);
        let Some(&first) = positions.first() else { return };
        let world = device.state.mapping.world;
        if has_matrix {
            device.state.mapping.world = world * matrix(body);
        }
        device.state.text_align = BASELINE;
        if only_first_placed {
            if vertical {
                device.warn("the downward direction of a text");
            }
            show(units.chars(), first, Vec::new(), device);
        } else {
            // A character of two units has two positions, of which the first counts.
            let mut unit = 0;
            let placed = units.chars().map_while(|c| {
                unit += c.len_utf16();
                Some((c, *positions.get(unit - c.len_utf16())?))
            });
            for line in placed.collect::<Vec<_>>().chunk_by(|a, b| a.1.y == b.1.y) {
                let advances = line.windows(2).map(|pair| pair[1].1.x - pair[0].1.x).collect();
                show(line.iter().map(|placed| placed.0), line[0].1, advances, device);
            }
        }
        device.state.mapping.world = world;
    }
}

fn show(chars: impl Iterator<Item = char>, origin: Point, advances: Vec<f64>, device: &mut Device) {
    if device.admit() {
        let chars = chars.map(|c| (device.state.font.character(c), 1)).collect();
        device.text(&Text { origin, options: 0, rect: None, chars, advances });
    }
}

/// Breaks a paragraph into lines that are no wider than `limit`, unless one word is.
fn wrapped(paragraph: &str, limit: f64, width: impl Fn(&str) -> f64) -> Vec<&str> {
    let (mut lines, mut start, mut end, mut used) = (Vec::new(), 0, 0, 0.0);
    for (next, _) in linebreaks(paragraph) {
        let word = &paragraph[end..next];
        if end > start && used + width(word.trim_end()) > limit {
            lines.push(paragraph[start..end].trim_end());
            (start, used) = (end, 0.0);
        }
        (end, used) = (next, used + width(word));
    }
    lines.push(paragraph[start..].trim_end());
    lines
}

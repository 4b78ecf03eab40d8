//! Characters that are set as one: shaped clusters, overlapped characters and ruby.

use crate::font::script_of;
use crate::geometry::ascent;
use crate::layout::context::Engine;
use crate::model::{Align, CharShape, Color, Hu, Id, Overlap, Ruby};
use crate::page::{PlainText, Vec2};

/// The size of an annotation that gives none, in percent of its base.
const RUBY_SIZE: u32 = 50;
/// Each step of the size of framed characters is this many percent.
const OVERLAP_STEP: i32 = 10;
/// The share of a frame's width that the characters in it may take.
const FRAME_ROOM: f64 = 0.72;

/// Characters that take the place of one in a line.
#[derive(Debug, Default)]
pub struct Compound {
    pub set: PlainText,
    /// The room that it needs over and under the characters' box.
    pub above: Hu,
    pub below: Hu,
}

impl Compound {
    pub fn width(&self) -> Hu {
        Hu::from_pt(self.set.width)
    }

    /// Nothing yet, in a space that is `width` wide.
    fn empty(width: Hu) -> Self {
        Self { set: PlainText { width: width.pt(), ..PlainText::default() }, ..Self::default() }
    }

    /// Plain text on one line, at `percent` of its shape's size.
    fn line(
        engine: &Engine,
        text: &str,
        shape: Id<CharShape>,
        percent: i32,
        color: Option<Color>,
    ) -> Self {
        let color = color.unwrap_or(engine.document.char_shapes[shape].color);
        let look = |c| engine.styles.character(shape, script_of(c)).scaled(percent).look(color);
        let set = PlainText::set(engine.fonts, text, look, |_, width| Hu::from_pt(width).pt());
        Self { set, ..Self::default() }
    }

    /// Lays `other` over this one, moved by `x` and `y`.
    fn overlay(&mut self, other: Self, x: Hu, y: Hu) {
        self.set.overlay(other.set, Vec2::new(x.pt(), y.pt()));
    }

    /// Text with its annotation, which makes the line higher.
    pub fn ruby(engine: &Engine, shape: Id<CharShape>, ruby: &Ruby) -> Self {
        let size = engine.document.char_shapes[shape].size;
        let percent =
            if ruby.size_ratio == 0 { RUBY_SIZE } else { ruby.size_ratio.min(100) } as i32;
        let small = size.percent(percent);
        // The annotation has the look of its style, but its size comes from its base.
        let own = ruby
            .style
            .and_then(|id| engine.document.styles.get(id))
            .map_or(shape, |style| style.char_shape);
        let percent = small.scale(100, engine.document.char_shapes[own].size.0).0;
        let base = Self::line(engine, &ruby.base, shape, 100, None);
        let note = Self::line(engine, &ruby.annotation, own, percent, None);

        let mut both = Self::empty(base.width().max(note.width()));
        let y = if ruby.below {
            both.below = small;
            size - ascent(size) + ascent(small)
        } else {
            both.above = small;
            ascent(small) - small - ascent(size)
        };
        for (part, y) in [(base, Hu::ZERO), (note, y)] {
            let spare = both.width() - part.width();
            let x = match ruby.align {
                Align::Left => Hu::ZERO,
                Align::Right => spare,
                _ => spare / 2,
            };
            both.overlay(part, x, y);
        }
        both
    }

    /// Characters on top of each other, or side by side in a frame.
    pub fn overlap(engine: &Engine, shape: Id<CharShape>, overlap: &Overlap) -> Self {
        let shape_at = |at: usize| overlap.char_shapes.get(at).copied().flatten().unwrap_or(shape);
        let mut layers = Vec::new();
        let (text, mut percent, mut color) = (overlap.text.as_str(), 100, None);
        if let Some(sign) = overlap.frame.sign() {
            layers.push((
                Self::line(engine, sign.encode_utf8(&mut [0; 4]), shape_at(0), 100, None),
                100,
            ));
            percent = (100 + OVERLAP_STEP * i32::from(overlap.size_step)).max(OVERLAP_STEP);
            color = overlap.frame.is_filled().then_some(Color::WHITE);
        }
        match layers.first().map(|(frame, _)| frame.width()) {
            Some(room) if overlap.spread => {
                let inner = Self::line(engine, text, shape_at(0), percent, color);
                layers.push((inner.squeezed(room.pt() * FRAME_ROOM), percent));
            }
            _ => layers.extend(text.chars().enumerate().map(|(at, c)| {
                (
                    Self::line(engine, c.encode_utf8(&mut [0; 4]), shape_at(at), percent, color),
                    percent,
                )
            })),
        }
        let size = engine.document.char_shapes[shape_at(0)].size;
        let width = layers.iter().map(|(layer, _)| layer.width()).max().unwrap_or_default();
        let mut all = Self::empty(width);
        for (layer, percent) in layers {
            // All layers have the same middle.
            let (x, rise) =
                ((width - layer.width()) / 2, (ascent(size) - size / 2).percent(100 - percent));
            all.overlay(layer, x, -rise);
        }
        all
    }

    /// This compound, narrowed if it is more than `room` points wide.
    fn squeezed(mut self, room: f64) -> Self {
        let factor = room / self.width().pt();
        if factor < 1.0 {
            for part in &mut self.set.glyphs {
                part.offset.x *= factor;
                part.style.scale_x *= factor as f32;
            }
            self.set.width = room;
        }
        self
    }
}

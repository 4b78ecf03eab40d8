//! The labels of data points.

use super::data::{Font, LabelPosition, Series, Side};
use super::number::Format;
use super::painter::{CENTRED, Painter};
use crate::page::{Color, Point, Vec2};

/// From a label to what it labels, in ems.
const GAP: f64 = 0.35;

/// A label that waits for everything else to be drawn.
pub struct Label<'a> {
    text: String,
    font: &'a Font,
    /// The colour that its number format gives it.
    color: Option<Color>,
    at: Point,
    /// The way it lies from `at`; zero to lie on it.
    way: Vec2,
}

impl Series {
    /// The label of a point that reaches from `base` to `end`, if it has one. It lies at
    /// `usual` unless the series says otherwise, and is `share` of a pie.
    pub fn label(
        &self,
        index: usize,
        [base, end]: [Point; 2],
        usual: LabelPosition,
        share: Option<f64>,
    ) -> Option<Label<'_>> {
        let labels = self.labels.as_ref().filter(|labels| !labels.hidden.contains(&index))?;
        // Where a label shows both, a format with a percent sign is meant for the percentage.
        let share = share.filter(|_| labels.percent);
        let own = labels.format.as_ref();
        let for_share = own.filter(|format| share.is_some() && format.is_percent());
        let source = self.point_formats.get(&index).unwrap_or(&self.format);
        let format = own.filter(|_| for_share.is_none()).unwrap_or(source);
        let value = self.value(index).filter(|_| labels.value);
        let bubble = self.bubbles.get(index).copied().flatten().filter(|_| labels.bubble_size);
        let parts = [
            labels.series_name.then(|| self.name.clone()),
            labels.category.then(|| self.category(index)),
            value.map(|value| format.write(value)),
            bubble.map(|size| own.unwrap_or(&Format::default()).write(size)),
            // A negative value has a slice of its size, and keeps its sign in the label.
            share
                .map(|share| share.copysign(self.value(index).unwrap_or(1.0)))
                .map(|share| for_share.unwrap_or(&Format::percent()).write(share)),
        ];
        let color = value.and_then(|value| format.color(value));
        let separator =
            labels.separator.as_deref().unwrap_or(if labels.percent { "\n" } else { ", " });
        let text = Vec::from_iter(parts.into_iter().flatten()).join(separator);
        let outwards = if base == end { Vec2::new(0.0, -1.0) } else { (end - base).normalize() };
        let (at, way) = match labels.position.unwrap_or(usual) {
            LabelPosition::Centre => (base.midpoint(end), Vec2::ZERO),
            LabelPosition::InsideEnd => (end, -outwards),
            LabelPosition::InsideBase => (base, outwards),
            LabelPosition::OutsideEnd => (end, outwards),
            LabelPosition::Beside(Side::Left) => (end, Vec2::new(-1.0, 0.0)),
            LabelPosition::Beside(Side::Right) => (end, Vec2::new(1.0, 0.0)),
            LabelPosition::Beside(Side::Top) => (end, Vec2::new(0.0, -1.0)),
            LabelPosition::Beside(Side::Bottom) => (end, Vec2::new(0.0, 1.0)),
        };
        (!text.is_empty()).then_some(Label { text, font: &labels.font, color, at, way })
    }
}

pub fn draw(painter: &mut Painter, point_labels: Vec<Label>) {
    for Label { text, font, color, at, way } in point_labels {
        let font = &Font { color: color.unwrap_or(font.color), ..font.clone() };
        painter.text(&text, font, at + way * GAP * font.size, CENTRED - way / 2.0);
    }
}

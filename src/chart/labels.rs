//! The labels of data points.

use super::data::{Font, LabelPosition, Series, Side};
use super::number;
use super::painter::{CENTRED, Painter};
use crate::page::{Point, Vec2};

/// From a label to what it labels, in ems.
const GAP: f64 = 0.35;

/// A label that waits for everything else to be drawn.
pub struct Label<'a> {
    text: String,
    font: &'a Font,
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
        let own_format = labels.format.as_deref();
        let percent_format = own_format.filter(|format| format.contains('%')).unwrap_or("0%");
        let parts = [
            labels.series_name.then(|| self.name.clone()),
            labels.category.then(|| self.category(index)),
            self.value(index)
                .filter(|_| labels.value)
                .map(|value| number::format(value, own_format.unwrap_or(&self.format))),
            share.filter(|_| labels.percent).map(|share| number::format(share, percent_format)),
        ];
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
        (!text.is_empty()).then_some(Label { text, font: &labels.font, at, way })
    }
}

pub fn draw(painter: &mut Painter, point_labels: Vec<Label>) {
    for Label { text, font, at, way } in point_labels {
        painter.text(&text, font, at + way * GAP * font.size, CENTRED - way / 2.0);
    }
}

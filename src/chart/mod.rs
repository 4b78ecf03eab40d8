//! Charts, drawn from their data in Hancom's default style.
//!
//! [`xml`] and [`legacy`] fill the [`data`] types. The title and the [`legend`] take their
//! room first; the rest goes to a [`pie`], a [`radar`] or the [`axes`] of any other kind.

mod axes;
mod bars;
mod data;
mod grid;
mod labels;
mod legacy;
mod legend;
mod lines;
mod number;
mod painter;
mod pie;
mod radar;
mod regression;
mod scale;
mod statistics;
mod timeline;
mod xml;

pub use data::Chart;
use data::Kind;
use painter::{MARGIN, Painter};

use crate::font::FontBook;
use crate::page::{Frame, Group, Point, Rect, Vec2, blocks};
use crate::warning::{Warning, WarningKind};

/// The room above the title and below it, in points.
const TITLE_GAPS: (f64, f64) = (10.4, 8.2);

impl Chart {
    /// Its title and its numbers.
    pub fn data(&self) -> blocks::Chart {
        let mut series = Vec::new();
        for plot in &self.plots {
            series.extend(plot.series.iter().map(|own| {
                let category = |index: usize| match own.x.get(index) {
                    Some(Some(x)) if plot.kind == Kind::Scatter => x.to_string(),
                    _ => own.category(index),
                };
                let categories = (0..own.values.len()).map(category).collect();
                blocks::Series { name: own.name.clone(), categories, values: own.values.clone() }
            }));
        }
        let title = self.title.as_ref().map(|title| title.text.clone());
        blocks::Chart { title, description: None, series }
    }

    /// Draws the chart over `bounds`.
    pub fn draw(&self, fonts: &FontBook, bounds: Rect) -> Frame {
        let whole = bounds.size().to_rect();
        let mut painter = Painter { fonts, frame: Frame::new(), whole };
        painter.shape(whole, self.look);
        let mut room = whole.inset(-MARGIN);
        let title =
            self.title.as_ref().map(|title| (title, painter.measure(&title.text, &title.font)));
        if let Some((_, size)) = title.filter(|(title, _)| !title.overlay) {
            room.y0 = TITLE_GAPS.0 + size.height + TITLE_GAPS.1;
        }
        let legend =
            self.legend.as_ref().map(|legend| legend::arrange(&painter, self, legend, &mut room));
        match self.plots.first().map(|plot| plot.kind) {
            _ if room.size().min_side() <= 0.0 => {}
            Some(Kind::Pie(kind)) => pie::draw(&mut painter, self, kind, room),
            Some(Kind::Radar { filled }) => radar::draw(&mut painter, self, filled, room),
            _ => axes::draw(&mut painter, self, room),
        }
        if let Some(legend) = legend {
            legend.draw(&mut painter);
        }
        if let Some((title, size)) = title {
            let usual = Point::new((whole.width() - size.width) / 2.0, TITLE_GAPS.0);
            let corner = title.corner.map_or(usual, |share| painter.at_share(share));
            painter.text(&title.text, &title.font, corner, Vec2::ZERO);
        }
        if let Some(caveat) = self.caveat {
            painter.frame.push(Warning::new(WarningKind::Unsupported, caveat));
        }
        for part in &self.omitted {
            let message = format!("a chart is drawn without {part}");
            painter.frame.push(Warning::new(WarningKind::Unsupported, message));
        }
        Group::new(painter.frame).clipped(whole.inset(1.0)).at(bounds.origin()).into()
    }
}

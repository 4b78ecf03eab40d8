//! OLE objects, charts and videos.

use std::rc::Rc;

use super::assets::{Image, Opened, load};
use super::{Drawer, figure, image, placeholder};
use crate::chart::Chart;
use crate::metafile::bitmap_file;
use crate::model::{Blob, Id, ImageRef, Ole, OleContents, OleObject, PictureData, ShapeKind};
use crate::page::{Color, Frame, Point, Rect, Shape, Stroke, Vec2, blocks, polyline, rounded_rect};
use crate::parse::bytes::Bytes;
use crate::warning::WarningKind;

/// What an OLE object is shown by.
pub enum Embedded {
    Chart(Box<Chart>),
    Picture(Image),
}

impl Embedded {
    /// Opens the object `id`: as a chart if it is one that we draw exactly, else by the picture
    /// that its program made of it, and failing that as a chart that we draw roughly.
    fn open(drawer: &Drawer, id: Id<OleObject>, ole: &Ole) -> Opened<Self> {
        let OleContents { chart_xml, legacy_chart, mut pictures, native, size } =
            drawer.document.ole_objects[id].load().map_err(|error| error.to_string())?;
        drawer.budget.note_unpacked(size);
        let chart = chart_xml.and_then(|xml| parse_chart(drawer, xml));
        let chart = match chart.or_else(|| Chart::from_legacy(&legacy_chart?)) {
            Some(chart) if !chart.is_approximate() => return Ok(Self::Chart(Box::new(chart))),
            chart => chart.map(|chart| Self::Chart(Box::new(chart))),
        };
        pictures.sort_by_key(|picture| picture.is_icon != ole.icon);
        let files = pictures.into_iter().map(|picture| match picture.data {
            PictureData::File(file) => file,
            PictureData::Dib(bitmap) => bitmap_file(Bytes(&bitmap)),
        });
        let picture = files.chain(native).find_map(|file| Image::open(drawer, file).ok());
        picture.map(Self::Picture).or(chart).ok_or_else(|| "it stores no picture of itself".into())
    }
}

fn parse_chart(drawer: &Drawer, xml: Vec<u8>) -> Option<Chart> {
    drawer.budget.note_parsed(xml.len());
    Chart::from_xml(xml, &drawer.limits)
}

/// Draws an OLE object over `bounds`.
pub fn ole(drawer: &Drawer, frame: &mut Frame, ole: &Ole, bounds: Rect) {
    let opened = (ole.data.ok_or_else(|| "it has no data".into())).and_then(|id| {
        drawer.assets.embedded.get(id, || Embedded::open(drawer, id, ole).map(Rc::new))
    });
    let drawn = opened.and_then(|embedded| match &*embedded {
        Embedded::Chart(chart) => Ok(chart.draw(drawer.fonts, bounds)),
        Embedded::Picture(file) => image::draw(drawer, file, &ImageRef::default(), bounds, bounds),
    });
    match drawn {
        Ok(drawn) => frame.append(drawn),
        Err(cause) => placeholder(
            frame,
            bounds,
            WarningKind::Unsupported,
            format!("an OLE object is not drawn: {cause}"),
        ),
    }
    if let Some(border) = ole.border {
        figure::stroke(frame, bounds.into(), border);
    }
}

/// Draws a chart, or else the OLE object that is stored beside it.
pub fn chart(
    drawer: &Drawer,
    frame: &mut Frame,
    xml: Id<Blob>,
    fallback: Option<&Ole>,
    bounds: Rect,
) {
    let parse = || parse_chart(drawer, load(drawer, xml).ok()?).map(Rc::new);
    let chart = drawer.assets.charts.get(xml, parse);
    match (chart, fallback) {
        (Some(chart), _) => frame.append(chart.draw(drawer.fonts, bounds)),
        (None, Some(fallback)) => ole(drawer, frame, fallback, bounds),
        (None, None) => {
            super::unsupported(frame, bounds, "a chart that is damaged or of an unknown kind")
        }
    }
}

/// The data of a shape that has been drawn as a chart.
pub fn chart_data(drawer: &Drawer, shape: &ShapeKind) -> Option<blocks::Chart> {
    let embedded = |ole: &Ole| match &*drawer.assets.embedded.known(ole.data?)?.ok()? {
        Embedded::Chart(chart) => Some(chart.data()),
        Embedded::Picture(_) => None,
    };
    match shape {
        ShapeKind::Ole(ole) => embedded(ole),
        ShapeKind::Chart { xml, fallback } => match drawer.assets.charts.known(*xml)? {
            Some(chart) => Some(chart.data()),
            None => embedded(fallback.as_ref()?),
        },
        _ => None,
    }
}

/// Draws a video's poster, or else a black screen, under a play button.
pub fn video(drawer: &Drawer, frame: &mut Frame, poster: Option<Id<Blob>>, bounds: Rect) {
    match poster {
        Some(_) => {
            image::paint(drawer, frame, &ImageRef { data: poster, ..ImageRef::default() }, bounds)
        }
        None => frame.push(Shape::filled(bounds, Color::BLACK)),
    }
    let (centre, radius) = (bounds.center(), bounds.size().min_side() / 7.0);
    let ring = rounded_rect(Rect::from_points(centre, centre).inset(radius), Vec2::splat(radius));
    let corner =
        |turn: f64| -> Point { centre + Vec2::from_angle(turn.to_radians()) * radius / 2.0 };
    frame.push(Shape::stroked(ring, Stroke::new(Color::WHITE, radius / 10.0)));
    frame.push(Shape::filled(polyline([0.0, 120.0, 240.0].map(corner), true), Color::WHITE));
}

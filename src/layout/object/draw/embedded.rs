//! OLE objects, charts and videos.

use std::io::{Cursor, Read};
use std::rc::Rc;

use super::assets::{Image, Opened, load};
use super::{figure, image, paint_image, placeholder};
use crate::chart::Chart;
use crate::layout::context::Context;
use crate::layout::work::Task;
use crate::metafile::bitmap_file;
use crate::model::{Blob, Id, ImageRef, Ole};
use crate::page::{Color, Frame, Point, Rect, Shape, Stroke, Vec2, polyline, rounded_rect};
use crate::parse::bytes::Bytes;
use crate::warning::WarningKind;

/// The clipboard format of a presentation that is a device-independent bitmap.
const FORMAT_DIB: u32 = 8;
/// The aspect of a presentation that is an icon.
const ASPECT_ICON: u32 = 4;

/// What an OLE object can be shown by.
pub enum Embedded {
    Chart(Box<Chart>),
    Presentation(Image),
}

type Storage = cfb::CompoundFile<Cursor<Vec<u8>>>;

impl Embedded {
    /// Opens an object: as a chart if it is one that we draw, else by its stored presentation.
    fn open(ctx: &Context, id: Id<Blob>, icon: bool) -> Opened<Self> {
        let bytes = load(ctx, id)?;
        let size = bytes.len() as u64;
        let mut storage = Storage::open(Cursor::new(bytes)).map_err(|_| "its data is damaged")?;
        let mut stream = |name: &str| {
            let mut bytes = Vec::new();
            storage.open_stream(name).ok()?.take(size).read_to_end(&mut bytes).ok().map(|_| bytes)
        };
        let chart =
            stream("OOXMLChartContents").and_then(|xml| Chart::from_xml(xml, &ctx.settings.limits));
        let chart = match chart.or_else(|| Chart::from_legacy(&stream("Contents")?)) {
            Some(chart) if !chart.is_approximate() => return Ok(Self::Chart(Box::new(chart))),
            chart => chart.map(|chart| Self::Chart(Box::new(chart))),
        };
        let mut presentations: Vec<_> = (0..4)
            .filter_map(|index| presentation(Bytes(&stream(&format!("\u{2}OlePres{index:03}"))?)))
            .collect();
        presentations.sort_by_key(|(is_icon, _)| *is_icon != icon);
        // A Paintbrush picture's own data is a bitmap file, after its length.
        let native = std::iter::once_with(|| {
            stream("\u{1}Ole10Native").map(|data| Bytes(&data).at(4).0.to_vec())
        });
        let mut files = presentations.into_iter().map(|(_, file)| file).chain(native.flatten());
        let shown = files.find_map(|file| Image::open(ctx, file, id).ok()).map(Self::Presentation);
        shown.or(chart).ok_or_else(|| "it stores no picture of itself".into())
    }
}

/// Whether a presentation stream shows an icon, and its picture file.
fn presentation(mut stream: Bytes) -> Option<(bool, Vec<u8>)> {
    let format = (stream.i32() < 0).then(|| stream.u32())?;
    let device = (stream.u32() as usize).saturating_sub(4);
    stream.skip(device);
    let (aspect, length) = (stream.at(0).u32(), stream.at(24).u32() as usize);
    let data = stream.at(28).take(length);
    Some((
        aspect == ASPECT_ICON,
        if format == FORMAT_DIB { bitmap_file(data) } else { data.0.to_vec() },
    ))
}

pub fn ole(ctx: &Context, frame: &mut Frame, ole: &Ole, bounds: Rect) {
    let opened = (ole.data.ok_or_else(|| "it has no data".into())).and_then(|id| {
        ctx.assets.embedded.get(id, || Embedded::open(ctx, id, ole.icon).map(Rc::new))
    });
    let drawn = opened.and_then(|embedded| match &*embedded {
        Embedded::Chart(chart) => Ok(chart.draw(ctx.fonts, bounds)),
        Embedded::Presentation(file) => {
            image::draw(ctx, file, &ImageRef::default(), bounds, bounds)
        }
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

pub fn chart(
    ctx: &Context,
    frame: &mut Frame,
    xml: Id<Blob>,
    fallback: Option<&Ole>,
    bounds: Rect,
) {
    let xml = load(ctx, xml).ok().filter(|xml| ctx.work.allows(Task::Byte, xml.len()));
    let chart = xml.and_then(|xml| Chart::from_xml(xml, &ctx.settings.limits));
    match (chart, fallback) {
        (Some(chart), _) => frame.append(chart.draw(ctx.fonts, bounds)),
        (None, Some(fallback)) => ole(ctx, frame, fallback, bounds),
        (None, None) => {
            super::unsupported(frame, bounds, "a chart that is damaged or of an unknown kind")
        }
    }
}

/// Draws a video's poster, or else a black screen, under a play button.
pub fn video(ctx: &Context, frame: &mut Frame, poster: Option<Id<Blob>>, bounds: Rect) {
    match poster {
        Some(_) => {
            paint_image(ctx, frame, &ImageRef { data: poster, ..ImageRef::default() }, bounds)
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

//! The dictionaries of resources that content streams name, with their layers and gradients.

use pdf_writer::types::FunctionShadingType;
use pdf_writer::writers::{ExponentialFunction, ExtGraphicsState, StitchingFunction};
use pdf_writer::{Dict, Filter, Name, Rect, Ref};
use rustc_hash::FxHashMap;

use super::canvas::{Stream, Used};
use super::file::File;
use super::syntax::{ResourceKind, ResourceName};
use crate::page::{Color, Gradient, GradientKind};

/// The objects that the streams of a file share.
pub struct Resources {
    fonts: Vec<Option<Ref>>,
    images: Vec<Option<Ref>>,
    /// By their kind and their stops, with each offset as its bits.
    shadings: FxHashMap<(GradientKind, Vec<(u32, Color)>), Ref>,
}

impl Resources {
    /// Starts from the objects of the fonts and the pictures, by index.
    pub fn new(fonts: Vec<Option<Ref>>, images: Vec<Option<Ref>>) -> Self {
        Self { fonts, images, shadings: FxHashMap::default() }
    }

    /// Writes the dictionary for a stream that is drawn on `paper`.
    pub fn write(&mut self, used: &Used, paper: Rect, file: &mut File) -> Ref {
        let layers: Vec<_> = used.layers.iter().map(|own| self.layer(own, paper, file)).collect();
        let shadings: Vec<_> = used.shadings.iter().map(|own| self.shading(own, file)).collect();
        let id = file.reserve();
        let mut dictionary = file.pdf.indirect(id).dict();
        let fonts = used.fonts.iter().filter_map(|&index| Some((index, self.fonts[index]?)));
        let images = used.images.iter().filter_map(|&index| Some((index, self.images[index]?)));
        let objects = named(ResourceKind::Image, images)
            .chain(named(ResourceKind::Layer, layers.into_iter().enumerate()));
        list(&mut dictionary, "Font", named(ResourceKind::Font, fonts));
        list(&mut dictionary, "XObject", objects);
        let shadings = named(ResourceKind::Shading, shadings.into_iter().enumerate());
        list(&mut dictionary, "Shading", shadings);
        if !(used.fill_alphas.is_empty() && used.stroke_alphas.is_empty()) {
            let mut states = dictionary.insert(Name(b"ExtGState")).dict();
            for (kind, key, alphas) in [
                (ResourceKind::FillAlpha, b"ca", &used.fill_alphas),
                (ResourceKind::StrokeAlpha, b"CA", &used.stroke_alphas),
            ] {
                for &alpha in alphas {
                    let state = states.insert(Name(&ResourceName(kind, alpha.into()).key()));
                    state.start::<ExtGraphicsState>().pair(Name(key), share(alpha));
                }
            }
        }
        id
    }

    fn layer(&mut self, layer: &Stream, paper: Rect, file: &mut File) -> Ref {
        let (id, resources) = (file.reserve(), self.write(&layer.used, paper, file));
        let mut form = file.pdf.form_xobject(id, &layer.deflated);
        form.bbox(paper).filter(Filter::FlateDecode).pair(Name(b"Resources"), resources);
        form.group().transparency().isolated(true).color_space().device_rgb();
        id
    }

    /// The unit gradient with the colours of `gradient`.
    fn shading(&mut self, gradient: &Gradient, file: &mut File) -> Ref {
        let stops = gradient.stops.iter().map(|(offset, color)| (offset.to_bits(), *color));
        let key = (gradient.kind, stops.collect());
        *self.shadings.entry(key).or_insert_with(|| {
            let (id, function) = (file.reserve(), write_blend(&gradient.stops, file));
            let mut shading = file.pdf.function_shading(id);
            let (kind, coordinates): (_, &[f32]) = match gradient.kind {
                GradientKind::Linear => (FunctionShadingType::Axial, &[0.0, 0.0, 1.0, 0.0]),
                GradientKind::Radial => {
                    (FunctionShadingType::Radial, &[0.0, 0.0, 0.0, 0.0, 0.0, 1.0])
                }
            };
            shading.shading_type(kind).coords(coordinates.iter().copied()).extend([true; 2]);
            shading.function(function).color_space().device_rgb();
            id
        })
    }
}

fn named(
    kind: ResourceKind,
    objects: impl Iterator<Item = (usize, Ref)>,
) -> impl Iterator<Item = (ResourceName, Ref)> {
    objects.map(move |(index, id)| (ResourceName(kind, index), id))
}

/// Adds a dictionary of named objects, unless there are none.
fn list(dictionary: &mut Dict, key: &str, objects: impl Iterator<Item = (ResourceName, Ref)>) {
    let mut objects = objects.peekable();
    if objects.peek().is_some() {
        let mut list = dictionary.insert(Name(key.as_bytes())).dict();
        objects.for_each(|(name, id)| _ = list.pair(Name(&name.key()), id));
    }
}

/// Writes the function from 0..1 to the colours of two or more stops.
fn write_blend(stops: &[(f32, Color)], file: &mut File) -> Ref {
    let ends = [(0.0, stops[0].1), (1.0, stops[stops.len() - 1].1)];
    let within = |&(offset, color): &(f32, Color)| (offset.clamp(0.0, 1.0), color);
    let stops: Vec<_> = ends[..1].iter().chain(stops).chain(&ends[1..]).map(within).collect();
    // Two stops at one offset make a step, which needs no piece of its own.
    let pieces: Vec<_> = stops.windows(2).filter(|pair| pair[0].0 < pair[1].0).collect();
    let id = file.reserve();
    let mut function = file.pdf.indirect(id).start::<StitchingFunction>();
    function.domain([0.0, 1.0]).encode([0.0, 1.0].repeat(pieces.len()));
    function.bounds(pieces.iter().skip(1).map(|pair| pair[0].0));
    let mut parts = function.insert(Name(b"Functions")).array();
    for pair in pieces {
        let [from, to] = [pair[0].1, pair[1].1].map(|Color { r, g, b, .. }| [r, g, b].map(share));
        parts.push().start::<ExponentialFunction>().domain([0.0, 1.0]).c0(from).c1(to).n(1.0);
    }
    id
}

fn share(level: u8) -> f32 {
    f32::from(level) / 255.0
}

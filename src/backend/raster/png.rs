//! The PNG file of a page, written as its bands are drawn.

use std::ops::ControlFlow;

use ::png::ColorType;

use super::bands::Bands;
use crate::bitmap::{FILTER_UP, are_grey, png_file};
use crate::deflate::{Deflater, Effort};
use crate::page::{Color, Item, Paint};
use crate::warning::Warning;

/// So many pixels are compared with those above them at once.
const PART: usize = 16;

/// Draws a page. Its file is grey if the page has no colour, which makes it a third of the work.
pub fn write(bands: &Bands, dpi: f64) -> (Vec<u8>, Vec<Warning>) {
    let width = bands.size().0 as usize;
    let file = |color, rows: Vec<u8>| png_file(bands.size(), color, Some(dpi), &rows);
    if !bands.items().any(is_coloured) {
        // Whether a picture has colour shows only when it is drawn. The page is then begun again.
        let (mut rows, mut is_grey) = (Rows::<1>::new(width, Effort::Runs), true);
        let warnings = bands.draw(|pixels| {
            is_grey = are_grey(pixels);
            if is_grey { rows.add(pixels) } else { ControlFlow::Break(()) }
        });
        if is_grey {
            return (file(ColorType::Grayscale, rows.deflater.finish()), warnings);
        }
    }
    let mut rows = Rows::<3>::new(width, Effort::Quick);
    let warnings = bands.draw(|pixels| rows.add(pixels));
    (file(ColorType::Rgb, rows.deflater.finish()), warnings)
}

/// Whether an item is sure to have colour.
fn is_coloured(item: &Item) -> bool {
    let has_hue = |color: Color| color.r != color.g || color.g != color.b;
    match item {
        Item::Text(run) => run.style.fill.is_some_and(has_hue),
        Item::Shape(shape) => {
            matches!(shape.fill, Some(Paint::Solid(color)) if has_hue(color))
                || shape.stroke.as_ref().is_some_and(|line| has_hue(line.color))
        }
        _ => false,
    }
}

/// Filters and compresses the first `N` channels of rows.
struct Rows<const N: usize> {
    deflater: Deflater,
    /// The row that is being written: the number of its filter, and then its bytes.
    filtered: Vec<u8>,
    /// The last row of the band before.
    above: Vec<[u8; 4]>,
}

impl<const N: usize> Rows<N> {
    fn new(width: usize, effort: Effort) -> Self {
        let (filtered, above) = (vec![FILTER_UP; 1 + N * width], vec![[0; 4]; width]);
        Self { deflater: Deflater::new(effort), filtered, above }
    }

    /// Adds a band, and asks for the next.
    fn add(&mut self, pixels: &[[u8; 4]]) -> ControlFlow<()> {
        let width = self.above.len();
        let mut above = &self.above[..];
        for row in pixels.chunks_exact(width) {
            filter::<N>(self.filtered[1..].as_chunks_mut().0, row, above);
            self.deflater.write(&self.filtered);
            above = row;
        }
        self.above.copy_from_slice(&pixels[pixels.len() - width..]);
        ControlFlow::Continue(())
    }
}

/// Fills `out` with the differences of `row` from the one `above`.
///
/// Most of a page is the same as the row above it, and passing over those parts is several times
/// faster than working out their zeros.
fn filter<const N: usize>(out: &mut [[u8; N]], row: &[[u8; 4]], above: &[[u8; 4]]) {
    out.fill([0; N]);
    if row == above {
        return;
    }
    let subtract = |out: &mut [[u8; N]], row: &[[u8; 4]], above: &[[u8; 4]]| {
        for ((out, own), above) in out.iter_mut().zip(row).zip(above) {
            *out = std::array::from_fn(|channel| own[channel].wrapping_sub(above[channel]));
        }
    };
    let (out, out_rest) = out.as_chunks_mut::<PART>();
    let ((row, row_rest), (above, above_rest)) = (row.as_chunks::<PART>(), above.as_chunks());
    for ((out, own), above) in out.iter_mut().zip(row).zip(above) {
        if differ(own, above) {
            subtract(out, own, above);
        }
    }
    subtract(out_rest, row_rest, above_rest);
}

/// The same as `a != b`, in a form that the compiler vectorises in place.
fn differ(a: &[[u8; 4]; PART], b: &[[u8; 4]; PART]) -> bool {
    let bits = |(a, b): (&[u8; 4], &[u8; 4])| u32::from_ne_bytes(*a) ^ u32::from_ne_bytes(*b);
    a.iter().zip(b).fold(0, |all, pair| all | bits(pair)) != 0
}

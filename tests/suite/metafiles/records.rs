//! Metafile records, one kind at a time.

use super::{emf_of, longs, showing, utf16, wmf_of, words};
use crate::support::{assert_same_pages, pages, text};

/// The colour at a pixel of a picture of 400 × 200 pixels, for each of `points`.
pub fn colors_at<const N: usize>(file: Vec<u8>, points: [(u32, u32); N]) -> [[u8; 3]; N] {
    let image = rendered(file);
    points.map(|(x, y)| image.get_pixel(x, y).0)
}

/// The box around what is not white, in the picture's pixels, as left, top, right and bottom.
pub fn ink(file: Vec<u8>) -> [u32; 4] {
    let image = rendered(file);
    let dark = image.enumerate_pixels().filter(|pixel| pixel.2.0.iter().any(|level| *level < 128));
    dark.fold([u32::MAX, u32::MAX, 0, 0], |[left, top, right, bottom], (x, y, _)| {
        [left.min(x), top.min(y), right.max(x + 1), bottom.max(y + 1)]
    })
}

/// The picture at 400 × 200 pixels, without the margin of its page.
fn rendered(file: Vec<u8>) -> image::RgbImage {
    let options = hwp_render::PngOptions::dpi(127.0);
    let png = pages(showing(file).hwpx()).page(1).unwrap().to_png(&options).unwrap();
    let page = image::load_from_memory(png.bytes()).unwrap().into_rgb8();
    image::imageops::crop_imm(&page, 20, 20, 400, 200).to_image()
}

pub const RED: [u8; 3] = [255, 0, 0];
pub const WHITE: [u8; 3] = [255; 3];

#[track_caller]
pub fn assert_same(actual: Vec<u8>, expected: Vec<u8>) {
    assert_same_pages(&pages(showing(actual).hwpx()), &pages(showing(expected).hwpx()));
}

fn red_brush() -> Vec<(i32, Vec<u8>)> {
    vec![(39, longs(&[2, 0, 0xFF, 0])), (37, longs(&[2]))]
}

/// Selects a font with an em of 100 pixels.
fn font(name: &str, width: i32, escapement: i32) -> Vec<(i32, Vec<u8>)> {
    let font = [longs(&[1, -100, width, escapement, 0, 400, 0, 0]), utf16(name, 64)].concat();
    vec![(82, font), (37, longs(&[1])), (18, longs(&[1]))]
}

fn text_out(text: &str) -> (i32, Vec<u8>) {
    let count = text.chars().count() as i32;
    let fields = longs(&[0, 0, 0, 0, 1, 0, 0, 150, 20, count, 76, 0, 0, 0, 0, 0, 0]);
    (84, [fields, utf16(text, 12)].concat())
}

#[test]
fn a_vertical_font_keeps_hangul_upright_in_a_line_that_runs_down() {
    let file = |name| emf_of([font(name, 0, 2700), vec![text_out("ㅡ")]].concat());
    let is_flat = |[left, top, right, bottom]: [u32; 4]| right - left > bottom - top;
    assert_eq!(["@굴림", "굴림"].map(|name| is_flat(ink(file(name)))), [true, false]);
    assert_eq!(text(&pages(showing(file("@굴림")).hwpx())), "ㅡ");
}

#[test]
fn the_stated_width_of_a_font_narrows_its_characters() {
    let [own, narrow] = [0, 25].map(|width| {
        let [left, _, right, _] =
            ink(emf_of([font("굴림", width, 0), vec![text_out("한글")]].concat()));
        right - left
    });
    assert!(own.abs_diff(2 * narrow) <= 4, "{own} and {narrow}");
}

#[test]
fn text_in_a_path_is_filled_with_the_brush() {
    let path = vec![(59, vec![]), text_out("■"), (60, vec![]), (62, longs(&[0; 4]))];
    assert_eq!(
        colors_at(emf_of([font("굴림", 0, 0), red_brush(), path].concat()), [(200, 75)]),
        [RED]
    );
}

#[test]
fn a_widened_path_is_filled_as_wide_as_the_pen() {
    let pen = vec![(38, longs(&[1, 0, 40, 0, 0])), (37, longs(&[1])), (59, vec![])];
    let line = vec![(27, longs(&[50, 100])), (54, longs(&[350, 100])), (60, vec![])];
    let file = emf_of([red_brush(), pen, line, vec![(66, vec![]), (62, longs(&[0; 4]))]].concat());
    assert_eq!(colors_at(file, [(200, 115), (200, 125)]), [RED, WHITE]);
}

#[test]
fn the_meta_region_outlasts_the_clip() {
    let (clip, figure) = ((30, longs(&[0, 0, 100, 100])), (43, longs(&[20, 20, 300, 180])));
    let lifted = [clip.clone(), (28, vec![]), (75, longs(&[0, 5])), figure.clone()];
    assert_same(emf_of(lifted), emf_of([clip, figure]));
}

#[test]
fn a_wmf_moves_its_viewport() {
    let square = |at| (0x041B, words(&[at + 50, at + 50, at, at]));
    for kind in [0x020D, 0x0211] {
        assert_same(wmf_of([(kind, words(&[60, 60])), square(10)]), wmf_of([square(70)]));
    }
}

#[test]
fn colours_are_looked_up_in_the_selected_palette() {
    let palette = [words(&[0x300, 2]), longs(&[0xFF00, 0xFF])].concat();
    let wmf = wmf_of([
        (0x02FC, words(&[0, 1, 0x100, 0])),
        (0x00F7, palette.clone()),
        (0x0234, words(&[1])),
        (0x012D, words(&[0])),
        (0x041B, words(&[200, 400, 0, 0])),
    ]);
    let emf = emf_of([
        (49, [longs(&[1]), palette].concat()),
        (48, longs(&[1])),
        (39, longs(&[2, 0, 0x100_0001, 0])),
        (37, longs(&[2])),
        (43, longs(&[0, 0, 400, 200])),
    ]);
    assert_eq!([wmf, emf].map(|file| colors_at(file, [(200, 100)])), [[RED]; 2]);
}

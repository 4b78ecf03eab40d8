//! EMF+ records.

use super::records::{RED, WHITE, assert_same, colors_at, ink};
use super::{emf_of, longs, showing, utf16, words};
use crate::support::{pages, text, warnings};

const BLUE: [u8; 3] = [0, 0, 255];
const RED_ARGB: i32 = 0xFFFF_0000_u32 as i32;
const BLUE_ARGB: i32 = 0xFF00_00FF_u32 as i32;
/// The flag of a record that states its colour itself.
const COLORED: u16 = 0x8000;

fn floats(values: &[f32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn record(kind: u16, flags: u16, parts: &[Vec<u8>]) -> Vec<u8> {
    let body = parts.concat();
    let length = body.len() as i32;
    [words(&[kind as i16, flags as i16]), longs(&[12 + length, length]), body].concat()
}

fn object(kind: u16, number: u16, parts: &[Vec<u8>]) -> Vec<u8> {
    record(0x4008, kind << 8 | number, &[longs(&[0]), parts.concat()])
}

fn comment(dual: bool, records: &[Vec<u8>]) -> (i32, Vec<u8>) {
    let header = record(0x4001, dual.into(), &[longs(&[0, 1, 144, 144])]);
    let data = [b"EMF+".to_vec(), header, records.concat()].concat();
    (70, [longs(&[data.len() as i32]), data].concat())
}

/// A file of EMF+ records alone, at 144 pixels to the inch.
fn plus(records: &[Vec<u8>]) -> Vec<u8> {
    emf_of([comment(false, records)])
}

fn red_rect(rect: [f32; 4]) -> Vec<u8> {
    record(0x400A, COLORED, &[longs(&[RED_ARGB, 1]), floats(&rect)])
}

fn fill_all_with(brush: Vec<u8>) -> Vec<u8> {
    plus(&[brush, record(0x400A, 0x4000, &[longs(&[1, 1]), words(&[0, 0, 400, 200])])])
}

fn clip(mode: u16, rect: [f32; 4]) -> Vec<u8> {
    record(0x4032, mode << 8, &[floats(&rect)])
}

/// A red pen, 20 pixels wide, with its optional `fields`.
fn pen(flags: i32, fields: &[i32]) -> Vec<u8> {
    object(2, 1, &[longs(&[0, flags, 0]), floats(&[20.0]), longs(fields), longs(&[0, 0, RED_ARGB])])
}

/// A line across the middle, drawn with such a pen.
fn line(flags: i32, fields: &[i32]) -> Vec<u8> {
    [pen(flags, fields), record(0x400D, 0x4001, &[longs(&[2]), words(&[0, 100, 400, 100])])]
        .concat()
}

fn font() -> Vec<u8> {
    object(6, 2, &[floats(&[40.0]), longs(&[0, 0, 0, 2]), utf16("굴림", 4)])
}

fn string(alignment: i32) -> Vec<u8> {
    let format = object(7, 3, &[longs(&[0, 0, alignment, alignment])]);
    let fields =
        [longs(&[RED_ARGB, 3, 6]), floats(&[0.0, 0.0, 120.0, 200.0]), utf16("가나 다라 ", 12)];
    [font(), format, record(0x401C, COLORED | 2, &fields)].concat()
}

/// The data of an image of a red and a blue pixel.
fn bitmap() -> Vec<u8> {
    longs(&[1, 2, 1, 8, 0x26_200A, 0, RED_ARGB, BLUE_ARGB])
}

fn draw_image(source: [f32; 4]) -> Vec<u8> {
    record(0x401A, 4, &[longs(&[0, 2]), floats(&source), floats(&[0.0, 0.0, 200.0, 100.0])])
}

fn nested(file: Vec<u8>) -> Vec<u8> {
    let image = object(5, 4, &[longs(&[2, 3, file.len() as i32]), file]);
    plus(&[image, draw_image([0.0, 0.0, 400.0, 200.0])])
}

fn gradient(wrap: i32, width: f32) -> Vec<u8> {
    let area = floats(&[0.0, 0.0, width, 200.0]);
    object(1, 1, &[longs(&[4, 0, wrap]), area, longs(&[RED_ARGB, BLUE_ARGB, 0, 0])])
}

fn triangle() -> Vec<u8> {
    let path = [longs(&[3, 0x4000]), words(&[0, 0, 400, 0, 0, 200]), vec![0, 1, 0x81, 0]];
    object(3, 5, &path)
}

/// A file that holds another with many kinds of EMF+ records.
pub fn sample() -> Vec<u8> {
    nested(unnested_sample())
}

pub fn unnested_sample() -> Vec<u8> {
    let clips = [triangle(), record(0x4033, 5, &[]), clip(3, [9.0, 9.0, 50.0, 50.0])].concat();
    let image = [object(5, 4, &[bitmap()]), draw_image([0.0, 0.0, 2.0, 1.0])].concat();
    let fill = record(0x4014, 5, &[longs(&[1])]);
    let turn = record(0x402A, 0, &[floats(&[0.8, 0.6, -0.6, 0.8, 50.0, 0.0])]);
    let pie = record(0x4011, 1, &[floats(&[10.0, 99.0, 0.0, 0.0, 400.0, 200.0])]);
    plus(&[turn, clips, gradient(1, 90.0), fill, line(0x20, &[1]), pie, image, string(1)])
}

#[test]
fn figures_are_filled() {
    let path = plus(&[triangle(), record(0x4014, COLORED | 5, &[longs(&[RED_ARGB])])]);
    // The same corners as steps: 400 and -400 take two bytes each.
    let steps = vec![0, 0, 0x81, 0x90, 0, 0xFE, 0x70, 0x80, 200, 0, 0, 0];
    let polygon = plus(&[record(0x400C, COLORED | 0x800, &[longs(&[RED_ARGB, 3]), steps])]);
    for file in [path, polygon] {
        assert_eq!(colors_at(file, [(190, 95), (210, 105)]), [RED, WHITE]);
    }
    let pie = [longs(&[RED_ARGB]), floats(&[0.0, 45.0, 0.0, 0.0, 400.0, 200.0])];
    let colors =
        colors_at(plus(&[record(0x4010, COLORED, &pie)]), [(260, 150), (250, 160), (260, 90)]);
    assert_eq!(colors, [RED, WHITE, WHITE]);
}

#[test]
fn a_pen_has_a_width_and_dashes() {
    let colors = colors_at(plus(&[line(0x20, &[1])]), [(30, 107), (30, 113), (70, 100), (90, 100)]);
    assert_eq!(colors, [RED, WHITE, WHITE, RED]);
}

#[test]
fn dashes_may_start_part_way() {
    let file = plus(&[line(0xA0, &[1, 2_f32.to_bits() as i32])]);
    assert_eq!(colors_at(file, [10, 30, 70, 110].map(|x| (x, 100))), [RED, WHITE, RED, WHITE]);
}

#[test]
fn a_pen_may_be_inset_or_cut_its_corners() {
    let square = record(0x400B, 1, &[longs(&[1]), floats(&[50.0, 50.0, 100.0, 100.0])]);
    let drawn = |flags, field| {
        let file = plus(&[pen(flags, &[field]), square.clone()]);
        colors_at(file, [(42, 42), (45, 100), (65, 100)])
    };
    assert_eq!(drawn(0x200, 0), [RED, RED, WHITE]);
    assert_eq!(drawn(0x200, 1), [WHITE, WHITE, RED]);
    assert_eq!(drawn(0x10, 1_f32.to_bits() as i32), [WHITE, RED, WHITE]);
}

#[test]
fn a_gradient_may_be_gamma_corrected() {
    for (flags, level) in [(0, 128), (0x80, 186)] {
        let fields = [longs(&[4, flags, 0]), floats(&[0.0, 0.0, 400.0, 200.0])].concat();
        let brush = object(1, 1, &[fields, longs(&[RED_ARGB, BLUE_ARGB, 0, 0])]);
        let [[red, ..]] = colors_at(fill_all_with(brush), [(200, 99)]);
        assert!(red.abs_diff(level) < 5, "{red} for {level}");
    }
}

#[test]
fn a_gradient_towards_a_centre_has_a_focus_and_warns_of_repeating() {
    let inward = |wrap| {
        let start = [longs(&[3, 0x40, wrap, RED_ARGB]), floats(&[100.0, 100.0])].concat();
        let corners = floats(&[0.0, 0.0, 200.0, 0.0, 200.0, 200.0, 0.0, 200.0]);
        let focus = [longs(&[2]), floats(&[0.8, 0.2])].concat();
        fill_all_with(object(1, 1, &[start, longs(&[1, BLUE_ARGB, 4]), corners, focus]))
    };
    let [beside, above] = colors_at(inward(4), [(30, 100), (100, 30)]);
    assert!(beside == RED && above[2] > above[0], "{beside:?}, {above:?}");
    assert_eq!(
        warnings(&pages(showing(inward(0)).hwpx())),
        ["the repetition of a gradient towards a centre in a metafile is not drawn"]
    );
}

#[test]
fn settings_of_a_string_warn_where_they_would_show() {
    let warned = |text: &str, hot_keys, tracking, trimming| {
        let spacing = floats(&[0.0, 0.0, tracking]);
        let format = [longs(&[0x1000, 0, 0, 0, 0, 0, 0, hot_keys]), spacing, longs(&[trimming])];
        let area = floats(&[0.0, 0.0, 100.0, 200.0]);
        let fields = [longs(&[RED_ARGB, 3, 3]), area, utf16(text, 8)];
        let file = plus(&[font(), object(7, 3, &format), record(0x401C, COLORED | 2, &fields)]);
        warnings(&pages(showing(file).hwpx())).concat()
    };
    assert_eq!(warned("iii", 1, 1.03, 3), "");
    assert!(warned("i\ti", 0, 1.0, 0).contains("tab"));
    assert!(warned("i&i", 1, 1.0, 0).contains("menu's key"));
    assert!(warned("iii", 0, 1.5, 0).contains("spacing of letters"));
    assert!(warned("가나다", 0, 1.0, 3).contains("ellipsis"));
}

#[test]
fn gradients_and_textures_repeat() {
    let is_red = |[r, _, b]: [u8; 3]| r > b;
    let reds =
        |brush| colors_at(fill_all_with(brush), [20, 180, 220, 380].map(|x| (x, 99))).map(is_red);
    assert_eq!(reds(gradient(0, 200.0)), [true, false, true, false]);
    assert_eq!(reds(gradient(1, 200.0)), [true, false, false, true]);
    let scale = floats(&[100.0, 0.0, 0.0, 200.0, 0.0, 0.0]);
    let texture = object(1, 1, &[longs(&[2, 2, 0]), scale, longs(&[0]), bitmap()]);
    assert_eq!(reds(texture), [true, false, true, false]);
    let corners = floats(&[0.0, 0.0, 400.0, 0.0, 400.0, 200.0, 0.0, 200.0]);
    let inward =
        [longs(&[3, 0, 4, RED_ARGB]), floats(&[200.0, 100.0]), longs(&[1, BLUE_ARGB, 4]), corners];
    assert_eq!(reds(object(1, 1, &inward)), [false, true, true, false]);
}

#[test]
fn transforms_page_units_and_containers_place_a_figure() {
    let expected = || plus(&[red_rect([20.0, 20.0, 40.0, 40.0])]);
    let small = red_rect([0.0, 0.0, 20.0, 20.0]);
    let moved = record(0x402D, 0, &[floats(&[10.0, 10.0])]);
    let doubled = record(0x402E, 0x2000, &[floats(&[2.0, 2.0])]);
    let in_points = record(0x4030, 3, &[floats(&[1.0])]);
    let container =
        record(0x4027, 2, &[floats(&[20.0, 20.0, 2.0, 2.0, 0.0, 0.0, 1.0, 1.0]), longs(&[7])]);
    assert_same(plus(&[moved.clone(), doubled, small.clone()]), expected());
    assert_same(plus(&[moved.clone(), in_points, small.clone()]), expected());
    assert_same(plus(&[container, record(0x402B, 0, &[]), small]), expected());
    let [save, restore] = [0x4025, 0x4026].map(|kind| record(kind, 0, &[longs(&[3])]));
    assert_same(
        plus(&[save, moved, clip(0, [0.0; 4]), restore, red_rect([20.0, 20.0, 40.0, 40.0])]),
        expected(),
    );
}

#[test]
fn clips_combine_in_every_mode() {
    for (mode, expected) in [
        (0, [WHITE, RED, RED]),
        (1, [WHITE, RED, WHITE]),
        (2, [RED, RED, RED]),
        (3, [RED, WHITE, RED]),
        (4, [RED, WHITE, WHITE]),
        (5, [WHITE, WHITE, RED]),
    ] {
        let clips = [clip(0, [0.0, 0.0, 200.0, 200.0]), clip(mode, [100.0, 0.0, 200.0, 200.0])];
        let file = plus(&[clips.concat(), red_rect([0.0, 0.0, 400.0, 200.0])]);
        let [first, both, second, neither] = colors_at(file, [50, 150, 250, 350].map(|x| (x, 99)));
        assert_eq!(([first, both, second], neither), (expected, WHITE), "mode {mode}");
    }
}

#[test]
fn strings_are_broken_and_aligned_and_stay_text() {
    assert_eq!(text(&pages(showing(plus(&[string(0)])).hwpx())), "가나\n다라");
    let ([left, top, ..], [.., right, bottom]) = (ink(plus(&[string(0)])), ink(plus(&[string(2)])));
    assert!(left < 10 && top < 20 && (110..=120).contains(&right) && bottom > 180);

    let fields = [longs(&[RED_ARGB, 1, 0, 2]), utf16("가나", 4), floats(&[0.0, 50.0, 300.0, 50.0])];
    let file = plus(&[font(), record(0x4036, COLORED | 2, &fields)]);
    assert_eq!(text(&pages(showing(file.clone()).hwpx())).replace(' ', ""), "가나");
    assert!((330..=340).contains(&ink(file)[2]));
}

#[test]
fn a_bitmap_may_be_spread_over_records() {
    let data = [longs(&[0]), bitmap()].concat();
    let part = |part: &[u8]| record(0x4008, 0x8504, &[longs(&[data.len() as i32]), part.to_vec()]);
    let file = plus(&[part(&data[..16]), part(&data[16..]), draw_image([0.0, 0.0, 2.0, 1.0])]);
    assert_eq!(colors_at(file, [(5, 50), (195, 50), (210, 50)]), [RED, BLUE, WHITE]);
}

#[test]
fn metafiles_nest_to_a_bounded_depth() {
    let inner = plus(&[red_rect([200.0, 0.0, 200.0, 200.0])]);
    assert_eq!(
        colors_at(nested(inner.clone()), [(90, 50), (110, 50), (210, 50)]),
        [WHITE, RED, WHITE]
    );
    let deep = (0..4).fold(inner, |file, _| nested(file));
    assert_eq!(
        warnings(&pages(showing(deep).hwpx())),
        ["a picture that is nested very deeply in a metafile is not drawn"]
    );
}

#[test]
fn plain_records_count_after_get_dc_or_in_place_of_what_is_left_out() {
    let black = || (37, longs(&[i32::MIN | 4]));
    let plain = || (43, longs(&[10, 10, 50, 50]));
    let (whole, arrow) = (line(0, &[]), line(4, &[0x14]));
    let only = |record: &Vec<u8>| plus(std::slice::from_ref(record));
    let beside = |dual, records: &[Vec<u8>]| emf_of([comment(dual, records), black(), plain()]);
    assert_same(beside(true, std::slice::from_ref(&whole)), only(&whole));
    assert_same(beside(true, std::slice::from_ref(&arrow)), emf_of([black(), plain()]));
    let [_, top, _, bottom] = ink(beside(false, &[whole, record(0x4004, 0, &[])]));
    assert!(top <= 50 && bottom >= 109);
    assert_eq!(
        warnings(&pages(showing(only(&arrow)).hwpx())),
        ["the arrowhead or other mark at the end of a line in a metafile is not drawn"]
    );
}

#[test]
fn a_dense_hatch_has_more_ink_than_a_light_one() {
    let inked = |style| {
        let brush = object(1, 1, &[longs(&[1, style, RED_ARGB, -1])]);
        let column: [_; 56] = std::array::from_fn(|y| (200, 50 + y as u32));
        let colors = colors_at(fill_all_with(brush), column);
        colors.iter().map(|color| f64::from(255 - color[1]) / 255.0).sum::<f64>() / 56.0
    };
    for (style, share) in [(0, 0.125), (25, 0.25), (29, 0.5), (12, 0.5)] {
        assert!((inked(style) - share).abs() < 0.06, "style {style}");
    }
}

#[test]
fn no_extreme_number_costs_the_page() {
    let file = sample();
    // The records start after the file's header.
    for offset in (88..file.len()).step_by(4) {
        for extreme in [floats(&[-3e38]), floats(&[1e-30]), floats(&[4e6]), longs(&[-1])] {
            let mut damaged = file.clone();
            damaged[offset..][..4].copy_from_slice(&extreme);
            let pages = pages(showing(damaged).hwpx());
            let png = pages.page(1).unwrap().to_png(&hwp_render::PngOptions::thumbnail(64));
            assert!(png.is_ok(), "byte {offset}");
        }
    }
}

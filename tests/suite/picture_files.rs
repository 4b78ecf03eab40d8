//! The many ways in which picture files are stored, and what of them reaches an output.

use std::io::Cursor;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hwp_render::{Pages, PdfOptions, PdfStandard, PngOptions};
use image::{ImageFormat, RgbImage, RgbaImage};

use crate::builder::*;
use crate::pictures::{cyan_jpeg, landscape};
use crate::support::{pages, warnings};

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];
const ORANGE: [u8; 4] = [240, 128, 16, 255];

fn showing(file: &[u8]) -> Pages {
    pages(Doc::new().with(picture(file.to_vec(), mm(20.0), mm(15.0))).hwpx())
}

/// The picture file that the SVG of a page holds.
fn embedded(pages: &Pages) -> Vec<u8> {
    let svg = pages.page(1).unwrap().to_svg();
    assert_eq!(svg.warnings(), []);
    let text = std::str::from_utf8(svg.bytes()).unwrap();
    let data = text.split_once(";base64,").unwrap().1;
    STANDARD.decode(data.split_once('"').unwrap().0).unwrap()
}

fn pixels(file: &[u8]) -> RgbaImage {
    let pages = showing(file);
    assert_eq!(warnings(&pages), [""; 0]);
    image::load_from_memory(&embedded(&pages)).unwrap().into_rgba8()
}

#[track_caller]
fn assert_pixels(file: &[u8], expected: &[[u8; 4]]) {
    let found = pixels(file);
    let is_near = found.iter().zip(expected.as_flattened()).all(|(a, b)| a.abs_diff(*b) <= 3);
    assert!(
        is_near && found.len() >= 4 * expected.len(),
        "{:?}",
        &found.as_raw()[..4 * expected.len()]
    );
}

fn contains(file: &[u8], part: &[u8]) -> bool {
    file.windows(part.len()).any(|window| window == part)
}

fn orange(format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    RgbImage::from_pixel(16, 16, [240, 128, 16].into()).write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn segment(marker: u8, body: &[u8]) -> Vec<u8> {
    [&[0xFF, marker][..], &(body.len() as u16 + 2).to_be_bytes(), body].concat()
}

/// Where a TIFF file of ours has its data.
const DATA: u16 = 8;

/// A TIFF file of one strip, unless `fields` say otherwise. The first field of a tag counts.
fn tiff((width, height): (u16, u16), fields: &[(u16, &[u16])], data: &[u8]) -> Vec<u8> {
    let usual: [(u16, &[u16]); 4] =
        [(256, &[width]), (257, &[height]), (273, &[DATA]), (279, &[data.len() as u16])];
    let (mut file, mut entries) = ([b"MM\0\x2A\0\0\0\0", data].concat(), Vec::new());
    for (tag, values) in fields.iter().chain(&usual) {
        let mut bytes: Vec<u8> = values.iter().flat_map(|value| value.to_be_bytes()).collect();
        if bytes.len() > 4 {
            let place = (file.len() as u32).to_be_bytes().to_vec();
            file.extend(std::mem::replace(&mut bytes, place));
        }
        bytes.resize(4, 0);
        entries.extend([*tag, 3, 0, values.len() as u16].map(u16::to_be_bytes).as_flattened());
        entries.extend(bytes);
    }
    let directory = (file.len() as u32).to_be_bytes();
    file[4..8].copy_from_slice(&directory);
    [&file[..], &(entries.len() as u16 / 12).to_be_bytes(), &entries, &[0; 4]].concat()
}

/// Two rows of two white, three black and three white pixels, in each coding of ITU-T T.4 and T.6.
fn faxes() -> Vec<Vec<u8>> {
    const ROW: &str = "0111 10 1000";
    const END: &str = "000000000001";
    let codings = [
        (2, 0, format!("{ROW} 000000 {ROW}")),
        (3, 0, format!("{END} {ROW} {END} {ROW}")),
        (3, 1, format!("{END} 1 {ROW} {END} 0 1 1 1")),
        (4, 0, "001 0111 10 1 1 1 1".into()),
    ];
    let file = |(compression, options, codes): &(u16, u16, String), order: u16| {
        let codes = codes.replace(' ', "");
        let byte = |bits: &[u8]| {
            let place = |index: usize| if order == 1 { 7 - index } else { index };
            bits.iter().enumerate().map(|(index, bit)| (bit - b'0') << place(index)).sum()
        };
        let data: Vec<u8> = codes.as_bytes().chunks(8).map(byte).collect();
        tiff(
            (8, 2),
            &[(259, &[*compression]), (262, &[0]), (266, &[order]), (292, &[*options])],
            &data,
        )
    };
    codings.iter().flat_map(|coding| [file(coding, 1), file(coding, 2)]).collect()
}

#[test]
fn every_fax_coding_in_both_bit_orders() {
    for file in faxes() {
        assert_pixels(&file, &[WHITE, WHITE, BLACK, BLACK, BLACK, WHITE, WHITE, WHITE].repeat(2));
    }
}

/// TIFF files of two pixels, and what those are.
fn small_tiffs() -> Vec<(Vec<u8>, [[u8; 4]; 2])> {
    let grey = |level, alpha| [level, level, level, alpha];
    let file = |bits, model, samples, more: &[(u16, &[u16])], data: &[u8]| {
        tiff((2, 1), &[more, &[(258, &[bits]), (262, &[model]), (277, &[samples])]].concat(), data)
    };
    let lzw =
        weezl::encode::Encoder::with_tiff_size_switch(weezl::BitOrder::Msb, 8).encode(&[9, 90]);
    let floats = [0.2_f32, 1.0].map(f32::to_be_bytes).concat();
    // The highest bytes of both come first, and each byte is a difference from the one before.
    let differences = weezl::encode::Encoder::with_tiff_size_switch(weezl::BitOrder::Msb, 8)
        .encode(&[0x3E, 0x01, 0x0D, 0x34, 0x4C, 0x34, 0xCD, 0x33]);
    let predicted: [(u16, &[u16]); 3] = [(339, &[3]), (259, &[5]), (317, &[3])];
    let planes: [(u16, &[u16]); 3] = [(284, &[2]), (273, &[8, 10, 12]), (279, &[2, 2, 2])];
    let tiles: [(u16, &[u16]); 4] = [(322, &[1]), (323, &[16]), (324, &[9, 8]), (325, &[1, 1])];
    vec![
        (file(8, 1, 2, &[(338, &[2])], &[10, 255, 90, 128]), [grey(10, 255), grey(90, 128)]),
        (file(8, 1, 2, &[(338, &[1])], &[10, 255, 45, 128]), [grey(10, 255), grey(90, 128)]),
        (file(32, 1, 1, &[(339, &[3])], &floats), [grey(51, 255), WHITE]),
        (file(32, 1, 1, &predicted, &differences.unwrap()), [grey(51, 255), WHITE]),
        (file(4, 0, 1, &[], &[0x0A]), [WHITE, grey(85, 255)]),
        (file(16, 1, 1, &[], &[0, 200, 200, 0]), [BLACK, grey(200, 255)]),
        (file(1, 3, 1, &[(320, &[0, 0xF000, 0, 0x8000, 0, 0x1000])], &[0x80]), [ORANGE, BLACK]),
        (file(8, 2, 3, &planes, &[240, 0, 128, 0, 16, 0]), [ORANGE, BLACK]),
        (file(8, 1, 1, &tiles, &[0, 255]), [WHITE, BLACK]),
        (file(8, 6, 3, &[(530, &[2, 1])], &[149, 149, 53, 193]), [ORANGE, ORANGE]),
        (file(8, 5, 4, &[], &[255, 0, 0, 0, 0, 0, 0, 0]), [[0, 174, 239, 255], WHITE]),
        (file(8, 1, 1, &[(259, &[32_773])], &[255, 70]), [grey(70, 255); 2]),
        (file(8, 1, 1, &[(259, &[5]), (317, &[2])], &lzw.unwrap()), [grey(9, 255), grey(99, 255)]),
    ]
}

#[test]
fn every_kind_of_tiff_pixel() {
    for (file, expected) in small_tiffs() {
        assert_pixels(&file, &expected);
    }
}

/// An orange TIFF file for each way to keep JPEG data in one.
fn jpeg_tiffs() -> Vec<Vec<u8>> {
    let jpeg = orange(ImageFormat::Jpeg);
    let places = |marker: u8| {
        let all = jpeg.windows(2).enumerate().filter(|(_, pair)| *pair == [0xFF, marker]);
        Vec::from_iter(all.map(|(at, _)| DATA + at as u16))
    };
    let file = |compression, more: &[(u16, &[u16])]| {
        let usual: [(u16, &[u16]); 5] =
            [(258, &[8; 3]), (259, &[compression]), (262, &[6]), (277, &[3]), (530, &[1, 1])];
        tiff((16, 16), &[more, &usual].concat(), &jpeg)
    };
    // The coded data follows the 14 bytes of the scan's header, and a table the 5 of its own.
    let (scan, length) = (places(0xDA)[0] + 14, jpeg.len() as u16);
    let strip: [(u16, &[u16]); 2] = [(273, &[scan]), (279, &[DATA + length - 2 - scan])];
    let (steps, codes) = (places(0xDB), places(0xC4));
    let tables = [[steps[0], steps[1]], [codes[0], codes[2]], [codes[1], codes[3]]]
        .map(|[light, color]| [light + 5, color + 5, color + 5]);
    vec![
        file(7, &[]),
        file(6, &[(513, &[DATA]), (514, &[length])]),
        file(6, &[strip[0], strip[1], (513, &[DATA]), (514, &[scan - 14 - DATA])]),
        file(6, &[strip[0], strip[1], (519, &tables[0]), (520, &tables[1]), (521, &tables[2])]),
    ]
}

#[test]
fn jpeg_inside_tiff_old_and_new() {
    for file in jpeg_tiffs() {
        assert_pixels(&file, &[ORANGE; 256]);
    }
}

#[test]
fn jpeg_inside_tiff_may_be_grey_with_alpha() {
    // Each table has one code. The first says that two bits follow, which make a level 3 steps
    // above or below the middle, and the second ends the block.
    let table = |class, symbol| [&[class, 1][..], &[0; 15], &[symbol]].concat();
    let jpeg = [
        vec![0xFF, 0xD8],
        segment(0xDB, &[&[0][..], &[128; 64]].concat()),
        segment(0xC0, &[8, 0, 8, 0, 8, 2, 1, 0x11, 0, 2, 0x11, 0]),
        segment(0xC4, &table(0x00, 2)),
        segment(0xC4, &table(0x10, 0)),
        segment(0xDA, &[2, 1, 0, 2, 0, 0, 63, 0]),
        vec![0b0000_0110, 0xFF, 0xD9],
    ];
    let fields: [(u16, &[u16]); 5] =
        [(258, &[8, 8]), (259, &[7]), (262, &[1]), (277, &[2]), (338, &[2])];
    assert_pixels(&tiff((8, 8), &fields, &jpeg.concat()), &[[80, 80, 80, 176]; 64]);
}

fn webp(profile: Vec<u8>) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = image_webp::WebPEncoder::new(&mut file);
    encoder.set_icc_profile(profile);
    encoder.encode(&[240, 128, 16, 255, 1, 2, 3, 99], 2, 1, image_webp::ColorType::Rgba8).unwrap();
    file
}

#[test]
fn webp_keeps_its_alpha() {
    assert_pixels(&webp(Vec::new()), &[ORANGE, [1, 2, 3, 99]]);
}

#[test]
fn a_png_needs_nothing_after_its_pixels() {
    let mut file = Cursor::new(Vec::new());
    RgbaImage::from_pixel(9, 9, [1, 2, 3, 99].into())
        .write_to(&mut file, ImageFormat::Png)
        .unwrap();
    let file = file.into_inner();
    // Part of the closing chunk is gone, or all of it, or the checksum before it too.
    for lost in [5, 12, 16] {
        assert_pixels(&file[..file.len() - lost], &[[1, 2, 3, 99]; 81]);
    }
}

#[test]
fn a_bmp_whose_alpha_is_zero_throughout_is_opaque() {
    for (second, expected) in [(0, 255), (9, 0)] {
        let mut file = Cursor::new(Vec::new());
        let picture = RgbaImage::from_raw(2, 1, vec![240, 128, 16, 0, 0, 0, 0, second]).unwrap();
        picture.write_to(&mut file, ImageFormat::Bmp).unwrap();
        assert_pixels(file.get_ref(), &[[240, 128, 16, expected]]);
    }
}

#[test]
fn inks_are_inverted_only_under_adobes_marker() {
    let marked = cyan_jpeg();
    assert_pixels(&marked, &[[0, 174, 239, 255]]);
    // Without its 16 bytes, the same samples are all inks but cyan.
    assert_pixels(&[&marked[..2], &marked[18..]].concat(), &[[35, 31, 32, 255]]);
}

/// A profile in which red and blue have changed places, and files that are orange without it.
fn profiled() -> [Vec<u8>; 3] {
    let mut swapped = moxcms::ColorProfile::new_srgb();
    std::mem::swap(&mut swapped.red_colorant, &mut swapped.blue_colorant);
    swapped.cicp = None;
    let profile = swapped.encode().unwrap();

    let (plain, (first, second)) = (orange(ImageFormat::Jpeg), profile.split_at(100));
    let piece =
        |number, data: &[u8]| segment(0xE2, &[b"ICC_PROFILE\0", &[number, 2][..], data].concat());
    let jpeg = [&plain[..2], &piece(2, second), &piece(1, first), &plain[2..]].concat();

    let (mut file, mut info) = (Vec::new(), png::Info::with_size(16, 16));
    (info.color_type, info.icc_profile) = (png::ColorType::Rgb, Some(profile.clone().into()));
    let encoder = png::Encoder::with_info(&mut file, info).unwrap();
    encoder.write_header().unwrap().write_image_data(&ORANGE[..3].repeat(256)).unwrap();
    [jpeg, file, webp(profile)]
}

#[test]
fn a_profile_gives_the_colours() {
    for file in profiled() {
        assert_pixels(&file, &[[16, 128, 240, 255]]);
    }
    // A PDF takes a photograph undecoded, with its profile. An archival one takes it in sRGB.
    let (pages, plain) = (showing(&profiled()[0]), orange(ImageFormat::Jpeg));
    let pdf = pages.to_pdf(&PdfOptions::new()).unwrap();
    assert!(contains(pdf.bytes(), b"/ICCBased") && contains(pdf.bytes(), &plain));
    let archival = pages.to_pdf(&PdfOptions::new().standard(PdfStandard::A2b)).unwrap();
    assert!(contains(archival.bytes(), b"/DCTDecode") && !contains(archival.bytes(), &plain));
}

#[test]
fn no_metadata_of_a_photograph_reaches_an_output() {
    let plain = landscape(ImageFormat::Jpeg);
    let notes = [
        segment(0xE1, b"Exif\0\0SECRET"),
        segment(0xE1, b"http://ns.adobe.com/xap/1.0/\0SECRET"),
        segment(0xED, b"Photoshop 3.0\0SECRET"),
        segment(0xE0, b"JFXX\0\x10SECRET"),
        segment(0xFE, b"SECRET"),
    ]
    .concat();
    // They lie before the scan, after it, and in a second picture after the end.
    let (start, rest) = plain.split_at(2);
    let (middle, end) = rest.split_at(rest.len() - 2);
    let pages = showing(&[start, &notes, middle, &notes, end, start, &notes, rest].concat());
    assert!(embedded(&pages) == plain);
    for options in [PdfOptions::new(), PdfOptions::new().standard(PdfStandard::A2b)] {
        let pdf = pages.to_pdf(&options).unwrap();
        assert!(contains(pdf.bytes(), &plain) && !contains(pdf.bytes(), b"SECRET"));
    }
}

#[test]
fn a_cut_picture_warns() {
    let jpeg = landscape(ImageFormat::Jpeg);
    assert_eq!(
        warnings(&showing(&jpeg[..jpeg.len() - 50])),
        ["a picture's file is cut short, so only its first part is drawn"]
    );
    let whole = webp(Vec::new());
    let grey = tiff((900, 900), &[(258, &[8])], &[0; 50]);
    for file in [&grey[..], &whole[..whole.len() - 4]] {
        let png = showing(file).page(1).unwrap().to_png(&PngOptions::dpi(30.0)).unwrap();
        assert_eq!(png.warnings()[0].message(), "a picture cannot be shown: its pixels end early");
    }
}

#[test]
fn tiles_far_larger_than_their_picture_are_refused() {
    let file = tiff((1, 1), &[(322, &[60_000]), (323, &[60_000]), (324, &[DATA])], &[0]);
    let svg = showing(&file).page(1).unwrap().to_svg();
    assert!(svg.warnings()[0].message().contains("tiles do not fit its size"));
}

fn pcx() -> Vec<u8> {
    let mut file = Vec::new();
    let mut writer = pcx::WriterRgb::new(&mut file, (2, 1), (96, 96)).unwrap();
    writer.write_row(&ORANGE[..3].repeat(2)).unwrap();
    writer.finish().unwrap();
    file
}

/// A picture file of each kind.
pub fn of_each_kind() -> impl Iterator<Item = Vec<u8>> {
    use ImageFormat::*;
    ([Png, Jpeg, Gif, Bmp, Tiff].map(orange).into_iter())
        .chain([cyan_jpeg()])
        .chain(faxes())
        .chain(small_tiffs().into_iter().map(|(file, _)| file))
        .chain(jpeg_tiffs())
        .chain(profiled())
        .chain([webp(Vec::new()), pcx()])
}

//! Raster pictures: formats, adjustments, effects, and those that cannot be shown.

use std::io::Cursor;

use hwp_render::{Document, Limit, Limits, PdfOptions, PngOptions, ReadOptions, WarningKind};
use image::ImageFormat;

use crate::builder::*;
use crate::golden::{check, check_pages, gallery};
use crate::support::{FONTS, pages, warnings};

const CELL: (f64, f64) = (20.0, 15.0);

/// A landscape of sky, sun and hill, whose every side looks different.
pub fn landscape(format: ImageFormat) -> Vec<u8> {
    let file =
        png(80, 60, |x, y| match (x.abs_diff(20).pow(2) + y.abs_diff(16).pow(2), y + x / 3) {
            (..100, _) => 0xFFC000,
            (_, 56..) => 0x38761D,
            _ => 0x9DC3E6,
        });
    let mut converted = Cursor::new(Vec::new());
    image::load_from_memory(&file).unwrap().write_to(&mut converted, format).unwrap();
    converted.into_inner()
}

fn photo() -> Object {
    picture(landscape(ImageFormat::Png), mm(CELL.0), mm(CELL.1))
}

#[test]
fn every_format() {
    let formats = [
        ImageFormat::Png,
        ImageFormat::Jpeg,
        ImageFormat::Gif,
        ImageFormat::Bmp,
        ImageFormat::Tiff,
    ];
    check(
        "picture/formats",
        &gallery(formats.map(|format| picture(landscape(format), mm(CELL.0), mm(CELL.1))), 5, CELL),
    );
}

/// A PNG file of 64 by 48 pixels in diagonal stripes, with `bits` to a sample.
pub fn striped_png(color: png::ColorType, bits: png::BitDepth, transparent: bool) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 64, 48);
    encoder.set_color(color);
    encoder.set_depth(bits);
    if color == png::ColorType::Indexed {
        encoder
            .set_palette((0..3 << bits as u8).map(|at: u32| (at * 83) as u8).collect::<Vec<_>>());
    }
    if transparent {
        encoder.set_trns(vec![0]);
    }
    let length = 8 * color.samples() * bits as usize;
    let byte = |at: usize| {
        [0x00, 0xFF, 0x55][(at % length * 4 / length + at / length / 16 + at % color.samples()) % 3]
    };
    let data: Vec<u8> = (0..48 * length).map(byte).collect();
    encoder.write_header().unwrap().write_image_data(&data).unwrap();
    file
}

#[test]
fn every_kind_of_png() {
    use png::BitDepth::*;
    use png::ColorType::*;
    let kinds = [
        (Grayscale, Two, false),
        (Grayscale, Eight, false),
        (Grayscale, Sixteen, false),
        (GrayscaleAlpha, Eight, false),
        (Rgb, Eight, false),
        (Rgba, Eight, false),
        (Indexed, Two, false),
        (Indexed, Eight, false),
        (Indexed, Four, true),
    ];
    let pictures = kinds.map(|(color, bits, transparent)| {
        picture(striped_png(color, bits, transparent), mm(CELL.0), mm(CELL.1))
    });
    check("picture/png", &gallery(pictures, 5, CELL));
}

/// An Adobe CMYK file of one block of pure cyan.
pub fn cyan_jpeg() -> Vec<u8> {
    let segment =
        |marker: u8, body: &[u8]| [&[0xFF, marker, 0, body.len() as u8 + 2], body].concat();
    let one_code =
        |table: u8, symbol: u8| segment(0xC4, &[&[table, 1][..], &[0; 15], &[symbol]].concat());
    [
        vec![0xFF, 0xD8],
        segment(0xEE, b"Adobe\0\x64\0\0\0\0\0"),
        segment(0xDB, &[&[0][..], &[1; 64]].concat()),
        segment(0xC0, &[8, 0, 8, 0, 8, 4, 1, 0x11, 0, 2, 0x11, 0, 3, 0x11, 0, 4, 0x11, 0]),
        one_code(0x00, 10),
        one_code(0x10, 0),
        segment(0xDA, &[4, 1, 0, 2, 0, 3, 0, 4, 0, 0, 63, 0]),
        vec![0x00, 0xE7, 0xF0, 0x7F, 0x07, 0xF0, 0xFF, 0xD9],
    ]
    .concat()
}

#[test]
fn cmyk_looks_as_printed_and_is_fit_for_archiving() {
    let pages =
        check("picture/cmyk", &gallery([picture(cyan_jpeg(), mm(CELL.0), mm(CELL.1))], 1, CELL));
    assert_eq!(
        pages.to_pdf(&PdfOptions::new().standard(hwp_render::PdfStandard::A2b)).unwrap().warnings(),
        []
    );
}

#[test]
fn crops_turns_and_adjustments() {
    let pictures = [
        photo().xml(r#"<hp:imgClip left="0" right="3000" top="0" bottom="2250"/>"#),
        photo().xml(r#"<hp:flip horizontal="1"/>"#),
        photo().xml(r#"<hp:flip vertical="1"/>"#),
        picture(landscape(ImageFormat::Png), mm(14.0), mm(10.0)).rotated(30),
        photo()
            .outline(pen(0.5, 0xC00000))
            .xml(r#"<hp:inMargin left="400" right="400" top="400" bottom="400"/>"#),
        photo().replace(r#"bright="0""#, r#"bright="40""#),
        photo().replace(r#"contrast="0""#, r#"contrast="-60""#),
        photo().replace("REAL_PIC", "GRAY_SCALE"),
        photo().replace("REAL_PIC", "BLACK_WHITE"),
        photo().replace(r#"PIC" alpha="0""#, r#"PIC" alpha="160""#),
    ];
    check("picture/adjustments", &gallery(pictures, 5, CELL));
}

#[test]
fn effects() {
    let color = r#"<hp:effectsColor><hp:rgb r="192" g="0" b="0"/></hp:effectsColor>"#;
    let effects = [
        r#"<hp:shadow style="OUTSIDE" alpha="0.4" radius="400" direction="45" distance="500"/>"#.into(),
        r#"<hp:shadow style="INSIDE" alpha="0.2" radius="500" direction="45" distance="300"/>"#.into(),
        format!(r#"<hp:glow alpha="0.3" radius="500">{color}</hp:glow>"#),
        r#"<hp:softEdge radius="500"/>"#.into(),
        r#"<hp:reflection distance="100"><hp:alpha start="0.4"/><hp:pos end="0.5"/></hp:reflection>"#.into(),
    ];
    let pictures =
        effects.map(|effect: String| photo().xml(&format!("<hp:effects>{effect}</hp:effects>")));
    check("picture/effects", &gallery(pictures, 5, (CELL.0 + 2.0, 21.0)));
}

#[test]
fn a_picture_of_no_known_format_keeps_its_space_and_warns() {
    let pages = pages(gallery([picture(*b"no picture", mm(CELL.0), mm(CELL.1))], 1, CELL).hwpx());
    assert_eq!(warnings(&pages), ["a picture is not drawn: it is not a picture of a known format"]);
    check_pages("picture/placeholder", &pages);
}

#[test]
fn damaged_pixels_cost_only_the_picture_in_every_backend() {
    let mut file = landscape(ImageFormat::Png);
    file.truncate(file.len() / 2);
    let pages = pages(
        Doc::new().with("첫 쪽").with(p(picture(file, mm(20.0), mm(15.0))).page_break()).hwp(),
    );
    let page = pages.page(2).unwrap();
    for output in [
        pages.to_pdf(&PdfOptions::new()).unwrap(),
        page.to_svg(),
        page.to_png(&PngOptions::dpi(30.0)).unwrap(),
    ] {
        let [warning] = output.warnings() else { panic!("{output:?}") };
        assert_eq!((warning.kind(), warning.page()), (WarningKind::MissingPicture, Some(2)));
    }
    assert_eq!(pages.page(1).unwrap().to_png(&PngOptions::thumbnail(64)).unwrap().warnings(), []);
}

#[test]
fn a_picture_past_the_limit_is_left_out_by_name() {
    let options = ReadOptions::new().limits(Limits::default().with(Limit::PicturePixels, 4799));
    let pages = Document::from_bytes_with(Doc::new().with(photo()).hwp(), &options)
        .unwrap()
        .layout(&FONTS)
        .unwrap();
    assert_eq!(
        warnings(&pages),
        ["a picture is not drawn: its 80 × 60 pixels are past the picture-pixels limit of 4799"]
    );
}

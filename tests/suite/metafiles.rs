//! WMF and EMF pictures.

pub mod plus;
mod records;

use hwp_render::{Document, Limit, Limits, ReadOptions};

use crate::builder::*;
use crate::golden::{check, gallery};
use crate::support::{FONTS, pages, text, warnings};

const SIZE: (f64, f64) = (80.0, 40.0);

fn words(values: &[i16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn longs(values: &[i32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

/// A text in UTF-16, padded or cut to a number of bytes.
fn utf16(text: &str, bytes: usize) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).chain(std::iter::repeat(0)).take(bytes).collect()
}

/// A 24-bit bitmap of 16 × 16 pixels, without a file header.
fn dib(color: impl Fn(i32, i32) -> Rgb) -> Vec<u8> {
    let pixels = (0..256)
        .flat_map(|index| color(index % 16, 15 - index / 16).to_le_bytes().into_iter().take(3));
    longs(&[40, 16, 16, 24 << 16 | 1, 0, 0, 0, 0, 0, 0]).into_iter().chain(pixels).collect()
}

/// A WMF without a placeable header, whose window is 400 × 200.
pub fn wmf() -> Vec<u8> {
    let in_disc = |x: i32, y: i32| (2 * x - 15).pow(2) + (2 * y - 15).pow(2) < 230;
    let blit = |operation: i16, bitmap| {
        [words(&[0, operation, 16, 16, 0, 0, 50, 50, 20, 330]), bitmap].concat()
    };
    let font = [
        words(&[-36, 0, 0, 0, 700]),
        vec![0, 0, 0, 129, 0, 0, 0, 0],
        b"\xB1\xBC\xB8\xB2\0\0".to_vec(),
    ]
    .concat();
    let records = [
        (0x02FA, words(&[0, 4, 0, 0x20C0, 0])),
        (0x02FC, words(&[0, 0x60F0, 0x30, 0])),
        (0x012D, words(&[0])),
        (0x012D, words(&[1])),
        (0x041B, words(&[90, 90, 10, 10])),
        (0x081A, words(&[90, 150, 50, 190, 90, 190, 10, 110])),
        (0x0324, words(&[3, 300, 90, 390, 90, 345, 10])),
        // The brush's place in the table is taken again, by a hatched one.
        (0x01F0, words(&[1])),
        (0x02FC, words(&[2, 0, 0xC0, 5])),
        (0x012D, words(&[1])),
        (0x001E, Vec::new()),
        (0x0416, words(&[60, 400, 0, 0])),
        (0x0418, words(&[90, 290, 10, 210])),
        (0x0127, words(&[-1])),
        (0x0B41, blit(0x88, dib(|x, y| if in_disc(x, y) { 0 } else { 0xFFFFFF }))),
        (0x0B41, blit(0xEE, dib(|x, y| if in_disc(x, y) { 0x2F5597 } else { 0 }))),
        (0x02FB, font),
        (0x012D, words(&[2])),
        (0x0521, [words(&[8]), b"\xC7\xD1\xB1\xDB WMF".to_vec(), words(&[130, 10])].concat()),
    ];
    wmf_of(records)
}

/// A WMF of these records, in a window of 400 × 200.
fn wmf_of(records: impl IntoIterator<Item = (i16, Vec<u8>)>) -> Vec<u8> {
    let records = [(0x020C, words(&[200, 400]))].into_iter().chain(records).chain([(0, vec![])]);
    let record = |(kind, body): (i16, Vec<u8>)| {
        [longs(&[3 + body.len() as i32 / 2]), words(&[kind]), body].concat()
    };
    [words(&[1, 9, 0x300, 0, 0, 3, 0, 0, 0]), records.flat_map(record).collect()].concat()
}

/// An EMF of 400 × 200 pixels.
pub fn emf() -> Vec<u8> {
    let points =
        |points: &[i16]| [longs(&[0, 0, 0, 0, points.len() as i32 / 2]), words(points)].concat();
    let turn = [0.8_f32, 0.6, -0.6, 0.8, 170.0, 10.0].map(|part| part.to_bits() as i32);
    let vertex = |x, y, blue| [longs(&[x, y]), words(&[0, 0x6000, blue, 0])].concat();
    let stretch =
        longs(&[0, 0, 0, 0, 330, 120, 0, 0, 16, 16, 80, 40, 120, 768, 0, 0xCC0020, 60, 60]);
    let records = [
        (39, longs(&[1, 0, 0x60D9FF, 0])),
        (38, longs(&[2, 0, 3, 0, 0x64_3820])),
        (37, longs(&[1])),
        (37, longs(&[2])),
        (59, Vec::new()),
        (27, longs(&[10, 90])),
        (88, points(&[10, -20, 110, -20, 110, 90])),
        (54, longs(&[60, 60])),
        (61, Vec::new()),
        (60, Vec::new()),
        (63, longs(&[0; 4])),
        (35, longs(&turn)),
        (44, longs(&[0, 0, 70, 50, 20, 20])),
        (36, longs(&[0, 0, 0, 0, 0, 0, 1])),
        (33, Vec::new()),
        (59, Vec::new()),
        (42, longs(&[260, 10, 390, 90])),
        (60, Vec::new()),
        (67, longs(&[5])),
        (
            118,
            [
                longs(&[0, 0, 0, 0, 2, 1, 0]),
                vertex(260, 10, 0),
                vertex(390, 90, -256),
                longs(&[0, 1]),
            ]
            .concat(),
        ),
        (34, longs(&[-1])),
        (81, [stretch, dib(|x, y| if x > y { 0x70AD47 } else { 0xC00000 })].concat()),
        (82, [longs(&[3, -36, 0, 0, 0, 400, 0, 0]), utf16("바탕", 64)].concat()),
        (37, longs(&[3])),
        (22, longs(&[24 | 6])),
        (
            84,
            [
                longs(&[0, 0, 0, 0, 1, 0, 0, 150, 160, 6, 76, 0, 0, 0, 0, 0, 88]),
                utf16("그림 EMF", 12),
                longs(&[50, 40, 20, 30, 36, 30]),
            ]
            .concat(),
        ),
    ];
    emf_of(records)
}

/// An EMF of these records, 400 × 200 pixels in size.
fn emf_of(records: impl IntoIterator<Item = (i32, Vec<u8>)>) -> Vec<u8> {
    let bounds = longs(&[0, 0, 399, 199, 0, 0, 10000, 5000]);
    let rest = longs(&[0x464D_4520, 0x10000, 0, 0, 4, 0, 0, 0, 1000, 1000, 250, 250]);
    let records =
        [(1, [bounds, rest].concat())].into_iter().chain(records).chain([(14, longs(&[0, 0, 20]))]);
    records
        .flat_map(|(kind, body)| [longs(&[kind, 8 + body.len() as i32]), body].concat())
        .collect()
}

fn showing(file: Vec<u8>) -> Doc {
    gallery([picture(file, mm(SIZE.0), mm(SIZE.1))], 1, SIZE)
}

#[test]
fn wmf_is_played_and_its_korean_text_stays_text() {
    assert_eq!(text(&check("metafile/wmf", &showing(wmf()))), "한글 WMF");
}

#[test]
fn emf_is_played_and_its_text_stays_text() {
    assert_eq!(text(&check("metafile/emf", &showing(emf()))), "그림 EMF");
}

#[test]
fn a_metafile_past_the_limit_is_left_out_by_name() {
    let options = ReadOptions::new().limits(Limits::default().with(Limit::MetafileRecords, 10));
    let pages =
        Document::from_bytes_with(showing(wmf()).hwpx(), &options).unwrap().layout(&FONTS).unwrap();
    assert_eq!(
        warnings(&pages),
        ["a picture is not drawn: it is past the metafile-records limit of 10"]
    );
}

#[test]
fn a_damaged_metafile_never_costs_the_page() {
    for file in [wmf(), emf(), plus::sample()] {
        for offset in (0..file.len()).step_by(7) {
            let mut damaged = file.clone();
            damaged[offset] = [0, 0x7F, 0x80, 0xFF][offset % 4];
            let pages = pages(showing(damaged).hwpx());
            assert!(pages.to_pdf(&Default::default()).is_ok(), "byte {offset}");
            assert!(
                pages.page(1).unwrap().to_png(&hwp_render::PngOptions::thumbnail(64)).is_ok(),
                "byte {offset}"
            );
        }
    }
}

#[test]
fn a_metafile_that_is_cut_short_says_so() {
    for mut file in [wmf(), emf()] {
        file.truncate(file.len() - 23);
        let pages = pages(showing(file).hwpx());
        assert_eq!(warnings(&pages), ["a metafile is cut short, and only its start is drawn"]);
    }
}

#[test]
fn the_mask_of_a_bitmap_is_named_as_left_out() {
    let mut fields = [0; 30];
    fields[26..28].copy_from_slice(&[8, 40]);
    let pages = pages(showing(emf_with(78, &longs(&fields))).hwpx());
    assert_eq!(warnings(&pages), ["the mask of a bitmap in a metafile is not drawn"]);
}

/// The EMF with one more record before its last.
fn emf_with(kind: i32, body: &[u8]) -> Vec<u8> {
    let mut file = emf();
    let at = file.len() - 20;
    file.splice(at..at, [&longs(&[kind, 8 + body.len() as i32]), body].concat());
    file
}

#[test]
fn a_record_that_is_not_drawn_is_named() {
    for (kind, what) in [
        (41, "an arc that is given by its angles"),
        (53, "a flood fill"),
        (72, "the frame of a region"),
        (97, "a record of several texts"),
    ] {
        let pages = pages(showing(emf_with(kind, &[])).hwpx());
        assert_eq!(warnings(&pages), [format!("{what} in a metafile is not drawn")]);
    }
}

#[test]
fn a_crop_of_15000_is_all_of_a_wmf_that_states_no_size() {
    let doc = Doc::new().with(picture(wmf(), 8000, 4000));
    let cropped = doc.clone().replace(
        r#"right="8000" top="0" bottom="4000""#,
        r#"right="15000" top="0" bottom="15000""#,
    );
    crate::support::assert_same_pages(&pages(cropped.hwpx()), &pages(doc.hwpx()));
}

//! PNG files and thumbnails.

use hwp_render::{Document, Error, LayoutOptions, Limit, PngOptions};
use image::GrayImage;

use crate::builder::*;
use crate::golden::check;
use crate::support::{FONTS, pages};

fn grey(doc: &Doc, options: PngOptions) -> GrayImage {
    let png = pages(doc.hwp()).page(1).unwrap().to_png(&options).unwrap();
    image::load_from_memory(png.bytes()).unwrap().into_luma8()
}

#[test]
fn the_size_follows_the_resolution_or_the_longer_side() {
    assert_eq!(grey(&Doc::new(), PngOptions::dpi(72.0)).dimensions(), (595, 842));
    assert_eq!(grey(&Doc::new(), PngOptions::thumbnail(256)).dimensions(), (181, 256));
    assert_eq!(grey(&Doc::new().landscape(), PngOptions::thumbnail(256)).dimensions(), (256, 181));
}

#[test]
fn a_hairline_shows_in_a_thumbnail_as_one_row_of_pixels() {
    let doc = Doc::new().with(line(mm(100.0), 0).outline(pen(0.03, 0)));
    let image = grey(&doc, PngOptions::thumbnail(128));
    let inked: Vec<u8> =
        (0..image.height()).map(|y| image[(30, y)][0]).filter(|level| *level < 255).collect();
    assert!(matches!(inked[..], [..170]), "{inked:?}");
}

#[test]
fn a_fine_pattern_is_averaged_on_the_way_down() {
    let stripes = png(600, 600, |x, _| if x % 2 == 0 { 0 } else { 0xFFFFFF });
    let image =
        grey(&Doc::new().with(picture(stripes, mm(100.0), mm(100.0))), PngOptions::thumbnail(256));
    assert!((40..90).all(|x| image[(x, 60)][0].abs_diff(128) < 24));
}

#[test]
fn a_thumbnail_lays_out_only_the_first_page() {
    let document = Document::from_bytes(Doc::new().with_all(["가"; 200]).hwp()).unwrap();
    assert_eq!(
        document.layout_with(&FONTS, &LayoutOptions::new().first_pages(1)).unwrap().len(),
        1
    );
    assert!(document.layout(&FONTS).unwrap().len() > 1);
}

#[test]
fn a_canvas_past_the_limit_is_refused() {
    let error =
        pages(Doc::new().hwp()).page(1).unwrap().to_png(&PngOptions::dpi(5000.0)).unwrap_err();
    assert!(matches!(error, Error::LimitExceeded { limit: Limit::CanvasPixels, .. }), "{error}");
}

#[test]
fn text_of_every_size_and_distortion() {
    let text = p("작은 글자 ")
        .with(t("기울임 ").italic())
        .with(t("좁게 ").ratio(60))
        .with(t("빨강").bold().color(0xC00000));
    check("backend/text", &crate::golden::sheet(70.0, 40.0).with(text).with(t("큰 Ag").size(60.0)));
}

#[test]
fn pages_are_the_same_from_any_thread_and_in_any_order() {
    let document = Document::from_bytes(Doc::new().with_all(["가나다"; 100]).hwp()).unwrap();
    let draw = |page: hwp_render::Page| page.to_png(&PngOptions::dpi(40.0)).unwrap().into_bytes();
    let pages = document.layout(&FONTS).unwrap();
    let (alone, shared) = std::thread::scope(|scope| {
        let alone = scope.spawn(|| draw(document.layout(&FONTS).unwrap().page(2).unwrap()));
        let shared = scope.spawn(|| pages.iter().map(draw).collect::<Vec<_>>());
        (alone.join().unwrap(), shared.join().unwrap())
    });
    assert!(alone == shared[1]);
}

/// A page is drawn in bands. Moving its content down by whole pixels moves their seams through it.
#[test]
fn no_seam_shows_between_the_bands_of_a_page() {
    const HEIGHT: u32 = 420;
    let drawn_from = |top: u32| {
        let margin = pt(f64::from(top));
        let doc = Doc::new()
            .paper(pt(200.0), pt(600.0))
            .margins([pt(10.0); 4])
            .bands(margin, 0)
            .with(p(t("Ågj 한글").size(40.0)).with(t("ƒ").size(40.0).italic()))
            .with(t("g밑").size(80.0).bold())
            .with(table([["가", "나"], ["다", "라"]]))
            .with(ellipse(pt(90.0), pt(70.0)));
        let page = grey(&doc, PngOptions::dpi(72.0));
        image::imageops::crop_imm(&page, 0, top, 200, HEIGHT).to_image()
    };
    let first = drawn_from(0);
    assert!(first.pixels().filter(|pixel| pixel[0] < 128).count() > 2000);
    for top in (7..110).step_by(7) {
        let moved = drawn_from(top);
        let differences = first.iter().zip(moved.iter()).map(|(a, b)| a.abs_diff(*b));
        // Rounding may change the smoothing of an edge, but a lost row would change whole pixels.
        assert!(differences.max() < Some(64), "moved down by {top}");
    }
}

//! Golden images. `golden::check("folder/name", &doc)` is a whole test; see `docs/golden.md`.

use std::path::Path;

use hwp_render::golden::{Golden, write_report};
use hwp_render::{Page, Pages, PdfOptions, PngOptions};
use image::RgbaImage;

use crate::builder::*;
use crate::support::{pages, warnings};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/golden");

/// The backends are compared at this many pixels to the point, averaged over blocks of this side.
const SCALE: f32 = 3.0;
const BLOCK: u32 = 9;
/// How far the mean of a block may differ. Rasterisers differ by a pixel along an edge, which
/// is a ninth of a block; a missing letter or a line a point away is well over this.
const MAX_BLOCK_DIFFERENCE: u32 = 48;

/// A small page for one feature, in millimetres, with margins of 3 and no header or footer.
pub fn sheet(width: f64, height: f64) -> Doc {
    Doc::new().paper(mm(width), mm(height)).margins([mm(3.0); 4]).bands(0, 0)
}

/// A sheet with objects of about `size` millimetres in rows of `columns`.
pub fn gallery(objects: impl IntoIterator<Item = Object>, columns: usize, size: (f64, f64)) -> Doc {
    let place = |(index, object): (usize, Object)| {
        let (x, y) =
            ((index % columns) as f64 * (size.0 + 4.0), (index / columns) as f64 * (size.1 + 4.0));
        object
            .at(Base::Paper, mm(x + 4.0), mm(y + 4.0))
            .wrap(Wrap::InFront)
            .allow_overlap()
            .unconfined()
    };
    let objects: Vec<_> = objects.into_iter().enumerate().map(place).collect();
    let rows = objects.len().div_ceil(columns);
    let page = sheet(columns as f64 * (size.0 + 4.0) + 4.0, rows as f64 * (size.1 + 4.0) + 4.0);
    page.with(objects.into_iter().fold(p(""), Para::with))
}

/// Checks that `doc` gives no warning and looks like `golden/<name>-<page>.png` in every backend.
#[track_caller]
pub fn check(name: &str, doc: &Doc) -> Pages {
    let pages = pages(doc.hwpx());
    assert_eq!(warnings(&pages), [""; 0]);
    check_pages(name, &pages);
    pages
}

/// Like [`check`], for pages that may have warnings. `UPDATE_GOLDEN=1` accepts them instead.
#[track_caller]
pub fn check_pages(name: &str, pages: &Pages) {
    let update = std::env::var_os("UPDATE_GOLDEN").is_some();
    let differences = Golden::new(FOLDER).update(update).compare(name, pages).unwrap();
    if !differences.is_empty() && !update {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("golden").join(name);
        let report = write_report(folder, &differences).unwrap();
        panic!("{differences:#?}\nsee {}; accept with UPDATE_GOLDEN=1", report.display());
    }
    for (page, from_pdf) in pages.iter().zip(rasterize_pdf(pages)) {
        let own = rasterize(page);
        for (backend, other) in [("PDF", from_pdf), ("SVG", rasterize_svg(page))] {
            let (difference, at) = worst_block(&own, &other);
            assert!(
                difference <= MAX_BLOCK_DIFFERENCE,
                "{name}: the {backend} and the PNG of page {} differ by {difference} at {at:?} pt",
                page.number()
            );
        }
    }
}

fn rasterize(page: Page) -> RgbaImage {
    let png = page.to_png(&PngOptions::dpi(f64::from(SCALE) * 72.0)).unwrap();
    image::load_from_memory(png.bytes()).unwrap().into_rgba8()
}

fn rasterize_pdf(pages: &Pages) -> Vec<RgbaImage> {
    use hayro::vello_cpu::color::palette::css::WHITE;
    let pdf = hayro::hayro_syntax::Pdf::new(pages.to_pdf(&PdfOptions::new()).unwrap().into_bytes())
        .unwrap();
    assert_eq!(pdf.pages().len(), pages.len());
    let size = hayro::PixmapSettings { x_scale: SCALE, y_scale: SCALE, bg_color: WHITE };
    let settings = hayro::RenderSettings { force_image_interpolation: true, ..Default::default() };
    let cache = hayro::RenderCache::new();
    let pixmaps = pdf
        .pages()
        .iter()
        .map(|page| hayro::render(page, &cache, &Default::default(), &settings, &size));
    let image = |pixmap: hayro::vello_cpu::Pixmap| {
        RgbaImage::from_raw(
            pixmap.width().into(),
            pixmap.height().into(),
            pixmap.data_as_u8_slice().to_vec(),
        )
        .unwrap()
    };
    pixmaps.map(image).collect()
}

fn rasterize_svg(page: Page) -> RgbaImage {
    use resvg::tiny_skia::{Pixmap, Transform};
    let options = resvg::usvg::Options { dpi: 72.0, ..Default::default() };
    let tree =
        resvg::usvg::Tree::from_data(page.to_svg().bytes(), &options, &Default::default()).unwrap();
    let [width, height] =
        [tree.size().width(), tree.size().height()].map(|side| (side * SCALE) as u32);
    let mut pixmap = Pixmap::new(width, height).unwrap();
    resvg::render(&tree, Transform::from_scale(SCALE, SCALE), &mut pixmap.as_mut());
    RgbaImage::from_raw(width, height, pixmap.take()).unwrap()
}

/// The greatest difference between the mean colours of two blocks, and where that is.
fn worst_block(a: &RgbaImage, b: &RgbaImage) -> (u32, [u32; 2]) {
    assert!(
        a.width().abs_diff(b.width()) <= 1 && a.height().abs_diff(b.height()) <= 1,
        "the sizes differ"
    );
    let (columns, rows) = (a.width().min(b.width()) / BLOCK, a.height().min(b.height()) / BLOCK);
    let difference = |(x, y): (u32, u32)| {
        let mut sums = [0_i32; 3];
        for at in (0..BLOCK * BLOCK).map(|index| (x + index % BLOCK, y + index / BLOCK)) {
            (0..3).for_each(|channel| {
                sums[channel] += i32::from(a[at][channel]) - i32::from(b[at][channel])
            });
        }
        let worst = sums.map(i32::unsigned_abs).into_iter().max().unwrap();
        (worst / (BLOCK * BLOCK), [x, y].map(|pixels| pixels / SCALE as u32))
    };
    (0..columns * rows)
        .map(|index| (index % columns * BLOCK, index / columns * BLOCK))
        .map(difference)
        .max()
        .unwrap()
}

#[test]
fn the_comparison_of_backends_notices_a_missing_letter() {
    let [whole, cut] = ["가나다", "가나"].map(|text| pages(sheet(30.0, 12.0).with(text).hwpx()));
    let own = rasterize(whole.page(1).unwrap());
    assert!(worst_block(&own, &rasterize_pdf(&cut)[0]).0 > MAX_BLOCK_DIFFERENCE);
    assert!(worst_block(&own, &rasterize_svg(cut.page(1).unwrap())).0 > MAX_BLOCK_DIFFERENCE);
}

#[test]
fn every_golden_image_has_its_test() {
    fn sources(path: &Path) -> String {
        match std::fs::read_dir(path) {
            Ok(entries) => entries.map(|entry| sources(&entry.unwrap().path())).collect(),
            Err(_) => std::fs::read_to_string(path).unwrap_or_default(),
        }
    }
    let tests = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests"));
    for name in Golden::new(FOLDER).names().unwrap() {
        let name = name.to_string_lossy().replace('\\', "/");
        assert!(tests.contains(&format!("\"{name}\"")), "no test names golden/{name}");
    }
}

//! Reading, laying out and drawing, with the bundled fonts alone.

use std::fs;
use std::io::ErrorKind;

use hwp_render::{
    Document, Error, FontError, Fonts, LayoutOptions, Limit, Limits, Output, Pages, PdfOptions,
    PdfStandard, PngOptions, ReadOptions, SourceFormat, WarningKind,
};

use crate::{fixture, pages};

/// Two pages of 180 × 90 pt, each with a header and one line.
const REPORT: &str = "documents/report.hwp";

fn holds(output: &Output, text: &str) -> bool {
    String::from_utf8_lossy(output.bytes()).contains(text)
}

#[test]
fn a_document_opens_from_a_path_or_from_bytes() {
    for (name, format) in
        [(REPORT, SourceFormat::Hwp5), ("documents/report.hwpx", SourceFormat::Hwpx)]
    {
        let (path, options) = (fixture(name), ReadOptions::default());
        let bytes = fs::read(&path).unwrap();
        for document in [
            Document::open(&path),
            Document::open_with(&path, &options),
            Document::from_bytes(&bytes[..]),
            Document::from_bytes_with(bytes, &options),
        ] {
            let document = document.unwrap();
            assert_eq!(document.format(), format);
            assert_eq!((document.title(), document.author()), (Some("보고서"), Some("hwp-render")));
        }
    }
    let untitled = Document::open(fixture("lossy.hwpx")).unwrap();
    assert_eq!((untitled.title(), untitled.author()), (None, None));
}

#[test]
fn pages_count_from_one_and_keep_their_numbers() {
    let numbers = |pages: &Pages| Vec::from_iter(pages.iter().map(|page| page.number()));
    let mut pages = pages(REPORT);
    assert_eq!((pages.len(), numbers(&pages)), (2, vec![1, 2]));
    assert!(pages.page(0).is_none() && pages.page(3).is_none());
    pages.retain(|number| number == 2);
    assert_eq!(numbers(&pages), [2]);
    assert!(pages.page(1).is_none() && pages.page(2).is_some() && !pages.is_empty());
    pages.retain(|_| false);
    assert!(pages.is_empty());

    let options = LayoutOptions::new().reflow(true).first_pages(1);
    let first = Document::open(fixture(REPORT)).unwrap().layout_with(&Fonts::default(), &options);
    assert_eq!(numbers(&first.unwrap()), [1]);
}

#[test]
fn lines_have_their_boxes_in_points_from_the_top_left() {
    let pages = pages(REPORT);
    let page = pages.page(2).unwrap();
    assert_eq!((page.width(), page.height()), (180.0, 90.0));
    assert_eq!(page.text(), "머리말\n둘째 쪽\n");
    let [header, body] = &page.lines()[..] else { panic!("{:?}", page.lines()) };
    assert_eq!((header.furniture, body.furniture, body.text.as_str()), (true, false, "둘째 쪽"));
    let lengths = [body.x, body.y, body.width, body.height, body.origin.0, body.origin.1];
    for (length, expected) in lengths.into_iter().zip([9.0, 21.0, 34.1, 10.0, 9.0, 29.5]) {
        assert!((length - expected).abs() < 0.5, "{body:?}");
    }
}

#[test]
fn the_bundled_fonts_draw_korean_into_every_format() {
    let pages = pages(REPORT);
    assert_eq!(pages.warnings(), []);
    let [font] = pages.fonts() else { panic!("{:?}", pages.fonts()) };
    assert!(font.name == "함초롬바탕" && font.substituted && !font.drawn_with.is_empty());

    let page = pages.page(1).unwrap();
    let pdf = pages.to_pdf(&PdfOptions::new()).unwrap();
    let (svg, png) = (page.to_svg(), page.to_png(&PngOptions::default()).unwrap());
    assert!([&pdf, &svg, &png].iter().all(|output| output.warnings().is_empty()));
    assert!(pdf.bytes().starts_with(b"%PDF-") && holds(&pdf, "/FontFile"));
    assert!(holds(&svg, "<svg") && holds(&svg, "<path") && holds(&svg, "첫째"));
    let picture = image::load_from_memory(png.as_ref()).unwrap().into_luma8();
    assert!(picture.pixels().filter(|pixel| pixel[0] < 128).count() > 100);
    assert_eq!(png.clone().into_bytes(), png.bytes());
}

#[test]
fn a_pdf_is_tagged_or_archival_when_asked() {
    let pages = pages(REPORT);
    let marks = |options: PdfOptions| {
        let pdf = pages.to_pdf(&options).unwrap();
        [holds(&pdf, "/StructTreeRoot"), holds(&pdf, "<pdfaid:part>2<")]
    };
    let archival = PdfOptions::new().standard(PdfStandard::A2b);
    assert_eq!(marks(PdfOptions::default()), [false, false]);
    assert_eq!(marks(PdfOptions::new().tagged(true)), [true, false]);
    assert_eq!(marks(archival.clone()), [false, true]);
    assert_eq!(marks(archival.standard(None)), [false, false]);
}

#[test]
fn a_png_has_the_size_that_is_asked_for() {
    let pages = pages(REPORT);
    let size = |options| {
        let png = pages.page(1).unwrap().to_png(&options).unwrap();
        image::load_from_memory(png.bytes()).unwrap().into_rgb8().dimensions()
    };
    assert_eq!(size(PngOptions::default()), (360, 180));
    assert_eq!(size(PngOptions::dpi(72.0)), (180, 90));
    assert_eq!(size(PngOptions::thumbnail(64)), (64, 32));
}

#[test]
fn threads_share_fonts_and_a_document_and_get_the_same_bytes() {
    let (fonts, document) = (Fonts::default(), Document::open(fixture(REPORT)).unwrap());
    let pdf = || document.layout(&fonts).unwrap().to_pdf(&PdfOptions::new()).unwrap().into_bytes();
    std::thread::scope(|scope| {
        let other = scope.spawn(pdf);
        assert!(pdf() == other.join().unwrap());
    });
}

#[test]
fn fonts_are_built_from_folders_and_mappings() {
    let folder = tempfile::tempdir().unwrap();
    let fonts = Fonts::builder().dir(folder.path()).installed_dir(folder.path().join("absent"));
    let fonts = fonts.index_file(folder.path().join("index"));
    let drawn_with = |family| {
        let fonts = fonts.clone().map("함초롬바탕", family).build().unwrap();
        let pages = Document::open(fixture(REPORT)).unwrap().layout(&fonts).unwrap();
        pages.fonts()[0].drawn_with.clone()
    };
    assert_ne!(drawn_with("serif"), drawn_with("sans"));
    assert!(Fonts::builder().system_fonts().build().is_ok());

    let unknown = fonts.map("바탕", "No Such Family").build();
    assert!(matches!(unknown, Err(FontError::UnknownFamily(name)) if name == "No Such Family"));
    let absent = folder.path().join("absent");
    assert!(matches!(
        Fonts::builder().dir(&absent).build(),
        Err(FontError::Folder { path, cause, .. })
            if path == absent && cause.kind() == ErrorKind::NotFound
    ));
}

#[test]
fn a_loss_is_a_warning_with_its_kind_and_page() {
    let pages = pages("lossy.hwpx");
    let [warning] = pages.warnings() else { panic!("{:?}", pages.warnings()) };
    assert_eq!((warning.kind(), warning.page()), (WarningKind::MissingPicture, Some(1)));
    assert!(warning.message().contains("picture"));
    assert_eq!(warning.to_string(), format!("page 1: {}", warning.message()));
}

#[test]
fn each_kind_of_bad_file_has_its_own_error() {
    let error = |bytes: &[u8]| Document::from_bytes(bytes).unwrap_err();
    assert!(matches!(error(b""), Error::Empty));
    assert!(matches!(error(b"%PDF-1.7"), Error::UnknownFormat));
    assert!(matches!(error(&fs::read(fixture(REPORT)).unwrap()[..300]), Error::Truncated));
    assert!(matches!(error(b"\x9B DRMONE  This document is encrypted"), Error::Drm));
    let absent = Document::open(fixture("absent.hwp"));
    assert!(matches!(absent, Err(Error::Io(cause)) if cause.kind() == ErrorKind::NotFound));
}

#[test]
fn a_password_opens_a_protected_document() {
    let path = fixture("locked.hwpx");
    let open = |password| Document::open_with(&path, &ReadOptions::new().password(password));
    assert!(matches!(Document::open(&path), Err(Error::PasswordRequired)));
    assert!(matches!(open("wrong"), Err(Error::WrongPassword)));
    let pages = open("열려라 sesame").unwrap().layout(&Fonts::default()).unwrap();
    assert_eq!(pages.page(1).unwrap().text(), "비밀\n");
    assert!(!format!("{:?}", ReadOptions::new().password("sesame")).contains("sesame"));
}

#[test]
fn limits_keep_their_names_and_can_each_be_set() {
    for (limit, name) in [
        (Limit::InflatedBytes, "inflated-bytes"),
        (Limit::Elements, "elements"),
        (Limit::XmlDepth, "xml-depth"),
        (Limit::Nesting, "nesting"),
        (Limit::Paragraphs, "paragraphs"),
        (Limit::Characters, "characters"),
        (Limit::TableCells, "table-cells"),
        (Limit::Pages, "pages"),
        (Limit::LayoutSteps, "layout-steps"),
        (Limit::PicturePixels, "picture-pixels"),
        (Limit::DocumentPixels, "document-pixels"),
        (Limit::CanvasPixels, "canvas-pixels"),
        (Limit::Overdraw, "overdraw"),
        (Limit::MetafileRecords, "metafile-records"),
    ] {
        assert_eq!((limit.name(), limit.to_string().as_str()), (name, name));
        assert!(Limit::ALL.contains(&limit), "{name}");
        let limits = Limits::default().with(limit, 7);
        let changed =
            Limit::ALL.iter().filter(|&&own| limits.get(own) != Limits::default().get(own));
        assert_eq!((Vec::from_iter(changed), limits.get(limit)), (vec![&limit], 7));
    }
}

#[test]
fn the_limits_of_reading_hold_for_layout_and_drawing_too() {
    let laid_out = |limit, maximum| {
        let options = ReadOptions::new().limits(Limits::default().with(limit, maximum));
        Document::open_with(fixture(REPORT), &options).unwrap().layout(&Fonts::default())
    };
    assert!(matches!(
        laid_out(Limit::Pages, 1),
        Err(Error::LimitExceeded { limit: Limit::Pages, maximum: 1, .. })
    ));
    let pages = laid_out(Limit::CanvasPixels, 100).unwrap();
    assert!(matches!(
        pages.page(1).unwrap().to_png(&PngOptions::default()),
        Err(Error::LimitExceeded { limit: Limit::CanvasPixels, maximum: 100, .. })
    ));
}

//! What a PDF file holds beside its picture.

use std::io::{ErrorKind, Read, Write};
use std::process::Command;

use hwp_render::{PdfOptions, PdfStandard};
use image::ImageFormat;

use crate::builder::*;
use crate::formats::everything;
use crate::pictures::{landscape, striped_png};
use crate::support::pages;
use crate::{hwp3, hwpml};

fn pdf(doc: &Doc, options: &PdfOptions) -> Vec<u8> {
    pages(doc.hwpx()).to_pdf(options).unwrap().into_bytes()
}

/// The file as text, in which the dictionaries can be read.
fn source(doc: &Doc, options: &PdfOptions) -> String {
    String::from_utf8_lossy(&pdf(doc, options)).into_owned()
}

/// What another program prints about a file.
///
/// If the program is not installed, the test fails under CI. Elsewhere it says what it skips.
pub fn examine(program: &str, before: &[&str], file: &[u8], after: &[&str]) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file.pdf");
    std::fs::write(&path, file).unwrap();
    let under_ci = std::env::var_os("CI").is_some_and(|value| !value.is_empty());
    let output = match Command::new(program).args(before).arg(path).args(after).output() {
        Ok(output) => output,
        Err(error) if error.kind() == ErrorKind::NotFound && !under_ci => {
            let test = std::thread::current().name().unwrap_or("a test").to_owned();
            let message = format!("SKIPPED in {test}: {program} is not installed\n");
            // The test harness would hide what `eprintln!` prints.
            std::io::stderr().write_all(message.as_bytes()).unwrap();
            return None;
        }
        Err(error) => panic!("cannot run {program}: {error}"),
    };
    assert!(output.status.success(), "{program}: {output:?}");
    Some(String::from_utf8(output.stdout).unwrap())
}

fn archival() -> PdfOptions {
    PdfOptions::new().tagged(true).standard(PdfStandard::A2b)
}

#[test]
fn every_run_gives_the_same_well_formed_bytes() {
    for options in [PdfOptions::new(), archival()] {
        let file = pdf(&everything(), &options);
        assert!(file == pdf(&everything(), &options));
        examine("qpdf", &["--check"], &file, &[]);
    }
}

#[test]
fn copied_text_has_its_spaces_and_its_order() {
    let doc = Doc::new()
        .with(p("한글 ").with(t("굵은 글씨").bold()).with(" and English 漢字"))
        .with("둘째 줄");
    if let Some(text) = examine("pdftotext", &[], &pdf(&doc, &PdfOptions::new()), &["-"]) {
        assert_eq!(text.trim(), "한글 굵은 글씨 and English 漢字\n둘째 줄");
    }
}

#[test]
fn fonts_are_subset() {
    assert!(pdf(&Doc::new().with("가나다 abc"), &PdfOptions::new()).len() < 12_000);
}

#[test]
fn a_jpeg_is_passed_through_and_stored_once() {
    let jpeg = landscape(ImageFormat::Jpeg);
    let photo = || picture(jpeg.clone(), mm(20.0), mm(15.0));
    let file = pdf(&Doc::new().with(photo()).with(p(photo()).page_break()), &PdfOptions::new());
    assert_eq!(file.windows(jpeg.len()).filter(|window| *window == jpeg).count(), 1);
}

#[test]
fn a_sound_png_is_passed_through_and_a_damaged_one_is_not() {
    let mut file = striped_png(png::ColorType::Rgb, png::BitDepth::Eight, false);
    let start = file.windows(4).position(|name| name == b"IDAT").unwrap() + 4;
    let write = |file: &[u8]| {
        let doc = Doc::new().with(picture(file, mm(20.0), mm(15.0)));
        let output = pages(doc.hwpx()).to_pdf(&PdfOptions::new()).unwrap();
        let rows = &file[start..start + 40];
        (output.bytes().windows(rows.len()).any(|bytes| bytes == rows), output.warnings().len())
    };
    assert_eq!(write(&file), (true, 0));
    file[start + 2..start + 30].fill(0xFF);
    assert_eq!(write(&file), (false, 1));
}

#[test]
fn characters_that_share_a_glyph_are_each_copied_as_themselves() {
    let text = "樂\u{F914} \u{1112}\u{119E}\u{11AB}글 (a\\b)";
    let file = pdf(&Doc::new().with(text), &PdfOptions::new());
    if let Some(copied) = examine("pdftotext", &[], &file, &["-"]) {
        assert_eq!(copied.trim(), text);
    }
}

#[test]
fn no_stream_saves_more_states_than_an_archive_allows() {
    let too_wide = || picture(png(2, 2, |_, _| 0), mm(400.0), 100).at(Base::Para, 0, 0);
    let clipped =
        |inner: Para, _| p(table([[paras([p(too_wide().wrap(Wrap::TopAndBottom)), inner])]]));
    let file = pdf(&Doc::new().with((0..30).fold(p("속"), clipped)), &archival());
    let starts = (0..file.len()).filter(|&at| file[at..].starts_with(b"stream\n"));
    let depths = starts.map(|start| {
        let mut content = Vec::new();
        let _ = flate2::read::ZlibDecoder::new(&file[start + 7..]).read_to_end(&mut content);
        let step = |line: &[u8]| i32::from(line == b"q") - i32::from(line == b"Q");
        let lines = content.split(|byte| *byte == b'\n');
        lines.fold((0, 0), |(depth, most), line| (depth + step(line), most.max(depth))).1
    });
    assert!((24..=28).contains(&depths.max().unwrap()));
}

#[test]
fn no_pages_make_no_file() {
    let mut pages = pages(Doc::new().with("쪽").hwpx());
    pages.retain(|_| false);
    assert!(pages.to_pdf(&PdfOptions::new()).unwrap_err().to_string().contains("no pages"));
}

#[test]
fn only_web_mail_and_bookmark_targets_become_links() {
    let targets = [
        "https://example.org/한 글",
        "mailto:a@example.org",
        "javascript:alert(1)",
        "file:///etc/hosts",
    ];
    let doc = Doc::new().with_all(targets.map(|target| link("고리", target)));
    let text = source(&doc, &PdfOptions::new());
    assert!(
        text.contains("(https://example.org/%ED%95%9C%20%EA%B8%80)")
            && text.contains("(mailto:a@example.org)")
    );
    assert_eq!(text.matches("/Subtype/Link").count(), 2);

    let doc = Doc::new()
        .with(link("뒤로", "?end"))
        .with(link("없음", "?nowhere"))
        .with(p(bookmark("end")).page_break());
    let text = source(&doc, &PdfOptions::new());
    assert_eq!((text.matches("/Subtype/Link").count(), text.contains("/URI")), (1, false));
}

#[test]
fn headings_and_bookmarks_make_a_nested_outline() {
    let doc = Doc::new()
        .with(p("One").outline(0))
        .with(p("Inner").outline(1))
        .with(bookmark("Mark"))
        .with(p("Two").outline(0));
    let Some(json) =
        examine("qpdf", &["--json", "--json-key=outlines"], &pdf(&doc, &PdfOptions::new()), &[])
    else {
        return;
    };
    let depth = |title: &str| {
        json.lines().find(|line| line.contains(&format!("{title}\""))).unwrap().find('"').unwrap()
    };
    assert!(
        depth("One") == depth("Two")
            && depth("One") < depth("Inner")
            && depth("Inner") < depth("Mark"),
        "{json}"
    );
}

#[test]
fn the_summary_the_language_and_the_page_numbers_are_stated() {
    let text = source(
        &Doc::new().title("A (b)").author("Kim").first_page_number(5).with("본문"),
        &PdfOptions::new(),
    );
    for entry in [
        "/Title(A (b))",
        "/Author(Kim)",
        "/CreationDate(D:20240301000000Z)",
        "/Lang(ko)",
        "/PageLabels",
        "/St 5",
    ] {
        assert!(text.contains(entry), "{entry}");
    }
    let text = source(&Doc::new().with("Plain English"), &PdfOptions::new());
    assert!(
        text.contains("/Lang(en)")
            && !text.contains("/PageLabels")
            && !text.contains("/StructTreeRoot")
    );
}

#[test]
fn a_tagged_file_has_the_structure_in_reading_order_without_furniture() {
    let doc = Doc::new()
        .with(p(header(Side::Both, "머리말")).with("제목").outline(0))
        .with("문단")
        .with(p("항목").bullet('●'))
        .with(table([["이름"], ["값"]]).header_rows(1))
        .with(picture(landscape(ImageFormat::Png), mm(20.0), mm(15.0)).description("A hill"))
        .with(rect(mm(20.0), mm(15.0)).text("글상자"));
    let file = pdf(&doc, &PdfOptions::new().tagged(true));
    assert!(String::from_utf8_lossy(&file).contains("/Alt(A hill)"));
    let Some(tree) = examine("pdfinfo", &["-struct-text"], &file, &[]) else { return };
    let roles = tree
        .lines()
        .filter_map(|line| line.trim().split([' ', ':']).next())
        .filter(|word| word.starts_with(|c: char| c.is_ascii_uppercase()));
    assert_eq!(
        roles.collect::<Vec<_>>().join(" "),
        "Document H1 Lbl P L LI Lbl LBody Table TR TH P TR TD P Figure Div P"
    );
    assert!(tree.contains("문단") && !tree.contains("머리말"), "{tree}");
}

#[test]
fn an_archival_file_says_so_and_survives_a_missing_glyph() {
    let text = source(&Doc::new().title("제목\u{1} <&>").with("없는 \u{10FFF0} 글자"), &archival());
    assert!(text.contains("<pdfaid:part>2</pdfaid:part>") && text.contains("/OutputIntents"));
    assert!(text.contains("제목  &lt;&amp;&gt;"));
}

/// Whether veraPDF takes all the files for files of `standard`, and what it prints about them.
fn validate(standard: PdfStandard, files: &[Vec<u8>]) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    for (index, file) in files.iter().enumerate() {
        std::fs::write(folder.path().join(format!("{index}.pdf")), file).unwrap();
    }
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tools/pdfa/validate");
    let output = Command::new(script)
        .args((standard == PdfStandard::Ua1).then_some("--ua-1"))
        .arg(folder.path())
        .output()
        .unwrap();
    let printed = [output.stdout, output.stderr].concat();
    (output.status.success(), String::from_utf8_lossy(&printed).into_owned())
}

#[test]
#[ignore = "needs veraPDF, which .ci/run installs"]
fn verapdf_accepts_archival_and_accessible_files() {
    let transparent = striped_png(png::ColorType::Rgba, png::BitDepth::Eight, false);
    let awkward = Doc::new()
        .title("제목\u{1} <&>")
        .with("없는 \u{10FFF0} 글자")
        // These come from the rarer bundled fonts. The first two are from our own symbol font.
        .with("\u{F06C} \u{F02B1} 똠 漢 ✅ ไทย हिन्दी")
        .with(link("고리", "https://example.org/"))
        .with(equation("cases{a # b # c # d # e # f # g}", 0, 0))
        .with(picture(transparent, mm(20.0), mm(15.0)))
        .with(picture(landscape(ImageFormat::Jpeg), mm(20.0), mm(15.0)));
    let documents = [
        everything().hwpx(),
        awkward.hwpx(),
        hwp3::everything(false),
        hwpml::everything(false).into(),
        include_bytes!("../../examples/sample.hwp").into(),
    ];
    let (mut files, mut accessible) = (Vec::new(), Vec::new());
    for pages in documents.map(pages) {
        accessible.push(pages.to_pdf(&ua()).unwrap().into_bytes());
        for tagged in [false, true] {
            files.push(pages.to_pdf(&archival().tagged(tagged)).unwrap().into_bytes());
        }
    }
    let (conform, printed) = validate(PdfStandard::A2b, &files);
    assert!(conform && printed.contains("10 of 10 files conform"), "{printed}");
    let (conform, printed) = validate(PdfStandard::Ua1, &accessible);
    assert!(conform && printed.contains("5 of 5 files conform to PDF/UA-1"), "{printed}");
}

/// The control, which shows that the validator can fail and that it looks inside a file.
#[test]
#[ignore = "needs veraPDF, which .ci/run installs"]
fn verapdf_rejects_a_plain_file_and_one_without_its_fonts() {
    let doc = Doc::new().with("본문");
    let mut without_fonts = pdf(&doc, &archival());
    let key = without_fonts.windows(9).position(|bytes| bytes == b"/FontFile").unwrap();
    without_fonts[key + 1] = b'X';
    let (conform, printed) =
        validate(PdfStandard::A2b, &[pdf(&doc, &PdfOptions::new()), without_fonts]);
    assert!(!conform && printed.contains("0 of 2 files conform"), "{printed}");
    // These clauses of ISO 19005-2 ask for metadata and for embedded fonts.
    assert!(printed.contains("0.pdf: clause 6.6."), "{printed}");
    assert!(printed.contains("1.pdf: clause 6.2.11.4.1"), "{printed}");
}

/// The control for PDF/UA: a file that is only tagged lacks the identifier and a title.
#[test]
#[ignore = "needs veraPDF, which .ci/run installs"]
fn verapdf_rejects_a_file_that_is_only_tagged() {
    let tagged = pdf(&Doc::new().with("본문"), &PdfOptions::new().tagged(true));
    let (conform, printed) = validate(PdfStandard::Ua1, &[tagged]);
    assert!(
        !conform && printed.contains("clause 5:") && printed.contains("clause 7.1:"),
        "{printed}"
    );
}

fn ua() -> PdfOptions {
    PdfOptions::new().standard(PdfStandard::Ua1)
}

#[test]
fn an_accessible_file_has_a_title_descriptions_and_no_skipped_level() {
    let doc = Doc::new()
        .with(p(link("A link", "https://example.org/")).with(footnote("Note")))
        .with(p("Deep").bold().outline(2))
        .with(picture(landscape(ImageFormat::Png), mm(20.0), mm(15.0)));
    let text = source(&doc, &ua());
    for entry in [
        "<pdfuaid:part>1<",
        "Deep</rdf:li>",
        "/Contents(https://example.org/)",
        "/Alt(Figure)",
        "/S/H1",
        "/ID(note-",
    ] {
        assert!(text.contains(entry), "{entry}");
    }
}

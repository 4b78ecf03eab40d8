//! Checks of the readers against real documents, when the corpus is there.

use std::path::{Path, PathBuf};

use super::*;
use crate::model::*;

/// The path and the tags of each document. Without the corpus there are none.
pub fn corpus() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/corpus");
    let Ok(index) = std::fs::read_to_string(root.join("index.tsv")) else {
        // Written past the test harness, which would hide it.
        _ = std::io::Write::write_all(&mut std::io::stderr(), b"skipped: there is no corpus\n");
        return Vec::new();
    };
    let rows = index.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>());
    rows.map(|row| (root.join(row[0]), row[3].to_owned())).collect()
}

pub fn open(path: &Path) -> Result<Parsed, Error> {
    // The corpus's protected HWPX file has its password in its name.
    let settings = Settings { password: Some("12345".into()), ..Settings::default() };
    read(std::fs::read(path).unwrap(), &settings)
}

/// Adds the text of `paragraphs` and of all that they hold, without white space.
fn collect_text(paragraphs: &[Paragraph], text: &mut String) {
    for run in paragraphs.iter().flat_map(|paragraph| &paragraph.runs) {
        match &run.content {
            Content::Text(piece) => text.extend(piece.chars().filter(|c| !c.is_whitespace())),
            _ => run.for_each_list(&mut |list| collect_text(&list.paragraphs, text)),
        }
    }
}

fn text(document: &Document) -> String {
    let mut text = String::new();
    document.sections.iter().for_each(|section| collect_text(&section.paragraphs, &mut text));
    text
}

#[test]
fn every_document_is_read() {
    for (path, tags) in corpus() {
        match open(&path) {
            Ok(parsed) => {
                for blob in parsed.document.blobs.entries() {
                    assert!(matches!(blob.load(), Ok(_) | Err(BlobError::Linked(_))), "{path:?}");
                }
                let has_header = !parsed.document.char_shapes.entries().is_empty();
                assert_eq!(
                    parsed.warnings.is_empty(),
                    has_header,
                    "{path:?}: {:?}",
                    parsed.warnings
                );
            }
            Err(Error::Drm) if tags.contains("drm") => {}
            Err(Error::UnsupportedPassword) if tags.contains("hwp5,password") => {}
            Err(error) => panic!("{path:?}: {error}"),
        }
    }
}

/// The sections in full, but for the numbering of embedded files and the last digits of matrices.
fn body(document: &Document) -> String {
    let without = |text: String, start: &str, end: char| -> String {
        let mut pieces = text.split(start);
        let first = pieces.next().into_iter();
        first
            .chain(pieces.map(|piece| piece.split_once(end).map_or("", |(_, rest)| rest)))
            .collect()
    };
    without(without(format!("{:?}", document.sections), "Matrix(", ')'), "data: Some(", ')')
}

/// Saving renumbers fonts and shapes, and some twins were edited between the two saves, so
/// each aspect has the percentage of twins that must agree in it.
#[test]
fn twins_give_the_same_model() {
    type Aspect = (&'static str, usize, fn(&Document, &Document) -> bool);
    const ASPECTS: [Aspect; 7] = [
        ("text", 99, |a, b| text(a) == text(b)),
        ("bodies", 65, |a, b| body(a) == body(b)),
        ("character shapes", 70, |a, b| a.char_shapes == b.char_shapes),
        ("paragraph shapes", 85, |a, b| a.para_shapes == b.para_shapes),
        ("borders and fills", 90, |a, b| a.border_fills == b.border_fills),
        ("tabs", 95, |a, b| a.tab_sets == b.tab_sets),
        ("numbers and bullets", 90, |a, b| {
            (&a.numberings, &a.bullets) == (&b.numberings, &b.bullets)
        }),
    ];
    let (mut twins, mut differing) = (0, ASPECTS.map(|_| Vec::new()));
    // A chart is an OLE object in one format and XML in the other.
    for (path, _) in
        corpus().into_iter().filter(|(_, tags)| tags.contains("hwpx") && !tags.contains("chart"))
    {
        let binary = Some(path.with_extension("hwp")).filter(|twin| *twin != path && twin.exists());
        let (Some(Ok(binary)), Ok(xml)) = (binary.as_deref().map(open), open(&path)) else {
            continue;
        };
        twins += 1;
        for ((.., agree), files) in ASPECTS.iter().zip(&mut differing) {
            if !agree(&binary.document, &xml.document) {
                files.push(path.file_name().unwrap().to_owned());
            }
        }
    }
    for ((name, percent, _), files) in ASPECTS.iter().zip(differing) {
        let agreeing = twins - files.len();
        println!("{name}: {agreeing} of {twins} twins agree");
        assert!(agreeing * 100 >= twins * percent, "{name} differ in {files:?}");
    }
}

#[test]
fn hwp3_documents_have_the_text_of_their_conversions() {
    const TWINS: [(&str, &str); 4] = [
        ("issue_265.hwp", "hwp3-sample-hwp5.hwp"),
        ("hwp3-sample5.hwp", "hwp3-sample5-hwp5.hwp"),
        ("hwp3-sample13.hwp", "hwp3-sample13-hwp5.hwp"),
        ("hwp3-sample14.hwp", "hwp3-sample14-hwp5.hwp"),
    ];
    let corpus = corpus();
    for (old, converted) in TWINS.iter().filter(|_| !corpus.is_empty()) {
        let [old, converted] = [old, converted].map(|name| {
            let (path, _) = corpus.iter().find(|(path, _)| path.ends_with(name)).unwrap();
            open(path).unwrap()
        });
        assert_eq!(old.format, SourceFormat::Hwp3);
        assert!(text(&old.document) == text(&converted.document));
    }
}

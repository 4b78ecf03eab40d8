//! Checks of the readers against real documents.
//!
//! A test that needs the corpus is marked `#[ignore]`, so that it is never counted as passed when it
//! had nothing to check. `.ci/run` runs these tests when the corpus is there, as does
//! `cargo test --lib -- --ignored`.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::*;
use crate::model::*;
use crate::warning::WarningKind;

const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

fn folder() -> PathBuf {
    let named = std::env::var_os("HWP_CORPUS").map(PathBuf::from);
    named.unwrap_or_else(|| Path::new(PROJECT).join("../shared/corpus"))
}

/// Each document in a table of tab-separated values, with what the table has for it in `column`.
fn documents_in(table: &Path, column: &str) -> Vec<(PathBuf, String)> {
    let text = std::fs::read_to_string(table)
        .unwrap_or_else(|error| panic!("{}: {error}; see docs/fidelity.md", table.display()));
    let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split('\t').collect()).collect();
    assert!(rows.len() > 1, "{} lists no documents", table.display());
    let [document, value] =
        ["document", column].map(|name| rows[0].iter().position(|&own| own == name).unwrap());
    rows[1..].iter().map(|row| (folder().join(row[document]), row[value].to_owned())).collect()
}

/// The path and the tags of each document. It panics if there are none.
pub fn corpus() -> Vec<(PathBuf, String)> {
    documents_in(&folder().join("index.tsv"), "tags")
}

/// The corpus's protected files all have this password.
const PASSWORD: &str = "12345";

pub fn open(path: &Path) -> Result<Parsed, Error> {
    let settings = Settings { password: Some(PASSWORD.into()), ..Settings::default() };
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

/// How many warnings of a kind a row of the baseline expects, in words like `damaged=2`.
fn expected_count(warnings: &str, kind: WarningKind) -> usize {
    let mut counts = warnings.split_whitespace().map(|word| word.split_once('=').unwrap());
    let found =
        counts.find(|(name, _)| name.replace('-', "").eq_ignore_ascii_case(&format!("{kind:?}")));
    found.map_or(0, |(_, count)| count.parse().unwrap())
}

/// The baseline counts the warnings of a whole conversion, of which the reader's are a part. The
/// fidelity gate checks that none of them is lost.
#[test]
#[ignore = "needs the corpus"]
fn every_document_is_read() {
    let baseline = Path::new(PROJECT).join("tools/fidelity/baseline.tsv");
    let expected: HashMap<_, _> = documents_in(&baseline, "warnings").into_iter().collect();
    for (path, tags) in corpus() {
        match open(&path) {
            Ok(Parsed { document, warnings, .. }) => {
                let expected = expected.get(&path).map_or("", String::as_str);
                let lacks_pictures = expected_count(expected, WarningKind::MissingPicture) > 0;
                for blob in document.blobs.entries() {
                    match blob.load() {
                        Ok(_) | Err(BlobError::Linked(_)) => {}
                        Err(BlobError::Missing) if lacks_pictures => {}
                        Err(error) => panic!("an embedded file of {path:?}: {error}"),
                    }
                }
                for kind in warnings.iter().map(Warning::kind) {
                    let count = warnings.iter().filter(|warning| warning.kind() == kind).count();
                    assert!(
                        count <= expected_count(expected, kind),
                        "{path:?} has {warnings:?}, but the baseline expects {expected:?}"
                    );
                }
                let has_header = !document.char_shapes.entries().is_empty();
                assert!(has_header || !warnings.is_empty(), "{path:?} silently lacks its header");
            }
            Err(Error::Drm) if tags.contains("drm") => {}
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
#[ignore = "needs the corpus"]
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
    assert!(twins > 0, "the corpus has no document in both formats");
    for ((name, percent, _), files) in ASPECTS.iter().zip(differing) {
        let agreeing = twins - files.len();
        println!("{name}: {agreeing} of {twins} twins agree");
        assert!(agreeing * 100 >= twins * percent, "{name} differ in {files:?}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn hwp3_documents_have_the_text_of_their_conversions() {
    const TWINS: [(&str, &str); 4] = [
        ("issue_265.hwp", "hwp3-sample-hwp5.hwp"),
        ("hwp3-sample5.hwp", "hwp3-sample5-hwp5.hwp"),
        ("hwp3-sample13.hwp", "hwp3-sample13-hwp5.hwp"),
        ("hwp3-sample14.hwp", "hwp3-sample14-hwp5.hwp"),
    ];
    let corpus = corpus();
    for (old, converted) in TWINS {
        let [old, converted] = [old, converted].map(|name| {
            let (path, _) = corpus.iter().find(|(path, _)| path.ends_with(name)).unwrap();
            open(path).unwrap()
        });
        assert_eq!(old.format, SourceFormat::Hwp3);
        assert!(!text(&old.document).is_empty());
        assert!(text(&old.document) == text(&converted.document));
    }
}

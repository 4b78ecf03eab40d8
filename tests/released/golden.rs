//! The golden folder that version 0.1.0 wrote must stay usable as it is.
//!
//! `golden/` was made by that version's `hwp-render compare documents --golden golden --update`,
//! and is never made again. A later version may draw text better, so the pages of text need only
//! be close to their pictures. The other pages are one flat colour each, and must match.

use std::fs;
use std::path::{Path, PathBuf};

use hwp_render::golden::{Difference, DifferenceKind, Golden, write_report};
use hwp_render::{Error, PngOptions};
use tempfile::TempDir;

use crate::{fixture, pages};

/// A blue page, a grey one and an upright white one. Its name ends like that of a page's picture.
const COLOURS: &str = "forms/colours-2.hwpx";
const REPORTS: [&str; 2] = ["report.hwp", "report.hwpx"];

/// A copy of the golden folder, so that no test can change the original.
fn copy() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for inner in ["", "forms"] {
        fs::create_dir_all(folder.path().join(inner)).unwrap();
        for entry in fs::read_dir(fixture("golden").join(inner)).unwrap().map(Result::unwrap) {
            if entry.path().is_file() {
                fs::copy(entry.path(), folder.path().join(inner).join(entry.file_name())).unwrap();
            }
        }
    }
    folder
}

fn compare(golden: &Golden, name: &str) -> Vec<Difference> {
    golden.compare(name, &pages(Path::new("documents").join(name))).unwrap()
}

fn kinds(differences: &[Difference]) -> Vec<(usize, DifferenceKind)> {
    differences.iter().map(|difference| (difference.page(), difference.kind())).collect()
}

#[test]
fn every_document_and_every_picture_is_found() {
    let folder = copy();
    let golden = Golden::new(folder.path());
    assert_eq!(golden.names().unwrap(), [COLOURS, REPORTS[0], REPORTS[1]].map(PathBuf::from));
    for (name, count) in [(COLOURS, 3), (REPORTS[0], 2), (REPORTS[1], 2)] {
        let expected = Vec::from_iter((1..=count).map(|page| (page, DifferenceKind::Missing)));
        assert_eq!(kinds(&golden.compare_absent(name).unwrap()), expected, "{name}");
    }
}

#[test]
fn flat_pages_match_exactly_at_the_default_size() {
    let folder = copy();
    let golden = Golden::new(folder.path()).tolerance(0);
    assert_eq!(kinds(&compare(&golden, COLOURS)), []);
    assert_eq!(compare(&golden.png(PngOptions::dpi(97.0)), COLOURS).len(), 3);
}

#[test]
fn pages_of_text_differ_in_no_more_than_their_text() {
    // The two lines of text cover less than a tenth of the 240 × 120 pixels.
    const MOST_PIXELS: u64 = 240 * 120 / 10;
    let folder = copy();
    for difference in REPORTS.iter().flat_map(|name| compare(&Golden::new(folder.path()), name)) {
        let kind = difference.kind();
        assert!(
            matches!(kind, DifferenceKind::Changed { pixels: ..MOST_PIXELS, .. }),
            "{difference}"
        );
    }
}

#[test]
fn differences_from_the_old_pictures_are_found_reported_and_accepted() {
    let folder = copy();
    let picture = |page: usize| folder.path().join(format!("{COLOURS}-{page}.png"));
    fs::copy(picture(2), picture(1)).unwrap();
    fs::write(picture(2), "damaged").unwrap();
    fs::rename(picture(3), picture(4)).unwrap();

    let golden = Golden::new(folder.path());
    let differences = compare(&golden, COLOURS);
    assert!(
        matches!(
            kinds(&differences)[..],
            [
                (1, DifferenceKind::Changed { pixels: 28_800, .. }),
                (2, DifferenceKind::Unreadable),
                (3, DifferenceKind::Surplus),
                (4, DifferenceKind::Missing),
            ]
        ),
        "{differences:?}"
    );
    assert_eq!(differences[0].name(), Path::new(COLOURS));
    assert!(differences[0].to_string().starts_with("forms/colours-2.hwpx: page 1 changed"));

    let report = tempfile::tempdir().unwrap();
    assert_eq!(write_report(&report, &differences).unwrap(), report.path().join("index.html"));
    for kind in ["expected", "actual", "difference"] {
        assert!(report.path().join(format!("{COLOURS}-1.{kind}.png")).is_file(), "{kind}");
    }

    assert_eq!(compare(&golden.clone().update(true), COLOURS).len(), 4);
    assert_eq!(kinds(&compare(&golden, COLOURS)), []);
    assert_eq!([1, 2, 3, 4].map(|page| picture(page).is_file()), [true, true, true, false]);
}

#[test]
fn a_folder_that_cannot_be_used_is_named() {
    let file = fixture("lossy.hwpx");
    let names = Golden::new(&file).names();
    assert!(
        matches!(&names, Err(Error::Golden { path, .. }) if path.starts_with(&file)),
        "{names:?}"
    );
}

//! Compares layout with the geometry that Hancom stored in documents.
//!
//!     cargo run --features audit --bin hwp-audit -- [--list] [--reflow] [--breaks] FILE_OR_FOLDER...
//!
//! It counts the disagreements about positions and sizes by kind. With `--list` it prints every
//! line and object, and marks each disagreement. With `--breaks` it reports instead how many stored
//! line breaks and sizes of equations the engine finds by itself; `--list` then prints every miss.

mod survey;

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use hwp_render::audit::{self, Audit, Disagreement};
use survey::Survey;

fn main() -> io::Result<()> {
    match run(&mut io::stdout().lock()) {
        // The reader has seen enough, as `head` does.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

fn run(out: &mut impl Write) -> io::Result<()> {
    let (flags, paths): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word.starts_with("--"));
    let has = |flag: &str| flags.iter().any(|own| own == flag);
    let (mut totals, mut survey) = (Totals::default(), Survey::default());
    for file in paths.iter().flat_map(|path| files(path.as_ref())) {
        let name = file.display().to_string();
        let bytes = std::fs::read(&file).map_err(|error| error.to_string());
        match bytes.and_then(|bytes| {
            audit::compare(bytes, has("--reflow")).map_err(|error| error.to_string())
        }) {
            Err(error) => eprintln!("{name}: {error}"),
            Ok(audit) if has("--breaks") => {
                survey.add(&name, &audit);
                if has("--list") {
                    survey::print_misses(out, &name, &audit)?;
                }
            }
            Ok(audit) => {
                let listing = if has("--list") { audit.listing.as_str() } else { "" };
                writeln!(out, "{name}: {}{listing}", totals.add(&audit))?;
            }
        }
    }
    if has("--breaks") { survey.print(out) } else { totals.print(out) }
}

/// The disagreements of all documents.
#[derive(Default)]
struct Totals {
    lines: usize,
    /// For each kind, how many there are and in how many documents.
    kinds: BTreeMap<Disagreement, (usize, usize)>,
}

impl Totals {
    /// Adds a document, and returns its own counts in words.
    fn add(&mut self, audit: &Audit) -> String {
        self.lines += audit.lines;
        let mut found = audit.found.clone();
        found.sort();
        let mut summary = format!("{} lines", audit.lines);
        for same in found.chunk_by(|a, b| a == b) {
            summary += &format!(", {} {:?}", same.len(), same[0]);
            let (cases, documents) = self.kinds.entry(same[0]).or_default();
            *cases += same.len();
            *documents += 1;
        }
        summary
    }

    fn print(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{} stored lines compared", self.lines)?;
        for (kind, (cases, documents)) in &self.kinds {
            writeln!(out, "{cases:>8} {kind:?} in {documents} documents")?;
        }
        Ok(())
    }
}

/// `path` itself, or the documents in and under it.
fn files(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = std::fs::read_dir(path) else { return vec![path.into()] };
    let is_document = |path: &PathBuf| {
        path.extension().is_some_and(|extension| extension == "hwp" || extension == "hwpx")
    };
    let mut paths: Vec<_> = entries
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.is_dir() || is_document(path))
        .collect();
    paths.sort();
    paths.iter().flat_map(|path| files(path)).collect()
}

//! Reports how many stored line breaks and equation sizes layout reproduces.
//!
//!     cargo run --features audit --bin hwp-measure -- [--list] FILE_OR_FOLDER...
//!
//! With `--list`, it prints every miss.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use hwp_render::audit::{self, Breaks, EquationSize};

/// An equation's size is right within this share of the stored one.
const TOLERANCE: f64 = 0.05;

#[derive(Default)]
struct Tally {
    paragraphs: usize,
    exact: usize,
    breaks: usize,
    missed: usize,
}

impl Tally {
    fn add(&mut self, paragraph: &Breaks) {
        self.paragraphs += 1;
        self.exact += usize::from(paragraph.missed.is_empty());
        self.breaks += paragraph.stored;
        self.missed += paragraph.missed.len().min(paragraph.stored);
    }
}

fn main() {
    let (flags, paths): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word.starts_with("--"));
    let list = flags.iter().any(|flag| flag == "--list");
    let mut tables: [BTreeMap<String, Tally>; 4] = Default::default();
    let (mut equations, mut right) = (0, 0);
    for file in paths.iter().flat_map(|path| files(path.as_ref())) {
        let name = file.display().to_string();
        let bytes = std::fs::read(&file).map_err(|error| error.to_string());
        let survey =
            match bytes.and_then(|bytes| audit::survey(bytes).map_err(|error| error.to_string())) {
                Ok(survey) => survey,
                Err(error) => {
                    eprintln!("{name}: {error}");
                    continue;
                }
            };
        for paragraph in survey.paragraphs.iter().filter(|p| p.stored > 0) {
            let settings = paragraph.settings.iter().map(|setting| (2, *setting));
            for (table, key) in
                [(0, name.as_str()), (1, &paragraph.font), (3, "all")].into_iter().chain(settings)
            {
                tables[table].entry(key.to_owned()).or_default().add(paragraph);
            }
            for miss in paragraph.missed.iter().filter(|_| list) {
                println!("{name}: {}: {miss:?}", paragraph.font);
            }
        }
        for equation in &survey.equations {
            equations += 1;
            right += usize::from(is_right(equation));
            if list && !is_right(equation) {
                let EquationSize { script, stored, natural } = equation;
                println!("{name}: equation {natural:?}, stored {stored:?}: {script:?}");
            }
        }
    }
    for (title, table) in ["document", "font", "setting", "total"].into_iter().zip(&tables) {
        print_table(title, table);
    }
    println!(
        "\n{equations} equations, {:.1}% within 5% of their stored size",
        percent(right, equations)
    );
}

fn is_right(equation: &EquationSize) -> bool {
    let near = |(&stored, natural): (&i32, i32)| {
        f64::from(stored.abs_diff(natural)) <= TOLERANCE * f64::from(stored)
    };
    equation.stored.iter().zip(equation.natural).all(near)
}

/// Prints the rows with the most inexact paragraphs first.
fn print_table(title: &str, table: &BTreeMap<String, Tally>) {
    let mut rows: Vec<_> = table.iter().collect();
    rows.sort_by_key(|(_, tally)| std::cmp::Reverse(tally.paragraphs - tally.exact));
    println!("\nparagraphs  exact   breaks   same  {title}");
    for (name, Tally { paragraphs, exact, breaks, missed }) in rows {
        let (exact, same) = (percent(*exact, *paragraphs), percent(breaks - missed, *breaks));
        println!("{paragraphs:>10} {exact:>5.1}% {breaks:>8} {same:>5.1}%  {name}");
    }
}

fn percent(part: usize, whole: usize) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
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

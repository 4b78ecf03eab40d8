//! How many stored line breaks and equation sizes the engine reproduces.

use std::collections::BTreeMap;
use std::io::{self, Write};

use hwp_render::audit::{Audit, Breaks, EquationSize};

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

/// The outcome for all documents.
#[derive(Default)]
pub struct Survey {
    by_document: BTreeMap<String, Tally>,
    by_font: BTreeMap<String, Tally>,
    by_setting: BTreeMap<String, Tally>,
    total: BTreeMap<String, Tally>,
    equations: usize,
    right_equations: usize,
}

impl Survey {
    pub fn add(&mut self, name: &str, audit: &Audit) {
        for paragraph in audit.paragraphs.iter().filter(|paragraph| paragraph.stored > 0) {
            let count = |table: &mut BTreeMap<String, Tally>, key: &str| {
                table.entry(key.to_owned()).or_default().add(paragraph)
            };
            count(&mut self.by_document, name);
            count(&mut self.by_font, &paragraph.font);
            paragraph.settings.iter().for_each(|setting| count(&mut self.by_setting, setting));
            count(&mut self.total, "all");
        }
        self.equations += audit.equations.len();
        self.right_equations += audit.equations.iter().filter(|own| is_right(own)).count();
    }

    pub fn print(&self, out: &mut impl Write) -> io::Result<()> {
        print_table(out, "document", &self.by_document)?;
        print_table(out, "font", &self.by_font)?;
        print_table(out, "setting", &self.by_setting)?;
        print_table(out, "total", &self.total)?;
        let right = percent(self.right_equations, self.equations);
        writeln!(out, "\n{} equations, {right:.1}% within 5% of their stored size", self.equations)
    }
}

/// Prints each break and each equation of a document that is not as stored.
pub fn print_misses(out: &mut impl Write, name: &str, audit: &Audit) -> io::Result<()> {
    for paragraph in audit.paragraphs.iter().filter(|paragraph| paragraph.stored > 0) {
        for miss in &paragraph.missed {
            writeln!(out, "{name}: {}: {miss:?}", paragraph.font)?;
        }
    }
    for EquationSize { script, stored, natural } in
        audit.equations.iter().filter(|own| !is_right(own))
    {
        writeln!(out, "{name}: equation {natural:?}, stored {stored:?}: {script:?}")?;
    }
    Ok(())
}

fn is_right(equation: &EquationSize) -> bool {
    let near = |(&stored, natural): (&i32, i32)| {
        f64::from(stored.abs_diff(natural)) <= TOLERANCE * f64::from(stored)
    };
    equation.stored.iter().zip(equation.natural).all(near)
}

/// Prints the rows with the most inexact paragraphs first.
fn print_table(
    out: &mut impl Write,
    title: &str,
    table: &BTreeMap<String, Tally>,
) -> io::Result<()> {
    let mut rows: Vec<_> = table.iter().collect();
    rows.sort_by_key(|(_, tally)| std::cmp::Reverse(tally.paragraphs - tally.exact));
    writeln!(out, "\nparagraphs  exact   breaks   same  {title}")?;
    for (name, Tally { paragraphs, exact, breaks, missed }) in rows {
        let (exact, same) = (percent(*exact, *paragraphs), percent(breaks - missed, *breaks));
        writeln!(out, "{paragraphs:>10} {exact:>5.1}% {breaks:>8} {same:>5.1}%  {name}")?;
    }
    Ok(())
}

fn percent(part: usize, whole: usize) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
}

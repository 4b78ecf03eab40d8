//! The `compare` command.

use std::collections::HashSet;
use std::convert::Infallible;
use std::ops::ControlFlow;
use std::path::PathBuf;

use hwp_render::PngOptions;
use hwp_render::golden::{self, Difference, Golden};

use super::args::CompareArgs;
use super::console::{self, Progress, counted};
use super::convert::Outcome;
use super::interrupt;
use super::load::Loader;
use super::plan::{self, Source};
use super::status::{Failure, Status, catch_panic};
use super::threads::in_parallel;

pub fn run(args: &CompareArgs) -> Result<Status, Failure> {
    let mut sources = plan::sources(&args.inputs, None, plan::is_document)?;
    if sources.is_empty() {
        return Err(Failure::new("the inputs hold no documents, so nothing was compared"));
    }
    plan::make_distinct(&mut sources);
    let loader = Loader::without_system_fonts(&args.load)?;
    let golden = golden(args);
    let mut differences = absent_documents(args, &golden, &sources)?;

    let work = |source: Source| {
        let mut outcome = Outcome::default();
        let compared = source.failure.map_or_else(
            || {
                catch_panic(|| {
                    let pages = loader.pages(&source.path, None)?;
                    outcome.warnings = pages.warnings().to_vec();
                    let _whole = args.update.then(interrupt::postpone);
                    Ok(golden.compare(&source.name, &pages)?)
                })
            },
            Err,
        );
        let found = compared.map_err(|failure| outcome.failure = Some(failure)).unwrap_or_default();
        (source.path, outcome, found)
    };
    let (total, mut status) = (sources.len(), Status::Done);
    let mut failures = Vec::new();
    let mut progress = Progress::new(total, args.load.quiet);
    let ControlFlow::<Infallible>::Continue(()) =
        in_parallel(sources, args.jobs, work, |(input, outcome, found)| {
            failures.extend(outcome.failure.iter().map(|why| (input.clone(), why.to_string())));
            status = status.max(progress.advance(|| outcome.print(&input, args.load.quiet)));
            differences.extend(found);
            ControlFlow::Continue(())
        });
    progress.finish(format!("{} compared", counted(total, "document")));
    Ok(status.max(conclude(args, differences, failures)?))
}

fn golden(args: &CompareArgs) -> Golden {
    let mut golden = Golden::new(&args.golden).update(args.update);
    if let Some(tolerance) = args.tolerance {
        golden = golden.tolerance(tolerance);
    }
    if let Some(dpi) = args.dpi {
        golden = golden.png(PngOptions::dpi(dpi));
    }
    golden
}

/// The golden images of documents that are gone. Only whole folders, read to the end, can tell.
fn absent_documents(
    args: &CompareArgs,
    golden: &Golden,
    sources: &[Source],
) -> Result<Vec<Difference>, Failure> {
    let mut differences = Vec::new();
    if args.inputs.iter().all(|input| input.is_dir()) && sources.iter().all(|s| s.failure.is_none())
    {
        let present: HashSet<&PathBuf> = sources.iter().map(|source| &source.name).collect();
        for name in golden.names()? {
            if plan::is_document(&name) && !present.contains(&name) {
                differences.extend(golden.compare_absent(name)?);
            }
        }
    }
    Ok(differences)
}

/// Lists the differences and writes the report.
fn conclude(
    args: &CompareArgs,
    mut differences: Vec<Difference>,
    mut failures: Vec<(PathBuf, String)>,
) -> Result<Status, Failure> {
    differences.sort_by(|a, b| (a.name(), a.page()).cmp(&(b.name(), b.page())));
    failures.sort();
    let prefix = if args.update { "accepted: " } else { "" };
    let lines = differences.iter().map(|found| format!("{prefix}{}\n", console::inert(found)));
    console::print(lines.collect::<String>())?;
    let report = args.report_dir.as_ref().map(|folder| {
        let _whole = interrupt::postpone();
        golden::write_report_with_failures(folder, &differences, &failures)
    });
    let report = report.transpose()?;
    if differences.is_empty() || args.update {
        return Ok(Status::Done);
    }
    let look =
        report.map_or("look with --report-dir".into(), |path| format!("see {}", path.display()));
    let count = counted(differences.len(), "page");
    console::note(format_args!("{count} did not match; {look}, and accept with --update"));
    Ok(Status::Differs)
}

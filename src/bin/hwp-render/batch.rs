//! Converting many documents at once.

use std::fs;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::Instant;

use super::archive;
use super::args::{ConvertArgs, Format};
use super::console::{self, Progress, counted};
use super::convert::{self, Converter, Outcome};
use super::output::Name;
use super::plan::{self, Source};
use super::report::Report;
use super::status::{Failure, Status};
use super::threads::in_parallel;

/// Converts the inputs into `folder`.
pub fn run(args: &ConvertArgs, folder: &Path) -> Result<Status, Failure> {
    let format = convert::format(args)?;
    let found =
        plan::sources(&args.inputs, args.batch.files_from.as_deref(), plan::is_document_or_zip)?;
    let files: Vec<_> = found.iter().map(|source| source.path.clone()).collect();
    let mut sources: Vec<_> = found.into_iter().flat_map(archive::expand).collect();
    plan::drop_extensions(&mut sources);
    plan::make_distinct(&mut sources);
    let converter = Converter::new(args, format, files.into_iter())?;
    fs::create_dir_all(folder).map_err(|cause| Failure::io("create", folder, &cause))?;
    let mut report = args
        .batch
        .report
        .as_deref()
        .map(|path| Report::create(path, args.batch.append_report, &converter.inputs))
        .transpose()?;
    if sources.is_empty() && !args.load.quiet {
        console::note("warning: the inputs hold no documents");
    }

    let work = |source: Source| {
        let started = Instant::now();
        let name = output_name(args, format, &folder.join(&source.name));
        let outcome = match source.failure {
            None if args.batch.skip_existing && is_done(args, &name) => None,
            None => Some(converter.convert(&source.path, source.entry.as_ref(), &name)),
            failure => Some(Outcome { failure, ..Outcome::default() }),
        };
        (source.path, outcome, started.elapsed())
    };
    let mut progress = Progress::new(sources.len(), args.load.quiet);
    let (mut status, mut converted, mut skipped, mut failed) = (Status::Done, 0, 0, 0);
    let stopped = in_parallel(sources, args.batch.jobs, work, |(input, outcome, time)| {
        let logged =
            report.as_mut().map_or(Ok(()), |report| report.add(&input, outcome.as_ref(), time));
        let full =
            outcome.iter().flat_map(|outcome| &outcome.failure).any(|failure| failure.disk_full);
        let own =
            progress.advance(|| outcome.map(|outcome| outcome.print(&input, args.load.quiet)));
        match own {
            None => skipped += 1,
            Some(Status::Done) => converted += 1,
            Some(_) => failed += 1,
        }
        status = status.max(own.unwrap_or(Status::Done));
        match logged {
            Err(failure) => ControlFlow::Break(failure),
            Ok(()) if full => ControlFlow::Break(Failure::new(
                "stopped; make room, then resume with --skip-existing",
            )),
            Ok(()) => ControlFlow::Continue(()),
        }
    });
    progress.finish(format!(
        "{} converted, {skipped} skipped, {failed} failed",
        counted(converted, "document")
    ));
    stopped.break_value().map_or(Ok(status), Err)
}

fn output_name(args: &ConvertArgs, format: Format, base: &Path) -> Name {
    let path = base.with_added_extension(format.extension());
    let one_file = !format.is_paged() || (args.thumbnail.is_some() && args.pages.is_none());
    if one_file { Name::Plain(path) } else { Name::Numbered(path) }
}

/// Whether the file that a document's conversion writes last exists.
fn is_done(args: &ConvertArgs, name: &Name) -> bool {
    name.of_page(args.pages.as_ref().map_or(1, |ranges| ranges.first()), 1).is_file()
}

//! The report of a batch.

use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use serde_json::json;

use crate::console;
use crate::convert::Outcome;
use crate::inspect::warnings_json;
use crate::output::Inputs;
use crate::status::{Failure, Status};

/// The JSON Lines report. Each line is written as its document ends.
pub struct Report<'a> {
    path: &'a Path,
    /// `None` is standard output.
    file: Option<File>,
}

impl<'a> Report<'a> {
    pub fn create(path: &'a Path, inputs: &Inputs) -> Result<Self, Failure> {
        if inputs.contains(path) {
            return Err(Failure::usage("the report would overwrite this input").about(path));
        }
        let file = (!console::is_standard(path)).then(|| File::create(path)).transpose();
        Ok(Self { path, file: file.map_err(|cause| Failure::io("write", path, &cause))? })
    }

    /// Adds the line of a document, which has no outcome if it was skipped.
    pub fn add(
        &mut self,
        input: &Path,
        outcome: Option<&Outcome>,
        time: Duration,
    ) -> Result<(), Failure> {
        let status = match outcome.map(Outcome::status) {
            None => "skipped",
            Some(Status::Done) => "ok",
            Some(Status::Differs) => "lossy",
            Some(Status::Failed | Status::Usage) => "failed",
        };
        let nothing = Outcome::default();
        let Outcome { pages, outputs, warnings, failure } = outcome.unwrap_or(&nothing);
        let line = json!({
            "input": input.to_string_lossy(),
            "status": status,
            "pages": pages,
            "outputs": Vec::from_iter(outputs.iter().map(|path| path.to_string_lossy())),
            "milliseconds": time.as_micros() as f64 / 1000.0,
            "warnings": warnings_json(warnings),
            "error": failure.as_ref().map(Failure::to_string),
        });
        let line = format!("{line}\n");
        let Some(file) = &mut self.file else { return console::print(line) };
        file.write_all(line.as_bytes()).map_err(|cause| Failure::io("write", self.path, &cause))
    }
}

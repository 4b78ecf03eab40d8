//! The `hwp-render` command. It uses only the library's public API.
//!
//! The Python package compiles this file as one of its modules. So the files here name each other
//! with `super`, and what that package uses is visible to its crate.
//!
//! 본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.

mod archive;
mod args;
mod batch;
mod compare;
mod console;
mod convert;
pub(crate) mod font_folders;
mod inspect;
mod interrupt;
mod load;
mod manual;
pub(crate) mod names;
mod output;
mod plan;
mod ranges;
mod report;
pub(crate) mod status;
mod threads;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

use args::{Cli, Command};
use status::{Failure, Status};

fn main() -> ExitCode {
    run_with(std::env::args_os()).into()
}

/// Runs the command line `arguments`, which begin with the program's name, and returns the exit code.
pub fn run_with(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let cli = Cli::parse_from(arguments);
    status::record_panics();
    interrupt::watch();
    let status =
        status::catch_panic(|| threads::with_full_stack(|| run(&cli))).unwrap_or_else(|failure| {
            console::error(&failure);
            failure.status
        });
    status.exit_code()
}

fn run(cli: &Cli) -> Result<Status, Failure> {
    match &cli.command {
        Some(Command::Info(args)) => inspect::info(args),
        Some(Command::Text(args)) => inspect::text(args),
        Some(Command::Compare(args)) => compare::run(args),
        Some(Command::Completions { shell }) => manual::completions(*shell),
        Some(Command::Man) => manual::man_page(),
        None if cli.licences => manual::licences(),
        None => match &cli.convert.batch.out_dir {
            Some(folder) => batch::run(&cli.convert, folder),
            None => convert::run(&cli.convert),
        },
    }
}

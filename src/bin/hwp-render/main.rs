//! The `hwp-render` command. It uses only the library's public API.
//!
//! 본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.

mod archive;
mod args;
mod batch;
mod compare;
mod console;
mod convert;
mod font_folders;
mod inspect;
mod interrupt;
mod load;
mod manual;
mod names;
mod output;
mod plan;
mod ranges;
mod report;
mod status;
mod threads;

use std::process::ExitCode;

use clap::Parser;

use args::{Cli, Command};
use status::{Failure, Status};

fn main() -> ExitCode {
    let cli = Cli::parse();
    status::record_panics();
    interrupt::watch();
    let status = status::catch_panic(|| run(&cli)).unwrap_or_else(|failure| {
        console::error(&failure);
        failure.status
    });
    status.into()
}

fn run(cli: &Cli) -> Result<Status, Failure> {
    match &cli.command {
        Some(Command::Info(args)) => inspect::info(args),
        Some(Command::Text(args)) => inspect::text(args),
        Some(Command::Compare(args)) => compare::run(args),
        Some(Command::Completions { shell }) => manual::completions(*shell),
        Some(Command::Man) => manual::man_page(),
        None => match &cli.convert.batch.out_dir {
            Some(folder) => batch::run(&cli.convert, folder),
            None => convert::run(&cli.convert),
        },
    }
}

//! The real command, run in a folder of its own.

mod archives;
mod batch;
mod compare;
mod convert;
mod documented;
mod font_folders;
mod inspect;
mod released;
mod structure;
mod unattended;

use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::builder::*;

/// A document of `count` pages, each of which says its number.
fn numbered(count: usize) -> Doc {
    let page =
        |number| if number == 1 { p("1쪽") } else { p(format!("{number}쪽")).page_break() };
    crate::golden::sheet(40.0, 20.0).with_all((1..=count).map(page))
}

/// A document with a picture that cannot be shown.
fn lossy() -> Doc {
    numbered(1).with(picture(*b"no picture", mm(5.0), mm(5.0)))
}

/// A temporary working folder.
struct Desk(tempfile::TempDir);

/// How a run ended.
#[derive(Debug)]
struct Ran {
    code: i32,
    stdout: Vec<u8>,
    stderr: String,
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    fn with(self, name: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Self {
        fs::create_dir_all(self.path(&name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
        self
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// The files in and under a folder, sorted and joined by spaces.
    fn files(&self, folder: &str) -> String {
        fn under(path: PathBuf) -> Vec<PathBuf> {
            match fs::read_dir(&path) {
                Ok(entries) => entries.flat_map(|entry| under(entry.unwrap().path())).collect(),
                Err(_) => Vec::from_iter(path.exists().then_some(path)),
            }
        }
        let relative = |path: PathBuf| {
            path.strip_prefix(self.path(folder)).unwrap().to_string_lossy().replace('\\', "/")
        };
        let mut names: Vec<String> = under(self.path(folder)).into_iter().map(relative).collect();
        names.sort();
        names.join(" ")
    }

    /// The command with these arguments, blind to the user's fonts and password.
    fn command(&self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_hwp-render"));
        command.args(arguments).current_dir(self.0.path()).env_clear();
        command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// Runs a command line whose arguments are separated by spaces.
    fn run(&self, line: &str) -> Ran {
        Ran::of(&mut self.command(line.split_whitespace()), b"")
    }
}

impl Ran {
    fn of(command: &mut Command, input: &[u8]) -> Self {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input).unwrap();
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        Self { code: output.status.code().unwrap(), stdout: output.stdout, stderr }
    }

    /// Checks that it succeeded in silence, and returns what it printed.
    #[track_caller]
    fn ok(self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (0, ""));
        String::from_utf8_lossy(&self.stdout).into_owned()
    }

    /// Checks the exit code, and that standard error holds `message`.
    #[track_caller]
    fn says(self, code: i32, message: &str) -> Self {
        assert!(
            self.code == code && self.stderr.contains(message),
            "{}: {}",
            self.code,
            self.stderr
        );
        self
    }
}

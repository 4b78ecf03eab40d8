//! `hwp_render._native`: the library's public API in the plainest Python types.
//!
//! The classes that users see are written in Python on top of it, in `../hwp_render/`.
//!
//! 본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.

// The wheel runs the command from this module, so that it holds the fonts only once.
#[path = "../../../src/bin/hwp-render/main.rs"]
#[expect(dead_code, reason = "`main` is only for the program")]
mod command;
mod document;
mod failure;
mod pages;
mod work;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the command with these arguments, the first of which is its name, and returns its exit code.
#[pyfunction]
fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| command::run_with(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::document::{Document, Fonts};
    #[pymodule_export]
    use super::pages::Pages;
    #[pymodule_export]
    use super::run_command;
    #[pymodule_export]
    use super::work::{after_fork, before_fork, panic_on_purpose};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

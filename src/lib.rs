//! Renders Korean HWP and HWPX documents to PDF, SVG and PNG.
//!
//! 본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.
#![allow(dead_code, unused_imports)]

mod bitmap;
mod color;
mod error;
mod font;
mod layout;
mod limits;
mod model;
mod page;
mod read;
mod warning;

#[cfg(feature = "audit")]
#[doc(hidden)]
pub mod audit;

//! Writes small documents for tests, as HWPX and as HWP 5.0.
//!
//! ```ignore
//! use crate::builder::*;
//!
//! let doc = Doc::new()
//!     .with(p("제목").size(18.0).bold().align(Align::Centre))
//!     .with(p("본문 ").with(t("강조").color(0xC00000)).with(footnote("각주")))
//!     .with(table([["이름", "값"], ["가", "1"]]).widths([mm(30.0), mm(60.0)]).header_rows(1))
//!     .with(rect(mm(40.0), mm(20.0)).fill(0xFFEE88).at(Base::Paper, mm(20.0), mm(50.0)));
//! let (hwpx, hwp) = (doc.hwpx(), doc.hwp());
//! ```
//!
//! Text, objects and controls each turn into a paragraph or a cell wherever one
//! is wanted. Lengths are HWPUNIT ([`mm`], [`pt`]) and colours `0xRRGGBB`.
//!
//! For anything else there is raw XML, in HWPX only: [`raw`] goes inside a run,
//! [`Doc::replace`] edits the finished XML, and [`Doc::part`] adds a file.
//! HWP 3.0 has a writer of its own, [`hwp3`], and [`protected`] adds a password.

mod catalog;
mod control;
mod doc;
mod font;
pub mod hwp3;
mod hwp5;
mod hwpx;
mod object;
pub mod protected;
mod style;
mod table;
mod text;

pub use self::control::*;
pub use self::doc::*;
pub use self::font::TestFont;
pub use self::hwp5::{compound_file, deflate};
pub use self::hwpx::zip;
pub use self::object::*;
pub use self::style::*;
pub use self::table::*;
pub use self::text::*;

/// A length in HWPUNIT, 1/7200 inch.
pub type Hu = i32;
/// A colour as `0xRRGGBB`.
pub type Rgb = u32;
/// The named parts of a container, in order.
pub type Parts = Vec<(String, Vec<u8>)>;

/// Millimetres as HWPUNIT.
pub fn mm(millimetres: f64) -> Hu {
    (millimetres * 7200.0 / 25.4).round() as Hu
}

/// Points as HWPUNIT.
pub fn pt(points: f64) -> Hu {
    (points * 100.0).round() as Hu
}

/// Defines an enum whose variants have a binary code, by position, and an XML name.
macro_rules! coded {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $xml:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq)]
        pub enum $name { $($variant),+ }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str(match self { $(Self::$variant => $xml),+ })
            }
        }
    };
}
use coded;

/// Defines chainable methods, each as `name(arguments) => effect;`.
macro_rules! setters {
    ($vis:vis $this:ident; $($(#[$doc:meta])* $name:ident($($arg:ident: $ty:ty),*) => $effect:expr;)+) => {
        $($(#[$doc])* $vis fn $name(self, $($arg: $ty),*) -> Self {
            let mut $this = self;
            $effect;
            $this
        })+
    };
}
use setters;

// Made by fonts/tools/catalogue.py; do not edit.

//! Font files for hwp-render. The licences are beside this crate's manifest.

#![no_std]

/// The name and the bytes of each file.
#[rustfmt::skip]
pub static FILES: &[(&str, &[u8])] = &[
    ("HwprSans-Bold.common.otf", include_bytes!("files/HwprSans-Bold.common.otf")),
    ("HwprSans-Bold.hanja.otf", include_bytes!("files/HwprSans-Bold.hanja.otf")),
    ("HwprSans-Bold.jamo.otf", include_bytes!("files/HwprSans-Bold.jamo.otf")),
    ("HwprSans-Bold.signs.otf", include_bytes!("files/HwprSans-Bold.signs.otf")),
    ("HwprSans-Bold.syllables.otf", include_bytes!("files/HwprSans-Bold.syllables.otf")),
    ("HwprSans-Medium.common.otf", include_bytes!("files/HwprSans-Medium.common.otf")),
    ("HwprSans-Medium.signs.otf", include_bytes!("files/HwprSans-Medium.signs.otf")),
    ("HwprSans-Medium.syllables.otf", include_bytes!("files/HwprSans-Medium.syllables.otf")),
];

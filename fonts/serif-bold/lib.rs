// Made by fonts/tools/catalogue.py; do not edit.

//! Font files for hwp-render. The licences are beside this crate's manifest.

#![no_std]

/// The name and the bytes of each file.
#[rustfmt::skip]
pub static FILES: &[(&str, &[u8])] = &[
    ("HwprSerif-SemiBold.common.otf", include_bytes!("files/HwprSerif-SemiBold.common.otf")),
    ("HwprSerif-SemiBold.hanja.otf", include_bytes!("files/HwprSerif-SemiBold.hanja.otf")),
    ("HwprSerif-SemiBold.jamo.otf", include_bytes!("files/HwprSerif-SemiBold.jamo.otf")),
    ("HwprSerif-SemiBold.signs.otf", include_bytes!("files/HwprSerif-SemiBold.signs.otf")),
    ("HwprSerif-SemiBold.syllables.otf", include_bytes!("files/HwprSerif-SemiBold.syllables.otf")),
];

// Made by fonts/tools/catalogue.py; do not edit.

//! Font files for hwp-render. The licences are beside this crate's manifest.

#![no_std]

/// The name and the bytes of each file.
#[rustfmt::skip]
pub static FILES: &[(&str, &[u8])] = &[
    ("HwprSerif-Light.common.otf", include_bytes!("files/HwprSerif-Light.common.otf")),
    ("HwprSerif-Light.hanja.otf", include_bytes!("files/HwprSerif-Light.hanja.otf")),
    ("HwprSerif-Light.jamo.otf", include_bytes!("files/HwprSerif-Light.jamo.otf")),
    ("HwprSerif-Light.rare-hanja.otf", include_bytes!("files/HwprSerif-Light.rare-hanja.otf")),
    ("HwprSerif-Light.signs.otf", include_bytes!("files/HwprSerif-Light.signs.otf")),
    ("HwprSerif-Light.syllables.otf", include_bytes!("files/HwprSerif-Light.syllables.otf")),
];

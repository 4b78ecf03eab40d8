// Made by fonts/tools/catalogue.py; do not edit.

//! Font files for hwp-render. The licences are beside this crate's manifest.

#![no_std]

/// The name and the bytes of each file.
#[rustfmt::skip]
pub static FILES: &[(&str, &[u8])] = &[
    ("HwprSans-DemiLight.common.otf", include_bytes!("files/HwprSans-DemiLight.common.otf")),
    ("HwprSans-DemiLight.hanja.otf", include_bytes!("files/HwprSans-DemiLight.hanja.otf")),
    ("HwprSans-DemiLight.jamo.otf", include_bytes!("files/HwprSans-DemiLight.jamo.otf")),
    ("HwprSans-DemiLight.rare-hanja.otf", include_bytes!("files/HwprSans-DemiLight.rare-hanja.otf")),
    ("HwprSans-DemiLight.signs.otf", include_bytes!("files/HwprSans-DemiLight.signs.otf")),
    ("HwprSans-DemiLight.syllables.otf", include_bytes!("files/HwprSans-DemiLight.syllables.otf")),
    ("HwprSans-Light.common.otf", include_bytes!("files/HwprSans-Light.common.otf")),
    ("HwprSans-Light.hanja.otf", include_bytes!("files/HwprSans-Light.hanja.otf")),
    ("HwprSans-Light.jamo.otf", include_bytes!("files/HwprSans-Light.jamo.otf")),
    ("HwprSans-Light.signs.otf", include_bytes!("files/HwprSans-Light.signs.otf")),
    ("HwprSans-Light.syllables.otf", include_bytes!("files/HwprSans-Light.syllables.otf")),
];

// Made by fonts/tools/catalogue.py; do not edit.

//! Font files for hwp-render. The licences are beside this crate's manifest.

#![no_std]

/// The name and the bytes of each file.
#[rustfmt::skip]
pub static FILES: &[(&str, &[u8])] = &[
    ("DejaVuSans.ttf", include_bytes!("files/DejaVuSans.ttf")),
    ("HwprSymbols.otf", include_bytes!("files/HwprSymbols.otf")),
    ("LiberationMono-Bold.ttf", include_bytes!("files/LiberationMono-Bold.ttf")),
    ("LiberationMono-BoldItalic.ttf", include_bytes!("files/LiberationMono-BoldItalic.ttf")),
    ("LiberationMono-Italic.ttf", include_bytes!("files/LiberationMono-Italic.ttf")),
    ("LiberationMono-Regular.ttf", include_bytes!("files/LiberationMono-Regular.ttf")),
    ("LiberationSans-Bold.ttf", include_bytes!("files/LiberationSans-Bold.ttf")),
    ("LiberationSans-BoldItalic.ttf", include_bytes!("files/LiberationSans-BoldItalic.ttf")),
    ("LiberationSans-Italic.ttf", include_bytes!("files/LiberationSans-Italic.ttf")),
    ("LiberationSans-Regular.ttf", include_bytes!("files/LiberationSans-Regular.ttf")),
    ("LiberationSerif-Bold.ttf", include_bytes!("files/LiberationSerif-Bold.ttf")),
    ("LiberationSerif-BoldItalic.ttf", include_bytes!("files/LiberationSerif-BoldItalic.ttf")),
    ("LiberationSerif-Italic.ttf", include_bytes!("files/LiberationSerif-Italic.ttf")),
    ("LiberationSerif-Regular.ttf", include_bytes!("files/LiberationSerif-Regular.ttf")),
    ("NotoEmoji-Regular.ttf", include_bytes!("files/NotoEmoji-Regular.ttf")),
    ("NotoSansDevanagari-Regular.ttf", include_bytes!("files/NotoSansDevanagari-Regular.ttf")),
    ("NotoSansSymbols-Regular.ttf", include_bytes!("files/NotoSansSymbols-Regular.ttf")),
    ("NotoSansSymbols2-Regular.ttf", include_bytes!("files/NotoSansSymbols2-Regular.ttf")),
    ("NotoSansThai-Regular.ttf", include_bytes!("files/NotoSansThai-Regular.ttf")),
    ("STIXMath-Regular.otf", include_bytes!("files/STIXMath-Regular.otf")),
    ("latinmodern-math.otf", include_bytes!("files/latinmodern-math.otf")),
];

//! Telling, without decoding it, whether a JPEG file can be handed on as it is.

/// The colour model of a JPEG file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum JpegColors {
    GreyOrRgb,
    /// Inks stored inverted, as Adobe's marker announces.
    Cmyk,
}

const BASELINE: u8 = 0xC0;
const PROGRESSIVE: u8 = 0xC2;
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;
const ADOBE: u8 = 0xEE;

/// The colour model of a file that is complete and coded in a way that every viewer reads.
pub fn inspect(bytes: &[u8]) -> Option<JpegColors> {
    let mut rest = bytes.get(2..)?;
    let (mut components, mut adobe) = (None, false);
    loop {
        match *rest {
            [0xFF, 0xFF, ..] => rest = &rest[1..],
            [0xFF, START_OF_SCAN, ..] => break,
            [0xFF, marker, high, low, ..] => {
                let end = 2 + usize::from(u16::from_be_bytes([high, low]));
                match (marker, rest.get(4..end)?) {
                    (BASELINE..=PROGRESSIVE, &[8, _, _, _, _, count, ..]) => {
                        components = Some(count);
                    }
                    (ADOBE, body) => adobe |= body.starts_with(b"Adobe"),
                    _ => {}
                }
                rest = &rest[end..];
            }
            _ => return None,
        }
    }
    rest.windows(2).rfind(|pair| *pair == [0xFF, END_OF_IMAGE])?;
    match components? {
        1 | 3 => Some(JpegColors::GreyOrRgb),
        4 if adobe => Some(JpegColors::Cmyk),
        _ => None,
    }
}

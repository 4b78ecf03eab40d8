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
const EXIF: u8 = 0xE1;
const ADOBE: u8 = 0xEE;

/// Calls `visit` with each segment before the first scan, and returns the rest of the file.
fn walk_header<'a>(bytes: &'a [u8], mut visit: impl FnMut(&'a [u8])) -> Option<&'a [u8]> {
    let mut rest = bytes.get(2..)?;
    loop {
        match *rest {
            [0xFF, 0xFF, ..] => rest = &rest[1..],
            [0xFF, START_OF_SCAN, ..] => return Some(rest),
            [0xFF, _, high, low, ..] => {
                let segment;
                (segment, rest) =
                    rest.split_at_checked(2 + usize::from(u16::from_be_bytes([high, low])))?;
                visit(segment);
            }
            _ => return None,
        }
    }
}

/// The colour model of a file that is complete and coded in a way that every viewer reads.
pub fn inspect(bytes: &[u8]) -> Option<JpegColors> {
    let (mut components, mut adobe) = (None, false);
    let scans = walk_header(bytes, |segment| match *segment {
        [_, BASELINE..=PROGRESSIVE, _, _, 8, _, _, _, _, count, ..] => components = Some(count),
        [_, ADOBE, _, _, b'A', b'd', b'o', b'b', b'e', ..] => adobe = true,
        _ => {}
    })?;
    scans.windows(2).rfind(|pair| *pair == [0xFF, END_OF_IMAGE])?;
    match components? {
        1 | 3 => Some(JpegColors::GreyOrRgb),
        4 if adobe => Some(JpegColors::Cmyk),
        _ => None,
    }
}

/// The file without the camera's notes, by which a browser would turn the picture.
pub fn without_exif(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut file = bytes.get(..2)?.to_vec();
    let scans = walk_header(bytes, |segment| {
        if segment[1] != EXIF {
            file.extend_from_slice(segment);
        }
    })?;
    file.extend_from_slice(scans);
    Some(file)
}

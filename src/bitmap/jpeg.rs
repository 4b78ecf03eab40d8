//! Telling, without decoding it, whether a JPEG file can be handed on as it is.

use super::Colors;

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
pub fn inspect(bytes: &[u8]) -> Option<Colors<'static>> {
    let (mut components, mut adobe) = (None, false);
    let scans = walk_header(bytes, |segment| match *segment {
        [_, BASELINE..=PROGRESSIVE, _, _, 8, _, _, _, _, count, ..] => components = Some(count),
        [_, ADOBE, _, _, b'A', b'd', b'o', b'b', b'e', ..] => adobe = true,
        _ => {}
    })?;
    scans.windows(2).rfind(|pair| *pair == [0xFF, END_OF_IMAGE])?;
    match components? {
        1 => Some(Colors::Grey),
        3 => Some(Colors::Rgb),
        4 if adobe => Some(Colors::InvertedCmyk),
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

/// Whether a file has four inks, whatever else is wrong with it.
pub fn is_cmyk(bytes: &[u8]) -> bool {
    let mut cmyk = false;
    walk_header(bytes, |segment| {
        cmyk |= matches!(*segment, [_, BASELINE..=PROGRESSIVE, _, _, _, _, _, _, _, 4, ..])
    });
    cmyk
}

/// Turns a colour that was converted from inks by plain arithmetic, which is garish, into the
/// one that process inks print, which is how PDF viewers show it.
pub fn as_printed(rgb: [u8; 3]) -> [u8; 3] {
    /// By whether there is cyan (4), magenta (2) and yellow (1).
    const OVERPRINTS: [[f32; 3]; 8] = [
        [255.0, 255.0, 255.0],
        [255.0, 242.0, 0.0],
        [236.0, 0.0, 140.0],
        [237.0, 28.0, 36.0],
        [0.0, 174.0, 239.0],
        [0.0, 166.0, 81.0],
        [46.0, 49.0, 146.0],
        [54.0, 54.0, 57.0],
    ];
    const BLACK: [f32; 3] = [35.0, 31.0, 32.0];
    let lightest = f32::from(rgb[0].max(rgb[1]).max(rgb[2]).max(1));
    let [c, m, y] = rgb.map(|level| 1.0 - f32::from(level) / lightest);
    let k = 1.0 - lightest / 255.0;
    let mix = |from: f32, to: f32, share: f32| from + (to - from) * share;
    [0, 1, 2].map(|channel| {
        let yellow = |base: usize| mix(OVERPRINTS[base][channel], OVERPRINTS[base + 1][channel], y);
        let magenta = |base: usize| mix(yellow(base), yellow(base + 2), m);
        mix(mix(magenta(0), magenta(4), c), BLACK[channel], k).round() as u8
    })
}

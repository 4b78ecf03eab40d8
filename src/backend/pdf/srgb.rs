//! The ICC profile by which an archival file says that its colours are sRGB.

/// The white of the profile connection space, D50, as X, Y and Z.
const WHITE: [f64; 3] = [0.9642, 1.0, 0.8249];
/// The primaries of IEC 61966-2-1, adapted to that white.
const RED: [f64; 3] = [0.43607, 0.22249, 0.01392];
const GREEN: [f64; 3] = [0.38515, 0.71687, 0.09708];
const BLUE: [f64; 3] = [0.14307, 0.06061, 0.71410];

const HEADER_BYTES: usize = 128;
const ENTRY_BYTES: usize = 12;

/// A display profile of version 2.1.
pub fn profile() -> Vec<u8> {
    let curve = curve();
    let tags = [
        (b"desc", description("sRGB")),
        (b"cprt", [&b"text\0\0\0\0"[..], b"No copyright\0"].concat()),
        (b"wtpt", xyz(WHITE)),
        (b"rXYZ", xyz(RED)),
        (b"gXYZ", xyz(GREEN)),
        (b"bXYZ", xyz(BLUE)),
        (b"rTRC", curve.clone()),
        (b"gTRC", curve.clone()),
        (b"bTRC", curve),
    ];
    let start = HEADER_BYTES + 4 + ENTRY_BYTES * tags.len();
    let (mut table, mut data) = (number(tags.len()).to_vec(), Vec::new());
    for (name, tag) in tags {
        table.extend([*name, number(start + data.len()), number(tag.len())].as_flattened());
        data.extend(tag);
        data.resize(data.len().next_multiple_of(4), 0);
    }
    [header(start + data.len()), table, data].concat()
}

fn header(length: usize) -> Vec<u8> {
    let date = [2000_u16, 1, 1, 0, 0, 0].map(u16::to_be_bytes);
    let fields: [(usize, &[u8]); 6] = [
        (0, &number(length)),
        (8, &[2, 0x10]),
        (12, b"mntrRGB XYZ "),
        (24, date.as_flattened()),
        (36, b"acsp"),
        (68, &xyz(WHITE)[8..]),
    ];
    let mut header = vec![0; HEADER_BYTES];
    for (offset, field) in fields {
        header[offset..][..field.len()].copy_from_slice(field);
    }
    header
}

fn number(value: usize) -> [u8; 4] {
    (value as u32).to_be_bytes()
}

fn description(text: &str) -> Vec<u8> {
    /// The terminator, and the Unicode and Macintosh forms left empty.
    const REST: [u8; 79] = [0; 79];
    [&b"desc\0\0\0\0"[..], &number(text.len() + 1), text.as_bytes(), &REST].concat()
}

fn xyz(color: [f64; 3]) -> Vec<u8> {
    let parts = color.map(|part| number((part * 65536.0).round() as usize));
    [b"XYZ \0\0\0\0", parts.as_flattened()].concat()
}

/// The light of each of the 256 levels.
fn curve() -> Vec<u8> {
    let light = |level: u8| match f64::from(level) / 255.0 {
        dark @ ..0.04045 => dark / 12.92,
        level => ((level + 0.055) / 1.055).powf(2.4),
    };
    let points =
        (0..=u8::MAX).flat_map(|level| ((light(level) * 65535.0).round() as u16).to_be_bytes());
    b"curv\0\0\0\0".iter().copied().chain(number(256)).chain(points).collect()
}

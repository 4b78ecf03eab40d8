//! TIFF files with a palette, which the decoder reads only once they claim to be grey.

const PHOTOMETRIC_INTERPRETATION: usize = 262;
const COLOR_MAP: usize = 320;
const PALETTE: usize = 3;
const BLACK_IS_ZERO: u8 = 1;
const ENTRY_BYTES: usize = 12;

/// If a file has a palette: a copy that calls its indices grey levels, and the colour of each level.
pub fn as_grey(file: &[u8]) -> Option<(Vec<u8>, [[u8; 3]; 256])> {
    let big_endian = file.starts_with(b"MM");
    let number = |at: usize, size: usize| {
        let (bytes, shift_in) =
            (file.get(at..)?.get(..size)?, |sum: usize, byte: &u8| sum << 8 | usize::from(*byte));
        Some(if big_endian {
            bytes.iter().fold(0, shift_in)
        } else {
            bytes.iter().rfold(0, shift_in)
        })
    };
    let directory = number(4, 4)?;
    let entry = |tag| {
        (0..number(directory, 2)?)
            .map(|index| directory + 2 + index * ENTRY_BYTES)
            .find(|at| number(*at, 2) == Some(tag))
    };
    let kind = Some(entry(PHOTOMETRIC_INTERPRETATION)? + 8)
        .filter(|at| number(*at, 2) == Some(PALETTE))?;

    // The map has all reds, then all greens, then all blues, in 16 bits each.
    let map = entry(COLOR_MAP)?;
    let (count, start) = (number(map + 4, 4)? / 3, number(map + 8, 4)?);
    let last = count.checked_sub(1).filter(|last| *last < 256)?;
    let color = |level: usize| {
        [0, 1, 2].map(|channel| {
            (number(start + 2 * (channel * count + level * last / 255), 2).unwrap_or(0) >> 8) as u8
        })
    };
    let mut grey = file.to_vec();
    grey[kind + usize::from(big_endian)] = BLACK_IS_ZERO;
    Some((grey, std::array::from_fn(color)))
}

#[cfg(test)]
mod tests {
    use crate::bitmap::Bitmap;

    #[test]
    fn indices_become_their_colours() {
        // Width, height, depth, kind, where the pixels are, their bytes, and the map.
        let entries = [
            (256, 1, 2),
            (257, 1, 1),
            (258, 1, 8),
            (262, 1, 3),
            (273, 1, 98),
            (279, 1, 2),
            (320, 768, 100),
        ];
        let mut file = b"II\x2A\0\x08\0\0\0\x07\0".to_vec();
        for (tag, count, value) in entries {
            file.extend([tag | 3 << 16, count, value].map(u32::to_le_bytes).as_flattened());
        }
        file.extend([0, 0, 0, 0, 7, 200]);
        file.extend(
            (0..768).flat_map(|index| [0, [index % 256, 50, 255 - index % 256][index / 256] as u8]),
        );
        assert_eq!(
            Bitmap::new(file, 2).unwrap().decode().unwrap().as_bytes(),
            [7, 50, 248, 200, 50, 55]
        );
    }
}

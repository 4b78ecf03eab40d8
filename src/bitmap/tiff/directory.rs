//! The first directory of a TIFF file, which describes its first page.

/// The fields that we read, by their numbers in TIFF 6.0.
#[derive(Clone, Copy)]
pub enum Tag {
    Width = 256,
    Height = 257,
    BitsPerSample = 258,
    Compression = 259,
    Photometric = 262,
    FillOrder = 266,
    StripOffsets = 273,
    SamplesPerPixel = 277,
    RowsPerStrip = 278,
    StripByteCounts = 279,
    PlanarConfiguration = 284,
    T4Options = 292,
    Predictor = 317,
    ColorMap = 320,
    TileWidth = 322,
    TileHeight = 323,
    TileOffsets = 324,
    TileByteCounts = 325,
    ExtraSamples = 338,
    SampleFormat = 339,
    JpegTables = 347,
    JpegStart = 513,
    JpegLength = 514,
    JpegRestartInterval = 515,
    JpegQuantizationTables = 519,
    JpegDcTables = 520,
    JpegAcTables = 521,
    Subsampling = 530,
    IccProfile = 34_675,
}

#[derive(Clone, Copy)]
pub struct Directory<'a> {
    pub file: &'a [u8],
    pub big_endian: bool,
    /// Each has a tag, a type, a count, and the values or else where they are.
    entries: &'a [[u8; 12]],
}

impl<'a> Directory<'a> {
    /// The first directory of a classic TIFF file, if it lies within the file.
    pub fn of(file: &'a [u8]) -> Option<Self> {
        const CLASSIC: u32 = 42;
        let empty = Self { file, big_endian: file.starts_with(b"MM"), entries: &[] };
        let start = empty.read(file.get(4..8)?) as usize;
        let (count, entries) = file.get(start..)?.split_at_checked(2)?;
        let entries = entries.as_chunks().0.get(..empty.read(count) as usize)?;
        (empty.read(&file[2..4]) == CLASSIC).then_some(Self { entries, ..empty })
    }

    fn read(self, bytes: &[u8]) -> u32 {
        let shift_in = |sum: u32, byte: &u8| sum << 8 | u32::from(*byte);
        if self.big_endian {
            bytes.iter().fold(0, shift_in)
        } else {
            bytes.iter().rfold(0, shift_in)
        }
    }

    /// The bytes of a field's values, and the size of each.
    fn field(self, tag: Tag) -> Option<(&'a [u8], usize)> {
        let entry = self.entries.iter().find(|entry| self.read(&entry[..2]) == tag as u32)?;
        let size = match self.read(&entry[2..4]) {
            1 | 6 | 7 => 1,
            3 | 8 => 2,
            4 | 9 => 4,
            _ => return None,
        };
        let (length, place) = ((self.read(&entry[4..8]) as usize).checked_mul(size)?, &entry[8..]);
        let values =
            if length <= 4 { place } else { self.file.get(self.read(place) as usize..)? };
        Some((values.get(..length)?, size))
    }

    pub fn bytes(self, tag: Tag) -> Option<&'a [u8]> {
        Some(self.field(tag)?.0)
    }

    /// The values of a field, of which an absent one has none.
    pub fn numbers(self, tag: Tag) -> impl Iterator<Item = usize> + Clone {
        let (bytes, size) = self.field(tag).unwrap_or((&[], 1));
        bytes.chunks_exact(size).map(move |value| self.read(value) as usize)
    }

    pub fn number(self, tag: Tag) -> Option<usize> {
        self.numbers(tag).next()
    }

    /// The stored bytes of each strip or tile, as far as the file has them.
    pub fn blocks(self) -> impl Iterator<Item = &'a [u8]> + Clone {
        let (offsets, counts) = match self.field(Tag::TileOffsets) {
            Some(_) => (Tag::TileOffsets, Tag::TileByteCounts),
            None => (Tag::StripOffsets, Tag::StripByteCounts),
        };
        // Some scanners leave the count out, or at zero, when there is only one strip.
        let counts = self.numbers(counts).chain(std::iter::repeat(0));
        self.numbers(offsets).zip(counts).map(move |(offset, count)| {
            let rest = self.file.get(offset..).unwrap_or_default();
            rest.get(..count).filter(|_| count > 0).unwrap_or(rest)
        })
    }

    /// How many pixels across and down share one sample of each colour difference.
    pub fn subsampling(self) -> [usize; 2] {
        let mut factors = self.numbers(Tag::Subsampling);
        [(); 2].map(|()| factors.next().unwrap_or(2).clamp(1, 4))
    }
}

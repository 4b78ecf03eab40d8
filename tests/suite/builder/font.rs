//! A small TrueType font whose only letter, `m`, is a bar that fills half of its advance.

/// What a test font says of itself. Its em is 1,000 units.
#[derive(Clone)]
pub struct TestFont {
    /// Its names, by their number in the `name` table.
    pub names: Vec<(u16, String)>,
    pub weight: u16,
    /// From 1 for the most condensed to 9, with 5 for normal.
    pub width: u16,
    pub bold: bool,
    pub italic: bool,
    /// The advance of `m`, by which tests tell fonts apart.
    pub advance: u16,
    /// It varies from `weight` to 900, and `m` grows by one unit for each unit of weight.
    pub variable: bool,
}

impl TestFont {
    pub fn new(family: &str, advance: u16) -> Self {
        let names = vec![(1, family.into())];
        Self { names, weight: 400, width: 5, bold: false, italic: false, advance, variable: false }
    }

    pub fn name(mut self, id: u16, name: &str) -> Self {
        self.names.push((id, name.into()));
        self
    }

    pub fn bytes(&self) -> Vec<u8> {
        let (advance, bar) = (i32::from(self.advance), i32::from(self.advance / 2));
        // One contour, its box, its last point, no instructions, four flags, and steps in x and y.
        let glyph = [1, 0, 0, bar, 700, 3, 0, 0x0101, 0x0101, 0, 0, bar, 0, 0, 700, 0, -700];
        let mut os2 = [0; 39];
        os2[2..4].copy_from_slice(&[self.weight.into(), self.width.into()]);
        os2[31] = i32::from(self.bold) << 5 | i32::from(self.italic);
        let head = [
            &[1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000][..],
            &[0; 10],
            &[1000, 700, 0, 8, 2, 0, 0],
        ];
        let mut tables = vec![
            (b"OS/2", words(&os2)),
            // One subtable for Unicode, of format 6, in which `m` is glyph 1.
            (b"cmap", words(&[0, 1, 3, 1, 0, 12, 6, 12, 0, 'm' as i32, 1, 1])),
            (b"glyf", words(&glyph)),
            (b"head", words(&head.concat())),
            (b"hhea", words(&[&[1, 0, 800, -200][..], &[0; 13], &[2]].concat())),
            (b"hmtx", words(&[500, 0, advance, 0])),
            (b"loca", words(&[0, 0, glyph.len() as i32])),
            (b"maxp", words(&[&[1, 0, 2, 4, 1][..], &[0; 11]].concat())),
            (b"name", self.name_table()),
            (b"post", words(&[&[3][..], &[0; 15]].concat())),
        ];
        if self.variable {
            tables.extend(self.variation_tables());
        }
        tables.sort();

        let mut file = words(&[1, 0, tables.len() as i32, 0, 0, 0]);
        let mut offset = file.len() + 16 * tables.len();
        for (tag, table) in &tables {
            file.extend(**tag);
            file.extend(words(&[0, 0, 0, offset as i32, 0, table.len() as i32]));
            offset += table.len();
        }
        file.extend(tables.into_iter().flat_map(|(_, table)| table));
        file
    }

    fn name_table(&self) -> Vec<u8> {
        let count = self.names.len() as i32;
        let (mut records, mut texts) = (vec![0, count, 6 + 12 * count], Vec::new());
        let mut names = self.names.clone();
        names.sort();
        for (id, name) in names {
            let text: Vec<_> = name.encode_utf16().map(i32::from).collect();
            records.extend([3, 1, 0x409, id.into(), 2 * text.len() as i32, 2 * texts.len() as i32]);
            texts.extend(text);
        }
        words(&[records, texts].concat())
    }

    fn variation_tables(&self) -> [(&'static [u8; 4], Vec<u8>); 2] {
        let (lightest, growth) = (i32::from(self.weight), 900 - i32::from(self.weight));
        let axis = [0x7767, 0x6874, lightest, 0, lightest, 0, 900, 0, 0, 256];
        let fvar = [&[1, 0, 16, 2, 1, 20, 0, 8][..], &axis].concat();
        // One set of deltas for all points, at the heavy end: the bar's corners, then the origin,
        // the advance and two vertical measures. None moves in y.
        let moves = words(&[0, 0, growth / 2, growth / 2, 0, growth, 0, 0]);
        let deltas = [&[0, 0x47][..], &moves, &[0x87, 0]].concat();
        let glyph = [words(&[1, 10, 19, 0xA000, 0x4000]), deltas].concat();
        let header = words(&[1, 0, 1, 0, 0, 26, 2, 0, 0, 26, 0, 0, glyph.len() as i32 / 2]);
        [(b"fvar", words(&fvar)), (b"gvar", [header, glyph].concat())]
    }
}

/// Numbers of 16 bits, the high byte first.
fn words(numbers: &[i32]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u16).to_be_bytes()).collect()
}

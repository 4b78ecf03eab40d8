//! Writing HWP 5.0.

mod body;
mod head;
mod object;

use std::io::{Cursor, Write};
use std::path::Path;
use std::time::UNIX_EPOCH;

use flate2::Compression;
use flate2::write::DeflateEncoder;

use super::catalog::{Catalog, extension};
use super::doc::CREATED;
use super::*;

/// A value as a record stores it.
trait Field {
    fn stored(&self) -> Vec<u8>;
}

macro_rules! little_endian {
    ($($number:ty),+) => {$(
        impl Field for $number {
            fn stored(&self) -> Vec<u8> {
                self.to_le_bytes().to_vec()
            }
        }
    )+};
}
little_endian!(u8, i8, u16, i16, u32, i32, u64, f64);

impl<T: Field> Field for [T] {
    fn stored(&self) -> Vec<u8> {
        self.iter().flat_map(Field::stored).collect()
    }
}

impl<A: Field, B: Field> Field for (A, B) {
    fn stored(&self) -> Vec<u8> {
        [self.0.stored(), self.1.stored()].concat()
    }
}

/// The bytes of some fields, in order.
macro_rules! data {
    ($($field:expr),+ $(,)?) => { [$(($field).stored()),+].concat() };
}
use data;

/// A string has its length before it.
impl Field for str {
    fn stored(&self) -> Vec<u8> {
        let units: Vec<u16> = self.encode_utf16().collect();
        data![units.len() as u16, units]
    }
}

/// A record and those inside it.
struct Record(u32, Vec<u8>, Vec<Record>);

fn leaf(tag: u32, data: Vec<u8>) -> Record {
    Record(tag, data, Vec::new())
}

fn serialize(records: &[Record], level: u32, stream: &mut Vec<u8>) {
    for Record(tag, data, children) in records {
        let size = data.len() as u32;
        stream.extend((tag | level << 10 | size.min(0xFFF) << 20).stored());
        if size >= 0xFFF {
            stream.extend(size.stored());
        }
        stream.extend(data);
        serialize(children, level + 1, stream);
    }
}

/// A four-letter id, which is stored backwards.
fn id(name: &[u8; 4]) -> u32 {
    u32::from_be_bytes(*name)
}

fn colorref(color: Rgb) -> u32 {
    color.swap_bytes() >> 8
}

/// A word of switches, of which the first is bit `first`.
fn bits<const N: usize>(first: u32, switches: [bool; N]) -> u32 {
    switches.into_iter().zip(first..).map(|(on, bit)| u32::from(on) << bit).sum()
}

fn short<const N: usize>(lengths: [Hu; N]) -> [i16; N] {
    lengths.map(|length| length.try_into().unwrap())
}

fn border(pen: Pen) -> Vec<u8> {
    let widths =
        [0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0];
    let width =
        widths.iter().position(|&width| width == pen.millimetres).expect("no such border width");
    data![pen.stroke as u8, width as u8, colorref(pen.color)]
}

fn brush(fill: Fill) -> Vec<u8> {
    match fill {
        Fill::None => data![0, 0],
        Fill::Solid(color) => data![1, colorref(color), 0, -1, 0, 0u8],
        Fill::Gradient(from, to, angle) => {
            data![4, 1u8, [angle, 50, 50, 255, 2], colorref(from), colorref(to), 1, 50u8, 0u8]
        }
    }
}

/// The streams of a document's file.
pub fn streams(doc: &Doc, compressed: bool) -> Parts {
    let pack = |bytes: Vec<u8>| if compressed { deflate(&bytes) } else { bytes };
    let stream = |records: Vec<Record>| {
        let mut bytes = Vec::new();
        serialize(&records, 0, &mut bytes);
        pack(bytes)
    };
    let mut header = b"HWP Document File".to_vec();
    header.resize(32, 0);
    header.extend(data![0x0501_0001, u32::from(compressed), 0, 4]);
    header.resize(256, 0);

    let mut catalog = Catalog::new();
    let mut parts =
        vec![("FileHeader".into(), header), ("\u{5}HwpSummaryInformation".into(), summary(doc))];
    for (index, section) in doc.sections.iter().enumerate() {
        parts.push((
            format!("BodyText/Section{index}"),
            stream(body::section(section, &mut catalog)),
        ));
    }
    parts
        .push(("DocInfo".into(), stream(head::head(&mut catalog, doc.sections.len(), doc.target))));
    for (file, number) in catalog.files.into_iter().zip(1..) {
        parts.push((format!("BinData/BIN{number:04X}.{}", extension(&file)), pack(file)));
    }
    parts
}

/// A property set with the title, the author and the date of creation.
fn summary(doc: &Doc) -> Vec<u8> {
    const FORMAT: [u32; 4] = [0x9FA2_B660, 0x11D4_1061, 0x6000_C6B4, 0x8C9D_C097];
    let string = |text: &str| {
        let mut units: Vec<u16> = text.encode_utf16().chain([0]).collect();
        let length = units.len() as u32;
        units.resize(units.len().next_multiple_of(2), 0);
        data![31, length, units]
    };
    let created = data![64, (CREATED.1 + 11_644_473_600) * 10_000_000];
    let (mut index, mut values) = (Vec::new(), Vec::new());
    for (id, value) in [(2, string(&doc.title)), (4, string(&doc.author)), (12, created)] {
        index.extend(data![id, 32 + values.len() as u32]);
        values.extend(value);
    }
    data![0xFFFE, 13, FORMAT, 1, FORMAT, 48, 32 + values.len() as u32, 3, index, values]
}

/// Raw deflate data.
pub fn deflate(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A compound file of `streams`, the same on every run.
pub fn compound_file(streams: &Parts) -> Vec<u8> {
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    for (path, bytes) in streams {
        let folder = Path::new("/").join(path).parent().unwrap().to_owned();
        file.create_storage_all(&folder).unwrap();
        file.set_created_time(&folder, UNIX_EPOCH).unwrap();
        file.set_modified_time(&folder, UNIX_EPOCH).unwrap();
        file.create_stream(path).unwrap().write_all(bytes).unwrap();
    }
    file.flush().unwrap();
    file.into_inner().into_inner()
}

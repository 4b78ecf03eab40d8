//! The compound file (MS-CFB) that holds the streams of an HWP 5.0 document or an OLE object.
//!
//! Other programs write directories that are not sorted as the format demands,
//! which Hancom opens and strict readers refuse. So this reader only follows
//! links, and gives as much of a damaged stream as it can reach.

use std::collections::BTreeMap;
use std::ops::Bound;

use crate::error::Error;
use crate::parse::bytes::Bytes;

const HEADER_SIZE: usize = 512;
const ENTRY_SIZE: usize = 128;
const MINI_SECTOR_SIZE: usize = 64;
/// Shorter streams lie in small sectors, inside the root's stream.
const MINI_CUTOFF: usize = 4096;
/// Sector numbers from here on mark the end of a chain, a free sector and the like.
const MARKERS: u32 = 0xFFFF_FFFA;
/// The streams of a document lie at most in a storage of the root.
const MAX_DEPTH: usize = 1;

/// Data cut into sectors, with the table that chains them.
#[derive(Default)]
struct Sectors {
    data: Vec<u8>,
    /// Where sector 0 begins.
    origin: usize,
    size: usize,
    next: Vec<u32>,
}

impl Sectors {
    fn get(&self, number: u32) -> Bytes<'_> {
        let offset = (number as usize).saturating_mul(self.size).saturating_add(self.origin);
        Bytes(&self.data).at(offset).take(self.size)
    }

    /// The first `length` bytes of a chain, or as many as there are. A chain that loops ends
    /// when it is as long as the data.
    fn read(&self, first: u32, length: usize) -> Vec<u8> {
        let length = length.min(self.data.len());
        let mut bytes = Vec::new();
        let mut number = Some(first);
        while let Some(sector) =
            number.map(|number| self.get(number)).filter(|_| bytes.len() < length)
        {
            bytes.extend_from_slice(sector.0);
            number = number.and_then(|number| self.next.get(number as usize).copied());
            number.take_if(|_| sector.len() < self.size);
        }
        bytes.truncate(length);
        bytes
    }

    /// Whether one of `chains`, each a first sector and its length if known, leads past the end of
    /// the data. What the table says of other sectors is no evidence: npm's `cfb` marks the unused
    /// ones as ends of chains. The last sector may lack its padding, but none of its content.
    fn is_cut(&self, chains: impl Iterator<Item = (u32, Option<usize>)>, capacity: usize) -> bool {
        // No two chains share a sector, so each link is followed once.
        let mut links: Vec<Option<u32>> = self.next.iter().copied().map(Some).collect();
        for (first, length) in chains {
            let (mut next, mut left) = (Some(first), length.unwrap_or(usize::MAX));
            while let Some(number) =
                next.filter(|&number| left > 0 && number < MARKERS && (number as usize) < capacity)
            {
                let needed = if length.is_some() { left.min(self.size) } else { 1 };
                if self.get(number).len() < needed {
                    return true;
                }
                left = left.saturating_sub(self.size);
                next = links.get_mut(number as usize).and_then(Option::take);
            }
        }
        false
    }
}

/// Where a stream begins, and its length.
#[derive(Clone, Copy)]
struct Stream {
    first: u32,
    length: usize,
}

/// An open compound file.
pub struct Compound {
    sectors: Sectors,
    mini_sectors: Sectors,
    /// By their paths in lower case.
    streams: BTreeMap<String, Stream>,
}

impl Compound {
    pub fn open(data: Vec<u8>) -> Result<Self, Error> {
        let header = *data.first_chunk::<HEADER_SIZE>().ok_or(Error::Truncated)?;
        let field = |offset| Bytes(&header).at(offset).u32();
        let size = if Bytes(&header).at(30).u16() == 12 { 4096 } else { 512 };
        let mut sectors = Sectors { data, origin: size, size, next: Vec::new() };
        sectors.next = allocation_table(&sectors, Bytes(&header)).ok_or(Error::Truncated)?;

        let directory = sectors.read(field(48), usize::MAX);
        let entries: Vec<Bytes> = Bytes(&directory).items(ENTRY_SIZE).collect();
        let root = entries.first().map(|root| stream(*root));
        // A link to a sector that the table has no room for is damage, and no sign of a cut.
        let capacity = (field(44) as usize).saturating_mul(size / 4);
        let tables = [field(48), field(60)].map(|first| (first, None));
        let streams = root.map(|_| streams(&entries)).unwrap_or_default();
        let large = streams.values().filter(|stream| stream.length >= MINI_CUTOFF);
        let contents = large.chain(&root).map(|stream| (stream.first, Some(stream.length)));
        if sectors.is_cut(tables.into_iter().chain(contents), capacity) {
            return Err(Error::Truncated);
        }
        let root = root.ok_or(if sectors.data.len().is_multiple_of(size) {
            Error::Damaged("it has no directory of streams".into())
        } else {
            Error::Truncated
        })?;
        let mini_sectors = Sectors {
            data: sectors.read(root.first, root.length),
            origin: 0,
            size: MINI_SECTOR_SIZE,
            next: numbers(Bytes(&sectors.read(field(60), usize::MAX))).collect(),
        };
        Ok(Self { streams, sectors, mini_sectors })
    }

    /// The size of the whole file in bytes.
    pub fn size(&self) -> usize {
        self.sectors.data.len()
    }

    /// The paths that start with `prefix`, in lower case and in order.
    pub fn paths(&self, prefix: &str) -> impl Iterator<Item = &str> {
        let from = self.streams.range::<str, _>((Bound::Included(prefix), Bound::Unbounded));
        from.map(|(path, _)| path.as_str()).take_while(move |path| path.starts_with(prefix))
    }

    /// The most bytes that reading a stream can give, if there is such a stream.
    pub fn length(&self, path: &str) -> Option<usize> {
        Some(self.streams.get(&path.to_lowercase())?.length.min(self.sectors.data.len()))
    }

    /// The bytes of a stream, and whether they are all of it.
    pub fn read(&self, path: &str) -> Option<(Vec<u8>, bool)> {
        let Stream { first, length } = *self.streams.get(&path.to_lowercase())?;
        let sectors = if length < MINI_CUTOFF { &self.mini_sectors } else { &self.sectors };
        let bytes = sectors.read(first, length);
        let whole = bytes.len() == length;
        Some((bytes, whole))
    }
}

fn numbers(bytes: Bytes) -> impl Iterator<Item = u32> {
    bytes.items(4).map(|mut number| number.u32())
}

/// The successor of each sector, unless a part of the table lies past the end of the file.
fn allocation_table(sectors: &Sectors, header: Bytes) -> Option<Vec<u32>> {
    let count = sectors.data.len().div_ceil(sectors.size) - 1;
    let needed = count / (sectors.size / 4) + 1;

    // The header lists the table's first sectors; a chain of sectors lists the rest.
    let mut list: Vec<u32> = numbers(header.at(76)).collect();
    let mut more = header.at(68).u32();
    while list.len() < needed && more < MARKERS {
        let mut sector = Some(sectors.get(more)).filter(|sector| sector.len() == sectors.size)?;
        list.extend(numbers(sector.take(sectors.size - 4)));
        more = sector.u32();
    }

    let mut table = Vec::with_capacity(count);
    for &number in list.iter().take(needed).take_while(|&&number| number < MARKERS) {
        table.extend(numbers(
            Some(sectors.get(number)).filter(|sector| sector.len() == sectors.size)?,
        ));
    }
    Some(table)
}

fn stream(entry: Bytes) -> Stream {
    Stream { first: entry.at(116).u32(), length: entry.at(120).u32() as usize }
}

/// The streams that can be reached from the root, each entry being visited once.
fn streams(entries: &[Bytes]) -> BTreeMap<String, Stream> {
    const STORAGE: u8 = 1;
    const STREAM: u8 = 2;

    let mut streams = BTreeMap::new();
    let mut unvisited: Vec<Option<&Bytes>> = entries.iter().map(Some).collect();
    let root = unvisited[0].take().map_or(u32::MAX, |root| root.at(76).u32());
    let mut pending = vec![(root, String::new(), 0)];
    while let Some((index, folder, depth)) = pending.pop() {
        let Some(entry) = unvisited.get_mut(index as usize).and_then(Option::take) else {
            continue;
        };
        let path = folder.clone() + &entry.at(0).utf16(32).to_lowercase();
        match entry.at(66).u8() {
            STORAGE if depth < MAX_DEPTH => {
                pending.push((entry.at(76).u32(), path + "/", depth + 1))
            }
            STREAM => _ = streams.insert(path, stream(*entry)),
            _ => {}
        }
        pending.extend([68, 72].map(|sibling| (entry.at(sibling).u32(), folder.clone(), depth)));
    }
    streams
}

//! Putting a JPEG file together from the pieces that TIFF 6.0 keeps of it.

use super::directory::{Directory, Tag};
use crate::bitmap::jpeg::{self, marker};

/// The JPEG file of a whole page of `size`, with `samples` to a pixel.
pub fn assemble(directory: Directory, size: (u32, u32), samples: usize) -> Option<Vec<u8>> {
    let file = directory.file;
    let stored = (directory.number(Tag::JpegStart).and_then(|start| file.get(start..)))
        .into_iter()
        .chain(directory.number(Tag::StripOffsets).and_then(|start| file.get(start..)))
        .find(|rest| rest.starts_with(&[0xFF, marker::START_OF_IMAGE]));
    let length = directory.number(Tag::JpegLength).filter(|length| *length > 0);
    let first_strip = directory.blocks().next()?.as_ptr();
    let mut jpeg = match stored.map(|rest| (rest, length.and_then(|length| rest.get(..length)))) {
        // The stated part is only the header if the strips lie outside it.
        Some((_, Some(header)))
            if !header.as_ptr_range().contains(&first_strip) && jpeg::is_cut(header) =>
        {
            header.strip_suffix(&[0xFF, marker::END_OF_IMAGE]).unwrap_or(header).to_vec()
        }
        Some((whole, _)) => return Some(whole.to_vec()),
        None => header(directory, size, samples)?,
    };
    let has_scan = |bytes: &[u8]| jpeg::scans(bytes).is_some();
    if !has_scan(&jpeg) && !directory.blocks().next()?.starts_with(&[0xFF, marker::START_OF_SCAN]) {
        let components = (0..samples as u8).flat_map(|index| [index + 1, 0x11 * index.min(1)]);
        let body = Vec::from_iter([samples as u8].into_iter().chain(components).chain([0, 63, 0]));
        jpeg.extend(jpeg::segment(marker::START_OF_SCAN, &body));
    }
    // Each strip is coded afresh, which a JPEG file says with a restart marker.
    for (index, strip) in directory.blocks().enumerate() {
        if index > 0
            && !matches!(jpeg[..], [.., 0xFF, marker::FIRST_RESTART..=marker::LAST_RESTART])
        {
            jpeg.extend([0xFF, marker::FIRST_RESTART + ((index - 1) % 8) as u8]);
        }
        jpeg.extend_from_slice(strip);
    }
    let is_whole = directory.numbers(Tag::StripByteCounts).zip(directory.blocks());
    if is_whole.clone().all(|(count, strip)| strip.len() >= count) {
        jpeg.extend([0xFF, marker::END_OF_IMAGE]);
    }
    Some(jpeg)
}

/// The segments before the scan, from the tables that the directory points to.
fn header(directory: Directory, (width, height): (u32, u32), samples: usize) -> Option<Vec<u8>> {
    const QUANTIZATION_BYTES: usize = 64;
    /// A Huffman table begins with the number of its codes of each length.
    const CODE_LENGTHS: usize = 16;
    let mut jpeg = vec![0xFF, marker::START_OF_IMAGE];
    let [across, down] = if samples == 3 { directory.subsampling() } else { [1, 1] };
    let [width_bytes, height_bytes] =
        [u16::try_from(width).ok()?, u16::try_from(height).ok()?].map(u16::to_be_bytes);
    let mut frame = [&[8][..], &height_bytes, &width_bytes, &[samples as u8]].concat();
    for index in 0..samples as u8 {
        let table =
            |tag| directory.file.get(directory.numbers(tag).take(usize::from(index) + 1).last()?..);
        let steps = table(Tag::JpegQuantizationTables)?.get(..QUANTIZATION_BYTES)?;
        jpeg.extend(jpeg::segment(marker::QUANTIZATION, &[&[index], steps].concat()));
        // A baseline file has two pairs of Huffman tables, so the colour differences share one.
        for (class, tag) in [(0x00, Tag::JpegDcTables), (0x10, Tag::JpegAcTables)] {
            let table = table(tag)?;
            let codes: usize = table.get(..CODE_LENGTHS)?.iter().copied().map(usize::from).sum();
            let body = [&[class | index.min(1)], table.get(..CODE_LENGTHS + codes)?].concat();
            jpeg.extend(jpeg::segment(marker::HUFFMAN, &body));
        }
        frame.extend([
            index + 1,
            if index == 0 { (across << 4 | down) as u8 } else { 0x11 },
            index,
        ]);
    }
    let rows = directory.number(Tag::RowsPerStrip).filter(|rows| *rows < height as usize);
    let per_strip =
        rows.map(|rows| (width as usize).div_ceil(8 * across) * rows.div_ceil(8 * down));
    if let Some(interval) = per_strip.or(directory.number(Tag::JpegRestartInterval)) {
        let interval = u16::try_from(interval).ok()?.to_be_bytes();
        jpeg.extend(jpeg::segment(marker::RESTART_INTERVAL, &interval));
    }
    jpeg.extend(jpeg::segment(marker::BASELINE, &frame));
    Some(jpeg)
}

//! The value of `--pages`.

use std::ops::RangeInclusive;
use std::str::FromStr;

use hwp_render::Pages;

/// Page numbers, counted from 1.
#[derive(Clone)]
pub struct PageRanges(Vec<RangeInclusive<usize>>);

impl PageRanges {
    pub fn first(&self) -> usize {
        self.0.iter().map(|range| *range.start()).min().unwrap_or(1)
    }

    pub fn iter(&self) -> impl Iterator<Item = RangeInclusive<usize>> {
        self.0.iter().cloned()
    }

    /// The first range's start that is not among `pages`. A range may end past the last page, but
    /// not start there.
    pub fn missing_start(&self, pages: &Pages) -> Option<usize> {
        self.0.iter().map(|range| *range.start()).find(|start| pages.page(*start).is_none())
    }
}

impl FromStr for PageRanges {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let ranges = text.split(',').map(|range| parse_range(range.trim()));
        let ranges = ranges.collect::<Option<_>>();
        ranges
            .map(Self)
            .ok_or("expected page numbers from 1 and rising ranges, such as 1-3,7 or 5-")
    }
}

fn parse_range(text: &str) -> Option<RangeInclusive<usize>> {
    let (start, end) = text.split_once('-').unwrap_or((text, text));
    let start = start.trim().parse().ok()?;
    let end = if end.is_empty() { usize::MAX } else { end.trim().parse().ok()? };
    (1 <= start && start <= end).then_some(start..=end)
}

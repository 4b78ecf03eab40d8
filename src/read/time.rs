//! The dates in a document's summary.

use crate::calendar;
use crate::model::Timestamp;

const SECONDS_PER_DAY: i64 = 86_400;
/// The first second of the year 10000, which no date format of ours can write.
const END_OF_TIME: i64 = 253_402_300_800;

/// A date that is plausible: writers store zero, or the year 1601, for none.
fn plausible(seconds: i64) -> Option<Timestamp> {
    (1..END_OF_TIME).contains(&seconds).then_some(Timestamp(seconds))
}

/// A Windows `FILETIME`: tenths of a microsecond since 1601.
pub fn from_filetime(ticks: u64) -> Option<Timestamp> {
    const SECONDS_BEFORE_1970: i64 = 11_644_473_600;
    plausible((ticks / 10_000_000) as i64 - SECONDS_BEFORE_1970)
}

/// A date such as `2024-03-01T09:30:00Z`, taken as UTC.
pub fn from_iso(text: &str) -> Option<Timestamp> {
    let mut numbers = text
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|digits| digits.parse::<u16>().ok().map(i64::from));
    let (year, month, day) = (numbers.next()?, numbers.next()?, numbers.next()?);
    if !(1..=12).contains(&month) || !(1..=31).contains(&day) {
        return None;
    }
    let time: i64 = [3600, 60, 1].iter().zip(numbers).map(|(unit, count)| unit * count).sum();
    plausible(calendar::days_since_1970(year, month, day) * SECONDS_PER_DAY + time)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_spellings_give_the_same_instant() {
        assert_eq!(from_iso("2024-02-29T09:30:15Z"), Some(Timestamp(1_709_199_015)));
        assert_eq!(from_filetime(133_536_726_150_000_000), Some(Timestamp(1_709_199_015)));
        assert_eq!(from_iso("1601-01-01T09:00:00Z"), None);
    }
}

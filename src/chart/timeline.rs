//! A date axis, on which categories lie as far apart as their dates do.

use super::number::{Epoch, Format};

/// The most labels that a date axis offers, of which those that fit are drawn.
const MAX_LABELS: i64 = 400;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TimeUnit {
    Days,
    Months,
    Years,
}

impl TimeUnit {
    /// The largest unit in which no two of the sorted `dates` are likely to fall together.
    pub fn fitting(dates: &[f64]) -> Self {
        let gaps = dates.windows(2).map(|pair| pair[1] - pair[0]).filter(|gap| *gap > 0.0);
        match gaps.reduce(f64::min).unwrap_or(0.0) {
            365.0.. => Self::Years,
            28.0.. => Self::Months,
            _ => Self::Days,
        }
    }

    /// The number of the day, month or year in which a date lies.
    fn count(self, serial: f64, epoch: Epoch) -> Option<i64> {
        let (year, month, _) = epoch.date(serial.floor() as i64)?;
        Some(match self {
            Self::Days => serial as i64,
            Self::Months => i64::from(year) * 12 + i64::from(month) - 1,
            Self::Years => year.into(),
        })
    }

    /// The date on which the day, month or year of a number begins.
    fn start(self, count: i64, epoch: Epoch) -> f64 {
        let serial = match self {
            Self::Days => count,
            Self::Months => epoch.first_day(count / 12, count % 12 + 1),
            Self::Years => epoch.first_day(count, 1),
        };
        serial as f64
    }
}

/// Each day, month or year from the first date to the last is one category.
pub struct Timeline {
    pub unit: TimeUnit,
    pub epoch: Epoch,
    /// The serial numbers of the first and the last date.
    pub ends: [f64; 2],
    /// The time from one label to the next, if the author chose it.
    pub step: Option<(i64, TimeUnit)>,
    pub format: Format,
}

impl Timeline {
    /// The position of the category in which a date lies.
    pub fn place(&self, serial: f64) -> Option<f64> {
        let count = |serial| self.unit.count(serial, self.epoch);
        Some((count(serial)? - count(self.ends[0])?) as f64)
    }

    /// The number of categories.
    pub fn len(&self) -> usize {
        self.place(self.ends[1]).map_or(0, |last| last as usize) + 1
    }

    /// The position and the text of each label.
    pub fn labels(&self) -> Vec<(f64, String)> {
        /// From so many days on, an automatic axis names months and not days.
        const MANY_DAYS: usize = 120;
        let is_long = self.unit == TimeUnit::Days && self.len() >= MANY_DAYS;
        let (step, unit) =
            self.step.unwrap_or((1, if is_long { TimeUnit::Months } else { self.unit }));
        let [first, last] = self.ends.map(|end| unit.count(end, self.epoch).unwrap_or(0));
        let step = step.max((last - first) / MAX_LABELS + 1);
        // Labels keep the first date's distance from the start of its month or year, so that an
        // axis of month ends or of fiscal years names dates that the data has.
        let lead = self.ends[0] - unit.start(first, self.epoch);
        let label = |count| {
            let last_day = unit.start(count + 1, self.epoch) - 1.0;
            let date = (unit.start(count, self.epoch) + lead.floor()).min(last_day);
            let place = self.place(date).filter(|place| *place < self.len() as f64)?;
            Some((place, self.format.write(date)))
        };
        (first..=last).step_by(step as usize).filter_map(label).collect()
    }
}

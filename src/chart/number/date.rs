//! Writing a serial number, which counts days, as a date or a time.

use super::{Section, Token, digits};
use crate::calendar::{self, MONTHS};

const WEEKDAYS: [&str; 7] =
    ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const KOREAN_WEEKDAYS: [&str; 7] = ["일", "월", "화", "수", "목", "금", "토"];

const SECONDS_PER_DAY: i64 = 86_400;
/// The most decimals of a second.
const MAX_DECIMALS: usize = 3;
/// Spreadsheets count a 29 February 1900 that never was, under this serial number.
const FALSE_LEAP_DAY: i64 = 60;

/// The day that serial numbers count from.
#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub enum Epoch {
    #[default]
    Of1900,
    Of1904,
}

impl Epoch {
    /// The serial number of 1970-01-01.
    fn of_1970(self) -> i64 {
        match self {
            Self::Of1900 => 25_569,
            Self::Of1904 => 24_107,
        }
    }

    /// The year, month and day of a serial number, up to the year 9999.
    pub fn date(self, serial: i64) -> Option<(u16, u8, u8)> {
        let end = calendar::days_since_1970(10_000, 1, 1) + self.of_1970();
        (0..end).contains(&serial).then(|| match (self, serial) {
            (Self::Of1900, 0) => (1900, 1, 0),
            (Self::Of1900, FALSE_LEAP_DAY) => (1900, 2, 29),
            (Self::Of1900, ..FALSE_LEAP_DAY) => calendar::date(serial + 1 - self.of_1970()),
            _ => calendar::date(serial - self.of_1970()),
        })
    }

    /// The serial number of the first day of a month.
    pub fn first_day(self, year: i64, month: i64) -> i64 {
        let serial = calendar::days_since_1970(year, month, 1) + self.of_1970();
        serial - i64::from(self == Self::Of1900 && serial <= FALSE_LEAP_DAY)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Year,
    Month,
    Day,
    Weekday,
    KoreanWeekday,
    Hour,
    Minute,
    Second,
    HalfOfDay,
    KoreanHalfOfDay,
    /// The whole time that has passed, as `[h]` shows it.
    AllHours,
    AllMinutes,
    AllSeconds,
}

/// Writes `serial` by the tokens of `section`, if it is a date.
pub fn write(serial: f64, section: &Section, epoch: Epoch) -> Option<String> {
    let Section { tokens, korean, .. } = section;
    let decimals = tokens.iter().filter(|token| matches!(token, Token::Digit(_))).count();
    let decimals = decimals.min(MAX_DECIMALS);
    let per_second = 10_i64.pow(decimals as u32);
    let ticks = (serial * (SECONDS_PER_DAY * per_second) as f64).round() as i64;
    let (seconds, fraction) = (ticks.div_euclid(per_second), ticks.rem_euclid(per_second));
    let days = seconds.div_euclid(SECONDS_PER_DAY);
    let (year, month, day) = epoch.date(days)?;
    // 1970 began on a Thursday.
    let weekday = (days - epoch.of_1970() + 4).rem_euclid(7) as usize;
    let (hour, month_name) = (seconds / 3600 % 24, MONTHS[usize::from(month) - 1]);
    let half = usize::from(hour >= 12);
    let has_halves = (tokens.iter())
        .any(|token| matches!(token, Token::Date(Part::HalfOfDay | Part::KoreanHalfOfDay, _)));

    let part = |part: Part, count: usize| {
        let number = |value: i64| format!("{value:00$}", count.min(2));
        match (part, count, korean) {
            (Part::Year, 1 | 2, _) => format!("{:02}", year % 100),
            (Part::Year, ..) => year.to_string(),
            (Part::Month, 1 | 2, _) => number(month.into()),
            (Part::Month, 3 | 5, true) => month.to_string(),
            (Part::Month, _, true) => format!("{month}월"),
            (Part::Month, 3, _) => month_name[..3].into(),
            (Part::Month, 5, _) => month_name[..1].into(),
            (Part::Month, ..) => month_name.into(),
            (Part::Day, ..) => number(day.into()),
            (Part::Weekday, 3, false) => WEEKDAYS[weekday][..3].into(),
            (Part::Weekday, _, false) => WEEKDAYS[weekday].into(),
            (Part::Weekday | Part::KoreanWeekday, 3, _) => KOREAN_WEEKDAYS[weekday].into(),
            (Part::Weekday | Part::KoreanWeekday, ..) => {
                format!("{}요일", KOREAN_WEEKDAYS[weekday])
            }
            (Part::Hour, ..) => number(if has_halves { (hour + 11) % 12 + 1 } else { hour }),
            (Part::Minute, ..) => number(seconds / 60 % 60),
            (Part::Second, ..) => number(seconds % 60),
            (Part::HalfOfDay, _, false) => ["AM", "PM"][half][..count].into(),
            (Part::HalfOfDay | Part::KoreanHalfOfDay, ..) => ["오전", "오후"][half].into(),
            (Part::AllHours, ..) => number(seconds / 3600),
            (Part::AllMinutes, ..) => number(seconds / 60),
            (Part::AllSeconds, ..) => number(seconds),
        }
    };
    let (mut text, fraction) = (String::new(), format!("{fraction:0decimals$}"));
    let mut fraction = fraction.chars();
    for token in tokens {
        match token {
            Token::Date(which, count) => text += &part(*which, *count),
            Token::Digit(_) => text.extend(fraction.next()),
            other => text.extend(digits::literal(other)),
        }
    }
    Some(text)
}

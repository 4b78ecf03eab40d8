//! Date codes, which store a pattern and a moment but not the text that they show.

use super::charset;
use crate::calendar::MONTHS;
use crate::parse::bytes::Bytes;

/// The days from Sunday on, in Hangul, Hanja and English.
const DAYS: [(&str, &str, &str); 7] = [
    ("일", "日", "Sunday"),
    ("월", "月", "Monday"),
    ("화", "火", "Tuesday"),
    ("수", "水", "Wednesday"),
    ("목", "木", "Thursday"),
    ("금", "金", "Friday"),
    ("토", "土", "Saturday"),
];
/// The pattern of a code that has none.
const DEFAULT_PATTERN: &str = "1년 2월 3일";

/// The text of a date code.
pub fn text(mut data: Bytes) -> String {
    let pattern = charset::string(data.take(80));
    let [year, month, weekday, day, hour, minute] = std::array::from_fn(|_| data.u16());
    let month_name = MONTHS[usize::from(month.max(1) - 1) % MONTHS.len()];
    let day_names = DAYS[usize::from(weekday) % DAYS.len()];
    let half =
        |morning: &str, afternoon: &str| if hour < 12 { morning } else { afternoon }.to_owned();

    let (mut text, mut width) = (String::new(), 1);
    let mut pattern = if pattern.is_empty() { DEFAULT_PATTERN } else { &pattern }.chars();
    while let Some(c) = pattern.next() {
        let number = |value: u16| format!("{value:0width$}");
        text += &match c {
            // A zero pads the number after it.
            '0' => String::new(),
            '1' => number(year),
            '!' => format!("{:02}", year % 100),
            '2' => number(month),
            '*' => month_name.to_owned(),
            '@' => month_name[..3].to_owned(),
            '3' | '#' => number(day),
            '4' => number((hour % 12 + 11) % 12 + 1),
            '$' => number(hour),
            '5' | '%' => number(minute),
            '6' => day_names.0.to_owned(),
            '^' => day_names.2[..3].to_owned(),
            '_' => day_names.2.to_owned(),
            '7' => half("오전", "오후"),
            '&' => half("a.m.", "p.m."),
            '+' => half("A.M.", "P.M."),
            '~' if pattern.next() == Some('6') => day_names.1.to_owned(),
            '~' => half("午前", "午後"),
            '\\' => pattern.next().into_iter().collect(),
            _ => c.to_string(),
        };
        width = if c == '0' { 2 } else { 1 };
    }
    text
}

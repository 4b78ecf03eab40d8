//! The number formats of spreadsheets (ECMA-376, part 1, 18.8.31).
//!
//! [`parse`] turns a format code into sections of tokens. The section that a value selects is
//! written by [`date`] if it has a part of a date or a time, and otherwise by [`digits`].

mod date;
mod digits;
mod parse;

use std::cmp::Ordering;

pub use date::Epoch;

use crate::page::Color;

/// A format code that has been read. The default is the General format.
#[derive(Default, Clone)]
pub struct Format {
    sections: Vec<Section>,
    epoch: Epoch,
}

/// The part of a format code between two semicolons.
#[derive(Default, Clone)]
struct Section {
    /// The values that it is for; without one it takes all that reach it.
    condition: Option<Condition>,
    /// Its own text shows that a value is negative, so no minus sign is added.
    unsigned: bool,
    color: Option<Color>,
    /// Months, days and the halves of a day have their Korean names.
    korean: bool,
    tokens: Vec<Token>,
}

/// A comparison such as `[>=1000]`.
#[derive(Clone, Copy)]
struct Condition {
    accepted: &'static [Ordering],
    bound: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Literal(char),
    /// The placeholder `0`, `#` or `?`.
    Digit(char),
    Point,
    Comma,
    Percent,
    Slash,
    /// `E+`, which shows the exponent's sign always, or `E-`.
    Exponent {
        letter: char,
        plus: bool,
    },
    General,
    /// A part of a date or a time, with the number of its letters.
    Date(date::Part, usize),
}

impl Format {
    /// Reads a format code, unless it is malformed or asks for other numerals or calendars.
    pub fn parse(code: &str, epoch: Epoch) -> Option<Self> {
        Some(Self { sections: parse::sections(code)?, epoch })
    }

    /// The format `0%`.
    pub fn percent() -> Self {
        Self::parse("0%", Epoch::default()).unwrap_or_default()
    }

    /// Writes `value`. One that the format cannot show, such as a negative date, is in General.
    pub fn write(&self, value: f64) -> String {
        let formatted = self.section(value).and_then(|section| {
            let value = if section.unsigned { value.abs() } else { value };
            if section.is_date() {
                date::write(value, section, self.epoch)
            } else {
                digits::write(value, &section.tokens)
            }
        });
        // Spaces line numbers up in a column of cells, and would push a label off its centre.
        formatted.map_or_else(|| digits::general(value), |text| text.trim().into())
    }

    /// The colour that the format gives `value`, as `[Red]` does.
    pub fn color(&self, value: f64) -> Option<Color> {
        self.section(value)?.color
    }

    pub fn is_general(&self) -> bool {
        self.sections.iter().all(|section| section.tokens == [Token::General])
    }

    pub fn is_date(&self) -> bool {
        self.sections.iter().any(Section::is_date)
    }

    pub fn is_percent(&self) -> bool {
        self.sections.iter().any(|section| section.tokens.contains(&Token::Percent))
    }

    fn section(&self, value: f64) -> Option<&Section> {
        self.sections.iter().find(|section| section.condition.is_none_or(|own| own.holds(value)))
    }
}

impl Section {
    fn is_date(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token, Token::Date(..)))
    }
}

impl Condition {
    fn holds(self, value: f64) -> bool {
        value.partial_cmp(&self.bound).is_some_and(|order| self.accepted.contains(&order))
    }
}

/// Writes `value` in a format `code` of our own.
pub fn format(value: f64, code: &str) -> String {
    Format::parse(code, Epoch::default()).unwrap_or_default().write(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(cases: &[(f64, &str, &str)]) {
        for (value, code, expected) in cases {
            let format = Format::parse(code, Epoch::default()).expect(code);
            assert_eq!(format.write(*value), *expected, "{value} as {code}");
        }
    }

    #[test]
    fn digits_fill_their_placeholders() {
        check(&[
            (0.1 + 0.2, "General", "0.3"),
            (-12.5, "G/표준\"원\"", "-12.5원"),
            (-1_234_567.891, "#,##0.00", "-1,234,567.89"),
            (0.255, "0%", "26%"),
            (1.005, "0.00", "1.01"),
            (9.996, "0.00", "10.00"),
            (-0.001, "0.0", "0.0"),
            (2.5, "0.0#\"억\"", "2.5억"),
            (0.5, "#.##", ".5"),
            (12.5, ".0", "12.5"),
            (7.0, "000", "007"),
            (5.0, "0\"%\"", "5%"),
            (2_500_000.0, "[$₩-412]#,##0,", "₩2,500"),
            (2_500_000.0, "0.0,,\"M\"", "2.5M"),
            (2_500_000.0, "0,,.0", "2.5"),
            (12_345.0, "0\".\"0,\"만\"", "1.2만"),
            (123_456_789.0, "#\"억\"####\"만\"####", "1억2345만6789"),
            (1_012_345_678.0, "000-0000-0000", "010-1234-5678"),
        ]);
    }

    #[test]
    fn exponents_and_fractions() {
        check(&[
            (12_345.0, "0.00E+00", "1.23E+04"),
            (-0.000_123, "0.0e-0", "-1.2e-4"),
            (99_999.0, "0.00E+00", "1.00E+05"),
            (0.0, "0.00E+00", "0.00E+00"),
            (12_345.0, "##0.0E+0", "12.3E+3"),
            (1.25, "# ?/?", "1 1/4"),
            (-1.25, "?/?", "-5/4"),
            (0.3, "# ??/16", "5/16"),
            (0.3, "?/10", "3/10"),
            (1.99, "# ?/?", "2"),
            (0.0, "# ?/?", "0"),
        ]);
    }

    #[test]
    fn a_value_selects_its_section() {
        check(&[
            (-1500.0, "#,##0_);[Red]\\(#,##0\\)", "(1,500)"),
            (0.0, "0;-0;\"-\"", "-"),
            (0.0, "0;-0;;@", ""),
            (-3.0, "0;@", "-3"),
            (3.0, "0\";\"", "3;"),
            (-3.0, "[빨강]▲0;[파랑]▼0", "▼3"),
            (12_345.0, "[>=1000]0.0,\"K\";0", "12.3K"),
            (800.0, "[>=1000]0.0,\"K\";0", "800"),
            (-800.0, "[>=1000]0.0,\"K\";0", "-800"),
            (-5.0, "[<10]0.0;0", "-5.0"),
            (2000.0, "[>=1000000]0,,\"M\";[>=1000]0,\"K\";0", "2K"),
            (0.0, "_-* #,##0_-;\\-* #,##0_-;_-* \"-\"??_-;_-@_-", "-"),
        ]);
    }

    #[test]
    fn dates_and_times() {
        check(&[
            (45_352.0, "yyyy\\-mm\\-dd", "2024-03-01"),
            (45_352.0, "YY.M.D", "24.3.1"),
            (45_352.0, "m\"월\" d\"일\" (aaa)", "3월 1일 (금)"),
            (45_352.0, "dddd, mmmm d", "Friday, March 1"),
            (45_292.0, "mmm\\-yy", "Jan-24"),
            (59.0, "yyyy/m/d", "1900/2/28"),
            (61.0, "yyyy/m/d", "1900/3/1"),
            (0.375, "h:mm", "9:00"),
            (0.75, "h:mm AM/PM", "6:00 PM"),
            (0.0, "[$-412]AM/PM h\"시\" mm\"분\"", "오전 12시 00분"),
            (1.5, "[h]:mm", "36:00"),
            (61.25 / 86_400.0, "mm:ss.00", "01:01.25"),
            (-1.0, "yyyy", "-1"),
        ]);
        assert_eq!(Format::parse("yyyy-mm-dd", Epoch::Of1904).unwrap().write(1.0), "1904-01-02");
    }

    #[test]
    fn what_cannot_be_followed_is_refused() {
        for code in ["[DBNum1]0", "ggge", "0.0 m", "[$-407]mmmm", "[$-1070000]d", "0\"", "0E+"] {
            assert!(Format::parse(code, Epoch::default()).is_none(), "{code}");
        }
    }
}

//! The number formats of spreadsheets, as far as charts use them.

/// The significant digits of a number in the general format.
const GENERAL_DIGITS: usize = 10;
/// The most decimals that a format can ask for.
const MAX_DECIMALS: usize = 15;

/// Writes `value` in the format `code`.
pub fn format(value: f64, code: &str) -> String {
    let sections: Vec<&str> = code.split(';').collect();
    let (value, section) = match sections[..] {
        [_, _, zero, ..] if value == 0.0 => (value, zero),
        [_, negative, ..] if value < 0.0 => (-value, negative),
        _ => (value, sections[0]),
    };
    let Pattern { prefix, digits, suffix, percent } = Pattern::parse(section);
    let magnitude = value.abs() * if percent { 100.0 } else { 1.0 };
    let number = match digits.as_str() {
        _ if code.is_empty() => general(magnitude),
        "" => String::new(),
        "@" => general(magnitude),
        digits => fixed(magnitude, digits),
    };
    let sign = if value < 0.0 && number.contains(|c| matches!(c, '1'..='9')) { "-" } else { "" };
    format!("{sign}{prefix}{number}{suffix}")
}

/// One section of a format.
#[derive(Default)]
struct Pattern {
    prefix: String,
    /// The placeholders; `@` is the general format.
    digits: String,
    suffix: String,
    percent: bool,
}

impl Pattern {
    fn parse(section: &str) -> Self {
        let section = section.replace("General", "@").replace("G/표준", "@");
        let (mut pattern, mut chars) = (Self::default(), section.chars());
        while let Some(c) = chars.next() {
            let literal =
                if pattern.digits.is_empty() { &mut pattern.prefix } else { &mut pattern.suffix };
            match c {
                '"' => literal.extend(chars.by_ref().take_while(|c| *c != '"')),
                '\\' => literal.extend(chars.next()),
                '_' | '*' => drop(chars.next()),
                // Of a bracket, only a currency sign shows: `[$₩-412]`.
                '[' => {
                    let inside: String = chars.by_ref().take_while(|c| *c != ']').collect();
                    literal
                        .extend(inside.strip_prefix('$').and_then(|rest| rest.split('-').next()));
                }
                '0' | '#' | '?' | '.' | ',' | '@' => pattern.digits.push(c),
                _ => {
                    pattern.percent |= c == '%';
                    literal.push(c);
                }
            }
        }
        pattern
    }
}

fn general(magnitude: f64) -> String {
    let rounded: f64 = format!("{magnitude:.0$e}", GENERAL_DIGITS - 1).parse().unwrap_or(magnitude);
    if rounded == 0.0 || (1e-9..1e15).contains(&rounded) {
        rounded.to_string()
    } else {
        format!("{rounded:E}")
    }
}

fn fixed(magnitude: f64, digits: &str) -> String {
    // Each comma at the end divides by a thousand.
    let placeholders = digits.trim_end_matches(',');
    let magnitude = magnitude / 1000_f64.powi((digits.len() - placeholders.len()) as i32);
    let (whole, fraction) = placeholders.split_once('.').unwrap_or((placeholders, ""));
    let decimals = fraction.len().min(MAX_DECIMALS);
    let unit = 10_f64.powi(decimals as i32);
    let text = format!("{:.decimals$}", (magnitude * unit).round() / unit);
    let (integer, tail) = text.split_once('.').unwrap_or((&text, ""));
    let mut number = String::new();
    for (index, digit) in integer.chars().enumerate() {
        if index > 0 && (integer.len() - index) % 3 == 0 && whole.contains(',') {
            number.push(',');
        }
        number.push(digit);
    }
    let shown = tail.trim_end_matches('0').len().max(fraction.matches('0').count()).min(tail.len());
    if shown > 0 { format!("{number}.{}", &tail[..shown]) } else { number }
}

/// Writes a category that is a number, which is a date if its format says so.
pub fn category(value: f64, code: &str) -> String {
    /// The serial number of 1970-01-01.
    const EPOCH: f64 = 25_569.0;
    let plain: String = code.split(';').next().unwrap_or_default().replace(['"', '\\'], "");
    let plain = plain.rsplit(']').next().unwrap_or_default();
    if !(plain.contains("yy") || plain.contains('m') && plain.contains('d'))
        || !(EPOCH..2_958_466.0).contains(&value)
    {
        return format(value, code);
    }
    let (year, month, day) = crate::calendar::date((value - EPOCH) as i64);
    let chars: Vec<char> = plain.chars().collect();
    let field = |run: &[char]| match (run[0], run.len().min(3)) {
        ('y', 3) => year.to_string(),
        ('y', _) => format!("{:02}", year % 100),
        ('m', width) => format!("{month:00$}", width.min(2)),
        ('d', width) => format!("{day:00$}", width.min(2)),
        _ => run.iter().collect(),
    };
    chars.chunk_by(|a, b| a == b).map(field).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_follow_their_format() {
        for (value, code, expected) in [
            (0.1 + 0.2, "General", "0.3"),
            (-1_234_567.891, "#,##0.00", "-1,234,567.89"),
            (0.255, "0%", "26%"),
            (2.5, "0.0#\"억\"", "2.5억"),
            (-1500.0, "#,##0_);[Red]\\(#,##0\\)", "(1,500)"),
            (2_500_000.0, "[$₩-412]#,##0,", "₩2,500"),
            (0.0, "0;-0;\"-\"", "-"),
        ] {
            assert_eq!(format(value, code), expected);
        }
        assert_eq!(category(45_352.0, "yyyy\\-mm\\-dd"), "2024-03-01");
    }
}

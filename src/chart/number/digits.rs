//! Writing a number as decimals, with an exponent or as a fraction.

use super::Token;

/// The significant digits of a number in the General format, and of any number in a spreadsheet.
const GENERAL_DIGITS: usize = 10;
const STORED_DIGITS: usize = 15;
/// The most placeholders of a denominator that count.
const MAX_DENOMINATOR_DIGITS: usize = 4;

/// Writes `value` by `tokens`, unless they are malformed or the value is too large for them.
pub fn write(value: f64, tokens: &[Token]) -> Option<String> {
    let percents = tokens.iter().filter(|token| **token == Token::Percent).count();
    let magnitude = Some(value.abs() * 100_f64.powi(percents as i32)).filter(|m| m.is_finite())?;
    let exponent = tokens.iter().position(|token| matches!(token, Token::Exponent { .. }));
    let slash = tokens.windows(3).position(|three| {
        matches!(
            three,
            [Token::Digit(_), Token::Slash, Token::Digit(_) | Token::Literal('1'..='9')]
        )
    });
    let (text, is_zero) = match (exponent, slash) {
        (Some(at), _) => (scientific(magnitude, tokens, at)?, magnitude == 0.0),
        (None, Some(before)) => fraction(magnitude, tokens, before + 1),
        (None, None) if tokens.contains(&Token::General) => {
            let write = |token: &Token| match token {
                Token::General => general(magnitude),
                other => String::from_iter(literal(other)),
            };
            (tokens.iter().map(write).collect(), magnitude == 0.0)
        }
        (None, None) => decimal(magnitude, tokens),
    };
    Some(if value < 0.0 && !is_zero { format!("-{}", text.trim_start()) } else { text })
}

/// Writes `value` in the General format.
pub fn general(value: f64) -> String {
    // No digit before the point is rounded away.
    let whole_digits = (value.abs().log10() as usize).saturating_add(1);
    let decimals = whole_digits.clamp(GENERAL_DIGITS, STORED_DIGITS) - 1;
    let rounded: f64 = format!("{value:.decimals$e}").parse().unwrap_or(value);
    match rounded.abs() {
        0.0 => "0".into(),
        1e-9..1e15 => rounded.to_string(),
        1e15.. => format!("{rounded:E}").replace('E', "E+"),
        _ => format!("{rounded:E}"),
    }
}

/// The character that a token shows as where it has no other meaning.
pub fn literal(token: &Token) -> Option<char> {
    match token {
        Token::Literal(c) => Some(*c),
        Token::Point => Some('.'),
        Token::Comma => Some(','),
        Token::Percent => Some('%'),
        Token::Slash => Some('/'),
        _ => None,
    }
}

fn is_digit(token: &Token) -> bool {
    matches!(token, Token::Digit(_))
}

fn placeholders(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| is_digit(token)).count()
}

/// The tokens before the decimal point, and those from it on.
fn split_at_point(tokens: &[Token]) -> (&[Token], &[Token]) {
    tokens.split_at(tokens.iter().position(|token| *token == Token::Point).unwrap_or(tokens.len()))
}

/// The digits before the point, without leading zeros, and `decimals` digits after it.
///
/// It rounds the decimal digits, with halves going up, because 1.005 is a little less in binary.
fn rounded(magnitude: f64, decimals: usize) -> (String, String) {
    let text = format!("{magnitude:.0$e}", STORED_DIGITS - 1).replace('.', "");
    let (stored, exponent) = text.split_once('e').unwrap_or(("0", "0"));
    let kept = exponent.parse().unwrap_or(0) + 1 + decimals as i32;
    let dropped = STORED_DIGITS as i32 - kept;
    let digits = if dropped > 0 {
        let unit = 10_u64.saturating_pow(dropped as u32);
        ((stored.parse().unwrap_or(0) + unit / 2) / unit).to_string()
    } else {
        stored.to_owned() + &"0".repeat(dropped.unsigned_abs() as usize)
    };
    let padded = format!("{:0>decimals$}", digits.trim_start_matches('0'));
    let (whole, fraction) = padded.split_at(padded.len() - decimals);
    (whole.into(), fraction.into())
}

/// Writes a number with a decimal point, and tells whether it shows as zero.
fn decimal(magnitude: f64, tokens: &[Token]) -> (String, bool) {
    // A comma between placeholders groups thousands, and one after them divides by a thousand.
    let (mut kept, mut grouped, mut thousands) = (Vec::new(), false, 0);
    for (index, token) in tokens.iter().enumerate() {
        if *token != Token::Comma || !kept.last().is_some_and(is_digit) {
            kept.push(*token);
        } else if tokens.get(index + 1).is_some_and(is_digit) {
            grouped = true;
        } else {
            thousands += 1;
        }
    }
    let (before, after) = split_at_point(&kept);
    let (whole, fraction) = rounded(magnitude / 1000_f64.powi(thousands), placeholders(after));
    let significant = fraction.trim_end_matches('0');
    let mut text = fill_whole(&whole, before, grouped);
    if placeholders(before) == 0 && placeholders(after) > 0 {
        text += &whole;
    }
    let mut digits = significant.chars();
    for token in after {
        text.extend(match token {
            Token::Digit(placeholder) => digits.next().or(padding(*placeholder)),
            // A point that no decimals follow would read as a full stop.
            Token::Point if significant.is_empty() && is_all_optional(after) => None,
            other => literal(other),
        });
    }
    (text, (whole.is_empty() && significant.is_empty()) || placeholders(tokens) == 0)
}

fn is_all_optional(tokens: &[Token]) -> bool {
    placeholders(tokens) > 0 && !tokens.contains(&Token::Digit('0'))
}

/// What a placeholder shows when there is no digit for it.
fn padding(placeholder: char) -> Option<char> {
    match placeholder {
        '0' => Some('0'),
        '?' => Some(' '),
        _ => None,
    }
}

/// Puts `digits` into the placeholders from the right. The first one takes all that are left.
fn fill_whole(digits: &str, tokens: &[Token], grouped: bool) -> String {
    let first = tokens.iter().position(is_digit);
    let (mut digits, mut backwards, mut count) = (digits.chars().rev(), Vec::new(), 0);
    for (index, token) in tokens.iter().enumerate().rev() {
        let Token::Digit(placeholder) = token else {
            backwards.extend(literal(token));
            continue;
        };
        let own = digits.next().or(padding(*placeholder));
        let more = if first == Some(index) { usize::MAX } else { 0 };
        for digit in own.into_iter().chain(digits.by_ref().take(more)) {
            if grouped && digit != ' ' && count > 0 && count % 3 == 0 {
                backwards.push(',');
            }
            backwards.push(digit);
            count += 1;
        }
    }
    backwards.into_iter().rev().collect()
}

/// Writes a number by tokens that have their exponent's letter at `at`.
fn scientific(magnitude: f64, tokens: &[Token], at: usize) -> Option<String> {
    let (mantissa, [Token::Exponent { letter, plus }, power @ ..]) = tokens.split_at(at) else {
        return None;
    };
    // With several places before the point, the exponent is a multiple of their number.
    let (before, after) = split_at_point(mantissa);
    let places = placeholders(before).max(1) as i32;
    let order = if magnitude > 0.0 { magnitude.log10().floor() as i32 } else { 0 };
    let mut exponent = order.div_euclid(places) * places;
    let scaled = |exponent| Some(magnitude / 10_f64.powi(exponent)).filter(|m| m.is_finite());
    if rounded(scaled(exponent)?, placeholders(after)).0.len() > places as usize {
        exponent += places;
    }
    let sign = match exponent {
        ..0 => "-",
        _ if *plus => "+",
        _ => "",
    };
    let digits = fill_whole(&exponent.abs().to_string(), power, false);
    let (number, _) = decimal(scaled(exponent)?, mantissa);
    (placeholders(mantissa) > 0 && placeholders(power) > 0)
        .then(|| format!("{number}{letter}{sign}{digits}"))
}

/// Writes a number by tokens that have a fraction's bar at `slash`, and tells whether it is zero.
fn fraction(magnitude: f64, tokens: &[Token], slash: usize) -> (String, bool) {
    let above = tokens[..slash].iter().rev().take_while(|token| is_digit(token)).count();
    let (before, after) = (&tokens[..slash - above], &tokens[slash + 1..]);
    let figure = |token: &Token| match token {
        Token::Digit(c) | Token::Literal(c @ '0'..='9') => Some(*c),
        _ => None,
    };
    let below: String = after.iter().map_while(figure).collect();
    let suffix: String = after[below.len()..].iter().filter_map(literal).collect();

    let is_mixed = placeholders(before) > 0;
    let part = if is_mixed { magnitude.fract() } else { magnitude };
    let miss = |denominator: &f64| ((part * denominator).round() / denominator - part).abs();
    let denominator = below.parse::<u32>().ok().filter(|fixed| *fixed > 0).map_or_else(
        || {
            let end = 10_u32.pow(below.len().min(MAX_DENOMINATOR_DIGITS) as u32);
            nearest_denominators(part, end.into()).min_by(|a, b| miss(a).total_cmp(&miss(b)))
        },
        |fixed| Some(fixed.into()),
    );
    let denominator = denominator.unwrap_or(1.0);
    let (mut whole, mut numerator) = (magnitude - part, (part * denominator).round());
    if is_mixed && numerator == denominator {
        (whole, numerator) = (whole + 1.0, 0.0);
    }
    let is_zero = whole + numerator == 0.0;
    let digits = if is_zero { "0".into() } else { rounded(whole, 0).0 };
    let mut text = fill_whole(&digits, before, false).replace(',', "");
    if numerator > 0.0 || !is_mixed {
        text += &format!("{numerator}/{denominator}");
    }
    (text + &suffix, is_zero)
}

/// The denominators below `end` of the continued fraction of `value`, among which is the best.
fn nearest_denominators(value: f64, end: f64) -> impl Iterator<Item = f64> {
    let (mut previous, mut current, mut rest) = (0.0, 1.0, value.fract());
    let mut found = vec![current];
    while rest > 1e-9 {
        let (term, most) = ((1.0 / rest).floor(), ((end - 1.0 - previous) / current).floor());
        (previous, current) = (current, term.min(most) * current + previous);
        found.push(current.max(1.0));
        rest = if term < most { (1.0 / rest).fract() } else { 0.0 };
    }
    found.into_iter()
}

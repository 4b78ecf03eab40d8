//! Numbers as PDF and SVG have them.
//!
//! They are written from integers, which is several times faster than the
//! shortest form of a float and leaves no digits of noise.

use std::fmt;

use super::MAX_COORDINATE;

/// A number with at most `PLACES` decimal places, as a count of its last place.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Decimal<const PLACES: u32>(pub i64);

/// Room for a sign, a point and the digits of any count.
pub type Digits = [u8; 21];

impl<const PLACES: u32> Decimal<PLACES> {
    const ONE: f64 = 10_i64.pow(PLACES) as f64;

    /// The nearest to `value`, which is first brought within reach.
    pub fn of(value: impl Into<f64>) -> Self {
        let scaled = value.into().clamp(-MAX_COORDINATE, MAX_COORDINATE) * Self::ONE;
        Self((scaled + 0.5_f64.copysign(scaled)) as i64)
    }

    pub fn to_f32(self) -> f32 {
        (self.0 as f64 / Self::ONE) as f32
    }

    /// Adds it to `text`. This takes half as long as formatting it does.
    #[inline]
    pub fn push_to(self, text: &mut String) {
        // The mask tells the compiler that each character is one byte.
        text.extend(self.write(&mut Digits::default()).iter().map(|byte| char::from(byte & 0x7F)));
    }

    /// Writes it into the end of `buffer`, with no zeros after its last decimal place.
    #[inline]
    pub fn write(self, buffer: &mut Digits) -> &[u8] {
        let (mut rest, mut places, mut start) = (self.0.unsigned_abs(), PLACES, buffer.len());
        let mut prepend = |byte| {
            start -= 1;
            buffer[start] = byte;
        };
        while places > 0 && rest.is_multiple_of(10) {
            (rest, places) = (rest / 10, places - 1);
        }
        for written in 1.. {
            prepend(b'0' + (rest % 10) as u8);
            rest /= 10;
            if written == places {
                prepend(b'.');
            } else if written > places && rest == 0 {
                break;
            }
        }
        if self.0 < 0 {
            prepend(b'-');
        }
        &buffer[start..]
    }
}

impl<const PLACES: u32> std::ops::Sub for Decimal<PLACES> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl<const PLACES: u32> fmt::Display for Decimal<PLACES> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(str::from_utf8(self.write(&mut Digits::default())).map_err(|_| fmt::Error)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_rounded_short_and_finite() {
        let values = [0.0, 120.0, -0.5, 3.046, -0.004, 0.07, f64::NAN, f64::NEG_INFINITY];
        let texts = values.map(|value| Decimal::<2>::of(value).to_string());
        assert_eq!(texts, ["0", "120", "-0.5", "3.05", "0", "0.07", "0", "-10000000"]);
        assert_eq!(Decimal::<9>(i64::MIN).to_string(), "-9223372036.854775808");
    }
}

//! The range and the ticks of a value axis.

use super::data::Axis;

/// The most ticks on an axis.
const MAX_TICKS: f64 = 200.0;
/// An automatic axis reaches this share of the data's range beyond the data.
pub const HEADROOM: f64 = 0.05;
/// An automatic axis starts at zero unless the data lie within this share of their greatest.
const NARROW_RANGE: f64 = 1.0 / 6.0;

/// On a logarithmic axis, the fields are exponents.
#[derive(Clone, Copy)]
pub struct Scale {
    min: f64,
    max: f64,
    step: f64,
    log_base: Option<f64>,
}

impl Scale {
    /// The finest scale of round steps over `values` that `fits` accepts.
    pub fn new(axis: &Axis, values: &[f64], headroom: f64, fits: impl Fn(Self) -> bool) -> Self {
        let log_base = axis.log_base.filter(|base| *base > 1.0);
        let place = |value: f64| {
            Some(log_base.map_or(value, |base| value.log(base))).filter(|v| v.is_finite())
        };
        let places = || values.iter().copied().filter_map(place);
        let (low, high) =
            (places().reduce(f64::min).unwrap_or(0.0), places().reduce(f64::max).unwrap_or(1.0));
        let from_zero = log_base.is_some()
            || low == high
            || high - low >= NARROW_RANGE * high.abs().max(low.abs());
        let (mut low, mut high) =
            if from_zero { (low.min(0.0), high.max(0.0)) } else { (low, high) };
        let room = if log_base.is_some() { 0.0 } else { headroom * (high - low) };
        (low, high) = (
            if low == 0.0 { low } else { low - room },
            if high == 0.0 { high } else { high + room },
        );

        let (min, max) = (axis.min.and_then(place), axis.max.and_then(place));
        let low = min.unwrap_or(low);
        let high = Some(max.unwrap_or(high))
            .filter(|high| *high > low)
            .unwrap_or(low + low.abs().max(1.0));
        let with_step = |step: f64| Self {
            min: min.unwrap_or((low / step + 1e-9).floor() * step),
            max: if max.is_some() { high } else { (high / step - 1e-9).ceil() * step },
            step,
            log_base,
        };
        if let Some(step) =
            axis.step.filter(|step| *step > (high - low) / MAX_TICKS && log_base.is_none())
        {
            return with_step(step);
        }
        let finest =
            if log_base.is_some() { 1.0 } else { 10_f64.powf((high - low).log10().floor() - 1.0) };
        let mut scales =
            [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].into_iter().map(|factor| with_step(finest * factor));
        scales
            .find(|scale| scale.intervals() <= 11.0 && fits(*scale))
            .unwrap_or(with_step(finest * 100.0))
    }

    /// The same scale with one more step at its top.
    pub fn extended(self) -> Self {
        Self { max: self.max + self.step, ..self }
    }

    pub fn intervals(self) -> f64 {
        ((self.max - self.min) / self.step + 1e-6).floor().clamp(1.0, MAX_TICKS)
    }

    /// The values at the ticks.
    pub fn ticks(self) -> impl Iterator<Item = f64> {
        let places =
            (0..=self.intervals() as u32).map(move |index| self.min + f64::from(index) * self.step);
        places.filter(move |place| *place <= self.max + self.step * 1e-6).map(move |place| {
            match self.log_base {
                Some(base) => base.powf(place),
                None if place.abs() < self.step * 1e-9 => 0.0,
                None => place,
            }
        })
    }

    /// How far along the axis a value lies: from 0 to 1 if it is on it.
    pub fn share(self, value: f64) -> f64 {
        (self.log_base.map_or(value, |base| value.log(base)) - self.min) / (self.max - self.min)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ticks(values: &[f64], most: f64) -> Vec<f64> {
        Scale::new(&Axis::default(), values, HEADROOM, |scale| scale.intervals() <= most)
            .ticks()
            .collect()
    }

    #[test]
    fn an_axis_gains_a_step_when_the_maximum_falls_on_a_tick() {
        assert_eq!(ticks(&[1.0, 4.0], 5.0), [0.0, 1.0, 2.0, 3.0, 4.0, 5.0]);
        assert_eq!(ticks(&[2.0, 5.0], 5.0), [0.0, 2.0, 4.0, 6.0]);
    }

    #[test]
    fn an_axis_covers_negative_and_narrow_data() {
        assert_eq!(ticks(&[-3.0, 8.0], 5.0), [-5.0, 0.0, 5.0, 10.0]);
        assert_eq!(ticks(&[101.0, 109.0], 5.0), [100.0, 102.0, 104.0, 106.0, 108.0, 110.0]);
    }
}

//! Curves fitted to points by least squares, and moving averages.

use super::number;
use crate::page::Point;

/// The significant digits of a coefficient in an equation.
const DIGITS: usize = 4;
const POWERS: [&str; 7] = ["", "x", "x²", "x³", "x⁴", "x⁵", "x⁶"];
/// The highest degree of a polynomial.
pub const MAX_DEGREE: usize = POWERS.len() - 1;

/// A family of curves. Each is a polynomial once x, y or both are replaced by their logarithms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// Of this degree, from 1 to [`MAX_DEGREE`].
    Polynomial(usize),
    Exponential,
    Logarithmic,
    Power,
}

impl Family {
    /// Where a point lies in the plane in which the curve is a polynomial.
    fn straighten(self, Point { x, y }: Point) -> Point {
        match self {
            Self::Polynomial(_) => Point::new(x, y),
            Self::Exponential => Point::new(x, y.ln()),
            Self::Logarithmic => Point::new(x.ln(), y),
            Self::Power => Point::new(x.ln(), y.ln()),
        }
    }
}

/// The curve of a family that lies closest to some points.
pub struct Fit {
    family: Family,
    /// Of the powers of `(x - centre) / reach`, which stay small even if x is a year.
    coefficients: Vec<f64>,
    centre: f64,
    reach: f64,
    /// The share of the variance that the curve explains.
    pub r_squared: f64,
}

impl Fit {
    /// Fits a curve, which has the value `intercept` at zero if that is given. There is none
    /// if the points are too few or lie where the family's logarithms are undefined.
    pub fn new(family: Family, points: &[Point], intercept: Option<f64>) -> Option<Self> {
        let points: Vec<Point> = points.iter().map(|point| family.straighten(*point)).collect();
        let mean = |of: fn(&Point) -> f64| points.iter().map(of).sum::<f64>() / points.len() as f64;
        let fixed = intercept
            .map(|value| family.straighten(Point::new(0.0, value)))
            .filter(|point| point.is_finite())
            .map(|point| point.y);
        let centre = if fixed.is_some() { 0.0 } else { mean(|point| point.x) };
        let reach = points.iter().map(|point| (point.x - centre).abs()).fold(0.0, f64::max);
        let degree = if let Family::Polynomial(degree) = family { degree } else { 1 };
        let powers = usize::from(fixed.is_some())..=degree.min(points.len().checked_sub(1)?).max(1);
        let column = |power: usize| {
            points.iter().map(|point| ((point.x - centre) / reach).powi(power as i32)).collect()
        };
        let target = points.iter().map(|point| point.y - fixed.unwrap_or(0.0)).collect();
        let (free, residual) = least_squares(powers.map(column).collect(), target)?;
        let middle = mean(|point| point.y);
        let variance: f64 = points.iter().map(|point| (point.y - middle).powi(2)).sum();
        let r_squared = if variance > 0.0 { 1.0 - residual / variance } else { 1.0 };
        let coefficients = fixed.into_iter().chain(free).collect();
        Some(Self { family, coefficients, centre, reach, r_squared })
    }

    /// The curve's value at `x`.
    pub fn at(&self, x: f64) -> f64 {
        let x = (self.family.straighten(Point::new(x, 1.0)).x - self.centre) / self.reach;
        let y = self.coefficients.iter().rfold(0.0, |sum, coefficient| sum * x + coefficient);
        if matches!(self.family, Family::Exponential | Family::Power) { y.exp() } else { y }
    }

    /// The curve as text, such as `y = 2x + 1`.
    pub fn equation(&self) -> String {
        let plain = self.plain_coefficients();
        let (factor, exponent) = (rounded(plain[0].exp()), rounded(plain[1]));
        match self.family {
            Family::Polynomial(_) => format!("y = {}", sum(&plain, &POWERS)),
            Family::Logarithmic => format!("y = {}", sum(&plain, &["", "ln(x)"])),
            Family::Exponential => format!("y = {factor}e^({exponent}x)"),
            Family::Power => format!("y = {factor}x^{exponent}"),
        }
    }

    /// The coefficients of the powers of x itself.
    fn plain_coefficients(&self) -> Vec<f64> {
        let mut plain = vec![0.0; self.coefficients.len()];
        for coefficient in self.coefficients.iter().rev() {
            for power in (0..plain.len()).rev() {
                let lower = power.checked_sub(1).map_or(0.0, |lower| plain[lower]);
                plain[power] = (lower - self.centre * plain[power]) / self.reach;
            }
            plain[0] += coefficient;
        }
        plain
    }
}

/// The factors of `columns` whose sum lies closest to `target`, and the squared distance
/// that is left; none unless the columns are finite and independent.
fn least_squares(mut columns: Vec<Vec<f64>>, target: Vec<f64>) -> Option<(Vec<f64>, f64)> {
    /// A column that adds less than this to those before it adds only rounding.
    const LEAST_NORM: f64 = 1e-20;
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let count = columns.len();
    columns.push(target);
    // Gram-Schmidt: each column is taken out of all that follow, and the shares are kept.
    let mut shares = Vec::new();
    for index in 0..count {
        let (own, later) = columns[index..].split_first_mut()?;
        let norm = Some(dot(own, own)).filter(|norm| *norm > LEAST_NORM)?;
        let take_out = |other: &mut Vec<f64>| {
            let share = dot(own, other) / norm;
            other.iter_mut().zip(&*own).for_each(|(other, own)| *other -= share * own);
            share
        };
        shares.push(later.iter_mut().map(take_out).collect::<Vec<_>>());
    }
    let mut factors = Vec::new();
    for row in shares.iter().rev() {
        factors.insert(0, row.last()? - dot(row, &factors));
    }
    let residual = dot(&columns[count], &columns[count]);
    residual.is_finite().then_some((factors, residual))
}

/// The sum of each coefficient times its name, last first, without the terms that are only rounding.
fn sum(coefficients: &[f64], names: &[&str]) -> String {
    let noise = coefficients.last().map_or(0.0, |leading| leading.abs() * 1e-10);
    let mut text = String::new();
    for (value, name) in coefficients.iter().zip(names).rev().filter(|term| term.0.abs() > noise) {
        text += match (text.is_empty(), *value < 0.0) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        text.extend(Some(rounded(value.abs())).filter(|digits| digits != "1" || name.is_empty()));
        text += name;
    }
    if text.is_empty() { "0".into() } else { text }
}

fn rounded(value: f64) -> String {
    number::format(format!("{value:.0$e}", DIGITS - 1).parse().unwrap_or(value), "")
}

/// The mean of each `period` points in a row, at the last of them.
pub fn moving_average(points: &[Point], period: usize) -> Vec<Point> {
    let mut sums = vec![0.0];
    points.iter().for_each(|point| sums.push(sums[sums.len() - 1] + point.y));
    let mean = |end: usize| (sums[end] - sums[end - period]) / period as f64;
    (period..=points.len()).map(|end| Point::new(points[end - 1].x, mean(end))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(values: &[f64]) -> Vec<Point> {
        (1..).zip(values).map(|(x, y)| Point::new(x.into(), *y)).collect()
    }

    #[test]
    fn each_family_recovers_its_own_curve() {
        let check = |family, curve: fn(f64) -> f64, equation: &str| {
            let fit = Fit::new(family, &points(&[1.0, 2.0, 3.0, 4.0].map(curve)), None).unwrap();
            assert_eq!(fit.equation(), equation);
            assert!((fit.at(6.5) / curve(6.5) - 1.0).abs() < 1e-9, "{equation}");
        };
        check(Family::Polynomial(1), |x| 1.0 - 2.0 * x, "y = -2x + 1");
        check(Family::Polynomial(2), |x| x * x - 3.0, "y = x² - 3");
        check(Family::Exponential, |x| 2.0 * (0.5 * x).exp(), "y = 2e^(0.5x)");
        check(Family::Logarithmic, |x| 3.0 * x.ln() + 1.0, "y = 3ln(x) + 1");
        check(Family::Power, |x| 2.0 * x.powf(1.5), "y = 2x^1.5");
    }

    #[test]
    fn a_line_through_scattered_points() {
        let points = points(&[1.0, 3.0, 2.0]);
        let fit = Fit::new(Family::Polynomial(1), &points, None).unwrap();
        assert_eq!((fit.equation().as_str(), fit.r_squared), ("y = 0.5x + 1", 0.25));
        let fixed = Fit::new(Family::Polynomial(1), &points, Some(0.0)).unwrap();
        assert_eq!(fixed.equation(), "y = 0.9286x");
    }

    #[test]
    fn no_curve_fits_one_point_or_a_logarithm_of_less_than_zero() {
        assert!(Fit::new(Family::Polynomial(1), &[], None).is_none());
        assert!(Fit::new(Family::Polynomial(1), &points(&[1.0]), None).is_none());
        assert!(Fit::new(Family::Exponential, &points(&[1.0, -1.0]), None).is_none());
    }

    #[test]
    fn a_moving_average_starts_once_it_has_a_whole_period() {
        let means = moving_average(&points(&[1.0, 3.0, 7.0]), 2);
        assert_eq!(means, [Point::new(2.0, 2.0), Point::new(3.0, 5.0)]);
        assert!(moving_average(&points(&[1.0]), 2).is_empty());
    }
}

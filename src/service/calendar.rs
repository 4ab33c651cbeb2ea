//! How a log covers the days of the calendar.

use crate::policy;
use crate::units::HOURS_PER_DAY;

const DAYS: usize = 365;

/// The hours that were logged on each day of the calendar.
pub(super) struct Calendar([f64; DAYS]);

impl Calendar {
    /// A step of several days is shared among them.
    pub fn of(days: &[u16], steps: &[f64]) -> Self {
        let mut hours = [0.0; DAYS];
        for (day, step) in days.iter().zip(steps) {
            let length = ((step / HOURS_PER_DAY).round() as usize).clamp(1, DAYS);
            for offset in 0..length {
                hours[(usize::from(*day) + offset) % DAYS] += step / length as f64;
            }
        }
        Self(hours)
    }

    pub fn days_covered(&self) -> f64 {
        self.0
            .iter()
            .map(|hours| (hours / HOURS_PER_DAY).min(1.0))
            .sum()
    }

    /// For each day, what makes it weigh as much as the others; `None` where the log is even as it is.
    ///
    /// Eighteen months with two winters would otherwise make a cooler climate than it is.
    pub fn weights(&self) -> Option<Vec<f64>> {
        let total: f64 = self.0.iter().sum();
        let years = total / (self.days_covered() * HOURS_PER_DAY);
        let weight = |hours: &f64| years * HOURS_PER_DAY / hours.max(HOURS_PER_DAY);
        let moved: f64 = self
            .0
            .iter()
            .map(|hours| hours * (weight(hours) - 1.0).abs())
            .sum();
        let is_uneven = self.days_covered() >= policy::LEAST_LOGGED_DAYS
            && moved > policy::EVEN_CALENDAR * total;
        is_uneven.then(|| self.0.iter().map(weight).collect())
    }
}

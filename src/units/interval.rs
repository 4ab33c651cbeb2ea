//! A range of values.

/// From `low` to `high`, both included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Interval<T = f64> {
    pub low: T,
    pub high: T,
}

impl<T> Interval<T> {
    /// Converts each end, and leaves them in their order.
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Interval<U> {
        Interval {
            low: convert(self.low),
            high: convert(self.high),
        }
    }
}

impl Interval {
    /// From the smallest to the largest of the values, if there are any.
    pub fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let mut values = values.into_iter();
        let first = values.next()?;
        let start = Self {
            low: first,
            high: first,
        };
        Some(values.fold(start, |range, value| Self {
            low: range.low.min(value),
            high: range.high.max(value),
        }))
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }
}

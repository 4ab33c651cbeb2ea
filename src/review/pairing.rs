//! Finds the specimens of an earlier table again in a later one.

use std::cmp::Ordering;

use crate::policy::SAME_SPECIMEN_RELATIVE;
use crate::units::Interval;

/// Specimens with equal values.
pub struct Row {
    /// The measured value comes first. That of a life is followed by its upper limit.
    pub values: Vec<f64>,
    pub count: f64,
}

impl Row {
    fn measured(&self) -> f64 {
        self.values[0]
    }

    fn is_run_out(&self) -> bool {
        self.values.get(1) == Some(&f64::INFINITY)
    }

    fn conditions_of_life(&self) -> &[f64] {
        &self.values[2..]
    }

    fn order(&self, other: &Self) -> Ordering {
        self.values
            .partial_cmp(&other.values)
            .unwrap_or(Ordering::Equal)
    }
}

/// Sorted rows, no two of which are equal.
pub struct Specimens(Vec<Row>);

impl Specimens {
    pub fn new(mut rows: Vec<Row>) -> Self {
        rows.sort_by(Row::order);
        rows.dedup_by(|next, kept| {
            let is_equal = next.values == kept.values;
            if is_equal {
                kept.count += next.count;
            }
            is_equal
        });
        Self(rows)
    }

    pub fn count(&self) -> usize {
        self.0.iter().map(|row| row.count).sum::<f64>() as usize
    }

    pub fn distinct_results(&self) -> usize {
        self.0.len()
    }

    /// How many results that stand once here stand more than once in `later`.
    pub fn repeated_in(&self, later: &Self) -> usize {
        let stood_once = |row: &Row| {
            let found = self.0.binary_search_by(|earlier| earlier.order(row));
            found.is_ok_and(|at| self.0[at].count == 1.0)
        };
        let repeated = later.0.iter().filter(|row| row.count > 1.0);
        repeated.filter(|row| stood_once(row)).count()
    }

    /// Those that have no partner in `later`.
    pub fn missing_from(mut self, mut later: Self) -> Self {
        // Exact partners go first, so that a rounded neighbour does not take one away.
        for tolerance in [0.0, SAME_SPECIMEN_RELATIVE] {
            let around = |row: &Row| Interval {
                low: row.measured() - tolerance * row.measured().abs(),
                high: row.measured() + tolerance * row.measured().abs(),
            };
            self.pair_off(&mut later, around, |row, other| {
                agree(&row.values, &other.values, tolerance)
            });
        }
        // A run-out that has since run on, or failed, is the same specimen.
        let beyond_run_out = |row: &Row| Interval {
            low: if row.is_run_out() {
                row.measured()
            } else {
                f64::INFINITY
            },
            high: f64::INFINITY,
        };
        self.pair_off(&mut later, beyond_run_out, |row, other| {
            let conditions = row.conditions_of_life();
            agree(
                conditions,
                other.conditions_of_life(),
                SAME_SPECIMEN_RELATIVE,
            )
        });
        self
    }

    /// Takes out of both each specimen and a later partner, whose measured value is in its `window`.
    fn pair_off(
        &mut self,
        later: &mut Self,
        window: impl Fn(&Row) -> Interval,
        is_partner: impl Fn(&Row, &Row) -> bool,
    ) {
        for row in self.0.iter_mut().rev() {
            let Interval { low, high } = window(row);
            let start = later.0.partition_point(|other| other.measured() < low);
            let from_low = later.0[start..].iter_mut();
            for other in from_low.take_while(|other| other.measured() <= high) {
                if other.count > 0.0 && is_partner(row, other) {
                    let paired = row.count.min(other.count);
                    row.count -= paired;
                    other.count -= paired;
                }
                if row.count == 0.0 {
                    break;
                }
            }
        }
        self.0.retain(|row| row.count > 0.0);
        later.0.retain(|row| row.count > 0.0);
    }
}

fn agree(one: &[f64], other: &[f64], tolerance: f64) -> bool {
    one.iter().zip(other).all(|(one, other)| {
        one == other || (one - other).abs() <= tolerance * one.abs().min(other.abs())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn missing<const N: usize>(earlier: &[[f64; N]], later: &[[f64; N]]) -> usize {
        let row = |values: &[f64; N]| Row {
            values: values.to_vec(),
            count: 1.0,
        };
        let specimens = |rows: &[[f64; N]]| Specimens::new(rows.iter().map(row).collect());
        specimens(earlier).missing_from(specimens(later)).count()
    }

    #[test]
    fn a_rounded_result_is_the_same_specimen() {
        assert_eq!(missing(&[[20.004], [18.0]], &[[18.0], [20.0]]), 0);
    }

    #[test]
    fn one_of_two_equal_results_is_missed() {
        assert_eq!(missing(&[[20.0], [20.0]], &[[20.0], [25.0]]), 1);
    }

    #[test]
    fn a_run_out_may_fail_later_under_the_same_conditions() {
        let run_out = [[100.0, f64::INFINITY, 350.0]];
        assert_eq!(missing(&run_out, &[[150.0, 150.0, 350.0]]), 0);
        assert_eq!(missing(&run_out, &[[150.0, 150.0, 360.0]]), 1);
    }
}

//! Rainflow counting (ASTM E1049) of a history that repeats.

/// Calls `found` with the low and the high end of each cycle.
///
/// The count starts and ends at the highest peak, so that every cycle closes.
pub fn count(history: &[f64], mut found: impl FnMut(f64, f64)) {
    count_where(history, |low, high, _| found(low, high));
}

/// Also gives the index of the value that closes each cycle.
pub fn count_where(history: &[f64], mut found: impl FnMut(f64, f64, usize)) {
    let Some(top) = (0..history.len()).max_by(|&a, &b| history[a].total_cmp(&history[b])) else {
        return;
    };
    let mut turns: Vec<f64> = Vec::new();
    for index in (top..history.len()).chain(0..=top) {
        let value = history[index];
        match turns[..] {
            [.., last] if last == value => continue,
            [.., before, last] if (last > before) == (value > last) => {
                // Still on the same slope, so `last` was no turn.
                turns.pop();
            }
            _ => {}
        }
        // A range closes as a cycle once the next one is at least as large.
        while let [.., first, second] = turns[..]
            && (value - second).abs() >= (second - first).abs()
        {
            found(first.min(second), first.max(second), index);
            turns.truncate(turns.len() - 2);
        }
        turns.push(value);
    }
}

#[cfg(test)]
mod tests {
    fn ranges(history: &[f64]) -> Vec<f64> {
        let mut ranges = Vec::new();
        super::count(history, |low, high| ranges.push(high - low));
        ranges.sort_by(f64::total_cmp);
        ranges
    }

    #[test]
    fn matches_the_repeating_example_of_astm_e1049() {
        assert_eq!(
            ranges(&[-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0]),
            [3.0, 4.0, 7.0, 9.0]
        );
    }

    #[test]
    fn plateaus_and_slopes_are_not_turns() {
        assert_eq!(ranges(&[0.0, 1.0, 2.0, 2.0, 1.0, 1.0, 0.5]), [2.0]);
        assert!(ranges(&[3.0, 3.0, 3.0]).is_empty());
    }
}

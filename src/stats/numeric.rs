//! Small numerical tools.

/// A real number, with or without derivatives attached.
pub trait Real: num_dual::DualNum<Primitive = f64> + Copy {}

impl<T: num_dual::DualNum<Primitive = f64> + Copy> Real for T {}

/// `count` evenly spaced values from `low` to `high`.
pub fn spaced(low: f64, high: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |step| low + (high - low) * step as f64 / (count - 1).max(1) as f64)
}

/// ln Σ exp(term), without overflow.
pub fn ln_sum_exp(terms: impl Iterator<Item = f64>) -> f64 {
    let mut largest = f64::NEG_INFINITY;
    // Σ exp(term − largest) of the terms so far.
    let mut sum = 0.0;
    for term in terms.filter(|term| *term != f64::NEG_INFINITY) {
        if sum == 0.0 {
            sum = 1.0;
            largest = term;
        } else if term > largest {
            sum = 1.0 + sum * (largest - term).exp();
            largest = term;
        } else if largest != f64::INFINITY {
            sum += (term - largest).exp();
        }
    }
    if sum == 1.0 {
        largest
    } else {
        largest + sum.ln()
    }
}

//! A factor as a pure function, which the verdict, the bound and the margins all call.

/// The circumstances under which γ is asked for.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    /// The service life, over the spec's.
    pub life: f64,
    /// The bond area, over the spec's.
    pub area: f64,
    /// Every load, over the spec's.
    pub load: f64,
    pub defect_rate: f64,
    /// The draws of F_μR0 and of D_y; their length is that of the answer.
    pub means: &'a [f64],
    pub dispersions: &'a [f64],
    /// Whether the factor's own data vary from draw to draw too.
    pub varies: bool,
}

impl Case<'_> {
    /// γ for each draw, from the factor's `own` draws with F_μR0 and D_y. Gains earn no credit.
    pub(super) fn map<T>(&self, own: &[T], gamma: impl Fn(&T, f64, f64) -> f64) -> Vec<f64> {
        self.each(own, |own, mean, dispersion| {
            within_bounds(gamma(own, mean, dispersion))
        })
    }

    pub(super) fn each<T, R>(&self, own: &[T], result: impl Fn(&T, f64, f64) -> R) -> Vec<R> {
        let last = if self.varies { own.len() - 1 } else { 0 };
        let initial = self.means.iter().zip(self.dispersions).enumerate();
        initial
            .map(|(draw, (mean, dispersion))| result(&own[draw.min(last)], *mean, *dispersion))
            .collect()
    }
}

pub fn within_bounds(gamma: f64) -> f64 {
    if gamma > 0.0 { gamma.min(1.0) } else { 0.0 }
}

/// The highest loads that last the service, over F_μR0.
#[derive(Clone, Copy, Debug)]
pub struct EnduredLoads {
    /// For half of the joints,
    pub median: f64,
    /// and for the share R.
    pub tail: f64,
}

pub trait Gamma {
    /// The estimate, and then the draws.
    fn draws(&self, case: &Case<'_>) -> Vec<f64>;

    /// The service life, over the spec's, beyond which the tests no longer support it.
    fn longest_life(&self) -> f64 {
        f64::INFINITY
    }

    fn depends_on_area(&self) -> bool {
        self.depends_on_load()
    }

    /// Whether γ changes when all loads scale together.
    fn depends_on_load(&self) -> bool {
        false
    }

    /// For fatigue and creep: what γ is made of, for each draw.
    fn endurances(&self, _case: &Case<'_>) -> Vec<EnduredLoads> {
        Vec::new()
    }
}

/// Draws of γ itself.
pub(super) struct Ratios(pub Vec<f64>);

impl Gamma for Ratios {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        case.map(&self.0, |ratio, _, _| *ratio)
    }
}

/// Draws of the mean strength that is left.
pub(super) struct StrengthsLeft(pub Vec<f64>);

impl Gamma for StrengthsLeft {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        case.map(&self.0, |strength, mean, _| strength / mean)
    }
}

/// A curve's γ, times the level at which that curve starts.
pub(super) struct Scaled {
    pub curve: Box<dyn Gamma>,
    pub start: Box<dyn Gamma>,
}

impl Gamma for Scaled {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let gammas = self.curve.draws(case).into_iter();
        let pairs = gammas.zip(self.start.draws(case));
        pairs.map(|(gamma, start)| gamma * start).collect()
    }

    fn longest_life(&self) -> f64 {
        self.curve.longest_life()
    }

    fn depends_on_area(&self) -> bool {
        self.curve.depends_on_area()
    }

    fn depends_on_load(&self) -> bool {
        self.curve.depends_on_load()
    }
}

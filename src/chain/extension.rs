//! How much more testing would lift the bound to the minimum, if it gave the same results.

use super::product::{Chain, Repeated, Variation};
use crate::fit::Knowledge;
use crate::methods::Link;
use crate::policy;
use crate::stats::draws::Sampling;

/// What the bound of a test rests on.
#[derive(Clone, Copy, Debug, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Replicate {
    Specimens,
    Batches,
    Pulls,
}

#[derive(Clone, Debug)]
pub struct Extension {
    pub test: String,
    /// How many it has.
    pub count: usize,
    pub more: usize,
    pub of: Replicate,
}

/// One data set. The initial strength has no stream.
struct Test {
    stream: Option<u64>,
    size: Extension,
}

impl Test {
    fn new(stream: Option<u64>, name: &str, count: usize, of: Replicate) -> Self {
        Self {
            stream,
            size: Extension {
                test: name.to_owned(),
                count: count.max(1),
                more: 0,
                of,
            },
        }
    }

    fn of_link(link: &Link) -> Option<Self> {
        let (count, of) = match &link.result.fit {
            Some(fit) => fit
                .cells
                .map_or((fit.specimens as usize, Replicate::Specimens), |cells| {
                    (cells, Replicate::Pulls)
                }),
            // Those of the temperature that decides.
            None => (
                if link.freedom.is_finite() {
                    link.freedom as usize + 1
                } else {
                    1
                },
                Replicate::Specimens,
            ),
        };
        Some(Self::new(Some(link.stream?), link.name(), count, of))
    }

    fn times(&self, times: f64) -> Extension {
        Extension {
            more: (self.size.count as f64 * (times - 1.0) - 1e-9).ceil() as usize,
            ..self.size.clone()
        }
    }
}

impl Chain<'_> {
    /// The one test that needs to grow least; or else all of them, in proportion.
    pub fn extensions_to_pass(&self, minimum: f64, sampling: &Sampling) -> Option<Vec<Extension>> {
        let tests = self.tests();
        let bound = |only: Option<&Test>, times: f64| {
            let repeats_strength = only.is_none_or(|test| test.stream.is_none());
            let initial = self
                .initial
                .repeated(if repeats_strength { times } else { 1.0 }, sampling);
            let stream = only.and_then(|test| test.stream);
            let repeated =
                (only.is_none() || stream.is_some()).then_some(Repeated { stream, times });
            self.with_initial(&initial).bound(
                Variation {
                    repeated,
                    ..self.as_specified
                },
                sampling,
            )
        };
        let alone = tests.iter().filter_map(|test| {
            Some((
                test,
                least_times(test.size.count, |times| bound(Some(test), times) >= minimum)?,
            ))
        });
        let best = alone.min_by(|a, b| a.1.total_cmp(&b.1));
        let together = || {
            least_times(tests.iter().map(|test| test.size.count).max()?, |times| {
                bound(None, times) >= minimum
            })
        };
        match best {
            Some((test, times)) => Some(vec![test.times(times)]),
            None => together().map(|times| tests.iter().map(|test| test.times(times)).collect()),
        }
    }

    fn tests(&self) -> Vec<Test> {
        let (count, of) = match self.initial.knowledge {
            Knowledge::Batches(batches) => (Some(batches.count()), Replicate::Batches),
            Knowledge::Exact | Knowledge::Sample(_) => {
                (self.initial.specimens, Replicate::Specimens)
            }
        };
        let mut tests = Vec::from_iter(count.map(|count| Test::new(None, "strength", count, of)));
        for test in self.links.iter().filter_map(|link| Test::of_link(link)) {
            if tests.iter().all(|known| known.stream != test.stream) {
                tests.push(test);
            }
        }
        tests
    }
}

/// The least multiple of `count` that is `enough`, in whole steps of one more.
fn least_times(count: usize, enough: impl Fn(f64) -> bool) -> Option<f64> {
    let times = |total: usize| total as f64 / count as f64;
    let mut too_few = count;
    let mut plenty = count.saturating_mul(policy::MOST_REPEATS as usize);
    enough(times(plenty)).then_some(())?;
    while plenty - too_few > 1 {
        let middle = too_few.midpoint(plenty);
        if enough(times(middle)) {
            plenty = middle
        } else {
            too_few = middle
        }
    }
    Some(times(plenty))
}

//! Lives, with their censoring.

use nalgebra::{DMatrix, DVector};

use super::fitted::{Fit, Peak, TestResults, TestedCondition};
use super::identify::{self, Results};
use super::profile::{self, Counts, fixing};
use super::task::Task;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::physics::acceleration::{Point, Stress};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::stats::life::ROWS_WORTH_SHARING;
use crate::stats::life::{Lives, Observation};
use crate::stats::parallel;
use crate::stats::regression::{Design, Response, Start};
use crate::units::Interval;

/// Beyond this many conditions, a free mean for each is no longer a sensible rival.
const MOST_FREE_MEANS: usize = 80;

/// So many of a large group's lives lead the search close to its peak.
const ROUGH_LIVES: usize = 500;

/// The lives under one condition, sorted.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub conditions: Conditions,
    pub lives: Vec<Observation>,
}

impl Group {
    fn merged(runs: &[Self]) -> Self {
        let mut lives: Vec<Observation> = runs.iter().flat_map(|run| &run.lives).copied().collect();
        lives.sort_unstable_by(|a, b| a.low.total_cmp(&b.low).then(a.high.total_cmp(&b.high)));
        lives.dedup_by(|next, kept| {
            let is_tied = next.low == kept.low && next.high == kept.high;
            if is_tied {
                kept.count += next.count;
            }
            is_tied
        });
        Self {
            conditions: runs[0].conditions,
            lives,
        }
    }

    /// With one life in place of each run of its neighbours.
    fn rough(&self) -> Self {
        let stand_in = |run: &[Observation]| {
            let tied = run.iter().find(|life| life.count > run.len() as f64);
            Observation {
                count: run.iter().map(|life| life.count).sum(),
                ..*tied.unwrap_or(&run[run.len() / 2])
            }
        };
        let runs = self.lives.chunks(self.lives.len() / ROUGH_LIVES + 1);
        Self {
            conditions: self.conditions,
            lives: runs.map(stand_in).collect(),
        }
    }

    fn count(&self) -> f64 {
        self.lives.iter().map(|life| life.count).sum()
    }

    fn failures(&self) -> f64 {
        self.lives
            .iter()
            .filter(|life| life.is_failure())
            .map(|life| life.count)
            .sum()
    }

    fn mean_ln_life(&self) -> f64 {
        self.lives
            .iter()
            .map(|life| life.count * life.typical())
            .sum::<f64>()
            / self.count()
    }

    fn longest_ln_life(&self) -> f64 {
        self.lives
            .iter()
            .map(Observation::typical)
            .fold(f64::NEG_INFINITY, f64::max)
    }

    /// Whether the group alone bounds its mean on both sides.
    fn has_own_mean(&self) -> bool {
        self.failures() > 0.0 && self.lives.iter().any(|life| life.low.is_finite())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct LifeData {
    pub groups: Vec<Group>,
}

impl LifeData {
    /// Sorted and merged, so that the order of the rows changes nothing.
    pub fn new(rows: impl Iterator<Item = (Conditions, Observation)>) -> Self {
        let mut runs: Vec<Group> = Vec::new();
        for (conditions, life) in rows.filter(|(_, life)| life.count > 0.0) {
            match runs.last_mut().filter(|run| run.conditions == conditions) {
                Some(run) => run.lives.push(life),
                None => runs.push(Group {
                    conditions,
                    lives: vec![life],
                }),
            }
        }
        runs.sort_unstable_by(|a, b| a.conditions.order(&b.conditions));
        let is_large = runs.iter().map(|run| run.lives.len()).sum::<usize>() > ROWS_WORTH_SHARING;
        let alike: Vec<&[Group]> = runs.chunk_by(|a, b| a.conditions == b.conditions).collect();
        let merged = |runs: &&[Group]| Group::merged(runs);
        Self {
            groups: if is_large {
                parallel::map(&alike, merged)
            } else {
                alike.iter().map(merged).collect()
            },
        }
    }

    /// Wide enough that no life starts out astronomically unlikely.
    fn first_sigma(&self) -> f64 {
        let lives = self.groups.iter().flat_map(|group| &group.lives);
        let range = Interval::of(lives.map(Observation::typical));
        range.map_or(1.0, |range| (range.width() / 6.0).max(0.1))
    }

    fn refuse_growth_with_stress(&self, fit: &Fit) -> Fallible<()> {
        let model = fit.model();
        let mut stresses = self
            .groups
            .iter()
            .filter_map(|group| group.conditions.get(Variable::Stress));
        if let Some(slope) = model.parameters_of(Variable::Stress).first()
            && stresses.any(|stress| !model.life_falls_at(Stress::new(stress), &fit.values))
        {
            return Err(diagnostic!(
                Code::NotIdentifiable,
                "life-grows-with-stress",
                model,
                fixing = fixing(*slope)
            ));
        }
        Ok(())
    }
}

fn for_each_group(groups: &[&Group], value: impl Fn(&Group) -> f64) -> DVector<f64> {
    DVector::from_iterator(groups.len(), groups.iter().map(|group| value(group)))
}

/// `sigma` is `None` where it is held.
fn start(groups: &[&Group], ln_life: impl Fn(&Group) -> f64, sigma: Option<f64>) -> Start {
    Start {
        locations: for_each_group(groups, ln_life),
        weights: for_each_group(groups, |group| group.failures() + 0.01),
        extras: Vec::from_iter(sigma.map(f64::ln)),
    }
}

/// A second start, above every life, from which a Weibull likelihood cannot overflow.
fn widened(first: &Start, groups: &[&Group]) -> Start {
    let longest = groups.iter().map(|group| group.longest_ln_life());
    let longest = longest.fold(f64::NEG_INFINITY, f64::max);
    Start {
        locations: first.locations.map(|_| longest),
        weights: first.weights.clone(),
        extras: first.extras.iter().map(|ln_sigma| ln_sigma + 2.0).collect(),
    }
}

fn likelihood<'a>(task: &Task, groups: &[&'a Group]) -> Lives<'a> {
    Lives {
        family: task.form.family(),
        sigma: task.held.get(&Parameter::Sigma).copied(),
        cells: groups.iter().map(|group| &group.lives[..]).collect(),
    }
}

impl TestResults for LifeData {
    fn tested(&self) -> Vec<TestedCondition> {
        let tested = |group: &Group| TestedCondition {
            conditions: group.conditions,
            longest: group.longest_ln_life().exp(),
            has_results: group.failures() > 0.0,
        };
        self.groups.iter().map(tested).collect()
    }

    fn fit(&self, task: Task) -> Fallible<Fit> {
        let groups: Vec<&Group> = self.groups.iter().collect();
        let with_failures = groups.iter().filter(|group| group.failures() > 0.0);
        let failed: Vec<Conditions> = with_failures.map(|group| group.conditions).collect();
        if failed.is_empty() {
            return Err(diagnostic!(Code::NotIdentifiable, "no-failure"));
        }
        let counts = Counts {
            specimens: self.groups.iter().map(Group::count).sum(),
            informative: self.groups.iter().map(Group::failures).sum(),
        };
        identify::check(&task, &failed, Results::Failures)?;
        identify::check_count(
            &task,
            counts.informative,
            task.free().count(),
            Results::Failures,
        )?;

        let tested: Vec<Conditions> = groups.iter().map(|group| group.conditions).collect();
        let point = |conditions| Some(task.form.model.point(conditions));
        let points: Vec<Option<Point>> = tested.iter().map(point).collect();
        let lives = likelihood(&task, &groups);
        let fits_sigma = lives.sigma.is_none();
        let extras = Vec::from_iter(fits_sigma.then_some(Parameter::Sigma));
        let first = start(
            &groups,
            Group::mean_ln_life,
            fits_sigma.then(|| self.first_sigma()),
        );
        let rough_groups: Option<Vec<Group>> = lives
            .is_large()
            .then(|| self.groups.iter().map(Group::rough).collect());
        let rough = rough_groups
            .as_ref()
            .map(|groups| likelihood(&task, &Vec::from_iter(groups)));
        let climb = |design: Design| {
            let near = rough
                .as_ref()
                .and_then(|rough| design.start_from(rough, &first));
            let optimum = design.maximise(&lives, near.as_ref().unwrap_or(&first));
            optimum
                .or_else(|_| design.maximise(&lives, &widened(&first, &groups)))
                .ok()
        };
        let fit = profile::fit(task, &tested, counts, |task, held| {
            match task.design(&points, held).and_then(climb) {
                Some(optimum) => Ok(Peak::new(task, held, &extras, optimum)),
                None => Err(diagnostic!(
                    Code::NoConvergence,
                    "no-peak-for-lives",
                    form = task.form.label(),
                    fixing = fixing(Parameter::Sigma)
                )),
            }
        })?;
        self.refuse_growth_with_stress(&fit)?;
        Ok(fit)
    }

    fn lack_of_fit(&self, fit: &Fit) -> Option<f64> {
        // The other groups' free means run off to infinity, where they add nothing.
        let groups: Vec<&Group> = self
            .groups
            .iter()
            .filter(|group| group.has_own_mean())
            .collect();
        let count = groups.len();
        if count > MOST_FREE_MEANS || self.groups.len() as f64 <= fit.mean_parameters() {
            return None;
        }
        let design = Design::new(DMatrix::identity(count, count), DVector::zeros(count))?;
        let lives = likelihood(&fit.task, &groups);
        let sigma = lives
            .sigma
            .is_none()
            .then_some(fit.values[Parameter::Sigma]);
        let first = start(&groups, |group| fit.ln_life(&group.conditions), sigma);
        let free = design.maximise(&lives, &first).ok()?;
        fit.lack_of_fit(free.value - fit.log_likelihood?, count as f64)
    }
}

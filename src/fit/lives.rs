//! Lives, with their censoring.

use nalgebra::{DMatrix, DVector};

use super::identify::{self, fixing, refuse};
use super::{Evidence, Fit, Peak, Task, no_convergence, profile};
use crate::diagnostic::Fallible;
use crate::physics::acceleration::{Point, Stress};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::stats::life::{Lives, Observation};
use crate::stats::regression::{Design, Start};

/// Beyond this many conditions, a free mean for each is no longer a sensible rival.
const MOST_FREE_MEANS: usize = 80;

/// The lives under one condition, sorted.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub conditions: Conditions,
    pub lives: Vec<Observation>,
}

impl Group {
    pub fn count(&self) -> f64 {
        self.lives.iter().map(|life| life.count).sum()
    }

    fn failures(&self) -> f64 {
        self.lives
            .iter()
            .filter(|life| life.is_failure())
            .map(|life| life.count)
            .sum()
    }

    fn mean(&self) -> f64 {
        self.lives
            .iter()
            .map(|life| life.count * life.typical())
            .sum::<f64>()
            / self.count()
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
        let mut rows: Vec<(Conditions, Observation)> =
            rows.filter(|row| row.1.count > 0.0).collect();
        rows.sort_unstable_by(|a, b| a.0.order(&b.0));
        let group = |rows: &[(Conditions, Observation)]| {
            let mut lives: Vec<Observation> = rows.iter().map(|row| row.1).collect();
            lives.sort_unstable_by(|a, b| a.low.total_cmp(&b.low).then(a.high.total_cmp(&b.high)));
            lives.dedup_by(|next, kept| {
                let is_tied = (next.low, next.high) == (kept.low, kept.high);
                kept.count += if is_tied { next.count } else { 0.0 };
                is_tied
            });
            Group {
                conditions: rows[0].0,
                lives,
            }
        };
        Self {
            groups: rows.chunk_by(|a, b| a.0 == b.0).map(group).collect(),
        }
    }

    pub fn count(&self) -> f64 {
        self.groups.iter().map(Group::count).sum()
    }

    /// Wide enough that no life starts out astronomically unlikely.
    fn first_sigma(&self) -> f64 {
        let typical = self
            .groups
            .iter()
            .flat_map(|group| &group.lives)
            .map(Observation::typical);
        crate::stats::range(typical).map_or(1.0, |(low, high)| ((high - low) / 6.0).max(0.1))
    }

    fn refuse_growth_with_stress(&self, fit: &Fit) -> Fallible<()> {
        let model = fit.model();
        let mut stresses = self
            .groups
            .iter()
            .filter_map(|group| group.conditions.get(Variable::Stress));
        match model.parameters_of(Variable::Stress).first() {
            Some(parameter)
                if stresses
                    .any(|stress| !model.life_falls_at(Stress::new(stress), &fit.values)) =>
            {
                Err(refuse(
                    format!(
                        "under {}, the life grows with stress within the tested range",
                        model.label()
                    ),
                    format!(
                        "check the stress and life columns; test at stresses further apart; or hold the slope: {}",
                        fixing(*parameter)
                    ),
                ))
            }
            _ => Ok(()),
        }
    }
}

fn start(groups: &[&Group], sigma: Option<f64>) -> Start {
    Start {
        locations: DVector::from_iterator(groups.len(), groups.iter().map(|group| group.mean())),
        weights: DVector::from_iterator(
            groups.len(),
            groups.iter().map(|group| group.failures() + 0.01),
        ),
        extras: Vec::from_iter(sigma.map(f64::ln)),
    }
}

fn likelihood<'a>(task: &Task, groups: &[&'a Group]) -> Lives<'a> {
    let cells = groups.iter().map(|group| &group.lives[..]).collect();
    Lives {
        family: task.form.family(),
        sigma: task.held.get(&Parameter::Sigma).copied(),
        cells,
    }
}

impl Evidence for LifeData {
    fn tests(&self) -> Vec<(Conditions, f64)> {
        let longest = |group: &Group| {
            group
                .lives
                .iter()
                .map(Observation::typical)
                .fold(f64::NEG_INFINITY, f64::max)
                .exp()
        };
        self.groups
            .iter()
            .map(|group| (group.conditions, longest(group)))
            .collect()
    }

    fn fit(&self, task: Task) -> Fallible<Fit> {
        let failed: Vec<Conditions> = self
            .groups
            .iter()
            .filter(|group| group.failures() > 0.0)
            .map(|group| group.conditions)
            .collect();
        if failed.is_empty() {
            return Err(refuse(
                "no specimen failed, so there is no life to fit",
                "test for longer or under harsher conditions, and check the `status` column",
            ));
        }
        let failures = self.groups.iter().map(Group::failures).sum();
        identify::check(&task, &failed, "failures")?;
        identify::check_count(&task, failures, 0, "failures")?;

        let groups: Vec<&Group> = self.groups.iter().collect();
        let points: Vec<Option<Point>> = groups
            .iter()
            .map(|group| Some(task.form.model.point(&group.conditions)))
            .collect();
        let lives = likelihood(&task, &groups);
        let extras = Vec::from_iter(lives.sigma.is_none().then_some(Parameter::Sigma));
        let first = start(&groups, lives.sigma.is_none().then(|| self.first_sigma()));
        let tested: Vec<Conditions> = groups.iter().map(|group| group.conditions).collect();
        let fit = profile::fit(task, &tested, (self.count(), failures), |task, held| {
            let climb = |design: Design| {
                design
                    .maximise(&lives, &first)
                    .or_else(|_| design.maximise(&lives, &widened(&first, &groups)))
                    .ok()
            };
            let help = format!(
                "the lives may lie exactly on the model, or be known too coarsely; add specimens or inspections, or \
                 hold the scatter: {}",
                fixing(Parameter::Sigma)
            );
            let optimum = task
                .design(&points, held)
                .and_then(climb)
                .ok_or_else(|| no_convergence(task, &help))?;
            Ok(Peak::new(task, held, &extras, optimum))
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
        if groups.len() > MOST_FREE_MEANS || self.groups.len() as f64 <= fit.mean_parameters() {
            return None;
        }
        let design = Design::new(
            DMatrix::identity(groups.len(), groups.len()),
            DVector::zeros(groups.len()),
        )?;
        let lives = likelihood(&fit.task, &groups);
        let mut first = start(
            &groups,
            lives
                .sigma
                .is_none()
                .then_some(fit.values[Parameter::Sigma]),
        );
        first.locations = DVector::from_iterator(
            groups.len(),
            groups.iter().map(|group| fit.ln_life(&group.conditions)),
        );
        let free = design.maximise(&lives, &first).ok()?;
        fit.lack_of_fit(free.value - fit.log_likelihood?, groups.len() as f64)
    }
}

/// A second start, above every life, from which a Weibull likelihood cannot overflow.
fn widened(first: &Start, groups: &[&Group]) -> Start {
    let longest = groups
        .iter()
        .flat_map(|group| &group.lives)
        .map(Observation::typical)
        .fold(f64::NEG_INFINITY, f64::max);
    Start {
        locations: first.locations.map(|_| longest),
        weights: first.weights.clone(),
        extras: first.extras.iter().map(|ln_sigma| ln_sigma + 2.0).collect(),
    }
}

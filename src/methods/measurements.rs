//! Values measured after exposure, made ready for a fit.

use super::application::Application;
use crate::checks;
use crate::diagnostic::{Code, Fallible, Findings, diagnostic, problem};
use crate::fit::strengths::{Cell, StrengthData};
use crate::fit::{Curve, Setup, scale_to};
use crate::physics::conditions::Conditions;
use crate::physics::parameters::Parameter;
use crate::spec::raw::Distribution;
use crate::spec::valid::Joint;
use crate::table::records::{ExposedSpecimens, Measurement, SampleId};
use crate::units::{Dimension, Level, Load, SquareMillimetres};

pub(super) struct Measurements {
    pub data: StrengthData,
    pub setup: Setup,
    pub sample: SampleId,
    pub dimension: Dimension,
    /// The controls, where a post-cure has taken them out of the `data`.
    pub uncured: Option<Cell>,
    /// Whether the test is still running.
    pub is_pending: bool,
    specimen_area: Option<SquareMillimetres>,
}

impl Measurements {
    /// `stated` fills in conditions that the table has no column for.
    pub fn new(
        mut setup: Setup,
        table: &ExposedSpecimens,
        stated: Conditions,
        curve: Option<Curve>,
        joint: &Joint,
        findings: &mut Findings,
    ) -> Fallible<Self> {
        if table.origin.is_summarised()
            && *setup
                .settings
                .distribution
                .get_or_insert(Distribution::Normal)
                != Distribution::Normal
        {
            return Err(diagnostic!(Code::Schema, "summaries-are-normal")
                .on(&setup.key.join("distribution")));
        }
        let stress_scale = match table.stress_dimension {
            Some(written) => scale_to(
                &table.origin,
                written,
                joint.strength_dimension(),
                joint,
                findings,
            )?,
            None => 1.0,
        };
        let rows = table.rows(stress_scale);
        let data = StrengthData::new(
            rows.map(|row| Measurement {
                conditions: row.conditions.or(&stated),
                ..row
            }),
            curve,
        );
        let samples = data.cells.iter().map(|cell| &cell.measured);
        checks::modes::note_substrate_failures(&setup.key, samples, findings);
        setup.unused = table.unused_variables();
        let mut measurements = Self {
            setup: setup.with_tests(&data),
            data,
            sample: table.origin.sample(),
            dimension: table.dimension,
            uncured: None,
            is_pending: table.origin.has_pending_results(),
            specimen_area: table.origin.specimen_area,
        };
        measurements.convert_fixed_initial(joint)?;
        Ok(measurements)
    }

    /// After a post-cure the controls belong to another material than the curve, and would hide its fall.
    pub fn allow_for_post_cure(&mut self, findings: &mut Findings) {
        let has_later_ages = self.data.aged().count() > self.setup.tested.len();
        if has_later_ages
            && self.setup.settings.fixed.initial.is_none()
            && self.data.gains_at_once()
        {
            self.uncured = self.data.controls().cloned();
            self.data = self.data.only(Cell::is_aged);
            findings.assume(
                &self.setup.key,
                problem!("post-cure", name = self.setup.name()),
            );
        }
    }

    /// Puts a fixed `initial` into the dimension of the data.
    fn convert_fixed_initial(&mut self, joint: &Joint) -> Fallible<()> {
        let Some(initial) = self.setup.settings.fixed.initial.map(Level::load) else {
            return Ok(());
        };
        if initial.dimension == self.dimension {
            return Ok(());
        }
        let key = self.setup.key.join("fixed").join(Parameter::Initial.name());
        let scale = joint.conversion(self.dimension, initial.dimension, self.specimen_area);
        let value = initial.value / scale.map_err(|error| error.on(&key))?;
        self.setup.settings.fixed.initial = Some(Level::new(Load {
            value,
            dimension: self.dimension,
        }));
        Ok(())
    }

    /// The strength at which unaged specimens should break, where no controls say so.
    pub fn expected_start(&self, to: &Application<'_>) -> Option<f64> {
        if let Some(fixed) = self.setup.settings.fixed.initial {
            return Some(fixed.load().value);
        }
        if let Some(controls) = &self.uncured {
            return Some(controls.summary().mean);
        }
        if self.dimension == Dimension::Percent {
            return Some(100.0);
        }
        Some(to.initial.mean / self.scale_to_joint(to)?)
    }

    /// The mean of the controls, or else of the strongest group, as F_μR0 is given; `None` unless most broke in the substrate.
    pub fn floor_of_start(&self, to: &Application<'_>) -> Option<f64> {
        let mean = |cell: &Cell| cell.summary().mean;
        let strongest = || self.data.aged().max_by(|a, b| mean(a).total_cmp(&mean(b)));
        let start = self.data.controls().or_else(strongest)?;
        let is_floor = start.measured.is_floor && self.dimension != Dimension::Percent;
        is_floor.then_some(mean(start) * self.scale_to_joint(to)?)
    }

    fn scale_to_joint(&self, to: &Application<'_>) -> Option<f64> {
        let joint = &to.service.joint;
        let dimension = joint.strength_dimension();
        joint
            .conversion(self.dimension, dimension, self.specimen_area)
            .ok()
    }

    pub fn check_scatter(&self, to: &Application<'_>, findings: &mut Findings) {
        if !to.has_initial {
            return;
        }
        let finding = checks::exposed::scatter_growth(
            self.setup.name(),
            self.data.aged().map(Cell::summary),
            to.initial,
        );
        findings.record(Code::ScatterGrowthExceeded, &self.setup.key, finding);
    }
}

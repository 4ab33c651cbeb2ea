//! Generated specs for every method, each with the two entries `day` and `night`.

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::specs::*;
use crate::simulation::{Lab, Scatter, grid, slab};
use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Declared,
    Fatigue,
    Creep,
    FatigueAndCreep,
    /// The same, at stated stresses below `max_load`.
    StatedStresses,
    Cycling,
    Ageing,
    AgeingUnderLoad,
    Diffusion,
}

#[derive(Clone, Debug)]
pub struct Design {
    pub kind: Kind,
    pub seed: u64,
    pub years: f64,
    /// In MPa, like `stated`.
    pub load: f64,
    pub stated: f64,
    pub cv: f64,
    /// Of ln life.
    pub sigma: f64,
    /// Of the bond, in mm.
    pub side: f64,
    pub minimum: f64,
    pub has_confidence: bool,
    /// Whether the engine chooses the model.
    pub is_open: bool,
}

/// Runs `property` on seeded designs.
pub fn for_designs(kind: Kind, count: u32, property: impl Fn(&Design)) {
    let numbers = (2.0..30.0, 0.5..2.5, 0.3..1.0, 0.02..0.1, 0.2..1.6, 1.0..1.5);
    let designs = (0..1000u64, numbers, any::<[bool; 2]>()).prop_map(
        |(seed, (years, load, share, cv, sigma, minimum), [has_confidence, is_open])| Design {
            kind,
            seed,
            years,
            load,
            stated: load * share,
            cv,
            sigma,
            side: 40.0,
            minimum,
            has_confidence,
            is_open,
        },
    );
    let mut config = seeded(count);
    config.max_shrink_iters = 0;
    let outcome = TestRunner::new(config).run(&designs, |design| {
        property(&design);
        Ok(())
    });
    outcome.unwrap();
}

impl Design {
    /// The path of the number that the verdict rests on.
    pub fn judged(&self) -> &'static str {
        if self.has_confidence {
            "safety_factor_lower"
        } else {
            "safety_factor"
        }
    }

    /// With all loads multiplied.
    pub fn loaded(&self, by: f64) -> Self {
        Self {
            load: self.load * by,
            stated: self.stated * by,
            ..self.clone()
        }
    }

    pub fn spec(&self) -> String {
        self.spec_with(&factor("x", &self.tests(self.kind, self.seed)))
    }

    /// With `evidence` in place of the main factor. Creep beside fatigue stays.
    pub fn spec_with(&self, evidence: &str) -> String {
        let creep = match self.kind {
            Kind::FatigueAndCreep => factor("m", &self.tests(Kind::Creep, self.seed + 500)),
            Kind::StatedStresses => {
                let load = format!("load = '{} MPa'", 0.7 * self.stated);
                factor("m", &(self.tests(Kind::Creep, self.seed + 500) + &load))
            }
            _ => String::new(),
        };
        format!("{}{}{creep}{evidence}", self.head(), self.environment())
    }

    /// The requirements, the joint and its strength.
    pub fn head(&self) -> String {
        let Self {
            years,
            load,
            cv,
            side,
            minimum,
            ..
        } = self;
        let confidence = if self.has_confidence {
            "confidence = 0.95"
        } else {
            ""
        };
        format!(
            "format = 2
             joint.shape = {{ kind = 'rectangle', width = '{side} mm', length = '{side} mm' }}
             strength = {{ mean = '25 MPa', cv = {cv}, specimens = 25 }}
             temperature.value = 0.9
             [requirements]
             service_life = '{years} years'
             reliability = 0.999
             max_load = '{load} MPa'
             min_safety_factor = {minimum}
             {confidence}\n"
        )
    }

    fn environment(&self) -> String {
        let loads = |stress: &str| {
            format!(
                "[environment.loads]
                 day = {{ rate = '0.1 Hz'{stress} }}
                 night = {{ rate = '0.05 Hz'{stress} }}\n"
            )
        };
        let phases = |celsius: f64, humidity: f64| {
            format!(
                "[environment.phases]
                 day = {{ temperature = '{celsius} °C', humidity = '{humidity} %', share = '60 %' }}
                 night = {{ temperature = '{} °C', humidity = '{humidity} %', share = '40 %' }}\n",
                celsius - 3.0
            )
        };
        match self.kind {
            Kind::Fatigue | Kind::FatigueAndCreep => loads(""),
            Kind::StatedStresses => loads(&format!(", stress = '{} MPa'", self.stated)),
            Kind::Cycling => "[environment.cycles]
                day = { low = '-10 °C', high = '50 °C', rate = '1/day' }
                night = { low = '-20 °C', high = '30 °C', rate = '1/day' }\n"
                .to_owned(),
            Kind::Declared | Kind::Ageing => phases(65.0, 5.0),
            Kind::Creep | Kind::AgeingUnderLoad => phases(40.0, 5.0),
            Kind::Diffusion => phases(30.0, 85.0),
        }
    }

    /// The body of a factor, with simulated specimens.
    pub fn tests(&self, kind: Kind, seed: u64) -> String {
        let mut lab = Lab::new(seed);
        let scatter = (Scatter::Lognormal(self.sigma), f64::INFINITY);
        let (method, data, model) = match kind {
            Kind::Declared => return DECLARED_HALF.to_owned(),
            Kind::Fatigue | Kind::FatigueAndCreep | Kind::StatedStresses => {
                let conditions = grid(&[&STRESSES]);
                let life = |at: &[f64]| fatigue_life(at[0]);
                let data = lab.lives("stress [MPa],cycles", &conditions, 6, scatter, life);
                ("fatigue", data, POWER_LAW.to_owned())
            }
            Kind::Creep => {
                let header = "temperature [°C],stress [MPa],time [h]";
                let conditions = grid(&[&[40.0], &[13.0, 16.0, 20.0]]);
                let data = lab.lives(header, &conditions, 6, scatter, |at| creep_life(at[1]));
                ("creep", data, POWER_LAW.to_owned())
            }
            Kind::Cycling => {
                let conditions = grid(&[&[0.0, 30.0, 300.0, 1000.0]]);
                let mean = |at: &[f64]| 25.0 * (-at[0] / 4000.0).exp();
                let data = lab.strengths("cycles", &conditions, 4, 0.4, mean);
                let path = "path = 'first-order'\ntest = { low = '-20 °C', high = '60 °C' }\n";
                let model = if self.is_open {
                    ""
                } else {
                    "distribution = 'normal'\n"
                };
                return format!("method = 'thermal-cycling'\ndata = {data}\n{path}{model}");
            }
            Kind::Ageing => {
                let conditions = grid(&[&OVENS, &AGES]);
                let mean = |at: &[f64]| 25.0 * (-at[1] / ageing_life(at[0])).exp();
                let data = lab.strengths("temperature [°C],time [h]", &conditions, 3, 0.4, mean);
                ("ageing", data, FIRST_ORDER.to_owned())
            }
            Kind::AgeingUnderLoad => {
                let header = "temperature [°C],stress [MPa],time [h]";
                let conditions = grid(&[&[40.0], &[3.0, 4.5, 6.0], &AGES]);
                let mean = |at: &[f64]| 25.0 * (-at[2] / loaded_life(at[1])).exp();
                let data = lab.strengths(header, &conditions, 3, 0.4, mean);
                (
                    "ageing",
                    data,
                    format!("{FIRST_ORDER}model.stress = 'power'\n"),
                )
            }
            Kind::Diffusion => {
                let header = "temperature [°C],humidity [%],time [h]";
                let conditions = grid(&[&[40.0], &[95.0], &[0.0, 300.0, 1000.0, 3000.0, 1e4]]);
                let mean = |at: &[f64]| 25.0 * (1.0 - 0.8 * slab(0.001 * at[2] / 16.0));
                let data = lab.strengths(header, &conditions, 3, 0.2, mean);
                return format!(
                    "method = 'diffusion'
                     data = {data}
                     coupon = {{ kind = 'strip', width = '4 mm' }}
                     distribution = 'normal'
                     fixed.activation_energy = '0.2 eV'\n"
                );
            }
        };
        let model = if self.is_open { "" } else { &model };
        format!("method = '{method}'\ndata = {data}\n{model}")
    }
}

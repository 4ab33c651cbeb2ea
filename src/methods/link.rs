//! What a method gives once it is applied to the service.

use super::gamma::Gamma;
use crate::assessment::{self, LinkKind};
use crate::checks::coverage::Coverage;
use crate::diagnostic::Key;
use crate::figure::Figure;
use crate::fit::Fit;
use crate::message::Message;
use crate::physics::acceleration::Model;
use crate::physics::conditions::Conditions;
use crate::physics::parameters::Parameters;
use crate::service::Duty;
use crate::spec::raw;
use crate::units::Interval;

/// One multiplier of the chain.
pub struct Link {
    pub key: Key,
    pub kind: LinkKind,
    /// One function for each plausible model, least favourable first.
    pub gammas: Vec<Box<dyn Gamma>>,
    /// Which of them fits the data best.
    pub best_fitting: usize,
    /// The stream of draws of its data, if it has any.
    pub stream: Option<u64>,
    /// The degrees of freedom of its data's scatter.
    pub freedom: f64,
    /// For fatigue and creep: the highest load that it is applied to.
    pub highest_load: Option<f64>,
    /// Its one test condition, where no acceleration is credited for it.
    pub uncredited_test: Option<Conditions>,
    /// Set where the load ratio of its tests is not given, and bears on γ.
    pub assumes_load_ratio: bool,
    /// The range of γ over the plausible models, where the spec left a choice.
    pub spread: Option<Interval>,
    /// Why its γ is only the loss so far, where its test is still running.
    pub undecided: Option<Message>,
    pub coverage: Coverage,
    pub acceleration: Option<Acceleration>,
    pub result: assessment::Factor,
    pub figures: Vec<Figure>,
}

impl Link {
    pub(super) fn new(gammas: Vec<Box<dyn Gamma>>, coverage: Coverage) -> Self {
        Self {
            key: coverage.key.clone(),
            kind: LinkKind::Factor,
            gammas,
            best_fitting: 0,
            stream: None,
            freedom: f64::INFINITY,
            highest_load: None,
            uncredited_test: None,
            assumes_load_ratio: false,
            spread: None,
            undecided: None,
            coverage,
            acceleration: None,
            result: assessment::Factor::default(),
            figures: Vec::new(),
        }
    }

    pub fn name(&self) -> &str {
        self.key.last()
    }

    /// Whether its γ is one number, which says nothing of any other life.
    pub fn is_one_number(&self) -> bool {
        self.undecided.is_some()
            || (self.kind != LinkKind::Temperature && self.result.method == raw::Method::Declared)
    }
}

/// How fast damage accumulates under any conditions, and the service that this was used on.
#[derive(Clone, Debug)]
pub struct Acceleration {
    pub model: Model,
    pub values: Parameters,
    pub duty: Duty,
}

impl Acceleration {
    pub(super) fn of(fit: &Fit, duty: Duty) -> Self {
        Self {
            model: fit.model(),
            values: fit.values,
            duty,
        }
    }
}

//! The part of the service that one factor, life check or plan answers.

use super::{Entry, Service, unfit};
use crate::assessment::ExposureKind;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::physics::acceleration::{Model, Point};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameters;
use crate::stats::{ln_sum_exp, range};
use crate::text::{keyword, suggestion};
use crate::units::{Celsius, Dimension, Hours, Load, format};

/// Hours or cycles under one set of conditions.
#[derive(Clone, Copy, Debug)]
pub struct Dose {
    pub conditions: Conditions,
    pub amount: f64,
}

/// What exposure is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    Time,
    Swings,
    LoadCycles,
}

impl Clock {
    pub fn kinds(self) -> &'static [ExposureKind] {
        match self {
            Self::Time => &[ExposureKind::Phase, ExposureKind::Series],
            Self::Swings => &[ExposureKind::Cycle, ExposureKind::Series],
            Self::LoadCycles => &[ExposureKind::Load],
        }
    }

    fn section(self) -> &'static str {
        ["phases", "cycles", "loads"][self as usize]
    }

    pub fn unit(self) -> &'static str {
        if self == Self::Time { "h" } else { "cycles" }
    }

    /// In hours or cycles, which is what the formulas take.
    pub fn show(self, amount: f64) -> String {
        match self {
            Self::Time if amount >= 1000.0 => {
                format!("{} h ({})", format::number(amount), Hours::new(amount))
            }
            _ => format!("{} {}", format::number(amount), self.unit()),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Loading {
    pub key: Key,
    pub clock: Clock,
    pub names: Vec<String>,
    /// Whether the spec left `exposure` out.
    pub is_default: bool,
    /// These replace the environment's values.
    pub pins: Conditions,
    pub stress_dimension: Dimension,
    /// The stress under which time passes.
    pub sustained: Option<Load>,
    /// That of the fatigue tests.
    pub load_ratio: f64,
    pub ignore_below: Option<Celsius>,
}

impl Service {
    /// The entries that `exposure`, in the table at `key`, names.
    pub fn select(
        &self,
        exposure: &[String],
        kinds: &[ExposureKind],
        key: &Key,
    ) -> Fallible<Vec<String>> {
        let known: Vec<&String> = self.of_kind(kinds).map(|(name, _)| name).collect();
        for (at, name) in exposure.iter().enumerate() {
            let (message, help) = match self.entries.get(name) {
                None => (
                    format!("the environment has no entry `{name}`"),
                    suggestion(name, &known),
                ),
                Some(_) if exposure[..at].contains(name) => (
                    format!("`{name}` is named twice"),
                    "name it once".to_owned(),
                ),
                Some(entry) if !known.contains(&name) => {
                    let kinds: Vec<&str> = kinds.iter().map(keyword).collect();
                    let message = format!(
                        "`{name}` is a {}, and a {} is needed here",
                        keyword(entry.summary.kind),
                        kinds.join(" or a ")
                    );
                    return Err(unfit(
                        message,
                        "name an entry of that kind, or choose another method",
                    )
                    .on(&key.join("exposure").join(at)));
                }
                Some(_) => continue,
            };
            return Err(
                Diagnostic::new(Code::Reference, message, help).on(&key.join("exposure").join(at))
            );
        }
        Ok(known
            .into_iter()
            .filter(|name| exposure.contains(name))
            .cloned()
            .collect())
    }
}

impl Loading {
    pub fn new(
        service: &Service,
        key: &Key,
        clock: Clock,
        exposure: Option<&[String]>,
        stress_dimension: Dimension,
    ) -> Fallible<Self> {
        let names = match exposure {
            Some(names) => service.select(names, clock.kinds(), key)?,
            None => service
                .of_kind(clock.kinds())
                .map(|(name, _)| name.clone())
                .collect(),
        };
        Ok(Self {
            key: key.clone(),
            clock,
            names,
            is_default: exposure.is_none(),
            pins: Conditions::default(),
            stress_dimension,
            sustained: service.max_load,
            load_ratio: 0.1,
            ignore_below: None,
        })
    }

    pub fn entries<'a>(&'a self, service: &'a Service) -> impl Iterator<Item = &'a Entry> {
        self.names
            .iter()
            .filter_map(|name| service.entries.get(name))
    }

    pub fn stress_unit(&self) -> &'static str {
        self.stress_dimension.symbol()
    }

    /// The highest value of a variable that the environment holds, before any pin.
    pub fn harshest(&self, service: &Service, variable: Variable) -> Option<f64> {
        let convert = |load: Load| service.load_in(load, self.stress_dimension, &self.key).ok();
        let own = |entry: &Entry| match variable {
            Variable::Temperature => entry.summary.max_temperature,
            Variable::Humidity => entry.summary.max_humidity,
            Variable::Stress => entry
                .blocks
                .iter()
                .filter_map(|block| convert(block.peak_at(self.load_ratio)))
                .reduce(f64::max),
            Variable::Swing => entry
                .swings
                .iter()
                .filter_map(|dose| dose.conditions.get(variable))
                .reduce(f64::max),
        };
        let highest = self.entries(service).filter_map(own).reduce(f64::max);
        // Cycles and loads have no climate of their own, so they are taken to meet the worst one.
        highest.or_else(|| match (variable, self.clock) {
            (Variable::Stress, _) => self.sustained.and_then(convert),
            (_, Clock::Time) | (Variable::Swing, _) => None,
            (Variable::Temperature, _) => service.range.map(|range| range.1),
            (Variable::Humidity, _) => service
                .entries
                .values()
                .filter_map(|entry| entry.summary.max_humidity)
                .reduce(f64::max),
        })
    }

    /// Whether the amounts come from the entries, and are not simply the whole service life.
    pub fn uses_entries(&self, needs: &dyn Fn(Variable) -> bool) -> bool {
        let is_open = |variable| needs(variable) && self.pins.get(variable).is_none();
        self.clock != Clock::Time
            || is_open(Variable::Temperature)
            || is_open(Variable::Humidity)
            || self.ignore_below.is_some()
    }

    pub fn doses(&self, service: &Service, model: Model) -> Fallible<Doses> {
        self.doses_needing(service, model, &|variable| model.needs(variable))
    }

    pub fn doses_needing(
        &self,
        service: &Service,
        model: Model,
        needs: &dyn Fn(Variable) -> bool,
    ) -> Fallible<Doses> {
        if let (Some(load), true) = (
            self.sustained,
            needs(Variable::Stress)
                && self.clock != Clock::LoadCycles
                && self.pins.get(Variable::Stress).is_none(),
        ) {
            service.load_in(load, self.stress_dimension, &self.key)?;
        }
        let is_borrowed = |variable| self.clock != Clock::Time || variable == Variable::Stress;
        let fallback = Conditions::from_fn(|variable| {
            self.harshest(service, variable)
                .filter(|_| is_borrowed(variable))
        });
        let whole_life = Entry {
            climates: vec![Dose {
                conditions: Conditions::default(),
                amount: service.life.get(),
            }],
            key: self.key.clone(),
            ..Entry::default()
        };
        let entries: Vec<&Entry> = if self.uses_entries(needs) {
            self.entries(service).collect()
        } else {
            vec![&whole_life]
        };
        if entries.is_empty() {
            let pinning = if self.clock == Clock::Time {
                ", or give the service conditions in `at`"
            } else {
                ""
            };
            let help = format!(
                "add [environment.{}.NAME] and, if there is an `exposure`, name it there{pinning}",
                self.clock.section()
            );
            return Err(unfit(
                format!("`{}` has no service exposure to work on", self.key.last()),
                help,
            )
            .on(&self.key));
        }
        let mut doses = Vec::new();
        for entry in entries {
            for dose in self.own_doses(service, entry)? {
                let conditions = self.pins.or(&dose.conditions).or(&fallback);
                if let Some(variable) = Variable::ALL
                    .into_iter()
                    .find(|variable| needs(*variable) && conditions.get(*variable).is_none())
                {
                    return Err(self.lacking(variable, entry));
                }
                let is_ignored = self
                    .ignore_below
                    .zip(conditions.get(Variable::Temperature))
                    .is_some_and(|(limit, temperature)| temperature < limit.get() - 1e-9);
                doses.extend((!is_ignored && dose.amount > 0.0).then_some(Dose {
                    conditions: conditions.only(needs),
                    ..dose
                }));
            }
        }
        Ok(Doses::new(model, doses))
    }

    fn own_doses(&self, service: &Service, entry: &Entry) -> Fallible<Vec<Dose>> {
        let dose = |block: &super::Block| {
            let stress = service.load_in(
                block.peak_at(self.load_ratio),
                self.stress_dimension,
                &entry.key,
            )?;
            Ok(Dose {
                conditions: Conditions::default().with(Variable::Stress, stress),
                amount: block.count,
            })
        };
        match self.clock {
            Clock::Time => Ok(entry.climates.clone()),
            Clock::Swings => Ok(entry.swings.clone()),
            Clock::LoadCycles => entry.blocks.iter().map(dose).collect(),
        }
    }

    fn lacking(&self, variable: Variable, entry: &Entry) -> Box<Diagnostic> {
        let (name, user) = (variable.name(), self.key.last());
        let example = crate::spec::schema::example_line(&Key::of("life.NAME.at").join(name));
        let (message, place) = match (variable, self.clock) {
            (Variable::Temperature | Variable::Humidity, Clock::Time) => (
                format!("`{user}` needs the {name} of `{}`", entry.key.last()),
                format!("[{}]", entry.key),
            ),
            (Variable::Stress, _) => (
                format!("`{user}` needs the stress in service"),
                "[requirements], as `max_load`".to_owned(),
            ),
            _ => (
                format!("`{user}` needs the {name} in service"),
                "the environment".to_owned(),
            ),
        };
        unfit(
            message,
            format!(
                "add it to {place}, or pin it in [{}] with `at = {{ {example} }}`",
                self.key
            ),
        )
        .on(&entry.key)
    }
}

/// Doses that are ready for one model.
#[derive(Clone, Debug)]
pub struct Doses {
    model: Model,
    pub list: Vec<Dose>,
    /// Each dose's point, and the logarithm of its amount.
    pub points: Vec<(Point, f64)>,
}

impl Doses {
    /// Merges equal conditions, so that splitting a phase changes nothing.
    pub fn new(model: Model, mut doses: Vec<Dose>) -> Self {
        doses.sort_by(|a, b| a.conditions.order(&b.conditions));
        let merge = |equal: &[Dose]| Dose {
            amount: equal.iter().map(|dose| dose.amount).sum(),
            ..equal[0]
        };
        let list: Vec<Dose> = doses
            .chunk_by(|a, b| a.conditions == b.conditions)
            .map(merge)
            .collect();
        let points = list
            .iter()
            .map(|dose| (model.point(&dose.conditions), dose.amount.ln()))
            .collect();
        Self {
            model,
            list,
            points,
        }
    }

    pub fn total(&self) -> f64 {
        self.list
            .iter()
            .fold(0.0, |total, dose| total + dose.amount)
    }

    /// ln Σ amount/L: Miner's sum.
    pub fn ln_used(&self, values: &Parameters) -> f64 {
        ln_sum_exp(
            self.points
                .iter()
                .map(|(point, ln_amount)| ln_amount - self.model.ln_life(point, values)),
        )
    }

    /// One result for each draw, in order. A log has thousands of doses, and then the cores share the draws.
    pub fn for_each_draw<T: Send>(
        &self,
        draws: impl Iterator<Item = Parameters>,
        result: impl Fn(&Parameters) -> T + Send + Sync,
    ) -> Vec<T> {
        let draws: Vec<Parameters> = draws.collect();
        if self.list.len() * draws.len() > 500_000 {
            return crate::stats::parallel::map(&draws, result);
        }
        draws.iter().map(result).collect()
    }

    /// The conditions that do the most damage.
    pub fn dominant(&self, values: &Parameters) -> Option<Conditions> {
        let damages = self
            .points
            .iter()
            .map(|(point, ln_amount)| ln_amount - self.model.ln_life(point, values));
        self.list
            .iter()
            .zip(damages)
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(dose, _)| dose.conditions)
    }

    pub fn range(&self, variable: Variable) -> Option<(f64, f64)> {
        range(
            self.list
                .iter()
                .filter_map(|dose| dose.conditions.get(variable)),
        )
    }

    pub fn with_stresses_times(&self, multiplier: f64) -> Self {
        let scaled = |dose: &Dose| Dose {
            conditions: dose.conditions.with(
                Variable::Stress,
                dose.conditions
                    .get(Variable::Stress)
                    .map(|stress| stress * multiplier),
            ),
            ..*dose
        };
        Self::new(self.model, self.list.iter().map(scaled).collect())
    }

    /// Miner's sum with its numbers, for a reader to check.
    pub fn working(&self, loading: &Loading, values: &Parameters) -> String {
        let term = |dose: &Dose| {
            let (life, at) = (
                self.model.ln_life_at(&dose.conditions, values).exp(),
                dose.conditions.show(loading.stress_unit()),
            );
            let at = if at.is_empty() {
                at
            } else {
                format!(" ({at})")
            };
            format!(
                "{} / {} {}{at}",
                format::number(dose.amount),
                format::number(life),
                loading.clock.unit()
            )
        };
        let terms = match self.list.len() {
            1..=6 => self.list.iter().map(term).collect::<Vec<_>>().join(" + "),
            count => format!(
                "the sum over {count} conditions, {} in all",
                loading.clock.show(self.total())
            ),
        };
        format!(
            "u = Σ amount/L = {terms} = {}",
            format::number(self.ln_used(values).exp())
        )
    }
}

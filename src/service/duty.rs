//! The part of the service that one factor, life check or plan answers.

use serde::{Serialize, Serializer};

use super::entry::{Entry, LoadBlock};
use super::miner::{Block, MinerSum};
use super::whole::Service;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, diagnostic};
use crate::message::{Argument, Message, Separator, list, message};
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameters;
use crate::policy;
use crate::spec::schema::example_line;
use crate::spec::valid::EntryKind;
use crate::units::{Celsius, Dimension, Hours, Load};

/// A sum with more terms is not written out.
const MOST_SHOWN_TERMS: usize = 6;
/// From this many hours on, they are also shown in days or years.
const MANY_HOURS: f64 = 1000.0;

/// What exposure is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    Time,
    Swings,
    LoadCycles,
}

impl Clock {
    pub fn kinds(self) -> &'static [EntryKind] {
        match self {
            Self::Time => &[EntryKind::Phase, EntryKind::Series],
            Self::Swings => &[EntryKind::Cycle, EntryKind::Series],
            Self::LoadCycles => &[EntryKind::Load],
        }
    }

    pub fn is_time(self) -> bool {
        self == Self::Time
    }

    /// A number with this clock's unit.
    pub fn quantity(self, value: impl Into<Argument>) -> Message {
        let value = value.into();
        if self.is_time() {
            message!("hours", value)
        } else {
            message!("amount-cycles", value)
        }
    }

    /// In hours or cycles, which is what the formulas take, and in years too where that helps.
    pub fn amount(self, amount: f64) -> Message {
        if self.is_time() && amount >= MANY_HOURS {
            return message!(
                "amount-many-hours",
                hours = amount,
                duration = Hours::new(amount)
            );
        }
        self.quantity(amount)
    }
}

/// As the unit of a life.
impl Serialize for Clock {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        output.serialize_str(if self.is_time() { "h" } else { "cycles" })
    }
}

#[derive(Clone, Debug)]
pub struct Duty {
    pub key: Key,
    pub clock: Clock,
    /// The entries that it answers.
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
    /// Set where the method needs the humidity although its model has no term for it.
    pub needs_humidity: bool,
}

impl Duty {
    pub fn new(
        service: &Service,
        key: &Key,
        clock: Clock,
        exposure: Option<&[String]>,
        stress_dimension: Dimension,
    ) -> Fallible<Self> {
        // The sustained load lasts all the time, so naming it selects none.
        let is_timed = |name: &String| {
            !clock.is_time()
                || service
                    .entries
                    .get(name)
                    .is_none_or(|entry| entry.summary.kind != EntryKind::Sustained)
        };
        let exposure = exposure.filter(|names| names.is_empty() || names.iter().any(is_timed));
        let names = match exposure {
            Some(names) => {
                let names: Vec<String> = names
                    .iter()
                    .filter(|name| is_timed(name))
                    .cloned()
                    .collect();
                service.select(&names, clock.kinds(), key)?
            }
            None => {
                let all = service.of_kind(clock.kinds());
                all.map(|entry| entry.name().to_owned()).collect()
            }
        };
        Ok(Self {
            key: key.clone(),
            clock,
            names,
            is_default: exposure.is_none(),
            pins: Conditions::default(),
            stress_dimension,
            sustained: service
                .requirements
                .max_load
                .or(service.requirements.sustained_load),
            load_ratio: policy::DEFAULT_LOAD_RATIO,
            ignore_below: None,
            needs_humidity: false,
        })
    }

    pub fn name(&self) -> &str {
        self.key.last()
    }

    pub fn entries<'a>(&'a self, service: &'a Service) -> impl Iterator<Item = &'a Entry> {
        self.names
            .iter()
            .filter_map(|name| service.entries.get(name))
    }

    pub fn show(&self, conditions: Conditions) -> Argument {
        Argument::Conditions(conditions, Some(self.stress_dimension))
    }

    /// Whether the result under `model` depends on the variable.
    pub fn needs(&self, model: Model, variable: Variable) -> bool {
        model.needs(variable) || (self.needs_humidity && variable == Variable::Humidity)
    }

    /// The highest value of a variable that the environment holds, before any pin.
    pub fn harshest(&self, service: &Service, variable: Variable) -> Option<f64> {
        let convert = |load| {
            service
                .joint
                .load_in(load, self.stress_dimension, &self.key)
                .ok()
        };
        let highest_in = |entry: &Entry| match variable {
            Variable::Temperature => entry.summary.max_temperature,
            Variable::Humidity => entry.summary.max_humidity,
            Variable::Stress => {
                let peaks = entry
                    .load_blocks
                    .iter()
                    .map(|block| block.peak_at(self.load_ratio));
                peaks.filter_map(convert).reduce(f64::max)
            }
            Variable::Swing => {
                let swings = entry
                    .swings
                    .iter()
                    .filter_map(|block| block.conditions.get(variable));
                swings.reduce(f64::max)
            }
        };
        let highest = self
            .entries(service)
            .filter_map(highest_in)
            .reduce(f64::max);
        // Cycles and loads have no climate of their own, so they are taken to meet the worst one.
        highest.or_else(|| match (variable, self.clock) {
            (Variable::Stress, _) => self.sustained.and_then(convert),
            (_, Clock::Time) | (Variable::Swing, _) => None,
            (Variable::Temperature, _) => service.temperatures.map(|range| range.high.get()),
            (Variable::Humidity, _) => service.highest_humidity(),
        })
    }

    /// Whether any of its loads has a ratio of its own, which is converted to that of the tests.
    pub fn converts_load_ratios(&self, service: &Service) -> bool {
        let mut blocks = self.entries(service).flat_map(|entry| &entry.load_blocks);
        blocks.any(|block| block.has_own_ratio)
    }

    /// Whether the amounts come from the entries, and are not simply the whole service life.
    pub fn uses_entries(&self, model: Model) -> bool {
        !self.clock.is_time()
            || self.is_open(model, Variable::Temperature)
            || self.is_open(model, Variable::Humidity)
            || self.ignore_below.is_some()
    }

    fn is_open(&self, model: Model, variable: Variable) -> bool {
        self.needs(model, variable) && self.pins.get(variable).is_none()
    }

    /// The blocks of service, with the conditions that `model` needs.
    pub fn miner_sum(&self, service: &Service, model: Model) -> Fallible<MinerSum> {
        if let Some(load) = self.sustained
            && self.clock != Clock::LoadCycles
            && self.is_open(model, Variable::Stress)
        {
            service
                .joint
                .load_in(load, self.stress_dimension, &self.key)?;
        }
        let whole_life = Entry {
            key: self.key.clone(),
            climates: vec![Block {
                conditions: Conditions::default(),
                amount: service.requirements.life.get(),
            }],
            ..Entry::default()
        };
        let entries: Vec<&Entry> = if self.uses_entries(model) {
            self.entries(service).collect()
        } else {
            vec![&whole_life]
        };
        if entries.is_empty() {
            return Err(self.no_exposure());
        }
        let borrowed = Conditions::from_fn(|variable| {
            let is_borrowed = !self.clock.is_time() || variable == Variable::Stress;
            is_borrowed
                .then(|| self.harshest(service, variable))
                .flatten()
        });
        let needs = |variable| self.needs(model, variable);
        let mut blocks = Vec::new();
        for entry in entries {
            for Block { conditions, amount } in self.blocks_of(service, entry)? {
                let conditions = self.pins.or(&conditions).or(&borrowed);
                let is_lacking =
                    |variable: &Variable| needs(*variable) && conditions.get(*variable).is_none();
                if let Some(variable) = Variable::ALL.into_iter().find(is_lacking) {
                    return Err(self.lacking(variable, entry));
                }
                if amount > 0.0 && !self.ignores(&conditions) {
                    let conditions = conditions.only(needs);
                    blocks.push(Block { conditions, amount });
                }
            }
        }
        Ok(MinerSum::new(model, blocks))
    }

    /// The blocks that `ignore_below` drops.
    pub fn ignored_sum(&self, service: &Service, model: Model) -> Option<MinerSum> {
        self.ignore_below?;
        // A limit that drops nothing, so that the same entries count.
        let all = Self {
            ignore_below: Some(Celsius::new(f64::NEG_INFINITY)),
            ..self.clone()
        };
        let mut blocks = all.miner_sum(service, model).ok()?.blocks;
        for kept in self.miner_sum(service, model).ok()?.blocks {
            let index =
                blocks.partition_point(|block| block.conditions.order(&kept.conditions).is_lt());
            let block = blocks.get_mut(index)?;
            block.amount = (block.amount - kept.amount).max(0.0);
        }
        blocks.retain(|block| block.amount > 0.0);
        Some(MinerSum::new(model, blocks))
    }

    fn ignores(&self, conditions: &Conditions) -> bool {
        let temperatures = self.ignore_below.zip(conditions.temperature());
        temperatures.is_some_and(|(limit, met)| met.get() < limit.get() - 1e-9)
    }

    fn blocks_of(&self, service: &Service, entry: &Entry) -> Fallible<Vec<Block>> {
        let at_test_ratio = |block: &LoadBlock| {
            let peak = block.peak_at(self.load_ratio);
            let stress = service
                .joint
                .load_in(peak, self.stress_dimension, &entry.key)?;
            Ok(Block {
                conditions: Conditions::default().with(Variable::Stress, stress),
                amount: block.count,
            })
        };
        match self.clock {
            Clock::Time => Ok(entry.climates.clone()),
            Clock::Swings => Ok(entry.swings.clone()),
            Clock::LoadCycles => entry.load_blocks.iter().map(at_test_ratio).collect(),
        }
    }

    fn no_exposure(&self) -> Box<Diagnostic> {
        let help = match self.clock {
            Clock::Time => message!("add-a-phase-or-pin"),
            Clock::Swings => message!("add-an-entry", section = "cycles"),
            Clock::LoadCycles => message!("add-an-entry", section = "loads"),
        };
        let message = message!("no-exposure", name = self.name());
        Diagnostic::new(Code::Environment, message, help).on(&self.key)
    }

    fn lacking(&self, variable: Variable, entry: &Entry) -> Box<Diagnostic> {
        let name = self.name();
        let key = &self.key;
        let example = example_line(&Key::of("life.NAME.at").join(variable.name()));
        let error = match (variable, self.clock) {
            (Variable::Temperature | Variable::Humidity, Clock::Time) => diagnostic!(
                Code::Environment,
                "entry-lacks-variable",
                name,
                variable,
                entry = entry.name(),
                entry_key = &entry.key,
                key,
                example
            ),
            (Variable::Stress, _) => diagnostic!(
                Code::Environment,
                "service-lacks-stress",
                name,
                key,
                example
            ),
            _ => diagnostic!(
                Code::Environment,
                "service-lacks-variable",
                name,
                variable,
                key,
                example
            ),
        };
        error.on(&entry.key)
    }

    /// Miner's sum with its numbers, for a reader to check.
    pub fn working(&self, sum: &MinerSum, values: &Parameters) -> Message {
        let term = |block: &Block| {
            let amount = block.amount;
            let life = self
                .clock
                .quantity(sum.model().ln_life_at(&block.conditions, values).exp());
            if block.conditions == Conditions::default() {
                return message!("miner-term", amount, life);
            }
            message!(
                "miner-term-at",
                amount,
                life,
                conditions = self.show(block.conditions)
            )
        };
        let used = sum.ln_used(values).exp();
        match sum.blocks.len() {
            1..=MOST_SHOWN_TERMS => {
                let terms = list(sum.blocks.iter().map(term), Separator::Plus);
                message!("miner-sum", terms, used)
            }
            count => message!(
                "miner-sum-long",
                count,
                total = self.clock.amount(sum.total()),
                used
            ),
        }
    }
}

//! The service as a whole.

use std::collections::BTreeMap;

use super::entry::Entry;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, diagnostic};
use crate::message::{Separator, list, message, suggestion};
use crate::spec::valid::{EntryKind, Joint, Requirements};
use crate::text::keyword;
use crate::units::{Celsius, Interval, Load};

/// A load that was typed in other units may lie this much above `max_load`.
const ROUNDING: f64 = 1e-6;

#[derive(Clone, Debug)]
pub struct Service {
    pub requirements: Requirements,
    pub joint: Joint,
    pub entries: BTreeMap<String, Entry>,
    /// The coldest and the hottest that the joint gets.
    pub temperatures: Option<Interval<Celsius>>,
}

impl Service {
    pub fn of_kind(&self, kinds: &[EntryKind]) -> impl Iterator<Item = &Entry> {
        let entries = self.entries.values();
        entries.filter(|entry| kinds.contains(&entry.summary.kind))
    }

    /// The highest % RH of any entry.
    pub fn highest_humidity(&self) -> Option<f64> {
        let entries = self.entries.values();
        entries
            .filter_map(|entry| entry.summary.max_humidity)
            .reduce(f64::max)
    }

    /// A load written at `key`, which must not exceed `max_load`, in the dimension of that.
    pub fn load_within_maximum(&self, load: Load, key: &Key) -> Fallible<Load> {
        let Some(maximum) = self.requirements.max_load else {
            return Ok(load);
        };
        let load = Load {
            value: self.joint.load_in(load, maximum.dimension, key)?,
            dimension: maximum.dimension,
        };
        if load.value > maximum.value * (1.0 + ROUNDING) {
            return Err(
                diagnostic!(Code::Environment, "load-above-maximum", load, maximum).on(key),
            );
        }
        Ok(load)
    }

    /// The entries that `exposure`, in the table at `key`, names. Each must be of one of the `kinds`.
    pub fn select(
        &self,
        exposure: &[String],
        kinds: &[EntryKind],
        key: &Key,
    ) -> Fallible<Vec<String>> {
        let eligible: Vec<&str> = self.of_kind(kinds).map(Entry::name).collect();
        for (index, name) in exposure.iter().enumerate() {
            let error = match self.entries.get(name) {
                None => Diagnostic::new(
                    Code::Reference,
                    message!("unknown-entry", name),
                    suggestion(name, &eligible),
                ),
                Some(_) if exposure[..index].contains(name) => {
                    diagnostic!(Code::Reference, "entry-named-twice", name)
                }
                Some(entry) if !kinds.contains(&entry.summary.kind) => {
                    let one = |kind: &EntryKind| message!("an-entry", kind = keyword(*kind));
                    diagnostic!(
                        Code::Environment,
                        "entry-of-other-kind",
                        name,
                        found = one(&entry.summary.kind),
                        needed = list(kinds.iter().map(one), Separator::Or)
                    )
                }
                Some(_) => continue,
            };
            return Err(error.on(&key.join("exposure").join(index)));
        }
        let names = eligible.into_iter().map(str::to_owned);
        Ok(names.filter(|name| exposure.contains(name)).collect())
    }
}

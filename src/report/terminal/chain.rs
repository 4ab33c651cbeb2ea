//! The way from F_μR0 to S_y, with one column for each basis.

use std::collections::BTreeSet;

use super::layout::Row;
use crate::assessment::{Assessment, Basis, Dispersion, Factor, LinkKind, Strength};
use crate::message::{Argument, Message, Separator, against, down, list, message, significant};
use crate::report::phrases::{self, NOTHING};
use crate::report::words::words;
use crate::text::keyword;
use crate::units::Celsius;

/// None for a spec without a strength.
pub fn rows(spec: &Assessment) -> Vec<Row> {
    let (Some(strength), Some(dispersion), Some(unit)) =
        (&spec.strength, &spec.dispersion, &spec.unit)
    else {
        return Vec::new();
    };
    let mut bases: Vec<(&String, &Basis)> = spec.bases.iter().collect();
    // The static basis comes first.
    bases.sort_by_key(|(_, basis)| basis.factor.is_some());
    let table = Table {
        spec,
        unit: unit.as_ref(),
        bases,
    };
    let mut rows = vec![table.heading(), table.initial_strength(strength)];
    rows.extend(table.links(dispersion));
    rows.extend(table.results());
    rows
}

struct Table<'a> {
    spec: &'a Assessment,
    unit: &'a str,
    bases: Vec<(&'a String, &'a Basis)>,
}

impl Table<'_> {
    fn row(
        &self,
        label: Message,
        cell: impl Fn(&Basis) -> Argument,
        note: Option<Argument>,
    ) -> Row {
        let mut row = vec![words(label)];
        row.extend(self.bases.iter().map(|(_, basis)| words(cell(basis))));
        row.extend(note.map(words));
        row
    }

    fn heading(&self) -> Row {
        let mut row = vec![words(message!("terminal-basis"))];
        for &(name, _) in &self.bases {
            let governs = self.spec.governing_basis.as_ref() == Some(name);
            row.push(if governs && self.bases.len() > 1 {
                words(message!("terminal-governing-basis", name))
            } else {
                words(message!("terminal-other-basis", name))
            });
        }
        row
    }

    fn initial_strength(&self, strength: &Strength) -> Row {
        let cv = significant(strength.cv, 3);
        let note = match strength.specimens.filter(|_| !strength.declared) {
            Some(specimens) => message!("terminal-strength-measured", specimens, cv),
            None => message!("terminal-strength-declared", cv),
        };
        let label = message!("terminal-initial-strength", unit = self.unit);
        self.row(label, |_| strength.mean.into(), Some(note.into()))
    }

    fn links(&self, dispersion: &Dispersion) -> Vec<Row> {
        let all_links = self.bases.iter().flat_map(|(_, basis)| &basis.links);
        let distinct: BTreeSet<(LinkKind, &String)> =
            all_links.map(|link| (link.kind, &link.name)).collect();
        let row = |(kind, name): (LinkKind, &String)| {
            let value = |basis: &Basis| {
                let mut links = basis.links.iter();
                let own = links.find(|link| link.kind == kind && link.name == *name);
                own.map_or(NOTHING.into(), |link| link.value.into())
            };
            self.row(
                phrases::link(kind, name),
                value,
                self.note_on_link(kind, name, dispersion),
            )
        };
        distinct.into_iter().map(row).collect()
    }

    fn note_on_link(
        &self,
        kind: LinkKind,
        name: &str,
        dispersion: &Dispersion,
    ) -> Option<Argument> {
        let method = |factor: &Factor| {
            let method = message!("terminal-method", method = keyword(factor.method));
            match factor
                .fit
                .as_ref()
                .and_then(|fit| fit.best_fitting.as_ref()?.value)
            {
                Some(gamma) => message!("terminal-method-and-best-fit", method, gamma).into(),
                None => Argument::from(method),
            }
        };
        match kind {
            LinkKind::Scatter => {
                let k = dispersion.scatter_growth;
                Some(message!("terminal-scatter", k, z = dispersion.z).into())
            }
            LinkKind::Temperature => {
                let worst = self.spec.temperature.as_ref().and_then(|found| found.at);
                let note = match worst.map(Celsius::new) {
                    Some(worst) => message!("terminal-worst-temperature", worst),
                    None => message!("terminal-temperature-declared"),
                };
                Some(note.into())
            }
            LinkKind::Factor => self.spec.factors.get(name).map(method),
            LinkKind::Basis => self.spec.bases.get(name)?.factor.as_ref().map(method),
            LinkKind::Combination => Some(message!("terminal-combination").into()),
        }
    }

    fn results(&self) -> Vec<Row> {
        let minimum = self.spec.minimum();
        let load = self.spec.max_load.unwrap_or_default();
        let best_fitting = self
            .spec
            .safety_factor_best_fitting
            .map(|value| message!("terminal-best-fitting", value = against(value, minimum)));
        let mut rows = vec![
            self.row(
                message!("terminal-effective-strength", unit = self.unit),
                |basis| down(basis.effective_strength),
                None,
            ),
            self.row(
                message!("report-safety-factor"),
                |basis| against(basis.safety_factor, minimum),
                Some(list(
                    std::iter::once(message!("terminal-max-load", load, unit = self.unit))
                        .chain(best_fitting),
                    Separator::Semicolon,
                )),
            ),
        ];
        if self.spec.safety_factor_lower.is_some() {
            rows.push(self.row(
                message!("report-lower-bound"),
                |basis| against(basis.safety_factor_lower.unwrap_or_default(), minimum),
                None,
            ));
        }
        rows
    }
}

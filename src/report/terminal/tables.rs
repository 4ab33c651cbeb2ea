//! The rows for life checks, plans and margins.

use std::collections::BTreeMap;

use super::layout::Row;
use crate::assessment::{Assessment, Endurance, Life, Margin, Plan};
use crate::diagnostic::Diagnostic;
use crate::message::{
    Argument, Message, Rounding, Separator, down, list, message, quoted, significant, up,
};
use crate::report::phrases::{NOTHING, length_of_life, rate};
use crate::report::words::words;
use crate::units::{Celsius, Hours};

/// A smaller share of the uncertainty is not worth more testing.
const LEAST_SHOWN_SHARE: f64 = 0.05;

pub fn life_checks(spec: &Assessment) -> Vec<Row> {
    if spec.life.is_empty() {
        return Vec::new();
    }
    let heading = [
        message!("terminal-life-check"),
        message!("terminal-life-required"),
        message!("terminal-life-at-reliability"),
        message!("report-lower-bound"),
        message!("terminal-life-median"),
        message!("terminal-life-model"),
    ];
    let mut rows = vec![heading.map(words).to_vec()];
    for (name, life) in &spec.life {
        rows.extend(life_check(name, life));
    }
    rows
}

fn life_check(name: &str, life: &Life) -> Vec<Row> {
    let shown = |length: Option<f64>| match length {
        Some(length) => words(length_of_life(life, length, Rounding::Down)),
        None => words(message!("terminal-life-unlimited")),
    };
    let mut rows = vec![vec![
        name.to_owned(),
        words(length_of_life(life, life.required, Rounding::Nearest)),
        shown(life.quantile),
        if life.quantile.is_some() && life.quantile_lower.is_none() {
            NOTHING.to_owned()
        } else {
            shown(life.quantile_lower)
        },
        shown(life.median),
        words(&life.fit.label),
    ]];
    let blank = String::new;
    if let Some(best) = &life.fit.best_fitting {
        let label = format!("  {}", words(message!("terminal-best-fit")));
        rows.push(vec![
            label,
            blank(),
            shown(best.value),
            blank(),
            blank(),
            words(&best.label),
        ]);
    }
    for prediction in &life.predictions {
        let conditions = &prediction.conditions;
        rows.push(vec![
            format!("  {}", words(message!("terminal-prediction"))),
            String::new(),
            shown(prediction.quantile),
            String::new(),
            shown(prediction.median),
            words(message!("terminal-prediction-at", conditions)),
        ]);
    }
    rows
}

/// Where each property ends its life, and the thermal indices of those checks.
pub fn properties(spec: &Assessment) -> Vec<Row> {
    let mut rows = Vec::new();
    for (name, life) in &spec.life {
        rows.extend(
            life.end
                .iter()
                .map(|end| vec![words(message!("terminal-end-of-life", name)), words(end)]),
        );
        let Endurance {
            thermal_index,
            thermal_index_lower,
            halving_interval,
        } = life.endurance;
        if let Some((index, kelvin)) = thermal_index.zip(halving_interval) {
            let lower = thermal_index_lower
                .map_or(NOTHING.into(), |lower| Argument::from(Celsius::new(lower)));
            let value = message!(
                "terminal-index-in-full",
                index = Celsius::new(index),
                lower,
                kelvin = significant(kelvin, 3)
            );
            rows.push(vec![
                words(message!("terminal-thermal-index", name)),
                words(value),
            ]);
        }
    }
    rows
}

pub fn plans(plans: &BTreeMap<String, Plan>) -> Vec<Row> {
    plans.iter().map(|(name, each)| plan(name, each)).collect()
}

fn plan(name: &str, plan: &Plan) -> Row {
    let conditions = &plan.conditions;
    let test = match (plan.duration, plan.cycles) {
        (Some(hours), _) => message!("terminal-plan-hours", hours = up(hours), conditions),
        (None, Some(cycles)) => {
            let cycles = up(cycles.ceil());
            message!("terminal-plan-cycles", cycles, conditions)
        }
        (None, None) => message!("terminal-plan-without-length", conditions),
    };
    let acceleration = match plan.acceleration_factor {
        Some(factor) => message!("terminal-plan-acceleration", factor = down(factor)),
        None => message!("terminal-plan-no-damage"),
    };
    let vapour = plan
        .vapour_pressure
        .map(|pressure| message!("terminal-plan-vapour", pressure));
    [message!("terminal-plan", name), test, acceleration]
        .into_iter()
        .chain(vapour)
        .map(words)
        .collect()
}

pub fn margins(spec: &Assessment) -> Vec<Row> {
    let Some(margin) = &spec.margin else {
        return Vec::new();
    };
    let mut rows = Vec::new();
    let mut add = |label: Message, value: Argument| rows.push(vec![words(label), words(value)]);
    if let (Some(load), Some(unit)) = (margin.max_load, spec.unit.as_deref()) {
        let load = message!("quantity", value = down(load), unit);
        add(message!("terminal-highest-load"), with_caveat(load, margin));
    }
    if let Some(ratio) = margin.area_ratio {
        let percent = up(100.0 * ratio);
        let area = match margin.area {
            Some(area) => message!("terminal-area-and-share", area = up(area), percent),
            None => message!("terminal-share-of-area", percent),
        };
        add(
            message!("terminal-smallest-area"),
            with_caveat(area, margin),
        );
    }
    if let Some(cv) = margin.cv {
        add(message!("terminal-highest-cv"), down(cv));
    }
    if let Some(hours) = margin.service_life {
        let life = Argument::Duration(Hours::new(hours), Rounding::Down);
        let limit = &margin.service_life_note;
        let life = message!("terminal-life-and-its-limit", life, limit);
        add(message!("terminal-longest-life"), life.into());
    }
    if let Some(share) = margin.defect_rate {
        add(message!("terminal-expected-defects"), rate(share));
    }
    let shares = shares_of_uncertainty(spec);
    if !shares.is_empty() {
        let shares = list(shares, Separator::Comma);
        add(message!("terminal-uncertainty"), shares);
    }
    if spec.diagnostics.iter().any(Diagnostic::is_open_gap) {
        add(
            message!("terminal-margins-caution"),
            message!("terminal-margins-leave-out-gaps").into(),
        );
    }
    rows
}

/// The margins of load and area take no account of the life checks.
fn with_caveat(value: Message, margin: &Margin) -> Argument {
    if margin.life_checks_left_out.is_empty() {
        return value.into();
    }
    let life_checks = quoted(&margin.life_checks_left_out);
    message!("terminal-margin-caveat", value, life_checks).into()
}

fn shares_of_uncertainty(spec: &Assessment) -> Vec<Message> {
    spec.uncertainty
        .iter()
        .filter(|part| part.share >= LEAST_SHOWN_SHARE)
        .map(|part| {
            let percent = Argument::Number(100.0 * part.share, Rounding::Decimals(0));
            message!("terminal-share-of-uncertainty", name = &part.name, percent)
        })
        .collect()
}

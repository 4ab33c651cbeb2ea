//! Checks that nothing in the environment goes unanswered.

use crate::assessment::{ExposureKind, LinkKind};
use crate::diagnostic::{Code, Key, Problem};
use crate::evaluate::context::Context;
use crate::evaluate::factors::Link;
use crate::evaluate::life::Checked;
use crate::evaluate::service::{Entry, Loading, ROOM, Service};
use crate::spec::Spec;
use crate::text::keyword;
use crate::units::{Celsius, format};

pub const HARMLESS_HUMIDITY: f64 = 60.0;
const HOT_FATIGUE_KELVIN: f64 = 20.0;

/// A factor, a basis or a life check.
struct User<'a> {
    name: &'a str,
    exposure: &'a [String],
    humidity_covered: f64,
}

pub fn run(
    context: &mut Context<'_>,
    spec: &Spec,
    service: &Service,
    links: &[Link],
    lives: &[Checked],
) {
    if spec.strength.is_none() && spec.life.is_empty() {
        return;
    }
    let of_links = links.iter().map(|link| User {
        name: link.name(),
        exposure: &link.result.exposure,
        humidity_covered: link.humidity_covered,
    });
    let of_lives = lives.iter().map(|life| User {
        name: life.key.last(),
        exposure: &life.pace.loading.names,
        humidity_covered: if life.pace.model.humidity.is_some() {
            100.0
        } else {
            0.0
        },
    });
    let all: Vec<User<'_>> = of_links.chain(of_lives).collect();
    for (name, entry) in &service.entries {
        let users: Vec<&User<'_>> = all
            .iter()
            .filter(|user| user.exposure.contains(name))
            .collect();
        let names: Vec<String> = users.iter().map(|user| user.name.to_owned()).collect();
        context.judge(
            Code::UncoveredExposure,
            &entry.key,
            uncovered(entry, &users),
            format!("answered by {}", crate::text::quoted_list(&names)),
        );
        context
            .result
            .environment
            .entry(name.clone())
            .or_default()
            .covered_by = names;
    }
    if spec.strength.is_some() {
        hot_fatigue(context, service, links);
    }
}

fn uncovered(entry: &Entry, users: &[&User<'_>]) -> Option<Problem> {
    let (name, kind) = (entry.key.last(), entry.summary.kind);
    let otherwise = format!(
        "a declared one with `exposure = [{name:?}]`; or, if it is harmless, waive \"uncovered-exposure:{name}\" with \
         the reason"
    );
    if users.is_empty() {
        let method = match kind {
            ExposureKind::Cycle => "a `thermal-cycling`",
            ExposureKind::Load => "a `fatigue`",
            _ => "an `ageing`",
        };
        return Some(Problem::new(
            format!(
                "no factor, basis or life check answers the {} `{name}`",
                keyword(kind)
            ),
            format!("add {method} factor, or {otherwise}"),
        ));
    }
    let humidity = entry.summary.max_humidity.filter(|humidity| {
        *humidity > HARMLESS_HUMIDITY && users.iter().all(|user| user.humidity_covered < *humidity)
    })?;
    Some(Problem::new(
        format!(
            "`{name}` reaches {} % RH, and no model takes humidity in",
            format::up(humidity)
        ),
        format!("add a `humidity` term, a `diffusion` factor, or {otherwise}"),
    ))
}

fn hot_fatigue(context: &mut Context<'_>, service: &Service, links: &[Link]) {
    let (Some((_, load)), Some((_, hottest))) =
        (service.of_kind(&[ExposureKind::Load]).next(), service.range)
    else {
        return;
    };
    let coolest = links
        .iter()
        .filter(|link| link.kind == LinkKind::Factor)
        .filter_map(|link| Some((link.fatigue_temperature?, &link.key)))
        .min_by(|a, b| a.0.total_cmp(&b.0));
    let declaring = links.iter().find(|link| {
        link.result
            .exposure
            .iter()
            .any(|name| name == load.key.last())
    });
    let (tested, key): (f64, &Key) =
        coolest.unwrap_or((ROOM.get(), declaring.map_or(&load.key, |link| &link.key)));
    let has_hot_basis = links
        .iter()
        .any(|link| link.replaces.iter().any(|name| name == "temperature"));
    let problem = (hottest > tested + HOT_FATIGUE_KELVIN + 1e-9 && !has_hot_basis).then(|| {
        let message = format!(
            "fatigue is known at {} and the joint gets as hot as {}, where creep adds to it",
            Celsius::new(tested),
            Celsius::new(hottest)
        );
        Problem::new(
            message,
            format!(
                "test fatigue at {}, and add it under [bases] with `replaces = [\"temperature\", \"fatigue\"]`",
                Celsius::new(hottest)
            ),
        )
    });
    context.judge(
        Code::HotFatigue,
        key,
        problem,
        if has_hot_basis {
            "a basis replaces `temperature`"
        } else {
            "the fatigue tests were hot enough"
        },
    );
}

/// For what uses all phases because its `exposure` is left out.
pub fn time_accounted_for(context: &mut Context<'_>, service: &Service, loading: &Loading) {
    let share = loading
        .entries(service)
        .filter_map(|entry| entry.summary.hours)
        .sum::<f64>()
        / service.life.get();
    let problem = (share < 0.995).then(|| {
        let message = format!(
            "the phases fill only {} % of the service life, so `{}` takes the rest as harmless",
            format::down(100.0 * share),
            loading.key.last()
        );
        Problem::new(
            message,
            "add a phase for the rest of the time; or, to show that this is meant, name the phases in `exposure`",
        )
    });
    context.judge(
        Code::UnaccountedTime,
        &loading.key,
        problem,
        "the phases fill the service life",
    );
}

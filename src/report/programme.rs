//! A test programme for a terminal.

use super::messages;
use super::terminal::{BOLD, columns, plan_row};
use crate::evaluate::programme::{HeatTest, Programme};
use crate::text::one_line;
use crate::units::format::{number, up};
use crate::units::{Celsius, HOURS_PER_DAY, Hours};

fn temperatures(values: &[f64]) -> String {
    values
        .iter()
        .map(|value| Celsius::new(*value).to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

fn days(hours: f64) -> String {
    format!("{} days", up(hours / HOURS_PER_DAY))
}

pub fn text(programme: &Programme) -> String {
    let mut blocks: Vec<String> = programme
        .diagnostics
        .iter()
        .map(messages::diagnostic)
        .collect();
    let Some(life) = programme.service_life else {
        return blocks.join("\n");
    };
    let name = one_line(programme.title.as_ref().unwrap_or(&programme.path));
    blocks.push(format!(
        "{BOLD}Tests for {name}{BOLD:#}, with a service life of {}\n",
        Hours::new(life)
    ));
    let unit = programme.unit.as_deref().unwrap_or_default();
    let line = |text: String| vec![vec![text]];
    let strength = format!(
        "{} specimens at room temperature, and never fewer than {}",
        programme.recommended_specimens, programme.least_specimens
    );
    let range = programme.temperature_range.map_or(
        "add `temperature_range` to [environment] to see which to cover".to_owned(),
        |(cold, hot)| {
            let cover = if cold < hot {
                format!("cover {} to {}: ", Celsius::new(cold), Celsius::new(hot))
            } else {
                String::new()
            };
            format!(
                "{cover}5 specimens each at {}",
                temperatures(&programme.temperatures)
            )
        },
    );
    let fatigue = programme.fatigue.iter().map(|(name, test)| {
        let stress = test.stress.map_or(String::new(), |stress| {
            format!(" of up to {} {unit}", number(stress))
        });
        vec![
            name.clone(),
            format!("{} cycles{stress} in service", number(test.service_cycles)),
            format!(
                "S–N curve to {} cycles, 15 specimens each at {}",
                up(test.test_cycles),
                temperatures(&test.temperatures)
            ),
        ]
    });
    let cycling = programme.cycling.iter().map(|(name, test)| {
        let service = format!(
            "{:.0} cycles from {} to {} in service",
            (test.service_cycles - 1e-9).ceil(),
            Celsius::new(test.low),
            Celsius::new(test.high)
        );
        vec![
            name.clone(),
            service,
            format!(
                "test to {} cycles, 5 specimens each at 0 and four more counts",
                up(test.test_cycles)
            ),
        ]
    });
    let sections = [
        ("Initial strength", line(strength)),
        ("Strength against temperature", line(range)),
        ("Fatigue", fatigue.collect()),
        ("Thermal cycling", cycling.collect()),
        (
            "Heat ageing",
            programme
                .heat
                .as_ref()
                .map(|heat| heat_rows(heat, programme.glass_transition))
                .unwrap_or_default(),
        ),
        ("Humidity", humidity_rows(programme.humidity)),
        (
            "Plans in the spec",
            programme.plan.iter().map(plan_row).collect(),
        ),
    ];
    blocks.extend(
        sections
            .iter()
            .filter(|section| !section.1.is_empty())
            .map(|(heading, rows)| format!("{BOLD}{heading}{BOLD:#}\n{}", columns(rows))),
    );
    blocks.join("\n")
}

fn heat_rows(heat: &HeatTest, glass: Option<f64>) -> Vec<Vec<String>> {
    let service = format!(
        "{:.0} days",
        (heat.service_hours / HOURS_PER_DAY - 1e-9).ceil()
    );
    let mut lines = vec![match heat.threshold {
        Some(threshold) if heat.ovens.is_empty() => format!(
            "no phase or series reaches T_g − 20 K = {}, so Haraga asks for no dry-heat test",
            Celsius::new(threshold)
        ),
        Some(threshold) => format!(
            "{service} at or above T_g − 20 K = {}; by the ten-degree rule, any one of these stands for them:",
            Celsius::new(threshold)
        ),
        None => format!(
            "without `glass_transition`, all {service} count; by the ten-degree rule, any one of these stands for \
             them:"
        ),
    }];
    lines.extend(heat.ovens.iter().map(|oven| {
        let above = if glass.is_some_and(|glass| oven.temperature > glass) {
            ", above T_g"
        } else {
            ""
        };
        format!(
            "  {} ({} h) at {}{above}",
            days(oven.hours),
            up(oven.hours),
            Celsius::new(oven.temperature)
        )
    }));
    if !heat.ovens.is_empty() {
        lines.push(
            "to fit the activation energy, run three or more of them, with 5 specimens at each of four times and 10 \
             controls"
                .to_owned(),
        );
    }
    lines.into_iter().map(|line| vec![line]).collect()
}

fn humidity_rows(highest: Option<f64>) -> Vec<Vec<String>> {
    let need = match highest {
        Some(humidity) if humidity > 60.0 => {
            format!(
                "the service reaches {} % RH, so damp heat or water uptake must be tested",
                up(humidity)
            )
        }
        Some(humidity) => format!("the service stays at or below {} % RH", up(humidity)),
        None => "the spec gives no humidity; above 60 % RH, it must be tested".to_owned(),
    };
    let warning = [
        "warning: vary humidity apart from temperature, with two humidities at one temperature at least.",
        "At one relative humidity a hotter test is also a wetter one, and the activation energy is only apparent.",
    ];
    std::iter::once(need)
        .chain(warning.map(str::to_owned))
        .map(|line| vec![line])
        .collect()
}

//! Assessments for a terminal. The stream that prints them drops the colours where they do not belong.

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::{messages, wording};
use crate::assessment::{Assessment, Basis, LinkKind, Plan, Verdict};
use crate::text::{counted, keyword, one_line};
use crate::units::format::{self, down, number, up};

pub(super) const BOLD: Style = Style::new().bold();

pub(super) fn painted(verdict: Verdict, text: &str) -> String {
    let style = if verdict == Verdict::Pass {
        AnsiColor::Green
    } else {
        AnsiColor::Red
    }
    .on_default()
    .bold();
    format!("{style}{text}{style:#}")
}

/// Indented columns, aligned for wide characters too.
pub(super) fn columns(rows: &[Vec<String>]) -> String {
    let rows: Vec<Vec<String>> = rows
        .iter()
        .map(|row| row.iter().map(|cell| one_line(cell)).collect())
        .collect();
    let count = rows.iter().map(Vec::len).max().unwrap_or_default();
    let widths: Vec<usize> = (0..count)
        .map(|column| {
            rows.iter()
                .filter_map(|row| Some(row.get(column)?.width()))
                .max()
                .unwrap_or_default()
        })
        .collect();
    let line = |row: &Vec<String>| {
        let cells: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{cell}{}", " ".repeat(width + 3 - cell.width())))
            .collect();
        format!("  {}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}

pub fn assessments(specs: &[Assessment]) -> String {
    let mut parts: Vec<String> = specs.iter().map(assessment).collect();
    if specs.len() > 1 {
        let unwell = specs
            .iter()
            .filter(|spec| spec.verdict != Verdict::Pass)
            .map(|spec| {
                format!(
                    "  {} {}\n",
                    painted(spec.verdict, wording::badge(spec)),
                    one_line(&spec.path)
                )
            });
        parts.push(format!(
            "{BOLD}{}{BOLD:#}\n{}",
            wording::tally(specs.iter().map(|spec| spec.verdict)),
            unwell.collect::<String>()
        ));
    }
    if let Some(first) = specs
        .iter()
        .flat_map(|spec| spec.errors().chain(spec.open_warnings()))
        .next()
    {
        parts.push(format!(
            "For more on a code, run for example `bondlife explain {}`.\n",
            first.code.name()
        ));
    }
    parts.join("\n")
}

/// The verdict comes last, where the eye lands when the output ends.
fn assessment(spec: &Assessment) -> String {
    let mut blocks: Vec<String> = spec.diagnostics.iter().map(messages::diagnostic).collect();
    blocks.push(verdict_lines(spec));
    if spec.verdict != Verdict::Error {
        let tables = [
            chain(spec),
            lives(spec),
            spec.plan.iter().map(plan_row).collect(),
            margins(spec),
        ];
        blocks.extend(
            tables
                .iter()
                .filter(|rows| !rows.is_empty())
                .map(|rows| columns(rows)),
        );
    }
    blocks.join("\n")
}

pub fn verdict_lines(spec: &Assessment) -> String {
    let title = spec
        .title
        .as_ref()
        .map_or(String::new(), |title| format!("  {}", one_line(title)));
    let (open, waived) = (
        spec.open_warnings().count(),
        spec.diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.waived)
            .count(),
    );
    let warnings = [
        (open > 0).then(|| format!("; {}", counted(open, "open warning"))),
        (waived > 0).then(|| format!("; {waived} waived")),
    ];
    let reasons: String = spec
        .reasons
        .iter()
        .filter(|_| spec.verdict == Verdict::Fail)
        .map(|reason| format!("  fails: {}\n", one_line(reason)))
        .collect();
    format!(
        "{} {}{title}\n  {BOLD}{}{BOLD:#}{}\n{reasons}",
        painted(spec.verdict, wording::badge(spec)),
        one_line(&spec.path),
        one_line(&wording::headline(spec)),
        warnings.into_iter().flatten().collect::<String>(),
    )
}

/// One column for each basis.
fn chain(spec: &Assessment) -> Vec<Vec<String>> {
    let (Some(strength), Some(dispersion), Some(unit)) =
        (&spec.strength, &spec.dispersion, &spec.unit)
    else {
        return Vec::new();
    };
    let mut bases: Vec<(&String, &Basis)> = spec.bases.iter().collect();
    bases.sort_by_key(|(_, basis)| basis.factor.is_some());
    let row = |label: String, cell: &dyn Fn(&Basis) -> String, note: String| {
        [
            vec![label],
            bases.iter().map(|(_, basis)| cell(basis)).collect(),
            vec![note],
        ]
        .concat()
    };
    let heading = |name: &String| {
        if spec.governing_basis.as_ref() == Some(name) && bases.len() > 1 {
            format!("{name} (governs)")
        } else {
            name.clone()
        }
    };
    let specimens = strength
        .specimens
        .map_or("declared".to_owned(), |count| counted(count, "specimen"));
    let mut rows = vec![
        std::iter::once("basis".to_owned())
            .chain(bases.iter().map(|(name, _)| heading(name)))
            .collect(),
        row(
            format!("F_μR0 ({unit})"),
            &|_| number(strength.mean),
            format!("{specimens}, CV {}", format::significant(strength.cv, 3)),
        ),
    ];
    let mut links: Vec<(LinkKind, &String)> = bases
        .iter()
        .flat_map(|(_, basis)| &basis.links)
        .map(|link| (link.kind, &link.name))
        .collect();
    links.sort();
    links.dedup();
    for (kind, name) in links {
        let note = match kind {
            LinkKind::Scatter => format!(
                "k = {}, z = {}",
                number(dispersion.scatter_growth),
                number(dispersion.z)
            ),
            LinkKind::Temperature => spec
                .temperature
                .as_ref()
                .and_then(|temperature| temperature.at)
                .map_or("declared".to_owned(), |at| {
                    format!("at {}", crate::units::Celsius::new(at))
                }),
            LinkKind::Factor => spec
                .factors
                .get(name)
                .map(|factor| keyword(factor.method).to_owned())
                .unwrap_or_default(),
            LinkKind::Basis => spec
                .bases
                .get(name)
                .and_then(|basis| basis.factor.as_ref())
                .map(|factor| keyword(factor.method).to_owned())
                .unwrap_or_default(),
        };
        let value = |basis: &Basis| {
            basis
                .links
                .iter()
                .find(|link| (link.kind, &link.name) == (kind, name))
                .map_or("–".to_owned(), |link| number(link.value))
        };
        rows.push(row(format!("× {} {name}", kind.symbol()), &value, note));
    }
    rows.push(row(
        format!("= F_y ({unit})"),
        &|basis| down(basis.effective_strength),
        String::new(),
    ));
    rows.push(row(
        "S_y".to_owned(),
        &|basis| format::against(basis.safety_factor, spec.minimum()),
        format!(
            "P_max = {} {unit}",
            number(spec.max_load.unwrap_or_default())
        ),
    ));
    if spec.safety_factor_lower.is_some() {
        rows.push(row(
            "lower bound".to_owned(),
            &|basis| {
                format::against(
                    basis.safety_factor_lower.unwrap_or_default(),
                    spec.minimum(),
                )
            },
            String::new(),
        ));
    }
    rows
}

fn lives(spec: &Assessment) -> Vec<Vec<String>> {
    let heading = [
        "life check",
        "required",
        "life at R",
        "lower bound",
        "median",
        "model",
    ]
    .map(str::to_owned)
    .to_vec();
    let rows = spec.life.iter().flat_map(|(name, life)| {
        let shown = |value: Option<f64>| {
            value.map_or("unlimited".to_owned(), |value| {
                wording::amount(value, &life.unit, down)
            })
        };
        let own = vec![
            name.clone(),
            wording::amount(life.required, &life.unit, number),
            shown(life.quantile),
            shown(life.quantile_lower),
            shown(life.median),
            life.fit.label.clone(),
        ];
        let predictions = life.predictions.iter().map(move |at| {
            vec![
                "  prediction".to_owned(),
                String::new(),
                shown(at.quantile),
                String::new(),
                shown(at.median),
                format!("at {}", at.conditions),
            ]
        });
        std::iter::once(own).chain(predictions)
    });
    if spec.life.is_empty() {
        Vec::new()
    } else {
        std::iter::once(heading).chain(rows).collect()
    }
}

pub(super) fn plan_row((name, plan): (&String, &Plan)) -> Vec<String> {
    let length = plan
        .duration
        .map(|hours| format!("{} h", up(hours)))
        .or(plan
            .cycles
            .map(|cycles| format!("{} cycles", up(cycles.ceil()))))
        .unwrap_or_default();
    let factor = plan
        .acceleration_factor
        .map_or("the service does no damage".to_owned(), |factor| {
            format!("acceleration factor {}", down(factor))
        });
    vec![
        format!("plan {name}"),
        format!("{length} at {}", plan.conditions),
        factor,
    ]
}

fn margins(spec: &Assessment) -> Vec<Vec<String>> {
    let Some(margin) = &spec.margin else {
        return Vec::new();
    };
    let shares = spec
        .uncertainty
        .iter()
        .filter(|part| part.share >= 0.05)
        .map(|part| format!("{} {:.0} %", part.name, 100.0 * part.share));
    let caveat = match &margin.life_checks_left_out[..] {
        [] => String::new(),
        names => format!(
            " for S_y alone; {} may fail sooner",
            crate::text::quoted_list(names)
        ),
    };
    let load = margin.max_load.zip(spec.unit.as_ref());
    let rows = [
        (
            "highest load",
            load.map(|(load, unit)| format!("{} {unit}{caveat}", down(load))),
        ),
        (
            "smallest area",
            margin
                .area_ratio
                .map(|ratio| format!("{} % of the design's{caveat}", up(100.0 * ratio))),
        ),
        (
            "longest life",
            margin.service_life.map(|hours| {
                format!(
                    "{}: {}",
                    format::duration(hours, down),
                    margin.service_life_note
                )
            }),
        ),
        ("expected defects", margin.defect_rate.map(format::rate)),
        (
            "uncertainty",
            Some(shares.collect::<Vec<_>>().join(", ")).filter(|text| !text.is_empty()),
        ),
    ];
    rows.into_iter()
        .filter_map(|(label, value)| Some(vec![label.to_owned(), value?]))
        .collect()
}

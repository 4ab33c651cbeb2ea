//! Checks on the initial strength.

use super::{show_probability, significance};
use crate::diagnostic::{Code, Key, Problem};
use crate::evaluate::context::{Context, Finding};
use crate::evaluate::service::Service;
use crate::evaluate::strength::Initial;
use crate::physics::conditions::Variable;
use crate::spec::Role;
use crate::stats::sample::{self, Summary};
use crate::stats::{normal, range};
use crate::table::Table;
use crate::units::format::{self, number};

const ENOUGH_SPECIMENS: usize = 15;
const HIGHEST_CV: f64 = 0.10;

/// The checks that need only the mean, the scatter and the count.
pub fn summary(context: &mut Context<'_>, initial: &Initial, service: &Service, is_declared: bool) {
    let key = Key::of("strength");
    match initial.specimens {
        Some(count) => {
            let few = (count < ENOUGH_SPECIMENS).then(|| {
                Problem::new(
                    format!("the initial strength rests on only {count} specimens"),
                    "test at least 15, and better 25: D_y is very sensitive to their scatter",
                )
            });
            context.judge(Code::FewSpecimens, &key, few, format!("{count} specimens"));
        }
        None => context.check(
            Code::FewSpecimens,
            &key,
            Finding::NotRun("`specimens` is not given".to_owned()),
        ),
    }
    let scatter = format!("CV_0 is {}", format::up(initial.cv));
    let high = (initial.cv > HIGHEST_CV).then(|| {
        Problem::new(
            format!("{scatter}, above the 0.10 of a controlled process"),
            "look for adhesive failure, voids or uneven surface treatment, and mend the process first",
        )
    });
    context.judge(Code::HighScatter, &key, high, scatter);
    let dispersion = initial.dispersion(service.defect_rate);
    let exhausted = (dispersion <= 0.0).then(|| {
        let most =
            format::down(-1.0 / (normal::quantile(service.defect_rate) * initial.scatter_growth));
        let message = format!(
            "D_y is {}: at this reliability the scatter leaves no strength, so S_y is 0",
            number(dispersion)
        );
        Problem::new(
            message,
            format!("bring CV_0 well below {most}; a larger bond does not help"),
        )
    });
    context.judge(
        Code::ScatterExhaustsStrength,
        &key,
        exhausted,
        format!("D_y is {}", number(dispersion)),
    );
    for code in [Code::NonNormal, Code::Outlier, Code::BatchEffect]
        .into_iter()
        .filter(|_| is_declared)
    {
        context.check(
            code,
            &key,
            Finding::NotRun("the strength is declared".to_owned()),
        );
    }
}

/// The checks that need the single results; `sorted` holds them in order.
pub fn specimens(context: &mut Context<'_>, table: &Table, sorted: &[f64], key: &Key) {
    let normality = if sorted.len() >= 4 {
        Ok(sample::anderson_darling(sorted))
    } else {
        Err("fewer than 4 specimens")
    };
    significance(
        context,
        Code::NonNormal,
        key,
        normality,
        0.05,
        |probability| {
            Problem::new(
                format!(
                    "the initial strengths are not normally distributed (Anderson–Darling, {probability})"
                ),
                "look at the probability plot and the fracture surfaces for two failure modes or batches; D_y assumes one \
             normal population",
            )
        },
    );
    context.check(Code::Outlier, key, outlier(table));
    let strengths = table.column(Role::Strength);
    let mut batches = vec![Vec::new(); table.batches.len()];
    table
        .column(Role::Batch)
        .iter()
        .zip(strengths)
        .for_each(|(batch, strength)| batches[*batch as usize].push(*strength));
    let batches: Vec<Summary> = batches.into_iter().map(Summary::of).collect();
    let differ = sample::groups_differ(&batches)
        .ok_or("needs a `batch` column with two batches and replicates");
    significance(
        context,
        Code::BatchEffect,
        key,
        differ,
        0.01,
        |probability| {
            let (low, high) = range(batches.iter().map(|batch| batch.mean)).unwrap_or_default();
            let message = format!(
                "the batches differ: their means run from {} to {} ({probability})",
                number(low),
                number(high)
            );
            Problem::new(
                message,
                "find the cause; until then, select the weakest batch with `where`",
            )
        },
    );
    for role in [Role::Time, Role::Cycles, Role::Temperature] {
        let differs = |(low, high): (f64, f64)| {
            if role == Role::Temperature {
                Variable::Temperature.differs(low, high - 3.0)
            } else {
                low == 0.0 && high > 0.0
            }
        };
        if range(
            table
                .column(role)
                .iter()
                .copied()
                .filter(|value| !value.is_nan()),
        )
        .is_some_and(differs)
        {
            let help = format!(
                "keep the unexposed specimens at room temperature, like `where = {{ {} = {} }}`",
                role.name(),
                if role == Role::Temperature { 23 } else { 0 }
            );
            context.judge(
                Code::IgnoredVariable,
                key,
                Some(Problem::new(
                    format!(
                        "the initial specimens differ in `{}`, yet are pooled",
                        role.name()
                    ),
                    help,
                )),
                "",
            );
        }
    }
}

fn outlier(table: &Table) -> Finding {
    let strengths = table.column(Role::Strength);
    if strengths.len() < 3 {
        return Finding::NotRun("fewer than 3 specimens".to_owned());
    }
    let (row, probability) = sample::most_extreme(strengths);
    if probability >= 0.05 {
        return Finding::Passed(show_probability(probability));
    }
    let unit = crate::evaluate::samples::dimension_of(table, Role::Strength).symbol();
    let message = format!(
        "the strength {} {unit} stands apart from the others ({}); it stays in",
        format::exact(strengths[row]),
        show_probability(probability)
    );
    let help = "check that specimen's record and fracture surface; remove it only for a fault that production cannot have";
    Finding::Raised(
        Problem::new(message, help)
            .coded(Code::Outlier)
            .at(table.place(row)),
    )
}

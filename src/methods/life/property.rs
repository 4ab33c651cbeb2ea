//! Life until a property reaches a limit, from measurements after ageing (Material Stage, section 2.3).

use super::fitted::{CountedIn, Evidence, Fitted, Measured};
use crate::diagnostic::{Code, Fallible, Findings, diagnostic, problem};
use crate::fit::strengths::StrengthData;
use crate::fit::{Fits, Setup};
use crate::methods::ageing::{self, LossFreeTest};
use crate::methods::controls::starts_below;
use crate::methods::figures::Quantity;
use crate::methods::limit::Limit;
use crate::methods::measurements::Measurements;
use crate::physics::conditions::Conditions;
use crate::policy;
use crate::spec::raw::Role;
use crate::spec::valid::{EndPoint, Joint, LifeCheck, Property, Tests};
use crate::table::records::Reader;
use crate::units::Dimension;

pub(super) fn read_and_fit(
    check: &LifeCheck,
    given: &Property,
    joint: &Joint,
    reader: &mut Reader<'_>,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let tests = Tests {
        data: given.data.clone(),
        settings: check.settings,
    };
    let specimens = ageing::read_aged(&tests, Role::Property, reader)?;
    let setup = Setup {
        path: given.path,
        ..Setup::new(&check.key, &ageing::CANDIDATES, check.settings)
    };
    let mut measured = Measurements::new(
        setup,
        &specimens,
        Conditions::default(),
        None,
        joint,
        findings,
    )?;
    let mut limit = match given.end {
        EndPoint::Share(share) => Limit {
            end: given.end,
            is_rising: share > 1.0,
        },
        EndPoint::Value(written) => {
            let value = specimens
                .in_unit_of_rows(written)
                .map_err(|error| error.on(&check.key.join("limit")))?;
            Limit {
                end: EndPoint::Value(value),
                is_rising: value > first_mean(&measured.data),
            }
        }
    };
    measured.data.is_rising = limit.is_rising;
    measured.allow_for_post_cure(findings);
    require_a_trend(&measured)?;
    let Measurements {
        mut data,
        setup,
        sample,
        dimension,
        uncured,
        ..
    } = measured;
    let tasks = setup.tasks(joint, findings)?;
    let mut fits = Fits::new(&data, tasks.clone());
    if let Some(controls) = data
        .controls()
        .filter(|_| fits.best().is_some_and(|fit| starts_below(&data, fit)))
    {
        // The change before the first measurement counts towards the limit, although no curve follows it.
        if let EndPoint::Share(share) = limit.end {
            limit.end = EndPoint::Value(share * controls.summary().mean);
        }
        findings.assume(
            &check.key,
            problem!("property-changes-at-once", name = setup.name()),
        );
        data = data.only(|cell| cell.is_aged());
        fits = Fits::new(&data, tasks);
    }
    let is_retention =
        specimens.is_of_strengths() && dimension == Dimension::Percent && uncured.is_none();
    let quantity = if specimens.is_of_strengths() {
        Quantity::strength(dimension)
    } else {
        Quantity::property(specimens.header(), specimens.unit())
    };
    Ok(Fitted {
        setup,
        fits,
        medians: None,
        evidence: Evidence::Property(Box::new(Measured {
            data,
            sample,
            quantity,
            dimension,
            limit,
            index_time: given.index_time,
            unaged: (is_retention && matches!(limit.end, EndPoint::Share(share) if share < 1.0))
                .then_some(100.0),
            uncured: uncured
                .filter(|_| matches!(given.end, EndPoint::Value(_)))
                .map(|controls| controls.summary()),
        })),
        counted_in: CountedIn::Hours,
        stress_dimension: joint.strength_dimension(),
        load_ratio: None,
    })
}

/// Of the controls, or else of the first age at the mildest condition.
fn first_mean(data: &StrengthData) -> f64 {
    data.controls()
        .or(data.cells.first())
        .map_or(f64::NAN, |cell| cell.summary().mean)
}

/// A curve through noise could promise any life.
fn require_a_trend(measured: &Measurements) -> Fallible<()> {
    let Measurements { data, setup, .. } = measured;
    let is_rising = data.is_rising;
    if data.aged().next().is_none() {
        return Err(diagnostic!(Code::NotIdentifiable, "only-controls"));
    }
    if is_rising && data.cells.iter().any(|cell| cell.values().contains(&0.0)) {
        return Err(diagnostic!(
            Code::NotIdentifiable,
            "property-rises-from-zero"
        ));
    }
    let mirrored = data.mirrored();
    let (towards, away) = if is_rising {
        (&mirrored, data)
    } else {
        (data, &mirrored)
    };
    let has_trend = |data: &StrengthData| data.fall_probability() < policy::HIGHLY_SIGNIFICANT;
    if !has_trend(towards) {
        return Err(if has_trend(away) {
            diagnostic!(
                Code::NotIdentifiable,
                "property-leaves-its-limit",
                is_rising,
                start = first_mean(data)
            )
        } else {
            diagnostic!(Code::NotIdentifiable, "property-does-not-change")
        });
    }
    let is_steady = |test: LossFreeTest| {
        test.is_below_a_loss && test.lowest_ratio(test.line) >= policy::LEAST_RETENTION
    };
    if !ageing::is_acceleration_known(&setup.settings)
        && LossFreeTest::beside_a_trend(towards).is_some_and(is_steady)
    {
        return Err(diagnostic!(
            Code::NotIdentifiable,
            "property-changes-in-one-oven"
        ));
    }
    Ok(())
}

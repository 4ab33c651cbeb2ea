//! Says how the values of a file become those that are fitted.

use crate::message::{Message, exact, message};
use crate::spec::raw::{Measure, Role};
use crate::spec::valid::Joint;
use crate::table::records::Original;
use crate::units::{Dimension, SquareMillimetres, Unit};

/// The role whose values are set against the loads of the service. Aged strengths are only set against each other.
pub(super) fn load_role(original: &Original) -> Option<Role> {
    if matches!(original.key.first(), "strength" | "temperature") {
        return Some(Role::Strength);
    }
    original.table.has(Role::Stress).then_some(Role::Stress)
}

pub(super) fn size_roles(original: &Original, joint: &Joint) -> &'static [Role] {
    let has_forces = original
        .table
        .dimensions
        .values()
        .any(|dimension| *dimension == Dimension::Force);
    let keeps_forces = joint.load_dimension == Some(Dimension::Force) && joint.area.is_none();
    if has_forces && !keeps_forces {
        original.size_roles(joint.load_dimension == Some(Dimension::ForcePerWidth))
    } else {
        &[]
    }
}

pub(super) fn all(original: &Original, joint: &Joint) -> Vec<Message> {
    let table = &original.table;
    let mut sentences: Vec<Message> = Vec::new();
    for sentence in table
        .dimensions
        .keys()
        .filter_map(|role| of_unit(original, *role))
    {
        if !sentences.contains(&sentence) {
            sentences.push(sentence);
        }
    }
    sentences.extend(of_areas(original, joint));
    let upper_limits = [Role::TimeUpper, Role::CyclesUpper].map(|role| table.column(role));
    let remarks = [
        (
            table.measure == Some(Measure::Amplitude),
            message!("conversion-amplitude"),
        ),
        (
            table.measure == Some(Measure::Range),
            message!("conversion-range"),
        ),
        (
            table.has(Role::LoadRatio),
            message!("conversion-load-ratios"),
        ),
        (table.has(Role::Mass), message!("conversion-mass")),
        (original.is_summary(), message!("conversion-summary")),
        (
            upper_limits.concat().contains(&f64::INFINITY),
            message!("conversion-run-outs"),
        ),
    ];
    sentences.extend(
        remarks
            .into_iter()
            .filter_map(|(applies, remark)| applies.then_some(remark)),
    );
    sentences
}

fn of_unit(original: &Original, role: Role) -> Option<Message> {
    let own = original.unit_of(role);
    match own.unit.dimension {
        dimension if own.unit == Unit::base(dimension) => None,
        Dimension::Temperature => Some(message!("conversion-temperature")),
        dimension => Some(message!(
            "conversion-unit",
            from = own.spelling,
            factor = exact(own.unit.to_base(1.0)),
            to = dimension.symbol()
        )),
    }
}

/// From a specimen's force or stress to the joint's.
pub(super) fn of_areas(original: &Original, joint: &Joint) -> Vec<Message> {
    let area_of_joint = joint.area.map(SquareMillimetres::get).map(exact);
    let to = joint.strength_dimension();
    let to_joint = area_of_joint
        .clone()
        .filter(|_| to == Dimension::Force)
        .map(|area| message!("conversion-to-joint", area));
    let role = load_role(original);
    if !size_roles(original, joint).is_empty() {
        return std::iter::once(message!("conversion-own-size"))
            .chain(role.and(to_joint))
            .collect();
    }
    let Some(own) = role.map(|role| original.unit_of(role)) else {
        return Vec::new();
    };
    let from = own.unit.dimension;
    let Ok(scale) = joint.conversion(from, to, original.specimen_area) else {
        return Vec::new();
    };
    let mut sentences: Vec<Message> = match (from, to, original.specimen_area) {
        (Dimension::Force, _, Some(area)) => std::iter::once(message!(
            "conversion-specimen-area",
            area = exact(area.get())
        ))
        .chain(to_joint)
        .collect(),
        _ if from == to => return Vec::new(),
        (Dimension::Force, ..) => {
            Vec::from_iter(area_of_joint.map(|area| message!("conversion-joint-area", area)))
        }
        _ => Vec::from_iter(to_joint),
    };
    sentences.push(message!(
        "conversion-in-all",
        from = own.spelling,
        factor = scale * own.unit.to_base(1.0),
        to = to.symbol()
    ));
    sentences
}

//! Brings a table's loads into the dimension in which they are compared.

use crate::diagnostic::{Code, Fallible, Finding, Findings, diagnostic, problem};
use crate::spec::valid::Joint;
use crate::table::records::Origin;
use crate::units::Dimension;

/// What turns the table's values of the dimension `from` into `to`.
pub fn scale_to(
    origin: &Origin,
    from: Dimension,
    to: Dimension,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<f64> {
    let key = &origin.key;
    let scale = joint.conversion(from, to, origin.specimen_area);
    let scale = scale.map_err(|error| error.on(key))?;
    if from != Dimension::Force || origin.specimen_area.is_some() || origin.has_own_areas() {
        return Ok(scale);
    }
    if to == Dimension::Stress {
        if let Some(header) = origin.area_column() {
            return Err(diagnostic!(Code::Unit, "forces-have-own-area", header, key).on(key));
        }
        findings.assume(
            key,
            problem!("forces-over-joint-area", key, area = 1.0 / scale),
        );
    }
    if joint.knows_an_area || origin.area_column().is_some() {
        let warning = problem!("specimen-area-unknown", key);
        findings.record(Code::SpecimenAreaUnknown, key, Finding::Warned(warning));
    }
    Ok(scale)
}

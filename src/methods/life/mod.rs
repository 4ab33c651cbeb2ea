//! Life checks: does the share R outlive the service?

mod ending;
mod fitted;
mod in_service;
mod lives;
mod property;
mod review;
mod shown_end;

pub use fitted::Fitted;
pub use in_service::{Applied, apply};

use crate::diagnostic::{Fallible, Findings};
use crate::spec::valid::{Joint, LifeCheck, LifeEvidence};
use crate::table::records::Reader;

pub fn read_and_fit(
    given: &LifeCheck,
    joint: &Joint,
    reader: &mut Reader<'_>,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    match &given.evidence {
        LifeEvidence::Data(data) => {
            lives::fit_lives(given, &lives::read(given, data, reader)?, joint, findings)
        }
        LifeEvidence::Reference(known) => lives::anchor_models(given, known, joint, findings),
        LifeEvidence::Property(property) => {
            property::read_and_fit(given, property, joint, reader, findings)
        }
    }
}

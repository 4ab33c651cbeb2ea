//! The reader's results, as the types that fits and the service take.

mod conditions;
mod logs;
mod modes;
mod origin;
mod original;
mod parts;
mod provenance;
mod reader;
mod specimens;

pub use logs::{ClimateLog, LoadHistory};
pub use modes::{ModeGroup, mode_groups};
pub use origin::{Origin, SampleId};
pub use original::{Original, OwnUnit};
pub use provenance::{Input, Provenance};
pub use reader::{Columns, Reader};
pub use specimens::{ExposedSpecimens, Lives, Measurement, Strengths};

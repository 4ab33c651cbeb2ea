//! The reader's results, as the types that fits and the service take.

mod logs;
mod origin;
mod parts;
mod provenance;
mod reader;
mod specimens;

pub use logs::{ClimateLog, LoadHistory};
pub use origin::{Origin, SampleId};
pub use provenance::{Input, Provenance};
pub use reader::{Columns, Reader};
pub use specimens::{ExposedSpecimens, Lives, Strengths};

//! Even a bug that one spec meets must not stop the others, or let that one pass.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::diagnostic::{Code, Diagnostic, Place, Problem, problem};

/// `cause` is what a panic carried.
pub fn internal_error(cause: &(dyn Any + Send)) -> Problem {
    let owned = cause.downcast_ref::<String>().map(String::as_str);
    let cause = owned.or(cause.downcast_ref::<&str>().copied());
    problem!("internal-error", cause = cause.unwrap_or_default())
}

/// The result of `work`, or the error of the spec at `path` if that panics.
pub(super) fn guarded<T>(path: &str, work: impl FnOnce() -> T) -> Result<T, Box<Diagnostic>> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|cause| {
        internal_error(&*cause)
            .coded(Code::Incomplete)
            .at(Place::file(path))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostic::Level;

    #[test]
    fn a_panic_becomes_an_error_of_its_spec() {
        let error = guarded("a.bond.toml", || panic!("index 7")).unwrap_err();
        assert_eq!(error.level, Level::Error);
        assert_eq!(error.place.file.as_deref(), Some("a.bond.toml"));
        assert_eq!(error.message.arguments, [("cause", "index 7".into())]);
    }
}

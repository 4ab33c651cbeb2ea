//! What a caller asks of the reader.

use crate::diagnostic::Key;
use crate::files::limits;
use crate::message::{Message, message};
use crate::spec::raw::{Column, DataTable, Role, Scalar};
use crate::units::Hours;

/// What the rows are, which decides what a valid cell is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    /// The strengths of unaged specimens. Other columns are only looked at, so their cells may be
    /// empty or unreadable.
    InitialStrengths,
    /// Measured specimens. Those at time or cycle zero are controls, and need no conditions.
    Specimens,
    /// Lives, perhaps censored. Where neither `time` nor `cycles` is required, either will do.
    Lives,
    /// Loads in order, of either sign.
    History,
    /// One specimen's load as it was pulled to failure.
    Curve,
    /// A climate over time. Longer steps than `max_gap` are holes in the log.
    Log { max_gap: Option<Hours> },
}

impl Content {
    pub(super) fn most_rows(self) -> usize {
        match self {
            Self::InitialStrengths | Self::Specimens | Self::Lives => limits::SPECIMEN_ROWS,
            Self::History | Self::Curve | Self::Log { .. } => limits::LOG_ROWS,
        }
    }
}

/// The columns that the caller wants, and the spec's word on how to read them.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub content: Content,
    pub required: &'a [Role],
    pub optional: &'a [Role],
    pub options: &'a DataTable,
    /// Whether loads are compared as forces per width.
    pub is_per_width: bool,
    /// The `data` key, for the fixes in messages.
    pub key: &'a Key,
}

impl<'a> Request<'a> {
    pub(super) fn roles(&self) -> impl Iterator<Item = Role> {
        self.required.iter().chain(self.optional).copied()
    }

    pub(super) fn is_log(&self) -> bool {
        matches!(self.content, Content::Log { .. })
    }

    /// Whether each row is a specimen, or stands for several.
    pub(super) fn is_of_specimens(&self) -> bool {
        matches!(
            self.content,
            Content::InitialStrengths | Content::Specimens | Content::Lives
        )
    }

    /// The roles that the measured values may have, the usual one first.
    pub(super) fn result_roles(&self) -> &'static [Role] {
        let needs = |role| self.required.contains(&role);
        match self.content {
            Content::Lives if needs(Role::Time) => &[Role::Time],
            Content::Lives if needs(Role::Cycles) => &[Role::Cycles],
            Content::Lives => &[Role::Time, Role::Cycles],
            Content::Specimens if needs(Role::Uptake) => &[Role::Uptake, Role::Mass],
            Content::Specimens if needs(Role::Property) => &[Role::Strength, Role::Property],
            Content::InitialStrengths | Content::Specimens | Content::Curve => &[Role::Strength],
            Content::History | Content::Log { .. } => &[],
        }
    }

    pub(super) fn is_result(&self, role: Role) -> bool {
        self.result_roles().contains(&role)
    }

    /// Whether `conditions` gives the role.
    pub(super) fn states(&self, role: Role) -> bool {
        self.options.conditions.contains_key(&role)
    }

    pub(super) fn turns_off(&self, role: Role) -> bool {
        matches!(self.given_names(role), Some([Scalar::Flag(false)]))
    }

    /// Whether no result rests on the column, so that a fault in it does no harm.
    pub(super) fn only_looks_at(&self, role: Role) -> bool {
        self.content == Content::InitialStrengths
            && role != Role::Strength
            && self.optional.contains(&role)
    }

    /// Whether the column holds the lives, as opposed to the ages at which something was measured.
    pub(super) fn is_life(&self, role: Role) -> bool {
        self.content == Content::Lives && role.is_time_or_cycles()
    }

    /// The role's entry in `columns`.
    pub(super) fn setting(&self, role: Role) -> Option<&'a Column> {
        self.options.columns.get(&role).map(|column| &**column)
    }

    pub(super) fn setting_key(&self, role: Role) -> Key {
        self.key.join("columns").join(role.name())
    }

    /// The headers or positions that `columns` gives for the role.
    pub(super) fn given_names(&self, role: Role) -> Option<&'a [Scalar]> {
        self.setting(role)?.name.as_deref()
    }

    pub(super) fn is_given_by_position(&self, role: Role) -> bool {
        matches!(self.given_names(role), Some([Scalar::Number(_), ..]))
    }

    /// The fix that adds `setting`, in TOML, to the `data` key.
    pub(super) fn fix(&self, setting: &str) -> Message {
        match &self.options.file {
            // Pasted whole over a key with other settings, the line would drop them.
            Some(file) if self.options.is_only_a_file() => {
                let line = format!("{} = {{ file = {file:?}, {setting} }}", self.key.last());
                message!("table-fix-line", line)
            }
            _ => message!("table-fix-setting", setting, key = self.key),
        }
    }

    /// The fix that gives the column headed `header` a `setting`.
    pub(super) fn column_fix(&self, role: Role, header: &str, setting: &str) -> Message {
        let name = if header.is_empty() {
            String::new()
        } else {
            format!("name = {header:?}, ")
        };
        self.fix(&format!("columns.{} = {{ {name}{setting} }}", role.name()))
    }
}

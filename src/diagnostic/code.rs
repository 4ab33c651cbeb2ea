//! The diagnostic codes. Their explanations are the sections of the manual's page.

use schemars::JsonSchema;
use serde::Serialize;
use strum::{EnumString, IntoStaticStr, VariantArray};

const MANUAL: &str = include_str!("../../docs/diagnostics.md");

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema, IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
    Note,
}

/// Lists each code once, under its level.
macro_rules! codes {
    ($($level:ident: $($code:ident $(= $name:literal)?)*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, EnumString, IntoStaticStr, VariantArray)]
        #[serde(rename_all = "kebab-case")]
        #[strum(serialize_all = "kebab-case")]
        pub enum Code {
            $($($(#[serde(rename = $name)] #[strum(serialize = $name)])? $code,)*)*
        }

        impl Code {
            pub const ALL: &[Self] = Self::VARIANTS;

            pub fn level(self) -> Level {
                match self {
                    $($(Self::$code)|* => Level::$level,)*
                }
            }
        }
    };
}

codes! {
    Error: Syntax Schema Unit Reference File Data Limit Incomplete Environment
        TemperatureNotCovered NotIdentifiable NoConvergence TestTooShort;
    Warning: FewSpecimens HighScatter NonNormal Outlier BatchEffect ScatterGrowthExceeded
        ScatterExhaustsStrength UnsourcedValue UncoveredExposure UnaccountedTime HotFatigue
        CycleOutsideTest IgnoredVariable UntestedCondition LongExtrapolation AcrossGlassTransition
        ConfoundedHumidity ImplausibleParameter LackOfFit ModelChoiceMatters NoDegradation
        MinimumBelowOne RowsSkipped SeriesGap UnusedWaiver UnansweredMechanism SpecimenAreaUnknown
        SplitDamage NoScatter BoundBelowMinimum MixedGroups UnmarkedRunOuts CoarseLog ShortLog
        InterfacialFailure UnknownFailureMode PendingResults SharedSpecimens UncheckedRequirement;
    Note: Assumption Condensation GapInFormat1 = "gap-in-format-1";
}

impl Code {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether it means that the evidence does not reach the service, which fails in format 2.
    pub fn is_gap(self) -> bool {
        use Code::*;
        matches!(
            self,
            UncoveredExposure
                | UnansweredMechanism
                | HotFatigue
                | UntestedCondition
                | CycleOutsideTest
                | IgnoredVariable
                | MinimumBelowOne
                | ScatterGrowthExceeded
                | SpecimenAreaUnknown
                | SplitDamage
                | NoScatter
                | MixedGroups
                | UnmarkedRunOuts
                | CoarseLog
                | ShortLog
                | InterfacialFailure
                | PendingResults
                | SharedSpecimens
        )
    }

    pub fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|code| code.name()).collect()
    }

    pub fn named(name: &str) -> Option<Self> {
        name.parse().ok()
    }

    /// What it means, why it matters and what to do, in Markdown.
    pub fn explanation(self) -> String {
        let heading = format!("### {}", self.name());
        let section = MANUAL.lines().skip_while(|line| *line != heading).skip(1);
        let lines: Vec<&str> = section.take_while(|line| !line.starts_with('#')).collect();
        lines.join("\n").trim().to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_code_says_what_it_means_why_it_matters_and_what_to_do() {
        for code in Code::ALL {
            for part in ["**Meaning.**", "**Why it matters.**", "**What to do.**"] {
                assert!(
                    code.explanation().contains(part),
                    "{} lacks {part}",
                    code.name()
                );
            }
        }
    }
}

//! The diagnostic codes. Their explanations are the sections of the manual's page.

use schemars::JsonSchema;
use serde::Serialize;

const MANUAL: &str = include_str!("../../docs/diagnostics.md");

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
    Note,
}

macro_rules! codes {
    ($($level:ident: $($code:ident)*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, strum::IntoStaticStr)]
        #[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
        pub enum Code {
            $($($code,)*)*
        }

        impl Code {
            pub const ALL: &[Self] = &[$($(Self::$code,)*)*];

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
        MinimumBelowOne RowsSkipped SeriesGap UnusedWaiver;
    Note: Assumption Condensation;
}

impl Code {
    pub fn name(self) -> &'static str {
        crate::text::keyword(self)
    }

    pub fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|code| code.name()).collect()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|code| code.name() == name)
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

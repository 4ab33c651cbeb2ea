//! What a plot shows, in real units. How it looks is the report's business.

use crate::message::Message;
use crate::units::Interval;

/// How much of an assessment is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// The numbers without the searches that only advise: for a spec that is merely tried.
    Verdict,
    Numbers,
    /// The numbers, and the data of the plots.
    Figures,
}

impl Depth {
    /// Builds figures only where they are wanted, since their bands take thousands of draws.
    pub fn figures(self, build: impl FnOnce() -> Vec<Figure>) -> Vec<Figure> {
        match self {
            Self::Verdict | Self::Numbers => Vec::new(),
            Self::Figures => build(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Figure {
    /// The section that it belongs to: "summary", "strength", "factors.NAME" and so on.
    pub section: String,
    /// A word for its kind, safe in a file name.
    pub kind: &'static str,
    pub title: Message,
    pub caption: Message,
    pub x: Axis,
    pub y: Axis,
    pub layers: Vec<Layer>,
}

#[derive(Clone, Debug)]
pub struct Axis {
    pub label: Option<Message>,
    pub scale: Scale,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Scale {
    Linear,
    /// Linear, and starting at zero.
    FromZero,
    /// Linear, without numbers.
    Unnumbered,
    Log,
    /// Values in °C, spaced as 1/T.
    Reciprocal,
    /// Probabilities, spaced so that a normal distribution is a straight line.
    Normal,
    /// The same for the smallest extreme value, which is Weibull paper.
    Weibull,
    /// One row for each name, from the top; values are indices.
    Rows(Vec<Message>),
}

#[derive(Clone, Debug)]
pub struct Layer {
    pub mark: Mark,
    /// Layers of one group share a colour.
    pub group: usize,
    /// For the legend.
    pub label: Option<Message>,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Mark {
    /// The outline of an area of uncertainty.
    Band,
    /// Pairs of points: the two ends of each bar.
    Bars,
    Line,
    /// A line beyond the tested range.
    Extrapolation,
    /// A requirement; a NaN coordinate spans the plot.
    Limit,
    Specimens,
    RunOuts,
    Service,
}

impl Axis {
    pub fn new(label: impl Into<Option<Message>>, scale: Scale) -> Self {
        Self {
            label: label.into(),
            scale,
        }
    }
}

impl Figure {
    pub fn new(
        section: impl ToString,
        kind: &'static str,
        title: Message,
        x: Axis,
        y: Axis,
        caption: Message,
    ) -> Self {
        Self {
            section: section.to_string(),
            kind,
            title,
            caption,
            x,
            y,
            layers: Vec::new(),
        }
    }

    pub fn add(
        &mut self,
        mark: Mark,
        group: usize,
        label: impl Into<Option<Message>>,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) {
        let points: Vec<(f64, f64)> = points.into_iter().collect();
        if !points.is_empty() {
            self.layers.push(Layer {
                mark,
                group,
                label: label.into(),
                points,
            });
        }
    }

    /// A range of values for each argument. In an upright band, the argument runs up the y axis.
    pub fn add_band(
        &mut self,
        group: usize,
        label: Message,
        ranges: &[(f64, Interval)],
        is_upright: bool,
    ) {
        let low_edge = ranges
            .iter()
            .map(|(argument, range)| (*argument, range.low));
        let high_edge = ranges
            .iter()
            .map(|(argument, range)| (*argument, range.high));
        let outline = low_edge.chain(high_edge.rev());
        let placed = outline.map(|(argument, value)| point(argument, value, is_upright));
        self.add(Mark::Band, group, label, placed);
    }
}

/// Where a function's value lies. In an upright plot, the argument runs up the y axis.
pub fn point(argument: f64, value: f64, is_upright: bool) -> (f64, f64) {
    if is_upright {
        (value, argument)
    } else {
        (argument, value)
    }
}

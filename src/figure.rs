//! What a plot shows, in real units. How it looks is the report's business.

#[derive(Clone, Debug)]
pub struct Figure {
    /// The section that it belongs to: "summary", "strength", "factors.NAME" and so on.
    pub section: String,
    /// A word for its kind, safe in a file name.
    pub kind: &'static str,
    pub title: String,
    pub caption: String,
    pub x: Axis,
    pub y: Axis,
    pub layers: Vec<Layer>,
}

#[derive(Clone, Debug)]
pub struct Axis {
    pub label: String,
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
    Rows(Vec<String>),
}

#[derive(Clone, Debug)]
pub struct Layer {
    pub mark: Mark,
    /// Layers of one group share a colour.
    pub group: usize,
    /// For the legend; empty for none.
    pub label: String,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    pub fn new(label: impl Into<String>, scale: Scale) -> Self {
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
        title: impl Into<String>,
        x: Axis,
        y: Axis,
    ) -> Self {
        Self {
            section: section.to_string(),
            kind,
            title: title.into(),
            caption: String::new(),
            x,
            y,
            layers: Vec::new(),
        }
    }

    pub fn add(
        &mut self,
        mark: Mark,
        group: usize,
        label: impl Into<String>,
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
}

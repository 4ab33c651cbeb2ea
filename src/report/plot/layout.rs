//! The frame, its grid and its labels.

use super::axis::{Pixels, PlacedTick, Ruler};
use super::drawing::{Anchor, Drawing, LINE_HEIGHT, Label, Shape, WIDTH, text_width};
use super::legend::legend;
use super::shapes::{self, Axes};
use crate::figure::{Axis, Figure, Layer, Mark, Scale};
use crate::report::words::words;

const TOP: f64 = 12.0;
const RIGHT: f64 = WIDTH - 22.0;
const FRAME_HEIGHT: f64 = 220.0;
const ROW_HEIGHT: f64 = 26.0;
const WIDEST_LEFT_MARGIN: f64 = 0.62 * WIDTH;
const GAP_BETWEEN_TICK_LABELS: f64 = 8.0;
const BOTTOM_MARGIN: f64 = 10.0;

// Baselines, measured down from the frame.
const TICK_LABEL_DROP: f64 = 17.0;
const AXIS_LABEL_DROP: f64 = 36.0;
const LEGEND_DROP: f64 = 58.0;

struct Frame<'a> {
    left: f64,
    bottom: f64,
    axes: Axes<'a>,
    x_ticks: Vec<PlacedTick>,
    y_ticks: Vec<PlacedTick>,
}

/// `None` for a figure with nothing to show.
pub fn lay_out(figure: &Figure) -> Option<Drawing> {
    let frame = Frame::around(figure)?;
    let legend = legend(&figure.layers, frame.bottom + LEGEND_DROP);
    let mut shapes = frame.shapes(&figure.layers);
    shapes.extend(legend.keys);
    let mut labels = frame.tick_labels();
    labels.extend(frame.axis_labels(figure));
    labels.extend(legend.labels);
    Some(Drawing {
        title: words(&figure.title),
        width: WIDTH,
        height: legend.last_baseline + BOTTOM_MARGIN,
        frame: frame.outline(),
        grid: frame.grid(figure),
        shapes,
        labels,
    })
}

fn label_of(axis: &Axis) -> Option<String> {
    axis.label.as_ref().map(words)
}

/// Bands may be vast, so beside specimens they are cut at the frame instead of squeezing the data.
fn points_to_frame(figure: &Figure) -> impl Iterator<Item = (f64, f64)> {
    let layers = figure.layers.iter();
    let has_specimens = layers.clone().any(|layer| layer.mark == Mark::Specimens);
    layers
        .filter(move |layer| layer.mark != Mark::Band || !has_specimens)
        .flat_map(|layer| layer.points.iter().copied())
}

/// Centred on `x`, or as near as the right edge allows.
fn centred(text: &str, x: f64, y: f64) -> Label {
    let rightmost = WIDTH - 2.0 - text_width(text) / 2.0;
    Label::new(text, x.min(rightmost), y, Anchor::Middle)
}

impl<'a> Frame<'a> {
    /// The vertical axis comes first, since its labels decide where the other can start.
    fn around(figure: &'a Figure) -> Option<Self> {
        let height = match &figure.y.scale {
            Scale::Rows(names) => ROW_HEIGHT * (names.len() as f64 + 0.2),
            _ => FRAME_HEIGHT,
        };
        let bottom = TOP + height;
        let upwards = Pixels {
            start: bottom,
            end: TOP,
        };
        let y_values = points_to_frame(figure).map(|(_, y)| y);
        let y = Ruler::new(&figure.y.scale, y_values, upwards)?;
        let y_ticks = y.ticks(|_| LINE_HEIGHT);

        let tick_widths = y_ticks.iter().map(|tick| text_width(&tick.label));
        let has_axis_label = label_of(&figure.y).is_some();
        let beside_ticks = if has_axis_label { 36.0 } else { 14.0 };
        let left = (tick_widths.fold(0.0, f64::max) + beside_ticks).min(WIDEST_LEFT_MARGIN);
        let across = Pixels {
            start: left,
            end: RIGHT,
        };
        let x_values = points_to_frame(figure).map(|(x, _)| x);
        let x = Ruler::new(&figure.x.scale, x_values, across)?;
        let x_ticks = x.ticks(|label| text_width(label) + GAP_BETWEEN_TICK_LABELS);
        Some(Self {
            left,
            bottom,
            axes: Axes { x, y },
            x_ticks,
            y_ticks,
        })
    }

    fn outline(&self) -> String {
        let Self { left, bottom, .. } = self;
        format!("M{left:.1} {TOP}H{RIGHT}V{bottom:.1}H{left:.1}z")
    }

    fn grid(&self, figure: &Figure) -> String {
        let mut path = String::new();
        for tick in &self.x_ticks {
            path += &format!("M{:.1} {TOP}V{:.1}", tick.position, self.bottom);
        }
        if !matches!(figure.y.scale, Scale::Rows(_)) {
            for tick in &self.y_ticks {
                path += &format!("M{:.1} {:.1}H{RIGHT}", self.left, tick.position);
            }
        }
        path
    }

    /// From back to front, which is the order of the marks.
    fn shapes(&self, layers: &[Layer]) -> Vec<Shape> {
        let mut layers: Vec<&Layer> = layers.iter().collect();
        layers.sort_by_key(|layer| layer.mark as u8);
        layers
            .into_iter()
            .map(|layer| shapes::styled(layer, shapes::path(layer, &self.axes)))
            .filter(|shape| !shape.path.is_empty())
            .collect()
    }

    fn tick_labels(&self) -> Vec<Label> {
        let beneath =
            |tick: &PlacedTick| centred(&tick.label, tick.position, self.bottom + TICK_LABEL_DROP);
        let beside = |tick: &PlacedTick| {
            let baseline = (tick.position + 4.0).min(self.bottom + 1.0);
            Label::new(&tick.label, self.left - 6.0, baseline, Anchor::End)
        };
        let x_labels = self.x_ticks.iter().map(beneath);
        x_labels.chain(self.y_ticks.iter().map(beside)).collect()
    }

    fn axis_labels(&self, figure: &Figure) -> Vec<Label> {
        let mut labels = vec![centred(
            &label_of(&figure.x).unwrap_or_default(),
            0.5 * (self.left + RIGHT),
            self.bottom + AXIS_LABEL_DROP,
        )];
        if let Some(text) = label_of(&figure.y) {
            let middle = 0.5 * (TOP + self.bottom);
            labels.push(Label {
                upright: true,
                ..Label::new(&text, 17.0, middle + 6.0, Anchor::Middle)
            });
        }
        labels
    }
}

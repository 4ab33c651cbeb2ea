//! Lays a figure out as the shapes and labels that `plot.svg` draws.

mod axis;

use axis::Ruler;
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use crate::figure::{Figure, Layer, Mark, Scale};
use crate::text::shortened;

/// Narrow, so that the text stays readable on a phone.
const WIDTH: f64 = 440.0;
const FRAME_HEIGHT: f64 = 220.0;
const TOP: f64 = 12.0;
const RIGHT: f64 = WIDTH - 22.0;
const LINE: f64 = 18.0;
const ROW: f64 = 26.0;
const KEY_WIDTH: f64 = 26.0;

/// Marker outlines around the origin. Groups differ in shape too, for print and for the colour-blind.
const MARKERS: [&str; 5] = [
    "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0z",
    "m-3-3h6v6h-6z",
    "m0-4l4 7h-8z",
    "m0-4l4 4l-4 4l-4-4z",
    "m0 4l4-7h-8z",
];
const SERVICE_MARKER: &str =
    "m0-8l2.4 5.2l5.6.6l-4.2 3.8l1.2 5.6l-5-2.8l-5 2.8l1.2-5.6l-4.2-3.8l5.6-.6z";

#[derive(Serialize)]
pub struct Drawing {
    title: String,
    width: f64,
    height: f64,
    frame: String,
    grid: String,
    shapes: Vec<Shape>,
    labels: Vec<Label>,
}

#[derive(Serialize)]
struct Shape {
    class: String,
    path: String,
}

#[derive(Serialize)]
struct Label {
    text: String,
    x: f64,
    y: f64,
    anchor: &'static str,
    upright: bool,
}

/// Generous, since the viewer's font is not known.
fn text_width(text: &str) -> f64 {
    text.width() as f64 * 7.4
}

/// Without an exponent, for small round values.
fn decimal(value: f64) -> String {
    format!("{value:.6}")
        .trim_end_matches('0')
        .trim_end_matches('.')
        .to_owned()
}

/// `None` for a figure with nothing to show.
pub fn lay_out(figure: &Figure) -> Option<Drawing> {
    // Bands may be vast, and are cut at the frame instead of squeezing the data.
    let is_fitted = figure
        .layers
        .iter()
        .any(|layer| layer.mark == Mark::Specimens);
    let points = || {
        figure
            .layers
            .iter()
            .filter(|layer| layer.mark != Mark::Band || !is_fitted)
            .flat_map(|layer| &layer.points)
    };
    let bottom = TOP
        + if let Scale::Rows(names) = &figure.y.scale {
            ROW * (names.len() as f64 + 0.2)
        } else {
            FRAME_HEIGHT
        };
    let y = Ruler::new(
        &figure.y.scale,
        points().map(|point| point.1),
        (bottom, TOP),
    )?;
    let y_ticks = y.ticks(|_| LINE);
    let widest = y_ticks
        .iter()
        .map(|tick| text_width(&tick.1))
        .fold(0.0, f64::max);
    let left = (widest
        + if figure.y.label.is_empty() {
            14.0
        } else {
            36.0
        })
    .min(0.62 * WIDTH);
    let x = Ruler::new(
        &figure.x.scale,
        points().map(|point| point.0),
        (left, RIGHT),
    )?;
    let x_ticks = x.ticks(|label| text_width(label) + 8.0);

    let label = |text: &str, x: f64, y: f64, anchor| Label {
        text: text.to_owned(),
        x,
        y,
        anchor,
        upright: false,
    };
    let mut labels: Vec<Label> = x_ticks
        .iter()
        .map(|(at, text)| {
            label(
                text,
                at.min(WIDTH - 2.0 - text_width(text) / 2.0),
                bottom + 17.0,
                "middle",
            )
        })
        .collect();
    labels.extend(
        y_ticks
            .iter()
            .map(|(at, text)| label(text, left - 6.0, (at + 4.0).min(bottom + 1.0), "end")),
    );
    labels.push(label(
        &figure.x.label,
        (0.5 * (left + RIGHT)).min(WIDTH - 2.0 - text_width(&figure.x.label) / 2.0),
        bottom + 36.0,
        "middle",
    ));
    labels.extend((!figure.y.label.is_empty()).then(|| Label {
        upright: true,
        ..label(&figure.y.label, 17.0, 0.5 * (TOP + bottom) + 6.0, "middle")
    }));
    let rules_across = y_ticks
        .iter()
        .filter(|_| !matches!(figure.y.scale, Scale::Rows(_)))
        .map(|tick| format!("M{left:.1} {:.1}H{RIGHT}", tick.0));
    let grid = x_ticks
        .iter()
        .map(|tick| format!("M{:.1} {TOP}V{bottom:.1}", tick.0))
        .chain(rules_across)
        .collect();

    let mut layers: Vec<&Layer> = figure.layers.iter().collect();
    layers.sort_by_key(|layer| layer.mark as u8);
    let mut shapes: Vec<Shape> = layers
        .iter()
        .map(|layer| Shape {
            class: class(layer),
            path: trace(layer, &x, &y),
        })
        .filter(|shape| !shape.path.is_empty())
        .collect();
    let height = add_legend(figure, bottom + 58.0, &mut shapes, &mut labels) + 10.0;
    Some(Drawing {
        title: figure.title.clone(),
        width: WIDTH,
        height,
        frame: format!("M{left:.1} {TOP}H{RIGHT}V{bottom:.1}H{left:.1}z"),
        grid,
        shapes,
        labels,
    })
}

fn class(layer: &Layer) -> String {
    format!(
        "{} g{}",
        format!("{:?}", layer.mark).to_lowercase(),
        layer.group
    )
}

fn marker(layer: &Layer, x: f64, y: f64) -> String {
    format!(
        "M{x:.1} {y:.1}{}",
        if layer.mark == Mark::Service {
            SERVICE_MARKER
        } else {
            MARKERS[layer.group % MARKERS.len()]
        }
    )
}

fn trace(layer: &Layer, x: &Ruler<'_>, y: &Ruler<'_>) -> String {
    let placed = |point: &(f64, f64)| (x.position(point.0), y.position(point.1));
    let visible = layer
        .points
        .iter()
        .filter(|point| x.shows(point.0) && y.shows(point.1))
        .map(placed);
    let joined = |points: &mut dyn Iterator<Item = (f64, f64)>| {
        points
            .enumerate()
            .map(|(at, (x, y))| format!("{}{x:.1} {y:.1}", if at == 0 { 'M' } else { 'L' }))
            .collect::<String>()
    };
    let limit = |point: &(f64, f64)| match placed(point) {
        (across, up) if across.is_nan() => format!("M{:.1} {up:.1}H{:.1}", x.pixels.0, x.pixels.1),
        (across, _) => format!("M{across:.1} {:.1}V{:.1}", y.pixels.0, y.pixels.1),
    };
    let bar = |ends: &[(f64, f64)]| {
        let (start, end) = (placed(&ends[0]), placed(&ends[ends.len() - 1]));
        format!(
            "M{:.1} {:.1}H{:.1}v16H{:.1}z",
            start.0,
            start.1 - 8.0,
            end.0,
            start.0
        )
    };
    match layer.mark {
        Mark::Band => joined(
            &mut layer
                .points
                .iter()
                .map(placed)
                .filter(|point| point.0.is_finite() && point.1.is_finite()),
        ),
        Mark::Line | Mark::Extrapolation => joined(&mut visible.into_iter()),
        Mark::Limit => layer.points.iter().map(limit).collect(),
        Mark::Bars => layer.points.chunks(2).map(bar).collect(),
        Mark::Specimens | Mark::RunOuts | Mark::Service => {
            visible.map(|(x, y)| marker(layer, x, y)).collect()
        }
    }
}

/// Flows one key for each label beneath the plot, and returns the last baseline.
fn add_legend(figure: &Figure, top: f64, shapes: &mut Vec<Shape>, labels: &mut Vec<Label>) -> f64 {
    let (mut x, mut y, mut seen) = (12.0, top, vec![""]);
    for layer in &figure.layers {
        if seen.contains(&layer.label.as_str()) {
            continue;
        }
        seen.push(&layer.label);
        let text = shortened(&layer.label, 48);
        if x + KEY_WIDTH + text_width(&text) > WIDTH - 4.0 && x > 12.0 {
            (x, y) = (12.0, y + LINE);
        }
        let path = match layer.mark {
            Mark::Band | Mark::Bars => format!("M{x:.1} {:.1}h20v10h-20z", y - 9.0),
            Mark::Line | Mark::Extrapolation | Mark::Limit => format!("M{x:.1} {:.1}h20", y - 4.0),
            _ => marker(layer, x + 12.0, y - 4.0),
        };
        shapes.push(Shape {
            class: class(layer),
            path,
        });
        labels.push(Label {
            text: text.clone(),
            x: x + KEY_WIDTH,
            y,
            anchor: "start",
            upright: false,
        });
        x += KEY_WIDTH + text_width(&text) + 14.0;
    }
    if seen.len() > 1 { y } else { top - LINE }
}

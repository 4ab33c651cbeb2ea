//! The SVG path of each kind of layer.

use super::axis::Ruler;
use super::drawing::Shape;
use crate::figure::{Layer, Mark};
use crate::text::keyword;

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
const BAR_HEIGHT: f64 = 16.0;

#[derive(Clone, Copy)]
pub struct Pixel {
    pub x: f64,
    pub y: f64,
}

pub struct Axes<'a> {
    pub x: Ruler<'a>,
    pub y: Ruler<'a>,
}

/// With the classes by which `plot.css` styles the layer.
pub fn styled(layer: &Layer, path: String) -> Shape {
    let class = format!("{} g{}", keyword(layer.mark), layer.group);
    Shape { class, path }
}

pub fn marker(layer: &Layer, at: Pixel) -> String {
    let outline = if layer.mark == Mark::Service {
        SERVICE_MARKER
    } else {
        MARKERS[layer.group % MARKERS.len()]
    };
    format!("M{:.1} {:.1}{outline}", at.x, at.y)
}

/// Empty where nothing of the layer is within the frame.
pub fn path(layer: &Layer, axes: &Axes<'_>) -> String {
    let pixel = |&(x, y): &(f64, f64)| Pixel {
        x: axes.x.position(x),
        y: axes.y.position(y),
    };
    let all = layer.points.iter().map(pixel);
    let within_frame = layer
        .points
        .iter()
        .filter(|(x, y)| axes.x.shows(*x) && axes.y.shows(*y))
        .map(pixel);
    match layer.mark {
        Mark::Band => polyline(all.filter(|at| at.x.is_finite() && at.y.is_finite())),
        Mark::Line | Mark::Extrapolation => polyline(within_frame),
        Mark::Limit => all.map(|at| limit(at, axes)).collect(),
        Mark::Bars => layer
            .points
            .chunks(2)
            .map(|ends| bar(pixel(&ends[0]), pixel(&ends[ends.len() - 1])))
            .collect(),
        Mark::Specimens | Mark::RunOuts | Mark::Service => {
            within_frame.map(|at| marker(layer, at)).collect()
        }
    }
}

fn polyline(corners: impl Iterator<Item = Pixel>) -> String {
    let mut path = String::new();
    for Pixel { x, y } in corners {
        let command = if path.is_empty() { 'M' } else { 'L' };
        path += &format!("{command}{x:.1} {y:.1}");
    }
    path
}

fn limit(Pixel { x, y }: Pixel, axes: &Axes<'_>) -> String {
    if x.is_nan() {
        let across = axes.x.pixels;
        format!("M{:.1} {y:.1}H{:.1}", across.start, across.end)
    } else {
        let upwards = axes.y.pixels;
        format!("M{x:.1} {:.1}V{:.1}", upwards.start, upwards.end)
    }
}

fn bar(start: Pixel, end: Pixel) -> String {
    let left = start.x;
    let top = start.y - BAR_HEIGHT / 2.0;
    format!("M{left:.1} {top:.1}H{:.1}v{BAR_HEIGHT}H{left:.1}z", end.x)
}

//! The keys beneath a plot.

use super::drawing::{Anchor, LINE_HEIGHT, Label, Shape, WIDTH, text_width};
use super::shapes::{self, Pixel};
use crate::figure::{Layer, Mark};
use crate::report::words::words;
use crate::text::shortened;

const LEFT: f64 = 12.0;
const RIGHT: f64 = WIDTH - 4.0;
const KEY_WIDTH: f64 = 26.0;
const GAP: f64 = 14.0;
const LONGEST_LABEL: usize = 48;

pub struct Legend {
    pub keys: Vec<Shape>,
    pub labels: Vec<Label>,
    pub last_baseline: f64,
}

fn label_of(layer: &Layer) -> Option<String> {
    layer.label.as_ref().map(words)
}

/// One key for each label, flowed into lines.
pub fn legend(layers: &[Layer], first_baseline: f64) -> Legend {
    let mut legend = Legend {
        keys: Vec::new(),
        labels: Vec::new(),
        last_baseline: first_baseline - LINE_HEIGHT,
    };
    let mut pen = Pixel {
        x: LEFT,
        y: first_baseline,
    };
    let mut shown = Vec::new();
    for layer in layers {
        let Some(label) = label_of(layer).filter(|label| !shown.contains(label)) else {
            continue;
        };
        let text = shortened(&label, LONGEST_LABEL);
        shown.push(label);
        let overflows = pen.x + KEY_WIDTH + text_width(&text) > RIGHT;
        if overflows && pen.x > LEFT {
            pen.x = LEFT;
            pen.y += LINE_HEIGHT;
        }
        let label = Label::new(&text, pen.x + KEY_WIDTH, pen.y, Anchor::Start);
        legend.keys.push(key(layer, pen));
        legend.labels.push(label);
        legend.last_baseline = pen.y;
        pen.x += KEY_WIDTH + text_width(&text) + GAP;
    }
    legend
}

/// A sample of the layer, on the baseline at `pen`.
fn key(layer: &Layer, pen: Pixel) -> Shape {
    let centre = Pixel {
        x: pen.x + 12.0,
        y: pen.y - 4.0,
    };
    let path = match layer.mark {
        Mark::Band | Mark::Bars => format!("M{:.1} {:.1}h20v10h-20z", pen.x, pen.y - 9.0),
        Mark::Line | Mark::Extrapolation | Mark::Limit => {
            format!("M{:.1} {:.1}h20", pen.x, centre.y)
        }
        Mark::Specimens | Mark::RunOuts | Mark::Service => shapes::marker(layer, centre),
    };
    shapes::styled(layer, path)
}

//! What `plot.svg` is handed. Lengths are in pixels, from the top left corner.

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

/// Narrow, so that the text stays readable on a phone.
pub const WIDTH: f64 = 440.0;
pub const LINE_HEIGHT: f64 = 18.0;
/// Generous, since the viewer's font is not known.
const LETTER_WIDTH: f64 = 7.4;

#[derive(Serialize)]
pub struct Drawing {
    pub title: String,
    pub width: f64,
    pub height: f64,
    pub frame: String,
    pub grid: String,
    pub shapes: Vec<Shape>,
    pub labels: Vec<Label>,
}

#[derive(Serialize)]
pub struct Shape {
    pub class: String,
    pub path: String,
}

#[derive(Serialize)]
pub struct Label {
    pub text: String,
    pub x: f64,
    pub y: f64,
    pub anchor: Anchor,
    pub upright: bool,
}

/// The part of a label that stands at its position.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Label {
    pub fn new(text: &str, x: f64, y: f64, anchor: Anchor) -> Self {
        Self {
            text: text.to_owned(),
            x,
            y,
            anchor,
            upright: false,
        }
    }
}

pub fn text_width(text: &str) -> f64 {
    text.width() as f64 * LETTER_WIDTH
}

//! The integration tests, in one binary so that they link once.

mod architecture;
mod bad_specs;
mod browser;
#[path = "../calibration/designs.rs"]
#[allow(dead_code, reason = "the study itself uses the rest")]
mod calibration;
mod chain;
mod ci_formats;
mod commands;
mod confidence;
mod diff;
mod docs;
mod evidence;
mod gate;
mod languages;
mod limits;
mod methods;
mod models;
mod planning;
mod properties;
mod published;
mod reach;
mod recipes;
mod recovery;
mod releases;
mod reports;
mod series;
mod sheets;
mod signing;
mod silence;
#[path = "../simulation/mod.rs"]
mod simulation;
mod support;
#[path = "../benchmark/survreg.rs"]
mod survreg;
mod tables;
mod warnings;
mod workbooks;

//! The requirements, the joint and the environment, resolved to numbers.

mod entries;
mod loading;
mod series;

use std::collections::BTreeMap;
use std::rc::Rc;

pub use entries::{Block, Entry};
pub use loading::{Clock, Dose, Doses, Loading};

use super::context::Context;
use crate::assessment::{self, ExposureKind};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, Problem};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::diffusion::Outline;
use crate::spec::{At, Shape, ShapeKind, Spec};
use crate::stats::draws::Sampling;
use crate::stats::range;
use crate::units::{Celsius, Dimension, Hours, Load, Probability, SquareMillimetres, format};

const DEFAULT_CONFIDENCE: f64 = 0.95;
/// Assumed for tests that do not state their temperature.
pub const ROOM: Celsius = Celsius::new(23.0);
/// Haraga takes ageing to begin this far below T_g.
pub const KELVIN_BELOW_GLASS: f64 = 20.0;

#[derive(Clone, Debug)]
pub struct Service {
    pub life: Hours,
    /// 1 − R.
    pub defect_rate: f64,
    pub max_load: Option<Load>,
    pub minimum: f64,
    /// Set where the verdict rests on the bounds.
    pub confidence: Option<f64>,
    pub outline: Option<Outline>,
    pub area: Option<SquareMillimetres>,
    pub glass_transition: Option<Celsius>,
    pub entries: BTreeMap<String, Entry>,
    /// The coldest and the hottest, in °C.
    pub range: Option<(f64, f64)>,
}

pub fn conflict(
    message: impl Into<crate::message::Message>,
    help: impl Into<crate::message::Message>,
) -> Box<Diagnostic> {
    Diagnostic::new(Code::Schema, message, help)
}

pub fn unfit(
    message: impl Into<crate::message::Message>,
    help: impl Into<crate::message::Message>,
) -> Box<Diagnostic> {
    Diagnostic::new(Code::Environment, message, help)
}

impl Service {
    /// Always gives a service, so that the rest of a faulty spec can still be looked at.
    pub(super) fn resolve(context: &mut Context<'_>, spec: &Spec) -> Self {
        let (required, joint) = (&spec.requirements, &spec.joint);
        let defect_rate = context.attempt(&Key::of("requirements"), |_| {
            match (required.reliability, required.defect_rate) {
                (Some(reliability), None) => Ok(reliability.complement()),
                (None, Some(rate)) => Ok(rate.get()),
                (None, None) => Err(conflict(
                    "[requirements] lacks `reliability`",
                    "add `reliability = 0.99999`, or `defect_rate = 1e-5`",
                )),
                _ => Err(conflict(
                    "`reliability` and `defect_rate` say the same thing",
                    "keep one of them",
                )
                .on(&Key::of("requirements.defect_rate"))),
            }
        });
        let outline = joint
            .shape
            .as_ref()
            .and_then(|shape| context.attempt(&Key::of("joint.shape"), |_| outline(shape)));
        let mut service = Self {
            life: required.service_life,
            defect_rate: defect_rate.unwrap_or(0.5),
            max_load: required.max_load,
            minimum: required.min_safety_factor.unwrap_or(1.0),
            confidence: required.confidence.map(|confidence| confidence.get()),
            outline,
            area: context
                .attempt(&Key::of("joint.bond_area"), |_| {
                    area(outline, joint.bond_area)
                })
                .flatten(),
            glass_transition: joint.glass_transition,
            entries: BTreeMap::new(),
            range: None,
        };
        service.entries = entries::resolve(context, spec, &service);
        let stated = spec
            .environment
            .temperature_range
            .iter()
            .flatten()
            .map(|end| end.get());
        let reached = service
            .entries
            .values()
            .flat_map(|entry| [entry.summary.min_temperature, entry.summary.max_temperature])
            .flatten();
        service.range = range(stated.chain(reached));
        context.sampling = Rc::new(Sampling::new(
            service.confidence.unwrap_or(DEFAULT_CONFIDENCE),
        ));
        service.describe(context, spec);
        service
    }

    fn describe(&self, context: &mut Context<'_>, spec: &Spec) {
        let low_minimum = (self.minimum < 1.0).then(|| {
            let message = format!(
                "a minimum S_y of {} lets a joint pass that misses the required reliability",
                format::exact(self.minimum)
            );
            Problem::new(message, "set `min_safety_factor` to 1 or more; to accept more failures, lower `reliability`")
        });
        if low_minimum.is_some() {
            context.judge(
                Code::MinimumBelowOne,
                &Key::of("requirements.min_safety_factor"),
                low_minimum,
                "",
            );
        }
        let result = &mut context.result;
        result.unit = self.max_load.map(|load| load.dimension.symbol().to_owned());
        result.max_load = self.max_load.map(|load| load.value);
        result.temperature_range = self.range;
        result.environment = self
            .entries
            .iter()
            .map(|(name, entry)| (name.clone(), entry.summary.clone()))
            .collect();
        result.requirements = Some(assessment::Requirements {
            service_life: self.life.get(),
            reliability: Probability::new(self.defect_rate).complement(),
            defect_rate: self.defect_rate,
            min_safety_factor: self.minimum,
            confidence: self.confidence,
            bound_confidence: context.sampling.confidence,
        });
        result.joint = assessment::Joint {
            adhesive: spec.joint.adhesive.clone(),
            glass_transition: self.glass_transition.map(|glass| glass.get()),
            shape: self.outline.map(show_outline),
            bond_area: self.area.map(|area| area.get()),
        };
    }

    pub fn of_kind(&self, kinds: &[ExposureKind]) -> impl Iterator<Item = (&String, &Entry)> {
        self.entries
            .iter()
            .filter(|(_, entry)| kinds.contains(&entry.summary.kind))
    }

    /// The dimension in which loads and strengths are compared.
    pub fn load_dimension(&self, otherwise: Dimension) -> Dimension {
        self.max_load.map_or(otherwise, |load| load.dimension)
    }

    /// What turns values of the dimension `from` into `to`.
    pub fn conversion(
        &self,
        from: Dimension,
        to: Dimension,
        specimen_area: Option<SquareMillimetres>,
    ) -> Fallible<f64> {
        use Dimension::{Force, Stress};
        let mismatch = |help: &str| {
            Diagnostic::new(
                Code::Unit,
                format!("this is {}, and {} is needed", from.noun(), to.noun()),
                help,
            )
        };
        let add_area = "a force and a stress meet through an area: add `bond_area = \"312.5 mm2\"` to [joint], or \
                        `specimen_area` to data that are forces";
        let joint_area = || {
            self.area
                .map(|area| area.get())
                .ok_or_else(|| mismatch(add_area))
        };
        match (from, to, specimen_area) {
            (Force, Stress | Force, Some(area)) => {
                Ok(self.conversion(Stress, to, None)? / area.get())
            }
            _ if from == to => Ok(1.0),
            (Force, Stress, None) => Ok(1.0 / joint_area()?),
            (Stress, Force, _) => joint_area(),
            _ => Err(mismatch(&format!(
                "give it in {}; no area converts between these two",
                to.symbol()
            ))),
        }
    }

    /// A load written at `key`, in the dimension `to`.
    pub fn load_in(&self, load: Load, to: Dimension, key: &Key) -> Fallible<f64> {
        Ok(load.value
            * self
                .conversion(load.dimension, to, None)
                .map_err(|diagnostic| diagnostic.on(key))?)
    }

    /// A load written at `key`, which must not exceed `max_load`.
    pub fn load_within_maximum(&self, load: Load, key: &Key) -> Fallible<Load> {
        let Some(maximum) = self.max_load else {
            return Ok(load);
        };
        let load = Load {
            value: self.load_in(load, maximum.dimension, key)?,
            dimension: maximum.dimension,
        };
        match load.value > maximum.value * (1.0 + 1e-6) {
            true => Err(unfit(
                format!("this load of {load} is above `max_load`, {maximum}"),
                "`max_load` is the highest load in service: raise it, or correct this one",
            )
            .on(key)),
            false => Ok(load),
        }
    }

    /// The conditions written at `key`, with any stress in the dimension `stress`.
    pub fn conditions(&self, at: &At, stress: Dimension, key: &Key) -> Fallible<Conditions> {
        let stress = at
            .stress
            .map(|drive| self.load_in(drive.load(), stress, &key.join("stress")))
            .transpose()?;
        Ok(Conditions::from_fn(|variable| match variable {
            Variable::Temperature => at.temperature.map(|temperature| temperature.get()),
            Variable::Humidity => at.humidity.map(|humidity| humidity.get()),
            Variable::Stress => stress,
            Variable::Swing => at.swing.map(|swing| swing.get()),
        }))
    }
}

pub fn outline(shape: &Shape) -> Fallible<Outline> {
    match (shape.kind, shape.width, shape.length, shape.diameter) {
        (ShapeKind::Rectangle, Some(width), Some(length), None) => Ok(Outline::Rectangle {
            width: width.get(),
            length: length.get(),
        }),
        (ShapeKind::Strip, Some(width), None, None) => Ok(Outline::Strip { width: width.get() }),
        (ShapeKind::Disc, None, None, Some(diameter)) => Ok(Outline::Disc {
            diameter: diameter.get(),
        }),
        _ => Err(conflict(
            "the sizes do not match the shape's `kind`",
            "a rectangle has `width` and `length`, a strip has `width`, and a disc has `diameter`",
        )),
    }
}

pub fn show_outline(outline: Outline) -> String {
    match outline {
        Outline::Strip { width } => format!("strip, {} mm wide", format::exact(width)),
        Outline::Rectangle { width, length } => {
            format!(
                "rectangle, {} mm × {} mm",
                format::exact(width),
                format::exact(length)
            )
        }
        Outline::Disc { diameter } => format!("disc, {} mm across", format::exact(diameter)),
    }
}

fn area(
    outline: Option<Outline>,
    stated: Option<SquareMillimetres>,
) -> Fallible<Option<SquareMillimetres>> {
    match (outline.and_then(Outline::area), stated) {
        (Some(shaped), Some(stated)) if (stated.get() / shaped - 1.0).abs() > 0.01 => {
            Err(conflict(
                format!(
                    "`bond_area` differs from the {} mm2 of the `shape`",
                    format::number(shaped)
                ),
                "remove `bond_area`, or correct the shape",
            ))
        }
        (shaped, stated) => Ok(shaped.map(SquareMillimetres::new).or(stated)),
    }
}

//! `[joint]`, and the conversions between forces and stresses that its area allows.

use crate::diagnostic::{Code, Diagnostic, Fallible, Findings, Key, diagnostic};
use crate::message::{message, noun};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::diffusion::Outline;
use crate::policy;
use crate::spec::raw::{self, At, Format, ShapeKind};
use crate::units::{Celsius, Dimension, Kelvins, Load, PercentHumidity, SquareMillimetres};

/// All that a fit may know of the spec beyond its own table. Nothing here is service.
#[derive(Clone, Debug, PartialEq)]
pub struct Joint {
    pub adhesive: Option<String>,
    pub outline: Option<Outline>,
    pub area: Option<SquareMillimetres>,
    pub glass_transition: Option<Celsius>,
    /// That of `max_load`, in which loads and strengths are compared.
    pub load_dimension: Option<Dimension>,
    /// Whether the joint or any table states an area, so that forces without one are in doubt.
    pub knows_an_area: bool,
    /// It settles the candidates.
    pub format: Format,
}

impl Joint {
    pub(super) fn check(spec: &raw::Spec, findings: &mut Findings) -> Self {
        let given = &spec.joint;
        let shape = given.shape.as_ref();
        let outline =
            shape.and_then(|shape| findings.accept(&Key::of("joint.shape"), outline(shape)));
        let area = findings.accept(&Key::of("joint.bond_area"), area(outline, given.bond_area));
        let area = area.flatten();
        let mut tables = spec.specimen_tables().flat_map(raw::Data::tables);
        Self {
            adhesive: given.adhesive.clone(),
            outline,
            area,
            glass_transition: given.glass_transition,
            load_dimension: spec.requirements.max_load.map(|load| load.dimension),
            knows_an_area: area.is_some() || tables.any(|table| table.specimen_area.is_some()),
            format: spec.format(),
        }
    }

    /// Whether a table gives the same fit for both. Only its service needs the outline, and nothing the adhesive's name.
    pub fn fits_like(&self, other: &Self) -> bool {
        *self
            == Self {
                adhesive: self.adhesive.clone(),
                outline: self.outline,
                ..other.clone()
            }
    }

    pub fn strength_dimension(&self) -> Dimension {
        self.load_dimension.unwrap_or(Dimension::Stress)
    }

    /// What turns values of the dimension `from` into `to`.
    pub fn conversion(
        &self,
        from: Dimension,
        to: Dimension,
        specimen_area: Option<SquareMillimetres>,
    ) -> Fallible<f64> {
        use Dimension::{Force, Stress};
        let mismatch = |help| {
            let message = message!("dimension-mismatch", found = noun(from), needed = noun(to));
            Diagnostic::new(Code::Unit, message, help)
        };
        let joint_area = || {
            let area = self.area.map(SquareMillimetres::get);
            area.ok_or_else(|| mismatch(message!("add-an-area")))
        };
        match (from, to, specimen_area) {
            (Force, Stress | Force, Some(area)) => {
                Ok(self.conversion(Stress, to, None)? / area.get())
            }
            _ if from == to => Ok(1.0),
            (Force, Stress, None) => Ok(1.0 / joint_area()?),
            (Stress, Force, _) => joint_area(),
            _ => Err(mismatch(message!("no-area-converts", unit = to.symbol()))),
        }
    }

    /// A load written at `key`, in the dimension `to`.
    pub fn load_in(&self, load: Load, to: Dimension, key: &Key) -> Fallible<f64> {
        let scale = self.conversion(load.dimension, to, None);
        Ok(load.value * scale.map_err(|error| error.on(key))?)
    }

    /// A strength written at `key`, in the dimension of `max_load` if there is one.
    pub fn strength(&self, strength: Load, key: &Key) -> Fallible<f64> {
        self.load_in(
            strength,
            self.load_dimension.unwrap_or(strength.dimension),
            key,
        )
    }

    /// The conditions written at `key`, with any stress in `stress_dimension`.
    pub fn conditions(
        &self,
        at: &At,
        stress_dimension: Dimension,
        key: &Key,
    ) -> Fallible<Conditions> {
        let stress = at
            .stress
            .map(|drive| self.load_in(drive.load(), stress_dimension, &key.join("stress")))
            .transpose()?;
        Ok(Conditions::from_fn(|variable| match variable {
            Variable::Temperature => at.temperature.map(Celsius::get),
            Variable::Humidity => at.humidity.map(PercentHumidity::get),
            Variable::Stress => stress,
            Variable::Swing => at.swing.map(Kelvins::get),
        }))
    }
}

pub(super) fn outline(shape: &raw::Shape) -> Fallible<Outline> {
    match (shape.kind, shape.width, shape.length, shape.diameter) {
        (ShapeKind::Rectangle, Some(width), Some(length), None) => Ok(Outline::Rectangle {
            width: width.get(),
            length: length.get(),
        }),
        (ShapeKind::Strip, Some(width), None, None) => Ok(Outline::Strip { width: width.get() }),
        (ShapeKind::Disc, None, None, Some(diameter)) => Ok(Outline::Disc {
            diameter: diameter.get(),
        }),
        _ => Err(diagnostic!(Code::Schema, "shape-sizes")),
    }
}

fn area(
    outline: Option<Outline>,
    stated: Option<SquareMillimetres>,
) -> Fallible<Option<SquareMillimetres>> {
    let Some(area) = outline.and_then(Outline::area) else {
        return Ok(stated);
    };
    if stated.is_some_and(|stated| (stated.get() / area - 1.0).abs() > policy::SAME_AREA) {
        return Err(diagnostic!(Code::Schema, "area-differs-from-shape", area));
    }
    Ok(Some(SquareMillimetres::new(area)))
}

//! Maximum likelihood for any response whose location is linear in some coefficients.
//!
//! Rows under one condition form a cell and share one location, so the linear algebra
//! grows with the number of conditions and not with the number of rows.

use nalgebra::{DMatrix, DVector, Matrix3, Vector3};

const MOST_STEPS: usize = 200;
/// Longer strides leave the region where the curvature means anything.
const LONGEST_STRIDE: f64 = 3.0;
const SETTLED_STRIDE: f64 = 1e-7;
/// A variance above this, on the orthonormal scale, marks a plateau and not a peak.
const FLAT_VARIANCE: f64 = 1e8;

/// A log-likelihood with its derivatives in the location and up to two more parameters.
#[derive(Clone, Copy, Debug, Default)]
pub struct Term {
    pub value: f64,
    pub gradient: Vector3<f64>,
    pub hessian: Matrix3<f64>,
}

pub trait Response {
    fn term(&self, cell: usize, at: Vector3<f64>) -> Term;
}

/// Location = offset + columns · coefficients, one row for each cell.
pub struct Design {
    offset: DVector<f64>,
    /// Orthogonal columns of unit mean square: 1/T beside an intercept is nearly singular.
    basis: DMatrix<f64>,
    to_coefficients: DMatrix<f64>,
}

/// Where to begin: a guess at each cell's location, and at the further parameters.
pub struct Start {
    pub locations: DVector<f64>,
    pub weights: DVector<f64>,
    pub extras: Vec<f64>,
}

#[derive(Clone, Debug)]
pub struct Optimum {
    pub value: f64,
    /// The coefficients, then the further parameters.
    pub estimates: DVector<f64>,
    /// The inverse of the observed information.
    pub covariance: DMatrix<f64>,
}

/// The search found no peak; `reached` is the highest value that it saw.
#[derive(Clone, Copy, Debug)]
pub struct NoPeak {
    pub reached: f64,
}

/// The first column that the columns before it already explain.
pub fn dependent_column(columns: &DMatrix<f64>) -> Option<usize> {
    if columns.is_empty() {
        return (columns.ncols() > 0).then_some(0);
    }
    let triangle = columns.clone().qr().r();
    (0..columns.ncols()).find(|&at| {
        let own_part = triangle.get((at, at)).map_or(0.0, |value| value.abs());
        !own_part.is_finite() || own_part <= 1e-7 * columns.column(at).norm()
    })
}

impl Design {
    /// `None` unless the columns are independent.
    pub fn new(columns: DMatrix<f64>, offset: DVector<f64>) -> Option<Self> {
        if columns.ncols() == 0 {
            return Some(Self {
                offset,
                basis: columns,
                to_coefficients: DMatrix::zeros(0, 0),
            });
        }
        if dependent_column(&columns).is_some() {
            return None;
        }
        let (scale, count) = ((columns.nrows() as f64).sqrt(), columns.ncols());
        let (orthonormal, triangle) = columns.qr().unpack();
        let inverse = triangle.solve_upper_triangular(&DMatrix::identity(count, count))?;
        Some(Self {
            offset,
            basis: orthonormal * scale,
            to_coefficients: inverse * scale,
        })
    }

    /// Climbs by Newton's method, and accepts only a point that is verified to be a peak.
    pub fn maximise(&self, response: &dyn Response, start: &Start) -> Result<Optimum, NoPeak> {
        let mut point = self.first_point(start);
        let mut here = self.survey(response, &point);
        for _ in 0..MOST_STEPS {
            let Some((stride, covariance)) = here.stride() else {
                break;
            };
            if let Some(covariance) = covariance.filter(|_| stride.amax() < SETTLED_STRIDE) {
                if covariance.amax() > FLAT_VARIANCE {
                    break;
                }
                return Ok(self.optimum(here.value, &(point + stride), &covariance));
            }
            let full = (LONGEST_STRIDE / stride.amax()).min(1.0);
            let floor = here.value - 1e-12 * (1.0 + here.value.abs());
            let mut trials = (0..30).map(|halvings| {
                let trial = &point + &stride * (full * 0.5f64.powi(halvings));
                (self.survey(response, &trial), trial)
            });
            match trials.find(|(there, _)| there.value >= floor && there.is_finite()) {
                Some(better) => (here, point) = better,
                None => break,
            }
        }
        Err(NoPeak {
            reached: here.value,
        })
    }

    /// Weighted least squares on the guessed locations.
    fn first_point(&self, start: &Start) -> DVector<f64> {
        let count = self.basis.ncols();
        let mut weighted = self.basis.clone();
        weighted
            .column_iter_mut()
            .for_each(|mut column| column.component_mul_assign(&start.weights));
        let normal = weighted.tr_mul(&self.basis);
        let target = weighted.tr_mul(&(&start.locations - &self.offset));
        let solved = normal
            .cholesky()
            .map_or(DVector::zeros(count), |factor| factor.solve(&target));
        DVector::from_iterator(
            count + start.extras.len(),
            solved.iter().chain(&start.extras).copied(),
        )
    }

    fn survey(&self, response: &dyn Response, point: &DVector<f64>) -> Survey {
        let (count, size) = (self.basis.ncols(), point.len());
        let extra = |index: usize| point.get(count + index).copied().unwrap_or(0.0);
        let mut total = Survey {
            value: 0.0,
            gradient: DVector::zeros(size),
            information: DMatrix::zeros(size, size),
        };
        for cell in 0..self.basis.nrows() {
            // Which of the term's three arguments a parameter moves, and how fast.
            let lever = |at: usize| {
                if at < count {
                    (0, self.basis[(cell, at)])
                } else {
                    (1 + at - count, 1.0)
                }
            };
            let location =
                (0..count).map(|at| lever(at).1 * point[at]).sum::<f64>() + self.offset[cell];
            let term = response.term(cell, Vector3::new(location, extra(0), extra(1)));
            total.value += term.value;
            for row in 0..size {
                let (first, pull) = lever(row);
                total.gradient[row] += pull * term.gradient[first];
                for column in 0..size {
                    let (second, other_pull) = lever(column);
                    total.information[(row, column)] -=
                        pull * other_pull * term.hessian[(first, second)];
                }
            }
        }
        total
    }

    fn optimum(&self, value: f64, point: &DVector<f64>, covariance: &DMatrix<f64>) -> Optimum {
        let mut back = DMatrix::identity(point.len(), point.len());
        back.view_mut((0, 0), self.to_coefficients.shape())
            .copy_from(&self.to_coefficients);
        Optimum {
            value,
            estimates: &back * point,
            covariance: &back * covariance * back.transpose(),
        }
    }
}

struct Survey {
    value: f64,
    gradient: DVector<f64>,
    information: DMatrix<f64>,
}

impl Survey {
    fn is_finite(&self) -> bool {
        self.value.is_finite()
            && self
                .gradient
                .iter()
                .chain(&self.information)
                .all(|entry| entry.is_finite())
    }

    /// An uphill stride, with the covariance where the surface curves down in every direction.
    fn stride(&self) -> Option<(DVector<f64>, Option<DMatrix<f64>>)> {
        if !self.is_finite() {
            return None;
        }
        if let Some(factor) = self.information.clone().cholesky() {
            return Some((factor.solve(&self.gradient), Some(factor.inverse())));
        }
        let eigen = self.information.clone().try_symmetric_eigen(1e-12, 1000)?;
        let least = 1e-9 * eigen.eigenvalues.amax() + 1e-12;
        let curvatures = eigen.eigenvalues.map(|value| value.abs().max(least));
        let along = eigen
            .eigenvectors
            .tr_mul(&self.gradient)
            .component_div(&curvatures);
        Some((&eigen.eigenvectors * along, None))
    }
}

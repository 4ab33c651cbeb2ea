//! Maximum likelihood for any response whose location is linear in some coefficients.
//!
//! Rows under one condition form a cell and share one location, so the linear algebra
//! grows with the number of conditions and not with the number of rows.

use super::parallel;
use nalgebra::{DMatrix, DVector, Matrix4, Vector4};

const MOST_STEPS: usize = 200;
/// Longer strides leave the region where the curvature means anything.
const LONGEST_STRIDE: f64 = 3.0;
const SETTLED_STRIDE: f64 = 1e-7;
/// A variance above this, on the orthonormal scale, marks a plateau and not a peak.
const FLAT_VARIANCE: f64 = 1e8;
const MOST_HALVINGS: i32 = 30;
/// A stride may lower the log-likelihood by this share, which is rounding.
const ROUNDING: f64 = 1e-12;
/// A column is dependent if those before it leave less than this share of it unexplained.
const LEAST_OWN_SHARE: f64 = 1e-7;

/// A log-likelihood with its derivatives in the location and up to three more parameters.
#[derive(Clone, Copy, Debug, Default)]
pub struct Term {
    pub value: f64,
    pub gradient: Vector4<f64>,
    pub hessian: Matrix4<f64>,
}

pub trait Response: Sync {
    fn term(&self, cell: usize, at: Vector4<f64>) -> Term;

    /// Whether the cells hold so many rows that the cores should share them.
    fn is_large(&self) -> bool {
        false
    }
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
        !own_part.is_finite() || own_part <= LEAST_OWN_SHARE * columns.column(at).norm()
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
        let scale = (columns.nrows() as f64).sqrt();
        let count = columns.ncols();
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
        let mut here = self.surface_at(response, &point);
        for _ in 0..MOST_STEPS {
            let Some(NewtonStep { stride, covariance }) = here.newton_step() else {
                break;
            };
            if let Some(covariance) = covariance
                && stride.amax() < SETTLED_STRIDE
            {
                if covariance.amax() > FLAT_VARIANCE {
                    break;
                }
                return Ok(self.optimum(here.value, &(point + stride), &covariance));
            }
            let Some((next, there)) = self.line_search(response, &point, &stride, here.value)
            else {
                break;
            };
            point = next;
            here = there;
        }
        Err(NoPeak {
            reached: here.value,
        })
    }

    /// A start at the peak of a `rough` response that is like the true one, and quicker to climb.
    pub fn start_from(&self, rough: &dyn Response, start: &Start) -> Option<Start> {
        let estimates = self.maximise(rough, start).ok()?.estimates;
        let count = self.basis.ncols();
        let coefficients = estimates.rows(0, count).into_owned();
        let on_basis = self.to_coefficients.solve_upper_triangular(&coefficients)?;
        Some(Start {
            locations: &self.basis * on_basis + &self.offset,
            weights: start.weights.clone(),
            extras: estimates.iter().skip(count).copied().collect(),
        })
    }

    /// Halves the stride until it leads no lower than `height`.
    fn line_search(
        &self,
        response: &dyn Response,
        from: &DVector<f64>,
        stride: &DVector<f64>,
        height: f64,
    ) -> Option<(DVector<f64>, Surface)> {
        let longest_share = (LONGEST_STRIDE / stride.amax()).min(1.0);
        let floor = height - ROUNDING * (1.0 + height.abs());
        (0..MOST_HALVINGS).find_map(|halvings| {
            let trial = from + stride * (longest_share * 0.5f64.powi(halvings));
            let there = self.surface_at(response, &trial);
            (there.value >= floor && there.is_finite()).then_some((trial, there))
        })
    }

    /// Weighted least squares on the guessed locations.
    fn first_point(&self, start: &Start) -> DVector<f64> {
        let count = self.basis.ncols();
        let mut weighted = self.basis.clone();
        for mut column in weighted.column_iter_mut() {
            column.component_mul_assign(&start.weights);
        }
        let normal_matrix = weighted.tr_mul(&self.basis);
        let target = weighted.tr_mul(&(&start.locations - &self.offset));
        let solved = normal_matrix
            .cholesky()
            .map_or(DVector::zeros(count), |factor| factor.solve(&target));
        DVector::from_iterator(
            count + start.extras.len(),
            solved.iter().chain(&start.extras).copied(),
        )
    }

    fn surface_at(&self, response: &dyn Response, point: &DVector<f64>) -> Surface {
        let count = self.basis.ncols();
        let size = point.len();
        let extra = |index: usize| point.get(count + index).copied().unwrap_or(0.0);
        let mut total = Surface {
            value: 0.0,
            gradient: DVector::zeros(size),
            information: DMatrix::zeros(size, size),
        };
        let term_of = |&cell: &usize| {
            let fitted: f64 = (0..count)
                .map(|column| self.basis[(cell, column)] * point[column])
                .sum();
            response.term(
                cell,
                Vector4::new(fitted + self.offset[cell], extra(0), extra(1), extra(2)),
            )
        };
        let cells: Vec<usize> = (0..self.basis.nrows()).collect();
        let terms = if response.is_large() {
            parallel::map(&cells, term_of)
        } else {
            cells.iter().map(term_of).collect()
        };
        for (cell, term) in terms.into_iter().enumerate() {
            // For the chain rule: which of the term's three arguments a parameter moves, and how fast.
            let influence = |parameter: usize| {
                if parameter < count {
                    (0, self.basis[(cell, parameter)])
                } else {
                    (1 + parameter - count, 1.0)
                }
            };

            total.value += term.value;
            for row in 0..size {
                let (row_argument, row_rate) = influence(row);
                total.gradient[row] += row_rate * term.gradient[row_argument];
                for column in 0..size {
                    let (column_argument, column_rate) = influence(column);
                    total.information[(row, column)] -=
                        row_rate * column_rate * term.hessian[(row_argument, column_argument)];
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

/// The log-likelihood at one point, with its slope and curvature.
struct Surface {
    value: f64,
    gradient: DVector<f64>,
    information: DMatrix<f64>,
}

struct NewtonStep {
    /// Always uphill.
    stride: DVector<f64>,
    /// Only where the surface curves down in every direction.
    covariance: Option<DMatrix<f64>>,
}

impl Surface {
    fn is_finite(&self) -> bool {
        self.value.is_finite()
            && self
                .gradient
                .iter()
                .chain(&self.information)
                .all(|entry| entry.is_finite())
    }

    fn newton_step(&self) -> Option<NewtonStep> {
        if !self.is_finite() {
            return None;
        }
        if let Some(factor) = self.information.clone().cholesky() {
            return Some(NewtonStep {
                stride: factor.solve(&self.gradient),
                covariance: Some(factor.inverse()),
            });
        }
        // At a saddle, taking every curvature as downward keeps the stride uphill.
        let eigen = self.information.clone().try_symmetric_eigen(1e-12, 1000)?;
        let least = 1e-9 * eigen.eigenvalues.amax() + 1e-12;
        let curvatures = eigen.eigenvalues.map(|value| value.abs().max(least));
        let along = eigen
            .eigenvectors
            .tr_mul(&self.gradient)
            .component_div(&curvatures);
        Some(NewtonStep {
            stride: &eigen.eigenvectors * along,
            covariance: None,
        })
    }
}

//! Keeps a factor's latest draws, since the searches for margins ask the same again and again.

use std::cell::RefCell;
use std::collections::VecDeque;

use super::gamma::{Case, Gamma};

const MOST_KEPT: usize = 8;

/// Answers that took thousands of draws, each with its question.
pub(super) struct Memory<Question>(RefCell<VecDeque<(Question, Vec<f64>)>>);

impl<Question: PartialEq> Memory<Question> {
    pub fn new() -> Self {
        Self(RefCell::default())
    }

    pub fn recall_or(&self, question: Question, work_out: impl FnOnce() -> Vec<f64>) -> Vec<f64> {
        if let Some((_, answer)) = self.0.borrow().iter().find(|(known, _)| *known == question) {
            return answer.clone();
        }
        let answer = work_out();
        if answer.len() > 1 {
            let mut kept = self.0.borrow_mut();
            kept.truncate(MOST_KEPT - 1);
            kept.push_front((question, answer.clone()));
        }
        answer
    }
}

/// Only for a γ in which neither the initial strength nor the defect rate has a part.
pub(super) struct Remembered<G> {
    gamma: G,
    memory: Memory<([f64; 3], usize, bool)>,
}

impl<G> Remembered<G> {
    pub fn new(gamma: G) -> Self {
        Self {
            gamma,
            memory: Memory::new(),
        }
    }
}

impl<G: Gamma> Gamma for Remembered<G> {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let area = if self.depends_on_area() {
            case.area
        } else {
            1.0
        };
        let question = ([case.life, area, case.load], case.means.len(), case.varies);
        self.memory.recall_or(question, || self.gamma.draws(case))
    }

    fn longest_life(&self) -> f64 {
        self.gamma.longest_life()
    }

    fn depends_on_area(&self) -> bool {
        self.gamma.depends_on_area()
    }

    fn depends_on_load(&self) -> bool {
        self.gamma.depends_on_load()
    }
}

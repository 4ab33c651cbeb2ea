//! The program's one thread pool.

use std::sync::LazyLock;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// `None` where no threads can be had, as under a tight memory cap.
static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| ThreadPoolBuilder::new().build().ok());

/// One result for each item, in their order.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    // On a worker thread, the other items of the outer work keep the cores busy already.
    let is_on_worker = rayon::current_thread_index().is_some();
    if items.len() > 1
        && !is_on_worker
        && let Some(pool) = &*POOL
    {
        return pool.install(|| items.par_iter().map(&work).collect());
    }
    items.iter().map(work).collect()
}

/// Both results, made side by side where that `is_worth` a thread.
pub fn both<A: Send, B: Send>(
    is_worth: bool,
    one: impl FnOnce() -> A + Send,
    other: impl FnOnce() -> B + Send,
) -> (A, B) {
    if is_worth
        && rayon::current_thread_index().is_none()
        && let Some(pool) = &*POOL
    {
        return pool.join(one, other);
    }
    (one(), other())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nested_work_keeps_its_order() {
        let products = map(&[1, 10, 100], |scale| map(&[1, 2], |digit| scale * digit));
        assert_eq!(products, [[1, 2], [10, 20], [100, 200]]);
    }
}

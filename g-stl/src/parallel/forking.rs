//! Doing two things at once.

/// A task whose maker has promised that another thread may run it.
struct Portable<F>(F);

// SAFETY: only the functions below make one, and that is their caller's duty.
unsafe impl<F> Send for Portable<F> {}

impl<F: FnMut()> Portable<F> {
    fn run(mut self) {
        (self.0)();
    }
}

g_lang::g! {
    #![g(export, safe)]

    /// Returns, or passes a panic on, only when both tasks have ended.
    #[g(requires = "any thread may run either task, and neither changes what the other uses")]
    extern fun at_once(fun() first, fun() second) {
        let first = Portable(first);
        let second = Portable(second);
        ::rayon::join(|| first.run(), || second.run());
    }

    /// Runs a task of many parallel steps on a thread of the pool. From outside it, each step would
    /// put the caller to sleep and wake it again.
    #[g(requires = "any thread may run the task")]
    extern fun in_pool(fun() task) {
        let task = Portable(task);
        ::rayon::scope(|_| task.run());
    }

    extern fun thread_count() -> ptrdiff_t@ { ::rayon::current_num_threads() as isize }
}

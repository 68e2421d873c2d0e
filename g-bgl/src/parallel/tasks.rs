//! Doing a job on each of some parts, on all the threads.

g_lang::g! {
    #![g(export)]
    pub use g_stl::vector;
    pub use g_stl::parallel::forking;

    /// A job is data with a model, because two threads cannot call one function value.
    #[doc(hidden)]
    concept Task<Job, Part> { fun perform(Job, Part!); };

    private:

    fun perform_on<Job, Part> where { Task<Job, Part> } (const Job*@ job, Part*@ first, int@ n) {
        if (n == 1) return perform(*job, *first);
        let half = n / 2;
        at_once(
            fun() { perform_on(job, first, half); },
            fun() { perform_on(job, first + half, n - half); }
        );
    }

    public:

    #[doc(hidden)]
    #[g(requires = "any thread may perform the job, and no two parts make it write one place")]
    fun perform_on_each<Job, Part> where { Task<Job, Part> } (Job job, vector<Part>! parts) {
        if (not empty(parts)) perform_on(&job, data(parts), size(parts));
    }

    /// The numbers from `first` to before `last`.
    #[doc(hidden)]
    struct interval { int first; int last; };

    /// The numbers below `limit`, `length` at a time.
    #[doc(hidden)]
    fun intervals(int@ limit, int@ length) -> vector<interval>@ {
        let all = @vector<interval>();
        for (let first = 0; first < limit; first = back(all).last) {
            let last = limit - first < length ? limit : first + length;
            push_back(@interval{first = first, last = last}, all);
        }
        return all;
    }
}

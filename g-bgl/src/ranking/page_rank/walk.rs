//! Power iteration, in which each vertex gathers from the edges into it.
//!
//! With damping d, a graph that has several closed parts, as one with several components does, keeps
//! an error that only shrinks by d or -d in a round. In `(x - d² y) / (1 - d²)`, where y is x of two
//! rounds before, that error cancels. These extrapolations are a power iteration too, so the same
//! test bounds their error, and the walk ends when either is near enough. The idea is the power
//! extrapolation of Haveliwala, Kamvar, Klein, Manning and Golub.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::ranking::page_rank::links;
    include "math.h";

    /// A rank, and what the last two rounds have added to it.
    #[doc(hidden)]
    struct standing { double rank; double last_step; double earlier_step; };

    model Regular<standing> { };

    /// The places from `first` to before `last`, which one task renews, and their sums in the last
    /// round. They do not depend on the threads, and so neither does the rounding.
    #[doc(hidden)]
    struct stretch {
        int first;
        int last;
        vector<standing> standings;
        /// The rank of the vertices with no edge out.
        double stranded;
        double change;
        /// That of the extrapolations, times 1 - d².
        double extrapolated_change;
    };

    /// What all stretches read in a round.
    #[doc(hidden)]
    struct random_walk {
        links web;
        double damping;
        /// By place, what a vertex passes along each of its edges.
        vector<double> share;
        vector<double> next_share;
        /// What each vertex gets from jumps.
        double jumps;
        long rounds;
        /// Bounds on the sum of the errors, and the bound to reach.
        double error;
        double extrapolated_error;
        double tolerance;
    };

    private:

    /// In edges and vertices. Beside so many, handing a stretch to a thread costs little.
    let stretch_weight = 16384;

    fun share_out(int@ place, double@ rank, random_walk walk, double*@ shares, double! stranded) {
        let degree = walk.web.degree[place];
        if (degree == 0) stranded += rank;
        else shares[place] = walk.damping * rank / degree;
    }

    public:

    /// A walk whose sources are still to be filled in.
    #[doc(hidden)]
    fun start_walk<G> where { NumberedGraph<G> }
    (G g, double damping, double tolerance) -> random_walk@ {
        if (not (0 <= damping and damping < 1))
            panic("a damping factor is from 0 to below 1, not %g", damping);
        if (not (tolerance > 0)) panic("a tolerance is positive, not %g", tolerance);
        let web = places_of(g);
        let n = size(web.vertex);
        return @random_walk{
            web = move(web),
            damping = damping,
            share = @vector<double>(n),
            next_share = @vector<double>(n),
            error = 2,
            extrapolated_error = 2,
            // Below this a `double` has nothing to gain.
            tolerance = fmax(tolerance, 1e-18)
        };
    }

    /// Each place is in just one.
    #[doc(hidden)]
    fun stretches_of(links web) -> vector<stretch>@ {
        let stretches = @vector<stretch>();
        let n = size(web.vertex);
        let first = 0;
        for (let last = 1; last <= n; ++last) {
            let edges = web.starts[last] - web.starts[first];
            if (last < n and edges < stretch_weight - (last - first)) continue;
            push_back(@stretch{first = first, last = last}, stretches);
            first = last;
        }
        return stretches;
    }

    /// Gives the vertices of a stretch equal ranks, and writes their `next_share`.
    #[doc(hidden)]
    fun start_stretch(random_walk walk, double*@ next_share, stretch! part) {
        let rank = 1.0 / size(walk.share);
        part.standings = @vector<standing>(part.last - part.first, @standing{rank = rank});
        for (let place = part.first; place < part.last; ++place)
            share_out(place, rank, walk, next_share, part.stranded);
    }

    /// Readies another round, if one is needed.
    #[doc(hidden)]
    fun start_round(vector<stretch> stretches, random_walk! walk) -> bool@ {
        if (fmin(walk.error, walk.extrapolated_error) <= walk.tolerance) return false;
        swap(walk.share, walk.next_share);
        let stranded = 0.0;
        for (let& part : stretches) stranded += part.stranded;
        walk.jumps = (1 - walk.damping + walk.damping * stranded) / size(walk.share);
        return true;
    }

    /// Renews the ranks of a stretch, and writes their `next_share`.
    #[doc(hidden)]
    fun renew(random_walk walk, double*@ next_share, stretch! part) {
        let fading = walk.damping * walk.damping;
        let stranded = 0.0;
        let change = 0.0;
        let extrapolated_change = 0.0;
        let place = part.first;
        for (let! old : part.standings) {
            let rank = walk.jumps + inflow(place, walk.web, walk.share);
            let step = rank - old.rank;
            change += fabs(step);
            extrapolated_change += fabs(step - fading * old.earlier_step);
            old = @standing{rank = rank, last_step = step, earlier_step = old.last_step};
            share_out(place++, rank, walk, next_share, stranded);
        }
        part.stranded = stranded;
        part.change = change;
        part.extrapolated_change = extrapolated_change;
    }

    /// Each round shrinks an error by the damping factor, and a small change shows a small error.
    #[doc(hidden)]
    fun end_round(vector<stretch> stretches, random_walk! walk) {
        let change = 0.0;
        let extrapolated_change = 0.0;
        for (let& part : stretches) {
            change += part.change;
            extrapolated_change += part.extrapolated_change;
        }
        let d = walk.damping;
        walk.error = d * fmin(walk.error, change / (1 - d));
        // The first extrapolation is that of the second round, so the third shows its change.
        if (++walk.rounds < 3) return;
        walk.extrapolated_error = d * extrapolated_change / (1 - d * d) / (1 - d);
    }

    /// The ranks or their extrapolations, whichever are near enough.
    #[doc(hidden)]
    fun ranks_by_vertex(vector<stretch> stretches, random_walk walk) -> vector<double>@ {
        let fading = walk.damping * walk.damping;
        let reach = walk.error <= walk.tolerance ? 0.0 : fading / (1 - fading);
        let ranks = @vector<double>(size(walk.web.place));
        for (let& part : stretches) {
            let place = part.first;
            for (let& last : part.standings) {
                let rank = last.rank + reach * (last.last_step + last.earlier_step);
                ranks[walk.web.vertex[place++]] = fmax(rank, 0);
            }
        }
        return ranks;
    }
}

//! The cycle with the least ratio of cost to time, by Lawler's test and Dinkelbach's iteration.
//!
//! A cycle has a ratio below r just if it is negative when each arc weighs its cost less r times
//! its time. So each such cycle gives the next r, until there is none.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    include "math.h";

    /// What an arc, or a cycle, costs and takes.
    struct toll {
        double cost;
        double time;
    };

    model Regular<toll> { };

    /// The sums over some arcs.
    fun toll_of(vector<int> arcs, arc_table<toll> table) -> toll@ {
        let sum = @toll();
        for (let arc : arcs) {
            sum.cost += table.arcs[arc].weight.cost;
            sum.time += table.arcs[arc].weight.time;
        }
        return sum;
    }

    private:

    /// Twice what the sums for one arc can lose. It is added, so that no cycle only seems negative.
    let rounding = 1e-15;

    fun ratio_of(vector<int> cycle, arc_table<toll> table) -> double@ {
        let sum = toll_of(cycle, table);
        return sum.cost / sum.time;
    }

    /// The arcs, last first, of the best cycle among those that lead to each vertex, if any.
    fun best_cycle_among(vector<int> entry, arc_table<toll> table) -> vector<int>@ {
        let best = @vector<int>();
        let best_ratio = INFINITY;
        let seen_from = @vector<int>(size(entry), -1);
        for (let first = 0; first < size(entry); ++first) {
            let v = first;
            for (; seen_from[v] < 0 and entry[v] >= 0; v = table.arcs[entry[v]].source) {
                seen_from[v] = first;
            }
            if (seen_from[v] != first) continue;
            let cycle = @vector<int>(1, entry[v]);
            while (table.arcs[back(cycle)].source != v) {
                push_back(entry[table.arcs[back(cycle)].source], cycle);
            }
            let ratio = ratio_of(cycle, table);
            if (not empty(best) and not (ratio < best_ratio)) continue;
            best_ratio = ratio;
            swap(best, cycle);
        }
        return best;
    }

    /// A cycle that is negative when costs and times count with these factors, if there is any.
    /// It is Bellman and Ford's search from all vertices, with a look for cycles every V steps.
    fun negative_cycle_under(toll factor, arc_table<toll> table) -> outcome<vector<int>>@ {
        let n = row_count(table);
        let distance = @vector<double>(n);
        let entry = @vector<int>(n, -1);
        let is_due = @vector<bool>(n, true);
        let due = @vector<int>();
        for (let v = 0; v < n; ++v) push_back(v, due);
        let steps = @long(0);
        while (not empty(due)) {
            for (let u : memory.replace(due, @vector<int>())) {
                is_due[u] = false;
                for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                    let v = table.arcs[i].target;
                    let cost = factor.cost * table.arcs[i].weight.cost;
                    let time = factor.time * table.arcs[i].weight.time;
                    let margin = rounding * (fabs(distance[u]) + fabs(cost) + fabs(time));
                    if (not isfinite(margin)) return overflow_at<|vector<int>|>(v);
                    let length = distance[u] + cost + time + margin;
                    if (length >= distance[v]) continue;
                    distance[v] = length;
                    entry[v] = i;
                    ++steps;
                    if (not memory.replace(is_due[v], true)) push_back(v, due);
                }
            }
            if (steps < n and not empty(due)) continue;
            steps = 0;
            let cycle = best_cycle_among(entry, table);
            if (not empty(cycle)) return success(move(cycle));
        }
        return success(@vector<int>());
    }

    public:

    /// The arcs, last first, of a cycle of least ratio, or none. One that takes no time counts only
    /// if its cost is negative. O(V E) for each better cycle that it finds.
    fun least_ratio_cycle(arc_table<toll> table) -> outcome<vector<int>>@ {
        let found = negative_cycle_under(@toll{time = -1}, table);
        if (failed(found)) return found;
        if (empty(found.value)) return negative_cycle_under(@toll{cost = 1}, table);
        let best = found.value;
        let bound = ratio_of(best, table);
        let nudge = 0.0;
        while (toll_of(best, table).time > 0) {
            found = negative_cycle_under(@toll{cost = 1, time = -bound}, table);
            if (failed(found)) return found;
            if (empty(found.value)) break;
            let ratio = ratio_of(found.value, table);
            if (ratio < ratio_of(best, table)) best = found.value;
            // The sum round a long cycle may round to no less, and yet the bound must fall.
            nudge = ratio < bound ? 0.0 : fmax(2 * nudge, rounding * fabs(bound) + 1e-300);
            bound = fmin(ratio, bound - nudge);
        }
        return success(move(best));
    }
}

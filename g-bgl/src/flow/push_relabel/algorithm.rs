//! Goldberg and Tarjan's push-relabel algorithm: highest vertex first, with gaps and global
//! relabeling.
//!
//! The source floods its edges, and each vertex pushes its excess downhill. A height is at most the
//! number of arcs with room between a vertex and the goal, so the height `n` means that there is no
//! way.

g_lang::g! {
    #![g(export, safe)]
    use crate::flow::residual;
    use crate::routes::totals;

    private:

    /// A vertex below the height `n` is in the list of all at its height, and with an excess also
    /// in that of the active.
    struct standing {
        int next_arc;
        int next_active;
        int next_peer;
        int previous_peer;
    };

    struct level {
        int first_active;
        int first_peer;
    };

    model Regular<standing> { };
    model DefaultConstructible<standing> { };
    model Regular<level> { };

    struct landscape {
        int n;
        vector<int> height;
        vector<standing> place;
        vector<level> levels;
        int highest;
        int highest_active;
        /// Roughly the arcs looked at in raising vertices since heights were last exact.
        long work;
    };

    let nobody = -1;

    fun empty_level() -> level@ { return @level{first_active = nobody, first_peer = nobody}; }

    fun activate(int v, landscape! land) {
        let height = land.height[v];
        land.place[v].next_active = memory.replace(land.levels[height].first_active, v);
        if (height > land.highest_active) land.highest_active = height;
    }

    fun join_level(int v, int height, landscape! land) {
        let next = memory.replace(land.levels[height].first_peer, v);
        land.height[v] = height;
        land.place[v].next_peer = next;
        land.place[v].previous_peer = nobody;
        if (next != nobody) land.place[next].previous_peer = v;
        if (height > land.highest) land.highest = height;
    }

    fun leave_level(int v, landscape! land) {
        let at = land.place[v];
        if (at.next_peer != nobody) land.place[at.next_peer].previous_peer = at.previous_peer;
        if (at.previous_peer != nobody) land.place[at.previous_peer].next_peer = at.next_peer;
        else land.levels[land.height[v]].first_peer = at.next_peer;
        land.height[v] = land.n;
    }

    /// No way to the goal crosses an empty level, so all above it are cut off. None is active.
    fun give_up_above(int gap, landscape! land) {
        for (; land.highest > gap; --land.highest) {
            let first = memory.replace(land.levels[land.highest].first_peer, nobody);
            for (let v = first; v != nobody; v = land.place[v].next_peer) land.height[v] = land.n;
        }
    }

    /// Leaves only the goal with a height.
    fun flatten(int goal, landscape! land) {
        for (let height = 0; height <= land.highest; ++height) land.levels[height] = empty_level();
        for (let v = 0; v < land.n; ++v) land.height[v] = land.n;
        land.height[goal] = 0;
        land.highest = 0;
        land.highest_active = 0;
        land.work = 0;
    }

    /// Makes the heights exact, by a breadth-first search back from the goal.
    fun survey<W> where { Weight<W> }
    (int goal, int other_end, residual_network<W> net, vector<Weight<W>.total> excess,
     landscape! land) {
        flatten(goal, land);
        let found = @vector<int>(1, goal);
        for (let next = 0; next < size(found); ++next) {
            let u = found[next];
            let height = land.height[u] + 1;
            let last = net.starts[u + 1];
            for (let arc = net.starts[u]; arc < last; ++arc) {
                let v = net.arcs[arc].target;
                if (land.height[v] < land.n or v == other_end) continue;
                if (not has_room(net.arcs[arc].twin, net)) continue;
                join_level(v, height, land);
                land.place[v].next_arc = net.starts[v];
                if (excess[v] > zero()) activate(v, land);
                push_back(v, found);
            }
        }
    }

    /// Puts `u` just above its lowest neighbor with room, if that leaves it a way to the goal.
    fun raise<W> where { Arithmetic<W> } (int u, residual_network<W> net, landscape! land) {
        let old_height = land.height[u];
        leave_level(u, land);
        if (land.levels[old_height].first_peer == nobody) {
            give_up_above(old_height, land);
            return;
        }
        let lowest = land.n;
        let way = 0;
        let last = net.starts[u + 1];
        for (let arc = net.starts[u]; arc < last; ++arc) {
            let& next = net.arcs[arc];
            let height = memory.select(next.room > zero(), land.height[next.target], land.n);
            way = memory.select(height < lowest, arc, way);
            lowest = memory.select(height < lowest, height, lowest);
        }
        land.work += 12 + last - net.starts[u];
        land.place[u].next_arc = way;
        if (lowest + 1 < land.n) join_level(u, lowest + 1, land);
    }

    /// Pushes from `u` and raises it until it has no excess, or no way to the goal.
    fun discharge<W> where { Weight<W> }
    (int u, int goal, residual_network<W>! net, vector<Weight<W>.total>! excess, landscape! land) {
        let last = net.starts[u + 1];
        for (let height = land.height[u]; height < land.n; height = land.height[u]) {
            for (let arc = land.place[u].next_arc; arc < last; ++arc) {
                let way = net.arcs[arc];
                if (not (way.room > zero()) or land.height[way.target] != height - 1) continue;
                let is_last_push = excess[u] <= widen(way.room);
                let amount = is_last_push ? excess[u] : widen(way.room);
                let is_idle = not (excess[way.target] > zero());
                if (is_idle and way.target != goal) activate(way.target, land);
                send(narrow(amount), arc, net);
                excess[way.target] += amount;
                if (is_last_push) {
                    // Not by subtraction, since huge floats may have added up to infinity.
                    excess[u] = zero();
                    land.place[u].next_arc = arc;
                    return;
                }
                excess[u] -= amount;
            }
            raise(u, net, land);
        }
    }

    /// Moves to `goal` all the excess that can get there.
    fun drain<W> where { Weight<W> }
    (int goal, int other_end, residual_network<W>! net, vector<Weight<W>.total>! excess) {
        let n = size(excess);
        let land = @landscape{
            n = n,
            height = @vector<int>(n),
            place = @vector<standing>(n),
            levels = @vector<level>(n, empty_level())
        };
        // Cherkassky and Goldberg's balance between raising and surveying.
        let work_between_surveys = 12 * @long(n) + size(net.arcs);
        survey(goal, other_end, net, excess, land);
        while (land.highest_active > 0) {
            let u = land.levels[land.highest_active].first_active;
            if (u == nobody) {
                --land.highest_active;
                continue;
            }
            land.levels[land.highest_active].first_active = land.place[u].next_active;
            discharge(u, goal, net, excess, land);
            if (land.work > work_between_surveys) survey(goal, other_end, net, excess, land);
        }
    }

    public:

    /// Puts a greatest flow into an unused network. O(V² √E).
    ///
    /// With floats it leaves the excess that could not get through where it is. To push a huge
    /// excess back would lose the flow beside it, and `whole_paths_of` drops it anyway.
    fun fill_by_pushing<W> where { Weight<W> } (int from, int to, residual_network<W>! net) {
        let excess = @vector<Weight<W>.total>(size(net.against));
        for (let arc = net.starts[from]; arc < net.against[from]; ++arc) {
            let way = net.arcs[arc];
            if (way.target == from) continue;
            send(way.room, arc, net);
            excess[way.target] += widen(way.room);
        }
        drain(to, from, net, excess);
        if (not may_round<|W|>()) drain(from, to, net, excess);
    }
}

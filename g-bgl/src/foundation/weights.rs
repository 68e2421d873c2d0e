//! Weights: where an algorithm finds them, and how those of a path combine.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::edge_values;

    /// A semiring whose sum chooses the better of two lengths. `is_better` is a strict weak
    /// ordering in which `no_path()` comes last, and extending two lengths by one weight never
    /// reverses their order.
    concept PathAlgebra<W> {
        refines Regular<W>;
        refines DefaultConstructible<W>;
        fun no_path() -> W@;
        fun empty_path() -> W@;
        /// The length of a path with one more edge.
        fun extend(W length, W weight) -> W@;
        fun is_better(W, W) -> bool@;
        /// Whether an edge of this weight makes a path better.
        fun is_negative(W weight) -> bool@ {
            return is_better(extend(empty_path(), weight), empty_path());
        }
        /// Whether the weight is outside the ordering, as NaN is.
        fun is_undefined(W) -> bool@ { return false; }
        /// Whether `extend` gave this for want of a right answer.
        fun has_overflowed(W) -> bool@ { return false; }
        /// A number that orders lengths as `is_better` does, or a negative one if there is none.
        /// With it `dijkstra` keeps vertices in buckets, which is faster than a heap.
        #[g(own)]
        fun bucket_number(W) -> long@ { return -1; }
        /// Whether `extend` rounds. If so, the next two keep a cycle of length zero from looking
        /// negative.
        #[g(own)]
        fun is_rounded(W) -> bool@ { return false; }
        /// As `extend`, but never better than the exact length.
        #[g(own)]
        fun extend_rounding_up(W length, W weight) -> W@ { return extend(length, weight); }
        /// The weight, made worse by as much as rounding may have made it better.
        #[g(own)]
        fun with_rounding_margin(W weight) -> W@ { return weight; }
    };

    /// Shortest paths. A sum stops at the greatest or least value, which therefore is never a
    /// distance.
    model <W> where { Integral<W>, Bounded<W> } PathAlgebra<W> {
        fun no_path() -> W@ { return greatest(); }
        fun empty_path() -> W@ { return zero(); }
        fun extend(W length, W weight) -> W@ {
            if (weight < zero()) return length < least() - weight ? least() : length + weight;
            return length > greatest() - weight ? greatest() : length + weight;
        }
        fun is_better(W a, W b) -> bool@ { return a < b; }
        fun is_negative(W weight) -> bool@ { return weight < zero(); }
        fun has_overflowed(W length) -> bool@ {
            return length == greatest() or length < zero() and length == least();
        }
        fun bucket_number(W length) -> long@ {
            let number = @ptrdiff_t(length);
            return @W(number) == length ? @long(number) : @long(-1);
        }
    };

    /// Numbers with infinities and NaN.
    concept FloatingPoint<W> {
        refines Arithmetic<W>;
        refines Bounded<W>;
    };

    model FloatingPoint<float> { };
    model FloatingPoint<double> { };

    private:

    fun magnitude<W> where { FloatingPoint<W> } (W x) -> W@ { return x < zero() ? zero() - x : x; }

    /// The gap between 1 and the next number, which is by how much 4/3 is off, times three.
    fun epsilon<W> where { FloatingPoint<W> } () -> W@ {
        return magnitude((@W(4) / @W(3) - @W(1)) * @W(3) - @W(1));
    }

    public:

    /// Shortest paths, with infinity for none.
    model <W> where { FloatingPoint<W> } PathAlgebra<W> {
        fun no_path() -> W@ { return @W(1) / @W(0); }
        fun empty_path() -> W@ { return zero(); }
        fun extend(W length, W weight) -> W@ { return length + weight; }
        fun is_better(W a, W b) -> bool@ { return a < b; }
        fun is_undefined(W weight) -> bool@ { return weight != weight; }
        fun has_overflowed(W length) -> bool@ {
            return not (least() <= length and length <= greatest());
        }
        fun is_rounded(W) -> bool@ { return true; }
        fun extend_rounding_up(W length, W weight) -> W@ {
            // Knuth's two-sum gives exactly what the addition has lost.
            let sum = length + weight;
            let added = sum - length;
            let lost = (length - (sum - added)) + (weight - added);
            if (not (lost > zero())) return sum;
            // A little over half a gap rounds to the next number.
            let half = epsilon<|W|>() / @W(2);
            return sum + magnitude(sum) * (half + half * epsilon<|W|>());
        }
        fun with_rounding_margin(W weight) -> W@ {
            if (has_overflowed(weight)) return weight;
            return weight + magnitude(weight) * (@W(4) * epsilon<|W|>());
        }
    };

    /// A number that can be a weight or a capacity. Sums are worked out in `total`, which is signed
    /// and wide enough for those of a whole graph, so that only a result can overflow.
    concept Weight<W> {
        refines Arithmetic<W>;
        refines Bounded<W>;
        refines PathAlgebra<W>;
        type total;
        require Arithmetic<total>;
        require PathAlgebra<total>;
        fun widen(W weight) -> total@ { return @total(weight); }
        fun narrow(total sum) -> W@ { return @W(sum); }
        /// Whether `narrow` keeps the value.
        fun fits(total sum) -> bool@ { return widen(least()) <= sum and sum <= widen(greatest()); }
        total(W);
        W(total);
    };

    #[g(name = "WeightI8")] model Weight<i8> { type total = long; };
    #[g(name = "WeightI16")] model Weight<i16> { type total = long; };
    #[g(name = "WeightI32")] model Weight<i32> { type total = long; };
    #[g(name = "WeightI64")] model Weight<i64> { type total = i128; };
    #[g(name = "WeightIsize")] model Weight<isize> { type total = i128; };
    #[g(name = "WeightU8")] model Weight<u8> { type total = long; };
    #[g(name = "WeightU16")] model Weight<u16> { type total = long; };
    #[g(name = "WeightU32")] model Weight<u32> { type total = long; };
    #[g(name = "WeightU64")] model Weight<u64> { type total = i128; };
    #[g(name = "WeightUsize")] model Weight<usize> { type total = i128; };
    #[g(name = "WeightF32")] model Weight<f32> { type total = double; };
    #[g(name = "WeightF64")] model Weight<f64> { type total = double; };

    /// Gives each edge of a graph a weight, and the same one every time.
    concept EdgeWeights<Weights, G> {
        refines Graph<G>;
        type weight;
        fun edge_weight(Weights, edge_descriptor, G) -> weight@;
    };

    /// Short for `EdgeWeights<Weights, G>.weight`.
    type weight_of<Weights, G> where { EdgeWeights<Weights, G> } = EdgeWeights<Weights, G>.weight;

    /// What the sums of these weights are worked out in.
    type total_of<Weights, G> where { EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> } =
        Weight<weight_of<Weights, G>>.total;

    /// The weights that the graph keeps in its edges.
    struct stored_weights { };

    model <G> where { EdgeValueGraph<G>, CopyConstructible<EdgeValueGraph<G>.edge_value> }
    EdgeWeights<stored_weights, G> {
        type weight = EdgeValueGraph<G>.edge_value;
        fun edge_weight(stored_weights, edge_of<G> e, G g) -> weight@ { return value_at(e, g); }
    };

    /// A property map from edges gives weights.
    model <Map, G>
    where { ReadablePropertyMap<Map>, Graph<G>, PropertyMap<Map>.key == edge_of<G>,
            CopyConstructible<PropertyMap<Map>.value> }
    EdgeWeights<Map, G> {
        type weight = PropertyMap<Map>.value;
        fun edge_weight(Map map, edge_of<G> e, G) -> weight@ { return get(map, e); }
    };

    /// So does a function. It is called through a pointer, so a model for a type of your own is
    /// faster.
    model <G, Edge, W> where { Graph<G>, edge_of<G> == Edge } EdgeWeights<fun(Edge, G) -> W@, G> {
        type weight = W;
        fun edge_weight(fun(Edge, G) -> W@ weigh, Edge e, G g) -> W@ { return weigh(e, g); }
    };
}

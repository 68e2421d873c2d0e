//! Folding sequences, and the other algorithms of C++'s `<numeric>`. All are linear, and work left
//! to right.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::algorithms::totals;
    pub use crate::iterators::functions;
    use crate::functional::function_objects;

    private:

    /// `for_each` with a state. A function that borrowed the state would allocate its guard.
    #[inline(always)]
    fun fold<Iter, T> where { InputIterator<Iter> }
    (Iter! first, Iter last, T! state, fun(T!, value_of<Iter>) update) {
        while (fold_run(pass_run(first, last), state, update)) { }
        for (let is_start = true; first != last; step_partly(first), is_start = false) {
            if (is_start or has_arrived(first)) update(state, *first);
        }
    }

    public:

    /// Replaces `total` with `combine(total, x)` for each element, and gives the last result.
    fun accumulate<Iter, T> where { InputIterator<Iter> }
    (Iter@ first, Iter last, T@ total, fun(T, value_of<Iter>) -> T@ combine) -> T@ {
        fold(first, last, total, fun(T! so_far, value_of<Iter> x) {
            memory.replace(so_far, combine(so_far, x));
        });
        return total;
    }

    /// Combines the elements by the `Monoid` in scope. The modules `sum` and `product` have models
    /// for numbers.
    fun accumulate<Iter> where { InputIterator<Iter>, Monoid<value_of<Iter>> }
    (Iter first, Iter last) -> value_of<Iter>@ {
        return accumulate<|Iter, value_of<Iter>|>(first, last, identity_elt(), binary_op);
    }

    /// Adds the elements to `total`, which is first converted to their type.
    fun accumulate<Iter> where { InputIterator<Iter>, Addable<value_of<Iter>> }
    (Iter@ first, Iter last, value_of<Iter>@ total) -> value_of<Iter>@ {
        fold(first, last, total, fun(value_of<Iter>! sum, value_of<Iter> x) { sum += x; });
        return total;
    }

    /// Adds the elements to an `initial` value of another type, in a type as wide as both.
    fun accumulate<Iter, T>
    where { InputIterator<Iter>, Total<value_of<Iter>, T>, Addable<total_of<value_of<Iter>, T>> }
    (Iter@ first, Iter last, T@ initial) -> total_of<value_of<Iter>, T>@ {
        let total = total_from_initial(move(initial));
        fold(first, last, total, fun(total_of<value_of<Iter>, T>! sum, value_of<Iter> x) {
            sum += total_from_element(x);
        });
        return total;
    }

    /// Folds `multiply(x, y)` of each element and its counterpart into `total` with `add`.
    fun inner_product<Iter1, Iter2, T, P> where { InputIterator<Iter1>, InputIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, T@ total,
     fun(T, P) -> T@ add, fun(value_of<Iter1>, value_of<Iter2>) -> P@ multiply) -> T@ {
        for (; first1 != last1; ++first1, ++first2) {
            memory.replace(total, add(total, multiply(*first1, *first2)));
        }
        return total;
    }

    /// Adds the product of each element and its counterpart to `total`, which is first converted to
    /// their type.
    fun inner_product<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>, value_of<Iter1> == value_of<Iter2>,
            Addable<value_of<Iter1>>, Multipliable<value_of<Iter1>> }
    (Iter1 first1, Iter1 last1, Iter2 first2, value_of<Iter1>@ total) -> value_of<Iter1>@ {
        type T = value_of<Iter1>;
        return inner_product(first1, last1, first2, move(total), plus<|T|>(), multiplies<|T|>());
    }

    /// `inner_product` from an `initial` value of another type, in a type as wide as both.
    fun inner_product<Iter1, Iter2, T>
    where { InputIterator<Iter1>, InputIterator<Iter2>, value_of<Iter1> == value_of<Iter2>,
            Total<value_of<Iter1>, T>, Addable<total_of<value_of<Iter1>, T>>,
            Multipliable<total_of<value_of<Iter1>, T>> }
    (Iter1 first1, Iter1 last1, Iter2 first2, T@ initial) -> total_of<value_of<Iter1>, T>@ {
        type Element = value_of<Iter1>;
        type Sum = total_of<Element, T>;
        let total = total_from_initial(move(initial));
        let product = fun(Element a, Element b): total_from_element(a) * total_from_element(b);
        return inner_product(first1, last1, first2, move(total), plus<|Sum|>(), product);
    }

    /// Writes, for each element, the result of combining all up to it. `result` may be `first`.
    fun partial_sum<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result, operation<value_of<In>> combine) -> Out@ {
        if (first == last) return result;
        let total = *first;
        for (result << total; ++first != last; result << total) {
            memory.replace(total, combine(total, *first));
        }
        return result;
    }

    /// `partial_sum` by `+`.
    fun partial_sum<In, Out>
    where { InputIterator<In>, OutputIterator<Out, value_of<In>>, Addable<value_of<In>> }
    (In first, In last, Out result) -> Out@ {
        return partial_sum(first, last, result, plus);
    }

    /// Writes the first element, then `subtract(x, previous)` for each other. `result` may be
    /// `first`.
    fun adjacent_difference<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result, operation<value_of<In>> subtract) -> Out@ {
        if (first == last) return result;
        let current = *first;
        result << current;
        while (++first != last) {
            let previous = memory.replace(current, *first);
            result << subtract(current, previous);
        }
        return result;
    }

    /// `adjacent_difference` by `-`.
    fun adjacent_difference<In, Out>
    where { InputIterator<In>, OutputIterator<Out, value_of<In>>, Subtractable<value_of<In>> }
    (In first, In last, Out result) -> Out@ {
        return adjacent_difference(first, last, result, minus);
    }

    /// Assigns `value` to the first element, and its successors to the others.
    fun iota<Iter> where { MutableForwardIterator<Iter>, Incrementable<value_of<Iter>> }
    (Iter@ first, Iter last, value_of<Iter>@ value) {
        if (first == last) return;
        // It steps only between elements, so the last may be the greatest value.
        for (first << value; first != last;) first << ++value;
    }
}

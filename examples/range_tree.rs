//! One tree of partial results, over plain numbers, under three monoids. Each tree keeps its own.
#![forbid(unsafe_code)]

g_lang::g! {
    use g_stl;

    /// Combines any run of its values in logarithmic time.
    #[g(keep)]
    class tree<T> where { Monoid<T>, Regular<T> } {
        tree(slice<T> values) : nodes(size(values), identity_elt()) {
            for (let& value : values) push_back(value, nodes);
            for (let i = size(values) - 1; i > 0; --i) {
                nodes[i] = binary_op(nodes[2 * i], nodes[2 * i + 1]);
            }
        }

        private:
        vector<T> nodes;
    };

    /// The values from `first` up to `last`, combined in order.
    #[g(method)]
    fun fold<T> where { Monoid<T>, Regular<T> } (tree<T> t, int@ first, int@ last) -> T@ {
        let left = identity_elt();
        let right = identity_elt();
        let leaves = size(t.nodes) / 2;
        for (first += leaves, last += leaves; first < last; first /= 2, last /= 2) {
            if (first % 2 == 1) left = binary_op(left, t.nodes[first++]);
            if (last % 2 == 1) right = binary_op(t.nodes[--last], right);
        }
        return binary_op(left, right);
    }

    #[g(name = "Greatest")]
    model Monoid<int> {
        fun identity_elt() -> int@ { return model Bounded<int>.least(); }
        fun binary_op(int a, int b) -> int@ { return max(a, b); }
    };
}

use g_stl::{Native, Product, Sum};

fn main() {
    let values = [3, 1, 4, 1, 5, 9, 2];
    let sums = tree::new(&values, Sum, Native);
    let products = tree::new(&values, Product, Native);
    let peaks = tree::new(&values, Greatest, Native);
    println!("sum      {}", sums.fold(2, 6));
    println!("product  {}", products.fold(2, 6));
    println!("greatest {}", peaks.fold(2, 6));
}

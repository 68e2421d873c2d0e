//! Models of `Monoid` for the numbers. There are two to choose from, so neither is in scope
//! unasked.

g_lang::g! {
    #![g(export)]
    use crate::foundation::builtin_models;

    /// Addition as the `Monoid` of numbers: `use g_stl::sum;`, or `import sum.Monoid<int>;`.
    module sum {
        model <T> where { Arithmetic<T> } Monoid<T> {
            fun identity_elt() -> T@ { return zero(); }
            fun binary_op(T a, T b) -> T@ { return a + b; }
        };
    }

    /// Multiplication as the `Monoid` of numbers: `use g_stl::product;`, or `import
    /// product.Monoid<int>;`.
    module product {
        model <T> where { Arithmetic<T> } Monoid<T> {
            fun identity_elt() -> T@ { return one(); }
            fun binary_op(T a, T b) -> T@ { return a * b; }
        };
    }
}

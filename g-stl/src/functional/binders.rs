//! Functions that make functions: binders, negators and composition. What they make inlines.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::builtin_models;

    /// `f` with its first argument fixed.
    fun bind1st<A, B, R> where { CopyConstructible<A> }
    (fun(A, B) -> R@ f, A a) -> (fun(B) -> R@)@ {
        return fun(B b): f(a, b);
    }

    /// `f` with its second argument fixed.
    fun bind2nd<A, B, R> where { CopyConstructible<B> }
    (fun(A, B) -> R@ f, B b) -> (fun(A) -> R@)@ {
        return fun(A a): f(a, b);
    }

    // These settle the types when `f` is generic or an object, as in `bind2nd(less, 3)`.

    /// `bind1st` of a test on one type.
    fun bind1st<T> where { CopyConstructible<T> } (relation<T> f, T a) -> predicate<T>@ {
        return fun(T b): f(a, b);
    }

    /// `bind2nd` of a test on one type.
    fun bind2nd<T> where { CopyConstructible<T> } (relation<T> f, T b) -> predicate<T>@ {
        return fun(T a): f(a, b);
    }

    /// `bind1st` of an operation on one type.
    fun bind1st<T> where { CopyConstructible<T> } (operation<T> f, T a) -> (fun(T) -> T@)@ {
        return fun(T b): f(a, b);
    }

    /// `bind2nd` of an operation on one type.
    fun bind2nd<T> where { CopyConstructible<T> } (operation<T> f, T b) -> (fun(T) -> T@)@ {
        return fun(T a): f(a, b);
    }

    /// The opposite of a test of one value.
    fun not1<A>(predicate<A> test) -> predicate<A>@ { return fun(A a): not test(a); }

    /// The opposite of a test of two values.
    fun not2<A, B>(fun(A, B) -> bool@ test) -> (fun(A, B) -> bool@)@ {
        return fun(A a, B b): not test(a, b);
    }

    /// The function that gives `f(g(a))`.
    fun compose1<A, B, R>(fun(B) -> R@ f, fun(A) -> B@ g) -> (fun(A) -> R@)@ {
        return fun(A a): f(g(a));
    }

    /// The function that gives `f(g(a), h(a))`.
    fun compose2<A, B, C, R>(fun(B, C) -> R@ f, fun(A) -> B@ g, fun(A) -> C@ h) -> (fun(A) -> R@)@ {
        return fun(A a): f(g(a), h(a));
    }

    /// The same as `compose1`.
    fun compose<A, B, R>(fun(B) -> R@ f, fun(A) -> B@ g) -> (fun(A) -> R@)@ {
        return compose1(f, g);
    }
}

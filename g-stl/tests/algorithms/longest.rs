//! Ranges of objects without size, which can be longer than a `ptrdiff_t` counts.
#![forbid(unsafe_code)]

use std::collections::VecDeque;

g_lang::g! {
    use g_stl;

    #[derive(Clone, Copy)]
    struct nothing { };
    model Regular<nothing> { };

    #[g(safe)]
    fun sevens(VecDeque<nothing> xs, slice<int>! ys) { transform(xs, ys, fun(nothing x): 7); }
}

#[test]
#[should_panic(expected = "the second range has 4 elements, and the first has")]
fn no_target_is_long_enough() {
    let xs: Box<[nothing]> = Box::new([nothing {}; usize::MAX]);
    sevens(&VecDeque::from(xs.into_vec()), &mut [0; 4]);
}

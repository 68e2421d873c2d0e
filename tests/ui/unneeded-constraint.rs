g_lang::g! {
    concept Equal<T> { fun operator==(T, T) -> bool@; };
    concept Ordered<T> { fun operator<(T, T) -> bool@; };
    #[g(minimal)]
    fun same<T> where { Equal<T>, Ordered<T> } (T a, T b) -> bool@ { return a == b; }
}

fn main() {}

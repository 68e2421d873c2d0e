g_lang::g! {
    concept Named<T> { fun name(T) -> int@; };
    concept Shape<T> { refines Named<T>; fun area(T) -> double@; };
    concept Source<S> { type item; };
    struct disc { };
    model Shape<disc> { fun area(disc! d) -> double@ { return 0; } };
    model Source<disc> { };
    model <T, Unused> Named<T*> { fun name(T*) -> int@ { return 0; } };
}

fn main() {}

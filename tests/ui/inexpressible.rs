g_lang::g! {
    struct holder<A> { fun<T>(T*) -> A stored; };
}

fn main() {}

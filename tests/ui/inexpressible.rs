g_lang::g! {
    struct holder { fun<T>(T*) -> T stored; };
}

fn main() {}

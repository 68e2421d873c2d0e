g_lang::g! {
    fun read(int* p) -> int@ { return *p; }
    #[g(safe)]
    fun twice(int* p) -> int@ { return 2 * read(p); }
}

fn main() {}

g_lang::g! {
    concept Read<T> { fun read(T) -> int@; };
    concept Other<T> { };
    #[g(name = "Through")] model Read<int*> { fun read(int* p) -> int@ { return *p; } };
    #[g(name = "Unrelated")] model Other<int> { };
    fun get<T> where { Read<T> } (T@ x) -> int@ { return read(x); }
}

fn main() {
    get(std::ptr::null_mut(), Through);
    get(1, Unrelated);
}

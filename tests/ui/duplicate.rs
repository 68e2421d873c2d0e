g_lang::g! {
    concept Order<T> { };
    model Order<int> { };
    model Order<int> { };
    fun limit(int x) { }
    fun limit(int y) { }
}

fn main() {}

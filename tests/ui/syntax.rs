g_lang::g! {
    template <typename T> T same(T x) { return x; }
    fn twice(x: i32) -> i32 { 2 * x }
    fun bounded<T: Shape>(T x) { }
    fun counted() -> int@ {
        let mut n = 0;
        return geometry::origin(n);
    }
    fun half_typed(int x) -> int@ { return x + ; }
}

fn main() {
    twice(counted() + half_typed(1));
}

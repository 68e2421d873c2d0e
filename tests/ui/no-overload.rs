g_lang::g! {
    concept Ordered<T> { fun operator<(T, T) -> bool@; };
    struct point { };
    fun scale(int x, int by) { }
    fun scale(double x, double by) { }
    fun scale(point p, point by) { }
    fun scale(point p) { }
    fun caller(point p) { scale(p, 2); }
    fun less<T>(T a, T b) -> bool@ { return a < b; }
}

fn main() {}

g_lang::g! {
    module shapes {
        concept Shape<T> { fun area(T) -> int@; };
        fun doubled<T> where { Shape<T> } (T shape) -> int@ { return 2 * aera(shape); }
    }
}

g_lang::g! {
    use shapes;
    #[g(name = "Square")] model Shape<int> { fun area(int side) -> int@ { return side * side; } };
    fun total() -> int@ { return doubled(3); }
}

fn main() {
    total();
    shapes::doubled(&3, Square);
}

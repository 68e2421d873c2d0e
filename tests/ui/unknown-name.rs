g_lang::g! {
    concept Container<C> { type element; fun size(C) -> int@; };
    module geometry { fun area(int side) -> int@ { return side * side; } }
    struct point { int x; };
    fun norm(point p) -> int@ { return p.x; }

    fun first<C> where { Contaner<C> } (C c) { }
    fun kind<C> where { Container<C> } (Container<C>.elemnt e) { }
    fun length<C>(C c) -> int@ { return size(c); }
    fun square() -> int@ { return area(2); }
    fun method(point p) -> int@ { return p.norm(); }
}

fn main() {}

g_lang::g! {
    struct point { int x; };
    fun first(point a, point b) -> point { return a; }
}

fn main() {
    let kept = point { x: 1 };
    let chosen = {
        let brief = point { x: 2 };
        first(&kept, &brief)
    };
    println!("{}", chosen.x);
}

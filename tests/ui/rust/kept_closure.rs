g_lang::g! {
    struct button { fun() action; };
    fun wire(fun() action) -> button@ { return @button{action = action}; }
}

fn main() {
    let clicks = 0;
    wire(|| println!("{clicks}"));
}

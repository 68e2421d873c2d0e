g_lang::g! {
    class lock { lock() { } };
    struct door { lock bolt; };
    fun duplicate<Item>(Item x) -> Item@ { return x; }
    fun caller(door d) { let other = d; }
}

fn main() {}

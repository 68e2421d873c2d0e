g_lang::g! {
    fun read(int* p) -> int@ { return *p; }
    class owner { owner(int* p) : p(p) { } ~owner() { delete p; } int* p; };
}

fn main() {
    read(std::ptr::null_mut());
    owner::new(std::ptr::null_mut());
}

g_lang::g! {
    class shared { shared() { } int* count; };
}

fn main() {
    fn send(_: impl Send) {}
    send(shared::new());
}

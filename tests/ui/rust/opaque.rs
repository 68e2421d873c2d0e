g_lang::g! {
    class account { account() { } int balance; };
    module bank { private: fun key() { } }
}

fn main() {
    account::new().balance;
    bank::key();
}

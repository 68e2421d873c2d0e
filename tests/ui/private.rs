g_lang::g! {
    module bank {
        private: let key = 1234;
    }
    fun steal() -> int@ { return bank.key; }
}

fn main() {}

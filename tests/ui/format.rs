g_lang::g! {
    fun caller() {
        printf("%s\n", 3);
        printf("%d of %d\n", 1);
    }
}

fn main() {}

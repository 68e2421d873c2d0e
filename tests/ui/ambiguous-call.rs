g_lang::g! {
    fun round(float x) { }
    fun round(double x) { }
    fun caller() { round(1); }
}

fn main() {}

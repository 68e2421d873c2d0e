g_lang::g! {
    #[g(nmae = "area")]
    fun size() { }
    #[g(traits(Iterator))]
    extern type Text = String;
}

fn main() {}

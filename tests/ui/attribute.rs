g_lang::g! {
    #[g(nmae = "area")]
    fun size() { }
    #[g(traits(Iterator))]
    extern type Text = String;
    #[cfg_attr(unix, repr(C, packed))]
    struct header { char tag; long length; };
}

fn main() {}

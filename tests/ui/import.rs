g_lang::g! {
    include "stdio.h";
    module shapes { }
    import shapes;
    use "no such file.g";
}

fn main() {}

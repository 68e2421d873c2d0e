// Each of these would read a string after its death.

pub type Tag<'a> = u32;

mod alias {
    g_lang::g! {
        extern type Tag = crate::Tag<'_>;
        struct button { str name; fun(Tag) -> char@ action; };
        fun wire(str s) -> button@ { return @button{name = s, action = fun(Tag): s[0]}; }
    }
}

g_lang::g! {
    struct button { fun() -> char@ action; };
    fun wire(str s) -> button@ { return @button{action = fun(): s[0]}; }

    class note {
        note(str first, fun(button@) last) : text(first), sink(last) { }
        ~note() { sink(wire(text)); }
        str text;
        fun(button@) sink;
    };
    fun rewrite(note! n, str text) { n.text = text; }

    extern type name = &'_ String;
    extern fun text_of(name n) -> String { *n }
    extern fun leak<T>(T@ x) -> T { Box::leak(Box::new(x)) }
    fun leaked(name@ n) -> String { return text_of(leak(move(n))); }
}

fn shortened() {
    let text = String::from("Ada");
    let mut note = note::new("Grace", std::mem::forget);
    rewrite(&mut note, &text);
}

fn main() {
    shortened();
    let text = leaked(&String::from("Ada"));
    println!("{text}");
}

g_lang::g! {
    concept Show<T> { fun show(T); };
    struct box<T> { T item; };
    struct secret { };
    type gift = box<secret>;
    model <T> where { Show<T> } Show<box<T>> { fun show(box<T> b) { show(b.item); } };
    module decimal { model Show<int> { fun show(int n) { printf("%d", n); } }; }
    fun line<T> where { Show<T> } (T x) { show(x); }

    fun needs_a_new_model(box<gift> b) { line(b); }
    fun needs_an_import() { line(1); }
    fun needs_a_constraint<T>(T x) { line(x); }
}

fn main() {}

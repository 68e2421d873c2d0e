extern type Handle = crate::Handle;
extern concept Named<T> = crate::Named;
extern fun name<T> where { Named<T> } (T x) -> String@ { x.name() }

fun untyped() { let nothing = None; } //~ type arguments `None`
fun other_union() -> int@ { return None; } //~ expected `int` `Option`
fun no_way_up(Option<int> x) -> int@ { return x?; } //~ `?` Option<...>@
fun nothing_fails(int x) -> Option<int>@ { return x?; } //~ `?` takes `int`

fun valueless(Option<int> x) {
    switch (x) {
        case Some(n): n = 1; //~ cannot change `n`
        case None(n): //~ `None` has no value
    }
}

fun undeclared(Handle h) -> String@ { return name(h); } //~ needs a model `Named<Handle>`
fun uncopyable(Option<Handle> h) -> Option<Handle>@ { return h; } //~ cannot copy
fun needs_order<T> where { Ord<T> } (T x) { }
fun unordered() { needs_order(Some(1.5)); } //~ `Ord<Option<double>>`
fun past_the_end((int, int) both) -> int@ { return both.2; } //~ no member `2`

model Named<int> { fun name(int x) { } }; //~ Rust trait no functions

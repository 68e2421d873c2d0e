// Names and models stay in their module until they are imported.

concept Unit<T> { };
fun need<T> where { Unit<T> } (T x) { }
module a {
    model Unit<int> { };
    let shared = 1;
    fun visible() { }
private:
    model Unit<char> { };
    struct secret { };
    fun hidden() { }
    module inner { fun deep() { } }
}
module b { model Unit<int> { }; let shared = 2; }
fun unqualified() { visible(); } //~ visible
fun private_function() { a.hidden(); } //~ hidden private
fun private_type(a.secret s) { } //~ secret private
fun private_module() { a.inner.deep(); } //~ inner private
fun private_import() { import a.hidden; } //~ hidden private
fun private_model() { import a.Unit<char>; } //~ Unit<char>
fun private_by_use() { use a; need('c'); } //~ Unit<char>
fun absent_model() { import a.Unit<bool>; } //~ Unit<bool>
fun absent_member() { a.visibel(); } //~ visibel visible
fun not_imported() { need(1); } //~ Unit<int> import
fun import_ends() { { import a.Unit<int>; } need(1); } //~ Unit<int>
fun two_models() { import a.Unit<int>; import b.Unit<int>; need(1); } //~ ambiguous
fun two_names() -> int@ { use a; use b; return shared; } //~ shared ambiguous
fun too_early() { use below; } //~ below further
module below { }
scope nowhere = a.missing; //~ missing
import a.hidden; //~ hidden private
fun spared() { hidden(); nowhere.f(); }
fun still_reported() { absent(); } //~ absent
include "stdio.h"; //~ extern

// Lookup needs one best model, and must end.

concept Tag<T> { };
concept Red<T> { };
concept Round<T> { };
struct pair<A, B> { };
fun need<T> where { Tag<T> } (T x) { }
model Red<int> { };
model Round<int> { };
fun crossing_heads() {
    model <A> Tag<pair<A, int>> { };
    model <B> Tag<pair<int, B>> { };
    need(@pair<int, char>());
    need(@pair<int, int>()); //~ ambiguous
}
fun unrelated_conditions() {
    model <T> where { Red<T> } Tag<T> { };
    {
        model <T> where { Round<T> } Tag<T> { };
        need(true); //~ Tag<bool>
    }
    model <T> where { Round<T> } Tag<T> { };
    need(1); //~ ambiguous
}
fun circular() {
    model <T> where { Red<T> } Tag<T> { };
    model <T> where { Tag<T> } Red<T> { };
    need(1);
    need('c'); //~ Tag<char>
}
fun growing() {
    model <T> where { Tag<T*> } Tag<T> { };
    need(1); //~ Tag<int>
}
fun no_conversion() { model Tag<long> { }; need(1); } //~ Tag<int>
fun abstract<T>(T x) { model Tag<int> { }; need(x); } //~ Tag<T> where
fun unequal() { model <A, B> where { A == B } Tag<pair<A, B>> { }; need(@pair<int, char>()); } //~ int char
fun member() { model Tag<int>.anything(); } //~ Tag<int>

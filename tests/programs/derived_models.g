// A `refines` without a model in scope derives one from the same body.

concept Keyed<M> { type key; type value; };
concept Readable<M> { refines Keyed<M>; fun get(M, key) -> value; };
concept Writable<M> { refines Keyed<M>; fun put(M, key, value); };
concept ReadWrite<M> { refines Readable<M>; refines Writable<M>; };
concept Assignable<T> { fun operator=(T!, T) -> T!; };
model Assignable<int> { };

model <T> where { Assignable<T> } ReadWrite<T*> {
    type key = int;
    type value = T;
    type extra = bool;
    fun get(T* cells, key i) -> value { return cells[i]; }
    fun put(T* cells, key i, value x) { cells[i] = x; }
};

fun read<M> where { Readable<M> } (M map, Keyed<M>.key k) -> Readable<M>.value { return get(map, k); }
fun copy_entry<M> where { ReadWrite<M> } (M map, Writable<M>.key from, Readable<M>.key to) {
    put(map, to, read(map, from));
}

// With a model in scope, its associated types are inherited and need not be repeated.
struct squares { int last; };
model Keyed<squares> { type key = char; type value = int; };
model Readable<squares> { fun get(squares s, key) -> value { return s.last; } };

fun main() -> int@ {
    let cells = new int[2];
    model Writable<int*>.put(cells, 0, 7);
    copy_entry(cells, 0, 1);
    printf("%d %d %d\n", read(cells, 1), read(@squares{last = 9}, 'a'), @ReadWrite<int*>.extra(5)); //> 7 9 1
    delete[] cells;
}

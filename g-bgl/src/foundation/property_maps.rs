//! Property maps: how an algorithm reads and writes the data of vertices and edges.

use std::sync::atomic::Ordering::Relaxed;

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// Relates keys to values.
    concept PropertyMap<Map> {
        type key;
        type value;
    };

    /// A map that can be read.
    concept ReadablePropertyMap<Map> {
        refines PropertyMap<Map>;
        fun get(Map, key) -> value;
    };

    /// A map is a handle, as a pointer is: `put` changes the values, although it takes the map
    /// read-only.
    concept WritablePropertyMap<Map> {
        refines PropertyMap<Map>;
        fun put(Map, key, value);
    };

    /// After `put(map, k, x)`, `get(map, k)` is `x`.
    concept ReadWritePropertyMap<Map> {
        refines ReadablePropertyMap<Map>;
        refines WritablePropertyMap<Map>;
    };

    /// A `ReadWritePropertyMap` with this key and value, said in one constraint.
    concept ReadWriteMap<Map, Key, Value> {
        refines ReadWritePropertyMap<Map>;
        key == Key;
        value == Value;
    };

    model <Map, Key, Value>
    where { ReadWritePropertyMap<Map>,
            PropertyMap<Map>.key == Key, PropertyMap<Map>.value == Value }
    ReadWriteMap<Map, Key, Value> { };

    /// A `WritablePropertyMap` with this key and value, said in one constraint.
    concept WriteMap<Map, Key, Value> {
        refines WritablePropertyMap<Map>;
        key == Key;
        value == Value;
    };

    model <Map, Key, Value>
    where { WritablePropertyMap<Map>, PropertyMap<Map>.key == Key, PropertyMap<Map>.value == Value }
    WriteMap<Map, Key, Value> { };

    /// How far a search has come with a vertex.
    type Color = int;
    /// The search has finished with the vertex.
    let black = 0;
    /// The search has found the vertex, and has not finished with it.
    let gray = 1;
    /// The search has not found the vertex.
    let white = 2;

    /// `map[key]`.
    fun get<T>(const T* map, int key) -> T { return map[key]; }

    /// `map[key] = value`.
    fun put<T> where { Assignable<T> } (T* map, int key, T value) { map[key] = value; }

    model <T> ReadablePropertyMap<const T*> { type key = int; type value = T; };
    model <T> ReadablePropertyMap<T*> { type key = int; type value = T; };
    model <T> where { Assignable<T> } ReadWritePropertyMap<T*> { };

    /// `map[key]`. Panics if the key is out of range.
    #[g(safe)]
    fun get<T>(vector<T> map, int key) -> T { return map[key]; }

    /// `map[key] = value`. Panics if the key is out of range.
    fun put<T> where { Assignable<T> } (vector<T> map, int key, T value) {
        *@T*(&map[key]) = value;
    }

    model <T> ReadablePropertyMap<vector<T>> { type key = int; type value = T; };
    model <T> where { Assignable<T> } ReadWritePropertyMap<vector<T>> { };

    /// The vector as the algorithms take a map, so that a call does not choose the overload for
    /// `!`.
    #[doc(hidden)]
    #[g(safe)]
    fun as_map<T>(vector<T> values) -> vector<T> { return values; }

    /// A map for results that nobody wants.
    struct null_property_map<Key, Value> { };

    model <Key, Value> WritablePropertyMap<null_property_map<Key, Value>> {
        type key = Key;
        type value = Value;
        fun put(null_property_map<Key, Value>, Key, Value) { }
    };

    private:

    /// It changes behind a read-only reference, as the values of a map must, and yet is safe.
    #[g(traits(Default))]
    extern type color_cell = std::sync::atomic::AtomicU8;

    model DefaultConstructible<color_cell> { };

    #[inline]
    extern fun shade_of(color_cell cell) -> char@ { cell.load(Relaxed) }

    #[inline]
    extern fun paint(color_cell cell, char shade) { cell.store(shade, Relaxed) }

    public:

    /// A color for each number below `n`, all white at first. At a byte each, many stay in the
    /// cache.
    class color_map {
        color_map(int n) : cells(n) { }
    private:
        vector<color_cell> cells;
    };

    /// Panics if the key is out of range.
    fun get(color_map map, int key) -> Color {
        let color = white - shade_of(map.cells[key]);
        if (color == white) return white;
        if (color == gray) return gray;
        return black;
    }

    /// Panics if the key is out of range.
    fun put(color_map map, int key, Color color) { paint(map.cells[key], @char(white - color)); }

    model ReadablePropertyMap<color_map> { type key = int; type value = Color; };
    model ReadWritePropertyMap<color_map> { };
}

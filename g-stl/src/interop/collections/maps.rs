//! `HashMap` and `BTreeMap`. They find their keys by Rust's traits, not by G's models.

macro_rules! map {
    (
        $module:ident: $Map:ident, $Keys:ident, $Values:ident in $root:ident::$home:ident,
        where $($Bound:ident),*
    ) => {
        #[doc = concat!("Rust's `", stringify!($Map), "` as a container.")]
        pub mod $module {
            const ABSENT: &str = "the key is out of range: the map has no such key";

            g_lang::g! {
                #![g(export, safe)]
                pub use crate::containers::concepts;
                pub use crate::interop::collections::cursors;
                pub use crate::views::collecting;
                use crate::containers::checks;

                /// Rust's map of this name.
                #[unsafe(stable)] // It has no cell, and only destroys what it owns.
                extern type $Map<K, V> = ::$root::collections::$Map<K, V>;

                #[doc(hidden)]
                #[unsafe(stable)] // It has no cell, and only destroys what it owns.
                extern type $Keys<K, V> = ::$root::collections::$home::Keys<'_, K, V>;

                #[doc(hidden)]
                #[unsafe(stable)] // It has no cell, and only destroys what it owns.
                extern type $Values<K, V> = ::$root::collections::$home::Values<'_, K, V>;

                model <K, V> RustReferences<$Keys<K, V>> { type target = K; };
                model <K, V> RustReferences<$Values<K, V>> { type target = V; };
                model <K, V> Default<$Map<K, V>> { };
                model <K, V> where { Clone<K>, Clone<V> } Clone<$Map<K, V>> { };
                model <K, V> where { Debug<K>, Debug<V> } Debug<$Map<K, V>> { };
                model <K, V> where { $($Bound<K>,)* PartialEq<V> } PartialEq<$Map<K, V>> { };

                private:
                extern fun length<K, V>($Map<K, V> m) -> ptrdiff_t@ { m.len() as isize }
                extern fun key_items<K, V>($Map<K, V> m) -> $Keys<K, V>@ { m.keys() }
                extern fun value_items<K, V>($Map<K, V> m) -> $Values<K, V>@ { m.values() }

                extern fun address_of<K, V> where { $($Bound<K>),* } (K key, $Map<K, V> m)
                -> const V*@ {
                    m.get(key).map_or(core::ptr::null(), core::ptr::from_ref).cast_mut()
                }

                extern fun address_of<V>(str key, $Map<String, V> m) -> const V*@ {
                    m.get(key).map_or(core::ptr::null(), core::ptr::from_ref).cast_mut()
                }

                extern fun value_or_else<K, V> where { $($Bound<K>),* }
                (K@ key, fun() -> V@ make, $Map<K, V>! m) -> V! {
                    m.entry(key).or_insert_with(make)
                }

                type key_cursor<K, V> = rust_cursor<$Keys<K, V>, K>;
                type value_cursor<K, V> = rust_cursor<$Values<K, V>, V>;
                type reader<K, V> = entry_iterator<key_cursor<K, V>, value_cursor<K, V>>;

                public:

                /// The number of keys.
                fun size<K, V>($Map<K, V> m) -> int@ { return @int(checked_size(length(m))); }

                /// Whether there is no key.
                fun empty<K, V>($Map<K, V> m) -> bool@ { return length(m) == 0; }

                /// Removes all keys and values.
                extern fun clear<K, V>($Map<K, V>! m) { m.clear() }

                /// Whether the key is there.
                extern fun contains<K, V> where { $($Bound<K>),* } (K key, $Map<K, V> m) -> bool@ {
                    m.contains_key(key)
                }

                /// The same, with no `String` made of the key.
                extern fun contains<V>(str key, $Map<String, V> m) -> bool@ { m.contains_key(key) }

                /// 1 if the key is there, and 0 if not.
                fun count<K, V> where { $($Bound<K>),* } (K key, $Map<K, V> m) -> int@ {
                    return @int(contains(key, m));
                }

                /// The value of a key. Panics if the map lacks it.
                extern fun at<K, V> where { $($Bound<K>),* } (K key, $Map<K, V> m) -> V {
                    m.get(key).expect(ABSENT)
                }

                /// The same, to be changed.
                extern fun at<K, V> where { $($Bound<K>),* } (K key, $Map<K, V>! m) -> V! {
                    m.get_mut(key).expect(ABSENT)
                }

                /// `at`, with no `String` made of the key.
                extern fun at<V>(str key, $Map<String, V> m) -> V { m.get(key).expect(ABSENT) }

                /// A copy of the value of a key, if the map has it.
                #[unsafe(trusted)] // The value is copied while the map is borrowed.
                fun lookup<K, V> where { $($Bound<K>,)* CopyConstructible<V> } (K key, $Map<K, V> m)
                -> Option<V>@ {
                    let value = address_of(key, m);
                    return value == null ? None : Some(*value);
                }

                /// `lookup`, with no `String` made of the key.
                #[unsafe(trusted)] // As above.
                fun lookup<V> where { CopyConstructible<V> } (str key, $Map<String, V> m)
                -> Option<V>@ {
                    let value = address_of(key, m);
                    return value == null ? None : Some(*value);
                }

                /// The value of a key. If the key is new, it is added with a default value.
                fun operator[]<K, V> where { $($Bound<K>,)* DefaultConstructible<V> }
                ($Map<K, V>! m, K@ key) -> V! {
                    return value_or_else(move(key), fun() -> V@ { return @V(); }, m);
                }

                /// The same, with a `String` made of the key.
                fun operator[]<V> where { DefaultConstructible<V> } ($Map<String, V>! m, str@ key)
                -> V! {
                    return m[@String(key)];
                }

                /// The value of a key in a read-only map. Panics if the map lacks it.
                #[g(fallback)]
                fun operator[]<K, V> where { $($Bound<K>),* } ($Map<K, V> m, K key) -> V {
                    return at(key, m);
                }

                /// The same, with no `String` made of the key.
                #[g(fallback)]
                fun operator[]<V>($Map<String, V> m, str key) -> V { return at(key, m); }

                /// Maps the key to this value, and gives the value that it had.
                extern fun insert_or_assign<K, V> where { $($Bound<K>),* }
                (K@ key, V@ value, $Map<K, V>! m) -> Option<V>@ {
                    m.insert(key, value)
                }

                /// Adds a key and its value unless the key is there, and says whether it is new.
                extern fun insert<K, V> where { $($Bound<K>),* }
                (pair<K, V>@ element, $Map<K, V>! m) -> bool@ {
                    let before = m.len();
                    m.entry(element.first).or_insert(element.second);
                    m.len() > before
                }

                /// `insert` of a key and a value that need not have exactly the map's types.
                fun emplace<K, V> where { $($Bound<K>),* } (K@ key, V@ value, $Map<K, V>! m)
                -> bool@ {
                    return insert(make_pair(move(key), move(value)), m);
                }

                /// Removes the key, and gives the value that it had.
                extern fun extract<K, V> where { $($Bound<K>),* } (K key, $Map<K, V>! m)
                -> Option<V>@ {
                    m.remove(key)
                }

                /// Removes the key, and gives 1 if it was there and 0 if not.
                fun erase<K, V> where { $($Bound<K>),* } (K key, $Map<K, V>! m) -> int@ {
                    return @int(is_some(extract(key, m)));
                }

                /// Calls `visit` on each key and its value, and copies neither.
                extern fun for_each_entry<K, V>($Map<K, V> m, fun(K, V) visit) {
                    m.iter().for_each(|(key, value)| visit(key, value))
                }

                /// `contains(key, m)`.
                fun contains<K, V> where { $($Bound<K>),* } ($Map<K, V> m, K key) -> bool@ {
                    return contains(key, m);
                }

                /// `at(key, m)`.
                fun at<K, V> where { $($Bound<K>),* } ($Map<K, V> m, K key) -> V {
                    return at(key, m);
                }

                /// `lookup(key, m)`.
                fun lookup<K, V> where { $($Bound<K>,)* CopyConstructible<V> } ($Map<K, V> m, K key)
                -> Option<V>@ {
                    return lookup(key, m);
                }

                /// `insert(element, m)`.
                fun insert<K, V> where { $($Bound<K>),* } ($Map<K, V>! m, pair<K, V>@ element)
                -> bool@ {
                    return insert(move(element), m);
                }

                /// `erase(key, m)`.
                fun erase<K, V> where { $($Bound<K>),* } ($Map<K, V>! m, K key) -> int@ {
                    return erase(key, m);
                }

                /// The keys, as a view that borrows the map.
                #[unsafe(trusted)] // The view holds the loan that its span needs.
                fun keys<K, V>($Map<K, V> m) -> view<span<key_cursor<K, V>, front_to_back>>@ {
                    return view_of(span_over(key_items(m)));
                }

                /// The values, as a view that borrows the map.
                #[unsafe(trusted)] // As above.
                fun values<K, V>($Map<K, V> m) -> view<span<value_cursor<K, V>, front_to_back>>@ {
                    return view_of(span_over(value_items(m)));
                }

                // These are lawful because they are the two ends of the map's own iterators.

                /// The position of the first key and its value.
                #[unsafe(lawful)]
                fun begin<K, V>($Map<K, V> m) -> reader<K, V>@ {
                    let key = first_cursor_of(key_items(m));
                    return @reader<K, V>{key = move(key), value = first_cursor_of(value_items(m))};
                }

                /// The position after the last.
                #[unsafe(lawful)]
                fun end<K, V>($Map<K, V> m) -> reader<K, V>@ { return @reader<K, V>(); }

                #[unsafe(lawful)]
                model <K, V> where { CopyConstructible<K>, CopyConstructible<V> }
                Range<$Map<K, V>> {
                    type value = pair<K, V>;
                    type iterator = reader<K, V>;
                };

                model <K, V> where { Clone<K>, Clone<V> } Container<$Map<K, V>> { };

                model <K, V> where { $($Bound<K>),* } Collection<$Map<K, V>> {
                    type element = pair<K, V>;

                    fun add_element(element@ entry, $Map<K, V>! m) { insert(move(entry), m); }
                };
            }
        }
    };
}

map!(btree_maps: BTreeMap, btree_map_keys, btree_map_values in alloc::btree_map, where Ord);
#[cfg(feature = "std")]
map!(hash_maps: HashMap, hash_map_keys, hash_map_values in std::hash_map, where Eq, Hash);

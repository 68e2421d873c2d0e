//! `HashSet` and `BTreeSet`. They find their keys by Rust's traits, not by G's models.

macro_rules! set {
    (
        $module:ident: $Set:ident, $Items:ident in $root:ident::$home:ident,
        where $($Bound:ident),*
    ) => {
        #[doc = concat!("Rust's `", stringify!($Set), "` as a container.")]
        pub mod $module {
            g_lang::g! {
                #![g(export, safe)]
                pub use crate::containers::concepts;
                pub use crate::interop::collections::cursors;
                pub use crate::views::collecting;
                use crate::containers::associative::key_index;
                use crate::containers::checks;

                /// Rust's set of this name.
                #[unsafe(stable)] // It has no cell, and only destroys what it owns.
                extern type $Set<K> = ::$root::collections::$Set<K>;

                #[doc(hidden)]
                #[unsafe(stable)] // It has no cell, and only destroys what it owns.
                extern type $Items<K> = ::$root::collections::$home::Iter<'_, K>;

                model <K> RustReferences<$Items<K>> { type target = K; };
                model <K> Default<$Set<K>> { };
                model <K> where { Clone<K> } Clone<$Set<K>> { };
                model <K> where { Debug<K> } Debug<$Set<K>> { };
                model <K> where { $($Bound<K>),* } Eq<$Set<K>> { };

                private:
                extern fun length<K>($Set<K> s) -> ptrdiff_t@ { s.len() as isize }
                extern fun items<K>($Set<K> s) -> $Items<K>@ { s.iter() }
                type reader<K> = cursor_iterator<rust_cursor<$Items<K>, K>, read_only>;

                public:

                /// The number of keys.
                fun size<K>($Set<K> s) -> int@ { return @int(checked_size(length(s))); }

                /// Whether there is no key.
                fun empty<K>($Set<K> s) -> bool@ { return length(s) == 0; }

                /// Removes all keys.
                extern fun clear<K>($Set<K>! s) { s.clear() }

                /// Whether the key is there.
                extern fun contains<K> where { $($Bound<K>),* } (K key, $Set<K> s) -> bool@ {
                    s.contains(key)
                }

                /// The same, with no `String` made of the key.
                extern fun contains(str key, $Set<String> s) -> bool@ { s.contains(key) }

                /// 1 if the key is there, and 0 if not.
                fun count<K> where { $($Bound<K>),* } (K key, $Set<K> s) -> int@ {
                    return @int(contains(key, s));
                }

                /// Adds a key unless it is there, and says whether it is new.
                extern fun insert<K> where { $($Bound<K>),* } (K@ key, $Set<K>! s) -> bool@ {
                    s.insert(key)
                }

                /// Removes the key, and gives 1 if it was there and 0 if not.
                extern fun erase<K> where { $($Bound<K>),* } (K key, $Set<K>! s) -> int@ {
                    s.remove(key).into()
                }

                /// Removes the keys that pass a test, and gives their number. Linear.
                extern fun erase_if<K> where { $($Bound<K>),* }
                (predicate<K> is_unwanted, $Set<K>! s) -> int@ {
                    let before = s.len();
                    s.retain(|key| !is_unwanted(key));
                    g_lang::rt::int_length(before - s.len())
                }

                /// `contains(key, s)`.
                fun contains<K> where { $($Bound<K>),* } ($Set<K> s, K key) -> bool@ {
                    return contains(key, s);
                }

                /// `insert(key, s)`.
                fun insert<K> where { $($Bound<K>),* } ($Set<K>! s, K@ key) -> bool@ {
                    return insert(move(key), s);
                }

                /// `erase(key, s)`.
                fun erase<K> where { $($Bound<K>),* } ($Set<K>! s, K key) -> int@ {
                    return erase(key, s);
                }

                // These are lawful because they are the two ends of the set's own iterator.

                /// The position of the first key.
                #[unsafe(lawful)]
                fun begin<K>($Set<K> s) -> reader<K>@ {
                    return iterator_from<|read_only|>(first_cursor_of(items(s)));
                }

                /// The position after the last key.
                #[unsafe(lawful)]
                fun end<K>($Set<K> s) -> reader<K>@ { return @reader<K>(); }

                #[unsafe(lawful)]
                model <K> where { CopyConstructible<K> } Range<$Set<K>> {
                    type value = K;
                    type iterator = reader<K>;
                };

                #[unsafe(lawful)]
                model <K> Stored<$Set<K>> {
                    type cursor = rust_cursor<$Items<K>, K>;

                    fun span_of($Set<K> s) -> span<cursor, front_to_back>@ {
                        return span_over(items(s));
                    }
                };

                model <K> where { Clone<K> } Container<$Set<K>> { };

                model <K> where { $($Bound<K>),* } Collection<$Set<K>> {
                    type element = K;

                    fun add_element(K@ key, $Set<K>! s) { insert(move(key), s); }
                };
            }
        }
    };
}

set!(btree_sets: BTreeSet, btree_set_items in alloc::btree_set, where Ord);
#[cfg(feature = "std")]
set!(hash_sets: HashSet, hash_set_items in std::hash_set, where Eq, Hash);

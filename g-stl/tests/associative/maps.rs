//! The four maps behind one Rust trait. The sets are the same class with another key function.

use crate::support::Key;
use std::cmp::Ordering;

/// Positions are numbers of steps from the first element, and at most the size.
pub trait Map: Sized {
    const IS_ORDERED: bool;
    const KEYS_REPEAT: bool;

    fn new(
        compare: impl Fn(&Key, &Key) -> Ordering + 'static,
        hash: impl Fn(&Key) -> usize + 'static,
    ) -> Self;
    fn entries(&self) -> Vec<(i32, i32)>;
    fn addresses(&self) -> Vec<(i32, *const i32)>;
    fn copy(&self) -> Self;
    fn equals(&self, other: &Self) -> bool;
    /// Gives the value of the element that stands for the new one.
    fn insert(&mut self, key: i32, value: i32) -> i32;
    /// Gives the position of that element.
    fn insert_near(&mut self, hint: usize, key: i32, value: i32) -> usize;
    fn erase(&mut self, key: i32) -> usize;
    /// Gives the position of the next element.
    fn erase_between(&mut self, first: usize, last: usize) -> usize;
    fn erase_multiples(&mut self, divisor: i32) -> usize;
    fn change_key(&mut self, position: usize, key: i32);
    fn clear(&mut self);
    fn count(&self, key: i32) -> usize;
    fn find(&self, key: i32) -> usize;
    fn equal_range(&self, key: i32) -> (usize, usize);
}

g_lang::g! {
    #![g(export)]
    use g_stl;

    #[g(traits(Clone, PartialEq), name = "KeyOfG")]
    extern type Key = crate::support::Key;
    extern fun make_key(int number) -> Key@ { Key::new(number) }
    model CopyConstructible<Key> { };
    model Assignable<Key> { };
    model Regular<Key> { };
    model EqualityComparable<Key> { };

    fun position_of<Iter> where { InputIterator<Iter> } (pair<Iter, bool> inserted) -> Iter@ {
        return inserted.first;
    }
    fun position_of<C, A> where { Cursor<C> } (cursor_iterator<C, A> inserted) -> cursor_iterator<C, A>@ {
        return inserted;
    }
}

macro_rules! map {
    ($map:ident, ordered: $ordered:tt, repeats: $repeat:tt, $($functions:tt)*) => {
        mod $map {
            use super::*;

            mod g {
                g_lang::g! {
                    use g_stl;
                    use crate::maps;
                    type Map = $map<Key, int>;

                    fun make(fun(Key, Key) -> int@ compare, fun(Key) -> size_t@ hasher) -> Map@ {
                        return @Map($($functions)*);
                    }
                    fun nth(size_t n, Map! m) -> MutableRange<Map>.mutable_iterator@ {
                        let position = begin(m);
                        advance(position, @ptrdiff_t(n));
                        return position;
                    }
                    #[g(safe)] fun copied(Map m) -> Map@ { return m; }
                    #[g(safe)] fun are_equal(Map a, Map b) -> bool@ { return a == b; }
                    fun put(int key, int value, Map! m) -> int@ {
                        return position_of(emplace(make_key(key), value, m))->second;
                    }
                    fun put_near(size_t hint, int key, int value, Map! m) -> size_t@ {
                        let position = insert(nth(hint, m), make_pair(make_key(key), value), m);
                        return @size_t(distance(begin(m), position));
                    }
                    #[g(safe)] fun remove_key(int key, Map! m) -> size_t@ {
                        return @size_t(erase(make_key(key), m));
                    }
                    fun remove_between(size_t first, size_t last, Map! m) -> size_t@ {
                        let next = erase(nth(first, m), nth(last, m), m);
                        return @size_t(distance(begin(m), next));
                    }
                    #[g(safe)] fun remove_multiples(int divisor, Map! m) -> size_t@ {
                        let is_multiple = fun(pair<Key, int> entry): entry.second % divisor == 0;
                        return @size_t(erase_if(m, is_multiple));
                    }
                    fun change_key(size_t n, int key, Map! m) { nth(n, m)->first = make_key(key); }
                    #[g(safe)] fun remove_all(Map! m) { clear(m); }
                    #[g(safe)] fun number_of(int key, Map m) -> size_t@ {
                        return @size_t(count(make_key(key), m));
                    }
                    fun first_of(int key, Map m) -> size_t@ {
                        return @size_t(distance(begin(m), find(make_key(key), m)));
                    }
                    fun range_of(int key, Map m) -> pair<ptrdiff_t, ptrdiff_t>@ {
                        let range = equal_range(make_key(key), m);
                        let first = distance(begin(m), range.first);
                        return make_pair(first, first + distance(range.first, range.second));
                    }
                }
            }

            // SAFETY: the tests keep positions in range.
            impl Map for g::Map {
                const IS_ORDERED: bool = $ordered;
                const KEYS_REPEAT: bool = $repeat;

                fn new(
                    compare: impl Fn(&Key, &Key) -> Ordering + 'static,
                    hash: impl Fn(&Key) -> usize + 'static,
                ) -> Self {
                    g::make(move |a, b| compare(a, b) as i32, hash)
                }
                fn entries(&self) -> Vec<(i32, i32)> {
                    self.iter().map(|entry| (entry.first.number(), entry.second)).collect()
                }
                fn addresses(&self) -> Vec<(i32, *const i32)> {
                    self.iter().map(|entry| (entry.second, &raw const entry.second)).collect()
                }
                fn copy(&self) -> Self {
                    g::copied(self)
                }
                fn equals(&self, other: &Self) -> bool {
                    g::are_equal(self, other)
                }
                fn insert(&mut self, key: i32, value: i32) -> i32 {
                    unsafe { g::put(key, value, self) }
                }
                fn insert_near(&mut self, hint: usize, key: i32, value: i32) -> usize {
                    unsafe { g::put_near(hint, key, value, self) }
                }
                fn erase(&mut self, key: i32) -> usize {
                    g::remove_key(key, self)
                }
                fn erase_between(&mut self, first: usize, last: usize) -> usize {
                    unsafe { g::remove_between(first, last, self) }
                }
                fn erase_multiples(&mut self, divisor: i32) -> usize {
                    g::remove_multiples(divisor, self)
                }
                fn change_key(&mut self, position: usize, key: i32) {
                    unsafe { g::change_key(position, key, self) }
                }
                fn clear(&mut self) {
                    g::remove_all(self)
                }
                fn count(&self, key: i32) -> usize {
                    g::number_of(key, self)
                }
                fn find(&self, key: i32) -> usize {
                    unsafe { g::first_of(key, self) }
                }
                fn equal_range(&self, key: i32) -> (usize, usize) {
                    let range = unsafe { g::range_of(key, self) };
                    (range.first as usize, range.second as usize)
                }
            }
        }
    };
}

map!(map, ordered: true, repeats: false, fun(Key a, Key b): compare(a, b) < 0);
map!(multimap, ordered: true, repeats: true, fun(Key a, Key b): compare(a, b) < 0);
map!(unordered_map, ordered: false, repeats: false, hasher, fun(Key a, Key b): compare(a, b) == 0);
map!(unordered_multimap, ordered: false, repeats: true, hasher, fun(Key a, Key b): compare(a, b) == 0);

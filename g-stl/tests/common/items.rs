//! Inputs, an element that counts itself, and the notes through which G reports its results.

pub use crate::random::Random;
use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::collections::BTreeMap;

thread_local! {
    static LIVE: Cell<isize> = const { Cell::new(0) };
    static COPIES: Cell<usize> = const { Cell::new(0) };
    static NOTES: RefCell<BTreeMap<String, Vec<Vec<i64>>>> = RefCell::default();
}

/// Compared by its key alone, so the tag shows which of two equal items an algorithm took.
#[derive(Debug)]
pub struct Item {
    /// Boxed, so that valgrind sees an item that is destroyed twice or read afterwards.
    key: Box<i64>,
    tag: i64,
}

impl Item {
    pub fn new(key: i64, tag: i64) -> Item {
        LIVE.set(LIVE.get() + 1);
        Item {
            key: Box::new(key),
            tag,
        }
    }

    pub fn key(&self) -> i64 {
        *self.key
    }

    pub fn coarse_key(&self) -> i64 {
        self.key() / 2
    }

    pub fn is_odd(&self) -> bool {
        self.key() % 2 == 1
    }

    pub fn code(&self) -> i64 {
        self.key() * 10_000 + self.tag
    }
}

impl Clone for Item {
    fn clone(&self) -> Item {
        COPIES.set(COPIES.get() + 1);
        Item::new(self.key(), self.tag)
    }
}

impl Drop for Item {
    fn drop(&mut self) {
        LIVE.set(LIVE.get() - 1);
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Item) -> bool {
        self.key == other.key
    }
}

impl PartialOrd for Item {
    fn partial_cmp(&self, other: &Item) -> Option<Ordering> {
        self.key.partial_cmp(&other.key)
    }
}

pub type Key = fn(&Item) -> i64;

/// The suffix of a note's name, and the key that it was made by: for the operator form, then the
/// predicate form.
pub const FORMS: [(&str, Key); 2] = [("", Item::key), (" by", Item::coarse_key)];

impl Random {
    pub fn items(&mut self, count: usize, keys: usize, first_tag: i64) -> Vec<Item> {
        (first_tag..)
            .take(count)
            .map(|tag| Item::new(self.below(keys) as i64, tag))
            .collect()
    }
}

/// Random, few distinct, ascending, descending, mostly ascending, organ pipe, sawtooth and
/// constant.
pub fn patterns(n: usize) -> [Vec<i64>; 8] {
    let random = RefCell::new(Random::new(n as u64));
    let below = |bound: usize| random.borrow_mut().below(bound);
    let pattern = |key: &dyn Fn(usize) -> usize| (0..n).map(|i| key(i) as i64).collect();
    [
        pattern(&|_| below(n)),
        pattern(&|_| below(4)),
        pattern(&|i| i),
        pattern(&|i| n - i),
        pattern(&|i| if i < n * 3 / 4 { i } else { below(n) }),
        pattern(&|i| i.min(n - i)),
        pattern(&|i| i % 17),
        pattern(&|_| 7),
    ]
}

pub fn items(keys: &[i64]) -> Vec<Item> {
    keys.iter()
        .zip(0..)
        .map(|(key, tag)| Item::new(*key, tag))
        .collect()
}

pub struct Case {
    pub xs: Vec<Item>,
    pub ys: Vec<Item>,
    pub value: Item,
    /// From 0 to the length of `xs`.
    pub index: usize,
}

pub fn copies_made_by(work: impl FnOnce()) -> usize {
    let before = COPIES.get();
    work();
    COPIES.get() - before
}

pub fn without_leaks(work: impl FnOnce()) {
    let before = LIVE.get();
    work();
    assert_eq!(LIVE.get(), before, "items were leaked or destroyed twice");
}

/// Every pair of short lengths comes up, zero and one among them. `check` must use up the notes
/// that it causes.
pub fn for_each_case(check: impl Fn(Case)) {
    for seed in 0..300 {
        let mut random = Random::new(seed as u64);
        let (length, keys) = (
            [0, 1, 2, 3, 4, 5, 7, 12, 20, 45][seed % 10],
            2 + random.below(7),
        );
        without_leaks(|| {
            let xs = random.items(length, keys, 0);
            let ys = random.items([0, 1, 2, 3, length][seed / 10 % 5], keys, 100);
            check(Case {
                xs,
                ys,
                value: Item::new(random.below(keys) as i64, 999),
                index: random.below(length + 1),
            });
        });
        assert_eq!(NOTES.take(), BTreeMap::new(), "some notes were not checked");
    }
}

/// All that G noted under a name, one list for each run.
#[track_caller]
pub fn notes(name: &str) -> Vec<Vec<i64>> {
    let Some(runs) = NOTES.with_borrow_mut(|notes| notes.remove(name)) else {
        panic!("no note `{name}`")
    };
    runs
}

#[track_caller]
pub fn expect_numbers(name: &str, expected: impl IntoIterator<Item = i64>) {
    let expected: Vec<i64> = expected.into_iter().collect();
    for run in notes(name) {
        assert_eq!(run, expected, "{name}");
    }
}

#[track_caller]
pub fn expect(name: &str, expected: impl TryInto<i64, Error: std::fmt::Debug>) {
    expect_numbers(name, [expected.try_into().unwrap()]);
}

#[track_caller]
pub fn expect_items<'a>(name: &str, expected: impl IntoIterator<Item = &'a Item>) {
    expect_numbers(name, codes(expected));
}

pub fn codes<'a>(items: impl IntoIterator<Item = &'a Item>) -> Vec<i64> {
    items.into_iter().map(Item::code).collect()
}

pub fn sorted<T: Ord>(mut values: Vec<T>) -> Vec<T> {
    values.sort();
    values
}

pub fn sorted_by(key: Key, items: &[Item]) -> Vec<Item> {
    let mut items = items.to_vec();
    items.sort_by_key(key);
    items
}

pub fn keys(key: Key, items: &[Item]) -> Vec<i64> {
    items.iter().map(key).collect()
}

g_lang::g! {
    #![g(export)]
    pub use g_stl;

    #[g(traits(Clone, PartialEq, PartialOrd))]
    extern type Item = crate::support::Item;
    model Regular<Item> { };
    model EqualityComparable<Item> { };
    model LessThanComparable<Item> { };

    extern fun code(Item x) -> long@ { x.code() }
    extern fun odd(Item x) -> bool@ { x.is_odd() }
    extern fun coarsely_less(Item a, Item b) -> bool@ { a.coarse_key() < b.coarse_key() }
    extern fun coarsely_same(Item a, Item b) -> bool@ { a.coarse_key() == b.coarse_key() }

    private:
    extern fun open_note(String name) {
        NOTES.with_borrow_mut(|notes| notes.entry(name.to_owned()).or_default().push(Vec::new()));
    }

    extern fun extend_note(String name, long number) {
        NOTES.with_borrow_mut(
            |notes| notes.get_mut(name).unwrap().last_mut().unwrap().push(number)
        );
    }
    public:

    fun note(const char* name, long number) {
        open_note(@String(name));
        extend_note(@String(name), number);
    }

    fun note_items<Iter> where { InputIterator<Iter>, value_of<Iter> == Item }
    (const char* name, Iter@ first, Iter last) {
        let title = @String(name);
        for (open_note(title); first != last; ++first) extend_note(title, code(*first));
    }

    fun note_items<R> where { Range<R>, element_of<R> == Item } (const char* name, R xs) {
        note_items(name, begin(xs), end(xs));
    }

    /// Notes the index of a position by counting what follows it, which one pass can do.
    fun note_position<R> where { Range<R> } (const char* name, iterator_of<R> position, R xs) {
        let following = @ptrdiff_t(distance(position, end(xs)));
        note(name, @ptrdiff_t(distance(begin(xs), end(xs))) - following);
    }

    /// An input iterator that panics if it is used after a copy of it has moved on.
    struct stream_iterator { const Item* position; const Item** frontier; };

    /// Each `begin` starts a new pass.
    struct stream { const Item* first; const Item* last; const Item* frontier; };

    fun stream_of(slice<Item> xs) -> stream@ { return @stream{first = begin(xs), last = end(xs)}; }

    model InputIterator<stream_iterator> {
        type value = Item;
        type difference = int;
        fun operator==(stream_iterator a, stream_iterator b) -> bool@ {
            return a.position == b.position;
        }
        fun operator*(stream_iterator i) -> Item@ {
            assert(i.position == *i.frontier);
            return *i.position;
        }
        fun operator++(stream_iterator! i) -> stream_iterator! {
            assert(i.position == *i.frontier);
            *i.frontier = ++i.position;
            return i;
        }
    };

    model Range<stream> {
        type value = Item;
        type iterator = stream_iterator;
        fun begin(stream s) -> iterator@ {
            let frontier = @const Item**(&s.frontier);
            *frontier = s.first;
            return @stream_iterator{position = s.first, frontier = frontier};
        }
        fun end(stream s) -> iterator@ { return @stream_iterator{position = s.last}; }
    };

    fun slist_of(slice<Item> xs) -> slist<Item>@ { return @slist<Item>(begin(xs), end(xs)); }
    fun list_of(slice<Item> xs) -> list<Item>@ { return @list<Item>(begin(xs), end(xs)); }
    fun deque_of(slice<Item> xs) -> deque<Item>@ { return @deque<Item>(begin(xs), end(xs)); }
    fun vector_of(slice<Item> xs) -> vector<Item>@ { return @vector<Item>(begin(xs), end(xs)); }
}

//! A hash table that holds its elements in its own slots.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::compact::index;
    use crate::containers::associative::slot_table;
    use crate::containers::checks;
    use crate::foundation::seeds;

    /// A position in a flat hash table. At the end `element` is null.
    struct flat_cursor<E> {
        E* element;
        tag_group* group;
        /// The group's first slot.
        E* slots;
        /// The full slots of the group, from the element's on.
        unsigned ahead;
        tag_group* groups_end;
    };

    /// A key's hash, and the slot of its element if there is one.
    struct flat_place<E> { slot<E> found; u64 hash; };

    /// Invariant: that of `table`, whose contents it destroys.
    #[unsafe(trusted)]
    class flat_elements<E> {
        flat_elements(slot_table<E>@ table) : table(move(table)) { }
        ~flat_elements() {
            if (memory.needs_destroy<|E|>()) {
                for_each_content(table, fun(E*@ element) { memory.destroy(element); });
            }
        }
        slot_table<E> table;
    };

    /// Its type keeps the hash and the equality. Invariant: that of `elements`.
    #[g(keep)] #[unsafe(trusted)]
    class flat_table<K, E> where { Hashable<K>, EqualityComparable<K> } {
        flat_table() : elements(@slot_table<E>()), seed(fresh_seed()) { }
        where { CopyConstructible<E> } flat_table(flat_table<K, E> other)
        : elements(@slot_table<E>(other.elements.table.group_count)), seed(other.seed) {
            copy_contents(other.elements.table, elements.table);
        }
        flat_elements<E> elements;
        u64 seed;
    };

    private:

    /// Moves a cursor to the first slot that is `ahead`, or else to the next full one.
    fun settle<E>(flat_cursor<E>! c) {
        while (c.ahead == 0) {
            if (++c.group == c.groups_end) {
                c.element = null;
                return;
            }
            c.slots += group_size;
            c.ahead = full_slots(*c.group);
        }
        c.element = c.slots + first_of(c.ahead);
    }

    fun cursor_at<E>(slot<E> at, slot_table<E> table) -> flat_cursor<E>@ {
        if (at.content == null) return @flat_cursor<E>();
        return @flat_cursor<E>{
            element = at.content,
            group = at.group,
            slots = at.content - at.index,
            ahead = full_slots(*at.group) >> at.index << at.index,
            groups_end = table.groups + table.group_count
        };
    }

    public:

    /// Moves the elements to a table for at least so many. If a hash panics, nothing has changed.
    #[inline(never)]
    fun rebuild<K, E> where { Hashable<K>, EqualityComparable<K>, Keyed<K, E> }
    (ptrdiff_t least, flat_table<K, E>! flat) {
        let rebuilt = empty_successor(least, flat.elements.table);
        let seed = flat.seed;
        for_each_content(flat.elements.table, fun(E*@ element) &rebuilt {
            let hash = seeded_hash(key_in(*element), seed);
            new (claim_slot(hash, rebuilt).content) E(memory.take(element));
        });
        memory.replace(flat.elements.table, move(rebuilt));
    }

    // Lawful: a cursor only visits slots that have a tag.
    #[unsafe(lawful)]
    model <E> Cursor<flat_cursor<E>> {
        type element = E;
        fun address(flat_cursor<E> c) -> E*@ {
            check_at_element(c.element != null);
            return c.element;
        }
        fun same_position(flat_cursor<E> a, flat_cursor<E> b) -> bool@ {
            return a.element == b.element;
        }
        fun step(flat_cursor<E>! c) {
            check_can_step(c.element != null);
            c.ahead = all_but_first(c.ahead);
            settle(c);
        }
    };

    model <K, E> where { Hashable<K>, EqualityComparable<K>, CopyConstructible<E> }
    CopyConstructible<flat_table<K, E>> { };

    // Lawful: a slot has a tag exactly while it holds an element, and no hash or `==` runs between.
    #[doc(hidden)] #[g(name = "FlatIndex")] #[unsafe(lawful)]
    model <K, E> where { Hashable<K>, EqualityComparable<K>, Keyed<K, E> }
    CompactIndex<flat_table<K, E>> {
        type key = K;
        type element = E;
        type cursor = flat_cursor<E>;
        type place = flat_place<E>;
        type Table = flat_table<K, E>;

        fun element_count(Table flat) -> int@ { return @int(flat.elements.table.count); }

        fun first_cursor(Table flat) -> cursor@ {
            let& table = flat.elements.table;
            if (table.count == 0) return @cursor();
            let first = @cursor{
                group = table.groups,
                slots = table.slots,
                ahead = full_slots(*table.groups),
                groups_end = table.groups + table.group_count
            };
            settle(first);
            return first;
        }

        fun end_cursor(Table) -> cursor@ { return @cursor(); }

        #[inline(always)]
        fun locate(K sought, Table flat) -> place@ {
            let hash = seeded_hash(sought, flat.seed);
            let has_key = fun(E candidate) p=&sought: *p == key_in(candidate);
            return @place{found = find_slot(hash, flat.elements.table, has_key), hash = hash};
        }

        fun occupant(place at, Table) -> E*@ { return at.found.content; }

        fun cursor_of(place at, Table flat) -> cursor@ {
            return cursor_at(at.found, flat.elements.table);
        }

        #[inline(always)]
        fun occupy(place at, E@ value, Table! flat) -> cursor@ {
            let! table = flat.elements.table;
            let count = checked_size(table.count + 1);
            if (table.room == 0) rebuild(with_margin(count), flat);
            let claimed = claim_slot(at.hash, table);
            new (claimed.content) E(move(value));
            return cursor_at(claimed, table);
        }

        fun discard(place at, Table! flat) -> E@ {
            free_slot(at.found, flat.elements.table);
            return memory.take(at.found.content);
        }

        fun remove(cursor! c, Table! flat) -> E@ {
            let at = @slot<E>{content = c.element, group = c.group, index = first_of(c.ahead)};
            model Cursor<flat_cursor<E>>.step(c);
            return discard(@place{found = at}, flat);
        }
    };
}

//! Slots that are found by a hash, in groups that are probed quadratically.
//!
//! The table knows nothing of keys, and destroys nothing. Hashes that lie only hide elements.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::tags;
    use crate::containers::checks;
    use crate::foundation::concepts;

    private:

    /// A table of no more gains nothing by a prefetch.
    let groups_in_cache = 1024;

    /// One slot in eight stays empty.
    fun capacity_of(ptrdiff_t groups) -> ptrdiff_t@ { return (groups * group_size * 7) >> 3; }

    public:

    /// Invariant: `groups` has `group_count` groups, a power of two, and `slots` has 15 slots for
    /// each, of which the `count` with a tag hold an `S`. At least `room` slots have none. With no
    /// groups of its own it reads `no_tags()`, so that a search needs no test for that.
    #[unsafe(trusted, send)]
    class slot_table<S> {
        slot_table() : groups(no_tags()), slots(memory.allocate<|S|>(0)) { }
        slot_table(ptrdiff_t group_count)
        : groups(group_count == 0 ? no_tags() : memory.allocate<|tag_group|>(@size_t(group_count))),
          slots(memory.allocate<|S|>(@size_t(group_count * group_size))),
          group_count(group_count),
          group_mask(group_count == 0 ? 0 : group_count - 1),
          room(capacity_of(group_count)) {
            for (let i = @ptrdiff_t(0); i < group_count; ++i) new (groups + i) tag_group();
        }
        ~slot_table() {
            if (group_count > 0) memory.deallocate(groups, @size_t(group_count));
            memory.deallocate(slots, @size_t(group_count * group_size));
        }
        tag_group* groups;
        S* slots;
        ptrdiff_t group_count;
        /// The number of the last group that a search can read.
        ptrdiff_t group_mask;
        ptrdiff_t count;
        /// How many more elements may come before the table is rebuilt.
        ptrdiff_t room;
    };

    /// A slot, or with a null `content` none.
    struct slot<S> {
        S* content;
        tag_group* group;
        ptrdiff_t index;
    };

    private:

    fun home_group<S>(u64 hash, slot_table<S> table) -> ptrdiff_t@ {
        return @ptrdiff_t(hash >> 8) & table.group_mask;
    }

    fun next_group<S>(ptrdiff_t group, ptrdiff_t probes, slot_table<S> table) -> ptrdiff_t@ {
        return (group + probes) & table.group_mask;
    }

    fun slot_at<S>(ptrdiff_t group, ptrdiff_t index, slot_table<S> table) -> slot<S>@ {
        let content = table.slots + (group * group_size + index);
        return @slot<S>{content = content, group = table.groups + group, index = index};
    }

    /// Tries the other candidates of the home group, and follows the hash through each group at most
    /// once. Inline, since a call would keep what `is_sought` captures in memory.
    #[inline(always)]
    fun find_further<S>
    (unsigned@ candidates, u64 hash, slot_table<S> table, fun(S) -> bool@ is_sought) -> slot<S>@ {
        let group = home_group(hash, table);
        for (let probes = @ptrdiff_t(1);; ++probes) {
            for (; candidates != 0; candidates = all_but_first(candidates)) {
                let candidate = slot_at(group, first_of(candidates), table);
                if (is_sought(*candidate.content)) return candidate;
            }
            if (not has_overflowed(@u8(hash), table.groups[group])) return @slot<S>();
            if (probes == table.group_count) return @slot<S>();
            group = next_group(group, probes, table);
            candidates = slots_for(hash, table.groups[group]);
        }
    }

    public:

    fun capacity<S>(slot_table<S> table) -> ptrdiff_t@ { return capacity_of(table.group_count); }

    /// The first slot for this hash whose content `is_sought`.
    #[inline(always)]
    fun find_slot<S>(u64 hash, slot_table<S> table, fun(S) -> bool@ is_sought) -> slot<S>@ {
        let group = home_group(hash, table);
        // The slots load while their tags do. The first of a group fill first.
        if (table.group_mask >= groups_in_cache) {
            memory.prefetch(table.slots + (group * group_size + 2));
        }
        let candidates = slots_for(hash, table.groups[group]);
        if (candidates != 0) {
            let first = slot_at(group, first_of(candidates), table);
            if (is_sought(*first.content)) return first;
        } else if (not has_overflowed(@u8(hash), table.groups[group])) {
            return @slot<S>();
        }
        seldom();
        return find_further(all_but_first(candidates), hash, table, is_sought);
    }

    /// Tags an empty slot, which the caller must fill. The table has room.
    #[inline(always)]
    fun claim_slot<S>(u64 hash, slot_table<S>! table) -> slot<S>@ {
        let tag = tag_of(hash);
        let group = home_group(hash, table);
        for (let probes = @ptrdiff_t(1); empty_slots(table.groups[group]) == 0; ++probes) {
            seldom();
            table.groups[group].overflow |= overflow_bit(tag);
            group = next_group(group, probes, table);
        }
        let claimed = slot_at(group, first_of(empty_slots(table.groups[group])), table);
        ++table.count;
        --table.room;
        tag_in(claimed.group, claimed.index) = tag;
        return claimed;
    }

    /// Marks a slot as empty. Overflow bits stay until a rebuild, so a slot that may have caused
    /// one brings that nearer.
    fun free_slot<S>(slot<S> freed, slot_table<S>! table) {
        let tag = memory.replace(tag_in(freed.group, freed.index), @u8(0));
        --table.count;
        table.room += @ptrdiff_t(not has_overflowed(tag, *freed.group));
    }

    /// Calls `visit` with the content of each full slot.
    #[inline(always)]
    fun for_each_content<S>(slot_table<S> table, fun(S*@) visit) {
        for (let group = @ptrdiff_t(0); group < table.group_count; ++group) {
            let full = full_slots(table.groups[group]);
            for (; full != 0; full = all_but_first(full)) {
                visit(slot_at(group, first_of(full), table).content);
            }
        }
    }

    /// Fills an empty table of the same size with copies, each in the slot of its original.
    fun copy_contents<S> where { CopyConstructible<S> } (slot_table<S> from, slot_table<S>! to) {
        for (let group = @ptrdiff_t(0); group < from.group_count; ++group) {
            to.groups[group].overflow = from.groups[group].overflow;
            for (let full = full_slots(from.groups[group]); full != 0; full = all_but_first(full)) {
                let original = slot_at(group, first_of(full), from);
                let copy = slot_at(group, original.index, to);
                new (copy.content) S(*original.content);
                tag_in(copy.group, copy.index) = tag_in(original.group, original.index);
            }
        }
        to.count = from.count;
        to.room = from.room;
    }

    /// An empty table for at least `least` contents, which is no smaller than this one.
    fun empty_successor<S>(ptrdiff_t least, slot_table<S> table) -> slot_table<S>@ {
        let group_count = table.group_count == 0 ? 1 : table.group_count;
        while (capacity_of(group_count) < checked_size(least)) group_count *= 2;
        return @slot_table<S>(group_count);
    }

    /// What to rebuild a table for, so that one that is nearly full is not rebuilt at each turn.
    fun with_margin(ptrdiff_t count) -> ptrdiff_t@ {
        return count / 16 < most_elements - count ? count + count / 16 : count;
    }
}

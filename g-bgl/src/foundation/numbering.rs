//! `numbering`: numbers from 0 for keys of any hashable type.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::utility;
    pub use g_stl::vector;

    /// Keys in the order in which they came. Unlike a map beside a vector, it holds each once.
    #[doc(hidden)]
    class numbering<Key> {
        numbering() : slots(16, -1), shift(60) { }
        where { CopyConstructible<Key> } numbering(numbering<Key> other)
        : keys(other.keys), hashes(other.hashes), slots(other.slots), shift(other.shift) { }
        vector<Key> keys;
        vector<size_t> hashes;
        /// The numbers, by open addressing, and -1 in at least half of the slots.
        vector<int> slots;
        /// How many bits of a mixed hash are left over when it has chosen a slot.
        int shift;
    };

    private:

    fun home_of<Key>(size_t code, numbering<Key> known) -> int@ {
        return @int(@u64(code) * 0x9e3779b97f4a7c15 >> known.shift);
    }

    fun slot_after<Key>(int slot, numbering<Key> known) -> int@ {
        return (slot + 1) & (size(known.slots) - 1);
    }

    /// Where the key is, or else where it belongs.
    fun slot_for<Key> where { EqualityComparable<Key> }
    (Key key, size_t code, numbering<Key> known) -> int@ {
        let slot = home_of(code, known);
        while (true) {
            let number = known.slots[slot];
            if (number < 0) return slot;
            if (known.hashes[number] == code and known.keys[number] == key) return slot;
            slot = slot_after(slot, known);
        }
    }

    fun grow<Key>(numbering<Key>! known) {
        known.slots = @vector<int>(2 * @ptrdiff_t(size(known.slots)), -1);
        --known.shift;
        for (let number = 0; number < size(known.keys); ++number) {
            let slot = home_of(known.hashes[number], known);
            while (known.slots[slot] >= 0) slot = slot_after(slot, known);
            known.slots[slot] = number;
        }
    }

    public:

    /// The number of the key, or -1.
    #[doc(hidden)]
    fun known_number<Key> where { Hashable<Key>, EqualityComparable<Key> }
    (Key key, numbering<Key> known) -> int@ {
        return known.slots[slot_for(key, hash(key), known)];
    }

    /// The number of the key, which is the next one if it is new.
    #[doc(hidden)]
    fun number_for<Key> where { Hashable<Key>, EqualityComparable<Key>, CopyConstructible<Key> }
    (Key key, numbering<Key>! known) -> int@ {
        let code = hash(key);
        let slot = slot_for(key, code, known);
        if (known.slots[slot] >= 0) return known.slots[slot];
        let number = size(known.keys);
        push_back(key, known.keys);
        push_back(code, known.hashes);
        known.slots[slot] = number;
        if (number >= size(known.slots) / 2) grow(known);
        return number;
    }
}

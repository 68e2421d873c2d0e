//! Sorting strings in their built-in order, a few bytes at a time.
//!
//! To compare two strings follows two pointers and calls `memcmp`. Here the first bytes in which
//! strings differ share one number with each string's index, and the numbers are sorted by vector
//! instructions. Only strings that tie are read again. The built-in model calls this, so it uses none.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::numbers::processors;

    private:

    /// Fewer strings are compared.
    let fewest_for_keys = 64;

    /// Strings that part only one by one are compared too, once each has had so many keys on average.
    let most_keys_each = 12;

    /// Eight bytes from `start` as a number, with zeros beyond the end.
    #[inline]
    extern fun bytes_from(str text, ptrdiff_t start) -> u64@ {
        let rest = &text.as_bytes()[start as usize..];
        match rest.first_chunk() {
            Some(bytes) => u64::from_be_bytes(*bytes),
            None => rest.iter().rev().fold(0, |word, byte| word >> 8 | u64::from(*byte) << 56),
        }
    }

    /// How many bytes from `start` are the same in both, up to `most`.
    #[inline]
    extern fun shared_length(str a, str b, ptrdiff_t start, ptrdiff_t most) -> ptrdiff_t@ {
        let [a, b] = [a, b].map(|text| &text.as_bytes()[start as usize..]);
        let length = a.len().min(b.len()).min(most as usize);
        if length == 0 || a[..length] == b[..length] {
            return length as isize;
        }
        a.iter().zip(b).take_while(|(x, y)| x == y).count() as isize
    }

    extern fun length_of(str text) -> ptrdiff_t@ { text.len() as isize }

    /// From its top, a key has `width` bytes of a string, then in three bits how many of them the
    /// string has, and last an index.
    struct keying { const String* strings; int width; u64 index_mask; ptrdiff_t keys_left; };

    fun string_of(long key, keying how) -> String { return how.strings[@u64(key) & how.index_mask]; }

    fun length_shift(keying how) -> int@ { return 61 - 8 * how.width; }

    /// Gives the keys the next bytes that are not the same in all, and tells where those end.
    fun renew_keys(long*@ keys, ptrdiff_t@ n, ptrdiff_t@ start, keying how) -> ptrdiff_t@ {
        let& first = string_of(keys[0], how);
        let shared = length_of(first) - start;
        for (let i = @ptrdiff_t(1); i < n and shared > 0; ++i)
            shared = shared_length(first, string_of(keys[i], how), start, shared);
        start += shared;
        for (let i = @ptrdiff_t(0); i < n; ++i) {
            let& text = string_of(keys[i], how);
            let bytes = bytes_from(text, start) & ~(~@u64(0) >> 8 * how.width);
            let length = length_of(text) - start < how.width ? length_of(text) - start : how.width;
            let key = bytes | (@u64(length) << length_shift(how)) | (@u64(keys[i]) & how.index_mask);
            keys[i] = @long(key ^ (@u64(1) << 63));
        }
        return start + how.width;
    }

    /// Orders the keys of strings that agree before `start`, unless that takes too long.
    fun order_keys(long*@ keys, ptrdiff_t@ n, ptrdiff_t@ start, int@ depth, keying! how) -> bool@ {
        how.keys_left -= n;
        if (how.keys_left < 0 or depth > 256) return false;
        let next = renew_keys(keys, n, start, how);
        sort_keys(keys, n);
        for (let first = @ptrdiff_t(0); first < n;) {
            let last = first + 1;
            while (last < n and @u64(keys[last] ^ keys[first]) <= how.index_mask) ++last;
            let goes_on = ((keys[first] >> length_shift(how)) & 7) == how.width;
            if (last - first > 1 and goes_on) {
                if (not order_keys(keys + first, last - first, next, depth + 1, how)) return false;
            }
            first = last;
        }
        return true;
    }

    public:

    /// `a < b`. Most strings differ within 16 bytes, which are compared without a call.
    #[inline(always)]
    extern fun text_sorts_before(str a, str b) -> bool@ {
        // With `min`, the compiler would branch on lengths that nothing predicts.
        let lesser = |m: usize, n: usize| ::core::hint::select_unpredictable(m < n, m, n);
        let shared = lesser(a.len(), b.len());
        if shared < 4 {
            return a < b;
        }
        // Two words, which overlap unless both strings have eight bytes.
        let head = |text: &str| {
            let bytes = &text.as_bytes()[..lesser(shared, 8)];
            let word = |four: Option<&[u8; 4]>| four.map_or(0, |four| u32::from_be_bytes(*four));
            u64::from(word(bytes.first_chunk())) << 32 | u64::from(word(bytes.last_chunk()))
        };
        if head(a) != head(b) {
            return head(a) < head(b);
        }
        if shared > 16 {
            return a < b;
        }
        let rest = |text: &str| {
            let tail = text.as_bytes()[..shared].last_chunk();
            (tail.map_or(0, |eight| u64::from_be_bytes(*eight)), text.len())
        };
        rest(a) < rest(b)
    }

    /// The `sort_directly` of `String`. It is stable, and takes 32 bytes for each string.
    // Trusted: the keys hold each index once, and no string moves until nothing more can panic.
    #[unsafe(trusted)]
    fun sort_strings(slice<String>! xs) -> bool@ {
        let n = end(xs) - begin(xs);
        if (n < fewest_for_keys) return false;
        let how = @keying{strings = begin(xs), width = 6, keys_left = most_keys_each * n};
        while (how.width > 1 and (@u64(n) >> length_shift(how)) != 0) --how.width;
        how.index_mask = (@u64(1) << length_shift(how)) - 1;
        let keys = @buffer<long>(n);
        for (let i = @ptrdiff_t(0); i < n; ++i) new (keys.data + i) long(i);
        if (not order_keys(keys.data, n, 0, 0, how)) return false;
        let sorted = @buffer<String>(n);
        for (let i = @ptrdiff_t(0); i < n; ++i) move_bits(&string_of(keys.data[i], how), sorted.data + i);
        move_bits(sorted.data, n, begin(xs));
        return true;
    }
}

#[cfg(test)]
mod tests {
    use super::text_sorts_before;
    use alloc::string::String;
    use alloc::vec::Vec;

    #[test]
    fn texts_compare_as_in_rust_wherever_they_differ_or_end() {
        let with_letter = |length: usize, place: usize, letter: char| -> String {
            let letter_at = |index| if index == place { letter } else { 'm' };
            (0..length).map(letter_at).collect()
        };
        let places = (0..20).flat_map(|length| (0..=length).map(move |place| (length, place)));
        let texts: Vec<String> = places
            .flat_map(|(length, place)| ['\0', 'z', 'é'].map(|it| with_letter(length, place, it)))
            .collect();
        for a in &texts {
            for b in &texts {
                assert_eq!(text_sorts_before(a, b), a < b, "{a:?} < {b:?}");
            }
        }
    }
}

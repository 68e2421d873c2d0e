//! The tags of a group of 15 slots, which are all compared at once.
//!
//! A tag is a byte of its element's hash, or 0 for an empty slot. The sixteenth byte notes which
//! hashes have found the group full and gone on, so no slot needs a tombstone. The layout is that
//! of Boost's `unordered_flat_map`, by Joaquín M López Muñoz.

/// The tags of a group, and the bits of the hashes that have overflowed it.
#[derive(Clone, Copy, Default)]
#[repr(C, align(16))]
pub struct Tags {
    pub slots: [u8; 15],
    pub overflow: u8,
}

/// By the last byte of a hash, its tag in each byte of a word. To look that up is quicker than to
/// work it out. 8 stands in for 0, since it has the same overflow bit.
static TAG_WORDS: [u32; 256] = {
    let mut words = [0x0808_0808; 256];
    let mut byte = 1;
    while byte < 256 {
        words[byte] = byte as u32 * 0x0101_0101;
        byte += 1;
    }
    words
};

impl Tags {
    /// A bit for each slot with the tag that a word repeats.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline]
    fn matching(&self, four_tags: u32) -> u32 {
        use core::arch::x86_64::*;
        // SAFETY: the target has SSE2, and `self` is 16 aligned bytes.
        let equal = unsafe {
            let tags = _mm_load_si128(core::ptr::from_ref(self).cast());
            _mm_movemask_epi8(_mm_cmpeq_epi8(tags, _mm_set1_epi32(four_tags as i32)))
        };
        equal as u32 & 0x7fff
    }

    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    #[inline]
    fn matching(&self, four_tags: u32) -> u32 {
        self.matching_in_words(four_tags as u8)
    }

    #[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
    #[inline]
    fn matching_in_words(&self, tag: u8) -> u32 {
        const EACH_BYTE: u64 = u64::MAX / 0xff;
        const LOW_BITS: u64 = 0x7f * EACH_BYTE;
        let matching = |tags: u64| {
            let difference = tags ^ (u64::from(tag) * EACH_BYTE);
            let zeros = !(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
            // The product gathers the eight marks in its top byte.
            ((zeros >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
        };
        let mut bytes = [0; 16];
        bytes[..15].copy_from_slice(&self.slots);
        let tags = u128::from_le_bytes(bytes);
        (matching(tags as u64) | (matching((tags >> 64) as u64) << 8)) & 0x7fff
    }
}

g_lang::g! {
    #![g(export)]

    let group_size = 15;

    #[g(traits(Clone, Default))]
    extern type tag_group = crate::containers::associative::tags::Tags { u8 overflow; };

    /// A group without tags, which must not be written.
    #[inline]
    extern fun no_tags() -> tag_group*@ {
        static NONE: Tags = Tags { slots: [0; 15], overflow: 0 };
        (&raw const NONE).cast_mut()
    }

    /// A bit for each slot with the tag of this hash.
    #[inline]
    extern fun slots_for(u64 hash, tag_group group) -> unsigned@ {
        group.matching(TAG_WORDS[usize::from(hash as u8)])
    }

    #[inline]
    extern fun empty_slots(tag_group group) -> unsigned@ { group.matching(0) }
    fun full_slots(tag_group group) -> unsigned@ { return empty_slots(group) ^ 0x7fff; }

    /// The first of some slots.
    extern fun first_of(unsigned slots) -> ptrdiff_t@ { slots.trailing_zeros() as isize }
    fun all_but_first(unsigned slots) -> unsigned@ { return slots & (slots - 1); }

    fun tag_in(tag_group* group, ptrdiff_t slot) -> u8! { return (@u8*(group))[slot]; }
    #[inline]
    extern fun tag_of(u64 hash) -> u8@ { TAG_WORDS[usize::from(hash as u8)] as u8 }
    fun overflow_bit(u8 tag) -> u8@ { return @u8(1 << (tag & 7)); }

    /// Read afresh, or each search would store the whole group just to pick this byte from it.
    #[inline]
    extern fun has_overflowed(u8 tag, tag_group group) -> bool@ {
        // SAFETY: it is a reference.
        let overflow = unsafe { ::core::ptr::read_volatile(&group.overflow) };
        overflow & (1 << (tag & 7)) != 0
    }
}

#[cfg(test)]
mod tests {
    use super::Tags;

    #[test]
    fn both_ways_find_exactly_the_slots_with_a_tag() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut byte = || [0, 1, 0x7f, 0x80, 0x81, 0xff][random.usize(..6)];
        for _ in 0..2_000 {
            let tags = Tags {
                slots: [(); 15].map(|()| byte()),
                overflow: byte(),
            };
            let tag = byte();
            let slots = (0..15).filter(|slot| tags.slots[*slot] == tag);
            let expected: u32 = slots.map(|slot| 1 << slot).sum();
            assert_eq!(tags.matching(u32::from_ne_bytes([tag; 4])), expected);
            assert_eq!(tags.matching_in_words(tag), expected);
        }
    }
}

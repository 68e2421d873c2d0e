//! The registers of AVX2. Where the width of a key does not matter, it counts as 32-bit words.
//!
//! Each `unsafe` block rests on what `Lanes` asks of its callers: the processor has the
//! instructions, and a pointer reaches as many keys as the operation says that it touches.

use super::permutations::{OF_EIGHT_LANES, OF_FOUR_LANES};
use core::arch::x86_64::*;
use core::marker::PhantomData;

const fn words<K>() -> i32 {
    size_of::<K>() as i32 / 4
}

#[inline]
#[target_feature(enable = "avx2")]
fn word_indices() -> __m256i {
    _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7)
}

/// All ones in the words of the first `n` keys.
#[inline]
#[target_feature(enable = "avx2")]
fn first_words<K>(n: isize) -> __m256i {
    let count = n.clamp(0, 8) as i32 * words::<K>();
    _mm256_cmpgt_epi32(_mm256_set1_epi32(count), word_indices())
}

// Longer operations stand here, since intrinsics are inlined only where their feature is enabled.

#[inline]
#[target_feature(enable = "avx2")]
unsafe fn load_words<K>(n: isize, from: *const i32, filler: __m256i) -> __m256i {
    let mask = first_words::<K>(n);
    _mm256_blendv_epi8(filler, unsafe { _mm256_maskload_epi32(from, mask) }, mask)
}

/// A masked store is slow on some processors, so it is kept for the one register that needs it.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn store_words<K>(n: isize, keys: __m256i, to: *mut i32) {
    match n * words::<K>() as isize {
        ..=0 => {}
        8.. => unsafe { _mm256_storeu_si256(to.cast(), keys) },
        _ => unsafe { _mm256_maskstore_epi32(to, first_words::<K>(n), keys) },
    }
}

/// The lesser key of each lane, and the greater.
#[inline]
#[target_feature(enable = "avx2")]
fn ordered<K>(a: __m256i, b: __m256i) -> [__m256i; 2] {
    if words::<K>() == 1 {
        return [_mm256_min_epi32(a, b), _mm256_max_epi32(a, b)];
    }
    let descends = _mm256_cmpgt_epi64(a, b);
    [
        _mm256_blendv_epi8(a, b, descends),
        _mm256_blendv_epi8(b, a, descends),
    ]
}

#[inline]
#[target_feature(enable = "avx2")]
fn crossed_words(keys: __m256i, bits: i32) -> __m256i {
    _mm256_permutevar8x32_epi32(
        keys,
        _mm256_xor_si256(word_indices(), _mm256_set1_epi32(bits)),
    )
}

#[inline]
#[target_feature(enable = "avx2")]
fn blended_words(clear: __m256i, set: __m256i, bit: i32) -> __m256i {
    match bit {
        1 => _mm256_blend_epi32::<0xaa>(clear, set),
        2 => _mm256_blend_epi32::<0xcc>(clear, set),
        _ => _mm256_blend_epi32::<0xf0>(clear, set),
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn interleave_keys<K>(a: &mut __m256i, b: &mut __m256i) {
    // These work within each half of a register.
    let [low, high] = match words::<K>() {
        1 => [_mm256_unpacklo_epi32(*a, *b), _mm256_unpackhi_epi32(*a, *b)],
        _ => [_mm256_unpacklo_epi64(*a, *b), _mm256_unpackhi_epi64(*a, *b)],
    };
    *a = _mm256_permute2x128_si256::<0x20>(low, high);
    *b = _mm256_permute2x128_si256::<0x31>(low, high);
}

#[inline]
#[target_feature(enable = "avx2,popcnt")]
unsafe fn deal_keys<K>(keys: __m256i, pivot: __m256i, left: *mut K, right_end: *mut K) -> isize {
    let below = match words::<K>() {
        1 => _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(pivot, keys))),
        _ => _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(pivot, keys))),
    };
    let sources = match words::<K>() {
        1 => OF_EIGHT_LANES[below as usize % 256],
        _ => OF_FOUR_LANES[below as usize % 16],
    };
    let sources = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(i64::from_le_bytes(sources)));
    let dealt = _mm256_permutevar8x32_epi32(keys, sources);
    unsafe {
        _mm256_storeu_si256(left.cast(), dealt);
        _mm256_storeu_si256(right_end.byte_sub(32).cast(), dealt);
    }
    below.count_ones() as isize
}

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::numbers::lanes;

    #[g(traits(Clone))]
    extern type avx2<K> = (::core::arch::x86_64::__m256i, ::core::marker::PhantomData<K>);

    model <K> where { SortKey<K> } Lanes<avx2<K>> {
        type key = K;
        type V = avx2<K>;

        fun lane_count(const V*) -> ptrdiff_t@ { return 32 / @ptrdiff_t(memory.size_of<|K|>()); }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun broadcast(K value) -> V@ {
            let value = ::core::ptr::from_ref(value);
            let keys = match words::<K>() {
                1 => unsafe { _mm256_set1_epi32(*value.cast()) },
                _ => unsafe { _mm256_set1_epi64x(*value.cast()) },
            };
            (keys, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun load(const K* from) -> V@ {
            (unsafe { _mm256_loadu_si256(from.cast()) }, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun load_first(ptrdiff_t n, const K* from, V filler) -> V@ {
            (unsafe { load_words::<K>(n, from.cast(), filler.0) }, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun store_first(ptrdiff_t n, V keys, K* to) {
            unsafe { store_words::<K>(n, keys.0, to.cast()) }
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun lesser(V a, V b) -> V@ {
            (unsafe { ordered::<K>(a.0, b.0) }[0], PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun greater(V a, V b) -> V@ {
            (unsafe { ordered::<K>(a.0, b.0) }[1], PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun crossed(V keys, int bits) -> V@ {
            (unsafe { crossed_words(keys.0, bits * words::<K>()) }, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun blended(V clear, V set, int bit) -> V@ {
            (unsafe { blended_words(clear.0, set.0, bit * words::<K>()) }, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun interleave(V! a, V! b) {
            unsafe { interleave_keys::<K>(&mut a.0, &mut b.0) }
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun deal(V keys, V pivot, K* left, K* right_end) -> ptrdiff_t@ {
            unsafe { deal_keys(keys.0, pivot.0, left, right_end) }
        }
    };
}

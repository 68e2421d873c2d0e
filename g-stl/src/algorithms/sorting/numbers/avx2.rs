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

/// The permutation that brings the keys below the pivot first, and their number.
#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn dealing<K>(keys: __m256i, pivot: __m256i) -> ([u8; 8], u32) {
    if words::<K>() == 1 {
        let below = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(pivot, keys)));
        (OF_EIGHT_LANES[below as usize % 256], below.count_ones())
    } else {
        let below = _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(pivot, keys)));
        (OF_FOUR_LANES[below as usize % 16], below.count_ones())
    }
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
            unsafe {
                let mask = first_words::<K>(n);
                let keys = _mm256_maskload_epi32(from.cast(), mask);
                (_mm256_blendv_epi8(filler.0, keys, mask), PhantomData)
            }
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun store_first(ptrdiff_t n, V keys, K* to) {
            // A masked store is slow on some processors.
            match n * words::<K>() as isize {
                ..=0 => {}
                8.. => unsafe { _mm256_storeu_si256(to.cast(), keys.0) },
                _ => unsafe { _mm256_maskstore_epi32(to.cast(), first_words::<K>(n), keys.0) },
            }
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun lesser(V a, V b) -> V@ {
            let keys = match words::<K>() {
                1 => unsafe { _mm256_min_epi32(a.0, b.0) },
                _ => unsafe { _mm256_blendv_epi8(a.0, b.0, _mm256_cmpgt_epi64(a.0, b.0)) },
            };
            (keys, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun greater(V a, V b) -> V@ {
            let keys = match words::<K>() {
                1 => unsafe { _mm256_max_epi32(a.0, b.0) },
                _ => unsafe { _mm256_blendv_epi8(b.0, a.0, _mm256_cmpgt_epi64(a.0, b.0)) },
            };
            (keys, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun crossed(V keys, int bits) -> V@ {
            unsafe {
                let bits = _mm256_set1_epi32(bits * words::<K>());
                let sources = _mm256_xor_si256(word_indices(), bits);
                (_mm256_permutevar8x32_epi32(keys.0, sources), PhantomData)
            }
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun blended(V clear, V set, int bit) -> V@ {
            let keys = match bit * words::<K>() {
                1 => unsafe { _mm256_blend_epi32::<0xaa>(clear.0, set.0) },
                2 => unsafe { _mm256_blend_epi32::<0xcc>(clear.0, set.0) },
                _ => unsafe { _mm256_blend_epi32::<0xf0>(clear.0, set.0) },
            };
            (keys, PhantomData)
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun interleave(V! a, V! b) {
            unsafe {
                // These work within each half of a register.
                let (low, high) = match words::<K>() {
                    1 => (_mm256_unpacklo_epi32(a.0, b.0), _mm256_unpackhi_epi32(a.0, b.0)),
                    _ => (_mm256_unpacklo_epi64(a.0, b.0), _mm256_unpackhi_epi64(a.0, b.0)),
                };
                a.0 = _mm256_permute2x128_si256::<0x20>(low, high);
                b.0 = _mm256_permute2x128_si256::<0x31>(low, high);
            }
        }

        #[g(requires = "the processor has AVX2, and pointers are valid")]
        extern fun deal(V keys, V pivot, K* left, K* right_end) -> ptrdiff_t@ {
            unsafe {
                let (sources, lefts) = dealing::<K>(keys.0, pivot.0);
                let sources = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(i64::from_le_bytes(sources)));
                let dealt = _mm256_permutevar8x32_epi32(keys.0, sources);
                _mm256_storeu_si256(left.cast(), dealt);
                _mm256_storeu_si256(right_end.byte_sub(32).cast(), dealt);
                lefts as isize
            }
        }
    };
}

//! The registers of AVX-512. Where the width of a key does not matter, it counts as 32-bit words.
//!
//! Each `unsafe` block rests on what `Lanes` asks of its callers: the processor has the
//! instructions, and a pointer reaches as many keys as the operation says that it touches.

use super::permutations::OF_EIGHT_LANES;
use core::arch::x86_64::*;
use core::marker::PhantomData;
use core::mem::transmute;

const fn words<K>() -> i32 {
    size_of::<K>() as i32 / 4
}

/// The words of the first `n` keys.
#[inline(always)]
fn first_words<K>(n: isize) -> u16 {
    ((1_u32 << (n * words::<K>() as isize).clamp(0, 16)) - 1) as u16
}

#[inline]
#[target_feature(enable = "avx512f")]
fn word_indices() -> __m512i {
    _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
}

/// The words of two registers in turn, from the key `start` on.
const fn interleaving<K>(start: i32) -> [i32; 16] {
    let mut sources = [0; 16];
    let mut word = 0;
    while word < 16 {
        let key = word / words::<K>();
        let within = (start + key / 2) * words::<K>() + word % words::<K>();
        sources[word as usize] = key % 2 * 16 + within;
        word += 1;
    }
    sources
}

// Longer operations stand here, since intrinsics are inlined only where their feature is enabled.

#[inline]
#[target_feature(enable = "avx512f")]
fn crossed_words(keys: __m512i, bits: i32) -> __m512i {
    _mm512_permutexvar_epi32(
        _mm512_xor_si512(word_indices(), _mm512_set1_epi32(bits)),
        keys,
    )
}

#[inline]
#[target_feature(enable = "avx512f")]
fn interleave_keys<K>(a: &mut __m512i, b: &mut __m512i) {
    let halves = const { [interleaving::<K>(0), interleaving::<K>(8 / words::<K>())] };
    // SAFETY: a register is 16 words.
    let [first, second]: [__m512i; 2] = unsafe { transmute(halves) };
    let first = _mm512_permutex2var_epi32(*a, first, *b);
    *b = _mm512_permutex2var_epi32(*a, second, *b);
    *a = first;
}

/// The lanes whose index has this bit.
#[inline(always)]
fn lanes_with(bit: i32) -> u16 {
    match bit {
        1 => 0xaaaa,
        2 => 0xcccc,
        4 => 0xf0f0,
        _ => 0xff00,
    }
}

/// It compresses in registers, because to do so into memory is slow on some processors.
#[inline]
#[target_feature(enable = "avx512f,popcnt")]
unsafe fn deal_ints(keys: __m512i, pivot: __m512i, left: *mut i32, right_end: *mut i32) -> isize {
    let below = _mm512_cmplt_epi32_mask(keys, pivot);
    let lefts = below.count_ones() as isize;
    let others = _mm512_maskz_compress_epi32(!below, keys);
    unsafe {
        _mm512_storeu_si512(left.cast(), _mm512_maskz_compress_epi32(below, keys));
        _mm512_mask_storeu_epi32(
            right_end.offset(lefts - 16),
            (0xffff >> lefts) as u16,
            others,
        );
    }
    lefts
}

#[inline]
#[target_feature(enable = "avx512f,popcnt")]
unsafe fn deal_longs(keys: __m512i, pivot: __m512i, left: *mut i64, right_end: *mut i64) -> isize {
    let below = _mm512_cmplt_epi64_mask(keys, pivot);
    let sources = _mm_cvtsi64_si128(i64::from_le_bytes(OF_EIGHT_LANES[usize::from(below)]));
    let dealt = _mm512_permutexvar_epi64(_mm512_cvtepu8_epi64(sources), keys);
    unsafe {
        _mm512_storeu_si512(left.cast(), dealt);
        _mm512_storeu_si512(right_end.sub(8).cast(), dealt);
    }
    below.count_ones() as isize
}

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::numbers::lanes;

    #[g(traits(Clone))]
    extern type avx512<K> = (::core::arch::x86_64::__m512i, ::core::marker::PhantomData<K>);

    model <K> where { SortKey<K> } Lanes<avx512<K>> {
        type key = K;
        type V = avx512<K>;

        fun lane_count(const V*) -> ptrdiff_t@ { return 64 / @ptrdiff_t(memory.size_of<|K|>()); }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun broadcast(K value) -> V@ {
            let value = ::core::ptr::from_ref(value);
            let keys = match words::<K>() {
                1 => unsafe { _mm512_set1_epi32(*value.cast()) },
                _ => unsafe { _mm512_set1_epi64(*value.cast()) },
            };
            (keys, PhantomData)
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun load(const K* from) -> V@ {
            (unsafe { _mm512_loadu_si512(from.cast()) }, PhantomData)
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun load_first(ptrdiff_t n, const K* from, V filler) -> V@ {
            let mask = first_words::<K>(n);
            (unsafe { _mm512_mask_loadu_epi32(filler.0, mask, from.cast()) }, PhantomData)
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun store_first(ptrdiff_t n, V keys, K* to) {
            unsafe { _mm512_mask_storeu_epi32(to.cast(), first_words::<K>(n), keys.0) }
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun lesser(V a, V b) -> V@ {
            match words::<K>() {
                1 => (unsafe { _mm512_min_epi32(a.0, b.0) }, PhantomData),
                _ => (unsafe { _mm512_min_epi64(a.0, b.0) }, PhantomData),
            }
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun greater(V a, V b) -> V@ {
            match words::<K>() {
                1 => (unsafe { _mm512_max_epi32(a.0, b.0) }, PhantomData),
                _ => (unsafe { _mm512_max_epi64(a.0, b.0) }, PhantomData),
            }
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun crossed(V keys, int bits) -> V@ {
            (unsafe { crossed_words(keys.0, bits * words::<K>()) }, PhantomData)
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun blended(V clear, V set, int bit) -> V@ {
            let keys = match words::<K>() {
                1 => unsafe { _mm512_mask_blend_epi32(lanes_with(bit), clear.0, set.0) },
                _ => unsafe { _mm512_mask_blend_epi64(lanes_with(bit) as u8, clear.0, set.0) },
            };
            (keys, PhantomData)
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun interleave(V! a, V! b) {
            unsafe { interleave_keys::<K>(&mut a.0, &mut b.0) }
        }

        #[g(requires = "the processor has AVX-512, and pointers are valid")]
        extern fun deal(V keys, V pivot, K* left, K* right_end) -> ptrdiff_t@ {
            match words::<K>() {
                1 => unsafe { deal_ints(keys.0, pivot.0, left.cast(), right_end.cast()) },
                _ => unsafe { deal_longs(keys.0, pivot.0, left.cast(), right_end.cast()) },
            }
        }
    };
}

//! Hashing with a secret seed, so that colliding keys cannot be worked out beforehand.
//!
//! All of it rests on the product that is folded in half, as Wang Yi's wyhash does. It is fast, and
//! is no cryptography: whoever can watch a table's order or timing may learn its seed.

use core::sync::atomic::{AtomicUsize, Ordering};

/// 2 to the power of 64 over the golden ratio.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

#[inline]
fn folded_product(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    product as u64 ^ (product >> 64) as u64
}

/// At most 16 bytes as two words, which hold all of them, some perhaps twice.
#[inline]
fn two_words(bytes: &[u8]) -> [u64; 2] {
    if let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        return [*first, *last].map(u64::from_le_bytes);
    }
    if let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        return [*first, *last].map(|word| u64::from(u32::from_le_bytes(word)));
    }
    match bytes {
        [] => [0, 0],
        [only] => [u64::from(*only), 0],
        [first, .., last] => [[*first, bytes[1]], [*last, 0]].map(|b| u16::from_le_bytes(b).into()),
    }
}

#[inline]
fn hash_bytes(bytes: &[u8], seed: u64) -> u64 {
    let secret = seed.wrapping_mul(GOLDEN);
    let absorb = |state: u64, bytes: &[u8]| {
        let [first, second] = two_words(bytes);
        folded_product(first ^ state, second ^ secret)
    };
    let start = seed
        .rotate_left(bytes.len() as u32)
        .wrapping_add(bytes.len() as u64);
    let Some(last) = bytes.last_chunk::<16>() else {
        return absorb(start, bytes);
    };
    let (blocks, _) = bytes[..bytes.len() - 1].as_chunks::<16>();
    absorb(
        blocks
            .iter()
            .fold(start, |state, block| absorb(state, block)),
        last,
    )
}

/// With no operating system to ask, where the program was loaded is all the chance there is.
#[cfg(not(feature = "std"))]
fn entropy() -> u64 {
    static ANYWHERE: u8 = 0;
    (&raw const ANYWHERE).addr() as u64
}

/// Asked of the operating system once.
#[cfg(feature = "std")]
fn entropy() -> u64 {
    use std::hash::{BuildHasher, RandomState};
    static ENTROPY: std::sync::LazyLock<u64> =
        std::sync::LazyLock::new(|| RandomState::new().hash_one(()));
    *ENTROPY
}

g_lang::g! {
    #![g(export, safe)]

    /// Each bit of the result depends on all of `hash` and `seed`.
    extern fun mix_in_seed(u64 hash, u64 seed) -> u64@ { folded_product(hash ^ seed, GOLDEN) }

    /// Mixes the seed in with every 16 bytes.
    extern fun hash_text(String text, u64 seed) -> u64@ { hash_bytes(text.as_bytes(), seed) }

    /// Another for each table, or to copy one table into another would crowd its first groups.
    extern fun fresh_seed() -> u64@ {
        static TABLES: AtomicUsize = AtomicUsize::new(0);
        let table = TABLES.fetch_add(1, Ordering::Relaxed) as u64;
        folded_product(folded_product(entropy() ^ table, GOLDEN), GOLDEN)
    }
}

//! Turns Rust's `Hash` into the one number that `Hashable` asks for.

use core::hash::{Hash, Hasher};

/// Each word is mixed in by a product that is folded in half.
struct Mixer(u64);

impl Hasher for Mixer {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks::<8>();
        for word in words {
            self.write_u64(u64::from_le_bytes(*word));
        }
        // The leading 1 tells bytes that are zero from bytes that are missing.
        if !rest.is_empty() {
            self.write_u64(
                rest.iter()
                    .fold(1, |word, byte| word << 8 | u64::from(*byte)),
            );
        }
    }

    fn write_u64(&mut self, word: u64) {
        let product = u128::from(self.0 ^ word) * 0x9e37_79b9_7f4a_7c15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }
}

/// Any start but zero will do, which a run of zeros would never leave.
const START: u64 = 0x243f_6a88_85a3_08d3;

pub fn hash_by_trait<T: Hash>(value: &T, seed: u64) -> u64 {
    let mut mixer = Mixer(START ^ seed);
    value.hash(&mut mixer);
    mixer.finish()
}

//! Inputs and checksums. `cpp/harness.hpp` makes the same ones.

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }
}

/// Each is below `bound`.
pub fn random_ints(count: usize, bound: u64) -> Vec<i32> {
    let mut random = Random(1);
    (0..count).map(|_| (random.next() % bound) as i32).collect()
}

/// Depends on the order.
pub fn checksum(values: impl IntoIterator<Item = i64>) -> u64 {
    values.into_iter().fold(0, |sum: u64, value| {
        sum.wrapping_mul(1_000_003).wrapping_add(value as u64)
    })
}

/// Numbers of 64 bits, in hexadecimal.
pub fn random_words(count: usize) -> Vec<String> {
    let mut random = Random(1);
    (0..count).map(|_| format!("{:x}", random.next())).collect()
}

/// Depends on the order of the words.
pub fn word_checksum(words: &[String]) -> u64 {
    checksum(words.iter().flat_map(|word| word.bytes()).map(i64::from))
}

/// A round count as a row names it: 200k or 1M.
pub fn short(count: usize) -> String {
    match count {
        1_000_000.. => format!("{}M", count / 1_000_000),
        _ => format!("{}k", count / 1_000),
    }
}

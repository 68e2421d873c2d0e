//! Rust's `Hash`, `Eq` and `Clone` as the models that a key needs.

use g_lang::RustModel;
use g_stl::concepts::{CopyConstructibleOps, EqualityComparableOps, HashableOps};
use std::hash::{BuildHasher, Hash, RandomState};
use std::sync::LazyLock;

pub(crate) struct ByTraits;

pub(crate) const KEY: RustModel<ByTraits> = RustModel(ByTraits);

impl<K: Hash> HashableOps<K> for ByTraits {
    fn hash(key: &K) -> usize {
        // A model has no state, so the process has one seed.
        static SEED: LazyLock<RandomState> = LazyLock::new(RandomState::new);
        SEED.hash_one(key) as usize
    }
}

impl<K: Eq> EqualityComparableOps<K> for ByTraits {
    fn eq(a: &K, b: &K) -> bool {
        a == b
    }
}

impl<K: Clone> CopyConstructibleOps<K> for ByTraits {
    fn copy(key: &K) -> K {
        key.clone()
    }
}

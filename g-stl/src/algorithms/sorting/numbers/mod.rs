//! Sorting numbers in their built-in order, by vector instructions.
//!
//! The built-in models call this, so it uses none of them.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub mod kinds;
mod lanes;
mod partition;
#[cfg(target_arch = "x86_64")]
mod permutations;
mod portable;
pub mod processors;
mod quicksort;
mod rows;
#[cfg(test)]
mod tests;

//! The ordered and hashed containers.

mod compact;
mod from_rust;
mod maps;
mod properties;
mod support;
mod usage;
mod word_keys;

#[path = "../common/fuse.rs"]
mod fuse;
#[path = "../common/random.rs"]
mod random;

//! Quick tests of the compiler as a library.

mod safety;
mod support;

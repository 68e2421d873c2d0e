//! Every Rust block of the manual runs as a test.

#[doc = include_str!("../docs/language.md")]
mod language {}
#[doc = include_str!("../docs/errors.md")]
mod errors {}
#[doc = include_str!("../docs/rust.md")]
mod rust {}
#[doc = include_str!("../docs/bgl.md")]
mod bgl {}
#[doc = include_str!("../docs/bgl-algorithms.md")]
mod bgl_algorithms {}
#[doc = include_str!("../docs/bgl-files.md")]
mod bgl_files {}
#[doc = include_str!("../docs/stl-algorithms.md")]
mod stl_algorithms {}
#[doc = include_str!("../docs/stl-associative.md")]
mod stl_associative {}
#[doc = include_str!("../docs/stl-containers.md")]
mod stl_containers {}
#[doc = include_str!("../docs/tutorial.md")]
mod tutorial {}
#[doc = include_str!("../README.md")]
mod readme {}

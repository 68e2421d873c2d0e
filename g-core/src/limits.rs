//! The sizes past which input is refused. `docs/language.md` lists them for users.

/// Brackets, statements, expressions and types inside one another.
pub const NESTING: usize = 128;
/// Operators in one chain such as `a + b + c`.
pub const CHAIN: usize = 256;
/// Constructors inside one another in a type, aliases expanded.
pub const TYPE_DEPTH: u32 = 200;
/// Nodes in a type, aliases expanded.
pub const TYPE_SIZE: u32 = 4_000;
/// Goals on the stack of one model lookup.
pub const LOOKUP_DEPTH: usize = 300;
/// Goals that one model lookup may try.
pub const LOOKUP_STEPS: usize = 10_000;
/// Models inside one another in a dictionary that is passed. rustc stops at 128 obligations.
pub const DICTIONARY_DEPTH: u32 = 60;
/// Models in a dictionary that is passed.
pub const DICTIONARY_SIZE: u32 = 2_000;
/// Models that one concept brings with it through `refines` and `require`.
pub const NESTED_MODELS: usize = 1_000;
/// Members, with those of its members, of a record that is boxed or unboxed at a call.
pub const BOXED_MEMBERS: usize = 200;
/// Members that one implicit copy, assignment or default construction may visit.
pub const MEMBERWISE_STEPS: usize = 5_000;
/// Distinct `use` paths and `cfg` conditions of a block. Each costs one of rustc's 128 macro
/// levels.
pub const CALLBACKS: usize = 110;
/// Instantiations that are followed to tell whether a recursion ends.
pub const INSTANTIATIONS: usize = 50_000;
/// Models that are followed to show one function safe. Past it, the function counts as unsafe.
pub const SAFETY_STEPS: usize = 200_000;
/// Steps that the loan checker takes through one body. Past it, the function counts as unsafe.
pub const LOAN_STEPS: usize = 2_000_000;

/// Members of a tuple. Rust's own traits stop there.
pub const TUPLE_LENGTH: usize = 12;
/// Elements of an array.
pub const ARRAY_LENGTH: usize = 4_096;

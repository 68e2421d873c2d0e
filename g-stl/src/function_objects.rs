//! The operators as functions.

g_lang::g! {
    #![g(export)]
    pub use crate::builtin_models;

    /// `a < b`.
    fun less<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a < b; }
    /// `a == b`.
    fun equal_to<T> where { EqualityComparable<T> } (T a, T b) -> bool@ { return a == b; }
    /// `a < b`.
    fun less<T> where { LessThanComparable<T> } () -> (fun(T, T) -> bool@)@ { return fun(T a, T b): a < b; }
}

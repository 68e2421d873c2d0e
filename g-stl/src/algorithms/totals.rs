//! The type in which elements are added to an initial value of another type.

/// A row `A B => [C D];` of `widens` gives a model for each of `A` and `B` with each of `C` and
/// `D`. A row `A B, [C D] => E;` of `meet` says that any such pair is added up in an `E`.
macro_rules! totals {
    (
        widens { $($($narrow:ident)+ => $wide:tt;)* }
        meet { $($($element:ident)+, $initial:tt => $total:ident;)* }
    ) => {
        totals! { [$($(($narrow $wide))+)*] [$($(($element $initial $total))+)*] }
    };
    (
        [$(($narrow:ident [$($wide:ident)+]))*]
        [$(($element:ident [$($initial:ident)+] $total:ident))*]
    ) => { g_lang::g! {
        #![g(export)]
        pub use crate::foundation::builtin_models;

        /// A sum of values of `Narrow` can be kept in a `Wide`.
        concept Widens<Narrow, Wide> { Wide(Narrow); };

        /// Values of `Element` are added to an `Initial` in a `total`, which is narrower than
        /// neither. Where there is no model, the elements' own type serves.
        concept Total<Element, Initial> {
            type total;
            fun total_from_element(Element) -> total@;
            fun total_from_initial(Initial@) -> total@;
        };

        /// The type of a sum.
        type total_of<Element, Initial> where { Total<Element, Initial> }
            = Total<Element, Initial>.total;

        model <Narrow, Wide> where { Widens<Narrow, Wide> } Total<Narrow, Wide> {
            type total = Wide;
            fun total_from_element(Narrow x) -> Wide@ { return @Wide(x); }
            fun total_from_initial(Wide@ x) -> Wide@ { return x; }
        };

        // For the user's own integers. Those that would not survive this way are in the table.
        model <T> where { Integral<T> } Widens<T, double> {
            double(T x) { return @double(@ptrdiff_t(x)); }
        };

        $($(model Widens<$narrow, $wide> { };)+)*

        $($(
            model Total<$element, $initial> {
                type total = $total;
                fun total_from_element($element x) -> $total@ { return @$total(x); }
                fun total_from_initial($initial@ x) -> $total@ { return @$total(x); }
            };
        )+)*
    } };
}

totals! {
    widens {
        bool => [char i8 u8];
        bool char u8 => [u16];
        bool char u8 i8 => [i16];
        bool char u8 i8 u16 i16 => [i32];
        bool char u8 u16 => [u32];
        bool char u8 i8 u16 i16 u32 i32 => [i64 isize];
        bool char u8 u16 u32 i32 => [u64 usize];
        bool char u8 i8 u16 i16 u32 i32 u64 i64 usize isize => [i128 u128];
        i128 => [u128];
        bool char u8 i8 u16 i16 i32 => [f32];
        bool u64 usize i128 u128 f32 => [f64];
    }
    meet {
        char u8, [i8] => i32;
        u16, [i8 i16] => i32;
        i8, [char u8] => i32;
        i8 i16, [u16] => i32;
        i8 i16 i32, [u32] => i64;
        i8 i16 i64 isize, [u64 usize] => i128;
        u32 u64 i64 usize isize i128 u128, [f32] => f64;
        f32, [u64 i64 usize isize i128 u128] => f64;
    }
}

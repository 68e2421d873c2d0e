//! A total is as wide as the elements and the initial value, whichever number types those have.

/// Makes a test for each type of element, which tries each type of initial value.
macro_rules! totals {
    ($($test:ident: $element:ident),*; $initials:tt) => { $(totals!($test $element $initials);)* };
    ($test:ident $element:ident [$($sum:ident: $initial:ident),*]) => {
        mod $test {
            g_lang::g! {
                // A large integer rounds when it starts a total of floats.
                #![g(allow(narrowing))]
                use g_stl::range_algorithms;
                $(
                    fun $sum(slice<$element> xs, $initial initial) -> double@ {
                        return @double(accumulate(xs, initial));
                    }
                )*
            }

            #[test]
            #[allow(clippy::unnecessary_cast, reason = "the types vary")]
            fn neither_side_is_cut() {
                let element = ($element::MAX as f64 / 4.0).min(1e30) as $element;
                $(
                    let initial = ($initial::MAX as f64 * 0.75).min(1e30) as $initial;
                    let context = stringify!($initial);
                    super::assert_close($sum(&[element; 2], 0 as _), element as f64 * 2.0, context);
                    super::assert_close($sum(&[1 as _; 2], initial), initial as f64 + 2.0, context);
                )*
            }
        }
    };
}

#[track_caller]
fn assert_close(found: f64, expected: f64, context: &str) {
    let is_close = (found - expected).abs() <= expected * 1e-6;
    assert!(is_close, "from {context}: {found}, not {expected}");
}

totals! {
    of_i8: i8, of_u8: u8, of_i16: i16, of_u16: u16, of_i32: i32, of_u32: u32, of_i64: i64,
    of_u64: u64, of_isize: isize, of_usize: usize, of_i128: i128, of_u128: u128, of_f32: f32,
    of_f64: f64;
    [
        from_i8: i8, from_u8: u8, from_i16: i16, from_u16: u16, from_i32: i32, from_u32: u32,
        from_i64: i64, from_u64: u64, from_isize: isize, from_usize: usize, from_i128: i128,
        from_u128: u128, from_f32: f32, from_f64: f64
    ]
}

g_lang::g! {
    use g_stl;

    fun squares_of_bytes(slice<u8> xs) -> long@ { return inner_product(xs, xs, @long(0)); }
    fun squares_of_longs(slice<long> xs) -> double@ { return inner_product(xs, xs, 0.5f); }
    fun signed_from_unsigned(slice<short> xs) -> long@ { return accumulate(xs, @unsigned(1)); }
}

#[test]
fn products_are_as_wide_as_the_total() {
    assert_eq!(squares_of_bytes(&[200; 3]), 120_000);
    assert_eq!(squares_of_longs(&[4097]), 16_785_409.5);
}

#[test]
fn a_negative_sum_survives_an_unsigned_start() {
    assert_eq!(signed_from_unsigned(&[-3, -4]), -6);
}

//! `to_string` and the streams write numbers briefly, and read them back.

g_lang::g! {
    use g_stl;

    fun double_text(double x) -> String@ { return to_string(x); }
    fun float_text(float x) -> String@ { return to_string(x); }
    fun huge_text(u128 x) -> String@ { return to_string(x); }

    fun through_streams(double x) -> double@ {
        let out = @ostringstream();
        out << x;
        let read = 0.0;
        @istringstream(str(out)) >> read;
        return read;
    }
}

#[test]
fn only_very_large_and_small_numbers_have_exponents() {
    let cases = [
        (0.0, "0"),
        (100_000.0, "100000"),
        (0.0001, "0.0001"),
        (1e16, "1e+16"),
        (1e21, "1e+21"),
        (-2.5e-7, "-2.5e-07"),
        (12_345_678_901_234_568.0, "12345678901234568"),
        (f64::MAX, "1.7976931348623157e+308"),
        (f64::INFINITY, "inf"),
    ];
    for (number, text) in cases {
        assert_eq!(double_text(number), text);
        assert_eq!(through_streams(number), number);
    }
    assert_eq!(float_text(3e38), "3e+38");
    assert_eq!(huge_text(u128::MAX), u128::MAX.to_string());
}

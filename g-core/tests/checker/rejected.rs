//! The programs in `tests/rejected`. Each breaks one group of the language's rules, on the lines that it marks.

use crate::support::check;

macro_rules! rejected {
    ($($rules:ident)*) => {$(
        #[test]
        fn $rules() {
            check(include_str!(concat!("../rejected/", stringify!($rules), ".g")));
        }
    )*};
}

rejected! {
    calls compiled_once concepts construction function_values habits kept_models listed_recursion lookup models
    modules printf recovery recursion references rust_data scope
    statements type_equality
}

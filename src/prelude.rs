//! What every G block can name without an import.
//!
//! A `fallback` function here stands behind every other overload that fits a call.

#![allow(clippy::boxed_local, reason = "`unbox` is there to take a box")]

g_macros::compile! { crate {
    #![g(export)]

    /// Rounds towards zero.
    extern fun d2i(double x) -> int@ { x as i32 }

    /// Elements that a Rust caller lends for the length of a call. It cannot be copied, so it
    /// cannot be kept.
    extern type slice<T> = crate::rt::Slice<T>;

    extern fun size<T>(slice<T> elements) -> int@ { crate::rt::int_length(elements.len()) }

    /// Rust's `String`.
    #[g(traits(Clone, Default, PartialEq, PartialOrd))]
    extern type String = ::alloc::string::String;

    /// The length in bytes.
    extern fun size(String text) -> int@ { crate::rt::int_length(text.len()) }

    extern fun operator[](String text, ptrdiff_t index) -> char {
        &text.as_bytes()[crate::rt::checked_index(index, text.len())]
    }

    extern fun operator+(String@ first, String second) -> String@ { first + second }

    #[unsafe(aliasing)] // `more` is a copy.
    extern fun operator+=(String! text, String@ more) -> String! { text.push_str(&more); text }

    /// Bytes that are not UTF-8 become U+FFFD.
    #[unsafe(trusted)] // A literal ends in a zero byte.
    extern fun operator@(const char* text) -> String@ {
        // SAFETY: safe code can only pass a string literal.
        unsafe { ::core::ffi::CStr::from_ptr(text.cast()) }.to_string_lossy().into_owned()
    }

    /// Rust's `&str`. A string literal or a `String` serves as one.
    #[g(traits(Copy, Ord, Debug, Send, Sync))]
    extern type str = &'_ str;

    #[g(fallback)]
    extern fun as_str(String text) -> str@ { text }

    extern fun operator@(str text) -> String@ { text.into() }

    /// The length in bytes.
    extern fun size(str text) -> int@ { crate::rt::int_length(text.len()) }

    extern fun operator[](str text, ptrdiff_t index) -> char@ {
        text.as_bytes()[crate::rt::checked_index(index, text.len())]
    }

    extern fun operator+(String@ first, str second) -> String@ { first + second }
    extern fun operator+(str first, str second) -> String@ { [first, second].concat() }
    extern fun operator+=(String! text, str more) -> String! { text.push_str(more); text }

    extern fun operator==(str a, str b) -> bool@ { a == b }
    extern fun operator!=(str a, str b) -> bool@ { a != b }
    extern fun operator< (str a, str b) -> bool@ { a < b }
    extern fun operator<=(str a, str b) -> bool@ { a <= b }
    extern fun operator> (str a, str b) -> bool@ { a > b }
    extern fun operator>=(str a, str b) -> bool@ { a >= b }

    #[g(traits(Copy, Ord, Hash, Debug, Send, Sync))]
    extern enum Option<T> = ::core::option::Option<T> { None; T Some; };

    #[g(traits(Copy, Ord, Hash, Debug, Send, Sync))]
    extern enum Result<T, E> = ::core::result::Result<T, E> { T Ok; E Err; };

    extern fun operator@<T>() -> Option<T>@ { None }

    #[g(fallback)] extern fun is_some<T>(Option<T> x) -> bool@ { x.is_some() }
    #[g(fallback)] extern fun is_none<T>(Option<T> x) -> bool@ { x.is_none() }
    #[g(fallback)] extern fun is_ok<T, E>(Result<T, E> x) -> bool@ { x.is_ok() }
    #[g(fallback)] extern fun is_err<T, E>(Result<T, E> x) -> bool@ { x.is_err() }

    /// Panics on `None`.
    #[g(fallback)] extern fun unwrap<T>(Option<T>@ x) -> T@ { x.unwrap() }

    /// Panics on `Err`.
    #[g(fallback)]
    extern fun unwrap<T, E>(Result<T, E>@ x) -> T@ {
        x.unwrap_or_else(|_| panic!("called `unwrap` on an `Err`"))
    }

    #[g(fallback)]
    extern fun unwrap_or<T>(Option<T>@ x, T@ otherwise) -> T@ { x.unwrap_or(otherwise) }

    #[g(fallback)]
    extern fun unwrap_or<T, E>(Result<T, E>@ x, T@ otherwise) -> T@ { x.unwrap_or(otherwise) }

    #[g(fallback)]
    extern fun ok_or<T, E>(Option<T>@ x, E@ error) -> Result<T, E>@ { x.ok_or(error) }

    /// Gives the value, and leaves `None`.
    #[g(fallback)] extern fun take<T>(Option<T>! x) -> Option<T>@ { x.take() }

    #[g(traits(Clone, Default, Ord, Hash, Debug, Display, Send, Sync))]
    #[unsafe(stable)] // It only owns its value.
    extern type Box<T> = ::alloc::boxed::Box<T>;

    extern fun operator@<T>(T@ value) -> Box<T>@ { value.into() }
    #[g(fallback)] extern fun unbox<T>(Box<T>@ boxed) -> T@ { *boxed }

    extern concept Clone<T> = ::core::clone::Clone {
        extern fun operator@(T other) -> T@ { other.clone() }
        extern fun operator=(T! target, T@ source) -> T! { *target = source; target }
    };

    extern concept Copy<T> = ::core::marker::Copy { refines Clone<T>; };

    extern concept Default<T> = ::core::default::Default {
        extern fun operator@() -> T@ { T::default() }
    };

    extern concept PartialEq<T> = ::core::cmp::PartialEq {
        extern fun operator==(T a, T b) -> bool@ { a == b }
        extern fun operator!=(T a, T b) -> bool@ { a != b }
    };

    extern concept Eq<T> = ::core::cmp::Eq { refines PartialEq<T>; };

    extern concept PartialOrd<T> = ::core::cmp::PartialOrd {
        refines PartialEq<T>;
        extern fun operator< (T a, T b) -> bool@ { a < b }
        extern fun operator<=(T a, T b) -> bool@ { a <= b }
        extern fun operator> (T a, T b) -> bool@ { a > b }
        extern fun operator>=(T a, T b) -> bool@ { a >= b }
    };

    extern concept Ord<T> = ::core::cmp::Ord { refines Eq<T>; refines PartialOrd<T>; };

    extern concept Hash<T> = ::core::hash::Hash {
        extern fun hash(T value) -> size_t@ { crate::rt::hash(value) }
    };

    extern concept Debug<T> = ::core::fmt::Debug;

    extern concept Display<T> = ::core::fmt::Display {
        extern fun to_string(T value) -> String@ { ::alloc::string::ToString::to_string(value) }
    };

    extern concept Send<T> = ::core::marker::Send;
    extern concept Sync<T> = ::core::marker::Sync;

    extern concept Iterator<I> = ::core::iter::Iterator<Item = item> {
        type item;
        extern fun next(I! items) -> Option<item>@ { items.next() }
    };

    /// The same outside a where clause.
    #[g(fallback)]
    extern fun next<I> where { Iterator<I> } (I! items) -> Option<Iterator<I>.item>@ { items.next() }

    // `traits(...)` would add functions, which could outrank a user's generic ones.
    model Ord<String> { };
    model Hash<String> { };
    model Debug<String> { };
    model Display<String> { };
    model Send<String> { };
    model Sync<String> { };
    model Default<str> { };
    model Hash<str> { };
    model Display<str> { };
    model <T> Default<Option<T>> { };

    /// What Rust writes for `{:?}`.
    #[g(fallback)]
    extern fun debug_string<T> where { Debug<T> } (T value) -> String@ {
        ::alloc::format!("{value:?}")
    }

    #[g(fallback)] extern fun abs(int x) -> int@ { x.abs() }
    #[g(fallback)] extern fun abs(long x) -> long@ { x.abs() }
    #[g(fallback)] extern fun abs(ptrdiff_t x) -> ptrdiff_t@ { x.abs() }
    #[g(fallback)] extern fun abs(i128 x) -> i128@ { x.abs() }
    #[g(fallback)] extern fun abs(float x) -> float@ { x.abs() }
    #[g(fallback)] extern fun abs(double x) -> double@ { x.abs() }

    let INFINITY = 1.0 / 0.0;

    /// Raw storage, for containers.
    module memory {
        extern fun size_of<T>() -> size_t@ { ::core::mem::size_of::<T>() }

        /// Whether destroying a `T` does anything.
        extern fun needs_destroy<T>() -> bool@ { ::core::mem::needs_drop::<T>() }

        /// Room for `count` objects, none of them constructed. `new (p) T(...)` constructs one.
        extern fun allocate<T>(size_t count) -> T*@ { crate::rt::allocate(count) }

        /// Moves the objects to a block of another size.
        #[g(requires = "`storage` came from `allocate` with `count`")]
        extern fun reallocate<T>(T* storage, size_t count, size_t new_count) -> T*@ {
            unsafe { crate::rt::reallocate(storage, count, new_count) }
        }

        /// Frees storage and destroys nothing.
        #[g(requires = "`storage` came from `allocate` with `count`")]
        extern fun deallocate<T>(T* storage, size_t count) { unsafe { crate::rt::deallocate(storage, count) } }

        /// Destroys an object and leaves raw storage.
        #[g(requires = "`object` points to a live object")]
        extern fun destroy<T>(T* object) { unsafe { object.drop_in_place() } }

        /// Destroys `count` objects, first to last. If one destructor panics, the others still run.
        #[g(requires = "`first` points to `count` live objects")]
        extern fun destroy<T>(T* first, size_t count) {
            unsafe { ::core::ptr::slice_from_raw_parts_mut(first, count).drop_in_place() }
        }

        /// Moves an object out and leaves raw storage.
        #[g(requires = "`object` points to a live object, which is not used or destroyed afterwards")]
        extern fun take<T>(const T* object) -> T@ { unsafe { object.read() } }

        /// Moves `count` objects to raw storage, which may overlap them.
        #[g(requires = "both ranges are valid storage")]
        extern fun relocate<T>(const T* from, size_t count, T* to) {
            if ::core::mem::size_of::<T>() > 0 {
                unsafe { from.copy_to(to, count) }
            }
        }

        /// Gives up a value without destroying it.
        extern fun forget<T>(T@ value) { ::core::mem::forget(value) }

        /// Puts a new value in a place, and gives the old one. It needs no constructor.
        extern fun replace<T>(T! place, T@ value) -> T@ { ::core::mem::replace(place, value) }

        /// `condition ? a : b` without a branch, for a condition that cannot be predicted.
        extern fun select<T>(bool condition, T@ a, T@ b) -> T@ { ::core::hint::select_unpredictable(condition, a, b) }

        /// Asks the processor to start loading an address, which need not be valid.
        extern fun prefetch<T>(const T* address) { crate::rt::prefetch(address) }
    }

    /// `include "math.h";`
    module math_h {
        let M_PI = 3.141592653589793;
        let M_E = 2.718281828459045;
        let INFINITY = 1.0 / 0.0;
        let HUGE_VAL = INFINITY;
        let NAN = 0.0 / 0.0;

        extern fun copysign(double x, double sign) -> double@ { x.copysign(sign) }
        extern fun fabs(double x) -> double@ { x.abs() }
        extern fun fmax(double x, double y) -> double@ { x.max(y) }
        extern fun fmin(double x, double y) -> double@ { x.min(y) }
        extern fun fmod(double x, double y) -> double@ { x % y }
        extern fun isfinite(double x) -> bool@ { x.is_finite() }
        extern fun isinf(double x) -> bool@ { x.is_infinite() }
        extern fun isnan(double x) -> bool@ { x.is_nan() }

        private:
        #[cfg(feature = "std")]
        module of_std {
            extern fun acos(double x) -> double@ { x.acos() }
            extern fun acosh(double x) -> double@ { x.acosh() }
            extern fun asin(double x) -> double@ { x.asin() }
            extern fun asinh(double x) -> double@ { x.asinh() }
            extern fun atan(double x) -> double@ { x.atan() }
            extern fun atan2(double y, double x) -> double@ { y.atan2(x) }
            extern fun atanh(double x) -> double@ { x.atanh() }
            extern fun cbrt(double x) -> double@ { x.cbrt() }
            extern fun ceil(double x) -> double@ { x.ceil() }
            extern fun cos(double x) -> double@ { x.cos() }
            extern fun cosh(double x) -> double@ { x.cosh() }
            extern fun exp(double x) -> double@ { x.exp() }
            extern fun exp2(double x) -> double@ { x.exp2() }
            extern fun expm1(double x) -> double@ { x.exp_m1() }
            extern fun floor(double x) -> double@ { x.floor() }
            extern fun fma(double x, double y, double z) -> double@ { x.mul_add(y, z) }
            extern fun hypot(double x, double y) -> double@ { x.hypot(y) }
            extern fun log(double x) -> double@ { x.ln() }
            extern fun log10(double x) -> double@ { x.log10() }
            extern fun log1p(double x) -> double@ { x.ln_1p() }
            extern fun log2(double x) -> double@ { x.log2() }
            extern fun lround(double x) -> long@ { x.round() as i64 }
            extern fun pow(double x, double y) -> double@ { x.powf(y) }
            extern fun rint(double x) -> double@ { x.round_ties_even() }
            extern fun round(double x) -> double@ { x.round() }
            extern fun sin(double x) -> double@ { x.sin() }
            extern fun sinh(double x) -> double@ { x.sinh() }
            extern fun sqrt(double x) -> double@ { x.sqrt() }
            extern fun tan(double x) -> double@ { x.tan() }
            extern fun tanh(double x) -> double@ { x.tanh() }
            extern fun trunc(double x) -> double@ { x.trunc() }

            /// In two steps, because the power of two alone may be out of range.
            fun ldexp(double x, int exponent) -> double@ {
                return x * exp2(exponent / 2) * exp2(exponent - exponent / 2);
            }

            /// The exponent of the highest bit.
            fun ilogb(double x) -> int@ {
                if (x == 0 or isnan(x)) return -2147483647 - 1;
                if (isinf(x)) return 2147483647;
                let exponent = d2i(floor(log2(fabs(x))));
                // The logarithm of a number just below a power of two may round up.
                return ldexp(1, exponent) > fabs(x) ? exponent - 1 : exponent;
            }
        }

        public:
        #[cfg(feature = "std")]
        pub use of_std;
    }

    private:
    // The pointers come from the slice itself, so they stay valid whatever Rust references have
    // been made since.
    extern type raw_slice<T> = crate::rt::RawSlice<T> { T* first; size_t length; };
    fun raw<T>(slice<T> elements) -> raw_slice<T> { return *@const raw_slice<T>*(&elements); }
    extern fun checked(ptrdiff_t index, size_t length) -> size_t@ { crate::rt::checked_index(index, length) }
    extern fun owned_text(str text) -> String@ { text.into() }

    // The checker calls these four, and always with an array of `length` elements of type `T`.
    #[unsafe(trusted)]
    fun array_element<T, A>(A array, size_t length, ptrdiff_t index) -> T {
        return @const T*(&array)[checked(index, length)];
    }

    #[unsafe(trusted, unchanged)]
    fun mutable_array_element<T, A>(A! array, size_t length, ptrdiff_t index) -> T! {
        return @T*(&array)[checked(index, length)];
    }

    #[g(requires = "`first` points to `length` elements that outlive the slice")]
    extern fun slice_at<T>(const T* first, size_t length) -> slice<T>@ {
        // SAFETY: the caller's duty.
        unsafe { crate::rt::Slice::of(::core::ptr::slice_from_raw_parts_mut(first, length)) }
    }

    #[unsafe(trusted)]
    #[g(borrows)]
    fun array_slice<T, A>(A array, size_t length) -> slice<T>@ {
        return slice_at(@const T*(&array), length);
    }

    #[unsafe(trusted, unchanged)]
    #[g(borrows)]
    fun mutable_array_slice<T, A>(A! array, size_t length) -> slice<T>@ {
        return slice_at(@const T*(&array), length);
    }

    extern fun box_address<T>(Box<T> boxed) -> const T*@ { (&raw const **boxed).cast_mut() }
    extern fun box_address<T>(Box<T>! boxed) -> T*@ { &raw mut **boxed }

    public:
    // These make no Rust reference to the value, so G's may alias.
    #[unsafe(trusted)]
    fun operator*<T>(Box<T> boxed) -> T { return *box_address(boxed); }

    #[unsafe(trusted, unchanged)]
    fun operator*<T>(Box<T>! boxed) -> T! { return *box_address(boxed); }

    // These only compute addresses: of an element by a checked index, or of the two ends.
    #[unsafe(trusted)]
    fun operator[]<T>(slice<T> elements, ptrdiff_t index) -> T {
        return raw(elements).first[checked(index, raw(elements).length)];
    }

    #[unsafe(trusted, unchanged)]
    fun operator[]<T>(slice<T>! elements, ptrdiff_t index) -> T! {
        return raw(elements).first[checked(index, raw(elements).length)];
    }

    #[unsafe(trusted, lawful)]
    fun begin<T>(slice<T> elements) -> const T*@ { return raw(elements).first; }

    #[unsafe(trusted, lawful)]
    fun end<T>(slice<T> elements) -> const T*@ { return raw(elements).first + raw(elements).length; }

    #[unsafe(trusted, lawful, unchanged)]
    fun begin<T>(slice<T>! elements) -> T*@ { return raw(elements).first; }

    #[unsafe(trusted, lawful, unchanged)]
    fun end<T>(slice<T>! elements) -> T*@ { return raw(elements).first + raw(elements).length; }

    #[unsafe(lawful)]
    extern fun begin(String text) -> const char*@ { text.as_ptr().cast_mut() }

    #[unsafe(lawful)]
    extern fun end(String text) -> const char*@ { text.as_bytes().as_ptr_range().end.cast_mut() }

    #[unsafe(lawful)]
    extern fun begin(str text) -> const char*@ { text.as_ptr().cast_mut() }

    #[unsafe(lawful)]
    extern fun end(str text) -> const char*@ { text.as_bytes().as_ptr_range().end.cast_mut() }
} }

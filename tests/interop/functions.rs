//! How G's functions, models and concepts look from Rust.

use g_lang::RustModel;

g_lang::g! {
    struct point { int x; int y; };

    fun shifted(point p, int by) -> point@ { return @point{x = p.x + by, y = p.y + by}; }
    fun shift(point! p, int by) { p = shifted(p, by); }
    fun x_of(point! p) -> int! { return p.x; }
    fun leftmost(point a, point b) -> point { return b.x < a.x ? b : a; }
    fun smaller(int a, int b) -> int { return b < a ? b : a; }

    fun total(slice<int> xs) -> long@ {
        let sum = 0L;
        for (let x : xs) sum += x;
        return sum;
    }
    fun double_all(slice<int>! xs) { for (let i = 0; i < size(xs); ++i) xs[i] *= 2; }
    fun element(slice<String> xs, int i) -> String { return xs[i]; }

    fun greeting(String name) -> String@ { return @String("Hello, ") + name; }
    fun exclaim(String! text) { text += @String("!"); }

    fun count_if(slice<int> xs, fun(int) -> bool@ test) -> int@ {
        let count = 0;
        for (let x : xs) count += test(x);
        return count;
    }
    fun edit(point! p, fun(point!, String) change) { change(p, @String("why")); }
    fun twice(fun(int) -> int@ f) -> (fun(int) -> int@)@ { return fun(int x): f(f(x)); }
    fun adder(int n) -> (fun(int) -> int@)@ { return fun(int x): x + n; }
    fun pick(fun(point, point) -> point choose, point a, point b) -> point { return choose(a, b); }

    #[g(name = "describe_int")] fun describe(int) -> char@ { return 'i'; }
    #[g(name = "describe_bool")] fun describe(bool) -> char@ { return 'b'; }
    fun describe(double) -> char@ { return 'd'; }

    fun widest(i128 a, u8 b, isize c, f32 d, u64 e) -> i128@ { return a * b + c + @i16(d) + e; }
    fun peek(const int* p) -> int@ { return *p; }
    let origin = @point();
    let answer = 6 * 7;
    let motto = @String("once");

    concept Semigroup<T> { fun combine(T, T) -> T@; };
    concept Monoid<T> {
        refines Semigroup<T>;
        fun unit() -> T@;
        fun squared(T x) -> T@ { return combine(x, x); }
    };

    module sum {
        #[g(name = "Sum")]
        model Monoid<int> {
            fun unit() -> int@ { return 0; }
            fun combine(int a, int b) -> int@ { return a + b; }
        };
    }

    #[g(name = "Product")]
    model Monoid<int> {
        fun unit() -> int@ { return 1; }
        fun combine(int a, int b) -> int@ { return a * b; }
    };

    struct both<T> { T first; T second; };

    #[g(name = "Pairwise")]
    model <T> where { Monoid<T> } Monoid<both<T>> {
        fun unit() -> both<T>@ { return @both<T>{first = model Monoid<T>.unit(), second = model Monoid<T>.unit()}; }
        fun combine(both<T> a, both<T> b) -> both<T>@ {
            return @both<T>{first = combine(a.first, b.first), second = combine(a.second, b.second)};
        }
    };

    fun power<T> where { Monoid<T> } (T@ x, int n) -> T@ {
        if (n == 0) return unit();
        let rest = power(squared(x), n / 2);
        if (n % 2 == 1) return combine(rest, x);
        return rest;
    }

    concept Source<S> { type item; fun next(S!) -> item@; };
    #[g(name = "Counting")]
    model Source<int> { type item = long; fun next(int! n) -> long@ { return n++; } };
    fun second<S> where { Source<S> } (S! source) -> Source<S>.item@ { next(source); return next(source); }
}

#[test]
fn each_passing_mode_has_its_rust_form() {
    let mut p = shifted(&point { x: 1, y: 2 }, 10);
    shift(&mut p, 1);
    *x_of(&mut p) += 100;
    assert_eq!((p.x, p.y), (112, 13));
    assert!(std::ptr::eq(leftmost(&p, origin()), origin()));
    assert_eq!(smaller(2, 1), 1);
}

#[test]
fn slices_are_lent_without_a_copy() {
    let mut values = vec![1, 2, 3];
    double_all(&mut values);
    assert_eq!((total(&values), total(&[])), (12, 0));
    let words = ["a".to_owned(), "b".to_owned()];
    assert!(std::ptr::eq(element(&words, 1), words[1].as_str()));
}

#[test]
#[should_panic = "index -1 is out of range: the size is 0"]
fn slices_check_their_indices() {
    element(&[], -1);
}

#[test]
fn strings_are_rusts() {
    let mut text = greeting("G");
    exclaim(&mut text);
    assert_eq!(text, "Hello, G!");
}

#[test]
fn a_closure_that_g_does_not_keep_may_borrow() {
    let mut seen = Vec::new();
    let count = count_if(&[1, 2, 3], |x| *seen.push_mut(x) > 1);
    assert_eq!((count, seen), (2, vec![1, 2, 3]));

    let mut p = point { x: 0, y: 0 };
    edit(&mut p, |p, reason| p.x = reason.len() as i32);
    assert_eq!(pick(|_, b| b, origin(), &p).x, 3);
}

#[test]
fn functions_come_back_as_closures() {
    assert_eq!(twice(|x| x * 3)(1), 9);
    assert_eq!(twice(adder(5))(1), 11);
}

#[test]
fn overloads_can_be_named() {
    assert_eq!(
        [describe_int(1), describe_bool(true), describe(1.0)],
        *b"ibd"
    );
}

#[test]
fn all_of_rusts_numbers_can_be_named() {
    assert_eq!(widest(1 << 100, 2, -1, 2.5, 4), (1 << 101) + 5);
}

#[test]
fn pointer_work_is_an_unsafe_fn() {
    assert_eq!(unsafe { peek(&mut 7) }, 7);
}

#[test]
fn constants_are_functions() {
    assert_eq!((answer(), motto()), (42, "once"));
    assert!(std::ptr::eq(motto(), motto()));
}

#[test]
fn a_generic_function_takes_its_models_last() {
    assert_eq!((power(2, 10, Product), power(2, 10, sum::Sum)), (1024, 20));
    let squares = power(
        both {
            first: 2,
            second: 3,
        },
        2,
        Pairwise::new(Product),
    );
    assert_eq!((squares.first, squares.second), (4, 9));
    assert_eq!(second(&mut 5, Counting), 6_i64);
}

#[test]
fn rust_can_supply_a_model() {
    struct Concatenation;
    impl SemigroupOps<String> for Concatenation {
        fn combine(a: &String, b: &String) -> String {
            format!("{a}{b}")
        }
    }
    impl MonoidOps<String> for Concatenation {
        fn unit() -> String {
            String::new()
        }
    }
    assert_eq!(
        power("ab".to_owned(), 3, RustModel(Concatenation)),
        "ababab"
    );
}

#[test]
fn threads_can_call_at_once() {
    let values = [1, 2, 3];
    std::thread::scope(|scope| {
        let threads =
            [1, 2, 3].map(|n| scope.spawn(move || (power(2, n, Product), total(&values), motto())));
        assert_eq!(
            threads.map(|thread| thread.join().unwrap()),
            [2, 4, 8].map(|power| (power, 6, "once"))
        );
    });
}

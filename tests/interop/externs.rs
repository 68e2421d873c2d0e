//! Rust's types and code inside G.

use std::collections::BTreeMap;
use std::sync::Mutex;

#[derive(Clone, Copy, Debug, Default, PartialEq, Hash)]
struct Cents {
    amount: i64,
}

impl std::ops::AddAssign for Cents {
    fn add_assign(&mut self, other: Cents) {
        self.amount += other.amount;
    }
}

impl std::ops::Neg for Cents {
    type Output = Cents;
    fn neg(self) -> Cents {
        Cents {
            amount: -self.amount,
        }
    }
}

impl std::fmt::Display for Cents {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}c", self.amount)
    }
}

g_lang::g! {
    #[g(traits(Clone, Default, PartialEq, Hash, Display, AddAssign, Neg))]
    extern type Cents = self::Cents { long amount; };
    extern type Lock = Mutex<i32>;
    #[g(traits(Default))]
    extern type Vec<T> = Vec<T>;
    extern type Index = BTreeMap<String, i32>;

    fun refund(Cents price) -> String@ {
        let sum = @Cents();
        sum += price;
        sum += sum;
        sum.amount += 1;
        sum = -sum;
        assert(sum != price and hash(sum) == hash(@Cents(sum)));
        return to_string(sum);
    }

    extern fun new_lock(int value) -> Lock@ { Mutex::new(value) }
    extern fun inside(Lock! lock) -> int! { lock.get_mut().unwrap() }
    fun bumped_lock() -> Lock@ {
        let lock = new_lock(1);
        ++inside(lock);
        return lock;
    }

    extern fun push<T>(Vec<T>! items, T@ item) { items.push(item) }
    extern fun keep<T>(Vec<T>! items, fun(T) -> bool@ test) { items.retain(test) }
    fun odd_below(int n) -> Vec<int>@ {
        let items = @Vec<int>();
        for (let i = 0; i < n; ++i) push(items, i);
        keep(items, fun(int x): x % 2 == 1);
        return items;
    }

    concept Lookup<M> { fun find(M, String key) -> int; };
    model Lookup<Index> { extern fun find(Index index, String key) -> int { &index[key] } };
    fun both<M> where { Lookup<M> } (M map) -> int@ { return find(map, @String("a")) + find(map, @String("b")); }
    fun sum_of(Index index) -> int@ { return both(index); }

    extern fun scaler(int factor) -> (fun(int) -> int@)@ { move |x| x * factor }
    fun scaled(int x) -> int@ { return scaler(3)(x); }

    extern fun exchange(int! a, int! b) { std::mem::swap(a, b) }
    fun exchange_with_itself(int! a) { exchange(a, a); }
    fun hand_over_twice(fun(int!, int!) f) { let n = 0; f(n, n); }

    extern type Token = self::Token { int r#type; };
    #[expect(unused_variables)]
    extern fun type_of(Token token, int unused) -> int@ { token.r#type }
    fun next_type(Token token) -> int@ { return token.r#type + type_of(token, 0); }

    extern fun swap<T>(T! a, T! b) { std::mem::swap(a, b) }
    extern fun with_scratch<T>(T! state, fun(T!, slice<int>!) work) { work(state, &mut [7; 9]) }
    fun keep_scratch(slice<int>! outer) -> int@ {
        with_scratch(outer, fun(slice<int>! a, slice<int>! b) { swap(a, b); });
        return outer[0];
    }
}

struct Token {
    r#type: i32,
}

#[test]
fn raw_names_and_lint_levels_reach_rust() {
    assert_eq!(next_type(&Token { r#type: 2 }), 4);
}

#[test]
fn a_slice_that_would_outlive_its_call_aborts() {
    if std::env::var_os("KEEP_SCRATCH").is_some() {
        keep_scratch(&mut [1]);
        return;
    }
    let mut itself = std::process::Command::new(std::env::current_exe().unwrap());
    let run = itself
        .args(["--nocapture", "would_outlive"])
        .env("KEEP_SCRATCH", "1")
        .output()
        .unwrap();
    assert!(!run.status.success() && String::from_utf8_lossy(&run.stderr).contains("exchanged"));
}

#[test]
fn traits_become_constructors_and_operators() {
    assert_eq!(refund(&Cents { amount: 5 }), "-11c");
}

#[test]
fn a_type_needs_no_traits() {
    assert_eq!(bumped_lock().into_inner().unwrap(), 2);
}

#[test]
fn extern_functions_can_be_generic_and_take_functions() {
    assert_eq!(odd_below(6), [1, 3, 5]);
    assert_eq!(scaled(2), 6);
}

#[test]
fn an_extern_function_can_meet_an_operation() {
    assert_eq!(
        sum_of(&[("a".to_owned(), 1), ("b".to_owned(), 2)].into()),
        3
    );
}

#[test]
#[should_panic = "overlapping arguments"]
fn an_extern_function_never_sees_aliased_references() {
    exchange_with_itself(&mut 1);
}

#[test]
#[should_panic = "overlapping arguments"]
fn nor_does_a_rust_closure() {
    hand_over_twice(std::mem::swap);
}

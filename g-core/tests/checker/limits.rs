//! Large input compiles, and input past a limit is refused.

use crate::support::{compile, compile_with};
use g_core::diagnostic::Kind;

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

/// On a stack of the size that rustc gives a macro.
fn error_kinds(source: String) -> Vec<Kind> {
    let kinds = move || {
        compile(&source)
            .errors
            .into_iter()
            .map(|(_, error)| error.kind)
            .collect()
    };
    std::thread::Builder::new()
        .stack_size(8 << 20)
        .spawn(kinds)
        .unwrap()
        .join()
        .unwrap()
}

#[track_caller]
fn accepted(source: String) {
    assert_eq!(error_kinds(source), []);
}

#[track_caller]
fn refused(source: String) {
    let kinds = error_kinds(source);
    assert!(
        !kinds.is_empty() && kinds.iter().all(|kind| *kind == Kind::Limit),
        "{kinds:?}"
    );
}

fn in_function(body: &str) -> String {
    format!("fun f(int! x) -> int@ {{ {body} return x; }}")
}

#[test]
fn a_block_of_ten_thousand_lines() {
    accepted(
        "fun f0(int x) -> int@ { return x; }".to_owned()
            + &repeated(2500, |n| {
                format!(
                    "fun f{}(int x) -> int@ {{\n let y = f{n}(x) + {n};\n return y * 2;\n}}\n",
                    n + 1
                )
            }),
    );
}

#[test]
fn five_hundred_branches() {
    accepted(in_function(
        &(repeated(500, |n| format!("if (x == {n}) ++x; else ")) + "--x;"),
    ));
    accepted(in_function(&format!(
        "switch (x) {{ {} }}",
        repeated(500, |n| format!("case {n}: ++x; "))
    )));
}

#[test]
fn two_hundred_overloads() {
    let overloads = repeated(200, |n| format!("struct s{n} {{ }}; fun g(s{n}) {{ }}"));
    accepted(overloads + &in_function(&repeated(200, |n| format!("g(@s{n}());"))));
}

#[test]
fn a_hundred_imports() {
    let imports: Vec<_> = (0..100)
        .map(|n| compile(&format!("fun f{n}() {{ }}")).export)
        .collect();
    let source = repeated(100, |n| format!("use m{n}; fun g{n}() {{ f{n}(); }}"));
    assert!(compile_with(&source, &imports).errors.is_empty());
    refused(repeated(111, |n| format!("use m{n};")));
}

#[test]
fn nesting() {
    let forms = [
        ("(", "x", ")"),
        ("- ", "x", ""),
        ("f(x = ", "x", ")"),
        ("x ? x : ", "x", ""),
        ("(fun(): ", "x", ")()"),
    ];
    for (open, inner, close) in forms {
        let nested = |depth| {
            in_function(&format!(
                "{}{inner}{};",
                open.repeat(depth),
                close.repeat(depth)
            ))
        };
        accepted(nested(if close == ")()" { 10 } else { 40 }).replace("f(x = ", "d2i(x = "));
        refused(nested(2000));
    }
    for (open, close) in [("{", "}"), ("if (x) ", ""), ("while (x) ", "")] {
        accepted(in_function(&format!(
            "{}++x;{}",
            open.repeat(100),
            close.repeat(100)
        )));
        refused(in_function(&format!(
            "{}++x;{}",
            open.repeat(2000),
            close.repeat(2000)
        )));
    }
    refused(format!(
        "struct box<T> {{ }}; type deep = {}int{};",
        "box<".repeat(2000),
        ">".repeat(2000)
    ));
}

#[test]
fn chains_of_operators() {
    accepted(in_function(&format!("x = x{};", " + x".repeat(250))));
    refused(in_function(&format!("x = x{};", " + x".repeat(100_000))));
}

#[test]
fn exponentially_large_types() {
    let pair = "struct both<A, B> { A a; B b; }; type t0 = int;";
    refused(pair.to_owned() + &repeated(60, |n| format!("type t{} = both<t{n}, t{n}>;", n + 1)));
    let twice = "struct two<A, B> { }; fun twice<T>(T x) -> two<T, T>@ { return @two<T, T>(); }";
    refused(
        twice.to_owned() + &in_function(&format!("{}x{};", "twice(".repeat(50), ")".repeat(50))),
    );
    let params = repeated(60, |n| format!("T{n}, "));
    refused(format!(
        "{pair} fun g<{params}T60> where {{ {} }} () {{ }}",
        repeated(60, |n| format!("T{n} == both<T{0}, T{0}>, ", n + 1))
    ));
    refused(
        "struct s0 { int x; };".to_owned()
            + &repeated(60, |n| format!("struct s{} {{ s{n} a; s{n} b; }};", n + 1)),
    );
}

#[test]
fn exponential_lookups() {
    let need = "struct l<T> { }; struct r<T> { }; concept C0<T> { }; model <T> C0<T> { };";
    let step = |n| {
        format!(
            "concept C{0}<T> {{ }}; model <T> where {{ C{n}<l<T>>, C{n}<r<T>> }} C{0}<T> {{ }};",
            n + 1
        )
    };
    refused(format!(
        "{need} {} fun g<T> where {{ C40<T> }} (T) {{ }} {}",
        repeated(40, step),
        in_function("g(x);")
    ));
    let refinement = |n| {
        format!(
            "concept C{}<T> {{ refines C{n}<l<T>>; refines C{n}<r<T>>; }};",
            n + 1
        )
    };
    refused(need.to_owned() + &repeated(40, refinement));
}

#[test]
fn a_diamond_of_diamonds_is_not_exponential() {
    let diamond = |n| {
        format!(
            "concept L{n}<T> {{ refines C{n}<T>; }}; concept R{n}<T> {{ refines C{n}<T>; }}; concept C{}<T> {{ refines L{n}<T>; refines R{n}<T>; }};",
            n + 1
        )
    };
    accepted(format!(
        "concept C0<T> {{ type t; fun get(T) -> t@; }}; {}
         model C25<int> {{ type t = int; fun get(int x) -> int@ {{ return x; }} }};
         #[unsafe(trusted)] fun g<T> where {{ C25<T> }} (T x) {{ get(x); }} {}",
        repeated(25, diamond),
        in_function("g(x);")
    ));
}

#[test]
fn members_of_a_boxed_record() {
    let program = |members: usize| {
        let members = repeated(members, |n| format!("T m{n};"));
        format!("struct wide<T> {{ {members} }}; struct holder<A> {{ fun<T>(wide<T>@, A) f; }};")
    };
    accepted(program(200));
    assert_eq!(error_kinds(program(201)), [Kind::Inexpressible]);
}

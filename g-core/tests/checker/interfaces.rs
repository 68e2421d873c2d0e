//! Interfaces between blocks.

use crate::random::Random;
use crate::support::{compile, compile_with};
use g_core::interface;
use g_core::ir::Program;
use proc_macro2::Literal;

const LIBRARY: &str = r#"
    #![g(export)]
    concept Größe<T> { type unit; T(T); fun measure(T) -> unit@; fun twice(T x) -> int@ { return 2; } };
    concept Sink<S> { refines Größe<S>; unit == int; fun feed<U> where { Größe<U> } (S!, U); };
    union maybe<T> { bool none; T some; };
    class holder<T> where { Größe<T> } { holder(T x) : x(x) { } ~holder() { measure(x); } T x; };
    type pointer<T> = const T*;
    model <T> Größe<pointer<T>> { type unit = i128; fun measure(pointer<T>) -> i128@ { return 1; } };
    let negative = -170141183460469231731687303715884105727i128;
    #[g(requires = "\"quotes\", $ and \\ survive")] fun on_both(fun<T>(T) -> T f, fun(int!) g) { }
    module inner { private: fun hidden() { } }
    fun work(int secret_of_the_body) -> int@ { let another_secret = 1; return another_secret; }
"#;

fn interface_of(source: &str) -> String {
    let compiled = compile(source);
    assert!(compiled.errors.is_empty(), "{:?}", compiled.errors);
    compiled.export.units[0]
        .1
        .to_string()
        .trim_matches('"')
        .to_owned()
}

fn decode(text: &str) -> Option<Program> {
    let library = interface::read(text)?.library;
    let own = (0..)
        .map_while(|index| library.def(index).cloned())
        .collect();
    Some(Program {
        own,
        ..Program::new(library.unit)
    })
}

#[test]
fn an_interface_reads_back_as_it_was_written() {
    let lines: Vec<&str> = LIBRARY.lines().collect();
    for length in 2..=lines.len() {
        let text = interface_of(&lines[..length].join("\n"));
        assert_eq!(interface::write(&decode(&text).unwrap(), false), text);
    }
}

#[test]
fn an_interface_holds_no_bodies() {
    let text = interface_of(LIBRARY);
    assert!(text.contains("work") && !text.contains("secret"));
}

#[test]
fn expansion_is_deterministic() {
    assert_eq!(
        compile(LIBRARY).rust.to_string(),
        compile(LIBRARY).rust.to_string()
    );
}

#[test]
fn a_damaged_interface_is_refused_or_read_without_a_panic() {
    let (text, mut random) = (interface_of(LIBRARY), Random(1));
    assert!((0..text.len()).all(|length| decode(&text[..length]).is_none()));
    for _ in 0..3000 {
        let mut damaged = text.clone().into_bytes();
        (0..3).for_each(|_| damaged[random.below(text.len())] = random.pick(b"0123457?@AO$#"));
        decode(&String::from_utf8(damaged).unwrap());
    }
}

#[test]
fn an_interface_of_another_version_gets_one_clear_error() {
    let mut import = compile(LIBRARY).export;
    import.units[0].1 = Literal::string(&interface_of(LIBRARY).replacen("G", "H", 1));
    let errors = compile_with("use library; fun f() { work(1); }", &[import]).errors;
    assert!(
        matches!(&errors[..], [(_, error)] if error.headline.contains("incompatible version")),
        "{errors:?}"
    );
}

#[test]
fn the_names_of_a_fallback_give_way_to_those_of_another_use() {
    let library = |options: &str, member: &str| {
        let source = format!("#![g({options})] struct span {{ int {member}; }};");
        compile(&source).export
    };
    let client = "use crate::a; use crate::b; fun f(span s) -> int@ { return s.mine; }";
    let errors = |imports: &[_]| compile_with(client, imports).errors.len();

    let mine = library("export", "mine");
    let fallback = library("export, fallback", "theirs");
    assert_eq!(errors(&[fallback.clone(), mine.clone()]), 0);
    assert_eq!(errors(&[mine.clone(), fallback]), 0);
    assert_eq!(errors(&[mine, library("export", "theirs")]), 1);
}

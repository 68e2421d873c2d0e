//! Runs the programs in `tests/programs`, each of which shows one group of the language's rules.

#[path = "generated/rustc.rs"]
mod rustc;

use rustc::{Batch, Profile, Program, assert_none, examples};

#[test]
fn in_debug() {
    assert_none(&Batch::new("programs-debug", &examples()).run(Profile::Debug));
}

#[test]
fn in_release() {
    assert_none(&Batch::new("programs-release", &examples()).run(Profile::Release));
}

#[test]
fn compiled_once() {
    let shared: Vec<Program> = examples().iter().map(Program::shared).collect();
    assert_none(&Batch::new("programs-shared", &shared).run(Profile::Sanitized));
}

/// `g-core` tests that these are the programs which its helps lead to.
#[test]
fn each_applied_help_passes_rustc() {
    let cases = include_str!("../g-core/tests/helps.g").lines().zip(1..);
    let cases = cases.filter(|(case, _)| !case.is_empty() && !case.starts_with("//"));
    let after_edit = |piece: &'static str| piece.rsplit('→').next().unwrap();
    let programs: Vec<Program> = cases
        .map(|(case, line)| Program {
            name: format!("line_{line}"),
            source: case.split(['«', '»']).map(after_edit).collect(),
        })
        .collect();
    let flags = ["--crate-type=lib", "--emit=metadata", "-Adead_code"];
    assert_none(&Batch::new("helps", &programs).compile("", &flags));
}

const LIBRARY: &str = "
    #![g(export)]
    concept Weigh<T> { fun weigh(T) -> int@; };
    struct scale { fun<T> where { Weigh<T> } (T) -> int@ read; };
    #[g(shared)] fun marked<T> where { Weigh<T> } (T x) -> int@ { return 2 * weigh(x); }
    fun unmarked<T> where { Weigh<T> } (T x) -> int@ { return 3 * weigh(x); }
    fun standard() -> scale@ { return @scale{read = fun<T> where { Weigh<T> } (T x): 3 * weigh(x)}; }
";

const CLIENT: &str = "
    use library::weights;
    model <T> Weigh<T> { fun weigh(T) -> int@ { return 1; } };
    struct own_scale { fun<U> where { Weigh<U> } (U) -> int@ read; };
    fun both<T>(T x) -> int@ { return marked(x) + unmarked(x); }
    fun main() -> int@ {
        printf(\"%d\\n\", both(1) + both(1L) + both('c') + both(0.5) + both(true)); //> 25
        let theirs = standard();
        let ours = @own_scale{read = theirs.read};
        theirs.read = fun<T> where { Weigh<T> } (T x): 10 + ours.read(x);
        printf(\"%d\\n\", theirs.read(0.5)); //> 13
        return 0;
    }
";

/// Compiles one block as a crate, and gives the names of the functions in its native code.
fn native_functions(batch: &Batch, root: &str, flags: &[&str]) -> Vec<String> {
    let flags = [flags, &["--emit=link,llvm-ir=main.ll", "-Adead_code"]].concat();
    assert_none(&batch.compile(root, &flags));
    let code = std::fs::read_to_string(batch.folder.join("main.ll")).unwrap();
    let definitions = code.lines().filter(|line| line.starts_with("define"));
    definitions.map(str::to_owned).collect()
}

#[test]
fn a_shared_function_has_one_body_in_its_own_crate() {
    let program = |name: &str, source: &str| Program {
        name: name.into(),
        source: source.into(),
    };
    let count =
        |functions: &[String], name: &str| functions.iter().filter(|it| it.contains(name)).count();

    let library = [program("weights", LIBRARY)];
    let library = Batch::new("once-library", &library);
    let in_library = native_functions(&library, "", &["--crate-type=lib", "--crate-name=library"]);
    let client = [program("client", CLIENT)];
    let client = Batch::new("once-client", &client);
    let root = "#[allow(unused_unsafe)] fn main() { unsafe { client::main() }; }";
    let link = format!(
        "--extern=library={}/liblibrary.rlib",
        library.folder.display()
    );
    let in_client = native_functions(&client, root, &[&link]);

    assert_eq!(count(&in_library, "_marked_shared"), 1);
    assert_eq!(count(&in_client, "_marked_shared"), 0);
    assert_eq!(count(&in_client, "_unmarked"), 5);
    assert_eq!(client.fault(&client.programs[0]), None);
}

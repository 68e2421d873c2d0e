//! G libraries are ordinary crates.

use std::fs;
use std::path::Path;
use std::process::Command;

const SHAPES: &str = r#"
    #![deny(warnings, missing_docs)]
    //! A G library.
    g_lang::g! {
        #![g(export)]
        concept Shape<S> { type unit; fun area(S) -> unit@; };
        class square<T> { square(T@ side) : side(move(side)) { } T side; };
        model <T> Shape<square<T>> { type unit = int; fun area(square<T>) -> int@ { return 1; } };
        fun report<S> where { Shape<S>, Shape<S>.unit == int } (S shape) { printf("%d ", area(shape)); }
    }
"#;

const SOLIDS: &str = r#"
    g_lang::g! {
        module prisms {
            pub use shapes;
            concept Base<S> { refines Shape<S>; fun volume(S) -> unit@; };
            model <T> Base<square<T>> { fun volume(square<T>) -> int@ { return 10; } };
            fun report_base<S> where { Base<S>, Base<S>.unit == int } (S base) { report(base); printf("%d ", volume(base)); }
        }
    }
"#;

const PROGRAM: &str = r#"
    #![deny(warnings)]
    language::g! {
        use geometry::prisms;
        model Shape<square<int>> { type unit = int; fun area(square<int> s) -> int@ { return s.side * s.side; } };
        fun run() {
            report(@square<int>(3));
            report(@square<bool>(true));
            report_base(@square<int>(3));
        }
    }
    fn main() { run() }
"#;

fn write_crate(
    folder: &Path,
    name: &str,
    edition: &str,
    dependencies: &str,
    (file, source): (&str, &str),
) {
    fs::create_dir_all(folder.join(name).join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"{edition}\"\n[dependencies]\n{dependencies}"
    );
    fs::write(folder.join(name).join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join(name).join("src").join(file), source).unwrap();
}

#[test]
fn a_program_overlaps_a_model_of_a_crate_that_it_does_not_depend_on() {
    let (root, folder) = (
        env!("CARGO_MANIFEST_DIR"),
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("three-crates"),
    );
    let g_lang = format!("{{ package = \"g-lang\", path = {root:?} }}");
    write_crate(
        &folder,
        "shapes",
        "2024",
        &format!("g-lang = {g_lang}"),
        ("lib.rs", SHAPES),
    );
    write_crate(
        &folder,
        "solids",
        "2021",
        &format!("g-lang = {g_lang}\nshapes.path = \"../shapes\""),
        ("lib.rs", SOLIDS),
    );
    let renamed =
        format!("language = {g_lang}\ngeometry = {{ package = \"solids\", path = \"../solids\" }}");
    write_crate(&folder, "program", "2024", &renamed, ("main.rs", PROGRAM));
    fs::write(
        folder.join("Cargo.toml"),
        "[workspace]\nmembers = [\"program\"]\nresolver = \"3\"",
    )
    .unwrap();
    fs::copy(
        Path::new(root).join("Cargo.lock"),
        folder.join("Cargo.lock"),
    )
    .unwrap();

    let run = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--offline", "--target-dir", "target"])
        .current_dir(folder)
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&run.stderr), "");
    // A refined model is bound where it is refined, so the last report does not see the program's.
    assert_eq!(String::from_utf8_lossy(&run.stdout), "9 1 1 10 ");
}

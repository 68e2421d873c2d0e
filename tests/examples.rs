//! The examples, run as a user runs them.

use std::path::Path;
use std::process::Command;
use std::sync::Once;

/// What an example prints, or its error. It gets a file that holds `input`, if any, and then `arguments`.
fn run(example: &str, input: Option<&[u8]>, arguments: &[&str]) -> Result<String, String> {
    static BUILD: Once = Once::new();
    BUILD.call_once(|| {
        let build = ["build", "--quiet", "--offline", "--workspace", "--examples"];
        assert!(
            Command::new(env!("CARGO"))
                .args(build)
                .status()
                .unwrap()
                .success()
        );
    });
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let mut command = Command::new(
        scratch
            .with_file_name("debug")
            .join("examples")
            .join(example),
    );
    if let Some(bytes) = input {
        std::fs::write(scratch.join(format!("{example}.txt")), bytes).unwrap();
        command.current_dir(scratch).arg(format!("{example}.txt"));
    }
    let output = command.args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() {
        Ok(text(output.stdout))
    } else {
        Err(text(output.stderr))
    }
}

#[test]
fn two_orderings() {
    assert_eq!(
        run("two_orderings", None, &[]).unwrap(),
        "from G:    47s and 73s\nfrom Rust: 47s and 73s\n"
    );
}

#[test]
fn shapes() {
    assert_eq!(
        run("shapes", None, &[]).unwrap(),
        "square     9.0\ntriangle   7.5\npair       8.0\ntotal     24.5\n"
    );
}

#[test]
fn ackermann() {
    assert_eq!(
        run("ackermann", None, &[]).unwrap(),
        "A(2, 3) = 9\nA(3, 2) = 29\n"
    );
}

#[test]
fn route() {
    assert_eq!(
        run("route", None, &[]).unwrap(),
        "shortest: Harbour - Cape - Abbey, 31 km\nquickest: Harbour - Mill - Bridge - Abbey, 36 minutes\n"
    );
}

#[test]
fn semirings() {
    let output = run("semirings", None, &[]).unwrap();
    let paths: Vec<&str> = output
        .lines()
        .map(|line| line.split_once(" by ").unwrap().1)
        .collect();
    assert_eq!(paths, ["0 1 7", "0 2 3 7", "0 4 7", "0 5 6 7"]);
}

#[test]
fn word_frequencies() {
    let count = |text: &[u8]| run("word_frequencies", Some(text), &[]);
    let saved_on_windows = "\u{feff}The café’s open;\r\n'the' CAFÉ'S door, the";
    assert_eq!(
        count(saved_on_windows.as_bytes()).unwrap(),
        "3 the\n2 café's\n1 door\n1 open\n"
    );
    assert_eq!(count(b"").unwrap(), "");
    assert!(count(b"fine\ncaf\xe9").unwrap_err().contains("line 2"));
}

#[test]
fn build_order() {
    let draw = |text: &[u8]| run("build_order", Some(text), &[]);
    assert_eq!(
        draw(b"app lib\n").unwrap(),
        "digraph {\n    0 [label=\"2. app\"];\n    1 [label=\"1. lib\"];\n    1 -> 0;\n}\n"
    );
    assert!(
        draw(b"hen egg\negg hen\n")
            .unwrap_err()
            .contains("needs itself")
    );
}

#[test]
fn shortest_paths() {
    let from = |source, text: &[u8]| run("shortest_paths", Some(text), &[source]);
    let graph = b"p sp 4 3\na 1 2 5\na 2 3 1\na 1 3 9\n";
    assert_eq!(from("1", graph).unwrap(), "1 0\n2 5\n3 6\n4 inf\n");
    assert!(from("5", graph).unwrap_err().contains("out of range"));
    assert!(
        from("1", b"p sp 2 2\na 1 2 1\na 2 1 -2\n")
            .unwrap_err()
            .contains("cycle")
    );
}

#[test]
fn max_flow() {
    let flow = |text: &[u8]| run("max_flow", Some(text), &[]);
    assert_eq!(
        flow(b"p max 3 3\nn 1 s\nn 3 t\na 1 2 4\na 2 3 3\na 1 3 2\n").unwrap(),
        "5\n"
    );
    assert!(
        flow(b"p max 3 1\nn 1 s\nn 3 t\na 1 2\n")
            .unwrap_err()
            .contains("line 4")
    );
}

#[test]
fn convert() {
    let table = b"from;to;km;toll\nA;B;1,5;3\n";
    assert_eq!(
        run("convert", Some(table), &["weight=km"]).unwrap(),
        "\"A\" -> \"B\" 1.5\n"
    );
    assert!(run("convert", Some(table), &["weight"]).is_err());
}

#[test]
fn draw() {
    let picture = run("draw", Some(b"R&D,<b>\n<b>,c\nc,c\n"), &[]).unwrap();
    assert_eq!(picture.matches("<circle").count(), 3);
    assert!(picture.contains(">R&amp;D<") && !picture.contains("NaN"));
    let utilities = b"graph { {a b c} -- {x y z} }";
    assert!(
        run("draw", Some(utilities), &["planar"])
            .unwrap_err()
            .contains("not planar")
    );
}

#[test]
fn interpreter() {
    let output = run("interpreter", None, &[]).unwrap();
    let results = output.lines().map(|line| line.split_once(" = ").unwrap().1);
    let expected = [
        "Ok(42)",
        "Ok(19)",
        "Err(UnknownName(\"depth\"))",
        "Err(DivisionByZero)",
        "Err(Unexpected(\"*\"))",
    ];
    assert_eq!(results.collect::<Vec<_>>(), expected);
}

#[test]
fn ranking() {
    let expected = r#"podium:   ["Mei", "Noor", "Ida"]
youngest: ["Ida", "Ade"]
last by name: Noor
"#;
    assert_eq!(run("ranking", None, &[]).unwrap(), expected);
}

#[test]
fn range_tree() {
    let expected = "sum      19\nproduct  180\ngreatest 9\n";
    assert_eq!(run("range_tree", None, &[]).unwrap(), expected);
}

#[test]
fn maze() {
    let solved = run("maze", None, &[]).unwrap();
    assert_eq!(solved.lines().nth(5), Some("#..ooooooo#ooE#"));
}

//! Following a `help` gives a program that draws no error and no warning.
//!
//! Each line of `tests/helps.g` is a program with edits, written `«before→after»`. The program before
//! them must draw a help, and if the help quotes code, the edits must bring some of that code in, or take
//! it out where the help asks for that.

use crate::support::compile;

#[test]
fn each_help_compiles_when_it_is_applied() {
    let faults: Vec<String> = cases()
        .filter_map(|case| Some(format!("{case}\n{}", fault(case)?)))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

/// Every line of help that a case draws before its edits.
pub fn helps_drawn() -> Vec<String> {
    let said = cases().flat_map(|case| messages(&edited(case, |before, _| before)));
    let said = Vec::from_iter(said).join("\n");
    let helps = said.lines().filter_map(|line| line.strip_prefix("help: "));
    helps.map(str::to_owned).collect()
}

fn cases() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../helps.g").lines();
    lines.filter(|line| !line.is_empty() && !line.starts_with("//"))
}

fn fault(case: &str) -> Option<String> {
    let before = edited(case, |before, _| before);
    let after = edited(case, |_, after| after);
    let said = messages(&before).join("\n");
    let Some(help) = said.lines().find_map(|line| line.strip_prefix("help: ")) else {
        return Some(format!("draws no help: {said}"));
    };
    let unedited = edited(case, |_, _| "#");
    let mut quotes = help.split('`').skip(1).step_by(2).peekable();
    let is_brought_in = |code: &str| count(&after, code) > count(&unedited, code);
    let asks_to_remove = help.ends_with("` out") || help.ends_with("is that misspelt?");
    let is_taken_out =
        |code: &str| asks_to_remove && count(&before, code) > 0 && count(&after, code) == 0;
    if quotes.peek().is_some() && !quotes.any(|code| is_brought_in(code) || is_taken_out(code)) {
        return Some(format!("is not edited as the help says: {help}"));
    }
    let left = messages(&after);
    (!left.is_empty()).then(|| format!("is still wrong after `{help}`: {}", left.join("\n")))
}

fn edited<'a>(case: &'a str, side: fn(&'a str, &'a str) -> &'a str) -> String {
    let piece = |piece: &'a str| match piece.split_once('→') {
        Some((before, after)) => side(before, after),
        None => piece,
    };
    case.split(['«', '»']).map(piece).collect()
}

fn messages(source: &str) -> Vec<String> {
    let compiled = compile(source);
    let errors = compiled.errors.iter().map(|(_, error)| error.message());
    let warnings = compiled
        .warnings
        .iter()
        .map(|(_, warning)| warning.message());
    errors.chain(warnings).collect()
}

/// How often the code stands in the source. Spaces do not count, and `...` stands for anything.
fn count(source: &str, code: &str) -> usize {
    let source = source.replace(' ', "");
    let code = code.replace(' ', "");
    let mut rest = source.as_str();
    let mut found = 0;
    loop {
        for part in code.split("...") {
            match rest.split_once(part) {
                Some((_, after)) => rest = after,
                None => return found,
            }
        }
        found += 1;
    }
}

//! The fixed declarations that generated programs use.

use std::collections::HashSet;

/// The parts of `preamble.g` that the program needs. A part follows a line `//: word ...`, and is
/// needed by a text that has one of the words. It may need those before it.
pub fn needed_by(program: &str) -> String {
    let mut used: HashSet<&str> = words(program).collect();
    let mut needed = Vec::new();
    let (_, parts) = include_str!("preamble.g").split_once("\n//: ").unwrap();
    for part in parts.rsplit("\n//: ") {
        let (keys, declarations) = part.split_once('\n').unwrap();
        if words(keys).any(|key| used.contains(key)) {
            used.extend(words(declarations));
            needed.push(declarations);
        }
    }
    needed.reverse();
    needed.join("\n")
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_apart = |letter: char| !letter.is_alphanumeric() && letter != '_';
    text.split(is_apart).filter(|word| !word.is_empty())
}

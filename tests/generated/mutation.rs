//! Small changes to the tokens of a valid program. Brackets stay balanced, or Rust would not hand them to G.

use crate::random::Random;
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// Tokens that can stand for one another, often with a valid program as the result.
const FAMILIES: [&str; 7] = [
    "int bool char short long unsigned size_t float double void i8 u128 String",
    "+ - * / % << >> & | ^ < <= == != and or , = += -= *= /= <<= |=",
    "@ ! & * const ++ -- not ~",
    "0 1 255 2147483647 4294967296 0.5 'c' true null \"text\"",
    "struct class union",
    "refines require",
    "return break continue delete new move if while",
];

pub fn mutant(source: &str, random: &mut Random) -> String {
    let mut tokens = Vec::new();
    flatten(
        source.parse().expect("a program is Rust tokens"),
        &mut tokens,
    );
    for _ in 0..=random.below(4) / 3 {
        while !tokens.is_empty() && mutate(&mut tokens, random).is_none() {}
    }
    let separator = |token: &str| {
        if matches!(token, ";" | "{") {
            "\n"
        } else {
            " "
        }
    };
    tokens
        .iter()
        .flat_map(|token| [token, separator(token)])
        .collect()
}

fn flatten(stream: TokenStream, tokens: &mut Vec<String>) {
    let mut operator = String::new();
    for tree in stream {
        match tree {
            TokenTree::Group(group) => {
                let [open, close] = match group.delimiter() {
                    Delimiter::Brace => ["{", "}"],
                    Delimiter::Bracket => ["[", "]"],
                    _ => ["(", ")"],
                };
                tokens.push(open.to_owned());
                flatten(group.stream(), tokens);
                tokens.push(close.to_owned());
            }
            TokenTree::Punct(punct) => {
                if punct.as_char() == ';' && !operator.is_empty() {
                    tokens.push(std::mem::take(&mut operator));
                }
                operator.push(punct.as_char());
                if punct.spacing() == Spacing::Alone {
                    tokens.push(std::mem::take(&mut operator));
                }
            }
            other => tokens.push(other.to_string()),
        }
    }
}

fn nesting(token: &str) -> i32 {
    i32::from(matches!(token, "(" | "[" | "{")) - i32::from(matches!(token, ")" | "]" | "}"))
}

fn is_name(token: &str) -> bool {
    token.starts_with(char::is_alphabetic)
}

/// The length of the statement or declaration with which `tokens` begin.
fn statement_length(tokens: &[String]) -> Option<usize> {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate() {
        depth += nesting(token);
        let ends =
            token == ";" || token == "}" && tokens.get(index + 1).is_none_or(|next| is_name(next));
        if depth < 0 || depth == 0 && ends {
            return (depth == 0).then_some(index + 1);
        }
    }
    None
}

/// Changes nothing, and gives `None`, if the chosen change does not suit the chosen place.
fn mutate(tokens: &mut Vec<String>, random: &mut Random) -> Option<()> {
    let kind = random.below(12);
    let at = random.below(tokens.len());
    let near = (at + random.below(80))
        .saturating_sub(40)
        .min(tokens.len() - 1);
    let family = random.pick(&FAMILIES);
    let members: Vec<&str> = family.split(' ').collect();
    let member = random.pick(&members).to_owned();
    let starts_statement = |at: usize| at == 0 || matches!(tokens[at - 1].as_str(), ";" | "{");
    let is_number = |token: &str| token.starts_with(|first: char| first.is_ascii_digit());
    let (token, other) = (tokens[at].as_str(), tokens[near].as_str());
    match kind {
        _ if nesting(token) != 0 => return None,
        0 if random.below(4) == 0 || matches!(token, "@" | "!" | "&" | "const") => {
            drop(tokens.remove(at))
        }
        1 if random.below(8) == 0 => tokens.insert(at, member),
        2 if random.below(8) == 0 && nesting(other) == 0 => tokens.swap(at, near),
        3 if is_name(token) && is_name(other) && token != other => tokens[at] = other.to_owned(),
        4..=8
            if token != member
                && (members.contains(&token) || is_number(token) && is_number(members[0])) =>
        {
            tokens[at] = member;
        }
        9 if starts_statement(at) => drop(tokens.drain(at..at + statement_length(&tokens[at..])?)),
        10 | 11 if starts_statement(at) && starts_statement(near) => {
            let statement = tokens[at..at + statement_length(&tokens[at..])?].to_vec();
            tokens.splice(near..near, statement);
        }
        _ => return None,
    }
    Some(())
}

//! The Python dictionary that NetworkX writes after an edge, as in `a b {'weight': 3}`.

use crate::files::error::ReadError;

pub fn starts_dictionary(text: &str) -> bool {
    ["{}", "{'", "{\""]
        .iter()
        .any(|start| text.starts_with(start))
}

/// The value of the key that `is_wanted`.
pub fn value(
    dictionary: &str,
    line: usize,
    is_wanted: impl Fn(&str) -> bool,
) -> Result<Option<&str>, ReadError> {
    let entries = entries(dictionary)
        .ok_or_else(|| ReadError::expected(line, "a dictionary that ends the line", dictionary))?;
    let mut pairs = entries
        .into_iter()
        .filter_map(|entry| entry.split_once(':'));
    let found = pairs.find(|(key, _)| is_wanted(unquoted(key)));
    Ok(found.map(|(_, value)| unquoted(without_numpy_type(value.trim()))))
}

/// What stands between the commas of the outermost braces.
fn entries(dictionary: &str) -> Option<Vec<&str>> {
    let mut entries = Vec::new();
    let mut start = 1;
    let mut depth = 0_usize;
    let mut quote = None;
    let mut bytes = dictionary.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match (quote, byte) {
            (Some(_), b'\\') => _ = bytes.next(),
            (Some(opening), _) if byte == opening => quote = None,
            (Some(_), _) => {}
            (None, b'\'' | b'"') => quote = Some(byte),
            (None, b',' | b'}') if depth == 1 => {
                entries.push(&dictionary[start..at]);
                start = at + 1;
                if byte == b'}' {
                    let rest = dictionary[start..].trim_start();
                    return (rest.is_empty() || rest.starts_with('#')).then_some(entries);
                }
            }
            (None, b'{' | b'[' | b'(') => depth += 1,
            (None, b'}' | b']' | b')') => depth = depth.checked_sub(1)?,
            (None, _) => {}
        }
    }
    None
}

fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['\'', '"'])
}

/// NumPy writes `np.float64(0.5)`.
fn without_numpy_type(value: &str) -> &str {
    let inside = value
        .strip_prefix("np.")
        .and_then(|call| call.strip_suffix(')')?.split_once('('));
    inside.map_or(value, |(_, number)| number)
}

//! What the examples that read a file share.

#![allow(dead_code, reason = "each example uses its own share")]

use std::io::{self, Write};
use std::process::ExitCode;

/// Prints the text that `run` makes of the arguments, or its error.
pub fn main(run: impl FnOnce(&[&str]) -> Result<String, String>) -> ExitCode {
    let arguments: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|word| word.to_string_lossy().into())
        .collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>())
        .and_then(|text| print(&text))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            _ = writeln!(io::stderr(), "{message}");
            ExitCode::FAILURE
        }
    }
}

/// Reads a file with one of the readers of `g_bgl::files`.
pub fn read<T>(
    path: &str,
    reader: fn(&[u8]) -> Result<T, g_bgl::files::ReadError>,
) -> Result<T, String> {
    let bytes = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
    reader(&bytes).map_err(|error| format!("{path}: {error}"))
}

fn print(text: &str) -> Result<(), String> {
    let mut output = io::stdout();
    match output
        .write_all(text.as_bytes())
        .and_then(|()| output.flush())
    {
        // A reader such as `head` may have all that it wants.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the result: {error}"))
        }
        _ => Ok(()),
    }
}

/// Tells the options of a graph file, which are written `name=value`, from the other arguments.
pub fn paths_and_options<'a>(
    arguments: &[&'a str],
) -> Result<(Vec<&'a str>, g_bgl::files::Options), String> {
    let is_option = |word: &&str| word.contains('=') && !std::path::Path::new(word).exists();
    let (options, paths): (Vec<_>, _) = arguments.iter().copied().partition(is_option);
    Ok((paths, options.join(" ").parse()?))
}

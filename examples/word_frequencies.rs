//! Prints the words of a UTF-8 text file with their counts, the most frequent first.
//!
//! `cargo run --example word_frequencies -- FILE`

use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

g_lang::g! {
    use g_stl;

    /// A Unicode character. What counts as a letter is for Rust to say.
    extern type Character = char;

    private:

    extern fun is_in_words(Character c) -> bool@ { c.is_alphanumeric() || matches!(c, '\u{300}'..='\u{36f}') }
    extern fun is_apostrophe(Character c) -> bool@ { matches!(c, '\'' | '’') }
    extern fun append_lowercase(Character c, String! word) { word.extend(c.to_lowercase()) }

    /// A word is a run of letters, digits and accents, with any apostrophes that stand between them.
    fun words_of(slice<Character> text) -> vector<String>@ {
        let words = @vector<String>();
        let word = @String();
        for (let i = 0; i < size(text); ++i) {
            let is_before_letter = i + 1 < size(text) and is_in_words(text[i + 1]);
            if (is_in_words(text[i])) append_lowercase(text[i], word);
            else if (is_apostrophe(text[i]) and size(word) > 0 and is_before_letter) word += @String("'");
            else if (size(word) > 0) push_back(memory.replace(word, @String()), words);
        }
        if (size(word) > 0) push_back(word, words);
        return words;
    }

    /// How often each value occurs, in any range of anything that has an order.
    fun tally<R, T> where { Range<R>, Range<R>.value == T, CopyConstructible<T>, LessThanComparable<T> }
    (R values) -> map<T, long>@ {
        let counts = @map<T, long>();
        for (let& value : values) ++counts[value];
        return counts;
    }

    public:

    /// Equally frequent words stay in the order of their insertion, which is that of the tally.
    #[g(safe)]
    fun rank_words(slice<Character> text) -> multimap<long, String>@ {
        let ranking = @multimap<long, String>(fun(long a, long b): a > b);
        for (let& entry : tally(words_of(text))) emplace(entry.second, entry.first, ranking);
        return ranking;
    }
}

/// A byte-order mark and a carriage return are not letters, so they need no care.
fn read_text(path: &Path) -> Result<Vec<char>, String> {
    let bytes =
        std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let text = str::from_utf8(&bytes).map_err(|error| {
        let line = bytes[..error.valid_up_to()]
            .split(|byte| *byte == b'\n')
            .count();
        format!("{}, line {line}: the text is not UTF-8", path.display())
    })?;
    Ok(text.chars().collect())
}

fn print_ranking(text: &[char]) -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    for entry in &rank_words(text) {
        writeln!(output, "{} {}", entry.first, entry.second)?;
    }
    output.flush()
}

fn run() -> Result<(), String> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [path] = &arguments[..] else {
        return Err("usage: word_frequencies FILE".into());
    };
    match print_ranking(&read_text(Path::new(path))?) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write: {error}"))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    run()
        .inspect_err(|message| eprintln!("{message}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

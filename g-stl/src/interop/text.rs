//! Cutting and reading Rust's strings. The parts borrow the whole, so none is copied.

// The iterators of `str` are invariant in their lifetimes, which an extern type must not be.

/// The iterator of `words`.
#[derive(Clone)]
pub struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.0.trim_start();
        let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        self.0 = rest;
        (!word.is_empty()).then_some(word)
    }
}

/// The iterator of `lines`.
#[derive(Clone)]
pub struct Lines<'a>(&'a str);

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let line = self.0.split_inclusive('\n').next()?;
        self.0 = &self.0[line.len()..];
        line.lines().next()
    }
}

/// The iterator of `split`.
#[derive(Clone)]
pub struct Parts<'a> {
    rest: Option<&'a str>,
    separator: char,
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest?;
        let halves = text.split_once(self.separator);
        self.rest = halves.map(|(_, rest)| rest);
        Some(halves.map_or(text, |(part, _)| part))
    }
}

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::ranges;

    /// The iterator that `words` gives.
    #[g(traits(Clone))]
    #[unsafe(stable)] // It has no destructor.
    extern type word_iterator = crate::interop::text::Words<'_>;

    /// The iterator that `lines` gives.
    #[g(traits(Clone))]
    #[unsafe(stable)] // It has no destructor.
    extern type line_iterator = crate::interop::text::Lines<'_>;

    /// The iterator that `split` gives.
    #[g(traits(Clone))]
    #[unsafe(stable)] // It has no destructor.
    extern type part_iterator = crate::interop::text::Parts<'_>;

    model Iterator<word_iterator> { type item = str; };
    model Iterator<line_iterator> { type item = str; };
    model Iterator<part_iterator> { type item = str; };

    /// The parts between white space.
    #[g(fallback)] extern fun words(str text) -> word_iterator@ { Words(text) }

    /// The lines, without their ends.
    #[g(fallback)] extern fun lines(str text) -> line_iterator@ { Lines(text) }

    /// The parts between the occurrences of an ASCII character.
    #[g(fallback)]
    extern fun split(str text, char separator) -> part_iterator@ {
        assert!(separator.is_ascii(), "a separator must be ASCII");
        Parts { rest: Some(text), separator: separator.into() }
    }

    /// Without the white space at both ends.
    #[g(fallback)] extern fun trimmed(str text) -> str@ { text.trim() }

    /// The bytes from `first` up to `last`. Panics unless both are at the edges of characters.
    #[g(fallback)]
    extern fun between(str text, ptrdiff_t first, ptrdiff_t last) -> str@ {
        &text[first as usize..last as usize]
    }

    /// Whether there is no byte.
    extern fun empty(str text) -> bool@ { text.is_empty() }

    /// Whether `part` occurs in `text`.
    #[g(fallback)] extern fun contains(str text, str part) -> bool@ { text.contains(part) }

    /// Whether `part` is the start of `text`.
    #[g(fallback)] extern fun starts_with(str text, str part) -> bool@ { text.starts_with(part) }

    /// Whether `part` is the end of `text`.
    #[g(fallback)] extern fun ends_with(str text, str part) -> bool@ { text.ends_with(part) }

    /// By Unicode's rules.
    #[g(fallback)] extern fun to_lowercase(str text) -> String@ { text.to_lowercase() }

    /// By Unicode's rules.
    #[g(fallback)] extern fun to_uppercase(str text) -> String@ { text.to_uppercase() }

    /// The number, if all of the text is one that fits.
    #[g(fallback)] extern fun parse_int(str text) -> Option<int>@ { text.parse().ok() }

    /// The number, if all of the text is one that fits.
    #[g(fallback)] extern fun parse_long(str text) -> Option<long>@ { text.parse().ok() }

    /// The number, if all of the text is one.
    #[g(fallback)] extern fun parse_double(str text) -> Option<double>@ { text.parse().ok() }

    #[unsafe(lawful)] // `begin` and `end` are the ends of its bytes.
    model Range<str> {
        type value = char;
        type iterator = const char*;
    };
}

//! Streams of text: the standard ones, and strings. A copy of a stream is the same stream.

use crate::io::numbers::{float_text, integer_text};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::io::{self, BufRead, Write};
use std::rc::Rc;

/// Where an `ostream` writes.
#[doc(hidden)]
#[derive(Clone)]
pub enum Sink {
    Output,
    Errors,
    Text(Rc<RefCell<Vec<u8>>>),
}

impl Default for Sink {
    fn default() -> Self {
        Sink::Text(Rc::default())
    }
}

impl Sink {
    /// Unlike a write, `print!` is captured by tests. Both panic if the stream is broken.
    fn write(&self, bytes: &[u8]) {
        match (self, std::str::from_utf8(bytes)) {
            (Sink::Text(text), _) => text.borrow_mut().extend(bytes),
            (Sink::Output, Ok(text)) => print!("{text}"),
            (Sink::Errors, Ok(text)) => eprint!("{text}"),
            (Sink::Output, Err(_)) => io::stdout()
                .write_all(bytes)
                .expect("cannot write to `cout`"),
            (Sink::Errors, Err(_)) => io::stderr()
                .write_all(bytes)
                .expect("cannot write to `cerr`"),
        }
    }
}

/// What an `istream` reads: a text, or else standard input.
#[doc(hidden)]
pub struct Source {
    text: Option<RefCell<VecDeque<u8>>>,
    has_failed: Cell<bool>,
}

impl Source {
    fn new(text: Option<&[u8]>) -> Rc<Source> {
        let text = text.map(|bytes| RefCell::new(bytes.to_vec().into()));
        Rc::new(Source {
            text,
            has_failed: Cell::new(false),
        })
    }

    /// The next byte, or -1 at the end. An error is an end too.
    fn next_byte(&self, consume: bool) -> i32 {
        let look = |reader: &mut dyn BufRead| {
            let byte = *reader.fill_buf().ok()?.first()?;
            reader.consume(consume.into());
            Some(byte.into())
        };
        match &self.text {
            Some(text) => look(&mut *text.borrow_mut()),
            None => look(&mut io::stdin().lock()),
        }
        .unwrap_or(-1)
    }
}

macro_rules! streams {
    (numbers: $($number:ident by $text:ident),*) => { g_lang::g! {
        #![g(export, safe)]
        pub use crate::containers::string;

        /// Takes text by `out << value`.
        #[g(traits(Clone, Default))]
        extern type ostream = crate::io::streams::Sink;
        /// Gives text by `in >> variable`. After one failure, all reads fail.
        #[g(traits(Clone))]
        extern type istream = ::std::rc::Rc<crate::io::streams::Source>;
        /// `@ostringstream()` collects what is written to it, for `str`.
        type ostringstream = ostream;
        /// `@istringstream(text)` reads a text.
        type istringstream = istream;

        private:

        extern fun standard_output() -> ostream@ { Sink::Output }
        extern fun standard_errors() -> ostream@ { Sink::Errors }
        extern fun standard_input() -> istream@ { Source::new(None) }
        extern fun peek(istream source) -> int@ { source.next_byte(false) }
        extern fun get(istream source) -> int@ { source.next_byte(true) }
        extern fun set_failed(istream source) { source.has_failed.set(true) }

        fun is_space(int c) -> bool@ { return c == ' ' or '\t' <= c and c <= '\r'; }

        public:

        /// Standard output, which `printf` writes too.
        let cout = standard_output();
        /// Standard error.
        let cerr = standard_errors();
        /// Standard input.
        let cin = standard_input();
        /// The end of a line.
        let endl = '\n';

        /// A stream that reads a copy of `text`.
        extern fun operator@(string text) -> istream@ { Source::new(Some(text)) }
        /// A stream that reads a copy of `text`.
        fun operator@(String text) -> istream@ { return @istream(@string(text)); }
        /// A stream that reads a literal.
        #[unsafe(trusted)] // A literal ends in a zero.
        fun operator@(const char* text) -> istream@ { return @istream(@string(text)); }

        /// What has been written to an `ostringstream`.
        extern fun str(ostream out) -> string@ {
            if let Sink::Text(text) = out { text.borrow().clone().into() } else {
                Default::default()
            }
        }

        /// Whether a read has met the end, or text of the wrong form.
        extern fun fail(istream source) -> bool@ { source.has_failed.get() }
        /// Whether all reads have succeeded: `while (good(cin >> x))`.
        fun good(istream source) -> bool@ { return not fail(source); }

        /// A type that can be written as text.
        concept OutputStreamable<T> { fun operator<<(ostream, T) -> ostream; };
        /// A type that can be read from text. A read that fails leaves the variable as it was.
        concept InputStreamable<T> { fun operator>>(istream, T!) -> istream; };

        /// Writes the bytes.
        extern fun operator<<(ostream out, string text) -> ostream { out.write(text); out }
        /// Writes the bytes.
        extern fun operator<<(ostream out, String text) -> ostream {
            out.write(text.as_bytes());
            out
        }
        /// Writes the bytes.
        extern fun operator<<(ostream out, str text) -> ostream {
            out.write(text.as_bytes());
            out
        }

        /// Writes one byte.
        extern fun operator<<(ostream out, char c) -> ostream { out.write(&[c]); out }
        /// Writes a literal.
        #[unsafe(trusted)] // A literal ends in a zero.
        fun operator<<(ostream out, const char* text) -> ostream {
            out << @string(text);
            return out;
        }

        /// Reads the next byte that is not white space.
        fun operator>>(istream source, char! c) -> istream {
            while (good(source) and is_space(peek(source))) get(source);
            if (good(source) and peek(source) >= 0) c = @char(get(source));
            else set_failed(source);
            return source;
        }

        /// Reads the next word: the bytes between white space.
        fun operator>>(istream source, string! word) -> istream {
            let first = ' ';
            if (fail(source >> first)) return source;
            word = @string(1, first);
            while (peek(source) >= 0 and not is_space(peek(source))) {
                push_back(@char(get(source)), word);
            }
            return source;
        }

        /// Reads the next word. Bytes that are not UTF-8 become U+FFFD.
        fun operator>>(istream source, String! word) -> istream {
            let bytes = @string();
            if (good(source >> bytes)) word = @String(bytes);
            return source;
        }

        /// Reads the rest of the line, and drops its `'\n'`. Gives whether there was one to read.
        fun getline(istream source, string! line) -> bool@ {
            if (good(source) and peek(source) < 0) set_failed(source);
            if (fail(source)) return false;
            clear(line);
            for (let c = get(source); c >= 0 and c != '\n'; c = get(source)) {
                push_back(@char(c), line);
            }
            return true;
        }

        model OutputStreamable<string> { };
        model OutputStreamable<String> { };
        model OutputStreamable<str> { };
        model OutputStreamable<char> { };
        model InputStreamable<string> { };
        model InputStreamable<String> { };
        model InputStreamable<char> { };

        $(
            /// The fewest digits that read back as the same number. A very large or small one
            /// has an exponent, as in `1e+21`.
            extern fun to_string($number n) -> String@ { $text(&n) }

            /// Writes `to_string(n)`.
            fun operator<<(ostream out, $number n) -> ostream {
                out << to_string(n);
                return out;
            }

            private:
            extern fun parse(String word, $number! n) -> bool@ {
                word.parse().map(|read| *n = read).is_ok()
            }
            public:

            /// Reads the next word, all of which must be a number of this type.
            fun operator>>(istream source, $number! n) -> istream {
                let word = @String();
                if (good(source >> word) and not parse(word, n)) set_failed(source);
                return source;
            }

            model OutputStreamable<$number> { };
            model InputStreamable<$number> { };
        )*

        /// Writes 1 or 0.
        fun operator<<(ostream out, bool b) -> ostream { return out << @int(b); }

        model OutputStreamable<bool> { };
    } };
}

streams! {
    numbers:
        i16 by integer_text, i32 by integer_text, i64 by integer_text,
        u16 by integer_text, u32 by integer_text, u64 by integer_text,
        isize by integer_text, usize by integer_text,
        i128 by integer_text, u128 by integer_text,
        f32 by float_text, f64 by float_text
}

//! Token trees flattened to one array, so that a position is an index.

use super::Name;
use crate::limits;
use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

/// The index of a token. Positions order errors and find spans; parsing never looks at a span.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pos(pub(super) usize);

#[derive(Clone)]
pub(super) enum Token {
    Word(Name),
    Punct {
        symbol: char,
        joint: bool,
    },
    Literal(proc_macro2::Literal),
    Open {
        symbol: char,
        group: Group,
        close: usize,
    },
    Close(char),
    End,
}

impl Token {
    pub fn text(&self) -> String {
        match self {
            Token::Word(word) => word.to_string(),
            Token::Punct { symbol, .. } | Token::Open { symbol, .. } | Token::Close(symbol) => {
                symbol.to_string()
            }
            Token::Literal(literal) => literal.to_string(),
            Token::End => String::new(),
        }
    }
}

/// A `.g` file, whose tokens have no spans of their own.
pub(super) struct SourceFile {
    pub name: String,
    pub text: String,
    pub first_token: usize,
    pub offsets: Vec<usize>,
}

#[derive(Default)]
pub struct SourceMap {
    pub(super) tokens: Vec<Token>,
    pub(super) spans: Vec<Span>,
    pub(super) files: Vec<SourceFile>,
    /// The words that cannot be made again from their text: raw identifiers and `$crate`.
    special_words: BTreeMap<usize, Ident>,
}

impl SourceMap {
    pub fn span(&self, pos: Pos) -> Span {
        self.spans
            .get(pos.0)
            .copied()
            .unwrap_or_else(Span::call_site)
    }

    /// Whether the same macro, or none, wrote both tokens. Only a span's `Debug` form tells, as
    /// `#3 bytes(10..11)`. Where it has another form, all tokens count as of one context.
    pub fn have_one_context(&self, a: Pos, b: Pos) -> bool {
        let context = |pos: Pos| {
            let text = format!("{:?}", self.span(pos));
            Some(text.split_once(" bytes(")?.0.to_owned())
        };
        context(a) == context(b)
    }

    /// The name at `pos`, if there is one.
    pub fn word(&self, pos: Pos) -> Option<&Name> {
        if let Token::Word(word) = self.tokens.get(pos.0)? {
            Some(word)
        } else {
            None
        }
    }

    /// The tokens as text, for a message that rewrites them.
    pub(super) fn text(&self, range: Range<usize>) -> String {
        let tokens = self.tokens.get(range).unwrap_or_default();
        let mut text = String::new();
        for (index, token) in tokens.iter().enumerate() {
            let is_apart = match (tokens[..index].last(), token) {
                (Some(Token::Word(_) | Token::Literal(_)), Token::Word(_) | Token::Literal(_)) => {
                    true
                }
                (Some(Token::Punct { symbol: ',', .. }), _) => true,
                (Some(Token::Punct { joint, .. }), Token::Punct { .. }) => !joint,
                _ => false,
            };
            text.extend(is_apart.then_some(' '));
            text += &token.text();
        }
        text
    }

    /// For the name at `pos` in `object.name(arguments)`: the object if it is one word, and the
    /// arguments.
    pub fn method_call(&self, pos: Pos) -> (Option<&Name>, String) {
        let follows_point = |at: usize| {
            matches!(
                self.tokens[..at].last(),
                Some(Token::Punct {
                    symbol: '.' | '>',
                    ..
                })
            )
        };
        let object = pos.0.checked_sub(2).filter(|at| !follows_point(*at));
        let arguments = match self.tokens.get(pos.0 + 1) {
            Some(Token::Open {
                symbol: '(', close, ..
            }) => self.text(pos.0 + 2..*close),
            _ => String::new(),
        };
        (object.and_then(|at| self.word(Pos(at))), arguments)
    }

    /// The word at `pos` as the user wrote it, with its hygiene.
    pub(super) fn ident(&self, pos: Pos, word: &str) -> Ident {
        self.special_words
            .get(&pos.0)
            .cloned()
            .unwrap_or_else(|| Ident::new(word, self.span(pos)))
    }

    /// Whether a word was written as `r#word`, which makes a name of a keyword.
    pub(super) fn is_raw(&self, pos: Pos) -> bool {
        self.special_words.contains_key(&pos.0)
    }

    /// Appends a stream and an end mark. Fails with the position of a bracket that is too deep.
    pub(super) fn append(&mut self, stream: TokenStream) -> Result<(), Pos> {
        let result = self.flatten(stream, 0);
        let last = self.spans.last().copied().unwrap_or_else(Span::call_site);
        self.push(Token::End, last);
        result
    }

    fn flatten(&mut self, stream: TokenStream, depth: usize) -> Result<(), Pos> {
        for tree in stream {
            let span = tree.span();
            match tree {
                TokenTree::Ident(ident) => {
                    let word = ident.to_string();
                    let name = match word.as_bytes() {
                        [b'r', b'#', ..] => &word[2..],
                        _ => &word,
                    };
                    if let [b'r', b'#', ..] | [b'$', ..] = word.as_bytes() {
                        self.special_words.insert(self.tokens.len(), ident);
                    }
                    self.push(Token::Word(Rc::from(name)), span);
                }
                TokenTree::Punct(punct) => {
                    self.rejoin(punct.as_char(), span);
                    let joint = punct.spacing() == Spacing::Joint;
                    self.push(
                        Token::Punct {
                            symbol: punct.as_char(),
                            joint,
                        },
                        span,
                    );
                }
                TokenTree::Literal(literal) => self.push(Token::Literal(literal), span),
                TokenTree::Group(_) if depth >= limits::NESTING => {
                    self.push(Token::End, span);
                    return Err(Pos(self.tokens.len() - 1));
                }
                TokenTree::Group(group) => self.flatten_group(group, depth + 1)?,
            }
        }
        Ok(())
    }

    /// `++` and `--` are no tokens of Rust, so the body of a `macro_rules!` forgets that their
    /// halves touch.
    fn rejoin(&mut self, next: char, span: Span) {
        if let (
            Some(Token::Punct {
                symbol: symbol @ ('+' | '-'),
                joint,
            }),
            Some(previous),
        ) = (self.tokens.last_mut(), self.spans.last())
            && *symbol == next
            && !*joint
            && proc_macro::is_available()
        {
            let place = |span: proc_macro::Span| (span.line(), span.column());
            let previous = previous.unwrap();
            let span = span.unwrap();
            *joint = place(previous.end()) == place(span) && place(previous) != place(span);
        }
    }

    fn flatten_group(&mut self, group: Group, depth: usize) -> Result<(), Pos> {
        let (symbol, closer) = match group.delimiter() {
            Delimiter::Parenthesis => ('(', ')'),
            Delimiter::Brace => ('{', '}'),
            Delimiter::Bracket => ('[', ']'),
            // A `$x:expr` of a Rust macro binds as a whole.
            Delimiter::None if matches!(syn::parse2(group.stream()), Ok(syn::Expr::Binary(_))) => {
                ('(', ')')
            }
            Delimiter::None => return self.flatten(group.stream(), depth),
        };
        let open = self.tokens.len();
        self.push(Token::End, group.span_open());
        self.flatten(group.stream(), depth)?;
        let close = self.tokens.len();
        self.push(Token::Close(closer), group.span_close());
        self.tokens[open] = Token::Open {
            symbol,
            group,
            close,
        };
        Ok(())
    }

    fn push(&mut self, token: Token, span: Span) {
        self.tokens.push(token);
        self.spans.push(span);
    }
}

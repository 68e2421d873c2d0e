//! Attributes: G's own options, and those that pass through to Rust.

use super::parser::Parser;
use super::tokens::Pos;
use super::traits::StandardTrait;
use super::trust::Trust;
use crate::diagnostic::Kind;
use darling::FromMeta;
use darling::util::PathList;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parser as _;
use syn::punctuated::Punctuated;

#[derive(Clone, Default)]
pub struct Attributes {
    pub pos: Pos,
    /// What stands inside each `#[doc ...]`.
    pub docs: Vec<TokenStream>,
    /// What stands inside each other attribute that is Rust's.
    pub rust: Vec<TokenStream>,
    pub options: Options,
    pub trust: Trust,
    pub derives: bool,
    /// The standard traits that `derive` names.
    pub derived: Vec<StandardTrait>,
    /// The function was made for `traits(...)`.
    pub from_trait: bool,
    /// A `cfg` condition is false.
    pub disabled: bool,
}

/// darling lists the fields only of a smaller struct than [`Options`].
const OPTIONS: &str = "`allow`, `borrows`, `export`, `fallback`, `instead`, `keep`, `method`, \
    `minimal`, `name`, `note`, `own`, `requires`, `safe`, `shared` and `traits`";

/// `#[g(...)]`.
#[derive(Clone, Default, FromMeta)]
#[darling(default)]
pub struct Options {
    /// The name that Rust sees.
    pub name: Option<syn::Ident>,
    /// Being unsafe is an error.
    pub safe: bool,
    /// Callers have a duty that the checker cannot see, described here.
    pub requires: Option<String>,
    /// The Rust traits of an `extern type` that become G functions.
    pub traits: PathList,
    /// The function gives way to an overload that is neither more nor less specific.
    pub fallback: bool,
    /// The block makes its Rust module importable.
    pub export: bool,
    /// A constraint that the body does not need is an error.
    pub minimal: bool,
    /// A generic function has one native body, whatever its type arguments.
    pub shared: bool,
    /// The models of a type's where clause are part of the type.
    pub keep: bool,
    /// Rust calls the function as a method.
    pub method: bool,
    /// Only a model's own function replaces the operation's default; one in scope does not.
    pub own: bool,
    /// What a concept adds to the error about a missing model of it.
    pub note: Option<String>,
    /// The warnings that are not given.
    pub allow: PathList,
    /// The type's values, or the function's result, may hold a loan.
    pub borrows: bool,
    /// The safe form that an error about this function names.
    pub instead: Option<String>,
}

impl Parser<'_> {
    pub(super) fn attributes(&mut self) -> Attributes {
        self.attributes_of(|parser| (parser.is("#") && parser.is_at(1, "[")).then_some(1))
    }

    pub(super) fn inner_attributes(&mut self) -> Attributes {
        self.attributes_of(|parser| {
            (parser.is("#") && parser.is_at(1, "!") && parser.is_at(2, "[")).then_some(2)
        })
    }

    fn attributes_of(&mut self, prefix_length: fn(&Self) -> Option<usize>) -> Attributes {
        let mut attributes = Attributes {
            pos: self.pos(),
            ..Attributes::default()
        };
        let mut options = Vec::new();
        let mut trust = Vec::new();
        while let Some(length) = prefix_length(self) {
            self.at += length;
            let pos = self.pos();
            let name = self.word(1).to_owned();
            let has_arguments = self.is_at(2, "(");
            let Ok(content) = self.rust_group("[").map(|group| unwrapped(group.stream())) else {
                break;
            };
            match name.as_str() {
                "g" | "unsafe" | "cfg" if !has_arguments => {
                    self.report(
                        Kind::Attribute,
                        pos,
                        format!("`{name}` needs arguments: `#[{name}(...)]`"),
                    );
                }
                "g" => options.push((pos, arguments(content))),
                "unsafe" => trust.push((pos, arguments(content))),
                "cfg" => attributes.disabled |= !self.condition_holds(arguments(content)),
                "repr" | "cfg_attr" if packs(content.clone(), false) => {
                    self.report(Kind::Attribute, pos, "a type of G cannot be packed")
                        .note("G reaches members through aligned references");
                }
                "doc" => attributes.docs.push(content),
                _ => {
                    if name == "derive" {
                        attributes.derives = true;
                        let paths = Punctuated::<syn::Path, syn::Token![,]>::parse_terminated
                            .parse2(arguments(content.clone()));
                        attributes
                            .derived
                            .extend(StandardTrait::among(&Vec::from_iter(
                                paths.unwrap_or_default(),
                            )));
                    }
                    attributes.rust.push(content);
                }
            }
        }
        attributes.options = self.read_options(options, Some(OPTIONS));
        attributes.trust = self.read_options(trust, None);
        attributes
    }

    fn read_options<T: FromMeta + Default>(
        &mut self,
        lists: Vec<(Pos, TokenStream)>,
        names: Option<&str>,
    ) -> T {
        let Some(&(pos, _)) = lists.first() else {
            return T::default();
        };
        let read = || {
            let mut options = Vec::new();
            for (_, list) in lists {
                options.extend(darling::ast::NestedMeta::parse_meta_list(list)?);
            }
            T::from_list(&options)
        };
        read().unwrap_or_else(|errors: darling::Error| {
            for error in errors.flatten() {
                let message = format!("this attribute is not understood: {error}");
                let reported = self.report(Kind::Attribute, pos, message);
                if let Some(names) = names {
                    reported.help(format!("the options are {names}"));
                }
            }
            T::default()
        })
    }

    fn condition_holds(&mut self, condition: TokenStream) -> bool {
        let text = condition.to_string();
        let known = self
            .out
            .conditions
            .iter()
            .position(|other| other.to_string() == text);
        let index = known.unwrap_or_else(|| {
            self.out.conditions.push(condition);
            self.out.conditions.len() - 1
        });
        self.answers.get(index).copied().unwrap_or(true)
    }
}

/// A `$x:meta` of a Rust macro comes in an invisible group.
fn unwrapped(content: TokenStream) -> TokenStream {
    match content.clone().into_iter().next() {
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
            unwrapped(group.stream())
        }
        _ => content,
    }
}

/// Whether a `repr(...)` among the tokens has `packed`.
fn packs(tokens: TokenStream, in_repr: bool) -> bool {
    let mut follows_repr = false;
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => packs(group.stream(), in_repr || follows_repr),
        other => {
            let word = other.to_string().replace("r#", "");
            follows_repr = word == "repr";
            in_repr && word == "packed"
        }
    })
}

fn arguments(attribute: TokenStream) -> TokenStream {
    match attribute.into_iter().nth(1) {
        Some(TokenTree::Group(group)) => group.stream(),
        other => other.into_token_stream(),
    }
}

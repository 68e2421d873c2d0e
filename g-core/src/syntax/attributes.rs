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
    /// The function gives way to an overload that is neither more nor less specific, the model to
    /// any other, and the block's names to those of another `use`.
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
    /// A generic operation is passed sound models, as trusted code is, and not callable ones.
    pub sound: bool,
    /// What a concept adds to the error about a missing model of it.
    pub note: Option<String>,
    /// The warnings that are not given.
    pub allow: PathList,
    /// The type's values, or the function's result, may hold a loan.
    pub borrows: bool,
    /// The safe form that an error about this function names.
    pub instead: Option<String>,
    /// The concept whose operations a trusted function calls at will, and not just by its laws.
    pub calls: Option<String>,
}

/// The arguments of each `#[g(...)]` and `#[unsafe(...)]` of one declaration.
#[derive(Default)]
struct OwnAttributes {
    options: Vec<(Pos, TokenStream)>,
    trust: Vec<(Pos, TokenStream)>,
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
        let mut own = OwnAttributes::default();
        while let Some(length) = prefix_length(self) {
            self.at += length;
            let pos = self.pos();
            let Ok(content) = self.rust_group("[") else {
                break;
            };
            self.attribute(content.stream(), pos, &mut attributes, &mut own);
        }
        attributes.options = self.read_options(own.options, Some(OPTIONS));
        attributes.trust = self.read_options(own.trust, None);
        attributes
    }

    /// Takes in what stands inside one `#[...]`.
    fn attribute(
        &mut self,
        content: TokenStream,
        pos: Pos,
        attributes: &mut Attributes,
        own: &mut OwnAttributes,
    ) {
        let content = unwrapped(content);
        let name = first_word(&content);
        let has_arguments = matches!(
            content.clone().into_iter().nth(1),
            Some(TokenTree::Group(_))
        );
        match name.as_str() {
            "g" | "unsafe" | "cfg" if !has_arguments => {
                let message = format!("`{name}` needs arguments: `#[{name}(...)]`");
                self.report(Kind::Attribute, pos, message);
            }
            "g" => own.options.push((pos, arguments(content))),
            "unsafe" => own.trust.push((pos, arguments(content))),
            "cfg" => attributes.disabled |= !self.condition_holds(arguments(content)),
            "repr" | "cfg_attr" if packs(content.clone(), false) => {
                self.report(Kind::Attribute, pos, "a type of G cannot be packed")
                    .note("G reaches members through aligned references");
            }
            "cfg_attr" if concerns_g(&content) => {
                let mut parts = comma_separated(arguments(content)).into_iter();
                if parts
                    .next()
                    .is_some_and(|condition| self.condition_holds(condition))
                {
                    parts.for_each(|inner| self.attribute(inner, pos, attributes, own));
                }
            }
            "doc" => attributes.docs.push(content),
            "derive" => {
                let paths = Punctuated::<syn::Path, syn::Token![,]>::parse_terminated;
                let paths =
                    Vec::from_iter(paths.parse2(arguments(content.clone())).unwrap_or_default());
                attributes.derives = true;
                attributes.derived.extend(StandardTrait::among(&paths));
                attributes.rust.push(content);
            }
            _ => attributes.rust.push(content),
        }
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

fn first_word(content: &TokenStream) -> String {
    match content.clone().into_iter().next() {
        Some(TokenTree::Ident(word)) => word.to_string().replace("r#", ""),
        _ => String::new(),
    }
}

fn comma_separated(list: TokenStream) -> Vec<TokenStream> {
    let trees: Vec<TokenTree> = list.into_iter().collect();
    let is_comma = |tree: &TokenTree| matches!(tree, TokenTree::Punct(it) if it.as_char() == ',');
    let parts = trees.split(is_comma).filter(|part| !part.is_empty());
    parts
        .map(|part| unwrapped(part.iter().cloned().collect()))
        .collect()
}

/// Whether a `cfg_attr` holds an attribute that G itself reads. Any other is left to rustc.
fn concerns_g(cfg_attr: &TokenStream) -> bool {
    let inner = comma_separated(arguments(cfg_attr.clone()));
    inner
        .iter()
        .skip(1)
        .any(|attribute| match first_word(attribute).as_str() {
            "cfg_attr" => concerns_g(attribute),
            name => matches!(name, "g" | "unsafe" | "cfg" | "derive"),
        })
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

//! What the attributes that pass through to Rust are about, which decides where each goes.

use crate::syntax::Attributes;
use proc_macro2::{TokenStream, TokenTree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Inline,
    Cold,
    TargetFeature,
    LintLevel,
    Derive,
    Repr,
    Deprecated,
    /// `must_use` or `non_exhaustive`.
    Advice,
    /// Anything else. It may be a macro of the user's.
    Other,
}

impl Purpose {
    /// It is about the code, and so belongs on the translation rather than on its wrapper.
    pub fn is_code_hint(self) -> bool {
        matches!(
            self,
            Purpose::Inline | Purpose::Cold | Purpose::TargetFeature
        )
    }

    /// Of what stands inside `#[...]`. A `cfg_attr` has those of the attributes in it.
    fn all_of(attribute: &[TokenTree]) -> Vec<Purpose> {
        let Some(TokenTree::Ident(name)) = attribute.first() else {
            return vec![Purpose::Other];
        };
        vec![match (name.to_string().as_str(), attribute.get(1)) {
            (_, Some(TokenTree::Punct(path))) if path.as_char() == ':' => Purpose::Other,
            ("cfg_attr", Some(TokenTree::Group(arguments))) => {
                let trees: Vec<TokenTree> = arguments.stream().into_iter().collect();
                let inner = trees.split(is_comma).skip(1).filter(|it| !it.is_empty());
                return inner.flat_map(Purpose::all_of).collect();
            }
            ("inline", _) => Purpose::Inline,
            ("cold", _) => Purpose::Cold,
            ("target_feature", _) => Purpose::TargetFeature,
            ("allow" | "expect" | "warn" | "deny" | "forbid", _) => Purpose::LintLevel,
            ("derive", _) => Purpose::Derive,
            ("repr", _) => Purpose::Repr,
            ("must_use" | "non_exhaustive", _) => Purpose::Advice,
            ("deprecated", _) => Purpose::Deprecated,
            _ => Purpose::Other,
        }]
    }
}

fn is_comma(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == ',')
}

fn has_purpose(attribute: &TokenStream, test: &dyn Fn(Purpose) -> bool) -> bool {
    let trees: Vec<TokenTree> = attribute.clone().into_iter().collect();
    Purpose::all_of(&trees).into_iter().any(test)
}

/// At any depth, as it may stand in a `cfg_attr` or come from a macro.
fn names_linkage(attribute: TokenStream) -> bool {
    attribute.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => names_linkage(group.stream()),
        TokenTree::Ident(word) => matches!(
            word.to_string().trim_start_matches("r#"),
            "no_mangle" | "export_name" | "link_section"
        ),
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}

impl Attributes {
    /// Rust's attributes that have such a purpose.
    pub fn with(&self, test: impl Fn(Purpose) -> bool) -> Vec<&TokenStream> {
        self.rust
            .iter()
            .filter(|it| has_purpose(it, &test))
            .collect()
    }

    pub fn without(&self, test: impl Fn(Purpose) -> bool) -> Vec<&TokenStream> {
        self.rust
            .iter()
            .filter(|it| !has_purpose(it, &test))
            .collect()
    }

    pub fn has(&self, purpose: Purpose) -> bool {
        !self.with(|other| other == purpose).is_empty()
    }

    /// Whether none of Rust's attributes can be a macro, which could make or copy objects.
    pub fn are_harmless(&self) -> bool {
        !self.has(Purpose::Derive) && !self.has(Purpose::Other)
    }

    /// Whether one of Rust's attributes can put the item in place of another symbol.
    pub fn sets_linkage(&self) -> bool {
        self.rust.iter().cloned().any(names_linkage)
    }

    /// Whether it has `#[doc(hidden)]`.
    pub fn is_hidden(&self) -> bool {
        let is_hidden = |tree| matches!(tree, TokenTree::Ident(word) if word == "hidden");
        self.docs
            .iter()
            .any(|doc| match doc.clone().into_iter().nth(1) {
                Some(TokenTree::Group(options)) => options.stream().into_iter().any(is_hidden),
                _ => false,
            })
    }
}

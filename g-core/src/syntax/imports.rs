//! `use`.

use super::ast::ItemKind;
use super::ast::Path;
use super::ast::Segment;
use super::ast::UseSource;
use super::parser::Parse;
use super::parser::Parser;
use super::tokens::Pos;
use crate::diagnostic::Kind;
use quote::quote_spanned;

impl Parser<'_> {
    /// A disabled `use` must not ask for an interface, which may not exist.
    pub(super) fn skip_disabled_use(&mut self) -> bool {
        let is_use = self.is("use") || self.is("pub") && self.is_at(1, "use");
        while is_use && !self.at_end() && !self.eat(";") {
            self.skip_tree();
        }
        is_use
    }

    pub(super) fn use_item(&mut self, public: bool, pos: Pos) -> Parse<ItemKind> {
        let source = if self.starts_literal() {
            self.use_file()?
        } else {
            self.use_path()?
        };
        self.semicolon("this `use`")?;
        Ok(ItemKind::Use {
            public,
            source,
            pos,
        })
    }

    fn use_file(&mut self) -> Parse<UseSource> {
        let pos = self.pos();
        let name = self.string()?;
        if let Some(path) = self
            .folder
            .as_ref()
            .map(|folder| folder.join(&name))
            .filter(|path| path.is_file())
        {
            return Ok(UseSource::File(self.load_file(&path, &name, pos)?));
        }
        let stem = name
            .strip_suffix(".g")
            .and_then(|stem| syn::parse_str::<syn::Ident>(stem).ok());
        let Some(mut module) = stem else {
            return self.fail_as(
                Kind::Import,
                pos,
                format!("there is no file `{name}` beside this source file"),
            );
        };
        let span = self.out.map.span(pos);
        module.set_span(span);
        Ok(self.rust_path(
            quote_spanned!(span=> g_stl::#module),
            &module.to_string(),
            pos,
        ))
    }

    fn use_path(&mut self) -> Parse<UseSource> {
        let start = self.pos();
        let first = self.word(0);
        let declares = |ahead| {
            self.word(ahead) == "module"
                && self.word(ahead + 1) == first
                && self.is_at(ahead + 2, "{")
        };
        let is_below = || (0..self.out.map.tokens.len() - self.at).any(declares);
        let local = self.modules.iter().any(|module| **module == *first)
            || self.is_at(1, ".")
            || self.is_at(1, ";") && is_below();
        let mut segments = Vec::new();
        self.eat("::");
        loop {
            if self.is("*") || self.is("{") {
                let help =
                    "`use path;` brings in a whole module, and `import path.name;` one name of it";
                return self.fail_with_help("expected the name of a module", help);
            }
            segments.push(Segment {
                name: self.ident()?,
                args: None,
            });
            if !(self.eat("::") || local && self.eat(".")) {
                break;
            }
        }
        let path = Path { segments };
        if local {
            return Ok(UseSource::Local(path));
        }
        Ok(self.rust_path(self.rust_tokens(start), &path.last().name.name, start))
    }

    fn rust_path(&mut self, path: proc_macro2::TokenStream, last: &str, pos: Pos) -> UseSource {
        let text = path.to_string();
        let known = self
            .out
            .rust_paths
            .iter()
            .position(|(other, _)| other.to_string() == text);
        let index = known.unwrap_or_else(|| {
            self.out.rust_paths.push((path, pos));
            self.out.rust_paths.len() - 1
        });
        UseSource::Rust(index, last.into())
    }
}

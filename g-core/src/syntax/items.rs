//! Declarations.

use super::ast::{
    Alias, Concept, ConceptMember, Constraint, Constructor, Field, Function, FunctionBody,
    Generics, Ident, Item, ItemKind, Mode, Model, Path, Record, RecordKind, Segment, Signature,
    Type, UseSource,
};
use super::parser::{Parse, Parser};
use super::tokens::{Pos, Token};
use super::{Attributes, CONSTRUCTOR};
use crate::diagnostic::Kind;
use quote::quote_spanned;

/// Longest first, so that the first match is the whole operator.
const OVERLOADABLE: &[&str] = &[
    "<<=", ">>=", "==", "!=", "<=", ">=", "<<", ">>", "++", "--", "+=", "-=", "*=", "/=", "%=",
    "&=", "|=", "^=", "+", "-", "*", "/", "%", "<", ">", "=", "!", "~", "&", "|", "^", "@",
];

impl Parser<'_> {
    pub(super) fn items(&mut self) -> Vec<Item> {
        let mut items = Vec::new();
        while !self.at_end() {
            if self.eat(";") {
                continue;
            }
            let attributes = self.attributes();
            let start = self.at;
            if attributes.disabled && self.skip_disabled_use() {
                continue;
            }
            let kind = self.item().ok().or_else(|| {
                self.recover(start);
                self.broken_item(start)
            });
            if let Some(kind) = kind.filter(|_| !attributes.disabled) {
                let item = Item { attributes, kind };
                let derived = self.functions_of_traits(&item);
                items.push(item);
                items.extend(derived);
            }
        }
        items
    }

    /// A disabled `use` must not ask for an interface, which may not exist.
    pub(super) fn skip_disabled_use(&mut self) -> bool {
        let is_use = self.is("use") || self.is("pub") && self.is_at(1, "use");
        while is_use && !self.at_end() && !self.eat(";") {
            self.skip_tree();
        }
        is_use
    }

    pub(super) fn broken_item(&self, start: usize) -> Option<ItemKind> {
        let skip = usize::from(matches!(
            self.out.map.tokens[start].text().as_str(),
            "extern" | "pub"
        ));
        match self.out.map.tokens.get(start + skip..start + skip + 2)? {
            [Token::Word(keyword), Token::Word(name)] => {
                let name = Ident {
                    name: name.clone(),
                    pos: Pos(start + skip + 1),
                };
                Some(ItemKind::Broken {
                    name,
                    keyword: keyword.clone(),
                })
            }
            _ => None,
        }
    }

    pub(super) fn item(&mut self) -> Parse<ItemKind> {
        let pos = self.pos();
        let keyword = self.word(0).to_owned();
        self.at += 1;
        Ok(match keyword.as_str() {
            "fun" => ItemKind::Function(self.function()?),
            "concept" => ItemKind::Concept(self.concept()?),
            "model" => ItemKind::Model(self.model()?),
            "struct" => ItemKind::Record(self.record(RecordKind::Struct)?),
            "class" => ItemKind::Record(self.record(RecordKind::Class)?),
            "union" => ItemKind::Record(self.record(RecordKind::Union)?),
            "type" => ItemKind::Alias(self.alias()?),
            "extern" => self.extern_item()?,
            "module" => self.module()?,
            "use" => self.use_item(false, pos)?,
            "pub" if self.eat("use") => self.use_item(true, pos)?,
            "pub" => {
                return self.fail(
                    pos,
                    "`pub` goes only with `use`: declarations are public until `private:`",
                );
            }
            "public" | "private" => {
                self.expect(":")?;
                ItemKind::Visibility {
                    public: keyword == "public",
                }
            }
            "let" | "scope" | "import" | "include" => {
                let kind = self.one_line_item(&keyword)?;
                self.semicolon("this declaration")?;
                kind
            }
            _ => {
                self.at -= 1;
                return self.not_a_declaration();
            }
        })
    }

    fn not_a_declaration<T>(&mut self) -> Parse<T> {
        if self.is_at(2, "(") && self.is_name(1) && !self.is("fn") {
            let help = format!(
                "a function is written `fun {}(...) -> {}@ {{ ... }}`",
                self.word(1),
                self.word(0)
            );
            return self.fail_with_help(
                format!("expected a declaration, found `{}`", self.word(0)),
                help,
            );
        }
        self.expected("a declaration")
    }

    fn one_line_item(&mut self, keyword: &str) -> Parse<ItemKind> {
        if keyword == "include" {
            return Ok(ItemKind::Include {
                pos: self.pos(),
                header: self.string()?,
            });
        }
        if keyword == "import" {
            let params = self.type_parameters()?;
            let mut path = self.path()?;
            if self.eat(".") {
                path.segments.push(Segment {
                    name: self.function_name()?,
                    args: None,
                });
            }
            return Ok(ItemKind::Import { params, path });
        }
        let name = self.ident()?;
        self.expect("=")?;
        if keyword == "let" {
            return Ok(ItemKind::Constant {
                name,
                value: self.expression()?,
            });
        }
        self.modules.push(name.name.clone());
        Ok(ItemKind::Scope {
            name,
            path: self.path()?,
        })
    }

    fn module(&mut self) -> Parse<ItemKind> {
        let name = self.ident()?;
        self.modules.push(name.name.clone());
        let items = self.inside("{", |parser| parser.nested(|parser| Ok(parser.items())))?;
        Ok(ItemKind::Module { name, items })
    }

    fn use_item(&mut self, public: bool, pos: Pos) -> Parse<ItemKind> {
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

    pub(super) fn function_name(&mut self) -> Parse<Ident> {
        let pos = self.pos();
        if !self.eat("operator") {
            return self.ident();
        }
        let bracket = [("[", "[]"), ("(", "()")]
            .into_iter()
            .find(|(open, _)| self.is(open));
        let symbol = match bracket {
            Some((open, symbol)) => self.inside(open, |_| Ok(symbol))?,
            None if self.eat("not") => "!",
            // In `operator<<T>(...)` the second `<` opens the type parameters.
            None if self.is("<<") && self.is_name(2) && self.eat("<") => "<",
            None if self.is("&&") || self.is("||") || self.is("->") => {
                return self.expected("an overloadable operator");
            }
            None => match OVERLOADABLE.iter().find(|symbol| self.eat(symbol)) {
                Some(symbol) => symbol,
                None => return self.expected("an overloadable operator"),
            },
        };
        Ok(Ident {
            name: format!("operator{symbol}").into(),
            pos,
        })
    }

    fn function(&mut self) -> Parse<Function> {
        let name = self.function_name()?;
        let signature = self.signature()?;
        Ok(Function {
            name,
            signature,
            body: self.function_body()?,
        })
    }

    fn function_body(&mut self) -> Parse<FunctionBody> {
        if self.is("{") {
            return Ok(FunctionBody::G(self.block()?));
        }
        self.semicolon("this signature")?;
        Ok(FunctionBody::Absent)
    }

    /// `T(...)` in a concept or a model: a function that gives a `T`.
    fn constructor_function(&mut self, generics: Generics, ty: Type) -> Parse<Function> {
        let name = Ident {
            name: CONSTRUCTOR.into(),
            pos: ty.pos,
        };
        let signature = Signature {
            generics,
            params: self.parameters()?,
            result: Some((ty, Mode::Value)),
        };
        Ok(Function {
            name,
            signature,
            body: self.function_body()?,
        })
    }

    fn alias(&mut self) -> Parse<Alias> {
        let name = self.ident()?;
        let generics = self.generics()?;
        self.expect("=")?;
        let ty = self.ty()?;
        self.semicolon("this type")?;
        Ok(Alias { name, generics, ty })
    }

    /// Parses `{ member* }`, recovering after each member. Gives whether any was broken.
    pub(super) fn members(
        &mut self,
        mut member: impl FnMut(&mut Self, Attributes) -> Parse<()>,
    ) -> Parse<bool> {
        self.inside("{", |parser| {
            let mut broken = false;
            while !parser.at_end() {
                if parser.eat(";") {
                    continue;
                }
                let attributes = parser.attributes();
                let start = parser.at;
                if member(parser, attributes).is_err() {
                    parser.recover(start);
                    broken = true;
                }
            }
            Ok(broken)
        })
    }

    fn concept(&mut self) -> Parse<Concept> {
        let name = self.ident()?;
        if !self.is("<") {
            return self.expected(&format!(
                "type parameters, as in `concept {}<T>`",
                name.name
            ));
        }
        let params = self.type_parameters()?;
        let mut members = Vec::new();
        let broken = self.members(|parser, attributes| {
            let enabled = !attributes.disabled;
            members.extend(Some(parser.concept_member(attributes)?).filter(|_| enabled));
            Ok(())
        })?;
        self.semicolon("a concept's closing brace")?;
        Ok(Concept {
            name,
            params,
            members,
            broken,
        })
    }

    fn concept_member(&mut self, attributes: Attributes) -> Parse<ConceptMember> {
        if self.is("fun") && !self.is_at(1, "(") && self.eat("fun") {
            return Ok(ConceptMember::Operation(
                attributes.into(),
                self.function()?.into(),
            ));
        }
        let member = if self.eat("type") {
            ConceptMember::Type(self.ident()?)
        } else if self.eat("refines") {
            ConceptMember::Refines(self.path()?)
        } else if self.eat("require") {
            ConceptMember::Constraint(Constraint::Model(self.path()?))
        } else if matches!(self.word(0), "fn" | "requires" | "typename") && self.is_name(1) {
            return self.expected("a member of a concept");
        } else {
            let generics = self.generics()?;
            let ty = self.ty()?;
            if self.is("(") || !generics.is_empty() {
                return Ok(ConceptMember::Operation(
                    attributes.into(),
                    self.constructor_function(generics, ty)?.into(),
                ));
            }
            if !self.eat("==") {
                return self.expected("`(` or `==`");
            }
            ConceptMember::Constraint(Constraint::Same(ty, self.ty()?))
        };
        self.semicolon("this requirement")?;
        Ok(member)
    }

    fn model(&mut self) -> Parse<Model> {
        let generics = self.generics()?;
        let head = self.path()?;
        let mut types = Vec::new();
        let mut functions = Vec::new();
        let broken = self.members(|parser, attributes| {
            if parser.eat("type") {
                types.extend(Some(parser.alias()?).filter(|_| !attributes.disabled));
                return Ok(());
            }
            let function = if parser.eat("fun") {
                parser.function()?
            } else if parser.eat("extern") {
                parser.extern_function()?
            } else if parser.is_name(0) && parser.is_name(1) {
                return parser.expected("`fun` or `type`");
            } else {
                let generics = parser.generics()?;
                let ty = parser.ty()?;
                parser.constructor_function(generics, ty)?
            };
            functions.extend((!attributes.disabled).then_some((attributes, function)));
            Ok(())
        })?;
        self.semicolon("a model's closing brace")?;
        Ok(Model {
            generics,
            head,
            types,
            functions,
            broken,
        })
    }

    pub(super) fn record_head(&mut self, kind: RecordKind) -> Parse<Record> {
        let name = self.ident()?;
        let generics = self.generics()?;
        let fields = Vec::new();
        let constructors = Vec::new();
        Ok(Record {
            kind,
            name,
            generics,
            forward: false,
            fields,
            constructors,
            destructor: None,
            rust: None,
            broken: false,
        })
    }

    fn record(&mut self, kind: RecordKind) -> Parse<Record> {
        let mut record = self.record_head(kind)?;
        record.forward = self.eat(";");
        if !record.forward {
            record.broken =
                self.members(|parser, attributes| parser.record_member(&mut record, attributes))?;
            self.semicolon("a type's closing brace")?;
        }
        Ok(record)
    }

    pub(super) fn record_member(
        &mut self,
        record: &mut Record,
        attributes: Attributes,
    ) -> Parse<()> {
        let pos = self.pos();
        let constructor =
            self.is("<") || self.is("where") || self.is(&record.name.name) && self.is_at(1, "(");
        if (constructor || self.is("~")) && record.kind != RecordKind::Class {
            return self.fail(pos, "only a `class` has constructors and a destructor");
        }
        if self.is("fun") && self.is_name(1)
            || matches!(self.word(0), "public" | "private") && self.is_at(1, ":")
        {
            let help = "G's types hold data and constructors; declare functions beside the type, and hide them in a module";
            return self.fail_with_help(
                format!("expected a data member, found `{}`", self.word(0)),
                help,
            );
        }
        if constructor {
            let constructor = self.constructor(&record.name, attributes)?;
            record
                .constructors
                .extend(Some(constructor).filter(|c| !c.attributes.disabled));
        } else if self.eat("~") {
            self.expect(&record.name.name)?;
            self.inside("(", |_| Ok(()))?;
            let body = self.block()?;
            if !attributes.disabled && record.destructor.replace(body).is_some() {
                self.report(
                    Kind::Duplicate,
                    pos,
                    format!("`{}` already has a destructor", record.name.name),
                );
            }
        } else {
            if self.is_name(0) && self.is_at(1, ":") && !self.is_at(1, "::") {
                let help = format!("the type comes before the name: `int {};`", self.word(0));
                return self.fail_with_help("expected a data member", help);
            }
            let ty = self.ty()?;
            let name = self.ident()?;
            self.semicolon("this member")?;
            record
                .fields
                .extend((!attributes.disabled).then_some(Field {
                    attributes,
                    name,
                    ty,
                }));
        }
        Ok(())
    }

    fn constructor(&mut self, class: &Ident, attributes: Attributes) -> Parse<Constructor> {
        let generics = self.generics()?;
        let pos = self.pos();
        self.expect(&class.name)?;
        let signature = Signature {
            generics,
            params: self.parameters()?,
            result: None,
        };
        let mut initializers = Vec::new();
        let mut more = self.eat(":");
        while more {
            initializers.push((self.ident()?, self.arguments()?));
            more = self.eat(",");
        }
        Ok(Constructor {
            attributes,
            pos,
            signature,
            initializers,
            body: self.block()?,
        })
    }
}

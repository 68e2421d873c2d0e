//! Declarations.

use super::Attributes;
use super::ast::{Alias, Function, FunctionBody, Ident, Item, ItemKind, RecordKind, Segment};
use super::parser::{Parse, Parser};
use super::tokens::{Pos, Token};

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
            items.extend(self.allowing(attributes, Self::item_after_attributes));
        }
        items
    }

    fn item_after_attributes(&mut self, attributes: Attributes) -> Vec<Item> {
        let start = self.at;
        if attributes.disabled && self.skip_disabled_use() {
            return Vec::new();
        }
        let kind = self.item().ok().or_else(|| {
            self.recover(start);
            self.broken_item(start)
        });
        match kind {
            Some(kind) => self.with_trait_functions(Item { attributes, kind }),
            None => Vec::new(),
        }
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
            // It may be a module, which `use` can then name.
            self.modules.push(path.last().name.name.clone());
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

    pub(super) fn function(&mut self) -> Parse<Function> {
        let name = self.function_name()?;
        let signature = self.signature()?;
        Ok(Function {
            name,
            signature,
            body: self.function_body()?,
        })
    }

    pub(super) fn function_body(&mut self) -> Parse<FunctionBody> {
        if self.is("{") {
            return Ok(FunctionBody::G(self.block()?));
        }
        self.semicolon("this signature")?;
        Ok(FunctionBody::Absent)
    }

    pub(super) fn alias(&mut self) -> Parse<Alias> {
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
                if parser.allowing(attributes, &mut member).is_err() {
                    parser.recover(start);
                    broken = true;
                }
            }
            Ok(broken)
        })
    }

    /// The item, unless a `cfg` leaves it out, and the functions that its `traits(...)` give.
    pub(super) fn with_trait_functions(&mut self, item: Item) -> Vec<Item> {
        if item.attributes.disabled {
            return Vec::new();
        }
        let functions = self.functions_of_traits(&item);
        [item].into_iter().chain(functions).collect()
    }
}

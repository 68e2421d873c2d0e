//! Statements.

use super::Attributes;
use super::ast::{Binding, Block, Case, Expr, Ident, Item, ItemKind, Mode, Stmt, StmtKind};
use super::parser::{Parse, Parser};
use super::tokens::Token;
use crate::diagnostic::Kind;

impl Parser<'_> {
    pub(super) fn block(&mut self) -> Parse<Block> {
        let pos = self.pos();
        self.inside("{", |parser| {
            Ok(Block {
                statements: parser.statements(|_| false),
                pos,
            })
        })
    }

    fn statements(&mut self, stop: fn(&Self) -> bool) -> Vec<Stmt> {
        let mut statements = Vec::new();
        while !self.at_end() && !stop(self) {
            let start = self.at;
            let pos = self.pos();
            let declared = self.declared_variable();
            statements.push(self.statement().unwrap_or_else(|_| {
                self.recover(start);
                Stmt {
                    pos,
                    kind: StmtKind::Broken(declared),
                }
            }));
        }
        statements
    }

    /// The variable that the coming statement seems to declare, in G's way or in C++'s.
    fn declared_variable(&self) -> Option<Ident> {
        let ahead = (1..4).find(|&ahead| {
            [";", "=", ":"]
                .iter()
                .any(|text| self.is_at(ahead + 1, text))
        })?;
        let declares = self.is("let") || ahead == 1 && !self.word(0).is_empty();
        let name = Ident {
            name: self.word(ahead).into(),
            pos: super::Pos(self.at + ahead),
        };
        (declares && self.is_name(ahead)).then_some(name)
    }

    fn statement(&mut self) -> Parse<Stmt> {
        let attributes = self.attributes();
        self.allowing(attributes, Self::statement_after_attributes)
    }

    fn statement_after_attributes(&mut self, attributes: Attributes) -> Parse<Stmt> {
        let pos = self.pos();
        let nothing = || {
            StmtKind::Block(Block {
                statements: Vec::new(),
                pos,
            })
        };
        if attributes.disabled && self.skip_disabled_use() {
            return Ok(Stmt {
                pos,
                kind: nothing(),
            });
        }
        let disabled = attributes.disabled;
        let kind = self.nested(|parser| {
            if parser.eat(";") {
                Ok(nothing())
            } else if parser.starts_local_item() {
                let kind = parser.item()?;
                let local = matches!(
                    kind,
                    ItemKind::Model(_)
                        | ItemKind::Alias(_)
                        | ItemKind::Scope { .. }
                        | ItemKind::Import { .. }
                        | ItemKind::Use { .. }
                        | ItemKind::Include { .. }
                );
                if !local {
                    let message =
                        "this declaration cannot stand among statements: move it out of the function";
                    parser.report(Kind::Syntax, pos, message);
                    let broken = parser.broken_item(pos.0).map(|kind| Box::new(Item { attributes, kind }));
                    return Ok(broken.map_or_else(nothing, StmtKind::Item));
                }
                Ok(StmtKind::Item(Box::new(Item { attributes, kind })))
            } else {
                parser.plain_statement()
            }
        })?;
        Ok(Stmt {
            pos,
            kind: if disabled { nothing() } else { kind },
        })
    }

    fn starts_local_item(&self) -> bool {
        match self.word(0) {
            "type" | "concept" | "struct" | "class" | "union" => true,
            "fun" | "module" | "scope" => self.is_name(1),
            "use" | "include" => {
                self.is_name(1) || matches!(self.peek(1), Token::Literal(_)) || self.is_at(1, "::")
            }
            "import" => self.is_name(1) || self.is_at(1, "<"),
            "model" => !self.model_member_follows(),
            _ => false,
        }
    }

    /// Tells `model C<int>.f(x);` from `model C<int> { };`.
    fn model_member_follows(&self) -> bool {
        let mut angles = 0;
        for ahead in 1.. {
            match self.peek(ahead) {
                Token::Punct { symbol: '<', .. } if ahead == 1 => return false,
                Token::Punct { symbol: '<', .. } => angles += 1,
                Token::Punct { symbol: '>', .. } if !self.is_at(ahead - 1, "->") => {
                    angles -= 1;
                    if angles == 0 {
                        return self.is_at(ahead + 1, ".");
                    }
                }
                Token::Punct { symbol: ';', .. } | Token::End => break,
                _ if self.is_at(ahead, "where") && angles == 0 => break,
                _ => {}
            }
        }
        false
    }

    fn plain_statement(&mut self) -> Parse<StmtKind> {
        self.rust_statement()?;
        if self.is("{") {
            return Ok(StmtKind::Block(self.block()?));
        } else if self.eat("if") {
            return self.if_statement();
        } else if self.eat("while") {
            let condition = Some(self.condition()?);
            return Ok(StmtKind::For {
                init: None,
                condition,
                step: None,
                body: Box::new(self.statement()?),
            });
        } else if self.eat("for") {
            return self.for_statement();
        } else if self.eat("switch") {
            return self.switch_statement();
        }
        let kind = if self.eat("do") {
            let body = Box::new(self.statement()?);
            self.expect("while")?;
            StmtKind::DoWhile {
                body,
                condition: self.condition()?,
            }
        } else if self.eat("break") {
            StmtKind::Break
        } else if self.eat("continue") {
            StmtKind::Continue
        } else if self.eat("return") {
            StmtKind::Return(self.optional_expression()?)
        } else {
            self.simple_statement()?
        };
        self.semicolon("this statement")?;
        Ok(kind)
    }

    fn simple_statement(&mut self) -> Parse<StmtKind> {
        if self.is("let") {
            let binding = self.binding()?;
            return self.initializer(binding);
        }
        let declares = !self.word(0).is_empty()
            && !matches!(
                self.word(0),
                "delete" | "new" | "not" | "model" | "else" | "case"
            );
        if declares && self.is_name(1) && (self.is_at(2, "=") || self.is_at(2, ";")) {
            let help = format!("a variable is declared with `let {} = ...;`", self.word(1));
            return self.fail_with_help(
                format!("expected a statement, found `{}`", self.word(0)),
                help,
            );
        }
        Ok(StmtKind::Expr(self.expression()?))
    }

    fn binding(&mut self) -> Parse<Binding> {
        self.expect("let")?;
        if self.is("mut") && self.is_name(1) {
            return self.fail_with_help(
                "expected a name, found `mut`",
                "every `let` variable is mutable: leave `mut` out",
            );
        }
        let mutable = self.eat("!");
        let reference = self.eat("&");
        let mode = if mutable {
            Mode::Mutable
        } else if reference {
            Mode::ReadOnly
        } else {
            Mode::Value
        };
        Ok(Binding {
            name: self.ident()?,
            mode,
        })
    }

    fn initializer(&mut self, binding: Binding) -> Parse<StmtKind> {
        if self.is(":") || self.is(";") {
            let help = format!(
                "a variable takes the type of its value: `let {} = @long(0);`",
                binding.name.name
            );
            return self.fail_with_help(
                format!("expected `=`, found `{}`", self.peek(0).text()),
                help,
            );
        }
        self.expect("=")?;
        Ok(StmtKind::Let(binding, self.assignment()?))
    }

    fn condition(&mut self) -> Parse<Expr> {
        self.inside("(", Self::expression)
    }

    fn optional_expression(&mut self) -> Parse<Option<Expr>> {
        if self.is(";") || self.at_end() {
            Ok(None)
        } else {
            self.expression().map(Some)
        }
    }

    fn if_statement(&mut self) -> Parse<StmtKind> {
        let mut arms = Vec::new();
        loop {
            arms.push((self.condition()?, self.statement()?));
            if !self.eat("else") {
                return Ok(StmtKind::If {
                    arms,
                    otherwise: None,
                });
            }
            if !self.eat("if") {
                return Ok(StmtKind::If {
                    arms,
                    otherwise: Some(Box::new(self.statement()?)),
                });
            }
        }
    }

    fn for_statement(&mut self) -> Parse<StmtKind> {
        enum Head {
            Range(Binding, Expr),
            Steps(Option<Box<Stmt>>, Option<Expr>, Option<Expr>),
        }

        let head = self.inside("(", |parser| {
            let pos = parser.pos();
            let init = if parser.is("let") {
                let binding = parser.binding()?;
                if parser.eat(":") {
                    return Ok(Head::Range(binding, parser.expression()?));
                }
                Some(parser.initializer(binding)?)
            } else if parser.is(";") {
                None
            } else {
                Some(parser.simple_statement()?)
            };
            parser.expect(";")?;
            let condition = parser.optional_expression()?;
            parser.expect(";")?;
            Ok(Head::Steps(
                init.map(|kind| Box::new(Stmt { pos, kind })),
                condition,
                parser.optional_expression()?,
            ))
        })?;
        let body = Box::new(self.statement()?);
        Ok(match head {
            Head::Range(binding, range) => StmtKind::ForEach {
                binding,
                range,
                body,
            },
            Head::Steps(init, condition, step) => StmtKind::For {
                init,
                condition,
                step,
                body,
            },
        })
    }

    fn switch_statement(&mut self) -> Parse<StmtKind> {
        let subject = self.condition()?;
        let cases = self.inside("{", |parser| {
            let mut cases = Vec::new();
            while !parser.at_end() {
                let pos = parser.pos();
                let label = if parser.eat("default") {
                    None
                } else if parser.eat("case") {
                    Some(parser.assignment()?)
                } else {
                    return parser.expected("`case` or `default`");
                };
                parser.expect(":")?;
                let statements =
                    parser.statements(|parser| parser.is("case") || parser.is("default"));
                cases.push(Case {
                    pos,
                    label,
                    statements,
                });
            }
            Ok(cases)
        })?;
        Ok(StmtKind::Switch { subject, cases })
    }
}

//! Structs, unions and classes.

use super::ast::Constructor;
use super::ast::Field;
use super::ast::Ident;
use super::ast::Record;
use super::ast::RecordKind;
use super::ast::Signature;
use super::ast::Type;
use super::ast::TypeKind;
use super::attributes::Attributes;
use super::parser::Parse;
use super::parser::Parser;
use crate::diagnostic::Kind;

impl Parser<'_> {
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

    pub(super) fn record(&mut self, kind: RecordKind) -> Parse<Record> {
        let mut record = self.record_head(kind)?;
        record.forward = self.eat(";");
        if !record.forward {
            self.record_members(&mut record)?;
        }
        Ok(record)
    }

    pub(super) fn record_members(&mut self, record: &mut Record) -> Parse<()> {
        let mut private = false;
        record.broken = self.members(|parser, mut attributes| {
            let is_label = matches!(parser.word(0), "public" | "private") && parser.is_at(1, ":");
            if is_label && record.kind != RecordKind::Class {
                return parser.fail(parser.pos(), "only a `class` has private members");
            }
            if is_label {
                private = parser.is("private");
                parser.at += 2;
                attributes = parser.attributes();
            }
            match (parser.at_end(), is_label) {
                (true, _) => Ok(()),
                (false, true) => parser.allowing(attributes, |parser, attributes| {
                    parser.record_member(record, attributes, private)
                }),
                (false, false) => parser.record_member(record, attributes, private),
            }
        })?;
        self.optional_semicolon();
        Ok(())
    }

    fn record_member(
        &mut self,
        record: &mut Record,
        attributes: Attributes,
        private: bool,
    ) -> Parse<()> {
        let pos = self.pos();
        let constructor =
            self.is("<") || self.is("where") || self.is(&record.name.name) && self.is_at(1, "(");
        if (constructor || self.is("~")) && record.kind != RecordKind::Class {
            return self.fail(pos, "only a `class` has constructors and a destructor");
        }
        if self.is("fun") && self.is_name(1) {
            let help = "G's types hold data and constructors; declare functions beside the type";
            return self.fail_with_help(
                format!("expected a data member, found `{}`", self.word(0)),
                help,
            );
        }
        if constructor {
            let constructor = self.constructor(&record.name, attributes, private)?;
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
            let has_no_value =
                record.kind == RecordKind::Union && self.is_name(0) && self.is_at(1, ";");
            if record.kind == RecordKind::Union
                && self.is_name(0)
                && (self.is_at(1, "(") || self.is_at(1, ","))
            {
                let help = "members are written `Empty;` and `int Count;`";
                return self.fail_with_help("expected a member of a union", help);
            }
            let ty = if has_no_value {
                Type {
                    pos,
                    kind: TypeKind::Builtin("void"),
                }
            } else {
                self.ty()?
            };
            let name = self.ident()?;
            self.semicolon("this member")?;
            record
                .fields
                .extend((!attributes.disabled).then_some(Field {
                    attributes,
                    private,
                    name,
                    ty,
                }));
        }
        Ok(())
    }

    fn constructor(
        &mut self,
        class: &Ident,
        attributes: Attributes,
        private: bool,
    ) -> Parse<Constructor> {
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
            private,
            pos,
            signature,
            initializers,
            body: self.block()?,
        })
    }
}

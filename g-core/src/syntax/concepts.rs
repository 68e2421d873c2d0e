//! Concepts and models.

use super::CONSTRUCTOR;
use super::ast::Concept;
use super::ast::ConceptMember;
use super::ast::Constraint;
use super::ast::Function;
use super::ast::FunctionBody;
use super::ast::Generics;
use super::ast::Ident;
use super::ast::Item;
use super::ast::Mode;
use super::ast::Model;
use super::ast::Signature;
use super::ast::Type;
use super::attributes::Attributes;
use super::parser::Parse;
use super::parser::Parser;

impl Parser<'_> {
    pub(super) fn concept(&mut self) -> Parse<Concept> {
        let mut concept = self.concept_head()?;
        self.concept_members(&mut concept)?;
        Ok(concept)
    }

    pub(super) fn concept_head(&mut self) -> Parse<Concept> {
        let name = self.ident()?;
        if !self.is("<") {
            return self.expected(&format!(
                "type parameters, as in `concept {}<T>`",
                name.name
            ));
        }
        let params = self.type_parameters()?;
        Ok(Concept {
            name,
            params,
            members: Vec::new(),
            rust: None,
            broken: false,
        })
    }

    pub(super) fn concept_members(&mut self, concept: &mut Concept) -> Parse<()> {
        let is_extern = concept.rust.is_some();
        concept.broken = self.members(|parser, attributes| {
            let pos = parser.pos();
            let enabled = !attributes.disabled;
            let member = if is_extern && parser.eat("extern") {
                ConceptMember::Operation(attributes.into(), parser.extern_function()?.into())
            } else {
                parser.concept_member(attributes)?
            };
            if let ConceptMember::Operation(_, function) = &member
                && is_extern
                && matches!(function.body, FunctionBody::Absent)
            {
                return parser.fail(
                    pos,
                    "an operation of an `extern concept` has a body, as no model gives one",
                );
            }
            concept.members.extend(enabled.then_some(member));
            Ok(())
        })?;
        self.optional_semicolon();
        Ok(())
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

    pub(super) fn model(&mut self) -> Parse<Model> {
        let generics = self.generics()?;
        let head = self.path()?;
        let mut functions = Vec::new();
        let mut items = Vec::new();
        let broken = self.members(|parser, attributes| {
            if parser.starts_other_declaration() {
                let kind = parser.nested(Self::item)?;
                items.extend(parser.with_trait_functions(Item { attributes, kind }));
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
        self.optional_semicolon();
        Ok(Model {
            generics,
            head,
            functions,
            items,
            broken,
        })
    }

    /// In a model: a declaration that is no function.
    fn starts_other_declaration(&self) -> bool {
        match self.word(0) {
            "type" | "struct" | "class" | "union" | "concept" | "model" | "let" => true,
            "extern" => !self.is_at(1, "fun"),
            "module" | "scope" | "import" | "use" | "include" => !self.is_at(1, "("),
            _ => false,
        }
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
}

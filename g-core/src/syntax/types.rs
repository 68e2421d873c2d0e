//! Types, signatures and where clauses.

use super::ast::Literal;
use super::ast::{
    Constraint, Generics, Ident, Mode, Parameter, Path, Segment, Signature, Type, TypeKind,
};
use super::parser::{Parse, Parser};
use super::tokens::Token;
use crate::limits;

impl Parser<'_> {
    pub(super) fn ty(&mut self) -> Parse<Type> {
        self.nested(|parser| {
            let pos = parser.pos();
            let mut constant = parser.eat("const");
            let mut ty = parser.base_type()?;
            for _ in 0..limits::NESTING {
                if parser.is("const") && parser.is_at(1, "*") {
                    constant = parser.eat("const");
                }
                if !parser.eat("*") {
                    return Ok(ty);
                }
                let mutable = !std::mem::take(&mut constant);
                ty = Type {
                    pos,
                    kind: TypeKind::Pointer {
                        target: Box::new(ty),
                        mutable,
                    },
                };
            }
            parser.too_deep(pos)
        })
    }

    fn follows_arrow(&self) -> bool {
        let before = &self.out.map.tokens[self.at.saturating_sub(2)..self.at];
        before.iter().map(Token::text).eq(["-", ">"])
    }

    fn base_type(&mut self) -> Parse<Type> {
        let pos = self.pos();
        let kind = if self.is("(") {
            let is_result = self.follows_arrow();
            let mut types = self.list("(", Self::ty)?;
            match types.len() {
                0 if is_result => {
                    return self.fail(
                        pos,
                        "expected a type, found `()`; G's word for it is `void`",
                    );
                }
                1 => return Ok(types.remove(0)),
                _ => TypeKind::Tuple(types),
            }
        } else if self.is("[") {
            self.inside("[", Self::array_type)?
        } else if self.eat("fun") {
            TypeKind::Function(Box::new(self.signature()?))
        } else if let Some(name) = self.builtin_type() {
            TypeKind::Builtin(name)
        } else if self.is("&") {
            return self.fail_with_help(
                "expected a type, found `&`",
                "`T` is a read-only reference, `T!` a mutable one",
            );
        } else if self.is_name(0) && !(self.is("typename") && self.is_name(1)) {
            TypeKind::Path(self.path()?)
        } else {
            return self.expected("a type");
        };
        Ok(Type { pos, kind })
    }

    fn array_type(&mut self) -> Parse<TypeKind> {
        let element = self.ty()?;
        if self.at_end() {
            let help = "an array is `[T; 3]`, and elements of any number are a `slice<T>`";
            return self.fail_with_help("expected `;` and a length", help);
        }
        self.expect(";")?;
        let pos = self.pos();
        match self.starts_literal().then(|| self.literal()).transpose()? {
            Some(Literal::Integer(length, _)) => Ok(TypeKind::Array(Box::new(element), length)),
            _ => self.fail(pos, "the length of an array is an integer literal"),
        }
    }

    fn builtin_type(&mut self) -> Option<&'static str> {
        if let Some(name) = ["bool", "float", "double", "void"]
            .into_iter()
            .find(|name| self.eat(name))
        {
            return Some(name);
        }
        let unsigned = self.eat("unsigned");
        let signed = !unsigned && self.eat("signed");
        let size = ["char", "short", "long", "int"]
            .into_iter()
            .find(|name| self.eat(name));
        if size == Some("long") {
            self.eat("long");
        }
        if matches!(size, Some("short" | "long")) {
            self.eat("int");
        }
        match (unsigned, size) {
            (true, Some("char")) => Some("unsigned char"),
            (true, Some("short")) => Some("unsigned short"),
            (true, Some("long")) => Some("unsigned long"),
            (true, _) => Some("unsigned"),
            (false, Some("char")) if signed => Some("signed char"),
            (false, size) => size.or(signed.then_some("int")),
        }
    }

    pub(super) fn path(&mut self) -> Parse<Path> {
        let mut segments = vec![self.segment()?];
        while self.is(".") && self.is_name(1) {
            self.at += 1;
            segments.push(self.segment()?);
        }
        if self.is("::") {
            return self.expected("`.`");
        }
        Ok(Path { segments })
    }

    fn segment(&mut self) -> Parse<Segment> {
        let name = self.ident()?;
        let args = if !self.is("<|") && self.eat("<") {
            Some(self.until_angle(Self::ty)?)
        } else {
            None
        };
        Ok(Segment { name, args })
    }

    fn until_angle<T>(&mut self, element: fn(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        let mut elements = Vec::new();
        while !self.eat(">") {
            elements.push(element(self)?);
            if !self.is(">") && !self.eat(",") {
                return self.expected("`,` or `>`");
            }
        }
        Ok(elements)
    }

    pub(super) fn type_parameters(&mut self) -> Parse<Vec<Ident>> {
        if !self.eat("<") {
            return Ok(Vec::new());
        }
        self.until_angle(|parser| {
            if (parser.is("typename") || parser.is("class")) && parser.is_name(1) {
                let message = format!("expected a type parameter, found `{}`", parser.word(0));
                return parser.fail_with_help(message, "a type parameter is a name alone: `<T>`");
            }
            let name = parser.ident()?;
            if parser.is(":") {
                let help = format!(
                    "constraints follow the parameters: `<{0}> where {{ C<{0}> }}`",
                    name.name
                );
                return parser.fail_with_help("expected `,` or `>`, found `:`", help);
            }
            Ok(name)
        })
    }

    pub(super) fn generics(&mut self) -> Parse<Generics> {
        let params = self.type_parameters()?;
        let constraints = if self.eat("where") {
            self.list("{", Self::constraint)?
        } else {
            Vec::new()
        };
        Ok(Generics {
            params,
            constraints,
        })
    }

    fn constraint(&mut self) -> Parse<Constraint> {
        let left = self.ty()?;
        if self.eat("==") {
            return Ok(Constraint::Same(left, self.ty()?));
        }
        match left.kind {
            TypeKind::Path(path) if !self.is(":") && !self.is("=") => Ok(Constraint::Model(path)),
            _ => self.fail_with_help(
                "expected a constraint",
                "a constraint is `C<T>` or `A == B`",
            ),
        }
    }

    pub(super) fn signature(&mut self) -> Parse<Signature> {
        let generics = self.generics()?;
        let params = self.parameters()?;
        let result = if self.eat("->") {
            Some((self.ty()?, self.mode()))
        } else {
            None
        };
        if self.is("where") {
            return self.fail_with_help(
                "this where clause comes too late",
                "write `fun f<T> where { C<T> } (T x)`",
            );
        }
        Ok(Signature {
            generics,
            params,
            result,
        })
    }

    pub(super) fn parameters(&mut self) -> Parse<Vec<Parameter>> {
        self.list("(", |parser| {
            if parser.is_name(0) && parser.is_at(1, ":") && !parser.is_at(1, "::") {
                let help = format!("the type comes before the name: `int {}`", parser.word(0));
                return parser.fail_with_help("expected a parameter", help);
            }
            let ty = parser.ty()?;
            let mode = parser.mode();
            let name = if parser.at_end() || parser.is(",") {
                None
            } else {
                Some(parser.ident()?)
            };
            Ok(Parameter { ty, mode, name })
        })
    }

    fn mode(&mut self) -> Mode {
        if self.eat("@") {
            return Mode::Value;
        }
        let mutable = !self.eat("const") && self.eat("!");
        self.eat("&");
        if mutable {
            Mode::Mutable
        } else {
            Mode::ReadOnly
        }
    }
}

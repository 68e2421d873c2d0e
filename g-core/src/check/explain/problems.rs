//! The mistakes that the checker finds at one place, and their wording.
//!
//! Those that take a search to explain, such as a failed call, are worded by the other files here.

use crate::diagnostic::{Diagnostic, Kind, count};
use crate::ir::{ModelRef, Passed, Signature, Ty, quoted};
use crate::limits;
use crate::syntax::Pos;

macro_rules! problems {
    ($($kind:ident {$(
        $problem:ident $(($($field:ident: $ty:ty),*))? => [$($headline:tt)*]
        $($label:ident [$($remark:tt)*])*;
    )*})*) => {
        pub enum Problem<'a> { $($($problem $(($($ty),*))?,)*)* }

        impl Problem<'_> {
            pub fn at(self, pos: Pos) -> Diagnostic {
                match self {$($(
                    Problem::$problem $(($($field),*))? => {
                        #[allow(unused_mut, reason = "not every problem has remarks")]
                        let mut error = Diagnostic::new(Kind::$kind, pos, format!($($headline)*));
                        $(error.$label(format!($($remark)*));)*
                        error
                    }
                )*)*}
            }
        }
    };
}

problems! {
    Syntax {
        OperandCount(name: &'a str, allowed: &'a str, given: usize) =>
            ["`{name}` has {allowed} operands, not {given}"];
    }
    Attribute {
        NothingToKeep => ["`keep` belongs on a struct, union or class whose where clause has a model"];
        NoReceiver => ["`method` belongs on a function that takes a struct, union or class of this block"];
        GuardedTypeDerives =>
            ["`derive` cannot stand on an extern type, nor any macro on a trusted class or a class with a destructor"]
            note ["derived code would go round what the type guards"];
    }
    Import {
        FileUsesItself => ["this file uses itself, directly or through others"];
        UnknownHeader(header: &'a str) => ["cannot include `{header}`: only `math.h` is known"]
            help ["G reads no C headers; declare what you need with \
                   `extern fun name(int x) -> int@ {{ /* Rust */ }}`"];
        ImportOfNoMember => ["`import` names one member of a module"]
            help ["write `import module.name;` or `import module.Concept<int>;`, \
                   or `use module;` for all of it"];
        NoModelToImport(module: &'a str, goal: &'a ModelRef) =>
            ["the module `{module}` has no model {}", quoted(goal)];
        AmbiguousName(name: &'a str) =>
            ["`{name}` is ambiguous: two different declarations of `{name}` are brought in"]
            help ["say which is meant, by its module or concept"];
    }
    UnknownName {
        ModelCaptures(name: &'a str) =>
            ["a model's function cannot use `{name}`, a variable of the function round it"]
            note ["a model holds no data; only a function expression captures"];
        NoModuleMember(module: &'a str, name: &'a str) => ["{module} has no member `{name}`"];
        NoModelFunction(model: &'a ModelRef, name: &'a str) =>
            ["the model {} has no function `{name}`", quoted(model)];
        NoMember(ty: &'a Ty, name: &'a str) => ["{} has no member `{name}`", quoted(ty)];
        NoNestedModel(model: &'a ModelRef, concept: &'a str, args: &'a str) =>
            ["{} neither refines nor requires `{concept}<{args}>`", quoted(model)];
        NoAssociatedType(model: &'a ModelRef, name: &'a str) =>
            ["{} has no associated type `{name}`", quoted(model)];
    }
    Private {
        PrivateModel(goal: &'a ModelRef, module: &'a str) =>
            ["the model {} is private to `{module}`", quoted(goal)];
        PrivateMember(name: &'a str, ty: &'a Ty) =>
            ["the member `{name}` of {} is private to the module that declares it", quoted(ty)];
        PrivateConstructor(ty: &'a Ty) =>
            ["this constructor of {} is private to the module that declares it", quoted(ty)];
        PrivateName(name: &'a str, module: &'a str) => ["`{name}` is private to {module}"];
    }
    Duplicate {
        Redeclared(name: &'a str) => ["`{name}` is already declared in this scope"];
        RepeatedOverload(head: &'a str) => ["this scope already has `{head}`"]
            note ["overloads differ in their parameters or where clauses"];
        RepeatedOperation(name: &'a str, signature: &'a Signature) =>
            ["this concept already requires `{name}{signature}`"];
        RepeatedMember(record: &'a str, name: &'a str) =>
            ["`{record}` already has a member `{name}`"];
        RepeatedConstructor => ["this class already has a constructor with these parameters"];
        RepeatedCase(case: &'a str) => ["this `switch` already has a `{case}`"];
        RepeatedRustName(name: &'a str) =>
            ["another declaration already has the Rust name `{name}`"];
        InitializedTwice(name: &'a str) => ["`{name}` is initialized twice"];
    }
    Undefined {
        NeverDefined(name: &'a str) => ["`{name}` is declared but never defined"];
    }
    InvalidType {
        ModuleWithArguments(name: &'a str) => ["the module `{name}` takes no type arguments"];
        OuterParameter(ty: &'a Ty) =>
            ["a type, concept or constant inside a model cannot name {} of that model", quoted(ty)]
            help ["give the declaration a type parameter of its own, and pass it that type"];
        HolderMustKeep(model: &'a ModelRef, record: &'a str)
            => ["this member keeps the model {}, but `{record}` does not", quoted(model)]
            help ["mark `{record}` with `#[g(keep)]`"];
        ConceptNamesKept(model: &'a ModelRef)
            => ["a concept cannot name a type that keeps its own requirement {}", quoted(model)]
            help ["give the concept an associated type for it"];
        EmptyUnion => ["a union needs at least one member"];
        IncompleteMember(ty: &'a Ty) =>
            ["{} is not complete here, so a member cannot hold it by value", quoted(ty)]
            help ["hold a pointer, `{ty}*`"];
        VoidValue => ["`void` has no values, so it cannot stand here"];
        ConceptAsType(name: &'a str) => ["`{name}` is a concept, not a type"]
            help ["constrain a type parameter with it: `<T> where {{ {name}<T> }}`"];
        TypeAsConcept(name: &'a str) => ["`{name}` is a type, not a concept"];
        MemberTypeOfType(ty: &'a Ty) => ["the type {} has no member types", quoted(ty)]
            help ["an associated type belongs to a concept, as in `Container<{ty}>.iterator`"];
        TypeArgumentCount(name: &'a str, wanted: usize, given: usize) =>
            ["`{name}` takes {}, not {given}", count(wanted, "type argument")];
        AmbiguousAssociatedType(model: &'a ModelRef, name: &'a str) =>
            ["{} inherits two different types named `{name}`", quoted(model)]
            help ["name the refined concept that is meant"];
    }
    WhereClause {
        TypeDiffers(subject: &'a str, name: &'a str, wanted: &'a Ty, found: &'a Ty) =>
            ["{subject} needs `{name}` to be {}, but it is {}", quoted(wanted), quoted(found)];
        EquatesWithItsPart(a: &'a Ty, b: &'a Ty) =>
            ["this makes {} equal to {}, but one contains the other", quoted(a), quoted(b)];
        EquatesOuterParameter(a: &'a Ty, b: &'a Ty) =>
            ["this makes {} equal to {}, but a where clause cannot fix the type parameters \
              of the declarations round it", quoted(a), quoted(b)];
        EquatesDifferentTypes(a: &'a Ty, b: &'a Ty) =>
            ["this makes {} equal to {}, but they are different types", quoted(a), quoted(b)];
    }
    InvalidModel {
        UndeterminedParameter(name: &'a str, head: &'a ModelRef) =>
            ["the type parameter `{name}` does not appear in {}", quoted(head)]
            note ["a lookup could not tell what it stands for"];
        RustModelHasFunctions(head: &'a ModelRef) =>
            ["{} is a Rust trait, so its model has no functions", quoted(head)]
            note ["the model only declares that Rust has an `impl`"];
        ModelLacks(head: &'a ModelRef, what: &'a str) =>
            ["the model {} lacks {what}", quoted(head)];
        DerivedModelLacks(head: &'a ModelRef, refined: &'a ModelRef, what: &'a str) =>
            ["{} refines {}, which has no model in scope, and this body lacks {what} \
              to derive one", quoted(head), quoted(refined)];
    }
    NoOverload {
        Undeduced(subject: &'a str, param: &'a str) =>
            ["{subject} cannot deduce its type parameter `{param}` here"]
            help ["give the type arguments between `<|` and `|>` after the name; nothing is \
                   deduced from an associated type, or from a generic or overloaded function"];
        IntrinsicArity(name: &'a str, given: usize) => ["`{name}` takes 1 argument, not {given}"];
    }
    Mismatch {
        BranchesDiffer(a: &'a Ty, b: &'a Ty) =>
            ["the branches of this conditional have different types: {} and {}",
             quoted(a), quoted(b)];
        NotAVariable(name: &'a str) => ["`{name}` is no variable, so it cannot be borrowed"];
        ReorderedParameters =>
            ["its type parameters are in another order, which `<|...|>` would get wrong"];
        OtherResult(given: &'a Ty, wanted: &'a Ty) =>
            ["it gives {}, not {}", quoted(given), quoted(wanted)];
        NoResultToKeep(what: &'a str) => ["{what} has no result to keep: its type is `void`"];
        UntypedNull => ["`null` alone has no type"]
            help ["say which pointer it is: `@int*(null)`"];
        NotGeneric(found: &'a str) => ["expected a generic function, found {found}"];
        NotCallable(what: &'a str, ty: &'a Ty) =>
            ["{what} is {}, which cannot be called", quoted(ty)];
        NotALength(ty: &'a Ty) => ["expected an integer length, found {}", quoted(ty)];
        NotDeletable(ty: &'a Ty) => ["`delete` takes a pointer to an object, not {}", quoted(ty)];
        NotSwitchable(ty: &'a Ty) => ["`switch` takes an integer or a union, not {}", quoted(ty)];
        MemberHasNoValue(name: &'a str) => ["the member `{name}` has no value"]
            help ["make it with `@U{{{name}}}`, and find it with `case {name}:`"];
        MemberNeedsValue(name: &'a str, ty: &'a Ty) =>
            ["the member `{name}` needs a value of type {}", quoted(ty)];
        CaseBindsOneName(member: &'a str) => ["a case binds the member's value to one name"]
            help ["write `case {member}(value):`"];
        UnknownArguments(name: &'a str, union: &'a str, value: &'a str) =>
            ["nothing here tells the type arguments of this `{name}`"]
            help ["write them out, as in `@{union}<...>({name}{value})`, \
                   or declare the function's result"];
        OtherUnion(wanted: &'a Ty, union: &'a str) =>
            ["expected {}, found a value of `{union}`", quoted(wanted)];
        NotText => ["this literal is not UTF-8, so it cannot serve as a `str`"];
        NothingToPassUp(ty: &'a Ty) =>
            ["`?` takes an `Option` or a `Result`, not {}", quoted(ty)];
        CannotPassUp(union: &'a str) =>
            ["this `?` may return a value of `{union}`, which the function does not give"]
            help ["declare the result as `-> {union}<...>@`, or handle the failure with `switch`"];
        CaseIsNoConstant => ["a case is an integer constant"];
        CaseIsNoMember(union: &'a Ty) => ["a case names a member of the union {}", quoted(union)];
        ConstructorReturns => ["a constructor returns no value"];
        UnwantedResult(given: &'a Passed) =>
            ["this returns a value from a function that has no result"]
            help ["declare the result: `-> {given}`"];
        MissingResult(result: &'a Passed) =>
            ["this `return` gives nothing, but the function returns {}", quoted(result)];
    }
    Construction {
        ConstructorResult => ["`operator@` is a constructor, so it returns by value"];
        NoNamedMembers(ty: &'a Ty) =>
            ["{} is no struct or union, so it cannot be built from named members", quoted(ty)]
            help ["call a constructor: `@{ty}(...)`"];
        UnionHoldsOne(ty: &'a Ty) =>
            ["the union {} holds exactly one member at a time", quoted(ty)];
        NotYetDefined(verb: &'a str, ty: &'a Ty) =>
            ["cannot {verb} {} before its definition", quoted(ty)];
        MemberPrevents(verb: &'a str, ty: &'a Ty, member: &'a str) =>
            ["cannot {verb} {}, because of its member `{member}`", quoted(ty)];
    }
    Dangling {
        ReturnsDeadStorage(what: &'a str, by_value: &'a Passed) =>
            ["this would return a reference to {what}, which is gone after the call"]
            help ["return by value: `-> {by_value}`"];
        AddressOfTemporary => ["this would point to a temporary"]
            help ["keep the value in a variable first"];
    }
    Moved {
        NotOwned => ["only a local variable or an `@` parameter can be moved from"]
            help ["`memory.replace(place, value)` takes a value out of any other place"];
        MovedInLoop(name: &'a str) =>
            ["`{name}` is moved here, but the loop may come round to it again"];
        UsedAfterMove(name: &'a str) => ["`{name}` is used after it was moved"];
    }
    ControlFlow {
        ReachesEnd(function: &'a str, result: &'a Passed) =>
            ["{function} can reach its end without a `return`, but must give {}", quoted(result)]
            help ["end every path with `return` or `panic(\"...\")`"];
        StrayBreak => ["`break` stands outside any loop or `switch`"];
        StrayContinue => ["`continue` stands outside any loop"];
    }
    Format {
        FormatIsNoLiteral(name: &'a str) =>
            ["the first argument of `{name}` is a string literal, so that it can be checked"]
            help ["write `{name}(\"%s\", text)`"];
        FormatArity(wanted: usize, given: usize) =>
            ["this format takes {}, but is given {given}", count(wanted, "argument")];
        FormatArgument(conversion: &'a str, expected: &'a str, ty: &'a Ty) =>
            ["`{conversion}` prints {expected}, but this is {}", quoted(ty)];
        UnknownConversion(letter: u8) =>
            ["`%{}` is no conversion; write `%%` for a percent sign", letter.escape_ascii()];
        UnfinishedConversion =>
            ["this format ends in the middle of a conversion; write `%%` for a percent sign"];
        TooWide(most: i32) => ["a width or precision is at most {most}"];
    }
    Inexpressible {
        PolymorphicExtern => ["an `extern fun` cannot take or give a polymorphic function"];
    }
    UnneededConstraint {
        UnneededConstraint(function: &'a str, model: &'a ModelRef) =>
            ["`{function}` does not need the constraint {}", quoted(model)]
            help ["remove it, so that more types can be used"];
    }
    Limit {
        EndlessSearch(goal: &'a ModelRef) =>
            ["the search for a model {} does not end within the limits", quoted(goal)]
            note ["a search goes {} goals deep and tries {}; a model may need a larger model \
                   of itself", limits::LOOKUP_DEPTH, limits::LOOKUP_STEPS];
        ModelTooLarge(model: &'a ModelRef) =>
            ["the model {} is built from models past the limit of {}, or of {} levels",
             quoted(model), limits::DICTIONARY_SIZE, limits::DICTIONARY_DEPTH];
        EquationsTooLarge =>
            ["these equations make a type that is past the limit on the size of types"];
        TooManyModels =>
            ["this brings in models past the limit of {}, or of {} levels of refinement",
             limits::NESTED_MODELS, limits::DICTIONARY_DEPTH];
        TooManyMembers(verb: &'a str) =>
            ["to {verb} this visits members past the limit of {}, or of {} levels",
             limits::MEMBERWISE_STEPS, limits::NESTING];
        MemberTooLarge =>
            ["this member has parts past the limit of {}", limits::MEMBERWISE_STEPS];
        TupleTooLong => ["this tuple has members past the limit of {}", limits::TUPLE_LENGTH]
            help ["declare a struct"];
        ArrayTooLong => ["this array has elements past the limit of {}", limits::ARRAY_LENGTH]
            help ["hold them in a `Vec`, or name the array with `extern type`"];
        TypeTooLarge =>
            ["this type is past the limit of {} parts, or of {} levels",
             limits::TYPE_SIZE, limits::TYPE_DEPTH];
    }
}

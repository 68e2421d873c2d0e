//! The syntax tree: what was written, with nothing resolved.

use super::operators::{BinaryOp, Operator};
use super::{Attributes, Name, Pos};
use proc_macro2::{Group, TokenStream};
use std::path::PathBuf;

#[derive(Clone, Debug)]
pub struct Ident {
    pub name: Name,
    pub pos: Pos,
}

pub struct UsedFile {
    pub path: PathBuf,
    pub items: Vec<Item>,
}

pub struct Item {
    pub attributes: Attributes,
    pub kind: ItemKind,
}

pub enum ItemKind {
    Function(Function),
    Concept(Concept),
    Model(Model),
    Record(Record),
    Alias(Alias),
    Constant {
        name: Ident,
        value: Expr,
    },
    Module {
        name: Ident,
        items: Vec<Item>,
    },
    Scope {
        name: Ident,
        path: Path,
    },
    Import {
        params: Vec<Ident>,
        path: Path,
    },
    Use {
        public: bool,
        source: UseSource,
        pos: Pos,
    },
    Include {
        header: String,
        pos: Pos,
    },
    Visibility {
        public: bool,
    },
    /// A declaration that did not parse. Its name is kept, so that its uses draw no further errors.
    Broken {
        name: Ident,
        keyword: Name,
    },
}

pub enum UseSource {
    /// A module of this block.
    Local(Path),
    /// An index into the block's Rust paths, and the path's last name.
    Rust(usize, Name),
    /// An index into the block's files.
    File(usize),
}

#[derive(Default)]
pub struct Generics {
    pub params: Vec<Ident>,
    pub constraints: Vec<Constraint>,
}

impl Generics {
    pub fn is_empty(&self) -> bool {
        self.params.is_empty() && self.constraints.is_empty()
    }
}

pub enum Constraint {
    Model(Path),
    Same(Type, Type),
}

/// `name`, `list<int>`, `A.B.name` or `C<T>.D<U>.name`.
pub struct Path {
    pub segments: Vec<Segment>,
}

impl Path {
    pub fn last(&self) -> &Segment {
        self.segments.last().expect("a path has a segment")
    }

    pub fn pos(&self) -> Pos {
        self.segments[0].name.pos
    }
}

pub struct Segment {
    pub name: Ident,
    pub args: Option<Vec<Type>>,
}

pub struct Type {
    pub pos: Pos,
    pub kind: TypeKind,
}

pub enum TypeKind {
    Path(Path),
    /// A name such as `unsigned long`, which no declaration can shadow.
    Builtin(&'static str),
    Pointer {
        target: Box<Type>,
        mutable: bool,
    },
    Function(Box<Signature>),
    Tuple(Vec<Type>),
    Array(Box<Type>, u128),
}

/// How an argument or a result is passed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    ReadOnly,
    Mutable,
    Value,
}

pub struct Signature {
    pub generics: Generics,
    pub params: Vec<Parameter>,
    pub result: Option<(Type, Mode)>,
}

pub struct Parameter {
    pub ty: Type,
    pub mode: Mode,
    pub name: Option<Ident>,
}

pub struct Function {
    pub name: Ident,
    pub signature: Signature,
    pub body: FunctionBody,
}

pub enum FunctionBody {
    Absent,
    G(Block),
    Rust(Group),
}

pub struct Concept {
    pub name: Ident,
    pub params: Vec<Ident>,
    pub members: Vec<ConceptMember>,
    /// The trait that an `extern concept` names.
    pub rust: Option<TokenStream>,
    /// Some member did not parse.
    pub broken: bool,
}

pub enum ConceptMember {
    Type(Ident),
    Refines(Path),
    Constraint(Constraint),
    Operation(Box<Attributes>, Box<Function>),
}

pub struct Model {
    pub generics: Generics,
    pub head: Path,

    pub functions: Vec<(Attributes, Function)>,
    /// Its declarations other than functions, in their order.
    pub items: Vec<Item>,
    pub broken: bool,
}

pub struct Alias {
    pub name: Ident,
    pub generics: Generics,
    pub ty: Type,
}

pub struct Record {
    pub kind: RecordKind,
    pub name: Ident,
    pub generics: Generics,
    /// Written as `struct name;`, ahead of its definition.
    pub forward: bool,
    pub fields: Vec<Field>,
    pub constructors: Vec<Constructor>,
    pub destructor: Option<Block>,
    /// The Rust type that an `extern type` names.
    pub rust: Option<TokenStream>,
    pub broken: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RecordKind {
    #[default]
    Struct,
    Union,
    Class,
    Extern,
}

pub struct Field {
    pub attributes: Attributes,
    /// It stands after `private:`.
    pub private: bool,
    pub name: Ident,
    pub ty: Type,
}

pub struct Constructor {
    pub attributes: Attributes,
    pub private: bool,
    pub pos: Pos,
    pub signature: Signature,
    pub initializers: Vec<(Ident, Vec<Expr>)>,
    pub body: Block,
}

#[derive(Default)]
pub struct Block {
    pub statements: Vec<Stmt>,
    pub pos: Pos,
}

pub struct Stmt {
    pub pos: Pos,
    pub kind: StmtKind,
}

pub enum StmtKind {
    Let(Binding, Expr),
    Expr(Expr),
    Block(Block),
    /// `else if` chains are flat, so that their length is no nesting.
    If {
        arms: Vec<(Expr, Stmt)>,
        otherwise: Option<Box<Stmt>>,
    },
    For {
        init: Option<Box<Stmt>>,
        condition: Option<Expr>,
        step: Option<Expr>,
        body: Box<Stmt>,
    },
    ForEach {
        binding: Binding,
        range: Expr,
        body: Box<Stmt>,
    },
    DoWhile {
        body: Box<Stmt>,
        condition: Expr,
    },
    Switch {
        subject: Expr,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    Return(Option<Expr>),
    Item(Box<Item>),
    /// A statement that did not parse, and the variable it declared.
    Broken(Option<Ident>),
}

/// `let x`, `let& x` or `let! x`.
pub struct Binding {
    pub name: Ident,
    pub mode: Mode,
}

pub struct Case {
    pub pos: Pos,
    /// `None` for `default`.
    pub label: Option<Expr>,
    pub statements: Vec<Stmt>,
}

pub struct Expr {
    pub pos: Pos,
    pub kind: ExprKind,
}

pub enum ExprKind {
    Literal(Literal),
    Name(Name),
    Member(Box<Expr>, Ident),
    ModelMember(Path, Ident),
    Instantiate(Box<Expr>, Vec<Type>),
    Call(Box<Expr>, Vec<Expr>),
    Operator(Operator, Vec<Expr>),
    Postfix(Operator, Box<Expr>),
    AddressOf(Box<Expr>),
    /// `value?`
    Try(Box<Expr>),

    Logical(BinaryOp, Box<[Expr; 2]>),
    Comma(Box<Expr>, Box<Expr>),
    Conditional(Box<[Expr; 3]>),
    Construct(Type, Initializer),
    New {
        place: Option<Box<Expr>>,
        ty: Type,
        init: Initializer,
    },
    NewArray(Type, Box<Expr>),
    Delete(Box<Expr>),
    Function(Box<FunctionExpr>),
}

pub enum Initializer {
    Arguments(Vec<Expr>),
    Members(Vec<(Ident, Expr)>),
}

pub struct FunctionExpr {
    pub signature: Signature,
    pub members: Vec<(Ident, Expr)>,
    /// The variables of `&name`.
    pub borrows: Vec<Ident>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub enum Literal {
    /// A value and the name of its type.
    Integer(u128, &'static str),
    Float(f64, &'static str),
    String(Vec<u8>),
    Null,
    /// What a member without a value is given in `@U{member}`.
    Nothing,
}

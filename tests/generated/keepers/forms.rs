//! The pieces of a journey, as text with holes.
//!
//! | hole | stands for |
//! | --- | --- |
//! | `$x`, `$X` | the value in hand, and its type |
//! | `$y`, `$Y` | the value that a step gives, and its type |
//! | `$O` | the type of the outlet `to` |
//! | `$show`, `$give`, `$pull` | those operations, for the value and the outlet |
//! | `$n` | a number of this step's own |
//! | `$body` | the steps inside |
//! | `$p`, `$P`, `$r`, `$R`, `$S` | as `$x`, `$X`, `$y`, `$Y` and `$O`, for those steps |
//! | `$generics`, `$outlet_generics` | the head that they need, and its part for the outlet |
//! | `$args`, `$types` | its arguments, in a call and in a type |
//! | `$own_args`, `$own_types` | its parameters, likewise |

/// Something that a value can be put in.
pub struct Wrapper {
    pub ty: &'static str,
    pub wrap: &'static str,
    pub unwrap: &'static str,
}

#[rustfmt::skip]
pub const WRAPPERS: &[Wrapper] = &[
    Wrapper { ty: "Option<$X>", wrap: "@Option<$X>(Some($x))", unwrap: "unwrap($x)" },
    Wrapper { ty: "($X, int)", wrap: "@($X, int)($x, 1)", unwrap: "$x.0" },
    Wrapper { ty: "Box<$X>", wrap: "@Box<$X>($x)", unwrap: "*$x" },
    Wrapper { ty: "holder<$X>", wrap: "@holder<$X>{held = $x}", unwrap: "$x.held" },
    Wrapper { ty: "getter<$X>", wrap: "@getter<$X>{get = fun() -> $X@ { return $x; }}", unwrap: "$x.get()" },
    Wrapper { ty: "either<$X>", wrap: "@either<$X>{held = $x}", unwrap: "$x.held" },
    Wrapper { ty: "[$X; 1]", wrap: "@[$X; 1]($x)", unwrap: "$x[0]" },
    Wrapper { ty: "Pod<$X>", wrap: "pod<|$X|>($x)", unwrap: "$x.held" },
    Wrapper { ty: "cell<$X>", wrap: "in_cell<|$X|>($x)", unwrap: "peek($x)" },
];

/// Makes a `Dyn` of a `button`.
pub const ERASURE: &str = "erase(tie<|button|>($x))";

/// Each gives a `button`, whose type shows nothing of the value.
pub const DISGUISES: &[&str] = &["wire($x)", "@button{action = fun() { $show($x); }}"];

pub const IDENTITIES: &[&str] = &["through_rust<|$X|>($x)", "fetch(in_cell<|$X|>($x))"];

/// Whether the steps inside see the types of those outside.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Sight {
    Same,
    /// They may, unless one is a type parameter.
    Either,
    /// They have a type parameter for the value's type, and may have one for the outlet's.
    Abstract,
    /// They have one for each.
    None,
}

/// A way to put some steps in another body.
pub struct Cut {
    pub sight: Sight,
    pub declarations: &'static str,
    pub statements: &'static str,
}

/// These give a value back.
pub const DETOURS: &[Cut] = &[
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($P $p) -> $R@ { $body return $r; }",
        statements: "let $y = f$n$args($x);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($P@ $p, Option<$R>! out) { $body memory.replace(out, Some($r)); }",
        statements: "let out$n = @Option<$Y>(); f$n$args($x, out$n); let $y = unwrap(move(out$n));",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($P $p, cell<$R> out) { $body put(out, $r); }",
        statements: "let out$n = new_cell<|$Y|>(); f$n$args($x, out$n); let $y = fetch(out$n);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics() -> (fun($P) -> $R@)@ { return fun($P $p) -> $R@ { $body return $r; }; }",
        statements: "let $y = f$n$args()($x);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "concept C$n<A, B> { fun o$n(A) -> B@; };
            model $generics C$n<$P, $R> { fun o$n($P $p) -> $R@ { $body return $r; } };
            fun f$n<A, B> where { C$n<A, B> } (A a) -> B@ { return o$n(a); }",
        statements: "let $y = f$n<|$X, $Y|>($x);",
    },
    Cut {
        sight: Sight::Abstract,
        declarations: "concept C$n<A> { fun o$n$generics(A, $P) -> $R@; };
            model C$n<int> { fun o$n$generics(int, $P $p) -> $R@ { $body return $r; } };
            fun f$n<A, $P> where { C$n<A>, Show<$P> } (A a, $P $p) -> $R@ { return o$n(a, $p); }",
        statements: "let $y = f$n(0, $x);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "class c$n$generics {
                c$n($P $p) : held() { $body memory.replace(held, Some($r)); }
                Option<$R> held;
            };",
        statements: "let object$n = @c$n$types($x); let $y = object$n.held.Some;",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($P $p, fun($R@) then) { $body then($r); }",
        statements:
            "let out$n = new_cell<|$Y|>(); f$n$args($x, fun($Y@ y) { put(out$n, move(y)); });
            let $y = fetch(out$n);",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "let f$n = fun($P $p) -> $R@ { $body return $r; }; let $y = f$n($x);",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "let f$n = fun() -> $R@ { let $p = $x; $body return $r; }; let $y = f$n();",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "let out$n = @Option<$Y>();
            apply($x, fun($P $p) &out$n { $body memory.replace(out$n, Some($r)); });
            let $y = unwrap(move(out$n));",
    },
    Cut {
        sight: Sight::Abstract,
        declarations: "",
        statements: "let f$n = fun$generics($P $p) -> $R@ { $body return $r; }; let $y = f$n($x);",
    },
];

/// These take the value and the outlet, and do all that is left.
pub const HANDOVERS: &[Cut] = &[
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($P $p, $S to) { $body }",
        statements: "f$n$args($x, to);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($S to) -> (fun($P))@ { return fun($P $p) { $body }; }",
        statements: "f$n$args(to)($x);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics($P $p) -> (fun($S))@ { return fun($S to) { $body }; }",
        statements: "f$n$args($x)(to);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "class c$n$generics {
                c$n($P value, $S outlet) : $p(value), to(outlet) { }
                ~c$n() { $body }
                $P $p; $S to;
            };",
        statements: "let last$n = @c$n$types($x, to);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "concept C$n<A, B> { fun o$n(A, B); };
            model $generics C$n<$P, $S> { fun o$n($P $p, $S to) { $body } };
            fun f$n<A, B> where { C$n<A, B> } (A a, B b) { o$n(a, b); }",
        statements: "f$n<|$X, $O|>($x, to);",
    },
    Cut {
        sight: Sight::Abstract,
        declarations: "concept C$n<B> { fun o$n<$P> where { Show<$P> } ($P, B); };
            model $outlet_generics C$n<$S> { fun o$n<$P> where { Show<$P> } ($P $p, $S to) { $body } };
            fun f$n<A, B> where { C$n<B>, Show<A> } (A a, B b) { o$n(a, b); }",
        statements: "f$n<|$X, $O|>($x, to);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "class c$n$generics {
                c$n($S outlet) : held(), to(outlet) { }
                ~c$n() { let $p = held.Some; $body }
                Option<$P> held; $S to;
            };
            fun f$n$generics($S to) -> c$n$own_types@ { return @c$n$own_types(to); }",
        statements: "let last$n = f$n$args(to); memory.replace(last$n.held, @Option<$X>(Some($x)));",
    },
    Cut {
        sight: Sight::Abstract,
        declarations: "#[g(keep)] struct c$n$generics { $S to; Option<$P> unused; };
            fun f$n$generics($P $p, c$n$own_types kept) { let to = kept.to; $body }",
        statements: "f$n($x, @c$n$types{to = to});",
    },
    Cut {
        sight: Sight::Either,
        declarations: "struct c$n$generics { $S to; Option<$P> unused; };
            fun operator()$generics(c$n$own_types object, $P $p) { let to = object.to; $body }",
        statements: "apply<|$X|>($x, @c$n$types{to = to});",
    },
    Cut {
        sight: Sight::None,
        declarations: "fun f$n$generics($P $p, $S to) { $body }
            concept C$n<A, B> {
                require Show<A>; require Sink<B>;
                fun o$n(A a, B b) { f$n(a, b); }
            };
            model <A, B> where { Show<A>, Sink<B> } C$n<A, B> { };
            fun g$n<A, B> where { C$n<A, B> } (A a, B b) { o$n(a, b); }",
        statements: "g$n<|$X, $O|>($x, to);",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "let f$n = fun<U$n> where { U$n == $P } (U$n $p) { $body }; f$n<|$X|>($x);",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "apply($x, fun($P $p) { $body });",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "let all$n = @[$X; 1]($x); for (let& $p : all$n) { $body }",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "switch (@Option<$X>(Some($x))) { case Some($p): { $body } case None: { } }",
    },
    Cut {
        sight: Sight::Either,
        declarations: "fun f$n$generics(int depth, $P $p, $S to) {
                if (depth > 0) f$n$own_args(depth - 1, $p, to); else { $body }
            }",
        statements: "f$n$args(1, $x, to);",
    },
    Cut {
        sight: Sight::Either,
        declarations: "#[g(shared)] fun f$n$generics($P $p, $S to) { $body }",
        statements: "f$n$args($x, to);",
    },
    Cut {
        sight: Sight::Same,
        declarations: "",
        statements: "run(fun() { let $p = $x; $body });",
    },
    Cut {
        sight: Sight::Abstract,
        declarations: "",
        statements: "let f$n = fun$generics($P $p, $S to) { $body }; f$n$args($x, to);",
    },
    Cut {
        sight: Sight::Abstract,
        declarations: "",
        statements: "let f$n = fun<$P> where { Show<$P> } ($P $p) { $body }; f$n($x);",
    },
];

/// What finally happens to a button.
pub const ENDS: &[&str] = &[
    "$give(to, $x);",
    "$give(to, $x);",
    "$give(to, $x);",
    "$pull(to, fun() -> button@ { return $x; });",
    "$show($x);",
    "keep($x);",
    "stash<|button|>($x);",
    "hand(Some($x));",
];

/// How the first function comes by a value or an outlet, and what Rust passes for it.
pub struct Origin {
    pub ty: &'static str,
    pub param: &'static str,
    pub statements: &'static str,
    pub argument: &'static str,
    /// What Rust must meet, and its model of that.
    pub constraint: &'static str,
    pub model: &'static str,
}

const fn made(ty: &'static str, statements: &'static str) -> Origin {
    Origin {
        ty,
        param: "",
        statements,
        argument: "",
        constraint: "",
        model: "",
    }
}

const fn passed(ty: &'static str, param: &'static str, argument: &'static str) -> Origin {
    Origin {
        param,
        argument,
        ..made(ty, "")
    }
}

impl Origin {
    const fn assuming(self, constraint: &'static str, model: &'static str) -> Origin {
        Origin {
            constraint,
            model,
            ..self
        }
    }
}

const KEEPING: &str = "g_lang::RustModel(Keeping)";
const TEXT: Origin = made("str", "let s = fresh(); let x = as_str(s);");
const BUTTON: Origin = made(
    "button",
    "let s = fresh(); let x = @button{action = fun() &s { look(s); }};",
);

/// Of the value `x`. Rust's `text` dies when the call is over.
#[rustfmt::skip]
pub const VALUES: &[Origin] = &[
    made("String", "let x = fresh();"),
    TEXT,
    TEXT.assuming("Show<str>", KEEPING),
    BUTTON,
    BUTTON.assuming("Show<button>", KEEPING),
    passed("str", "str x", "&text"),
    passed("str", "str x", "&text").assuming("Show<button>", KEEPING),
    Origin { statements: "let x = as_str(s);", ..passed("str", "String s", "&text") },
    Origin { statements: "let x = @button{action = f};", ..passed("button", "fun() f", "|| look(&text)") },
    passed("T", "T x", "&text.as_str()").assuming("Show<T>", "ShowText"),
    passed("T", "T x", "&text").assuming("Show<T>", "ShowString"),
];

/// Of the outlet `to`.
#[rustfmt::skip]
pub const OUTLETS: &[Origin] = &[
    made("presser", "let to = @presser();"),
    made("hoarder", "let to = @hoarder();"),
    made("cell<button>", "let to = rusts_cell();"),
    made("(fun(button@))", "let to = rusts_function();"),
    passed("cell<button>", "cell<button> to", "&shelf()"),
    passed("(fun(button@))", "fun(button@) to", "keep"),
    passed("S", "S to", "&0").assuming("Sink<S>", KEEPING),
    passed("S", "S to", "&presser {}").assuming("Sink<S>", "ToPresser"),
    passed("S", "S to", "&hoarder {}").assuming("Sink<S>", "ToHoarder"),
    passed("S", "S to", "&shelf()").assuming("Sink<S>", "ToCell"),
];

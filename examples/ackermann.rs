//! Ackermann's function, computed by model lookup. The program that runs only counts the answer.

g_lang::g! {
    struct none { };
    struct after<N> { };

    concept Ackermann<M, N> { type value; };

    model <N> Ackermann<none, N> { type value = after<N>; };

    model <M> where { Ackermann<M, after<none>> }
    Ackermann<after<M>, none> { type value = Ackermann<M, after<none>>.value; };

    model <M, N, Inner> where { Ackermann<after<M>, N>, Inner == Ackermann<after<M>, N>.value, Ackermann<M, Inner> }
    Ackermann<after<M>, after<N>> { type value = Ackermann<M, Inner>.value; };

    concept Natural<N> { fun count() -> int@; };
    model Natural<none> { fun count() -> int@ { return 0; } };
    model <N> where { Natural<N> } Natural<after<N>> {
        fun count() -> int@ { return 1 + model Natural<N>.count(); }
    };

    fun report() {
        type two = after<after<none>>;
        type three = after<two>;
        printf("A(2, 3) = %d\n", model Natural<Ackermann<two, three>.value>.count());
        printf("A(3, 2) = %d\n", model Natural<Ackermann<three, two>.value>.count());
    }
}

fn main() {
    report();
}

concept Fold<T> { fun unit() -> T@; };
module ones { #[g(name = "One")] model Fold<int> { fun unit() -> int@ { return 1; } }; }
model Fold<int> { fun unit() -> int@ { return 0; } };

#[g(keep)] struct tally<T> where { Fold<T> } { T value; };
fun merge<T> where { Fold<T> } (tally<T> a, tally<T> b) { }

fun mixed() {
    let a = @tally<int>();
    import ones.Fold<int>;
    merge(a, @tally<int>()); //~ keep different models block `One` `ones`
    a = @tally<int>(); //~ keep different models
}

fun replaced<T> where { Fold<T> } (tally<T> given) {
    model Fold<T> { fun unit() -> T@ { panic("unused"); } };
    merge(given, @tally<T>{value = unit()}); //~ where clause local
}

struct holder<T> where { Fold<T> } { tally<T> part; }; //~ keeps `holder` #[g(keep)]
concept Tallied<T> { require Fold<T>; fun tallied(T) -> tally<T>@; }; //~ associated type

#[g(keep)] struct plain<T> { T value; }; //~ `keep` where clause
#[g(method)] fun alone(int x) { } //~ `method` of this block

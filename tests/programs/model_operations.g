// An operation comes from the model, else from the where clause or the scope, else from the default.

concept Speaks<T> {
    fun word(T) -> int@ { return 1; }
    fun phrase(T x) -> int@ { return 10 * word(x); }
};
fun say<T> where { Speaks<T> } (T x) -> int@ { return phrase(x); }
struct silent { };
struct scoped { };
struct own { };
struct late { };
struct relay<T> { };
fun word(scoped) -> int@ { return 2; }
fun word(own) -> int@ { return 0; }
model Speaks<silent> { };
model Speaks<scoped> { };
model Speaks<own> { fun word(own) -> int@ { return 3; } };
model Speaks<late> { };
fun word(late) -> int@ { return 0; }
fun word<T> where { Speaks<T>, Speaks<T*> } (relay<T>) -> int@ { return 0; }
model <T> Speaks<relay<T>> { };

// Any function will do that can be called in the required way.
concept Halves<T> { fun half(T) -> int@; fun reset(T!); fun operator<(T, T) -> bool@; };
fun half(double@ x) -> double@ { return x / 2; }
fun reset<T>(T! x) -> T! { return x; }
model Halves<int> { };
fun halved<T> where { Halves<T> } (T@ x) -> int@ { reset(x); return half(x) + (x < x); }

// A model's functions see one another, in any order, and the model itself.
concept Parity<T> { fun even(T) -> bool@; fun odd(T) -> bool@; };
fun is_odd<T> where { Parity<T> } (T x) -> bool@ { return odd(x); }
model Parity<int> {
    fun even(int n) -> bool@ { return n == 0 or odd(n - 1); }
    fun odd(int n) -> bool@ { return n != 0 and not is_odd(n - 1); }
};

// The where clause supplies an operation of the same name.
concept Talks<T> { fun word(T) -> int@; };
module adapted {
    model <T> where { Talks<T> } Speaks<T> { };
    model Talks<char> { fun word(char) -> int@ { return 4; } };
    fun spoken() -> int@ { return say('a'); }
}

// A constant that holds a function supplies one too.
module constant {
    let word = fun(bool): 5;
    model Speaks<bool> { };
    fun spoken() -> int@ { return say(true); }
}

// Two operations may come to be the same, and a model may declare a function ahead.
concept Meets<A, B> { fun meet(A, B) -> int@; fun meet(B, A) -> int@; fun tag<T>(T) -> int@ { return 3; } };
model Meets<int, int> { fun meet(int, int) -> int@; fun meet(int a, int b) -> int@ { return a + b; } };
fun meet_itself<T> where { Meets<T, T> } (T x) -> int@ { return meet(x, x); }

fun main() -> int@ {
    printf("%d %d\n", meet_itself(2), model Meets<int, int>.tag<|long|>(0)); //> 4 3
    printf("%d\n", constant.spoken()); //> 50
    printf("%d %d %d %d\n", say(@silent()), say(@scoped()), say(@own()), say(@late())); //> 10 20 30 10
    printf("%d %d %d\n", say(@relay<own>()), halved(7), adapted.spoken()); //> 10 3 40
    printf("%d %d\n", model Parity<int>.even(4), is_odd(4)); //> 1 0
}

// A destructor may ask that the type arguments outlive the class's lifetime, which `Drop` cannot.
class labelled<T> {
    labelled(str label, T@ item) : label(label), item(move(item)) { }
    ~labelled() { printf("%s\n", label); }
    str label;
    T item;
};

concept Describe<T> { fun describe(T, str); };
model Describe<int> { fun describe(int n, str unit) { printf("%d %s\n", n, unit); } };

#[g(keep)]
class measured<T> where { Describe<T> } {
    measured(str unit, T@ amount) : unit(unit), amount(move(amount)) { }
    ~measured() { printf("%s\n", unit); }
    str unit;
    T amount;
};

fun main() -> int@ {
    @labelled<int>("first", 1); //> first
    @measured<int>("grams", 2); //> grams
    // Only the constraint shows that this function's type borrows.
    let length = fun<T> where { T == str } (T text): size(text);
    printf("%d\n", length<|str|>("four")); //> 4
    return 0;
}

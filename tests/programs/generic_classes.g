// Generic classes, generic constructors, and constructors that concepts require.

#![g(allow(narrowing))]

concept Copyable<T> { T(T); };
concept Defaulted<T> { T(); };
concept FromInt<T> { T(int); };
concept Source<S> { fun emit(S) -> int@; };
model Copyable<int> { };
model Defaulted<int> { };
model FromInt<double> { };
model Source<bool> { fun emit(bool) -> int@ { return 40; } };

class cell<T> where { Copyable<T> } {
    where { Defaulted<T> } cell() { }
    cell(T x) : value(x), copies(0) { }
    cell(cell<T> other) : copies(other.copies + 1), value(other.value) { }
    T value;
    int copies;
};
model <T> where { Copyable<T> } Copyable<cell<T>> { };

class total {
    total(int n) : sum(n), doubled(sum * 2) { }
    <S> where { Source<S> } total(S a, S b) : sum(emit(a) + emit(b)) { doubled = 2 * sum; }
    int sum;
    int doubled;
};
model FromInt<total> { };

struct point { int x; int y; };
fun operator@(int both) -> point@ { return @point{x = both, y = both}; }
model FromInt<point> { };
model Copyable<point> { };

class stack<T> {
    stack() : top(null) { }
    stack(T@ item, stack<T>* below) : top(new T(move(item))), below(below) { }
    ~stack() { delete top; delete below; }
    T* top;
    stack<T>* below;
};

fun seven<T> where { FromInt<T> } () -> T@ { return @T(7); }
fun duplicate<T> where { Copyable<T> } (T x) -> T@ { return x; }

fun main() -> int@ {
    let nested = @cell<cell<int>>(@cell<int>(5));
    let again = duplicate(nested);
    printf("%d %d %d %d\n", again.value.value, again.value.copies, again.copies, @cell<int>().value);
    //> 5 2 1 0
    printf("%d %d\n", @total(true, false).doubled, @total(2.5).doubled); //> 160 4
    printf("%g %d %d\n", seven<|double|>() / 2, seven<|total|>().sum, duplicate(seven<|point|>()).y);
    //> 3.5 7 7
    let two = @stack<total>(@total(1), new stack<total>(@total(2), null));
    printf("%d %d\n", two.top->sum, two.below->top->sum); //> 1 2
}

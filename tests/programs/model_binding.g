// Refined and required models are bound where a model is defined, its where clause where it is used.

concept Name<T> { fun name(T) -> char@; };
concept Refining<T> { refines Name<T>; };
concept Requiring<T> { type part; require Name<part>; fun part_of(T) -> part@; };
concept Greets<T> { refines Name<T>; fun greet(T x) -> char@ { return @char(name(x) + 1); } };
struct box<T> { T item; };
fun named<T> where { Name<T> } (T x) -> char@ { return name(x); }
fun refined<T> where { Refining<T> } (T x) -> char@ { return named(x); }
fun required<T> where { Requiring<T> } (T x) -> char@ { return named(part_of(x)); }
fun greeted<T> where { Greets<T> } (T x) -> char@ { return greet(x); }

model Name<int> { fun name(int) -> char@ { return 'a'; } };
model Refining<int> { };
model Greets<int> { };
model Requiring<bool> { type part = int; fun part_of(bool) -> int@ { return 0; } };
model <T> where { Name<T> } Name<box<T>> { fun name(box<T> b) -> char@ { return name(b.item); } };
model <T> where { Name<T> } Refining<box<T>> { };
model Name<box<char>> { fun name(box<char>) -> char@ { return named(1); } };

fun main() -> int@ {
    model Name<int> { fun name(int) -> char@ { return 'x'; } };
    printf("%c %c %c %c\n", named(1), refined(1), required(true), greeted(1)); //> x a a b
    printf("%c %c %c\n", named(@box<box<int>>()), refined(@box<int>()), named(@box<char>())); //> x x a
    model Refining<int> { };
    printf("%c\n", refined(1)); //> x
}

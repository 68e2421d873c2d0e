// What a concept may say.

concept Base<T> { type item; };
concept Circular<T> { refines Circular<T>; }; //~ Circular
concept TooMany<T> { refines Base<T, T>; }; //~ Base
concept Twice<T> { type item; type item; }; //~ item
concept NotInherited<T> { require Base<T>; fun get(T) -> item@; }; //~ item
concept Contradictory<T> { int == bool; }; //~ int bool
concept BadDefault<T> { fun twice(T x) -> T@ { return x + x; } }; //~ +
concept Repeated<T> { fun f(T); fun f(T); }; //~ f(T)
concept Other<T> { type item; };
concept Both<T> { refines Base<T>; refines Other<T>; fun get(T) -> item@; }; //~ item ambiguous
fun no_such_type<T> where { Base<T> } (Base<T>.itme x) { } //~ itme item
fun unconstrained<T>(T t, Base<T>.item x) { } //~ Base<T>
fun bare_associated<T> where { Base<T> } (T t, item x) { } //~ item

g_lang::g! {
    concept Shape<T> { };
    struct box<T> { T item; };
    struct chain { int value; chain rest; };
    fun draw(Shape<int> s) { }
    fun open(box b) { }
}

fn main() {}

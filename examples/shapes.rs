//! One vector of shapes of several types. Each element hides its type behind a polymorphic function.
#![forbid(unsafe_code)]

g_lang::g! {
    use g_stl;

    concept Shape<S> {
        S(S);
        fun name(S) -> String@;
        fun area(S) -> double@;
    };

    // What is to be done with a shape, whatever its type, to give an R.
    type visitor<R> = fun<S> where { Shape<S> } (S) -> R@;
    struct any_shape { fun<R>(visitor<R>) -> R@ open; };

    fun hide<S> where { Shape<S> } (S shape) -> any_shape@ {
        return @any_shape{open = fun<R>(visitor<R> visit): visit(shape)};
    }

    struct square { double side; };
    model Shape<square> {
        fun name(square) -> String@ { return @String("square"); }
        fun area(square s) -> double@ { return s.side * s.side; }
    };

    struct triangle { double base; double height; };
    model Shape<triangle> {
        fun name(triangle) -> String@ { return @String("triangle"); }
        fun area(triangle t) -> double@ { return t.base * t.height / 2; }
    };

    struct twice<S> { S each; };
    model <S> where { Shape<S> } Shape<twice<S>> {
        fun name(twice<S> pair) -> String@ { return @String("pair"); }
        fun area(twice<S> pair) -> double@ { return 2 * area(pair.each); }
    };

    fun describe<S> where { Shape<S> } (S shape) -> double@ {
        printf("%-8s %5.1f\n", name(shape), area(shape));
        return area(shape);
    }

    fun report() {
        let shapes = @vector<any_shape>();
        push_back(hide(@square{side = 3}), shapes);
        push_back(hide(@triangle{base = 5, height = 3}), shapes);
        push_back(hide(@twice<square>{each = @square{side = 2}}), shapes);
        let total = 0.0;
        for (let shape : shapes) total += shape.open<|double|>(describe);
        printf("total    %5.1f\n", total);
    }
}

fn main() {
    report();
}

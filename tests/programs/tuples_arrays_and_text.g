//> 2 one 1 0
//> 1 20 3 | 24 3
//> 1 1 0 1
//> -ab- abc 3 b
//> 3 2.5 inf

fun swapped<A, B> where { Clone<A>, Clone<B> } ((A, B) both) -> (B, A)@ {
    return @(B, A)(both.1, both.0);
}

fun total(slice<int> xs) -> int@ {
    let sum = 0;
    for (let x : xs) sum += x;
    return sum;
}

fun is_short(str text) -> bool@ { return size(text) < 3; }

fun main() -> int@ {
    let both = swapped(@(str, int)("one", 1));
    both.0 += 1;
    printf("%d %s %d %d\n", both.0, both.1, both == @(int, str)(2, "one"), both < @(int, str)(2, "a"));

    let row = @[int; 3](1, 2, 3);
    row[1] *= 10;
    for (let x : row) printf("%d ", x);
    printf("| %d %d\n", total(row), size(row));

    let text = @String("ab");
    printf("%d %d %d %d\n", text == "ab", is_short(text), is_short("long"), "a" < text);
    let framed = "-" + text + "-";
    text += "c";
    printf("%s %s %d %c\n", framed, text, size(@str("abc")), @str("abc")[1]);

    printf("%d %g %g\n", abs(-3), abs(-2.5), INFINITY);
}

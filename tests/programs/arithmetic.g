// Numbers convert and combine as in C++.

#![g(allow(narrowing, signs))]

fun kind(int) -> const char*@ { return "int"; }
fun kind(unsigned) -> const char*@ { return "unsigned"; }
fun kind(long) -> const char*@ { return "long"; }
fun kind(unsigned long) -> const char*@ { return "ulong"; }
fun kind(float) -> const char*@ { return "float"; }
fun kind(double) -> const char*@ { return "double"; }
fun kind(bool) -> const char*@ { return "bool"; }
fun kind(char) -> const char*@ { return "char"; }

fun main() -> int@ {
    printf("%s %s %s %s\n", kind('a' + 'b'), kind(true + true), kind(-@short(1)), kind(~'a'));
    //> int int int int
    printf("%s %s %s\n", kind(1 + @unsigned(1)), kind(@long(1) + @unsigned(1)), kind(1 + @float(1)));
    //> unsigned long float
    printf("%s %s %s\n", kind(1 << @long(1)), kind(true ? 1 : 2.0), kind(true ? 'a' : 'b'));
    //> int double char
    printf("%s %s %s\n", kind(!3), kind(3000000000), kind(@short(1))); //> bool long int
    printf("%d %d %d %d\n", -7 / 2, -7 % 2, 7 % -2, -8 >> 1); //> -3 -1 1 -4
    printf("%d %d %d\n", 1 + 2 * 3 << 1, 1 | 2 ^ 3 & 4, 1 < 2 == 3 < 4); //> 14 3 1
    printf("%d %d\n", -1 < @unsigned(1), 3 > 2 > 1); //> 0 0
    printf("%u %d %d\n", @unsigned(0) - 1, @short(70000), @char(321)); //> 4294967295 4464 65
    printf("%d %d %d %d\n", @int(-2.9), @bool(0.5), @int(@bool(256)), d2i(7.9)); //> -2 1 1 7
    printf("%d %d\n", -2147483647 - 1, -2147483648); //> -2147483648 -2147483648

    let n = 7;
    n *= 1.5;
    n /= 4;
    n <<= 3;
    n ^= 5;
    n %= 8;
    let c = 'y';
    c += 1;
    let wrapped = @unsigned char(255);
    ++wrapped;
    let flag = false;
    flag |= 2;
    let half = 0.5;
    half++;
    printf("%d %c %d %d %g\n", n, c, wrapped, flag, half); //> 5 z 0 1 1.5
    printf("%d %d %d\n", not 0 and 5, 0 or 0.0, - -3 + +2); //> 1 0 5
    printf("%d\n", false ? 1 : false ? 2 : 3); //> 3
}

// The format is checked against the arguments.

struct blob { };
fun formats<T>(const char* text, T anything) {
    printf("%d"); //~ %d
    printf("%d", 1, 2); //~ argument
    printf("%d", 1.5); //~ %d double
    printf("%f", 1); //~ %f int
    printf("%s", 1); //~ %s int
    printf("%d", text); //~ %d
    printf("%d", @blob()); //~ blob
    printf("%d", anything); //~ `T`
    printf("%n", 1); //~ %n
    printf("100%"); //~ %
    printf(text); //~ literal
    printf(); //~ literal
}

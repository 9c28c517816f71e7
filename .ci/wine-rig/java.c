/* Stands in for java.exe: prints its arguments as Windows splits them, and then its input if the last is "-". */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int number(const char *variable) {
    return getenv(variable) ? atoi(getenv(variable)) : 0;
}

int main(int count, char **arguments) {
    const char *last = arguments[count - 1];
    if (!strcmp(last, "-version")) return 0;
    if (strstr(last, "Freshness")) return number("STALE");
    for (int i = 1; i < count; i++) printf("[%s]", arguments[i]);
    if (!strcmp(last, "-")) {
        for (int next; (next = getchar()) != EOF;) putchar(next);
    }
    return number("JAVA_EXIT");
}

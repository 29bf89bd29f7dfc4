/* Greedy edge coloring: read "u v" for each edge, and print "u v color". */
#include <stdio.h>

int main(void) {
    static char used[64][128]; /* used[v][c]: an edge at v has color c */
    int u, v;
    while (scanf("%d %d", &u, &v) == 2) {
        int color = 1;
        while (used[u][color] || used[v][color])
            color++;
        used[u][color] = used[v][color] = 1;
        printf("%d %d %d\n", u, v, color);
    }
    return 0;
}

/* Colors a ring of five vertices through the C interface. docs/native.md says how to compile it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hycolor.h"

static const hycolor_field *field(const hycolor_field *reply, const char *name) {
    while (reply->name != NULL && strcmp(reply->name, name) != 0) reply++;
    return reply;
}

/* Runs a call and gives its reply, or exits with the message. */
static const hycolor_field *finish(hycolor_call call, const char *operation) {
    const hycolor_field *reply = NULL;
    hycolor_run(call, operation);
    if (hycolor_wait(call, -1, &reply) == HYCOLOR_DONE) return reply;
    if (reply != NULL) fwrite(field(reply, "message")->data, 1, field(reply, "message")->size, stderr);
    exit(EXIT_FAILURE);
}

int main(void) {
    if (!hycolor_is_supported()) return EXIT_FAILURE;

    const int64_t count = 5;
    const int32_t edges[] = {0, 1, 1, 2, 2, 3, 3, 4, 4, 0};
    hycolor_call graph = hycolor_new();
    hycolor_set(graph, "count", HYCOLOR_INTEGER, &count, sizeof count);
    hycolor_set(graph, "edges", HYCOLOR_INTEGERS, edges, sizeof edges);
    finish(graph, "graph");

    hycolor_call problem = hycolor_new();
    hycolor_set(problem, "input", HYCOLOR_CALL, &graph, sizeof graph);
    hycolor_free(graph);
    finish(problem, "problem");

    hycolor_call search = hycolor_new();
    hycolor_set(search, "problem", HYCOLOR_CALL, &problem, sizeof problem);
    hycolor_free(problem);
    const hycolor_field *result = finish(search, "solve");

    const int32_t *colors = field(result, "coloring")->data;
    for (int vertex = 0; vertex < count; vertex++) printf("Vertex %d has color %d.\n", vertex, colors[vertex]);
    const hycolor_field *status = field(result, "status");
    printf("That is %.*s.\n", (int)status->size, (const char *)status->data);
    hycolor_free(search);
    return EXIT_SUCCESS;
}

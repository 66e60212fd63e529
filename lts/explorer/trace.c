/* How to get to an error. */
#include "lts/explorer/explorer.h"
#include "lts/explorer/generate.h"
#include "support/base/message.h"

#include <stdio.h>

enum { SHOWN_AT_EACH_END = 50 };

void print_trace(Numbers trace, const Labels *labels)
{
    if (trace.count == 0)
        message(NULL, SEVERITY_NOTE, "this happens in the initial state");
    else
        message(NULL, SEVERITY_NOTE, "this happens after the trace:");
    for (size_t k = 0; k < trace.count; k++) {
        if (k == SHOWN_AT_EACH_END && trace.count > (size_t)3 * SHOWN_AT_EACH_END) {
            fputs("       ...\n", stderr);
            k = trace.count - SHOWN_AT_EACH_END;
        }
        Text label = {0};
        print_label(&label, labels, trace.items[k]);
        fprintf(stderr, "%5zu  %s\n", k + 1, text_string(&label));
        release(label.items);
    }
}

void print_explorer_trace(Explorer *explorer, const Labels *labels)
{
    Numbers trace = explorer_trace(explorer);
    print_trace(trace, labels);
    release(trace.items);
}

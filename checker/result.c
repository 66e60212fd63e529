#include "checker/result.h"

Findings findings_new(const Properties *properties)
{
    Findings findings = {.graph = graph_new()};
    FOR_EACH(const Property, property, properties->all)
        APPEND(&findings.arena, findings.results, (Result){.property = property, .loop = NONE});
    return findings;
}

void findings_free(Findings *findings)
{
    graph_free(findings->graph);
    if (findings->witness)
        graph_free(findings->witness);
    arena_free(&findings->arena);
}

const Result *witnessed(const Findings *findings)
{
    FOR_EACH(const Result, result, findings->results)
        if (result->verdict == VERDICT_FAILS)
            return result;
    return findings->results.items;
}

const char *reason_for_limit(void)
{
    return memory_has_run_out() ? "memory ran out before this was settled"
                                : "a limit was reached before this was settled";
}

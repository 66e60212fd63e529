#include "checker/command.h"
#include "timed/common/story.h"
#include "timed/nets/formats/contest.h"
#include "timed/nets/symbolic/check.h"

static const char examples[] = "  tpncheck 'INVARIANT (waiting ENABLES served)' model.net\n"
                               "  tpncheck --json -f CTLCardinality.xml model.pnml\n"
                               "  tpncheck --count model.pnml\n";

int main(int argc, char **argv)
{
    static const char *const extensions[] = {".net", ".pnml", ".xml", NULL};
    Checker checker = {.extensions = extensions, .foreign_properties = KIND_CONTEST_PROPERTIES};
    bool count_only = false;
    const Option options[] = {
        CHECKER_OPTIONS(checker),
        {"count", 0, NULL, "print only the number of reachable markings", .flag = &count_only},
        {0},
    };
    const Command command = {
        "tpncheck", "[FORMULA] [NET]", "Check formulas of CTL on a 1-safe time Petri net, in dense time.",
        examples,   options,           2};
    checker_start(&checker, &command, argc, argv);
    if (count_only && (checker.given.count + checker.formula_operands > 0 || checker.witness))
        usage_error("--count takes no formula and writes no witness");
    Net *net = net_read(checker_model(&checker));
    Logic logic = net_logic(net);
    checker.properties.logic = &logic;
    if (!count_only && !checker_read_properties(&checker, properties_add_formula, add_net_properties))
        properties_add_formula(&checker.properties, "INVARIANT not deadlock");

    const char *markings;
    Findings findings = check_net(net, &checker.properties, checker.json || checker.witness, &markings);
    Status status = markings ? STATUS_OK : STATUS_UNKNOWN;
    if (count_only)
        findings.summary = markings ? arena_format(&findings.arena, "%s markings", markings) : "";
    if (checker.witness)
        make_timed_witness(&findings);
    status = status_worst(status, checker_report(&checker, &findings));
    checker_end(&checker);
    net_free(net);
    return (int)status;
}

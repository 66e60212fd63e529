#include "tests/fuzz/reader.h"
#include "timed/exploration/differences.h"
#include "timed/nets/formats/contest.h"
#include "timed/parametric/tctl.h"
#include "timed/power/fwltl.h"
#include "timed/queries/agenda.h"

#include <string.h>

static void read_net(void)
{
    net_read(INPUT);
}

static void read_queries_of(Model *model, const Source *file)
{
    model_to_differences(model);
    Properties properties = {0};
    Agenda agenda = {model, .properties = &properties};
    properties.logic = &(Logic){.model = &agenda};
    if (file)
        agenda_add_file(&properties, file);
    else
        agenda_add_own(&agenda);
}

static void read_automata(void)
{
    read_queries_of(model_read(INPUT), NULL);
}

static void read_ecdar(void)
{
    read_queries_of(model_read("project"), NULL);
}

/* One formula reader serves four logics, and two more languages are read with -f. The first byte chooses. */
static void read_formulas(void)
{
    Properties properties = {0};
    const Source *whole = source_read(&properties.arena, INPUT);
    if (whole->length == 0)
        return;
    const Source *file = source_from_text(&properties.arena, INPUT, whole->text + 1, whole->length - 1);
    Logic logic;
    properties.logic = &logic;
    switch (whole->text[0]) {
    case 'n':
        logic = net_logic(net_read("fischer.net"));
        add_net_properties(&properties, file);
        break;
    case 'p':
    case 'i':
        logic = tctl_logic(model_read(whole->text[0] == 'p' ? "click.ta" : "stop_and_wait.imi"));
        add_tctl_file(&properties, file);
        break;
    case 'w':
        logic = fwltl_logic(model_read("wifi.ta"));
        properties_add_file(&properties, file);
        break;
    default:
        properties.logic = NULL;
        properties_add_file(&properties, file);
    }
}

static void read_queries(void)
{
    Arena arena = {0};
    const Source *file = source_read(&arena, INPUT);
    read_queries_of(model_read(strstr(file->text, "<=") && strstr(file->text, "||") ? "csma_cd.ta" : "fischer.xml"),
                    file);
}

const FuzzedReader fuzzed_readers[] = {{"net", read_net},
                                       {"ta", read_automata},
                                       {"uppaal", read_automata},
                                       {"ecdar", read_ecdar},
                                       {"formulas", read_formulas},
                                       {"queries", read_queries},
                                       {0}};
